package equation_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Equation,
		referee.Targets.Gives(30),
		referee.Counters.Gives(1500),
		referee.MagnifiedCounters.Gives(1000),
		referee.Nets.Gives(1000),
		referee.MagnifiedNets.Gives(480),
		referee.Machines.Gives(1050),
		referee.MixedNets.Gives(1100),
	)
}

// The run has about 10^20 firings.
func TestAloneAnswersAHugeExactTarget(t *testing.T) {
	referee.Only(t, decide.Equation, 40_000, referee.Case{
		Model: `net N {
			init hydrogen(10^20 + 1), oxygen(10^20)
			hydrogen(2), oxygen -> steam(2)
			hydrogen(3) -> oxygen(2)
			steam -> hydrogen
		}`,
		Query: "reach(N.steam == 10^19 and N.oxygen == 10^19 + 1)",
		Want:  "yes",
	})
}
