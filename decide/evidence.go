package decide

import (
	"cmp"
	"context"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/evidence"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// ErrNoEvidence is wrapped by the error for a verdict that has no evidence of the kind asked for.
var ErrNoEvidence = ask.ErrNoEvidence

// ErrRejected is wrapped by the error for evidence that is wrong, which is a bug in bva.
var ErrRejected = ask.ErrRejected

// verdict returns what the result's evidence is built from, within ctx.
func (r *Result) verdict(ctx context.Context) (*evidence.Verdict, error) {
	switch {
	case r == nil || r.solver == nil:
		return nil, fmt.Errorf("%w: the result answers no query", ErrNoEvidence)
	case r.outcome == nil || r.outcome.Winner == nil:
		return nil, fmt.Errorf("%w: the verdict is unknown", ErrNoEvidence)
	case r.question.All:
		return nil, fmt.Errorf("%w: a list of markings has no certificate", ErrNoEvidence)
	}
	v := &evidence.Verdict{
		Claim: r.claim(), Question: r.question, Outcome: r.outcome, Back: r.back, Answer: r.answer,
		Run: func(work func(*budget.Meter)) error { return r.within(ctx, work) },
		Ask: func(q proof.Query) (*evidence.Verdict, error) { return r.implied(ctx, q) },
	}
	v.Drained = r.problem.drained || r.Method == Restarts
	v.AskDrained = func(c *proof.Certificate) (*evidence.Verdict, error) { return r.askDrained(ctx, c) }
	if r.problem.own != nil {
		v.AskDrained = func(c *proof.Certificate) (*evidence.Verdict, error) { return r.askCase(ctx, c) }
	}
	if r.problem.partial {
		v.Whole = func(m *budget.Meter) *evidence.Verdict {
			whole := &Result{solver: r.solver, query: r.query, question: r.question}
			if err := cmp.Or(whole.solve(m, true), whole.Reason); err != nil {
				m.GiveUp("%w", err)
			}
			v, _ := whole.verdict(ctx) // it has a winner
			return v
		}
	}
	return v, nil
}

// claim returns the certificate without its proof.
func (r *Result) claim() proof.Certificate {
	c, q := r.solver.claim(), r.query.clone()
	if q.Kind == Shortest { // what is proved is that the run is one, not that it is shortest
		q.Kind = Reach
	}
	c.Holds = r.Verdict != No
	c.Query = proof.Query{
		Kind: proof.Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, From: q.From,
		Property: q.Property, Targets: q.Targets, Condition: q.Condition, Term: q.Term,
	}
	return c
}

// implied answers a query whose verdict the result implies, within the same limits.
func (r *Result) implied(ctx context.Context, q proof.Query) (*evidence.Verdict, error) {
	other, err := r.solver.Decide(ctx, Query{Kind: Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, Targets: q.Targets, From: q.From, Memory: r.query.Memory, Jobs: r.query.Jobs})
	if err != nil {
		return nil, err
	} else if other.Verdict == Unknown {
		return nil, other.Reason
	}
	return other.verdict(ctx)
}

// HasWitness reports whether a run stands behind the verdict: it is a Yes of
// Reach, Cover, Recur or SomeRun, or a No of Bounded, EveryRun, Home, Live or, unless a transition is dead, Sound.
func (r *Result) HasWitness() bool {
	v, err := r.verdict(context.Background())
	return err == nil && v.HasRun()
}

// Witness builds the compressed run behind the verdict, within ctx and the query's memory limit.
// It spends a little on making the run short.
func (r *Result) Witness(ctx context.Context) (*proof.Witness, error) {
	switch v, err := r.verdict(ctx); {
	case r.solver != nil && r.solver.Net() != nil:
		return nil, fmt.Errorf("%w: the run of a net is given by Firings", ErrNoEvidence)
	case err == nil && v.HasRun():
		c, err := v.Shown()
		return c.Witness, err
	}
	return nil, fmt.Errorf("%w: only a yes of reach, cover, recur or some_run and a no of bounded, every_run or home have a witness", ErrNoEvidence)
}

// Firings is Witness for a query about a net. For Max, the run leads to the largest value or shows that there is none.
func (r *Result) Firings(ctx context.Context) (*proof.Firings, error) {
	if v, err := r.verdict(ctx); err == nil && v.Answer.Firings != nil {
		c, err := v.Shown()
		return c.Firings, err
	}
	return nil, fmt.Errorf("%w: of a net, only max, a yes of reach or deadlock and a no of bounded, home, live or sound have a run, unless a dead transition is the reason", ErrNoEvidence)
}

// Invariant builds the sets behind a No of Reach or Cover, or a Yes of Bounded,
// within ctx and the query's memory limit. If the procedure that answered
// has none, the exact sets are computed, which may cost far more than the verdict did.
func (r *Result) Invariant(ctx context.Context) (inv *proof.Invariant, err error) {
	switch v, unknown := r.verdict(ctx); {
	case r.solver != nil && r.solver.Net() != nil:
		return nil, fmt.Errorf("%w: a verdict about a net has a certificate, but no sets by state", ErrNoEvidence)
	case unknown != nil || !r.question.Decides() || v.HasRun() || r.question.Kind == ask.Recur:
		return nil, fmt.Errorf("%w: only a no of reach or cover and a yes of bounded have an invariant", ErrNoEvidence)
	case r.query.hasTerms():
		return nil, fmt.Errorf("%w: a verdict about such a condition or term has a certificate, but no sets by state", ErrNoEvidence)
	case !v.Excludes():
		return nil, fmt.Errorf("%w: a system with parameters has no invariant; fix them with bind", ErrNoEvidence)
	default:
		err = v.Run(func(m *budget.Meter) { inv = v.Invariant(m) })
		return inv, err
	}
}

// Certificate joins the system, the query and the verdict to the result of
// Witness or Invariant, and costs what they do. It is not checked. If the
// procedure refuted the flow equations, that refutation stands in for the invariant.
// So it does with parameters, for infinite runs, and where the invariant is far more costly.
// For a No of Reach, a descent may stand in for either, and for a No of Reach or Cover a circuit.
// The answers of Max and Values get bounds from both sides.
func (r *Result) Certificate(ctx context.Context) (*proof.Certificate, error) {
	v, err := r.verdict(ctx)
	if err != nil {
		return nil, err
	}
	return v.Certificate()
}

// Statable is [Result.Certificate] for bva's own export to SMT-LIB, which cannot state every kind of proof.
func (r *Result) Statable(ctx context.Context, _ key.Key) (*proof.Certificate, error) {
	v, err := r.verdict(ctx)
	if err != nil {
		return nil, err
	}
	switch {
	case r.question.AboutFuture():
		return nil, fmt.Errorf("%w: SMT-LIB cannot state a proof of %s; save it as JSON", ErrNoEvidence, r.query.Kind)
	case r.answer.Cases != nil:
		return nil, fmt.Errorf("%w: SMT-LIB cannot state a proof by cases of the parameters; save it as JSON", ErrNoEvidence)
	}
	return v.Statable()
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
	v, err := r.verdict(ctx)
	if err != nil || k.last != nil && v.FollowsFrom(k.last) {
		return err
	}
	c, err := v.Checked()
	if err == nil && c.Invariant != nil {
		k.last = c
	}
	return err
}
