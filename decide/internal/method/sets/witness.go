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
	from, mv := t.source(m, f, g.value)
	main, side := goal{f.parent.state, from, f.parent}, goal{state: mv.side, value: mv.sideValue}
	switch {
	case f.rotation != nil:
		return t.byRotation(m, main, f.rotation, g.value)
	case f.cycle != nil:
		return t.byTurns(main, f.cycle, g.value.Sub(from).Div(f.cycle.effect))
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

// byCycles returns the plan that continues the run to base with the steps of some cycles.
func (t *table) byCycles(base goal, cycles []*cycle, extend func(*proof.Node, [][]proof.Step) *proof.Node) run.Plan[goal] {
	var sides []goal
	for _, c := range cycles {
		sides = c.appendSides(sides)
	}
	return run.Plan[goal]{Needs: append(sides, base), Make: func(nodes []*proof.Node) *proof.Node {
		steps := make([][]proof.Step, len(cycles))
		for i, c := range cycles {
			steps[i], nodes = t.steps(c, nodes)
		}
		return extend(nodes[0], steps)
	}}
}

// byTurns returns the plan that repeats a cycle.
func (t *table) byTurns(base goal, c *cycle, times num.Int) run.Plan[goal] {
	if times.Is(0) {
		return run.ByCycle(t.Sys, base, nil, nil, times)
	}
	return t.byCycles(base, []*cycle{c}, func(n *proof.Node, steps [][]proof.Step) *proof.Node {
		return run.Repeat(t.Sys, n, steps[0], times)
	})
}

// byRotation returns the plan that leads from base to another value of a rotation.
func (t *table) byRotation(m *budget.Meter, base goal, r *rotation, v num.Int) run.Plan[goal] {
	c := r.course(m, base.value, v)
	if c.ups.Is(0) && c.downs.Is(0) {
		return t.byTurns(base, c.approach, c.turns)
	}
	return t.byCycles(base, []*cycle{c.approach, r.up, r.down}, func(n *proof.Node, steps [][]proof.Step) *proof.Node {
		n = run.Repeat(t.Sys, n, steps[0], c.turns)
		return run.Weave(m, t.Sys, n, c.level, []run.Turns{{Cycle: steps[1], Times: c.ups}, {Cycle: steps[2], Times: c.downs}})
	})
}

// appendSides appends the goals of the cycle's sides, in order.
func (c *cycle) appendSides(sides []goal) []goal {
	for _, mv := range c.moves {
		if mv.inner != nil {
			sides = mv.inner.cycle.appendSides(sides)
		} else if mv.side != system.None {
			sides = append(sides, goal{state: mv.side, value: mv.sideValue})
		}
	}
	return sides
}

// steps returns a cycle for a witness. Its sides are the first of the nodes, and the rest are returned.
func (t *table) steps(c *cycle, nodes []*proof.Node) (steps []proof.Step, rest []*proof.Node) {
	for _, mv := range c.moves {
		if mv.inner != nil {
			inner := &proof.Turns{Cycle: &proof.Cycle{}, Times: mv.inner.times}
			inner.Cycle.Steps, nodes = t.steps(mv.inner.cycle, nodes)
			steps = append(steps, proof.Step{Inner: inner})
			continue
		}
		steps = append(steps, run.Steps(t.Declared(mv.rule))...)
		if mv.side != system.None {
			last := &steps[len(steps)-1]
			last.Side, last.SideFirst, nodes = nodes[0], mv.sideFirst, nodes[1:]
		}
	}
	return steps, nodes
}
