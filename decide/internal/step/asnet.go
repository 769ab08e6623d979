package step

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// AsNet takes a question about a system to the net of [petri.OfSystem].
// That net may reach more than the system does, and then the way back gives up on its runs.
func AsNet(sys *system.System) ask.Step {
	return func(m *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		asked := ask.Question{Kind: ask.Reach, Effort: q.Effort}
		switch {
		case q.Kind == ask.Bounded:
			asked.Kind, asked.Term = ask.Bounded, linear.Total(sys.Counters())
		case q.Targets != nil:
			asked.Goal = petri.AtTargets(m, sys, q.Targets)
		default:
			asked.Goal = petri.AtConfig(sys, q.States[0].At(q.Counters...), q.Kind == ask.Reach)
		}
		if !sys.Features().Any(system.Branching) {
			asked.Shortest = q.Shortest
		}
		return asked, func(m *budget.Meter, a ask.Answer) ask.Answer { return fromNet(m, sys, q, a) }
	}
}

// OverPlaces is AsNet for a question about a condition or a term over the variables of a system without parameters.
func OverPlaces(sys *system.System, condition *net.Condition, term *net.Term) ask.Step {
	place := func(v net.Place) net.Term { return petri.PlaceOf(sys, v) }
	return func(_ *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		asked, lift := q, num.Int{}
		asked.Begun, asked.Places = petri.Begun(sys), sys.Counters()+len(view.States(sys))
		if condition != nil {
			asked.Goal = petri.Goal{Parts: []petri.Goal{petri.Begun(sys), petri.GoalOf(condition.Renamed(key.Key{}, place))}}
		} else {
			if q.Tight && !sys.Features().Any(system.Branching) {
				lift = liftOf(sys, *term)
			}
			asked.Term = linear.Merge(petri.Arcs(term.Substitute(place).Factors()), linear.Times(petri.Begun(sys).Row.Terms, lift))
		}
		return asked, func(m *budget.Meter, a ask.Answer) ask.Answer {
			if q.All {
				return a
			}
			if q.Tight && sys.Features().Any(system.Branching) {
				m.GiveUp("with branching, the equations bound a term but do not tell whether it gets there")
			}
			back := fromNet(m, sys, asked, a)
			if back.Max = a.Max; q.Tight && a.Holds {
				end := nodeOf(m, sys, a.Run)
				back.Max, back.Witness = a.Max.Sub(lift).Add(term.Offset()), ask.Reached(sys, func(*budget.Meter) *proof.Node { return end }).Witness
			}
			return back
		}
	}
}

// liftOf returns a number that, added to the term in each state, makes it larger at a start than at any marking before one.
// If the term has a largest value, it is then taken after the run has begun.
func liftOf(sys *system.System, term net.Term) (lift num.Int) {
	var most num.Int
	note := func(set natset.Set) {
		for p := range set.Progressions() {
			if most = num.Max(most, p.Lo.Add(p.Step)); !p.Hi.IsInf() {
				most = num.Max(most, p.Hi)
			}
		}
	}
	for _, in := range view.Initial(sys) {
		for i := range sys.Counters() {
			note(in.Set(i))
		}
		for _, t := range sys.AvoidedSets(in.State) {
			for _, set := range t.Values {
				note(set)
			}
		}
	}
	for _, a := range term.Factors() {
		lift = lift.Add(a.Count.Abs().Mul(most.Lsh(1).Plus(1)))
	}
	return lift
}
