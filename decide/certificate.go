package decide

import (
	"context"
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view"
)

// ErrRejected is wrapped by the error for evidence that is wrong, which is a bug in bva.
var ErrRejected = errors.New("the certificate is rejected")

var errNoQuery = fmt.Errorf("%w: the result answers no query", ErrNoEvidence)

// Certificate joins the system, the query and the verdict to the result of
// Witness or Invariant, and costs what they do. It is not checked. If the
// procedure refuted the flow equations, that refutation stands in for the invariant.
// So it does with parameters, for infinite runs, and where the invariant is far more costly.
// For a No of Reach, a descent may stand in for either.
// The answers of Max and Values get bounds from both sides.
func (r *Result) Certificate(ctx context.Context) (*proof.Certificate, error) {
	c, err := r.cheapest(ctx)
	if err == nil {
		c.Invariant = copyInvariant(c.Invariant)
	}
	return c, err
}

// cheapest builds an invariant without a limit only if neither that nor other evidence comes soon.
func (r *Result) cheapest(ctx context.Context) (*proof.Certificate, error) {
	if others := r.standIns(); others != nil {
		if c, err := r.certificate(ctx, r.allowance(), shortened); !errors.Is(err, errCostly) {
			return c, err
		}
		for _, other := range others {
			if c, err := other.certificate(ctx, other.allowance(), shortened); !errors.Is(err, ErrNoEvidence) {
				return c, err
			}
		}
	}
	return r.certificate(ctx, unlimited, shortened)
}

// A Certifier checks verdicts. It remembers the last invariant that it accepted,
// since one often serves many queries and costs a pass over the whole system.
// The zero value is ready. It is not safe for concurrent use.
type Certifier struct{ last *proof.Certificate }

// Certify builds a certificate and checks it. It returns nil if the verdict is
// certified, an error that wraps [ErrRejected] if its evidence is wrong, and
// otherwise why there is none to be had.
//
// An invariant can be exponentially harder than its verdict, so building one and
// checking it each get a number of steps that depends only on what the verdict took.
// So does evaluating a property on a lasso.
func (k *Certifier) Certify(ctx context.Context, r *Result) error {
	if r == nil || r.solver == nil {
		return errNoQuery
	}
	if k.recalls(ctx, r) {
		return nil
	}
	c, err := r.checked(ctx)
	if err == nil && c.Invariant != nil {
		k.last = c
	}
	return err
}

// checked returns a certificate that the checker has accepted.
func (r *Result) checked(ctx context.Context) (*proof.Certificate, error) {
	c, err := r.checkedWithin(ctx)
	if !errors.Is(err, errCostly) {
		return c, err
	}
	for _, other := range r.standIns() {
		if c, failure := other.checkedWithin(ctx); !errors.Is(failure, ErrNoEvidence) {
			return c, failure
		}
	}
	return c, err
}

func (r *Result) checkedWithin(ctx context.Context) (*proof.Certificate, error) {
	steps := unlimited
	if !r.HasWitness() || r.query.Kind == Max || r.query.Kind.temporal() {
		steps = r.allowance()
	}
	c, err := r.certificate(ctx, steps, asFound)
	if err != nil {
		return nil, err
	}
	var fault error
	if err := r.withinSteps(ctx, steps, func(m *budget.Meter) { fault = c.Check(m) }); err != nil {
		return nil, err
	}
	if fault != nil {
		return nil, fmt.Errorf("%w: %w", ErrRejected, fault)
	}
	return c, nil
}

func (k *Certifier) recalls(ctx context.Context, r *Result) (proved bool) {
	if k.last == nil || r.aboutNet() || r.Verdict != Yes && r.Verdict != No {
		return false
	}
	err := r.withinSteps(ctx, r.allowance(), func(m *budget.Meter) { proved = k.last.AlsoProves(m, r.claim()) })
	return err == nil && proved
}

// stepsPerRule is what evidence may cost for each rule of the system, beyond a fixed amount.
const stepsPerRule = 500

// allowance is some tenths of a second, and more for a large system or a costly verdict.
// A refutation gets far more, since it repeats the verdict's search and records each case.
// So does a lasso, on which each part of the property is evaluated at each step.
func (r *Result) allowance() int64 {
	var base, perStep int64 = 4_000_000, 2
	if r.onNet() || r.standIn == Search || r.refutes() || r.afresh() || r.hasBounds() || r.query.Kind.temporal() {
		base, perStep = 100_000_000, 50
	} else if r.Method == Search && r.mayDescend() {
		base = 100_000 // since a descent is sure to be cheap
	}
	if r.standIn == Flows { // a second try, which fails on what is hard for all methods
		base, perStep = 10_000_000, 2
	}
	steps := base
	if !r.aboutNet() {
		steps += stepsPerRule * int64(len(view.Rules(r.solver.sys)))
	}
	for _, c := range r.costs {
		if c.method == r.Method {
			steps += perStep * c.steps
		}
	}
	return steps
}

// claim returns the certificate without its proof.
func (r *Result) claim() *proof.Certificate {
	q := r.query.clone()
	if q.Kind == Shortest { // what is proved is that the run is one, not that it is shortest
		q.Kind = Reach
	}
	return &proof.Certificate{
		System: r.solver.sys, Holds: r.Verdict == Yes,
		Query: proof.Query{Kind: proof.Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, From: q.From, Property: q.Property, Targets: q.Targets},
	}
}

func (r *Result) certificate(ctx context.Context, steps int64, form runForm) (c *proof.Certificate, err error) {
	if r.solver == nil {
		return nil, errNoQuery
	}
	if r.aboutNet() {
		return r.netCertificate(ctx, steps, form)
	}
	switch c = r.claim(); {
	case r.Verdict == Unknown:
		err = fmt.Errorf("%w: the verdict is unknown", ErrNoEvidence)
	case r.hasBounds():
		c.Holds, c.Query.Max, c.Query.Set = true, r.answer.Max, r.answer.Set
		c.Bounds, err = r.valueBounds(ctx, steps)
	case r.Verdict == Computed:
		err = fmt.Errorf("%w: %s gives a value that has no certificate", ErrNoEvidence, r.query.Kind)
	case r.HasWitness():
		c.Witness, err = r.witness(ctx, form)
	case r.standIn == Search:
		err = r.withinSteps(ctx, steps, func(m *budget.Meter) { c.Descent = r.descend(m, c) })
	case r.afresh():
		err = r.withinSteps(ctx, steps, func(m *budget.Meter) { c.Refutation = r.refuteAfresh(m, c) })
	default:
		err = r.exclude(ctx, steps, c)
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// exclude gives the certificate a refutation, or else an invariant.
func (r *Result) exclude(ctx context.Context, steps int64, c *proof.Certificate) error {
	if err := r.excludes(); err != nil {
		return err
	}
	return r.withinSteps(ctx, steps, func(m *budget.Meter) {
		whole := r.ofWhole(m)
		if whole.onNet() {
			whole.excludeCounters(m, c)
		} else if c.Refutation = whole.buildRefutation(m); c.Refutation == nil {
			c.Invariant = whole.buildInvariant(m)
		}
	})
}
