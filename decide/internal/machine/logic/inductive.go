package logic

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
)

// Goal returns a goal of the checker as procedures read it.
func Goal(g nets.Goal) petri.Goal {
	c := petri.Goal{Row: g.Row, Remainder: (*petri.Remainder)(g.Remainder), Any: g.Any}
	for _, part := range g.Parts {
		c.Parts = append(c.Parts, Goal(part))
	}
	return c
}

// Discharge gives the invariant of a proof the refutations that the checker will ask for.
func Discharge(m *budget.Meter, q nets.Problem, p *exclusion.Proof) {
	q, err := q.Subject(m, p)
	var all []nets.Goal
	if err == nil {
		all, err = q.Obligations(m, p.Inductive)
	}
	if err != nil {
		m.GiveUp("%w: %w", ask.ErrRejected, err)
	}
	for _, g := range all {
		refutation := refute(m, len(q.Initial), Goal(g))
		if refutation == nil {
			m.GiveUp("%w: the invariant is not one", ask.ErrRejected)
		}
		p.Inductive.Refutations = append(p.Inductive.Refutations, refutation)
	}
}
