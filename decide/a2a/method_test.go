package a2a_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.A2A,
		referee.OneCounter.OneIn(20).Gives(95),
		referee.Recurrence.Gives(510),
		referee.Parameters.Gives(840),
		referee.Targets.Gives(17),
	)
}

// Every rule tests the parameter, and a small value works.
func TestAloneAnswersASmallValuationOfATangledSystem(t *testing.T) {
	referee.Only(t, decide.A2A, 200_000, referee.Case{
		Model: `system S {
			param x
			init s[0]
			for i in 0..99 {
				s[i] -> s[(i + 1) % 100] : [1, -1, 0][i % 3] when c <= x
				s[i] -> s[(7 * i + 3) % 100] : [1, -1][i % 2] when c != x
				s[i] -> s[(11 * i + 5) % 100] when c == x
			}
		}`,
		Query: "reach(S.s[77](2))",
		Want:  "yes",
	})
}
