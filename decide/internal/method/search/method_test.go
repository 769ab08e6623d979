package search_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Search,
		referee.OneCounter.OneIn(4).Gives(670),
		referee.Targets.Gives(12),
	)
}

// The reduction from QBF leaves one way to split each value.
func TestAloneAnswersAQuantifiedFormula(t *testing.T) {
	referee.Only(t, decide.Search, 800_000, referee.Case{
		Model: `import "std/reductions"
		let matrix = clauses(random_cnf(12, 12, width = 4, seed = 12))
		let S = qbf_to_bvass(qbf([[["exists", "forall"][i % 2], i] for i in 1..12], matrix))`,
		Query: "reach(S.root(0))",
		Want:  "yes",
	})
}
