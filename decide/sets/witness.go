package sets

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A goal is a reachable configuration, with a fact that has it if one is at hand.
type goal struct {
	state system.State
	value num.Int
	fact  *fact
}

type goalKey struct {
	state system.State
	value num.Key
	fact  *fact
}

// derive returns a run to q(v), a value that has been found. It follows by
// arithmetic from the origins of the facts, each of which rests on earlier ones.
func (t *table) derive(m *budget.Meter, q system.State, v num.Int) *proof.Node {
	b := run.Builder[goal, goalKey]{
		Key:  func(g goal) goalKey { return goalKey{g.state, g.value.Key(), g.fact} },
		Plan: func(g goal) run.Plan[goal] { return t.plan(m, g) },
	}
	return b.Build(m, goal{state: q, value: v})
}

func (t *table) plan(m *budget.Meter, g goal) run.Plan[goal] {
	f := g.fact
	if f == nil && t.cyclic[g.state] != nil {
		f = t.cyclic[g.state].earliest(m, g.value)
	}
	if f == nil || f.parent == nil {
		rule, sources := t.Origin(m, g.state, g.value, t.values)
		if sources == nil {
			return run.Done[goal](run.Start(g.state, g.value))
		}
		needs := make([]goal, len(sources))
		for i, c := range sources {
			needs[i] = goal{state: c.State, value: c.Counters[0]}
		}
		return t.byRule(rule, needs...)
	}
	from, mv := t.source(f, g.value)
	main, side := goal{f.parent.state, from, f.parent}, goal{state: mv.side, value: mv.sideValue}
	switch {
	case f.cycle != nil:
		steps, sides := t.steps(f.cycle)
		return run.ByCycle(t.Sys, main, steps, sides, g.value.Sub(from).Div(f.cycle.effect))
	case mv.side == system.None:
		return t.byRule(mv.rule, main)
	case mv.sideFirst:
		return t.byRule(mv.rule, side, main)
	}
	return t.byRule(mv.rule, main, side)
}

func (s *state) earliest(m *budget.Meter, v num.Int) *fact {
	for _, f := range s.facts {
		if m.Step(1); f.values.Contains(v) {
			return f
		}
	}
	return nil
}

// byRule returns the plan that applies a rule, which may be a shortcut.
func (t *table) byRule(rule int, sources ...goal) run.Plan[goal] {
	path := t.Declared(rule)
	if len(path) == 1 {
		return run.ByRule(t.Sys, rule, sources...)
	}
	return run.Plan[goal]{Needs: sources, Make: func(nodes []*proof.Node) *proof.Node {
		if r := &t.Rules[rule]; r.Left == r.To { // so that its turns add up
			return run.Repeat(t.Sys, nodes[0], run.Steps(path), num.Of(1))
		}
		return run.Follow(t.Sys, nodes[0], run.Steps(path)...)
	}}
}

// steps returns a cycle for a witness, and the goals of its sides.
func (t *table) steps(c *cycle) (steps []proof.Step, sides []goal) {
	for _, mv := range c.moves {
		if steps = append(steps, run.Steps(t.Declared(mv.rule))...); mv.side != system.None {
			steps[len(steps)-1].SideFirst = mv.sideFirst
			sides = append(sides, goal{state: mv.side, value: mv.sideValue})
		}
	}
	return steps, sides
}
