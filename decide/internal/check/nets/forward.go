package nets

import (
	"errors"
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
)

func (c *checker) forward(goal Goal, f *exclusion.Forward) error {
	if !c.wellFormed(f.Markings, f.Downward) {
		return errors.New("a marking is malformed")
	}
	has := c.membership(f)
	if !has(sparse(c.Initial)) {
		return errors.New("the initial marking is missing")
	}
	for _, at := range f.Markings {
		if goal.mayHold(c.m, at, f.Downward) {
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
		listed[key(at)] = true
		if f.Downward {
			for _, a := range at {
				marks[a.Index] = append(marks[a.Index], i)
			}
		}
	}
	return func(at []arc) bool {
		if found := listed[key(at)]; found || !f.Downward {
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

// key returns a text that only equal markings share.
func key(at []arc) string {
	var text []byte
	for _, a := range at {
		text = append(strconv.AppendInt(text, int64(a.Index), 36), ':')
		if small, ok := a.Factor.Int(); ok {
			text = append(strconv.AppendInt(text, int64(small), 10), ' ')
		} else {
			text = append(append(text, a.Factor.String()...), ' ')
		}
	}
	return string(text)
}
