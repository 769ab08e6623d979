package refuted

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/logic"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// An Exclusion is the proof that a net with one initial marking never meets a condition.
type Exclusion struct {
	*petri.Net
	*exclusion.Proof
	Condition Condition
	// Markable tells which places can ever have a token.
	Markable []bool
	// Empty has further places, which a backward proof takes to stay empty.
	Empty []int
	// Relaxed is set if the net has more runs than the one that was asked about.
	Relaxed bool
}

// The parts of an exclusion.
type (
	// A Condition is a row over the places, a remainder, or a conjunction or disjunction.
	Condition = petri.Goal
	// An Arc is a number for a place.
	Arc = petri.Arc
)

// Excluded checks a certificate that has an exclusion, and lays that open.
func Excluded(m *budget.Meter, c *proof.Certificate) (e Exclusion, err error) {
	if err := c.Check(m); err != nil {
		return e, err
	}
	e.Proof = exclusion.Open(c.Exclusion)
	asked := c.Excluded(m, key.Key{}, e.Bound)
	var own int // the transitions that are not for setup
	if c.Net != nil {
		own = c.Net.Transitions()
	} else {
		own = len(view.Rules(c.System))
	}
	subject, _ := asked.Subject(m, e.Proof) // Check has accepted it
	e.Net, e.Condition, e.Markable = &petri.Net{Initial: subject.Initial}, logic.Goal(subject.Goal), subject.Markable(m)
	e.Relaxed = subject.Plain() && !asked.Plain() || len(subject.Initial) > len(asked.Initial)
	for i, t := range subject.Transitions {
		laid := petri.Transition{Takes: t.Takes, Gives: t.Gives, Effect: t.Effect, Setup: i >= own && subject.Net == asked.Net}
		if t.Test != nil {
			laid.Test = new(logic.Goal(*t.Test))
		}
		for _, a := range t.Assign {
			laid.Assign = append(laid.Assign, petri.Assignment(a))
		}
		e.Transitions = append(e.Transitions, laid)
	}
	if e.Backward != nil && !subject.Plain() {
		for p, possible := range subject.Relaxed(m).Markable(m) {
			if e.Markable[p] && !possible {
				e.Empty = append(e.Empty, p)
			}
		}
	}
	return e, nil
}

// Conditions returns those of an inductive invariant.
func (e Exclusion) Conditions() (all []Condition) {
	for _, c := range e.Inductive.Conditions {
		all = append(all, petri.GoalOf(c))
	}
	return all
}

// Lemmas returns the places of the traps and of the siphons that the cases of the state equation use.
func (e Exclusion) Lemmas() (traps, siphons [][]int) {
	for todo := []*exclusion.Case{e.Cases}; len(todo) > 0; todo = append(todo[1:], todo[0].Children...) {
		switch c := todo[0]; c.Lemma {
		case exclusion.Trap:
			traps = append(traps, c.Places)
		case exclusion.Siphon:
			siphons = append(siphons, c.Places)
		default:
		}
	}
	return traps, siphons
}
