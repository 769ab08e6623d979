package referee

import (
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// A Suite is a kind of comparison with brute force, on seeded random models. All evidence is checked.
type Suite struct {
	name string
	// count is the number of models of each shape.
	count, steps, least int
	run                 func(*testing.T, Suite, decide.Method)
}

var suites = []Suite{OneCounter, Recurrence, Parameters, Targets, Solutions, Starts, Counters, MagnifiedCounters, Nets, MagnifiedNets, Machines, MixedNets}

func onSystems(name string, shapes map[string]brute.Shape, count int, compare func(t Trial, seed int)) Suite {
	return Suite{name: name, count: count, run: func(t *testing.T, s Suite, method decide.Method) {
		EachSystem(t, shapes, s.count, func(t *testing.T, sys *system.System, seed int) {
			trial := NewTrial(t, sys, method)
			trial.steps = s.steps
			compare(trial, seed)
		})
	}}
}

// Gives sets how many answers the method must give.
func (s Suite) Gives(answers int) Suite {
	s.least = answers
	return s
}

// OneIn leaves one model in n, for a method that is slow on them.
func (s Suite) OneIn(n int) Suite {
	s.count /= n
	return s
}

// Stopped lets [OneCounter], [Recurrence] or [Parameters] do without an answer that takes more than so many steps.
func (s Suite) Stopped(steps int) Suite {
	s.steps = steps
	return s
}

// Agrees compares a method with brute force in the listed suites. It samples the others,
// and fails if the method answers there, so that a method which learns more is tested on it.
func Agrees(t *testing.T, method decide.Method, listed ...Suite) {
	for _, s := range listed {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			Need(t, Least{method: max(1, s.least)})
			s.run(t, s, method)
		})
	}
	for _, s := range suites {
		if slices.ContainsFunc(listed, func(l Suite) bool { return l.name == s.name }) {
			continue
		}
		t.Run("not "+s.name, func(t *testing.T) {
			got := count(t)
			t.Cleanup(func() {
				if got[method] > 0 {
					t.Errorf("method %s answers in the suite %q, which its test does not list", method, s.name)
				}
			})
			s.count = 3
			s.run(t, s, method)
		})
	}
}
