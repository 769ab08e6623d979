package decide

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// refutes reports whether the evidence of the procedure that answered is a refutation.
func (r *Result) refutes() bool {
	return r.answer.Refutation != nil && r.answer.Invariant == nil && !r.solver.sys.Features().Any(system.Parameters)
}

// buildRefutation returns nil if the procedure has none for the query. The result must be of the whole system.
func (r *Result) buildRefutation(m *budget.Meter) *proof.Refutation {
	if !r.refutes() {
		return nil
	}
	if q, _, _ := r.solver.prepare(r.query); !slices.Equal(q.States, r.question.States) {
		// Another procedure settled some states, and a refutation must speak of all.
		again := &Result{solver: r.solver, query: r.query, question: q, workspace: r.workspace}
		if _, ok := again.race(m, []procedure{named(r.Method)}); !ok || again.answer.Open != nil || !again.refutes() {
			return nil
		}
		r = again
	}
	built := r.answer.Refutation(m)
	if built == nil {
		return nil
	}
	return flow.Seal(built)
}
