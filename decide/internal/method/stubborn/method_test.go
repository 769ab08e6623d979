package stubborn_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Stubborn,
		referee.Targets.Gives(11),
		referee.Counters.Gives(800),
		referee.MagnifiedCounters.Gives(650),
		referee.Nets.Gives(660),
		referee.MagnifiedNets.Gives(260),
		referee.Machines.Gives(900),
		referee.MixedNets.Gives(900),
	)
}

// The first two rules are jammed, though the state equation has a solution. The others interleave in a million ways, in both
// directions.
func TestAloneAnswersAJamBesideIndependentParts(t *testing.T) {
	referee.Only(t, decide.Stubborn, 100_000, referee.Case{
		Model: `net N {
			init x, y
			x(2) -> y
			y(2) -> x(3)
			for i in 1..3 { init waiting[i](100); waiting[i] -> done[i] }
		}`,
		Query: "reach(N.x == 1 and N.y == 0 and N.done[1] + N.done[2] + N.done[3] == 300 and N.waiting[1] + N.waiting[2] + N.waiting[3] == 0)",
		Want:  "no",
	})
}
