package decide

import (
	"context"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// hasBounds reports whether the result is a value that a certificate can prove.
func (r *Result) hasBounds() bool {
	return r.Verdict == Computed && (r.query.Kind == Max || r.query.Kind == Values)
}

// A prover builds the certificate of a verdict.
type prover func(*Result, context.Context) (*proof.Certificate, error)

// valueBounds proves the answer of Max or Values.
func (r *Result) valueBounds(ctx context.Context, steps int64) (*proof.Bounds, error) {
	var b check.Bounds
	if r.query.Kind == Values {
		err := r.withinSteps(ctx, steps, func(m *budget.Meter) {
			whole := r.ofWhole(m)
			b.Invariant = (*check.Invariant)(copyInvariant(whole.buildInvariant(m)))
			b.Facts = sets.Facts(m, whole.workspace.graph, r.query.States[0], r.answer.Set)
		})
		return check.Seal(b), err
	}
	prove := prover((*Result).checked)
	if steps == unlimited {
		prove = (*Result).Certificate
	}
	err := r.maxBounds(ctx, prove, &b)
	return check.Seal(b), err
}

// maxBounds asks whether the maximum is covered and the next value is not, or whether the state is unbounded.
func (r *Result) maxBounds(ctx context.Context, prove prover, b *check.Bounds) error {
	greatest := r.answer.Max
	if greatest.IsInf() {
		return r.side(ctx, prove, b, Query{Kind: Bounded}, No)
	}
	if greatest.Sign() >= 0 {
		if err := r.side(ctx, prove, b, Query{Kind: Cover, Counters: []num.Int{greatest}}, Yes); err != nil {
			return err
		}
	}
	return r.side(ctx, prove, b, Query{Kind: Cover, Counters: []num.Int{greatest.Plus(1)}}, No)
}

// side adds to the bounds the evidence for a verdict that the maximum implies.
func (r *Result) side(ctx context.Context, prove prover, b *check.Bounds, q Query, implied Verdict) error {
	q.States, q.From, q.Memory, q.Jobs = r.query.States, r.query.From, r.query.Memory, r.query.Jobs
	part, err := r.solver.Decide(ctx, q)
	switch {
	case err != nil:
		return err
	case part.Verdict == Unknown:
		return part.Reason
	case part.Verdict != implied:
		return r.disagreement(part.Method)
	}
	c, err := prove(part, ctx)
	switch {
	case err != nil:
	case c.Witness != nil:
		b.Witness = (*check.Witness)(c.Witness)
	case c.Refutation != nil:
		b.Refutation = flow.Open(c.Refutation)
	default:
		b.Invariant = (*check.Invariant)(c.Invariant)
	}
	return err
}
