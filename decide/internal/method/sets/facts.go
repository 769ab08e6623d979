package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Facts shows the checker that the values, which must be all of the target's, are reachable.
// It computes the sets again, without shortcuts, and notes each progression as it is accepted.
func Facts(m *budget.Meter, g *graph.Graph, target system.State, values natset.Set) (facts []check.Fact) {
	if values.IsEmpty() {
		return nil
	}
	t, wanted := newTable(g), slices.Collect(values.Progressions())
	t.accepted = func(f *fact) {
		if m.Alloc(2 * factBytes); f.parent != nil {
			facts = append(facts, t.explain(f))
		}
	}
	for _, c := range t.Needed([]system.State{target}, nil) {
		for _, q := range t.Members(c) {
			if f := t.explainInflow(m, q); f.Values != nil {
				facts = append(facts, f)
			}
		}
		if c == t.Component(target) && len(wanted) == 1 {
			t.findIn(m, target, func(p prog.P) (prog.P, bool) { return p, p.Covers(wanted[0]) })
		} else {
			t.complete(m, c)
		}
	}
	return facts
}

func (t *table) explainInflow(m *budget.Meter, q system.State) check.Fact {
	f := check.Fact{State: q, Values: arith.Read(m, t.inflow(m, q))}
	for _, i := range t.Into(q) {
		if t.Enters(&t.Rules[i]) {
			f.Uses = append(f.Uses, check.Use{Rule: i})
		}
	}
	return f
}

func (t *table) explain(f *fact) check.Fact {
	explained := check.Fact{State: f.state, Values: []arith.P{arith.P(f.values)}}
	switch {
	case f.rotation != nil:
		explained.Starts, explained.Cycles = arith.P(f.operand), [][]proof.Step{t.bare(f.rotation.up), t.bare(f.rotation.down)}
	case f.cycle != nil:
		explained.Starts, explained.Cycles = arith.P(f.operand), [][]proof.Step{t.bare(f.cycle)}
	default:
		use := check.Use{Rule: int(f.rule), Sources: []arith.P{arith.P(f.parent.values)}}
		if r := &t.Rules[f.rule]; r.Branches() {
			use.Sources = append(use.Sources, arith.P(f.operand))
			if _, sideFirst := graph.Other(r, f.parent.state); sideFirst {
				slices.Reverse(use.Sources)
			}
		}
		explained.Uses = []check.Use{use}
	}
	return explained
}

// bare returns the steps of a cycle, with sides that have no runs.
func (t *table) bare(c *cycle) []proof.Step {
	var sides []*proof.Node
	for _, side := range c.appendSides(nil) {
		sides = append(sides, &proof.Node{Config: side.state.At(side.value)})
	}
	steps, _ := t.steps(c, sides)
	return steps
}
