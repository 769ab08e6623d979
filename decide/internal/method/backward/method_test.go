package backward_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Backward,
		referee.Targets.Gives(20),
		referee.Counters.Gives(690),
		referee.MagnifiedCounters.Gives(590),
		referee.Nets.Gives(600),
		referee.MagnifiedNets.Gives(120),
		referee.Machines.Gives(950),
		referee.MixedNets.Gives(900),
	)
}

// Each part can double its token twice, which is not enough. Their markings multiply, but the ways to the target only add up.
func TestAloneAnswersACoverThatNoneOfManyPartsGives(t *testing.T) {
	referee.Only(t, decide.Backward, 150_000, referee.Case{
		Model: `net N {
			for i in 1..8 {
				init p[i], a[i], fuel[i]
				p[i], a[i] -> p[i], b[i]
				p[i] -> q[i]
				q[i], b[i] -> q[i], a[i](2)
				q[i], fuel[i] -> p[i]
				a[i](5) -> done
			}
		}`,
		Query: "reach(N.done >= 1)",
		Want:  "no",
	})
}
