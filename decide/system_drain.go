package decide

import (
	"context"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/evidence"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A drainedModel stands for a system with one counter that has resets or infinitely many starts.
type drainedModel struct {
	*systemModel
	drain *step.Drain
}

func newDrainedModel(s *systemModel) drainedModel {
	d := step.NewDrain(s.sys)
	return drainedModel{newSystemModel(d.Sys), d}
}

// drains reports whether the query is put to the drained system. That does not keep the paths, and their lengths
// must be found apart. A method for nets takes resets as they are.
func (s *systemModel) drains(query Query) bool {
	p, f := methods.Named(string(query.Method)), s.sys.Features()
	if query.Kind == Shortest && (p != nil || f.Any(system.Parameters)) {
		return false
	}
	return step.Drains(f) && (p == nil || p.OnStates != nil) && query.Kind != Blocked && query.Kind != Pareto
}

func (d drainedModel) pose(m *budget.Meter, query Query, q ask.Question, whole bool) problem {
	p := d.poseDirectly(m, query, q, whole)
	p.step, p.drained = ask.Step(d.drain.Step).Then(p.step), true
	if query.Kind == Shortest {
		p.step = overResets(d.drain.Of, query).Then(p.step)
	}
	return p
}

// askDrained answers the query of a claim about another system, within the result's limits.
func (r *Result) askDrained(ctx context.Context, c *proof.Certificate) (*evidence.Verdict, error) {
	return (&Result{solver: New(c.System), query: r.query}).implied(ctx, c.Query)
}
