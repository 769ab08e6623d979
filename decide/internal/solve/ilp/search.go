package ilp

import (
	"slices"

	"github.com/bva-lang/bva/decide/num"
)

func (s *solver) exhausted() bool { return s.limited && s.nodes < 0 }

// search decides a system. Each call that it makes has fewer variables, or a new equation.
func (s *solver) search(sys system) (r result) {
	s.nodes--
	cuts := len(s.cuts)
	sys, boxes, p, ok := s.tidy(sys)
	switch at := simplestEquation(sys); {
	case !ok:
		r = result{proof: p}
	case sys.dimension() == 0:
		r = result{found: true}
	case at >= 0:
		r = s.eliminate(sys, at)
	default:
		if r, ok = s.enumerate(sys, boxes); !ok {
			r = s.explore(sys)
		}
	}
	r.proof = s.discharge(cuts, r.proof)
	return r
}

// simplestEquation returns the equation with the shortest factors, or -1.
func simplestEquation(sys system) int {
	best, bits := -1, 0
	for i, r := range sys.rows {
		if r.equal && (best < 0 || r.a.bits() < bits) {
			best, bits = i, r.a.bits()
		}
	}
	return best
}

// eliminate makes a primitive equation's term the last variable, and fixes that.
func (s *solver) eliminate(sys system, at int) result {
	b, d := s.newBasis(sys), sys.dimension()
	b.isolate(at, d)
	sys = b.system()
	r := sys.rows[at]
	sign := r.a[d-1]
	value := r.c.Mul(sign).Neg()
	return b.lift(s.search(s.fix(sys, value, s.sum(part{sign, r.why}))).with(value))
}

// A shape is what the simplex method tells of a polyhedron.
type shape struct {
	measures []measure // of the rows whose slack is bounded
	corners  []place   // where those slacks are greatest
	rays     []vector  // every other slack grows along one of these
	flat     []row     // inequalities that leave some slacks no value but 0
}

func (t *tableau) survey() (sh shape) {
	unbounded := make([]bool, len(t.rows))
	for i, r := range t.rows {
		if unbounded[i] {
			continue
		}
		t.aimAtSlack(i)
		if j := t.climb(); j >= 0 {
			sh.rays, unbounded[t.columns[j]] = append(sh.rays, t.edge(j)), true
			for _, l := range t.lines {
				unbounded[l.row] = unbounded[l.row] || nonzero(l.v[j])
			}
		} else if over, under := t.goal.constant(), t.goal.under; over.Less(under) {
			sh.flat = append(sh.flat, row{a: r.a.times(under.Neg()), c: over.Sub(under.Mul(r.c)), why: t.sum(t.bound(t.goal)...)})
		} else {
			sh.measures, sh.corners = append(sh.measures, t.measureOf(i, t.height())), append(sh.corners, t.vertex())
		}
	}
	return sh
}

// explore decides a tidy system without equations.
func (s *solver) explore(sys system) result {
	t, p := s.relax(sys)
	if t == nil {
		return result{proof: p}
	}
	cheapest := t.vertex()
	if y, ok := cheapest.integer(); ok {
		return result{found: true, point: y}
	}
	sh := t.survey()
	if len(sh.flat) > 0 {
		sys.rows = append(sys.rows, sh.flat...)
		return s.search(sys)
	}
	if len(sh.measures) == 0 {
		return s.cone(sys, cheapest, sh.rays)
	}
	// The first free variables occur in no bounded row, and the others are bounded.
	b, free := s.newBasis(sys), 0
	if len(sh.rays) > 0 {
		free = sys.dimension()
		for _, m := range sh.measures {
			if b.isolate(m.row, free) {
				free--
			}
		}
	}
	l := b.reduce(free, sh.measures, 0)
	sys = b.system()
	start, centre := b.locate(cheapest), b.locate(b.mean(sh.corners))
	way := slices.Clone(centre)
	s.addTimes(way, minusOne, start)
	if z, ok := l.approach(sys, start, way, 0); ok {
		// What is left holds a cone of full dimension, and so a solution.
		for _, value := range slices.Backward(z[free:]) {
			sys = s.fix(sys, value, nil)
		}
		return b.lift(s.search(sys).with(z[free:]...))
	}
	last := sys.dimension() - 1
	low, high := t.limit(b.inverse[last].negated()), t.limit(b.inverse[last])
	first := centre[last]
	if high.value.Add(low.value).Less(num.Of(narrow)) {
		first = start[last]
	}
	return b.lift(s.branch(sys, low, high, nearest(first, one.Lsh(precision))))
}

// narrow is the number of slices up to which the cheapest is tried first. Beyond it the middle one is, which holds the most.
const narrow = 3

// A limit is the greatest integer value of a term. The parts, with under times a claim to exceed it, are a contradiction.
type limit struct {
	value, under num.Int
	parts        []part
}

// limit bounds a·y from above. It must have a bound.
func (t *tableau) limit(a vector) limit {
	t.aim(a)
	t.climb()
	return limit{t.height(), t.goal.under, t.bound(t.goal)}
}

func (s *solver) exceed(l limit, claim *fact) *proof {
	return s.leaf(append(l.parts, part{l.under, claim})...)
}

// A slice is a refuted value of a variable, with the assumptions that it is at least and at most that.
type slice struct {
	atLeast, atMost *fact
	proof           *proof
}

// branch tries each value of the last variable, from first outwards. Low limits its negative.
func (s *solver) branch(sys system, low, high limit, first num.Int) result {
	least := low.value.Neg()
	up := num.Max(least, num.Min(first, high.value))
	down := up.Plus(-1)
	var lower, upper []slice
	for rise := true; !high.value.Less(up) || !down.Less(least); rise = !rise {
		value, side := up, &upper
		if down.Less(least) || rise && !high.value.Less(up) {
			up = up.Plus(1)
		} else {
			value, side, down = down, &lower, down.Plus(-1)
		}
		c := slice{atLeast: s.assume(), atMost: s.assume()}
		r := s.search(s.fix(sys, value, s.both(c.atLeast, c.atMost)))
		if r.found || s.exhausted() {
			return r.with(value)
		}
		c.proof = r.proof
		if s.proving {
			*side = append(*side, c)
		}
	}
	under, over := slice{atMost: s.assume()}, slice{atLeast: s.assume()}
	under.proof, over.proof = s.exceed(low, under.atMost), s.exceed(high, over.atLeast)
	return result{proof: s.join(sys.forms[sys.dimension()-1], down, append(lower, under), append(upper, over))}
}

// join makes one proof of those for consecutive values of a form. Lower and upper run outwards, and
// their last slices cover all that is beyond. The last of lower is for the values up to at.
func (s *solver) join(f *form, at num.Int, lower, upper []slice) *proof {
	slices.Reverse(lower)
	all := slices.Concat(lower, upper)
	p := all[len(all)-1].proof
	for i := len(all) - 2; i >= 0; i-- {
		p = s.split(f, at.Plus(i), all[i].atMost, all[i+1].atLeast, all[i].proof, p)
	}
	return p
}
