package decide

import (
	"context"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

func (r *Result) aboutNet() bool { return r.solver != nil && r.solver.net != nil }

// onNet reports whether a procedure for nets gave the verdict.
func (r *Result) onNet() bool { return r.aboutNet() || named(r.Method).onNet != nil }

// hasFirings is HasWitness for a net.
func (r *Result) hasFirings() bool {
	if r.query.Kind == Bounded {
		return r.Verdict == No
	}
	return r.Verdict == Yes || r.Verdict == Computed
}

// Firings is Witness for a query about a net. For Max, the run leads to the largest value or shows that there is none.
func (r *Result) Firings(ctx context.Context) (*proof.Firings, error) {
	return r.firings(ctx, shortened)
}

func (r *Result) firings(ctx context.Context, form runForm) (f *proof.Firings, err error) {
	if !r.aboutNet() || !r.hasFirings() {
		return nil, fmt.Errorf("%w: of a net, only max, a yes of reach or deadlock and a no of bounded have a run", ErrNoEvidence)
	}
	err = r.within(ctx, func(m *budget.Meter) {
		run := r.answer.Run
		if form == shortened {
			run = r.shortRun(m)
		}
		f = ownFirings(m, r.solver.net, r.workspace.scale.Net, run)
	})
	return f, err
}

// ownFirings returns a run of an expanded net as one of the user's: what the setup transitions give is there from the start.
func ownFirings(m *budget.Meter, n *net.Net, expanded *petri.Net, run []petri.Firing) *proof.Firings {
	f, start := &proof.Firings{Net: n}, slices.Clone(expanded.Initial)
	for _, step := range run {
		var kept []net.Firing
		for _, inner := range step.Turn() {
			m.Alloc(64)
			if t := &expanded.Transitions[inner.Transition]; !t.Setup {
				kept = append(kept, inner)
			} else {
				for _, a := range t.Effect {
					start[a.Index] = start[a.Index].Add(a.Factor.Mul(inner.Times).Mul(step.Times))
				}
			}
		}
		f.Steps = appendTurns(f.Steps, kept, step.Times)
	}
	for p, count := range start[:n.Places()] {
		if count.Sign() > 0 {
			f.Start = append(f.Start, net.Arc{Place: net.Place(p), Count: count})
		}
	}
	return f
}

// appendTurns adds so many turns of a block to a run, in the plainest form.
func appendTurns(steps, block []net.Firing, times num.Int) []net.Firing {
	if len(block) > 1 && !times.Is(1) {
		return append(steps, net.Firing{Block: block, Times: times})
	}
	for _, f := range block {
		f.Times = f.Times.Mul(times)
		if last := len(steps) - 1; last >= 0 && steps[last].Block == nil && steps[last].Transition == f.Transition && !steps[last].Times.IsInf() && !times.IsInf() {
			steps[last].Times = steps[last].Times.Add(f.Times)
		} else {
			steps = append(steps, f)
		}
	}
	return steps
}

func (r *Result) netCertificate(ctx context.Context, steps int64, form runForm) (c *proof.Certificate, err error) {
	if r.Verdict == Unknown {
		return nil, fmt.Errorf("%w: the verdict is unknown", ErrNoEvidence)
	}
	q := r.query
	c = &proof.Certificate{Net: r.solver.net, Holds: r.Verdict != No, Query: proof.Query{Kind: proof.Kind(q.Kind), Condition: q.Condition, Term: q.clone().Term}}
	if q.Kind == Shortest {
		c.Query.Kind = proof.Reach
	}
	if r.hasFirings() {
		c.Firings, err = r.firings(ctx, form)
	}
	if err == nil && (c.Firings == nil || q.Kind == Max && !r.answer.Max.IsInf()) {
		err = r.withinSteps(ctx, steps, func(m *budget.Meter) { c.Exclusion = r.buildExclusion(m) })
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// buildExclusion returns the proof of the procedure that answered. If that has none, those that have one race for it.
func (r *Result) buildExclusion(m *budget.Meter) *proof.Exclusion {
	build := r.answer.Exclusion
	if build == nil { // which happens only in questions of reachability
		q := petri.Question{Goal: r.question.Net.Goal, Effort: r.query.Effort}
		if r.query.Kind == Max {
			q.Goal = r.workspace.scale.Goal(m, petri.Reaches(petri.Arcs(r.query.Term.Factors()), r.answer.Max.Plus(1)))
		}
		build = r.again(m, ask.Question{Net: q}, forNets(petri.Reach)).answer.Exclusion
	}
	p := *build(m)
	p.Bound = r.answer.Max
	return petri.Seal(&p)
}

// again returns the no of whichever of the procedures with proofs gets there first.
func (r *Result) again(m *budget.Meter, q ask.Question, among []procedure) *Result {
	again := &Result{solver: r.solver, workspace: r.workspace, question: q, query: r.query}
	winner, ok := again.race(m, slices.DeleteFunc(among, func(p procedure) bool { return p.unproved }))
	if !ok {
		m.GiveUp("%w: no method that has proofs reaches the verdict (%w)", ErrNoEvidence, again.Reason)
	} else if again.answer.Holds {
		m.GiveUp("%w", r.disagreement(winner))
	}
	return again
}
