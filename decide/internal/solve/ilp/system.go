package ilp

import (
	"math/big"
	"slices"

	"github.com/bva-lang/bva/decide/num"
)

// A row says that its slack, c + a·y, is at least 0, or is 0. Its vector never changes.
type row struct {
	a     vector
	c     num.Int
	equal bool
	why   *fact
}

// A system asks for integers y, of either sign, that meet its rows. The rows have full rank.
type system struct {
	rows  []row
	cost  row     // to be kept low
	forms []*form // what each y stands for
}

func (sys system) dimension() int { return len(sys.forms) }

func (s *solver) slack(r row, y vector) num.Int { return r.c.Add(s.dot(r.a, y)) }

// fix gives the last variable a value, for the given reason.
func (s *solver) fix(sys system, value num.Int, why *fact) system {
	d := sys.dimension() - 1
	s.m.Step(3 * len(sys.rows))
	shorten := func(r row) row {
		k := r.a[d]
		r.a = r.a[:d]
		if nonzero(k) {
			r.c, r.why = r.c.Add(k.Mul(value)), s.sum(part{one, r.why}, part{k.Neg(), why})
		}
		return r
	}
	fixed := system{rows: make([]row, len(sys.rows)), cost: shorten(sys.cost), forms: sys.forms[:d]}
	for i, r := range sys.rows {
		fixed.rows[i] = shorten(r)
	}
	return fixed
}

// primitive divides a row by the gcd of its factors. It reports false, with a proof, if the row cannot hold.
func (s *solver) primitive(r row, forms []*form) (_ row, _ *proof, ok bool) {
	var g num.Int
	for _, x := range r.a {
		if nonzero(x) {
			if g = s.gcd(g, x); g.Is(1) {
				return r, nil, true
			}
		}
	}
	switch {
	case g.Is(0) && (r.c.Sign() < 0 || r.equal && r.c.Sign() > 0):
		return r, s.leaf(part{num.Of(-r.c.Sign()), r.why}), false
	case g.Is(0):
		return r, nil, true
	}
	a := make(vector, len(r.a))
	for j, x := range r.a {
		a[j] = x.Div(g)
	}
	why := s.divide(r.why, r.c, g, s.combine(a, forms))
	if r.equal {
		neg := s.divide(s.opposite(r.why), r.c.Neg(), g, s.combine(a.negated(), forms))
		if !g.Divides(r.c) {
			return r, s.leaf(part{one, why}, part{one, neg}), false
		}
		why = s.both(why, neg)
	}
	return row{a, r.c.Div(g), r.equal, why}, nil, true
}

// A box is two rows with opposite factors. Their slacks add up to its width.
type box struct {
	low, high int
	width     num.Int
}

// tidy makes the rows primitive, drops those that are constant or have a tighter
// twin, and turns boxes of width 0 into equations. It returns the other boxes.
func (s *solver) tidy(sys system) (_ system, boxes []box, _ *proof, ok bool) {
	rows := make([]row, 0, len(sys.rows))
	byHash := make(map[int64][]int, len(sys.rows))
	find := func(a vector, hash int64, sign num.Int) int {
		for _, i := range byHash[hash] {
			if slices.EqualFunc(rows[i].a, a, func(x, y num.Int) bool { return x.Eq(y.Mul(sign)) }) {
				return i
			}
		}
		return -1
	}
	var pairs [][2]int
	for _, r := range sys.rows {
		s.m.Step(6 + len(r.a)/4)
		r, p, ok := s.primitive(r, sys.forms)
		if !ok {
			return sys, nil, p, false
		}
		if r.a.isZero() {
			continue
		}
		if !r.equal {
			hash := r.a.hash()
			if twin := find(r.a, hash, one); twin >= 0 {
				if r.c.Less(rows[twin].c) {
					rows[twin] = r
				}
				continue
			}
			if other := find(r.a, -hash, minusOne); other >= 0 {
				pairs = append(pairs, [2]int{other, len(rows)})
			}
			byHash[hash] = append(byHash[hash], len(rows))
		}
		rows = append(rows, r)
	}
	for _, pair := range pairs {
		low, high := &rows[pair[0]], rows[pair[1]]
		switch width := low.c.Add(high.c); width.Sign() {
		case -1:
			return sys, nil, s.leaf(part{one, low.why}, part{one, high.why}), false
		case 0:
			low.equal, low.why = true, s.both(low.why, high.why)
		default:
			boxes = append(boxes, box{pair[0], pair[1], width})
		}
	}
	sys.rows = rows
	return sys, boxes, nil, true
}

// hash changes its sign with the vector.
func (v vector) hash() (h int64) {
	var room big.Int
	for _, x := range v {
		n, ok := x.Int()
		if !ok || x.BitLen() > 62 {
			n = x.Sign() * int(x.Into(&room).Bits()[0])
		}
		h = h*1000003 + int64(n)
	}
	return h
}

// A basis is a unimodular change of a system's variables, in the making.
type basis struct {
	*solver
	of      system
	columns []vector // for each new variable: its factor in each row, in the cost, and in each old variable
	inverse []vector // each new variable in terms of the old
}

func (s *solver) newBasis(sys system) *basis {
	d, m := sys.dimension(), len(sys.rows)
	b := &basis{s, sys, s.matrix(d, m+1+d), s.matrix(d, d)}
	for j, column := range b.columns {
		for i, r := range sys.rows {
			column[i] = r.a[j]
		}
		column[m], column[m+1+j], b.inverse[j][j] = sys.cost.a[j], one, one
	}
	return b
}

// subtract takes q times column j from column k.
func (b *basis) subtract(k int, q num.Int, j int) {
	b.addTimes(b.columns[k], q.Neg(), b.columns[j])
	b.addTimes(b.inverse[j], q, b.inverse[k])
}

func (b *basis) swap(j, k int) {
	b.columns[j], b.columns[k] = b.columns[k], b.columns[j]
	b.inverse[j], b.inverse[k] = b.inverse[k], b.inverse[j]
}

// isolate runs Euclid's algorithm on a row's factors in the first n columns, until
// only the last of them has one. It reports false if they were all zero.
func (b *basis) isolate(row, n int) bool {
	for {
		// Reducing the largest by the second largest keeps the quotients, and so the columns, small.
		b.m.Step(4 + n/2 + 8*b.columns[0][row].Words())
		first, second := -1, -1
		var largest, next num.Int
		for j, column := range b.columns[:n] {
			if column[row].BitLen() < next.BitLen() {
				continue
			}
			if x := column[row].Abs(); largest.Less(x) {
				first, second, largest, next = j, first, x, largest
			} else if next.Less(x) {
				second, next = j, x
			}
		}
		if second < 0 {
			if first >= 0 {
				b.swap(first, n-1)
			}
			return first >= 0
		}
		b.subtract(first, nearest(b.columns[first][row], b.columns[second][row]), second)
	}
}

// system returns the system in the new variables. The basis must not change afterwards.
func (b *basis) system() system {
	d, m := len(b.columns), len(b.of.rows)
	sys := system{rows: slices.Clone(b.of.rows), cost: b.of.cost, forms: make([]*form, d)}
	space := b.matrix(m+1, d)
	for j, column := range b.columns {
		for i, a := range space {
			a[j] = column[i]
		}
		sys.forms[j] = b.combine(b.inverse[j], b.of.forms)
	}
	for i := range sys.rows {
		sys.rows[i].a = space[i]
	}
	sys.cost.a = space[m]
	return sys
}

// lift takes a result in the new variables to one in the old.
func (b *basis) lift(r result) result {
	if r.found {
		y := make(vector, len(b.columns))
		for j, column := range b.columns {
			b.addTimes(y, r.point[j], column[len(b.of.rows)+1:])
		}
		r.point = y
	}
	return r
}

// with appends the values of fixed variables to a solution.
func (r result) with(values ...num.Int) result {
	if r.found {
		r.point = append(r.point, values...)
	}
	return r
}
