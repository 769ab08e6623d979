package run

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Translate returns a copy of a witness, in memory of its own, with other numbers for its states and rules.
func Translate(m *budget.Meter, old *proof.Witness, state func(system.State) system.State, rule func(int) int) *proof.Witness {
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
				steps[i].Rule, steps[i].Side = rule(s.Rule), copies[s.Side]
			}
		}
		return steps
	}
	for _, n := range nodes {
		m.Step(len(n.Counters))
		c := &proof.Node{
			Config: state(n.State).At(slices.Clone(n.Counters)...),
			Left:   copies[n.Left], Right: copies[n.Right], Cycle: cycle(n.Cycle), Times: n.Times,
		}
		copies[n] = c
		if n.Left != nil && len(n.Cycle) == 0 {
			c.Rule = rule(n.Rule)
		}
	}
	for _, c := range cycles {
		inner[c].Steps = cycle(c.Steps)
	}
	fresh := &proof.Witness{System: old.System, Valuation: slices.Clone(old.Valuation), Frozen: slices.Clone(old.Frozen), Root: copies[old.Root], Loop: copies[old.Loop]}
	if old.Pump != nil {
		fresh.Pump = &proof.Pump{At: copies[old.Pump.At], Cycle: cycle(old.Pump.Cycle), Shift: slices.Clone(old.Pump.Shift)}
		for _, f := range old.Pump.Feeds {
			fresh.Pump.Feeds = append(fresh.Pump.Feeds, proof.Feed{Node: copies[f.Node], Rate: f.Rate})
		}
	}
	return fresh
}
