package reverse

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/method/explicit"
	"github.com/bva-lang/bva/decide/num"
)

type solver struct{ *netgraph.Graph }

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return solver{g} }

func (s solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	target := s.only(m, q.Goal)
	if target == nil || !q.Goal.Holds(target) {
		m.GiveUp("the target is not a single marking")
	}
	turned, start := s.Reversed(m, target, s.Markable)
	a := explicit.New(netgraph.New(m, turned)).Decide(m, ask.Question{Goal: start, Effort: q.Effort})
	if slices.Reverse(a.Run); !a.Holds {
		forward := a.Exclusion
		a.Exclusion = func(m *budget.Meter) *exclusion.Proof {
			return &exclusion.Proof{Forward: forward(m).Forward, Reversed: true}
		}
	}
	return a
}

// only returns the one marking that the rows of a conjunction leave, or nil if they plainly leave more.
func (s solver) only(m *budget.Meter, goal petri.Goal) []num.Int {
	m.Step(len(s.Initial) / 4)
	least, pinned := make([]num.Int, len(s.Initial)), make([]bool, len(s.Initial))
	rows := conjuncts(nil, goal)
	for _, g := range rows {
		if terms, need := netgraph.Demand(g.Row); len(g.Row.Terms) == 1 && len(terms) == 1 {
			least[terms[0].Index] = num.Max(least[terms[0].Index], need.CeilDiv(terms[0].Factor))
		}
	}
	for _, g := range rows {
		m.Step(2 + len(g.Row.Terms))
		room := g.Row.Bound
		for _, a := range g.Row.Terms {
			room = room.Sub(a.Factor.Mul(least[a.Index]))
		}
		if !slices.ContainsFunc(g.Row.Terms, func(a petri.Arc) bool { return a.Factor.Sign() < 0 || !room.Less(a.Factor) }) {
			for _, a := range g.Row.Terms {
				pinned[a.Index] = true
			}
		}
	}
	for p := range pinned {
		if !pinned[p] && s.Markable[p] {
			return nil
		}
	}
	return least
}

func conjuncts(rows []petri.Goal, g petri.Goal) []petri.Goal {
	if g.Row != nil {
		return append(rows, g)
	}
	for _, part := range g.Parts {
		if !g.Any {
			rows = conjuncts(rows, part)
		}
	}
	return rows
}
