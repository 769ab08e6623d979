package levels_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Levels,
		referee.OneCounter.OneIn(20).Gives(330),
		referee.Recurrence.Gives(800),
		referee.Parameters.Gives(1600),
		referee.Targets.Gives(45),
		referee.Solutions.Gives(32),
	)
}

// The parameter must be a positive multiple of the first eight primes.
func TestAloneAnswersAMultipleOfManyPrimes(t *testing.T) {
	referee.Only(t, decide.Levels, 100_000, referee.Case{
		Model: `system S {
			param x
			let p = primes(8)
			init down[0]
			for i in 0..7 {
				down[i] -> up[i, 0] when c == 0
				for j in 0..p[i] - 1 { up[i, j] -> up[i, (j + 1) % p[i]] : +1 }
				up[i, 0] -> down[i + 1] when c == x and c > 0
				down[i + 1] -> down[i + 1] : -1
			}
		}`,
		Query: "reach(S.down[8])",
		Want:  "yes",
	})
}
