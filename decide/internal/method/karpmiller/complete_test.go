package karpmiller_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Brute force is conclusive about what it finds, and about all else if it is
// complete. In between, the evidence is the referee.
func TestCoverAndBoundedAreAlwaysAnswered(t *testing.T) {
	referee.Need(t, referee.Least{decide.KarpMiller: 6000})
	shapes := map[string]brute.Shape{
		"two":              {States: 4, Update: 2, Counters: 2},
		"three":            {States: 4, Update: 2, Counters: 3},
		"two, branching":   {States: 4, Update: 2, Counters: 2, Branching: 35},
		"three, branching": {States: 3, Update: 1, Counters: 3, Branching: 35},
	}
	referee.EachSystem(t, shapes, 80, func(t *testing.T, sys *system.System, seed int) {
		found, complete := brute.ExploreVectors(sys, 7)
		trial, random := referee.NewTrial(t, sys, decide.KarpMiller), rand.New(rand.NewPCG(uint64(seed), 4))
		conclude := func(shown bool, q decide.Query) {
			if r := trial.Ask(q); r != nil && (shown || complete) && shown != (r.Verdict == decide.Yes) {
				trial.Failf(r, "want %v", shown)
			}
		}
		for try := range 6 {
			target := found[random.IntN(len(found))]
			if try > 1 {
				target.State = system.State(random.IntN(len(sys.States())))
				target.Counters[random.IntN(sys.Counters())] = random.IntN(5)
			}
			reach := referee.Query(decide.Reach, target.State, target.Counters[:sys.Counters()]...)
			reach.Effort = 500
			conclude(slices.Contains(found, target), reach)
			conclude(slices.ContainsFunc(found, func(v brute.Vector) bool {
				return v.State == target.State && v.Counters[0] >= target.Counters[0] && v.Counters[1] >= target.Counters[1] && v.Counters[2] >= target.Counters[2]
			}), referee.Query(decide.Cover, target.State, target.Counters[:sys.Counters()]...))
			trial.Ask(referee.Query(decide.Cover, target.State, []int{1 << 30, 1000, 1 << 20}[:sys.Counters()]...))
			if r := trial.Ask(referee.Query(decide.Bounded, target.State)); complete && r.Verdict != decide.Yes {
				trial.Failf(r, "brute force finds it finite")
			}
		}
	})
}
