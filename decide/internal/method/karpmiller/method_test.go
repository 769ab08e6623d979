package karpmiller_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.KarpMiller,
		referee.Targets.Gives(17),
		referee.Counters.OneIn(2).Gives(1000),
		referee.MagnifiedCounters.Gives(990),
	)
}

// Only the branching rule makes a counter grow.
func TestAloneAnswersGrowthByBranching(t *testing.T) {
	referee.Only(t, decide.KarpMiller, 40_000, referee.Case{
		Model: `system S { counters 2; init p(1, 0); p, p -> p : [-1, 1]; p -> q : [0, -100] }`,
		Query: "bounded(S)",
		Want:  "no",
	})
}
