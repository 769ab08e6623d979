package system

import (
	"fmt"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Target is the configurations of a state in which each counter has a value in its set.
// Without Values it is all the configurations of the state.
type Target struct {
	State  State
	Values []natset.Set
}

// In returns the target of q with the given set for each counter.
func (q State) In(values ...natset.Set) Target { return Target{q, values} }

// Set returns the values that the target allows a counter.
func (t Target) Set(counter int) natset.Set {
	if counter < 0 || counter >= len(t.Values) {
		return natset.Naturals()
	}
	return t.Values[counter]
}

// Contains reports whether c is one of the target's configurations.
func (t Target) Contains(c Config) bool {
	for i, v := range c.Counters {
		if !t.Set(i).Contains(v) {
			return false
		}
	}
	return c.State == t.State
}

// CheckTarget reports why t is no target of s, if it is none.
func (s *System) CheckTarget(t Target) error {
	if !s.Has(t.State) {
		return fmt.Errorf("%s has no state number %d", s.name, t.State)
	}
	if len(t.Values) > 0 && len(t.Values) != s.counters {
		return fmt.Errorf("%s has %s, but the target in %s gives %s", s.name, spell.Count(s.counters, "counter"), s.StateName(t.State), spell.Count(len(t.Values), "value"))
	}
	return nil
}

// DescribeTarget returns t as it is written in a script, such as q, q(3) or q({4..9}).
func (s *System) DescribeTarget(t Target) string {
	if len(t.Values) == 0 {
		return spell.State(s.StateName(t.State))
	}
	parts := make([]string, len(t.Values))
	for i, set := range t.Values {
		lo, ok := set.Min()
		if hi, _ := set.Max(); ok && lo.Eq(hi) {
			parts[i] = lo.String()
		} else {
			parts[i] = set.String()
		}
	}
	return spell.State(s.StateName(t.State)) + "(" + strings.Join(parts, ", ") + ")"
}

// Aimed is for bva's own packages. It returns the same system with targets that passed CheckTarget, as the question that comes with it.
func (s *System) Aimed(_ key.Key, targets ...Target) *System {
	aimed := *s
	aimed.targets = targets
	return &aimed
}

// Aim is for bva's own packages. It returns the targets that came with the system, of which any one will do.
func (s *System) Aim(key.Key) []Target { return s.targets }
