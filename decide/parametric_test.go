package decide_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestRecurAgreesWithBruteForce(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 2000, decide.Sets: 2500, decide.Flows: 1800, decide.Levels: 2500, decide.A2A: 1200})
	shapes := map[string]brute.Shape{
		"unary":  {States: 6, Update: 1, Constant: 8, Disequality: 25, Comparison: 35},
		"binary": {States: 4, Update: 5, Constant: 16, Disequality: 25, Comparison: 35},
	}
	eachSystem(t, shapes, 1000, func(t *testing.T, sys *system.System, seed int) {
		q := system.State(seed % len(sys.States()))
		want := brute.Explore(sys, 120).Recurs(sys, q, 16)
		for _, method := range decide.Methods() {
			newTrial(t, sys, method).expect(want, query(decide.Recur, q))
		}
		if big := stretched(t, sys); seed%4 == 0 {
			levels := newTrial(t, big, decide.Levels).ask(query(decide.Recur, q))
			newTrial(t, big, decide.Sets).expect(levels.Verdict == decide.Yes, query(decide.Recur, q))
		}
	})
}

// The largest value tried for each parameter, by the number of parameters.
var tried = []int{1: 24, 2: 9, 3: 4}

func TestParametersAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 6000, decide.Levels: 4000, decide.A2A: 2000})
	shapes := map[string]brute.Shape{
		"unary":  {States: 6, Update: 1, Constant: 6, Params: 3, Disequality: 15, Comparison: 50},
		"binary": {States: 4, Update: 4, Constant: 12, Params: 2, Disequality: 15, Comparison: 50},
	}
	eachSystem(t, shapes, 400, func(t *testing.T, sys *system.System, seed int) {
		q, n := system.State(len(sys.States())-1), seed%5
		modular := query(decide.Cover, q, n)
		modular.Mod = num.Of(3)
		queries := []decide.Query{query(decide.Reach, q), query(decide.Reach, q, n), modular, query(decide.Recur, q)}
		levels, automata := newTrial(t, sys, decide.Levels), newTrial(t, sys, decide.A2A)
		results := make([]*decide.Result, len(queries))
		for i, query := range queries {
			results[i] = levels.ask(query)
			automata.expect(results[i].Verdict == decide.Yes, query)
			if results[i].Verdict == decide.Yes {
				bound, _ := sys.Valuate(results[i].Valuation)
				newTrial(t, bound, decide.Auto).expect(true, query)
			}
		}
		solutions := query(decide.Solutions, q, n)
		solutions.Param = "x0"
		solved := levels.ask(solutions)
		for _, valuation := range brute.Valuations(len(sys.Params()), tried[len(sys.Params())]) {
			bound, _ := sys.Valuate(valuation)
			table := brute.Explore(bound, 80)
			for i, works := range []bool{table.Max(q) >= 0, table.Has[q][n], table.Covers(q, n, 3), results[3].Verdict == decide.No && table.Recurs(bound, q, 24)} {
				if works && results[i].Verdict != decide.Yes {
					levels.failf(results[i], "it works with %v", valuation)
				}
			}
			if table.Has[q][n] && !solved.Set.Contains(valuation[0]) {
				levels.failf(solved, "%s lacks %v", solved.Set, valuation)
			}
		}
		levels.checkSolutions(solved, queries[1])
	})
}

// checkSolutions compares a set of solutions with binding the parameter, and with the automaton's words.
func (t trial) checkSolutions(solved *decide.Result, reach decide.Query) {
	automaton, err := t.solver.Automaton(t.Context(), reach)
	if err != nil && !t.sys.Features().Any(system.BinaryUpdates) {
		t.failf(solved, "no automaton: %v", err)
	}
	for _, x := range []num.Int{num.Of(0), num.Of(2), num.Of(5), num.Of(13), num.Of(1).Lsh(80), num.Of(1).Lsh(80).Plus(1)} {
		bound, _ := t.sys.Bind(map[string]num.Int{"x0": x})
		newTrial(t.T, bound, decide.Auto).expect(solved.Set.Contains(x), reach)
		if automaton == nil || len(t.sys.Params()) > 1 {
			continue
		}
		if accepted, err := automaton.Accepts(nil, []num.Int{x}); err != nil || accepted != solved.Set.Contains(x) {
			t.failf(solved, "the automaton gives %v, %v for %v", accepted, err, x)
		}
	}
}
