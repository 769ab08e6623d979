package run

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Unbounded returns a witness with a pump for an unbounded state, given a way
// to build runs that reach it with at least any value. A compressed run that
// climbs high enough must repeat a cycle that nothing stops.
func Unbounded(m *budget.Meter, sys *system.System, cover func(atLeast num.Int) *proof.Node) *proof.Witness {
	for height := num.Of(2); ; height = height.Mul(height) {
		m.Alloc(8 * height.Words())
		if w := Pumped(m, sys, cover(height)); w != nil {
			return w
		}
	}
}

// Pumped returns the run with a pump, or nil if it repeats no cycle that can be one.
func Pumped(m *budget.Meter, sys *system.System, root *proof.Node) *proof.Witness {
	w := &proof.Witness{System: sys, Root: root}
	if w.Pump = highestPump(sys, w); w.Pump == nil || w.Check(m) != nil {
		return nil
	}
	return w
}

// highestPump returns an increasing cycle of the run from which no test with an upper bound leads to the root.
func highestPump(sys *system.System, w *proof.Witness) (pump *proof.Pump) {
	cappedCycles := map[*proof.Cycle]bool{}
	capped := func(step proof.Step) bool {
		if step.Inner != nil {
			return cappedCycles[step.Inner.Cycle]
		}
		return !view.Rules(sys)[step.Rule].Guard().Hi.IsInf()
	}
	for _, c := range w.Cycles() {
		cappedCycles[c] = slices.ContainsFunc(c.Steps, capped)
	}
	open := map[*proof.Node]bool{w.Root: true}
	for _, n := range slices.Backward(w.Nodes()) {
		switch {
		case !open[n] || n.Left == nil:
		case len(n.Cycle) == 0:
			if !capped(proof.Step{Rule: n.Rule}) {
				open[n.Left], open[n.Right] = true, true
			}
		case !slices.ContainsFunc(n.Cycle, capped):
			open[n.Left] = true
			if gains(Effect(sys, n.Cycle...)) && (pump == nil || pump.At.Counters[0].Less(n.Counters[0])) {
				pump = &proof.Pump{At: n, Cycle: n.Cycle}
			}
		}
	}
	return pump
}

func gains(effect []num.Int) bool {
	return slices.MinFunc(effect, num.Int.Cmp).Sign() >= 0 && slices.MaxFunc(effect, num.Int.Cmp).Sign() > 0
}

// Escape continues a run from a node at which a cycle that gains can turn for
// ever, to a wanted state with at least the given value. The system must have
// no branching, no test with an upper bound, and a path to such a state.
func Escape(g *graph.Graph, n *proof.Node, cycle []int, wanted func(system.State) bool, atLeast num.Int) *proof.Node {
	path, _ := g.Path(n.State, wanted)
	least, effect := g.Clearance(path)
	_, gain := g.Clearance(cycle)
	short := num.Max(least, atLeast.Sub(effect)).Sub(n.Counters[0])
	return Follow(g.Sys, Repeat(g.Sys, n, Steps(cycle), num.Max(short.CeilDiv(gain), num.Int{})), Steps(path)...)
}
