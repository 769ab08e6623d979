package system

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

const (
	// A set that lacks at most fewHoles values between its ends is tested by one rule.
	// Any other takes a new rule after each gap of more than narrowGap values.
	fewHoles, narrowGap = 1000, 4
	maxIntervals        = 100_000
)

// A Membership is for bva's own packages. It is the test c in Set, or c not in Set.
type Membership struct {
	Set     natset.Set
	Negated bool
	// After is the number of the rule's comparisons that are written before it.
	After int
}

// An origin is what some comparisons of a rule stand for.
type origin struct {
	written []Membership
	shared  bool // among several rules, each of which passes a part of the values
}

func (o *origin) String() string {
	parts := make([]string, len(o.written))
	for i, t := range o.written {
		if parts[i] = "c in " + t.Set.String(); t.Negated {
			parts[i] = "c not" + parts[i][1:]
		}
	}
	return strings.Join(parts, " and ")
}

// Expand is for bva's own packages. It returns rules with disjoint guards that together do what r does
// where the further tests hold. They have only comparisons, but are described with those tests.
func Expand(m *budget.Meter, _ key.Key, r Rule, tests []Membership) ([]Rule, error) {
	passed, err := passing(m, (&Rule{Tests: r.Tests}).Guard(), tests)
	if err != nil {
		return nil, err
	}
	guards := guardsOf(m, passed)
	from, rules := &origin{tests, len(guards) > 1}, make([]Rule, len(guards))
	for i, g := range guards {
		m.Alloc(128 + 48*len(r.Tests))
		rules[i] = r
		rules[i].Tests = slices.Concat(r.Tests[:tests[0].After], g.tests(from), r.Tests[tests[0].After:])
	}
	return rules, nil
}

// Apart is for bva's own packages. It returns r for use without the other rules that [Expand] made with it.
func (r *Rule) Apart(key.Key) Rule {
	c := r.clone()
	for i, t := range c.Tests {
		if t.origin != nil && t.origin.shared {
			c.Tests[i].origin = nil
		}
	}
	return c
}

// passing returns the intervals of the values between the ends of the guard that pass the tests.
func passing(m *budget.Meter, within Guard, tests []Membership) ([]Guard, error) {
	s := natset.Span(within.Lo, within.Hi, num.Of(1))
	for _, t := range tests {
		if !t.Negated {
			s = natset.Intersect(m, s, t.Set)
		}
	}
	for _, t := range tests {
		if t.Negated {
			failed := natset.Intersect(m, s, t.Set)
			if _, err := intervals(m, failed); err != nil { // the difference could be vast
				return nil, err
			}
			s = natset.Minus(m, s, failed)
		}
	}
	return intervals(m, s)
}

// intervals returns the longest intervals in s, in ascending order.
func intervals(m *budget.Meter, s natset.Set) ([]Guard, error) {
	firsts := natset.Minus(m, s, natset.Shift(m, s, num.Of(1)))
	if !firsts.IsFinite() {
		return nil, errors.New("a test takes no infinite set with a step, since no comparisons say the same; keep the remainder in the state, as in q[i] -> q[(i + 1) % 2] : +1")
	}
	if num.Of(maxIntervals).Less(firsts.Len(m)) {
		return nil, fmt.Errorf("the set of this test has too many gaps, each of which takes a comparison: the limit is %d intervals", maxIntervals)
	}
	var all []Guard
	for lo := range firsts.Values() {
		m.Alloc(128 + 16*lo.Words())
		all = append(all, Guard{Lo: lo, Hi: num.Inf()})
	}
	i := 0
	for hi := range natset.Minus(m, s, natset.Shift(m, s, num.Of(-1))).Values() {
		all[i].Hi = hi
		i++
	}
	return all, nil
}

// guardsOf joins ascending intervals into guards with holes. Without intervals it gives one guard that admits nothing.
func guardsOf(m *budget.Meter, intervals []Guard) []Guard {
	if len(intervals) == 0 {
		return []Guard{{Hi: num.Of(-1)}}
	}
	gapBefore := func(i int) int { return intervals[i].Lo.Sub(intervals[i-1].Hi).Plus(-1).Clamp(fewHoles + 1) }
	holes := 0
	for i := 1; i < len(intervals); i++ {
		holes += gapBefore(i)
	}
	guards := []Guard{intervals[0]}
	for i := 1; i < len(intervals); i++ {
		last, gap := &guards[len(guards)-1], gapBefore(i)
		if holes > fewHoles && gap > narrowGap {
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

// tests returns the comparisons that admit what g does.
func (g Guard) tests(from *origin) (tests []Test) {
	add := func(op Op, v num.Int) { tests = append(tests, Test{Op: op, Value: v, origin: from}) }
	switch {
	case g.Hi.Less(g.Lo):
		add(Less, num.Int{})
		return tests
	case g.Lo.Eq(g.Hi):
		add(Equal, g.Lo)
		return tests
	case g.Lo.Is(1) && g.Hi.IsInf(): // so a copy of a system with only disequalities keeps its class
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
