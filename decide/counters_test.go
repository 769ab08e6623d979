package decide_test

import (
	"errors"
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
func TestSeveralCountersAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, referee.Least{decide.KarpMiller: 16000})
	shapes := map[string]brute.Shape{
		"two":              {States: 4, Update: 2, Counters: 2},
		"three":            {States: 4, Update: 2, Counters: 3},
		"two, branching":   {States: 4, Update: 2, Counters: 2, Branching: 35},
		"three, branching": {States: 3, Update: 1, Counters: 3, Branching: 35},
	}
	eachSystem(t, shapes, 200, func(t *testing.T, sys *system.System, seed int) {
		found, complete := brute.ExploreVectors(sys, 7)
		trial, random := newTrial(t, sys, decide.KarpMiller), rand.New(rand.NewPCG(uint64(seed), 4))
		conclude := func(shown bool, q decide.Query) {
			if r := trial.ask(q); r != nil && (shown || complete) && shown != (r.Verdict == decide.Yes) {
				trial.failf(r, "want %v", shown)
			}
		}
		for try := range 6 {
			target := found[random.IntN(len(found))]
			if try > 1 {
				target.State = system.State(random.IntN(len(sys.States())))
				target.Counters[random.IntN(sys.Counters())] = random.IntN(5)
			}
			reach := query(decide.Reach, target.State, target.Counters[:sys.Counters()]...)
			reach.Effort = 500
			conclude(slices.Contains(found, target), reach)
			conclude(slices.ContainsFunc(found, func(v brute.Vector) bool {
				return v.State == target.State && v.Counters[0] >= target.Counters[0] && v.Counters[1] >= target.Counters[1] && v.Counters[2] >= target.Counters[2]
			}), query(decide.Cover, target.State, target.Counters[:sys.Counters()]...))
			trial.ask(query(decide.Cover, target.State, []int{1 << 30, 1000, 1 << 20}[:sys.Counters()]...))
			if r := trial.ask(query(decide.Bounded, target.State)); complete && r.Verdict != decide.Yes {
				trial.failf(r, "brute force finds it finite")
			}
		}
	})
}

var shapesForNets = map[string]brute.Shape{
	"plain":     {States: 3, Update: 2, Counters: 3},
	"branching": {States: 3, Update: 2, Counters: 2, Branching: 35},
}

// concludeOnNet asks each method for nets, compares its verdict if the right one is known, and certifies it.
func (t trial) concludeOnNet(shown, known bool, q decide.Query) {
	q.Effort = 100
	for _, q.Method = range netMethods {
		r, err := t.solver.Decide(t.Context(), q)
		if !referee.Answered(t.T, q, r, err) {
			continue
		} else if known && shown != (r.Verdict == decide.Yes) {
			t.failf(r, "want %v", shown)
		}
		if err := new(decide.Certifier).Certify(t.Context(), r); err != nil && (r.Method != decide.Stubborn || errors.Is(err, decide.ErrRejected)) {
			t.failf(r, "certificate: %v", err)
		}
	}
}

func TestMethodsForNetsAgreeOnSeveralCounters(t *testing.T) {
	referee.Need(t, eachNetMethod(350))
	eachSystem(t, shapesForNets, 100, func(t *testing.T, sys *system.System, seed int) {
		found, complete := brute.ExploreVectors(sys, 7)
		trial, random := newTrial(t, sys, decide.Auto), rand.New(rand.NewPCG(uint64(seed), 5))
		trial.concludeOnNet(true, complete, decide.Query{Kind: decide.Bounded})
		for try := range 4 {
			target := found[random.IntN(len(found))]
			if try > 0 {
				target.Counters[random.IntN(sys.Counters())] = random.IntN(5)
			}
			reached := slices.Contains(found, target)
			trial.concludeOnNet(reached, reached || complete, query(decide.Reach, target.State, target.Counters[:sys.Counters()]...))
			trial.concludeOnNet(true, reached, query(decide.Cover, target.State, target.Counters[:sys.Counters()]...))
			trial.concludeOnNet(true, complete, query(decide.Bounded, target.State))
		}
		trial.concludeOnNet(false, complete, query(decide.Cover, found[0].State, []int{12, 0, 9}[:sys.Counters()]...))
	})
}
