package ilp

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A sparseRow says that c plus its terms is at least 0, or is 0. The terms are
// sorted, none is zero, and they are replaced rather than changed.
type sparseRow struct {
	terms        []linear.Term
	c            num.Int
	equal        bool
	why          *fact
	gone, queued bool
}

// A presolved problem is what remains once variables have been substituted away. Those left are still natural.
type presolved struct {
	*solver
	rows    []*sparseRow
	cost    *sparseRow
	uses    [][]*sparseRow // by variable; may list rows that no longer have it
	queue   []*sparseRow
	solved  []substitution
	kept    []int // the variables of the dense system
	refuted bool
	proof   *proof
}

// A substitution gives a variable by an equation in which it has the factor 1 or -1.
type substitution struct {
	variable int
	by       sparseRow
}

// presolve simplifies a problem, and carries along a cost that is to be kept low.
func (s *solver) presolve(p linear.Problem, cost []linear.Term) *presolved {
	s.m.Alloc(64*p.Variables + 128*len(p.Rows))
	pre := &presolved{solver: s, uses: make([][]*sparseRow, p.Variables), cost: &sparseRow{terms: s.sorted(cost), queued: true}}
	pre.index(pre.cost)
	for i, r := range p.Rows {
		pre.add(&sparseRow{terms: s.sorted(linear.Negate(r.Terms)), c: r.Bound, equal: r.Equal, why: s.record(fact{given: true, row: i})})
	}
	pre.settle()
	// Short equations with small factors go first, since they spread the least.
	for limit := 2; !pre.refuted; {
		progress, waiting := false, false
		for i := 0; i < len(pre.rows) && !pre.refuted; i++ {
			r := pre.rows[i]
			if r.gone || !r.equal {
				continue
			}
			if v, size := pre.pivot(r); v >= 0 && size > limit {
				waiting = true
			} else if v >= 0 {
				r.gone, progress = true, true
				pre.substitute(v, *r)
				pre.settle()
			}
		}
		if !progress && !waiting {
			break
		}
		limit = min(limit+limit/2, 1<<30)
	}
	return pre
}

// sorted returns the terms in order, with one for each index at most.
func (s *solver) sorted(terms []linear.Term) []linear.Term {
	s.m.Step(1 + 2*len(terms))
	return linear.Merge(terms)
}

// merge returns a + k·b, for sorted terms.
func (s *solver) merge(a []linear.Term, k num.Int, b []linear.Term) []linear.Term {
	s.m.Step(6 + len(a)/2 + len(b)*(3+k.Words()))
	out := make([]linear.Term, 0, len(a)+len(b))
	for _, t := range b {
		at, found := slices.BinarySearchFunc(a, t.Index, byIndex)
		out, a = append(out, a[:at]...), a[at:]
		t.Factor = t.Factor.Mul(k)
		if found {
			t.Factor, a = t.Factor.Add(a[0].Factor), a[1:]
		}
		if nonzero(t.Factor) {
			out = append(out, t)
		}
	}
	return append(out, a...)
}

func byIndex(t linear.Term, index int) int { return cmp.Compare(t.Index, index) }

func (r *sparseRow) factor(variable int) num.Int {
	if at, found := slices.BinarySearchFunc(r.terms, variable, byIndex); found {
		return r.terms[at].Factor
	}
	return num.Int{}
}

func (pre *presolved) index(r *sparseRow) {
	for _, t := range r.terms {
		pre.uses[t.Index] = append(pre.uses[t.Index], r)
	}
}

func (pre *presolved) add(r *sparseRow) {
	pre.rows = append(pre.rows, r)
	pre.index(r)
	pre.enqueue(r)
}

func (pre *presolved) enqueue(r *sparseRow) {
	if !r.queued {
		r.queued = true
		pre.queue = append(pre.queue, r)
	}
}

// pivot returns the least used variable with a factor of 1 or -1, or else -1, and a measure of the row's size.
func (pre *presolved) pivot(r *sparseRow) (variable, size int) {
	pre.m.Step(1 + len(r.terms)/4)
	variable = -1
	for _, t := range r.terms {
		bits := t.Factor.BitLen()
		size += bits * bits
		if bits == 1 && (variable < 0 || len(pre.uses[t.Index]) < len(pre.uses[variable])) {
			variable = t.Index
		}
		size = min(size, 1<<30)
	}
	return variable, size
}

// substitute removes a variable from all rows. That it is natural becomes a row.
func (pre *presolved) substitute(variable int, by sparseRow) {
	pre.solved = append(pre.solved, substitution{variable, by})
	pre.add(&sparseRow{terms: []linear.Term{{Index: variable, Factor: one}}})
	sign := by.factor(variable).Neg()
	for _, r := range pre.uses[variable] {
		k := r.factor(variable).Mul(sign)
		if r.gone || k.Is(0) {
			continue
		}
		for _, t := range by.terms {
			if r.factor(t.Index).Is(0) {
				pre.uses[t.Index] = append(pre.uses[t.Index], r)
			}
		}
		r.terms, r.c = pre.merge(r.terms, k, by.terms), r.c.Add(k.Mul(by.c))
		r.why = pre.sum(part{one, r.why}, part{k, by.why})
		pre.enqueue(r)
	}
	pre.uses[variable] = nil
}

// settle draws the conclusions that single rows allow.
func (pre *presolved) settle() {
	for len(pre.queue) > 0 && !pre.refuted {
		r := pre.queue[0]
		pre.queue, r.queued = pre.queue[1:], false
		if r.gone {
			continue
		}
		pre.m.Step(1 + len(r.terms)/8)
		rises := slices.ContainsFunc(r.terms, func(t linear.Term) bool { return t.Factor.Sign() > 0 })
		falls := slices.ContainsFunc(r.terms, func(t linear.Term) bool { return t.Factor.Sign() < 0 })
		switch {
		case !falls && (r.c.Is(0) && !rises || !r.equal && r.c.Sign() >= 0):
			r.gone = true
		case !rises && (falls || r.c.Sign() < 0):
			pre.squeeze(r.terms, r.c, r.why)
		case !falls && r.equal:
			pre.squeeze(linear.Negate(r.terms), r.c.Neg(), pre.opposite(r.why))
		}
	}
}

// squeeze takes a row with negative factors only, and sets to 0 each variable for which 1 is too much.
func (pre *presolved) squeeze(terms []linear.Term, c num.Int, why *fact) {
	if c.Sign() < 0 {
		pre.refuted, pre.proof = true, pre.leaf(part{one, why})
		return
	}
	for _, t := range terms {
		if g := t.Factor.Neg(); c.Less(g) {
			minus := []linear.Term{{Index: t.Index, Factor: minusOne}}
			zero := pre.both(pre.divide(why, c, g, &form{terms: minus}), nil)
			pre.substitute(t.Index, sparseRow{terms: minus, why: zero})
		}
	}
}

// system returns what is left as a dense system. It omits the variables that help no row and not the cost: they stay 0.
func (pre *presolved) system() system {
	rows := slices.DeleteFunc(pre.rows, func(r *sparseRow) bool { return r.gone })
	helps := make([]bool, len(pre.uses))
	for _, t := range pre.cost.terms {
		helps[t.Index] = t.Factor.Sign() < 0
	}
	for _, r := range rows {
		for _, t := range r.terms {
			helps[t.Index] = helps[t.Index] || r.equal || t.Factor.Sign() > 0
		}
	}
	var sys system
	column := make([]int, len(helps))
	for v, needed := range helps {
		column[v] = len(pre.kept)
		if needed {
			pre.kept = append(pre.kept, v)
			sys.forms = append(sys.forms, &form{terms: []linear.Term{{Index: v, Factor: one}}})
		}
	}
	d := len(pre.kept)
	space := pre.matrix(d+len(rows)+1, d)
	for j := range d {
		space[j][j] = one
		sys.rows = append(sys.rows, row{a: space[j]})
	}
	dense := func(r *sparseRow, a vector) row {
		for _, t := range r.terms {
			if helps[t.Index] {
				a[column[t.Index]] = t.Factor
			}
		}
		return row{a, r.c, r.equal, r.why}
	}
	for i, r := range rows {
		sys.rows = append(sys.rows, dense(r, space[d+i]))
	}
	sys.cost = dense(pre.cost, space[d+len(rows)])
	return sys
}

// lift takes a solution of the dense system to one of the problem. Both are multiplied by scale, which is 0 for a direction.
func (pre *presolved) lift(y vector, scale num.Int) vector {
	point := make(vector, len(pre.uses))
	for j, v := range pre.kept {
		point[v] = y[j]
	}
	for _, sub := range slices.Backward(pre.solved) {
		pre.m.Step(1 + len(sub.by.terms))
		point[sub.variable] = linear.Value(sub.by.terms, point).Add(sub.by.c.Mul(scale)).Mul(sub.by.factor(sub.variable)).Neg()
	}
	return point
}
