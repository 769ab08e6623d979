package pareto_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.ParetoSets,
		referee.OneCounter.Gives(1900),
		referee.Targets.Gives(1),
	)
}

// No other method takes this query. On cover and bounded, maxima is as fast.
func TestAloneAnswersThePairsOfPaths(t *testing.T) {
	referee.Only(t, decide.ParetoSets, 40_000, referee.Case{
		Model: `system S { init p; p -> q : -3; q -> r : 5; p -> r : 1 }`,
		Query: "pareto(S.p, S.r)",
		Want:  "[[-3, 2], [0, 1]]",
	})
}
