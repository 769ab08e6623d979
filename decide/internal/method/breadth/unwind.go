package breadth

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// sources returns the source with the larger run, and the other if the rule branches.
func (e *entry) sources() (main, side *entry) {
	if e.right != nil && e.left.size.Less(e.right.size) {
		return e.right, e.left
	}
	return e.left, e.right
}

// unwind returns the run to an entry. It cuts the run into paths at the entries that are sides, and folds each path.
func unwind(m *budget.Meter, sys *system.System, root *entry) *proof.Node {
	ends, seen := []*entry{root}, map[*entry]bool{}
	nodes := map[*entry]*proof.Node{root: nil}
	for i := 0; i < len(ends); i++ {
		for e := ends[i]; e != nil && !seen[e]; {
			m.Alloc(64)
			main, side := e.sources()
			if _, listed := nodes[side]; side != nil && !listed {
				nodes[side], ends = nil, append(ends, side)
			}
			seen[e], e = true, main
		}
	}
	slices.SortFunc(ends, func(a, b *entry) int { return a.serial - b.serial })
	for _, end := range ends {
		var steps []proof.Step
		e := end
		for e.left != nil && nodes[e] == nil {
			m.Alloc(64)
			main, side := e.sources()
			steps, e = append(steps, proof.Step{Rule: e.rule, Side: nodes[side], SideFirst: main != e.left}), main
		}
		from := nodes[e]
		if from == nil {
			from = run.Start(e.State, e.Counters...)
		}
		slices.Reverse(steps)
		nodes[end] = run.Fold(m, sys, from, steps)
	}
	return nodes[root]
}
