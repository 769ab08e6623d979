package nets

import (
	"errors"
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

func (c *checker) forward(goal Goal, f *exclusion.Forward) error {
	if !c.wellFormed(f.Markings, f.Downward) {
		return errors.New("a marking is malformed")
	}
	if f.Downward && !c.Plain() {
		return errors.New("a downward proof takes no net with tests or assignments")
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
			if next, fires := c.fire(&c.Transitions[t], at); fires && !has(next) {
				return errors.New("a firing leaves the set of markings")
			}
		}
	}
	return nil
}

// fire returns where a transition leads from a marking that has the tokens which it takes, unless a test or an assignment forbids it.
func (c *checker) fire(t *Transition, at []arc) ([]arc, bool) {
	if c.m.Step(8 + 4*len(at)); t.Test != nil && !t.Test.mayHold(c.m, at, false) {
		return nil, false
	}
	if t.Assign == nil {
		return linear.Merge(at, t.Effect), true
	}
	left := linear.Merge(at, linear.Negate(t.Takes))
	var changes []arc
	for _, a := range t.Assign {
		value := a.Offset.Add(valueAt(c.m, a.Terms, left))
		if value.Sign() < 0 {
			return nil, false
		}
		changes = append(changes, arc{Index: a.Place, Factor: value.Sub(tokens(left, a.Place))})
	}
	return linear.Merge(left, changes, t.Gives), true
}

// valueAt returns the value of a sum over places, given finite counts for them.
func valueAt(m *budget.Meter, sum, at []arc) (value num.Int) {
	for _, a := range sum {
		count := tokens(at, a.Index)
		m.Step(1 + a.Factor.Words()*count.Words())
		value = value.Add(a.Factor.Mul(count))
	}
	return value
}

// enabled returns the transitions that have the tokens which they take.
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
