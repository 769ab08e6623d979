package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

func (c *checker) forward(goal petri.Goal, f *exclusion.Forward) error {
	if !c.wellFormed(f.Markings, f.Downward) {
		return errors.New("a marking is malformed")
	}
	has := c.membership(f)
	if !has(c.start()) {
		return errors.New("the initial marking is missing")
	}
	for _, at := range f.Markings {
		if c.mayMeet(goal, at, f.Downward) {
			return errors.New("a marking meets the goal")
		}
		for _, t := range c.enabled(at) {
			if c.m.Step(8 + 4*len(at)); !has(linear.Merge(at, c.Transitions[t].Effect)) {
				return errors.New("a firing leaves the set of markings")
			}
		}
	}
	return nil
}

func (c *checker) enabled(at []arc) []int {
	enabled := slices.Clone(c.sources)
	for _, a := range at {
		c.m.Step(1 + len(c.takers[a.Index])/2)
		for _, t := range c.takers[a.Index] {
			if takes := c.Transitions[t].Takes; takes[0].Index == a.Index && covers(at, takes) {
				enabled = append(enabled, t)
			}
		}
	}
	return enabled
}

// membership returns a test for whether the set holds a marking.
func (c *checker) membership(f *exclusion.Forward) func([]arc) bool {
	listed, marks := make(map[string]bool, len(f.Markings)), make([][]int, len(c.Initial))
	for i, at := range f.Markings {
		c.m.Alloc(64 + 16*len(at))
		if listed[petri.Key(at)] = true; f.Downward {
			for _, a := range at {
				marks[a.Index] = append(marks[a.Index], i)
			}
		}
	}
	return func(at []arc) bool {
		if found := listed[petri.Key(at)]; found || !f.Downward {
			return found
		} else if len(at) == 0 {
			return len(f.Markings) > 0
		}
		rarest := slices.MinFunc(at, func(a, b arc) int { return len(marks[a.Index]) - len(marks[b.Index]) })
		return slices.ContainsFunc(marks[rarest.Index], func(i int) bool {
			c.m.Step(2)
			return covers(f.Markings[i], at)
		})
	}
}

// mayMeet is false only if the goal fails at the marking, and if downward is set at all that it covers.
func (c *checker) mayMeet(g petri.Goal, at []arc, downward bool) bool {
	if g.Row == nil {
		return slices.ContainsFunc(g.Parts, func(part petri.Goal) bool { return c.mayMeet(part, at, downward) == g.Any }) == g.Any
	}
	c.m.Step(1 + len(g.Row.Terms))
	var up, down num.Int // the most that the terms can add, and take away
	for _, a := range g.Row.Terms {
		size := tokens(at, a.Index)
		if !size.IsInf() {
			size = size.Mul(a.Factor.Abs())
		}
		if a.Factor.Sign() > 0 {
			up = up.Add(size)
		} else {
			down = down.Add(size)
		}
	}
	if downward {
		return !down.Less(g.Row.Bound.Neg()) && (!g.Row.Equal || !up.Less(g.Row.Bound))
	}
	sign := up.Sub(down).Cmp(g.Row.Bound)
	return sign == 0 || sign < 0 && !g.Row.Equal
}
