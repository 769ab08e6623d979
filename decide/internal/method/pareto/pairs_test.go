package pareto_test

import (
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestPairsAgreeWithBruteForce(t *testing.T) {
	referee.EachSystem(t, map[string]brute.Shape{"plain": referee.OneCounterShapes["plain"]}, 1000, func(t *testing.T, sys *system.System, seed int) {
		n, trial := len(sys.States()), referee.NewTrial(t, sys, decide.ParetoSets)
		from, to := system.State(seed%n), system.State(seed/n%n)
		r := trial.Ask(decide.Query{Kind: decide.Pareto, States: []system.State{from, to}})
		want := brute.Pareto(sys, from, to)
		if !slices.EqualFunc(r.Pairs, want, func(a [2]num.Int, b [2]int64) bool { return a[0].Is(b[0]) && a[1].Is(b[1]) }) {
			trial.Failf(r, "got %v, want %v", r.Pairs, want)
		}
	})
}
