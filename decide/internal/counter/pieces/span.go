package pieces

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An Interval is the integers from -Down to Up. Either may be infinite.
type Interval struct{ Down, Up num.Int }

// Everything returns the interval of all integers.
func Everything() Interval { return Interval{num.Inf(), num.Inf()} }

// Meet returns the integers in both intervals.
func (v Interval) Meet(w Interval) Interval {
	return Interval{num.Min(v.Down, w.Down), num.Min(v.Up, w.Up)}
}

// Shift adds z to every member.
func (v Interval) Shift(z num.Int) Interval { return Interval{v.Down.Sub(z), v.Up.Add(z)} }

// Has reports whether n is a member.
func (v Interval) Has(n num.Int) bool { return !v.Up.Less(n) && !v.Down.Less(n.Neg()) }

// A Span is the members of an interval that are congruent to Base modulo Step.
// Its finite ends are members, and Step is 0 exactly if it has only one.
type Span struct {
	Interval
	Base, Step num.Int
}

func spanOf(p prog.P) Span {
	s := Span{Interval{p.Lo.Neg(), p.Hi}, p.Lo, p.Step}
	if p.IsPoint() {
		s.Step = num.Int{}
	}
	return s
}

// progression returns a span that has a least member.
func (s Span) progression() prog.P {
	return prog.P{Lo: s.Down.Neg(), Hi: s.Up, Step: num.Max(s.Step, num.Of(1))}
}

// clip returns the members in an interval, and whether there are any.
func (s Span) clip(v Interval) (Span, bool) {
	if s.Step.Is(0) {
		return s, v.Has(s.Base)
	}
	s.Interval = s.Meet(v)
	if !s.Up.IsInf() {
		s.Up = s.Up.Sub(s.Up.Sub(s.Base).Mod(s.Step))
	}
	if !s.Down.IsInf() {
		s.Down = s.Down.Sub(s.Down.Add(s.Base).Mod(s.Step))
	}
	width := s.Up.Add(s.Down).Sign()
	if width == 0 {
		s.Base, s.Step = s.Up, num.Int{}
	}
	return s, width >= 0
}

func (s Span) shift(z num.Int) Span { return Span{s.Shift(z), s.Base.Add(z), s.Step} }

// plus returns a span with all sums of members.
func (s Span) plus(m *budget.Meter, t Span) Span {
	return Span{Interval{s.Down.Add(t.Down), s.Up.Add(t.Up)}, s.Base.Add(t.Base), num.MeteredGCD(m, s.Step, t.Step)}
}

func (s Span) covers(t Span) bool {
	return !s.Down.Less(t.Down) && !s.Up.Less(t.Up) && s.Step.Divides(t.Step) && s.Step.Divides(t.Base.Sub(s.Base))
}

// meets reports whether the spans share a member.
func (s Span) meets(m *budget.Meter, t Span) bool {
	if !s.Down.IsInf() && !t.Down.IsInf() {
		_, ok := prog.Intersect(m, s.progression(), t.progression())
		return ok
	}
	s, ok := s.clip(t.Interval)
	if ok && !s.Down.IsInf() {
		t, ok = t.clip(s.Interval)
		return ok && s.meets(m, t)
	}
	return ok && num.MeteredGCD(m, s.Step, t.Step).Divides(s.Base.Sub(t.Base))
}

// A Box has a span on each axis. Axis 0 is the counter, and axis i the counter less the i-th parameter.
type Box []Span

// A Guard is what a rule asks, on each axis, before its update.
type Guard struct {
	Within []Interval
	Holes  [][]num.Int
	// Classes are the tests that pass one remainder. Others are taken to hold, and so are all where there are parameters.
	Classes graph.Remainders
}

// GuardOf returns the guard of a rule of a system with these parameters.
func GuardOf(r *system.Rule, params []string) Guard {
	own := r.Guard()
	g := Guard{slices.Repeat([]Interval{Everything()}, 1+len(params)), make([][]num.Int, 1+len(params)), nil}
	if r.When != nil && len(params) == 0 {
		g.Classes = slices.DeleteFunc(graph.RemaindersOf(r), func(t graph.Remainder) bool { return !t.Bound.Is(1) })
	}
	g.Within[0], g.Holes[0] = Interval{own.Lo.Neg(), own.Hi}, own.Holes
	for _, t := range r.Tests {
		if t.Param == "" {
			continue
		}
		axis := 1 + slices.Index(params, t.Param)
		if t.Op == system.NotEqual {
			g.Holes[axis] = []num.Int{{}}
			continue
		}
		v, end := Everything(), num.Of(-1)
		if t.Op.Holds(0) {
			end = num.Int{}
		}
		if !t.Op.Holds(-1) {
			v.Down = end
		}
		if !t.Op.Holds(1) {
			v.Up = end
		}
		g.Within[axis] = g.Within[axis].Meet(v)
	}
	return g
}

// image returns a box with all that a rule makes of a box and a side, if it makes anything.
// A disequality counts only where it forbids the one value of an axis.
func image(m *budget.Meter, r *system.Rule, g Guard, from Box, side Span) (Box, bool) {
	made := make(Box, len(from))
	for axis, s := range from {
		if r.Branches() {
			s = s.plus(m, side)
		}
		s, ok := s.clip(g.Within[axis])
		for _, class := range g.Classes {
			if ok {
				var p prog.P
				p, ok = class.Leaving(m, s.progression(), num.Int{})
				s = spanOf(p)
			}
		}
		if !ok || s.Step.Is(0) && slices.ContainsFunc(g.Holes[axis], s.Base.Eq) {
			return nil, false
		}
		made[axis] = s.shift(r.Update)
	}
	return made, true
}
