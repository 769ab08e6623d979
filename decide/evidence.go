package decide

import (
	"context"
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// ErrNoEvidence is wrapped by the error for a verdict that has no evidence of the kind asked for.
var ErrNoEvidence = errors.New("no evidence")

// HasWitness reports whether a run stands behind the verdict: it is a Yes of
// Reach, Cover or Recur, or a No of Bounded.
func (r *Result) HasWitness() bool {
	return r.Verdict == Yes && r.Query.Kind != Bounded || r.Verdict == No && r.Query.Kind == Bounded
}

// Witness builds the compressed run behind the verdict, within ctx and the query's memory limit.
func (r *Result) Witness(ctx context.Context) (w *proof.Witness, err error) {
	if !r.HasWitness() {
		return nil, fmt.Errorf("%w: only a yes of reach, cover or recur and a no of bounded have a witness", ErrNoEvidence)
	}
	err = r.within(ctx, func(m *budget.Meter) { w = r.answer.Witness(m) })
	return w, err
}

// Invariant builds the sets behind a No of Reach or Cover, or a Yes of Bounded,
// within ctx and the query's memory limit. If the procedure that answered
// has none, the exact sets are computed, which may cost far more than the verdict did.
func (r *Result) Invariant(ctx context.Context) (*proof.Invariant, error) {
	return r.invariant(ctx, unlimited)
}

func (r *Result) invariant(ctx context.Context, steps int64) (*proof.Invariant, error) {
	build := r.answer.Invariant
	switch {
	case r.Verdict != Yes && r.Verdict != No || r.HasWitness() || r.Query.Kind == Recur:
		return nil, fmt.Errorf("%w: only a no of reach or cover and a yes of bounded have an invariant", ErrNoEvidence)
	case r.solver.sys.Features().Any(system.Parameters):
		return nil, fmt.Errorf("%w: a system with parameters has no invariant; fix them with bind", ErrNoEvidence)
	case build == nil:
		build = func(m *budget.Meter) *proof.Invariant {
			exact := r.workspace.worker(named(Sets)).Decide(m, r.question)
			if exact.Invariant == nil {
				r.disagree(m)
			}
			return exact.Invariant(m)
		}
	}
	var inv *proof.Invariant
	err := r.withinSteps(ctx, steps, func(m *budget.Meter) { inv = r.withinBounds(m, build(m)) })
	return inv, err
}

// withinBounds cuts an invariant down to the bounds, if there are any.
func (r *Result) withinBounds(m *budget.Meter, inv *proof.Invariant) *proof.Invariant {
	if r.bounds == nil {
		return inv
	}
	both := r.bounds(m)
	for q, set := range inv.Sets {
		both.Sets[q] = natset.Intersect(m, both.Sets[q], set)
	}
	return both
}

// disagree stops work that found the exact sets to contradict the verdict.
func (r *Result) disagree(m *budget.Meter) {
	m.GiveUp("%w: the procedures %s and %s disagree", ErrRejected, r.Method, Sets)
}

// unlimited is the number of steps that stands for no limit.
const unlimited int64 = 0

// withinSteps is within for work on an invariant, which is given up after so many steps.
func (r *Result) withinSteps(ctx context.Context, steps int64, work func(*budget.Meter)) error {
	return r.within(ctx, func(m *budget.Meter) {
		if steps == unlimited {
			work(m)
		} else if !m.Try(steps, func() { work(m) }) {
			m.GiveUp("%w: an invariant would cost far more than the verdict did", ErrNoEvidence)
		}
	})
}

func (r *Result) within(ctx context.Context, work func(*budget.Meter)) error {
	r.solver.mutex.Lock()
	defer r.solver.mutex.Unlock()
	return budget.Run(ctx, r.Query.Memory, work)
}
