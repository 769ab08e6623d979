package equation

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// relaxedly answers through a plain net with more runs, and a goal without remainders. A run counts only if the net itself has it.
func (s *solver) relaxedly(m *budget.Meter, q ask.Question) ask.Answer {
	if s.relaxed == nil {
		s.relaxed = newSolver(netgraph.New(m, netgraph.Relaxed(m, s.Net)))
	}
	inner, goal := s.relaxed, q.Goal
	if goal.HasRemainder() {
		m.Alloc(16*len(inner.Initial) + 128*len(inner.Transitions))
		n := &petri.Net{Initial: slices.Clone(inner.Initial), Transitions: slices.Clone(inner.Transitions)}
		q.Goal = withQuotients(m, n, goal)
		inner = newSolver(netgraph.New(m, n))
	}
	a := inner.Decide(m, q)
	var genuine bool
	if q.Kind == ask.Bounded {
		genuine = a.Holds || !slices.ContainsFunc(a.Run, s.needsRelaxing)
	} else {
		a.Run = s.own(a.Run)
		genuine = !a.Holds || s.Meets(m, a.Run, goal)
	}
	if !genuine {
		m.GiveUp("the state equation has a solution, but it does not respect the tests and assignments")
	}
	return a
}

// withQuotients turns each remainder into rows, with a new place for the quotient that a new transition fills.
func withQuotients(m *budget.Meter, n *petri.Net, g petri.Goal) petri.Goal {
	r := g.Remainder
	if r == nil {
		g.Parts = slices.Clone(g.Parts)
		for i, part := range g.Parts {
			g.Parts[i] = withQuotients(m, n, part)
		}
		return g
	}
	m.Alloc(512 + 48*len(r.Terms))
	sum := []arc{{Index: len(n.Initial), Factor: r.Mod.Neg()}}
	for _, a := range r.Terms {
		sum = append(sum, arc{Index: a.Index, Factor: a.Factor.Mod(r.Mod)})
	}
	fill := petri.NewTransition(m, nil, ones([]int{len(n.Initial)}))
	fill.Setup = true
	n.Initial, n.Transitions = append(n.Initial, num.Int{}), append(n.Transitions, fill)
	sum, least := linear.Merge(sum), r.Offset.Mod(r.Mod).Neg()
	if r.Below.Is(1) {
		return petri.Goal{Row: new(linear.Exactly(sum, least))}
	}
	return petri.Goal{Parts: []petri.Goal{petri.Reaches(sum, least), {Row: new(linear.AtMost(sum, least.Add(r.Below).Plus(-1)))}}}
}

// own returns a run without the transitions that the relaxation has added.
func (s *solver) own(run []petri.Firing) (kept []petri.Firing) {
	for _, f := range run {
		if f.Block != nil {
			if f.Block = s.own(f.Block); f.Block != nil {
				kept = append(kept, f)
			}
		} else if f.Transition < len(s.Transitions) {
			kept = append(kept, f)
		}
	}
	return kept
}

func (s *solver) needsRelaxing(f petri.Firing) bool {
	return slices.ContainsFunc(f.Turn(), func(f petri.Firing) bool {
		return f.Transition >= len(s.Transitions) || !s.Transitions[f.Transition].Plain()
	})
}
