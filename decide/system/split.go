package system

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

const (
	// A set that lacks at most mostHoles values between its ends is tested by one rule.
	// Any other takes a new rule after each gap of more than widestHole values.
	mostHoles, widestHole = 1000, 4
	// mostStretches is the most intervals that stand for a set with steps. A larger one keeps its remainders.
	mostStretches = 100_000
	// mostClauses is the most conjunctions that one "and" is multiplied out to.
	mostClauses = 1 << 14
)

// A clause is the values of a set, which is finitely many intervals, that leave some remainders.
type clause struct {
	values     natset.Set
	remainders []*net.Condition
}

// Split is for bva's own packages. It returns a system with one counter that has the same runs, in which each When
// is a conjunction of remainders, and for each of its rules the one of s that it is a part of. A When that reads a parameter
// or is too intricate stays as it is. Without a When, or with several counters, it returns nil.
func (s *System) Split(m *budget.Meter, _ key.Key) (split *System, origin []int) {
	if s.counters > 1 || !s.features.Any(Conditions) {
		return nil, nil
	}
	split = new(*s)
	split.rules = nil
	for i, r := range s.rules {
		for _, part := range r.split(m) {
			split.rules, origin = append(split.rules, part), append(origin, i)
		}
	}
	split.features = split.findFeatures()
	return split, origin
}

func (r *Rule) split(m *budget.Meter) (parts []Rule) {
	if r.When == nil || r.Features().Any(ParameterTerms) || r.IsSplit(key.Key{}) {
		return []Rule{*r}
	}
	clauses, ok := clausesOf(m, r.When)
	if !ok {
		return []Rule{*r}
	}
	if len(clauses) == 0 {
		clauses = []clause{{}}
	}
	for _, c := range clauses {
		for _, g := range joined(m, stretches(m, c.values)) {
			m.Alloc(256)
			part := *r
			if part.Tests, part.When = slices.Concat(r.Tests, g.comparisons()), nil; c.remainders != nil {
				part.When = net.And(c.remainders...)
			}
			parts = append(parts, part)
		}
	}
	return parts
}

// IsSplit is for bva's own packages. It reports whether When, if there is one, is a conjunction of remainders.
func (r *Rule) IsSplit(key.Key) bool {
	return !slices.ContainsFunc(r.When.Conjuncts(), func(c *net.Condition) bool { return c.Form() != net.Remainder })
}

// clausesOf returns clauses whose union is the values that meet c, unless they are too many.
func clausesOf(m *budget.Meter, c *net.Condition) (all []clause, ok bool) {
	if t, set, negated, ok := c.Membership(); ok && t.Factor(0).Is(1) && t.Offset().Is(0) && !num.Of(mostStretches).Less(ends(m, set, 1).Len(m)) {
		if negated {
			set = natset.Minus(m, natset.Naturals(), set)
		}
		return merged(m, []clause{{values: set}}), true
	}
	switch c.Form() {
	case net.Comparison:
		return merged(m, []clause{{values: compared(m, c)}}), true
	case net.Remainder:
		return []clause{{natset.Naturals(), []*net.Condition{c}}}, true
	case net.All:
		all = []clause{{values: natset.Naturals()}}
	}
	for _, part := range c.Parts() {
		some, ok := clausesOf(m, part)
		if !ok || c.Form() == net.All && len(all)*len(some) > mostClauses {
			return nil, false
		}
		if c.Form() == net.Any {
			all = append(all, some...)
			continue
		}
		var both []clause
		for _, a := range all {
			for _, b := range some {
				both = append(both, clause{natset.Intersect(m, a.values, b.values), slices.Concat(a.remainders, b.remainders)})
			}
		}
		all = merged(m, both)
	}
	return merged(m, all), true
}

// merged joins the clauses without remainders, and drops the empty ones.
func merged(m *budget.Meter, clauses []clause) []clause {
	var plain []natset.Set
	all := []clause{{}}
	for _, c := range clauses {
		if len(c.remainders) == 0 {
			plain = append(plain, c.values)
		} else {
			all = append(all, c)
		}
	}
	all[0].values = natset.Union(m, plain...)
	return slices.DeleteFunc(all, func(c clause) bool { return c.values.IsEmpty() })
}

// compared returns the values that meet a comparison. Its truth changes only at the quotient of its sides.
func compared(m *budget.Meter, c *net.Condition) natset.Set {
	t, _, bound := c.Comparison()
	var at num.Int
	if a := t.Factor(0); !a.Is(0) {
		at = num.Max(at, bound.Mul(num.Of(a.Sign())).Div(a.Abs()))
	}
	var parts []natset.Set
	for _, g := range []Guard{{Hi: at.Plus(-1)}, {Lo: at, Hi: at}, {Lo: at.Plus(1), Hi: num.Inf()}} {
		if c.Holds(func(net.Place) num.Int { return g.Lo }) {
			parts = append(parts, natset.Span(g.Lo, g.Hi, num.Of(1)))
		}
	}
	return natset.Union(m, parts...)
}

// ends returns the first values of the longest intervals in s, or with side -1 the last.
func ends(m *budget.Meter, s natset.Set, side int) natset.Set {
	return natset.Minus(m, s, natset.Shift(m, s, num.Of(side)))
}

// stretches returns the longest intervals in s, which are finitely many, in ascending order.
func stretches(m *budget.Meter, s natset.Set) (all []Guard) {
	for lo := range ends(m, s, 1).Values() {
		m.Alloc(128 + 16*lo.Words())
		all = append(all, Guard{Lo: lo, Hi: num.Inf()})
	}
	for i, hi := range slices.Collect(ends(m, s, -1).Values()) {
		all[i].Hi = hi
	}
	return all
}

// joined makes ascending intervals into guards with holes. Without intervals it gives one guard that admits nothing.
func joined(m *budget.Meter, intervals []Guard) []Guard {
	if len(intervals) == 0 {
		return []Guard{{Hi: num.Of(-1)}}
	}
	gapBefore := func(i int) int { return intervals[i].Lo.Sub(intervals[i-1].Hi).Plus(-1).Clamp(mostHoles + 1) }
	holes := 0
	for i := 1; i < len(intervals); i++ {
		holes += gapBefore(i)
	}
	guards := []Guard{intervals[0]}
	for i := 1; i < len(intervals); i++ {
		last, gap := &guards[len(guards)-1], gapBefore(i)
		if holes > mostHoles && gap > widestHole {
			guards = append(guards, intervals[i])
			continue
		}
		m.Alloc(gap * (128 + 8*last.Hi.Words()))
		for j := range gap {
			last.Holes = append(last.Holes, last.Hi.Add(num.Of(j+1)))
		}
		last.Hi = intervals[i].Hi
	}
	return guards
}

// comparisons returns the tests that admit what g does.
func (g Guard) comparisons() (tests []Test) {
	add := func(op Op, v num.Int) { tests = append(tests, Test{Op: op, Value: v}) }
	switch {
	case g.Hi.Less(g.Lo):
		return []Test{{Op: Less}}
	case g.Lo.Eq(g.Hi):
		return []Test{{Op: Equal, Value: g.Lo}}
	case g.Lo.Is(1) && g.Hi.IsInf(): // so that the methods for disequalities take it
		add(NotEqual, num.Int{})
	case g.Lo.Sign() > 0:
		add(AtLeast, g.Lo)
	}
	if !g.Hi.IsInf() {
		add(AtMost, g.Hi)
	}
	for _, hole := range g.Holes {
		add(NotEqual, hole)
	}
	return tests
}
