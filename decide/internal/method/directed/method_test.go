package directed_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Directed,
		referee.Targets.Gives(6),
		referee.Counters.Gives(470),
		referee.MagnifiedCounters.Gives(280),
		referee.Nets.Gives(190),
		referee.MagnifiedNets.Gives(100),
		referee.Machines.Gives(620),
		referee.MixedNets.Gives(270),
	)
}

// The least solution of the state equation uses the first rule, which never fires. A blind search has four dimensions to fill.
func TestAloneAnswersAFarTargetWithAFalseShortcut(t *testing.T) {
	referee.Only(t, decide.Directed, 150_000, referee.Case{
		Model: `net N {
			init key
			key(2) -> key(2), done
			key -> key, long
			long(5) -> done
			for i in 1..4 { key -> key, x[i] }
			spare -> key
			key -> spare
		}`,
		Query: "reach(N.done == 1 and N.x[1] == 30 and N.x[2] == N.x[1] + 1 and N.x[3] == N.x[2] + 1 and N.x[4] == N.x[3] + 1)",
		Want:  "yes",
	})
}
