package decide_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestLevelsAndSetsAgreeOnRecurrenceWithHugeConstants(t *testing.T) {
	referee.Need(t, referee.Least{decide.Sets: 500, decide.Levels: 500})
	shapes := map[string]brute.Shape{
		"unary":  {States: 6, Update: 1, Constant: 8, Disequality: 25, Comparison: 35},
		"binary": {States: 4, Update: 5, Constant: 16, Disequality: 25, Comparison: 35},
	}
	referee.EachSystem(t, shapes, 250, func(t *testing.T, sys *system.System, seed int) {
		big, recur := referee.Stretched(t, sys), referee.Query(decide.Recur, system.State(seed%len(sys.States())))
		levels := referee.NewTrial(t, big, decide.Levels).Ask(recur)
		referee.NewTrial(t, big, decide.Sets).Expect(levels.Verdict == decide.Yes, recur)
	})
}

func TestSolutionsAgreeWithBindingTheParameterAndWithTheAutomaton(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 3500, decide.Levels: 600})
	referee.EachSystem(t, referee.ParametricShapes, 300, func(t *testing.T, sys *system.System, seed int) {
		reach, levels := referee.Query(decide.Reach, system.State(len(sys.States())-1), seed%5), referee.NewTrial(t, sys, decide.Levels)
		solved := levels.Ask(decide.Query{Kind: decide.Solutions, States: reach.States, Counters: reach.Counters, Param: "x0"})
		automaton, err := decide.New(sys).Automaton(t.Context(), reach)
		if err != nil && !sys.Features().Any(system.BinaryUpdates) {
			levels.Failf(solved, "no automaton: %v", err)
		}
		for _, x := range []num.Int{num.Of(0), num.Of(2), num.Of(5), num.Of(13), num.Of(1).Lsh(80), num.Of(1).Lsh(80).Plus(1)} {
			bound, _ := sys.Bind(map[string]num.Int{"x0": x})
			referee.NewTrial(t, bound, decide.Auto).Expect(solved.Set.Contains(x), reach)
			if automaton == nil || len(sys.Params()) > 1 {
				continue
			}
			if accepted, err := automaton.Accepts(nil, []num.Int{x}); err != nil || accepted != solved.Set.Contains(x) {
				levels.Failf(solved, "the automaton gives %v, %v for %v", accepted, err, x)
			}
		}
	})
}
