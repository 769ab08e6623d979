package explicit_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Explicit,
		referee.Targets.Gives(22),
		referee.Counters.Gives(1000),
		referee.MagnifiedCounters.Gives(540),
		referee.Nets.Gives(870),
		referee.MagnifiedNets.Gives(410),
		referee.Machines.Gives(1300),
		referee.MixedNets.Gives(1200),
	)
}

// Each unit of fuel can double a, which the state equation does not see.
func TestAloneAnswersABoundThatIsNotLinear(t *testing.T) {
	referee.Only(t, decide.Explicit, 400_000, referee.Case{
		Model: `net N {
			init p, a, fuel(6)
			p, a -> p, b
			p -> q
			q, b -> q, a(2)
			q, fuel -> p
		}`,
		Query: "max(N.a)",
		Want:  "128",
	})
}
