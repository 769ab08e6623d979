package directed

import (
	"maps"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/machine/token"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/internal/solve/lp"
	"github.com/bva-lang/bva/decide/num"
)

// A plan is how often each transition fires in a solution of the state equation.
type plan []lp.Entry

// firing is the length of one. Distances are integers, so that errors of rounding break no ties.
const firing = 16

// distance is the sum.
func (p plan) distance() int64 {
	sum := 0.0
	for _, e := range p {
		sum += e.Value
	}
	return int64(math.Round(firing * min(sum, 1<<50)))
}

// without returns what is left of the plan after a firing that it has.
func (p plan) without(m *budget.Meter, t int) (plan, bool) {
	i, ok := slices.BinarySearchFunc(p, t, func(e lp.Entry, t int) int { return e.Index - t })
	if !ok || p[i].Value < 1-lp.Tolerance {
		return nil, false
	}
	m.Alloc(16 * len(p))
	p = slices.Clone(p)
	p[i].Value--
	return p, true
}

// stranded returns how many transitions of the plan could not fire from the loaded marking, even if tokens were never used up.
func (p plan) stranded(m *budget.Meter, game *token.Game) int64 {
	given, left := map[int]bool{}, slices.Clone(p)
	for before := len(p) + 1; len(left) < before; {
		before = len(left)
		m.Step(2 * before)
		left = slices.DeleteFunc(left, func(e lp.Entry) bool {
			if e.Index >= len(game.Transitions) { // it stands for assignments
				return true
			}
			t := &game.Transitions[e.Index]
			if slices.ContainsFunc(t.Takes, func(a token.Arc) bool { return game.Tokens[a.Place] == 0 && !given[a.Place] }) {
				return false
			}
			for _, a := range t.Effect {
				given[a.Place] = true
			}
			for _, a := range t.Assign {
				given[a.Place] = true
			}
			return true
		})
	}
	return int64(len(left))
}

// loosened returns a net whose state equation allows for assignments: more transitions add or remove a token in each assigned place.
func loosened(m *budget.Meter, g *netgraph.Graph) *netgraph.Graph {
	if len(g.Assigners) == 0 {
		return g
	}
	n := &petri.Net{Initial: g.Initial, Transitions: slices.Clone(g.Transitions)}
	for _, p := range slices.Sorted(maps.Keys(g.Assigners)) {
		one := []petri.Arc{{Index: p, Factor: num.Of(1)}}
		n.Transitions = append(n.Transitions, petri.NewTransition(m, one, nil), petri.NewTransition(m, nil, one))
	}
	return netgraph.New(m, n)
}

// A gauge is the state equation with one conjunction of rows for its goal.
type gauge struct {
	problem *lp.Solver
	rows    []token.Goal
}

func newGauge(m *budget.Meter, g *netgraph.Graph, rows []linear.Row) *gauge {
	k := &gauge{problem: lp.New(m, linear.Problem{Variables: len(g.Transitions), Rows: g.Equation(m)})}
	for i := range rows {
		k.problem.Push(m, g.AtEnd(m, rows[i]))
		k.rows = append(k.rows, token.Compile(m, petri.Goal{Row: &rows[i]}))
	}
	return k
}

// measure returns the shortest plan from the loaded marking, if there seems to be one.
func measure(m *budget.Meter, gauges []*gauge, game *token.Game) (best plan, ok bool) {
	for _, k := range gauges {
		for p, count := range game.Tokens {
			k.problem.SetBound(p, num.Of(count))
		}
		for i := range k.rows {
			k.problem.SetBound(len(game.Tokens)+i, num.Of(-game.Excess(&k.rows[i])))
		}
		if k.problem.Solve(m) != lp.Feasible {
			continue
		}
		if point, _ := k.problem.Point(); !ok || plan(point).distance() < best.distance() {
			best, ok = point, true
		}
	}
	return best, ok
}
