package sets_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Without acceleration none of these would end. The evidence is the referee.
func TestHugeConstantsAreAccelerated(t *testing.T) {
	shapes := map[string]brute.Shape{"disequalities": referee.OneCounterShapes["disequalities"], "tests": referee.OneCounterShapes["tests"], "branching": referee.OneCounterShapes["branching with tests"]}
	referee.EachSystem(t, shapes, 300, func(t *testing.T, sys *system.System, _ int) {
		trial := referee.NewTrial(t, referee.Stretched(t, sys), decide.Sets)
		for q := range system.State(len(sys.States())) {
			values := trial.Ask(referee.Query(decide.Values, q)).Set
			trial.Expect(values.IsFinite(), referee.Query(decide.Bounded, q))
			for p := range values.Progressions() {
				for _, v := range []num.Int{p.Lo, p.Lo.Plus(1), num.Min(p.Hi, p.Lo.Add(p.Step.Lsh(90)))} {
					trial.Expect(values.Contains(v), decide.Query{Kind: decide.Reach, States: []system.State{q}, Counters: []num.Int{v}})
				}
			}
		}
	})
}
