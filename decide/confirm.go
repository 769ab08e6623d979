package decide

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/proof"
)

// confirm builds the run for a valuation, from the exact sets of the system with its parameters bound.
func (r *Result) confirm(m *budget.Meter) *proof.Witness {
	sys := r.workspace.graph.Sys
	bound, err := sys.Valuate(r.answer.Valuation)
	if err != nil {
		m.GiveUp("%v", err)
	}
	a := sets.New(graph.New(bound)).Decide(m, *r.answer.Confirm)
	if !a.Holds {
		r.disagree(m)
	}
	w := a.Witness(m)
	w.System, w.Valuation = sys, r.answer.Valuation
	return w
}
