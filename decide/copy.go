package decide

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/proof"
)

// copyWitness returns a procedure's witness in the terms of the whole system, and in memory of its own.
func (w *workspace) copyWitness(m *budget.Meter, old *proof.Witness) *proof.Witness {
	fresh := run.Translate(m, old, w.part.State, w.part.Rule)
	fresh.System = w.started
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
