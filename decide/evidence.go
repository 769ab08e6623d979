package decide

import (
	"context"
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// ErrNoEvidence is wrapped by the error for a verdict that has no evidence of the kind asked for.
var ErrNoEvidence = errors.New("no evidence")

var errCostly = errors.New("would cost far more than the verdict did")

// HasWitness reports whether a run stands behind the verdict: it is a Yes of
// Reach, Cover, Recur or SomeRun, or a No of Bounded or EveryRun.
func (r *Result) HasWitness() bool {
	if r.aboutNet() {
		return r.hasFirings()
	}
	if r.query.Kind == Bounded || r.query.Kind == EveryRun {
		return r.answer.Witness != nil && r.Verdict == No
	}
	return r.answer.Witness != nil && r.Verdict == Yes
}

// Witness builds the compressed run behind the verdict, within ctx and the query's memory limit.
// It spends a little on making the run short.
func (r *Result) Witness(ctx context.Context) (*proof.Witness, error) {
	return r.witness(ctx, shortened)
}

// A runForm says whether a run is worth shortening: it is for a reader, and not for the checker.
type runForm bool

const (
	asFound   runForm = false
	shortened runForm = true
)

func (r *Result) witness(ctx context.Context, form runForm) (w *proof.Witness, err error) {
	if r.aboutNet() {
		return nil, fmt.Errorf("%w: the run of a net is given by Firings", ErrNoEvidence)
	}
	if !r.HasWitness() {
		return nil, fmt.Errorf("%w: only a yes of reach, cover, recur or some_run and a no of bounded or every_run have a witness", ErrNoEvidence)
	}
	err = r.within(ctx, func(m *budget.Meter) {
		if w = r.answer.Witness(m); form == shortened {
			w = r.shorten(m, w)
		}
		w = r.workspace.copyWitness(m, w)
	})
	return w, err
}

// Invariant builds the sets behind a No of Reach or Cover, or a Yes of Bounded,
// within ctx and the query's memory limit. If the procedure that answered
// has none, the exact sets are computed, which may cost far more than the verdict did.
func (r *Result) Invariant(ctx context.Context) (*proof.Invariant, error) {
	if err := r.excludes(); err != nil {
		return nil, err
	}
	var inv *proof.Invariant
	err := r.within(ctx, func(m *budget.Meter) { inv = r.ofWhole(m).buildInvariant(m) })
	return copyInvariant(inv), err
}

// excludes returns nil if an invariant or a refutation can prove the verdict.
func (r *Result) excludes() error {
	switch {
	case r.aboutNet():
		return fmt.Errorf("%w: a verdict about a net has a certificate, but no sets by state", ErrNoEvidence)
	case r.solver == nil || r.Verdict != Yes && r.Verdict != No || r.HasWitness() || r.query.Kind == Recur || r.query.Kind.temporal():
		return fmt.Errorf("%w: only a no of reach or cover and a yes of bounded have an invariant", ErrNoEvidence)
	case r.solver.sys.Features().Any(system.Parameters):
		return fmt.Errorf("%w: a system with parameters has no invariant; fix them with bind", ErrNoEvidence)
	}
	return nil
}

// ofWhole returns the same verdict as reached on the whole system, since an invariant speaks of every state.
func (r *Result) ofWhole(m *budget.Meter) *Result {
	if r.workspace.part == nil {
		return r
	}
	q, chosen, _ := r.solver.prepare(r.query)
	whole := &Result{solver: r.solver, query: r.query, question: q}
	if whole.decide(m, r.solver.startedAt(*r.query.From, nil), chosen); whole.Verdict == Unknown {
		m.GiveUp("%w", whole.Reason)
	}
	return whole
}

func (r *Result) buildInvariant(m *budget.Meter) *proof.Invariant {
	build := r.answer.Invariant
	if build == nil && r.onNet() && r.question.Kind == ask.Reach {
		var a ask.Answer
		if attempt(m, func(m *budget.Meter) { a = r.workspace.worker(m, r.exact()).Decide(m, r.question) }) != nil {
			m.Step(1) // so that the end of time is reported as such
			m.GiveUp("%w: no union of boxes was found that shows this verdict; save it to get its certificate", ErrNoEvidence)
		}
		build = a.Invariant
	}
	if build == nil {
		if build = r.workspace.worker(m, r.exact()).Decide(m, r.question).Invariant; build == nil {
			r.disagree(m)
		}
	}
	return r.withinBounds(m, build(m))
}

// exact returns the procedure whose invariant stands in where another has none.
func (r *Result) exact() procedure {
	if r.solver.sys.Counters() > 1 {
		return named(KarpMiller)
	}
	return named(Sets)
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

// disagreement is the error for another method that contradicts the verdict.
func (r *Result) disagreement(other Method) error {
	return fmt.Errorf("%w: the procedures %s and %s disagree", ErrRejected, r.Method, other)
}

// disagree stops work that found the exact sets to contradict the verdict.
func (r *Result) disagree(m *budget.Meter) {
	m.GiveUp("%w", r.disagreement(r.exact().name))
}

// unlimited is the number of steps that stands for no limit.
const unlimited int64 = 0

// withinSteps is within for work on an invariant or a refutation, which is given up after so many steps.
func (r *Result) withinSteps(ctx context.Context, steps int64, work func(*budget.Meter)) error {
	return r.within(ctx, func(m *budget.Meter) {
		if steps == unlimited {
			work(m)
		} else if !m.Try(steps, func() { work(m) }) {
			evidence := "an invariant"
			switch {
			case r.refutes() || r.aboutNet() || r.afresh():
				evidence = "a refutation"
			case r.hasBounds():
				evidence = "bounds from both sides"
			case r.query.Kind.temporal():
				evidence = "evaluating the property on the run"
			}
			m.GiveUp("%w: %s %w", ErrNoEvidence, evidence, errCostly)
		}
	})
}

func (r *Result) within(ctx context.Context, work func(*budget.Meter)) error {
	return r.solver.inTurn(ctx, func() error {
		return budget.Run(ctx, r.query.Memory, func(m *budget.Meter) {
			m.SetJobs(r.query.Jobs)
			work(m)
		})
	})
}

// attempt returns why the work gave up, if it did. Unlike giving up under m itself, that does not end the rest of the work.
func attempt(m *budget.Meter, work func(*budget.Meter)) error {
	racers := []budget.Racer{{Work: work}}
	m.Race(racers)
	return racers[0].Err
}
