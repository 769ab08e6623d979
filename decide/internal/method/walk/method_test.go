package walk_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Walk,
		referee.Targets.Gives(5),
		referee.Counters.Gives(430),
		referee.MagnifiedCounters.Gives(250),
		referee.Nets.Gives(190),
		referee.MagnifiedNets.Gives(110),
		referee.Machines.Gives(540),
		referee.MixedNets.Gives(320),
	)
}

// All must take their left fork.
func TestAloneAnswersTheDeadlockOfManyPhilosophers(t *testing.T) {
	referee.Only(t, decide.Walk, 200_000, referee.Case{
		Model: `net N {
			for i in 1..200 {
				init think[i], fork[i]
				think[i], fork[i] -> left[i]
				left[i], fork[i % 200 + 1] -> eat[i]
				eat[i] -> think[i], fork[i], fork[i % 200 + 1]
			}
		}`,
		Query: "deadlock(N)",
		Want:  "yes",
	})
}
