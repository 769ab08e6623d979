package refuted

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view"
)

// An Exclusion is the proof that a net with one initial marking never meets a condition.
type Exclusion struct {
	*petri.Net
	*exclusion.Proof
	Condition Condition
	// Markable tells which places can ever have a token.
	Markable []bool
}

// The parts of an exclusion.
type (
	// A Condition is a row over the places, or a conjunction or disjunction.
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
	var asked nets.Problem
	var own int // the transitions that are not for setup
	if q := c.Query; c.Net != nil {
		asked, own = nets.Claim{Net: c.Net, Kind: string(q.Kind), Condition: q.Condition, Term: q.Term}.Problem(m, e.Bound), c.Net.Transitions()
	} else {
		asked, own = nets.OfSystem(m, claimOf(c), e.Bound), len(view.Rules(c.System))
	}
	subject, _ := asked.Subject(m, e.Proof) // Check has accepted it
	e.Net, e.Condition, e.Markable = &petri.Net{Initial: subject.Initial}, condition(subject.Goal), subject.Markable(m)
	for i, t := range subject.Transitions {
		e.Transitions = append(e.Transitions, petri.Transition{Takes: t.Takes, Gives: t.Gives, Effect: t.Effect, Setup: i >= own && subject.Net == asked.Net})
	}
	return e, nil
}

func condition(g nets.Goal) Condition {
	c := Condition{Row: g.Row, Any: g.Any}
	for _, part := range g.Parts {
		c.Parts = append(c.Parts, condition(part))
	}
	return c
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
