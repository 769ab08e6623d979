package decide

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/proof"
)

// copyWitness returns a procedure's witness in the terms of the whole system, and in memory of its own.
func (w *workspace) copyWitness(m *budget.Meter, old *proof.Witness) *proof.Witness {
	nodes := old.Nodes()
	m.Alloc(192 * len(nodes))
	copies := make(map[*proof.Node]*proof.Node, len(nodes))
	cycles, inner := old.Cycles(), map[*proof.Cycle]*proof.Cycle{}
	for _, c := range cycles {
		inner[c] = &proof.Cycle{}
	}
	cycle := func(steps []proof.Step) []proof.Step {
		steps = slices.Clone(steps)
		m.Step(len(steps))
		for i, s := range steps {
			if s.Inner != nil {
				steps[i].Inner = &proof.Turns{Cycle: inner[s.Inner.Cycle], Times: s.Inner.Times}
			} else {
				steps[i].Rule, steps[i].Side = w.part.Rule(s.Rule), copies[s.Side]
			}
		}
		return steps
	}
	for _, n := range nodes {
		m.Step(len(n.Counters))
		c := &proof.Node{
			Config: w.part.State(n.State).At(slices.Clone(n.Counters)...),
			Left:   copies[n.Left], Right: copies[n.Right], Cycle: cycle(n.Cycle), Times: n.Times,
		}
		if copies[n] = c; n.Left != nil && len(n.Cycle) == 0 {
			c.Rule = w.part.Rule(n.Rule)
		}
	}
	for _, c := range cycles {
		inner[c].Steps = cycle(c.Steps)
	}
	fresh := &proof.Witness{System: w.started, Valuation: slices.Clone(old.Valuation), Root: copies[old.Root], Loop: copies[old.Loop]}
	if old.Pump != nil {
		fresh.Pump = &proof.Pump{At: copies[old.Pump.At], Cycle: cycle(old.Pump.Cycle)}
	}
	return fresh
}

// copyInvariant returns an invariant, which may be nil, in memory of its own.
func copyInvariant(old *proof.Invariant) *proof.Invariant {
	if old == nil {
		return nil
	}
	inv := &proof.Invariant{System: old.System, Sets: slices.Clone(old.Sets), Boxes: slices.Clone(old.Boxes)}
	for q, boxes := range inv.Boxes {
		inv.Boxes[q] = slices.Clone(boxes)
		for i, b := range boxes {
			inv.Boxes[q][i] = proof.Box{Lo: slices.Clone(b.Lo), Hi: slices.Clone(b.Hi)}
		}
	}
	return inv
}
