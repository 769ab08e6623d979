package expandable_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Expandable,
		referee.OneCounter.Gives(6200),
		referee.Targets.Gives(14),
	)
}

// The values of the last state are too many to list, but they have only seven residues.
func TestAloneAnswersAResidueAmongIrregularValues(t *testing.T) {
	referee.Only(t, decide.Expandable, 60_000, referee.Case{
		Model: `system S {
			init q[0]
			for i in 1..60 {
				q[i - 1] -> q[i] : 2^31 + 3^(40 + i) % 2^31
				q[i - 1], q[i - 1] -> q[i] : -(2^31 + 5^(40 + i) % 2^31)
			}
		}`,
		Query: "cover(S.q[60](5), mod = 7)",
		Want:  "yes",
	})
}
