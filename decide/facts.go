package decide

import (
	"context"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/evidence"
	"github.com/bva-lang/bva/decide/internal/machine/logic"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Condition is [Result.Invariant] as a condition, on the places of a net or the variables of a system. All that is reachable
// meets it. For a No of Reach, Cover or Deadlock the target does not, and for a Yes of Bounded it gives the bound.
func (r *Result) Condition(ctx context.Context) (c *net.Condition, err error) {
	if v, unknown := r.verdict(ctx); unknown != nil || !r.question.Decides() || v.HasRun() || r.question.Kind > ask.Bounded {
		return nil, fmt.Errorf("%w: only a no of reach or cover and a yes of bounded have an invariant", ErrNoEvidence)
	}
	sys := r.solver.System()
	if sys == nil {
		err = r.within(ctx, func(m *budget.Meter) { c = r.netFacts(m) })
		return c, err
	}
	f := sys.Features()
	if sys.Counters() == 1 && !f.Any(system.Transfers) {
		if inv, err := r.Invariant(ctx); err == nil {
			return byState(sys, func(q system.State) *net.Condition { return net.In(net.Tokens(0), inv.Sets[q]) }), nil
		}
	}
	if f.Any(system.Parameters) || f.Any(system.Branching) && f.Any(system.Machine&^system.SetStarts|system.Comparisons|system.Disequalities) {
		return nil, fmt.Errorf("%w: bva finds no condition for a %s", ErrNoEvidence, sys.Class())
	}
	err = r.within(ctx, func(m *budget.Meter) { c = r.systemFacts(m, started(sys, r.query.From)) })
	return c, err
}

func (r *Result) netFacts(m *budget.Meter) *net.Condition {
	model := r.solver.model.(*netModel)
	q, _ := model.toRows(r.query)(m, r.question)
	n := petri.Expand(m, model.net)
	c := evidence.Within(evidence.Holding(m, methods, n, q), model.net.Places(), func(p net.Place) (num.Int, bool) {
		i := slices.Index(n.Control, int(p)) // the run has begun once the second is marked
		return num.Of(i), i >= 0
	})
	if q.Kind != ask.Bounded && len(n.Initial) > model.net.Places() {
		needMiss(m, len(n.Initial), c, q.Goal)
	}
	return c
}

func (r *Result) systemFacts(m *budget.Meter, sys *system.System) *net.Condition {
	toNet := step.AsNet(sys)
	if r.query.hasTerms() {
		toNet = step.OverPlaces(sys, r.query.Condition, r.query.Term)
	}
	q, _ := toNet(m, r.question)
	n, k, states := petri.OfSystem(m, sys), sys.Counters(), len(view.States(sys))
	whole := evidence.Holding(m, methods, n, q)
	c := byState(sys, func(at system.State) *net.Condition {
		m.Step(16 * states)
		return evidence.Within(whole, k, func(p net.Place) (count num.Int, known bool) {
			if int(p) == k+int(at) {
				count = num.Of(1)
			}
			return count, int(p) <= k+states || slices.Contains(n.Control, int(p))
		})
	})
	if q.Kind != ask.Bounded && len(n.Initial) > k+states+1 {
		needMiss(m, len(n.Initial), c.Substitute(func(v net.Place) net.Term { return petri.PlaceOf(sys, v) }), petri.Goal{Parts: []petri.Goal{petri.Begun(sys), q.Goal}})
	}
	return c
}

// needMiss gives up if a condition meets the goal, as it may once the places that choose a start are left out.
func needMiss(m *budget.Meter, places int, c *net.Condition, goal petri.Goal) {
	if logic.Solvable(m, places, petri.Goal{Parts: []petri.Goal{petri.GoalOf(c), goal}}) {
		m.GiveUp("%w: the proof depends on how the start was chosen; save the verdict to get its certificate", ErrNoEvidence)
	}
}

// byState returns the condition that the run is in some state, and meets the condition of that state.
func byState(sys *system.System, own func(system.State) *net.Condition) *net.Condition {
	var cases []*net.Condition
	for i := range view.States(sys) {
		q := system.State(i)
		cases = append(cases, net.And(net.Compare(net.Tokens(q.Variable()), net.AtLeast, net.Constant(num.Of(1))), own(q)))
	}
	return net.Or(cases...).Substitute(net.Tokens)
}
