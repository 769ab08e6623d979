// Package directed searches the markings of a net, first those that the state equation puts nearest to the goal.
//
// The distance is the least number of firings that solves the equation over the rationals, as in Blondin, Haase
// and Offtermatt ("Directed reachability for infinite-state systems"). A firing that the solution has inherits
// the rest of it, so most steps solve nothing. The distance is only a guide: the method never answers no.
package directed

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/linear"
	"github.com/bva-lang/bva/decide/internal/netgraph"
	"github.com/bva-lang/bva/decide/internal/petri"
	"github.com/bva-lang/bva/decide/internal/queue"
	"github.com/bva-lang/bva/decide/internal/token"
)

// mostAlternatives is the number of conjunctions of rows that a goal may come to.
const mostAlternatives = 8

type solver struct{ *netgraph.Graph }

// New returns the procedure for a net.
func New(g *netgraph.Graph) petri.Procedure { return solver{g} }

// A lead is a marking with its distance, which until it is measured is a guess.
type lead struct {
	marking  int
	distance int64
	measured bool
	plan     plan
}

func (s solver) Decide(m *budget.Meter, q petri.Question) petri.Answer {
	var gauges []*gauge
	for _, rows := range alternatives(m, q.Goal) {
		gauges = append(gauges, newGauge(m, s.Graph, rows))
	}
	store, goal := token.NewStore(m, token.New(m, s.Graph, s.Live, s.Markable)), token.Compile(m, q.Goal)
	leads := queue.New(func(a, b lead) bool {
		return a.distance < b.distance || a.distance == b.distance && a.marking < b.marking
	})
	var enabled []int
	for leads.Push(lead{}); leads.Len() > 0 && store.Len() <= q.Patience(); {
		l := leads.Pop()
		if store.Visit(m, l.marking); store.Meets(m, &goal) {
			return petri.Answer{Holds: true, Run: store.Run(m, l.marking), Note: fmt.Sprintf("markings found: %d", store.Len())}
		}
		if !l.measured {
			if l.plan, l.measured = measure(m, gauges, store.Game); l.measured {
				l.distance = l.plan.distance()
				leads.Push(l)
			}
			continue
		}
		enabled = store.Enabled(m, enabled[:0])
		for _, t := range enabled {
			if _, fresh := store.Fire(m, l.marking, t); fresh {
				m.Alloc(64)
				leads.Push(l.after(m, t, store.Len()-1))
			}
		}
	}
	token.GiveUp(m, q)
	return petri.Answer{}
}

func (l lead) after(m *budget.Meter, t, marking int) lead {
	if rest, ok := l.plan.without(m, t); ok {
		return lead{marking, rest.distance(), true, rest}
	}
	return lead{marking: marking, distance: l.distance}
}

// alternatives returns conjunctions of rows of which the goal is the disjunction.
func alternatives(m *budget.Meter, g petri.Goal) (all [][]linear.Row) {
	if g.Row != nil {
		return [][]linear.Row{{*g.Row}}
	} else if !g.Any {
		all = [][]linear.Row{nil}
	}
	for _, part := range g.Parts {
		switch some := alternatives(m, part); {
		case g.Any:
			all = append(all, some...)
		case len(some) == 1:
			for i := range all {
				all[i] = append(all[i], some[0]...)
			}
		default:
			var product [][]linear.Row
			for _, a := range all {
				for _, b := range some {
					product = append(product, slices.Concat(a, b))
				}
			}
			all = product
		}
		if m.Step(8); len(all) > mostAlternatives {
			m.GiveUp("the target has too many alternatives to steer by")
		}
	}
	return all
}
