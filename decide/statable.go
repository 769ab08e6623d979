package decide

import (
	"context"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Statable is [Result.Certificate] for bva's own export to SMT-LIB. An invariant replaces
// a descent, which that cannot state. It replaces a refutation only if it is quickly
// built: a small one is easier for a solver, but its size may follow that of a constant.
func (r *Result) Statable(ctx context.Context, _ key.Key) (*proof.Certificate, error) {
	c, err := r.Certificate(ctx)
	if err != nil || c.Refutation == nil && c.Descent == nil || r.excludes() != nil {
		return c, err
	}
	steps := unlimited
	if c.Refutation != nil {
		steps = 100_000 + stepsPerRule*int64(len(view.Rules(r.solver.sys)))
	}
	var inv *proof.Invariant
	switch err := r.withinSteps(ctx, steps, func(m *budget.Meter) { inv = r.ofWhole(m).buildInvariant(m) }); {
	case err == nil:
		c.Refutation, c.Descent, c.Invariant = nil, nil, copyInvariant(inv)
	case c.Refutation == nil || ctx.Err() != nil:
		return nil, err
	}
	return c, nil
}
