// Package prog is the algebra of arithmetic progressions on which natset and
// the procedures rest.
package prog

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// Bytes is roughly what a stored progression costs.
const Bytes = 96

var one = num.Of(1)

// P is the non-empty progression Lo, Lo+Step, …, Hi. Hi is its last member or
// infinite, Step is positive, and a single value has Step 1.
type P struct{ Lo, Hi, Step num.Int }

// Point returns the progression that holds only x.
func Point(x num.Int) P { return P{x, x, one} }

// Span returns lo, lo+step, … up to at most hi, and whether that is non-empty.
func Span(lo, hi, step num.Int) (P, bool) {
	if hi.Less(lo) {
		return P{}, false
	}
	if !hi.IsInf() && !step.Is(1) {
		hi = hi.Sub(hi.Sub(lo).Mod(step))
	}
	return aligned(lo, hi, step), true
}

// aligned is Span for a hi that is known to be a member.
func aligned(lo, hi, step num.Int) P {
	if lo.Eq(hi) {
		return Point(lo)
	}
	return P{lo, hi, step}
}

// IsPoint reports whether p has a single member.
func (p P) IsPoint() bool { return p.Lo.Eq(p.Hi) }

// Len returns the number of members, which may be infinite.
func (p P) Len() num.Int { return p.Hi.Sub(p.Lo).Div(p.Step).Plus(1) }

// Contains reports whether x is a member.
func (p P) Contains(x num.Int) bool {
	return !x.Less(p.Lo) && !p.Hi.Less(x) && (p.Step.Is(1) || p.Step.Divides(x.Sub(p.Lo)))
}

// Covers reports whether every member of q is one of p.
func (p P) Covers(q P) bool {
	return !p.Hi.Less(q.Hi) && p.Contains(q.Lo) && (q.IsPoint() || p.Step.Divides(q.Step))
}

// Shift returns p with z added to every member.
func (p P) Shift(z num.Int) P {
	lo := p.Lo.Add(z)
	if p.IsPoint() {
		return Point(lo)
	}
	return P{lo, p.Hi.Add(z), p.Step}
}

// Clip returns the members within lo..hi, and whether there are any.
func (p P) Clip(lo, hi num.Int) (P, bool) {
	if !p.Lo.Less(lo) {
		if !hi.Less(p.Hi) {
			return p, true
		}
		return Span(p.Lo, hi, p.Step)
	}
	if p.Hi.Less(lo) {
		return P{}, false
	}
	return Span(lo.Add(p.Lo.Sub(lo).Mod(p.Step)), num.Min(hi, p.Hi), p.Step)
}

// Intersect returns the members shared with q, and whether there are any.
func (p P) Intersect(q P) (P, bool) { return Intersect(nil, p, q) }

// Intersect is [P.Intersect] that m can stop.
func Intersect(m *budget.Meter, p, q P) (P, bool) {
	switch {
	case p.Hi.Less(q.Lo) || q.Hi.Less(p.Lo):
		return P{}, false
	case q.Step.Is(1):
		return p.Clip(q.Lo, q.Hi)
	case p.Step.Is(1):
		return q.Clip(p.Lo, p.Hi)
	}
	// The Chinese remainder theorem gives the first member of p in q's class.
	g, gap := num.MeteredGCD(m, p.Step, q.Step), q.Lo.Sub(p.Lo)
	if !g.Divides(gap) {
		return P{}, false
	}
	period := q.Step.Div(g)
	k := gap.Div(g).Mod(period).Mul(num.MeteredInverse(m, p.Step.Div(g), period)).Mod(period)
	m.Step(0)
	class := P{p.Lo.Add(k.Mul(p.Step)), num.Inf(), p.Step.Mul(period)}
	return class.Clip(q.Lo, num.Min(p.Hi, q.Hi))
}

// String returns p as it is written inside a set.
func (p P) String() string {
	if p.IsPoint() {
		return p.Lo.String()
	}
	s := p.Lo.String() + ".."
	if !p.Hi.IsInf() {
		s += p.Hi.String()
	}
	if !p.Step.Is(1) {
		s += " step " + p.Step.String()
	}
	return s
}

// ByLo orders progressions by their first member, then by their step.
func ByLo(p, q P) int {
	if c := p.Lo.Cmp(q.Lo); c != 0 {
		return c
	}
	return p.Step.Cmp(q.Step)
}
