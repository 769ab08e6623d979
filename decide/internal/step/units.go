package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
)

// Units returns the net that counts each place in the unit that its arcs share, and the step to it. The two have the same runs.
func Units(m *budget.Meter, n *petri.Net) (*netgraph.Graph, ask.Step) {
	g := netgraph.New(m, n)
	scale := netgraph.NewScale(m, g)
	if scale.Units != nil {
		g = netgraph.New(m, scale.Scaled(m))
	}
	return g, func(m *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		measure := scale.Measure(m, q.Term)
		q.Goal, q.Term = scale.Goal(m, q.Goal), measure.Term
		return q, func(_ *budget.Meter, a ask.Answer) ask.Answer {
			a.Max = measure.Value(a.Max)
			if each := a.Markings; each != nil && scale.Units != nil {
				a.Markings = func(m *budget.Meter, visit func([]petri.Arc)) {
					each(m, func(scaled []petri.Arc) { visit(scale.Marking(m, scaled)) })
				}
			}
			if build, bound := a.Exclusion, a.Max; build != nil {
				a.Exclusion = func(m *budget.Meter) *exclusion.Proof {
					p := *build(m)
					if !q.AboutFuture() {
						p.Units, p.Bound = scale.Units, bound
						return &p
					}
					for i, at := range p.Forward.Markings {
						if at = scale.Marking(m, at); !a.Holds { // a no is about the net from one marking, which has no places that choose it
							at = slices.DeleteFunc(at, func(a petri.Arc) bool { return a.Index >= q.Places })
						}
						p.Forward.Markings[i] = at
					}
					return &p
				}
			}
			return a
		}
	}
}
