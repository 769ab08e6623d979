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
func (s *solver) derive(m *budget.Meter, q system.State, v num.Int) *proof.Node {
	b := run.Builder[goal, goalKey]{
		Key:  func(g goal) goalKey { return goalKey{g.state, g.value.Key(), g.fact} },
		Plan: func(g goal) run.Plan[goal] { return s.plan(m, g) },
	}
	return b.Build(m, goal{state: q, value: v})
}

func (s *solver) plan(m *budget.Meter, g goal) run.Plan[goal] {
	f := g.fact
	if f == nil && s.cyclic[g.state] != nil {
		f = s.cyclic[g.state].earliest(m, g.value)
	}
	if f == nil || f.parent == nil {
		rule, sources := s.Origin(m, g.state, g.value, s.values)
		if sources == nil {
			return run.Done[goal](run.Start(g.state, g.value))
		}
		needs := make([]goal, len(sources))
		for i, c := range sources {
			needs[i] = goal{state: c.State, value: c.Counters[0]}
		}
		return run.ByRule(s.Sys, rule, needs...)
	}
	from, mv := s.source(f, g.value)
	main, side := goal{f.parent.state, from, f.parent}, goal{state: mv.side, value: mv.sideValue}
	switch {
	case f.cycle != nil:
		steps, sides := f.cycle.steps()
		return run.ByCycle(s.Sys, main, steps, sides, g.value.Sub(from).Div(f.cycle.effect))
	case mv.side == system.None:
		return run.ByRule(s.Sys, mv.rule, main)
	case mv.sideFirst:
		return run.ByRule(s.Sys, mv.rule, side, main)
	}
	return run.ByRule(s.Sys, mv.rule, main, side)
}

func (s *state) earliest(m *budget.Meter, v num.Int) *fact {
	for _, f := range s.facts {
		if m.Step(1); f.values.Contains(v) {
			return f
		}
	}
	return nil
}

// steps returns the cycle for a witness, and the goals of its sides.
func (c *cycle) steps() (steps []proof.Step, sides []goal) {
	for _, mv := range c.moves {
		steps = append(steps, proof.Step{Rule: mv.rule, SideFirst: mv.sideFirst})
		if mv.side != system.None {
			sides = append(sides, goal{state: mv.side, value: mv.sideValue})
		}
	}
	return steps, sides
}
