package prog

import (
	"iter"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// An Orbit is the remainders of the members of a progression.
type Orbit struct {
	start, step, modulus num.Int
	length               num.Int // how many different remainders there are
	hull                 P
}

// Mod returns the remainders of p's members modulo a positive d.
func Mod(m *budget.Meter, p P, d num.Int) Orbit {
	g := num.MeteredGCD(m, p.Step, d)
	hull, _ := Span(p.Lo.Mod(g), d.Plus(-1), g)
	return Orbit{p.Lo.Mod(d), p.Step.Mod(d), d, num.Min(p.Len(), hull.Len()), hull}
}

// Hull returns the remainders that the progression would have without an end.
func (o Orbit) Hull() P { return o.hull }

// IsFull reports whether the orbit is its hull.
func (o Orbit) IsFull() bool { return o.length.Eq(o.hull.Len()) }

// All yields progressions whose union is the orbit. The meter refuses at once if they are too many.
func (o Orbit) All(m *budget.Meter) iter.Seq[P] {
	s := o.bestStride(m)
	rest := o
	rest.start, rest.length = o.start.Add(o.step.Mul(o.length)).Mod(o.modulus), o.hull.Len().Sub(o.length)
	if !rest.length.Less(s.pieces) {
		return o.by(m, s)
	}
	missing := slices.Collect(rest.by(m, rest.pointwise())) // a nearly full orbit is told by what it lacks
	return func(yield func(P) bool) { subtraction{m, yield}.from(o.hull, missing) }
}

// A stride takes every so many members of an orbit. Their remainders then move by drift, up or down,
// and form one progression until they wrap around. That makes about so many pieces in all.
type stride struct{ every, drift, pieces num.Int }

// pointwise returns the stride that makes a piece of each member.
func (o Orbit) pointwise() stride { return stride{o.length, one, o.length} }

// bestStride returns the stride with the fewest pieces, which are at most about twice the root of the length.
// Euclid's algorithm gives each stride that drifts less than all shorter ones.
func (o Orbit) bestStride(m *budget.Meter) stride {
	best := o.pointwise()
	before, s := stride{drift: o.modulus.Neg()}, stride{every: one, drift: o.step}
	for s.drift.Sign() != 0 && s.every.Less(best.pieces) {
		m.Step(4 * o.modulus.Words())
		if s.pieces = s.every.Add(o.length.Mul(s.drift.Abs()).Div(o.modulus)); s.pieces.Less(best.pieces) {
			best = s
		}
		q := before.drift.Abs().Div(s.drift.Abs())
		before, s = s, stride{every: before.every.Add(q.Mul(s.every)), drift: before.drift.Add(q.Mul(s.drift))}
	}
	return best
}

// by yields the pieces of a stride.
func (o Orbit) by(m *budget.Meter, s stride) iter.Seq[P] {
	return func(yield func(P) bool) {
		m.Alloc(s.pieces.Clamp(math.MaxInt/2/Bytes) * Bytes)
		step := s.drift.Abs()
		for i := (num.Int{}); i.Less(s.every); i = i.Plus(1) {
			v := o.start.Add(i.Mul(o.step)).Mod(o.modulus)
			for left := o.length.Sub(i).CeilDiv(s.every); left.Sign() > 0; {
				m.Step(4)
				room := v
				if s.drift.Sign() > 0 {
					room = o.modulus.Plus(-1).Sub(v)
				}
				more := num.Min(left.Plus(-1), room.Div(step))
				end := v.Add(more.Mul(s.drift))
				if !yield(aligned(num.Min(v, end), num.Max(v, end), step)) {
					return
				}
				v, left = end.Add(s.drift).Mod(o.modulus), left.Sub(more).Plus(-1)
			}
		}
	}
}
