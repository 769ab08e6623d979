package breadth_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Breadth,
		referee.Targets.Gives(64),
	)
}

// The run has no choice and no pattern, and there are few configurations.
func TestAloneAnswersAShortestRunThatTestsForce(t *testing.T) {
	referee.Only(t, decide.Breadth, 200_000, referee.Case{
		Model: `system S {
			init q
			q -> q : 1601 when c < 701
			q -> q : 88 when c >= 701 and c < 1513
			q -> q : -1513 when c >= 1513
		}`,
		Query: "shortest(S.q(1))",
		Want:  "yes",
	})
}
