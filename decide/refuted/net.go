package refuted

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/proof"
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
	if e.Proof = exclusion.Open(c.Exclusion); c.Net != nil {
		e.Net, e.Condition = petri.Expand(m, c.Net), nets.Claim{Net: c.Net, Kind: string(c.Query.Kind), Condition: c.Query.Condition, Term: c.Query.Term}.Goal(e.Bound)
	} else {
		claim := claimOf(c)
		e.Net, e.Condition = petri.OfSystem(m, claim.System), nets.SystemGoal(m, claim, e.Bound)
	}
	e.Net, e.Condition, _ = nets.Subject(m, e.Net, e.Condition, e.Proof) // Check has accepted it
	e.Markable = nets.Markable(m, e.Net)
	return e, nil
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
