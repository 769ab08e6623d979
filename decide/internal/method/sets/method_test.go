package sets_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Sets,
		referee.OneCounter.Gives(21_000),
		referee.Recurrence.Gives(800),
		referee.Targets.Gives(48),
		referee.Starts.Gives(180),
	)
}

// Disequalities stop each loop in every residue class.
func TestAloneAnswersLoopsThatGuardsStop(t *testing.T) {
	referee.Only(t, decide.Sets, 200_000, referee.Case{
		Model: `system S {
			let p = primes(30)
			init s[1]
			for i in 1..30 {
				s[i] -> s[i] : p[i - 1]
				if i < 30 { s[i] -> s[i + 1] }
				avoid s[i]({i * 10^6..i * 10^6 + p[i - 1] - 1})
			}
		}`,
		Query: "max(S.s[30])",
		Want:  "29999999",
	})
}
