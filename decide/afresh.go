package decide

import (
	"context"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/flows"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// afresh reports whether the evidence is a refutation that the method flows is asked for after the verdict.
func (r *Result) afresh() bool {
	if r.aboutNet() {
		return false
	}
	unfit := r.query.Kind == Recur || r.query.Kind.temporal() || r.solver.sys.Features().Any(system.Parameters)
	return r.Verdict != Computed && !r.HasWitness() && (r.standIn == Flows || unfit)
}

// mayRefute reports whether a refutation could stand in for an invariant that is the verdict's own evidence.
func (r *Result) mayRefute() bool {
	return r.excludes() == nil && !r.refutes() && !r.solver.sys.Features().Any(system.SeveralCounters)
}

// refuteAfresh proves the claim of a certificate. Infinite runs are ruled out in systems that the checker writes.
func (r *Result) refuteAfresh(m *budget.Meter, c *proof.Certificate) *proof.Refutation {
	q := c.Query
	claim, err := check.NewClaim(c.System, check.Query{Kind: check.Kind(q.Kind), States: q.States, From: q.From, Property: q.Property, Targets: q.Targets}, c.Holds)
	giveUpOn(m, err)
	if r.query.Kind != Recur && !r.query.Kind.temporal() {
		question, _, _ := r.solver.prepare(r.query)
		return flow.Seal(r.refute(m, claim.System, question))
	}
	recurrence, err := claim.Recurrence(m)
	giveUpOn(m, err)
	noLoop := func(q system.State, climbing bool) *flow.Refutation {
		loop, err := recurrence.NoLoop(m, q, climbing)
		giveUpOn(m, err)
		return r.refute(m, loop.System, ask.Question{Kind: ask.Cover, States: loop.States, Mod: num.Of(1)})
	}
	loops := make([]flow.Loop, len(recurrence.Targets))
	for i, q := range recurrence.Targets {
		loops[i] = flow.Loop{Returning: noLoop(q, false), Climbing: noLoop(q, true)}
	}
	return flow.Seal(&flow.Refutation{Loops: loops})
}

func giveUpOn(m *budget.Meter, err error) {
	if err != nil {
		m.GiveUp("%w: %w", ErrNoEvidence, err)
	}
}

// forEvidence runs a method after the verdict. If that gives up, there is no evidence.
func forEvidence(m *budget.Meter, work func(*budget.Meter)) {
	if err := attempt(m, work); err != nil {
		if cause := context.Cause(m.Context()); cause != nil {
			m.GiveUp("%w", cause)
		}
		giveUpOn(m, err)
	}
}

func (r *Result) refute(m *budget.Meter, sys *system.System, q ask.Question) (refutation *flow.Refutation) {
	forEvidence(m, func(m *budget.Meter) { refutation = flows.Refute(m, graph.New(sys), q) })
	if refutation == nil {
		m.GiveUp("%w", r.disagreement(Flows))
	}
	return refutation
}
