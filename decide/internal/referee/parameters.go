package referee

import (
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// ParametricShapes are those of the systems with parameters.
var ParametricShapes = map[string]brute.Shape{
	"unary":  {States: 6, Update: 1, Constant: 6, Params: 3, Disequality: 15, Comparison: 50},
	"binary": {States: 4, Update: 4, Constant: 12, Params: 2, Disequality: 15, Comparison: 50},
}

// The largest value tried for each parameter, by the number of parameters.
var tried = []int{1: 24, 2: 9, 3: 4}

// Parameters asks whether some valuation works, and for the values that do. A yes has a run that the checker accepts,
// so brute force is needed only against a no.
var Parameters = onSystems("parameters", ParametricShapes, 200, func(t Trial, seed int) {
	q, n := system.State(len(view.States(t.sys))-1), seed%5
	modular, solutions := Query(decide.Cover, q, n), Query(decide.Solutions, q, n)
	modular.Mod, solutions.Param = num.Of(3), "x0"
	var refuted [4]*decide.Result
	for i, asked := range []decide.Query{Query(decide.Reach, q), Query(decide.Reach, q, n), modular, Query(decide.Recur, q)} {
		switch r := t.Ask(asked); {
		case r == nil:
		case r.Verdict == decide.No:
			refuted[i] = r
		default:
			bound, _ := t.sys.Valuate(r.Valuation)
			NewTrial(t.T, bound, decide.Auto).Expect(true, asked)
		}
	}
	solved := t.Ask(solutions)
	if solved == nil && refuted == [4]*decide.Result{} {
		return
	}
	for _, valuation := range brute.Valuations(len(t.sys.Params()), tried[len(t.sys.Params())]) {
		bound, _ := t.sys.Valuate(valuation)
		table := brute.Explore(bound, 80)
		for i, works := range []bool{table.Max(q) >= 0, table.Has[q][n], table.Covers(q, n, 3), refuted[3] != nil && table.Recurs(bound, q, 24)} {
			if works && refuted[i] != nil {
				t.Failf(refuted[i], "it works with %v", valuation)
			}
		}
		if solved != nil && table.Has[q][n] && !solved.Set.Contains(valuation[0]) {
			t.Failf(solved, "%s lacks %v", solved.Set, valuation)
		}
	}
})
