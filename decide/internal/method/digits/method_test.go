package digits_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Digits,
		referee.Acyclic.Gives(4000),
		referee.OneCounter.OneIn(4).Gives(100),
		referee.Targets.Gives(1),
	)
}

// A decimal digit counts the ends of one edge that have one colour. The graph is a wheel with 15 spokes.
func TestAloneAnswersAColouring(t *testing.T) {
	referee.Only(t, decide.Digits, 1_000_000, referee.Case{
		Model: `let edges = [[i, j] for i in 0..14 for j in [(i + 1) % 15, 15]]
		system S {
			init v[0]
			for i in 0..15 { for k in 0..2 { v[i] -> v[i + 1] : sum([10^(3 * e + k) for e in 0..29 if i in edges[e]]) } }
			for j in 0..89 { v[16 + j] -> v[17 + j]; v[16 + j] -> v[17 + j] : 10^j }
		}`,
		Query: "reach(S.v[106]((10^90 - 1) / 9))",
		Want:  "no",
	})
}
