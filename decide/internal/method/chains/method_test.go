package chains_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Chains,
		referee.OneCounter.Gives(3200),
		referee.Targets.Gives(1),
	)
}

// The guards rule out the methods without tests, and the falling cycles leave no short description of the values.
func TestAloneAnswersCoverAmongManyFallingCyclesWithGuards(t *testing.T) {
	referee.Only(t, decide.Chains, 40_000, referee.Case{
		Model: `system S {
			init q[0](2^60)
			for i in 0..149 {
				q[i] -> q[(i + 1) % 150] : -(3^(40 + i) % 2^40)
				q[i] -> q[(7 * i + 3) % 150] : -(5^(40 + i) % 2^40)
				avoid q[i](2^60 - 3^(40 + i) % 2^40)
			}
		}`,
		Query: "cover(S.q[149](2^60 - 2^41))",
		Want:  "no",
	})
}
