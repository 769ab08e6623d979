package evidence

import (
	"context"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/descent"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/flows"
	"github.com/bva-lang/bva/decide/internal/method/search"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Refutes reports whether the evidence of the procedure that answered is a refutation.
func (v *Verdict) Refutes() bool {
	return v.Answer.Refutation != nil && v.Answer.Invariant == nil && !v.has(ask.Parameters)
}

// refutation returns that of the procedure that answered, or nil if it has none. The verdict must be of the whole system.
func (v *Verdict) refutation(m *budget.Meter) *proof.Refutation {
	if !v.Refutes() {
		return nil
	}
	o := v.Outcome
	if o.Settled != nil { // a refutation must speak of all states
		o = o.Pose(o.Asked)
		if o.Race(m, race.Table{v.Outcome.Winner}) == nil || o.Answer.Open != nil || o.Answer.Refutation == nil {
			return nil
		}
	}
	if built := o.Answer.Refutation(m); built != nil {
		return flow.Seal(built)
	}
	return nil
}

// mayRefute reports whether a refutation could stand in for an invariant that is the verdict's own evidence.
func (v *Verdict) mayRefute() bool { return v.Excludes() && !v.Refutes() && v.takes(flowsMethod) }

// refuteAfresh asks the method flows for a refutation of the claim.
func refuteAfresh(m *budget.Meter, v *Verdict, c *proof.Certificate) {
	sys, err := c.Started()
	giveUpOn(m, err)
	c.Refutation = flow.Seal(v.refute(m, sys, v.Question))
}

// noLoops rules out infinite runs, in systems that the checker writes.
func noLoops(m *budget.Meter, v *Verdict, c *proof.Certificate) {
	q := c.Query
	claim, err := check.NewClaim(c.System, check.Query{Kind: check.Kind(q.Kind), States: q.States, From: q.From, Property: q.Property}, c.Holds)
	giveUpOn(m, err)
	recurrence, err := claim.Recurrence(m)
	giveUpOn(m, err)
	noLoop := func(q system.State, climbing bool) *flow.Refutation {
		loop, err := recurrence.NoLoop(m, q, climbing)
		giveUpOn(m, err)
		return v.refute(m, loop.System, ask.Question{Kind: ask.Cover, States: loop.States, Mod: num.Of(1)})
	}
	loops := make([]flow.Loop, len(recurrence.Targets))
	for i, q := range recurrence.Targets {
		loops[i] = flow.Loop{Returning: noLoop(q, false), Climbing: noLoop(q, true)}
	}
	c.Refutation = flow.Seal(&flow.Refutation{Loops: loops})
}

func (v *Verdict) refute(m *budget.Meter, sys *system.System, q ask.Question) (refutation *flow.Refutation) {
	if parts, _ := sys.Split(m, key.Key{}); parts != nil {
		sys = parts
	}
	v.afresh(m, flowsMethod, func(m *budget.Meter) bool {
		refutation = flows.Refute(m, graph.New(sys), q)
		if refutation == nil && v.mayUnroll() { // the claims about loops leave them out
			m.GiveUp("the verdict rests on remainders, which a refutation of loops does not know")
		}
		return refutation != nil
	})
	return refutation
}

// mayDescend reports whether the verdict is a no for one configuration, which the method search has given, or would give in the end.
func (v *Verdict) mayDescend() bool {
	if q := v.Claim.Query; !v.Excludes() || q.Kind != proof.Reach || v.Question.Shortest != nil || q.Counters == nil || !v.takes(searchMethod) {
		return false
	}
	return v.by(searchMethod) || v.Outcome.Graph.Acyclic(v.Outcome.Question.States[0])
}

// descend proves the claim by a search of the whole system.
func descend(m *budget.Meter, v *Verdict, c *proof.Certificate) {
	sys, err := c.Started()
	giveUpOn(m, err)
	var p descent.Proof
	v.afresh(m, searchMethod, func(m *budget.Meter) bool {
		p = search.Refute(m, graph.New(sys), c.Query.States[0], c.Query.Counters[0])
		return p != nil
	})
	c.Descent = descent.Seal(p)
}

// afresh runs a method after the verdict. The work reports whether it agrees. If it gives up, there is no evidence.
func (v *Verdict) afresh(m *budget.Meter, method string, agrees func(*budget.Meter) bool) {
	if !v.takes(method) {
		m.GiveUp("%w: the method %s, which has the proofs of such verdicts, does not take this system", ask.ErrNoEvidence, method)
	}
	var agreed bool
	err := race.Attempt(m, func(m *budget.Meter) { agreed = agrees(m) })
	if cause := context.Cause(m.Context()); err != nil && cause != nil {
		m.GiveUp("%w", cause)
	}
	giveUpOn(m, err)
	if !agreed {
		v.disagree(m, method)
	}
}

func giveUpOn(m *budget.Meter, err error) {
	if err != nil {
		m.GiveUp("%w: %w", ask.ErrNoEvidence, err)
	}
}
