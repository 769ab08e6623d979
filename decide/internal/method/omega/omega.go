package omega

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/num"
)

type arc = petri.Arc

type solver struct {
	*netgraph.Graph
	tree *tree // of the last question
}

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return &solver{Graph: g} }

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	if q.Kind == ask.Bounded {
		return s.bounded(m, q.Term)
	}
	hull := netgraph.Hull(q.Goal)
	t := s.treeFor(m, hull)
	for n := range t.all(m) {
		if need, ok := netgraph.Meeting(m, hull, n.at); ok {
			return s.Covered(m, q.Goal, s.Unpump(m, n.run(m), need), t.note())
		}
	}
	return ask.Answer{Exclusion: t.proof, Note: t.note()}
}

func (s *solver) treeFor(m *budget.Meter, hull petri.Goal) *tree {
	if transitions, places := s.Cone(m, hull); s.tree == nil || !slices.Equal(places, s.tree.places) {
		s.tree = newTree(m, s.Graph, transitions, places)
	}
	return s.tree
}

func (s *solver) bounded(m *budget.Meter, term []arc) ask.Answer {
	t := s.treeFor(m, netgraph.Hull(petri.Reaches(term, num.Of(1))))
	var bound num.Int
	for n := range t.all(m) {
		m.Step(2 * len(n.at))
		var value num.Int
		for _, a := range n.at {
			if f := petri.Count(term, a.Index); f.Sign() > 0 {
				value = value.Add(a.Factor.Mul(f))
			}
		}
		if bound = num.Max(bound, value); bound.IsInf() {
			return ask.Answer{Run: s.raising(m, n.run(m), term), Note: t.note()}
		}
	}
	return ask.Answer{Holds: true, Max: bound, Exclusion: t.proof, Note: t.note()}
}

// raising returns the run up to a pump that shows the term to have no bound.
func (s *solver) raising(m *budget.Meter, run []petri.Firing, term []arc) []petri.Firing {
	for i, f := range run {
		if f.Times.IsInf() && s.Raises(m, run[:i+1], term) {
			return run[:i+1]
		}
	}
	m.GiveUp("places that raise the term and places that lower it have no bound")
	return nil
}

func (t *tree) note() string { return fmt.Sprintf("nodes of the Karp–Miller tree: %d", len(t.nodes)) }

// proof lets the places that were not followed hold any number of tokens.
func (t *tree) proof(m *budget.Meter) *exclusion.Proof {
	var free []arc
	for p, markable := range t.Markable {
		if markable && !t.places[p] {
			free = append(free, arc{Index: p, Factor: num.Inf()})
		}
	}
	f := &exclusion.Forward{Downward: true}
	for _, n := range t.nodes {
		if !n.covered && !t.isCovered(m, n) {
			m.Alloc(48 * (len(n.at) + len(free)))
			f.Markings = append(f.Markings, netgraph.Combine(nil, n.at, free, num.Max))
		}
	}
	return &exclusion.Proof{Forward: f}
}
