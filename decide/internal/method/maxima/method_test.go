package maxima_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Maxima,
		referee.OneCounter.Gives(4800),
		referee.Targets.Gives(1),
	)
}

// The values of the last state are too many to list, and the largest needs only the largest of each state.
func TestAloneAnswersALargestValueAmongIrregularOnes(t *testing.T) {
	referee.Only(t, decide.Maxima, 60_000, referee.Case{
		Model: `system S {
			init q[0]
			for i in 1..40 {
				q[i - 1] -> q[i] : 2^31 + 3^(40 + i) % 2^31
				q[i - 1], q[i - 1] -> q[i] : -(2^31 + 5^(40 + i) % 2^31)
			}
		}`,
		Query: "max(S.q[40])",
		Want:  "1319810481921514973033",
	})
}
