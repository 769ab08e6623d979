package flows_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Flows,
		referee.OneCounter.OneIn(8).Gives(1900),
		referee.Recurrence.OneIn(2).Gives(400),
		referee.Parameters.OneIn(10).Stopped(1<<19).Gives(160),
		referee.Targets.Gives(110),
		referee.Solutions.Gives(31),
		referee.Starts.Gives(200),
	)
}

// Six unrelated coins have too many sums to list, and make one equation.
func TestAloneAnswersAKnapsack(t *testing.T) {
	referee.Only(t, decide.Flows, 60_000, referee.Case{
		Model: `system S { init q; for i in 1..6 { q -> q : 2^23 + 7^(30 + i) % 2^23 } }`,
		Query: "reach(S.q(2^27 + 1))",
		Want:  "no",
	})
}
