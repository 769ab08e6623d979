package reverse_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Reverse,
		referee.Counters.Gives(330),
		referee.MagnifiedCounters.Gives(190),
		referee.Nets.Gives(97),
		referee.MagnifiedNets.Gives(11),
		referee.Machines.Gives(80),
		referee.MixedNets.Gives(40),
	)
}

// Only a few small stocks lead to the target. The state equation does not see that, and the start is huge.
func TestAloneAnswersATargetThatLittleLeadsTo(t *testing.T) {
	referee.Only(t, decide.Reverse, 100_000, referee.Case{
		Model: `system S {
			counters 2
			init p(10^9, 0)
			p -> a : [-3, 0]; a -> p : [2, 1]
			p -> b : [0, -3]; b -> p : [1, 1]
			p -> d : [-2, -2]; d -> p : [2, 1]
			p -> e : [-2, -2]; e -> p : [1, 2]
		}`,
		Query: "reach(S.p(1, 1))",
		Want:  "no",
	})
}
