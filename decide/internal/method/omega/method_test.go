package omega_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Omega,
		referee.Targets.Gives(9),
		referee.Counters.Gives(1100),
		referee.MagnifiedCounters.Gives(680),
		referee.Nets.Gives(730),
		referee.MagnifiedNets.Gives(380),
	)
}

// Each round can double a, and the rounds can go on for ever.
func TestAloneAnswersCoverByNestedLoops(t *testing.T) {
	referee.Only(t, decide.Omega, 60_000, referee.Case{
		Model: `net N { init p, a; p, a -> p, b; p -> q; q, b -> q, a(2); q -> p }`,
		Query: "reach(N.a >= 10^9)",
		Want:  "yes",
	})
}
