package split_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Split,
		referee.Parameters.OneIn(4).Stopped(1<<17).Gives(79),
	)
}

// The updates are large and have nothing in common, and the first value of the parameter works.
func TestAloneAnswersRecurrenceWithUnrelatedUpdates(t *testing.T) {
	referee.Only(t, decide.Split, 60_000, referee.Case{
		Model: `system S {
			param x
			init p
			p -> p : -6362
			p -> q : -6451
			p -> q : 5438 when c <= x
			q -> q : 2156
			q -> p : -1730 when c > x and c >= 154425
		}`,
		Query: "recur(S.q)",
		Want:  "yes",
	})
}
