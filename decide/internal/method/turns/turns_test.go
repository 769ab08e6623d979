package turns_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Turns,
		referee.Targets.Gives(5),
		referee.Counters.Gives(600),
		referee.MagnifiedCounters.Gives(250),
		referee.Nets.Gives(260),
		referee.MagnifiedNets.Gives(140),
		referee.Machines.Gives(520),
		referee.MixedNets.Gives(300),
	)
}

// The target lies beyond a zero test, and the two loops must share the distance between them.
func TestAloneReachesADistantConfiguration(t *testing.T) {
	referee.Only(t, decide.Turns, 3_000_000, referee.Case{
		Model: `system S {
			counters x, y
			init fill
			fill -> fill : x += 3
			fill -> move when x % 5 == 2
			move -> move : x -= 1, y += 2
			move -> copy : x = y when x == 0
			copy -> copy : y += 7 when y % 14 != 3
		}`,
		Query: "reach(S.copy and S.x == 6 * 10^30 + 24 and S.y == 6 * 10^30 + 24 + 7 * 10^20)",
		Want:  "yes",
	})
}
