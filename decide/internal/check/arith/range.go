package arith

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// An Interval is the integers from -Down to Up. Either may be infinite.
type Interval struct{ Down, Up num.Int }

// Meet returns the integers in both intervals.
func (v Interval) Meet(w Interval) Interval {
	return Interval{num.Min(v.Down, w.Down), num.Min(v.Up, w.Up)}
}

// Plus returns the sums of a member of each.
func (v Interval) Plus(w Interval) Interval { return Interval{v.Down.Add(w.Down), v.Up.Add(w.Up)} }

// Neg returns the members with their signs changed.
func (v Interval) Neg() Interval { return Interval{v.Up, v.Down} }

// Shift adds z to every member.
func (v Interval) Shift(z num.Int) Interval { return Interval{v.Down.Sub(z), v.Up.Add(z)} }

// A Range is a progression that need not have a least member: the integers of an
// interval that are congruent to Base modulo Step, which is positive.
type Range struct {
	Interval
	Base, Step num.Int
}

// Range returns the same values as a range.
func (p P) Range() Range { return Range{Interval{p.Lo.Neg(), p.Hi}, p.Lo, p.Step} }

// From returns the members from lo on, and whether there are any.
func (r Range) From(lo num.Int) (P, bool) {
	lo = num.Min(lo.Neg(), r.Down).Neg()
	return Span(lo.Add(r.Base.Sub(lo).Mod(r.Step)), r.Up, r.Step)
}

// Clip returns the members in an interval, and whether there are any. Its finite ends are members.
func (r Range) Clip(v Interval) (Range, bool) {
	r.Interval = r.Meet(v)
	if !r.Up.IsInf() {
		r.Up = r.Up.Sub(r.Up.Sub(r.Base).Mod(r.Step))
	}
	if !r.Down.IsInf() {
		r.Down = r.Down.Sub(r.Down.Add(r.Base).Mod(r.Step))
	}
	return r, r.Up.Add(r.Down).Sign() >= 0
}

// IsPoint reports whether the ends are one value.
func (r Range) IsPoint() bool { return r.Up.Add(r.Down).Is(0) }

// Shift adds z to every member.
func (r Range) Shift(z num.Int) Range { return Range{r.Interval.Shift(z), r.Base.Add(z), r.Step} }

// Covers reports whether r has every member of s, which comes from Clip.
func (r Range) Covers(s Range) bool {
	switch {
	case r.Down.Less(s.Down) || r.Up.Less(s.Up):
		return false
	case s.IsPoint():
		return r.Step.Divides(s.Up.Sub(r.Base))
	}
	return r.Step.Divides(s.Step) && r.Step.Divides(s.Base.Sub(r.Base))
}

// Meets reports whether the ranges share a member.
func (r Range) Meets(m *budget.Meter, s Range) bool {
	down := num.Min(r.Down, s.Down)
	if down.IsInf() { // both go down for ever
		return num.MeteredGCD(m, r.Step, s.Step).Divides(r.Base.Sub(s.Base))
	}
	p, okP := r.From(down.Neg())
	q, okQ := s.From(down.Neg())
	if !okP || !okQ {
		return false
	}
	_, meets := p.Intersect(m, q)
	return meets
}
