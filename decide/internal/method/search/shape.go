package search

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A shape bounds the values of a state from above: each is within lo..hi, and
// is the offset plus a choice of the digits.
type shape struct {
	lo, hi num.Int
	offset num.Int
	digits []digit
}

var (
	nothing  = shape{hi: num.Of(-1)}
	anything = shape{hi: num.Inf(), digits: []digit{{0, num.Inf()}}}
)

func (s shape) isEmpty() bool { return s.hi.Less(s.lo) }

func shapeOf(p prog.P) shape {
	s := shape{lo: p.Lo, hi: p.Hi, offset: p.Lo}
	if !p.IsPoint() {
		position := p.Step.TrailingZeros()
		s.digits = []digit{{position, p.Hi.Sub(p.Lo).Div(num.Of(1).Lsh(position))}}
	}
	return s
}

func (s shape) plus(t shape) shape {
	if s.isEmpty() || t.isEmpty() {
		return nothing
	}
	return shape{s.lo.Add(t.lo), s.hi.Add(t.hi), s.offset.Add(t.offset), merge(s.digits, t.digits, num.Int.Add)}
}

// through returns the shape after a rule, given that of the values before it.
func (s shape) through(r *system.Rule) shape {
	guard := r.Guard()
	return shape{num.Max(s.lo, guard.Lo).Add(r.Update), num.Min(s.hi, guard.Hi).Add(r.Update), s.offset.Add(r.Update), s.digits}
}

// or returns a shape that holds both. The bits in which the offsets differ become digits.
func (s shape) or(t shape) shape {
	if s.isEmpty() {
		return t
	} else if t.isEmpty() {
		return s
	}
	up, down := t.offset.Sub(s.offset).SignedBits()
	left, right := merge(s.digits, ones(down), num.Int.Add), merge(t.digits, ones(up), num.Int.Add)
	return shape{num.Min(s.lo, t.lo), num.Max(s.hi, t.hi), s.offset.Sub(num.FromBig(down)), merge(left, right, num.Max)}
}

// admits reports whether v is within the shape.
func (s *shape) admits(v num.Int) bool {
	if v.Less(s.lo) || s.hi.Less(v) || v.Less(s.offset) {
		return false
	}
	if len(s.digits) == 0 {
		return v.Eq(s.offset)
	}
	n := numeralOf(v.Sub(s.offset))
	end := n.length
	for i := len(s.digits) - 1; i >= 0; i-- {
		d := &s.digits[i]
		if d.limit.Less(n.field(d.position, end)) {
			return false
		}
		end = d.position
	}
	return n.startsAt(end)
}

// survey finds the shapes of the target and all that it depends on.
func (s *solver) survey(m *budget.Meter, target []system.State) {
	for _, c := range s.Needed(target, s.surveyed) {
		for _, q := range s.Members(c) {
			m.Step(4)
			if s.Cyclic(c) {
				s.nodes[q] = &node{shape: anything, cyclic: true}
			} else {
				s.nodes[q] = s.surveyState(m, q)
			}
		}
		s.surveyed[c] = true
	}
}

func (s *solver) surveyState(m *budget.Meter, q system.State) *node {
	n := &node{shape: nothing}
	include := func(t shape) {
		n.shape = n.shape.or(t)
		m.Alloc(128 + 128*len(n.shape.digits) + 64*n.shape.hi.Words())
	}
	for _, in := range s.Initial(q) {
		for p := range in.Values.Progressions() {
			include(shapeOf(p))
		}
	}
	for _, i := range s.Into(q) {
		r := &s.Rules[i]
		before := s.nodes[r.Left].shape
		if r.Branches() {
			before = before.plus(s.nodes[r.Right].shape)
		}
		include(before.through(r))
	}
	return n
}
