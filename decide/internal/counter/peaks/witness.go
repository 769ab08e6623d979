package peaks

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A goal is a run for a record: to its value, or if that is infinite to at least so much.
type goal struct {
	*record
	atLeast num.Int
}

type goalKey struct {
	*record
	atLeast num.Key
}

func goalOf(r *record, atLeast num.Int) goal {
	if !r.value.IsInf() {
		return goal{record: r}
	}
	return goal{r, num.Max(atLeast, num.Int{})}
}

// Cover returns a run to a value of q that is at least n and congruent to it. Max must allow one.
func (t *Table) Cover(m *budget.Meter, q system.State, n num.Int) *proof.Node {
	b := run.Builder[goal, goalKey]{Key: func(g goal) goalKey { return goalKey{g.record, g.atLeast.Key()} }, Plan: t.plan}
	best := t.find(q, n.Mod(t.modulus)).best
	// An earlier, lower record may do, and has a shorter run.
	for r := best.main; r != nil && r.class == best.class && !r.value.Less(n); r = r.main {
		best = r
	}
	return b.Build(m, goalOf(best, n))
}

func (t *Table) plan(g goal) run.Plan[goal] {
	sys := t.graph.Sys
	switch {
	case g.main == nil:
		return run.Done[goal](run.Start(g.class.state, g.value))
	case g.cycle != nil:
		return t.planCycle(g)
	}
	need := g.atLeast.Sub(t.graph.Rules[g.rule].Update)
	if g.side == nil {
		return run.ByRule(sys, int(g.rule), goalOf(g.main, need))
	}
	main, side := goalOf(g.main, need), goal{record: g.side}
	if !g.side.value.IsInf() {
		main = goalOf(g.main, need.Sub(g.side.value))
	} else if !g.main.value.IsInf() {
		side = goalOf(g.side, need.Sub(g.main.value))
	}
	if g.sideFirst {
		main, side = side, main
	}
	return run.ByRule(sys, int(g.rule), main, side)
}

func (t *Table) planCycle(g goal) run.Plan[goal] {
	var steps []proof.Step
	var sides []goal
	var gain num.Int
	for _, r := range g.cycle {
		steps = append(steps, proof.Step{Rule: int(r.rule), SideFirst: r.sideFirst})
		gain = gain.Add(t.graph.Rules[r.rule].Update)
		if r.side != nil {
			sides, gain = append(sides, goal{record: r.side}), gain.Add(r.side.value)
		}
	}
	times := num.Max(g.atLeast.Sub(g.main.value).CeilDiv(gain), num.Int{})
	return run.ByCycle(t.graph.Sys, goal{record: g.main}, steps, sides, times)
}
