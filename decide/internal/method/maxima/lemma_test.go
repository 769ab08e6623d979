package maxima_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestMaximaAgreesWithLemma19(t *testing.T) {
	shapes := map[string]brute.Shape{"unary": {States: 5, Update: 1, Constant: 1, Branching: 35}}
	referee.EachSystem(t, shapes, 1000, func(t *testing.T, sys *system.System, _ int) {
		trial, table := referee.NewTrial(t, sys, decide.Maxima), brute.Explore(sys, 100)
		for q := range system.State(len(sys.States())) {
			trial.Expect(!table.HasGainingLasso(sys, q), referee.Query(decide.Bounded, q))
		}
	})
}
