package orbit_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

// The suites draw no system of the form that it takes, so it has buffers of its own.
func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Orbit)
}

// The run is forced, and gets stuck after very many turns.
func TestAloneAnswersATightBuffer(t *testing.T) {
	referee.Only(t, decide.Orbit, 100_000, referee.Case{
		Model: `system S {
			init q
			q -> q : 3^40 when c < 5^27
			q -> q : -5^27 when c >= 5^27 and c < 3^40 + 5^27 - 2^20
		}`,
		Query: "reach(S.q(12345))",
		Want:  "no",
	})
}
