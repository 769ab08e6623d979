package karpmiller

import (
	"fmt"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct {
	*graph.Graph
	tree *tree // of the last query
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return &solver{Graph: g} }

func (s *solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	if cone := s.Cone(q.States); s.tree == nil || s.tree.busy || !slices.Equal(cone, s.tree.states) {
		s.tree = newTree(m, s.Graph, cone)
	}
	if q.Kind == ask.Bounded {
		a = s.bounded(m, q.States)
	} else if a = s.cover(m, q.AllGoals()); a.Holds && q.Kind == ask.Reach {
		return s.reach(m, q, a)
	}
	a.Note = fmt.Sprintf("nodes of the Karp–Miller tree: %d", s.tree.count)
	return a
}

// cover looks for a node above the least configuration of a goal.
func (s *solver) cover(m *budget.Meter, goals []ask.Goal) ask.Answer {
	least := map[system.State][]system.Config{}
	for _, g := range goals {
		least[g.State] = append(least[g.State], g.Least())
	}
	var target system.Config
	n := s.tree.find(m, func(n *node) bool {
		m.Step(len(least[n.State]) / 4)
		return slices.ContainsFunc(least[n.State], func(c system.Config) bool {
			target = c
			return covers(n.Counters, c.Counters)
		})
	})
	if n == nil {
		return ask.Answer{Invariant: s.invariant(s.tree.nodes, true)}
	}
	return ask.Reached(s.Sys, func(m *budget.Meter) *proof.Node { return realise(m, s.Sys, n, target.Counters) })
}

func (s *solver) bounded(m *budget.Meter, targets []system.State) ask.Answer {
	isTarget := s.Mark(targets)
	n := s.tree.find(m, func(n *node) bool { return isTarget[n.State] && n.infinite > 0 })
	if n == nil {
		return ask.Answer{Holds: true, Invariant: s.invariant(s.tree.nodes, true)}
	}
	return ask.Answer{Witness: func(m *budget.Meter) *proof.Witness {
		return run.Unbounded(m, s.Sys, func(v num.Int) *proof.Node {
			return realise(m, s.Sys, n, slices.Repeat([]num.Int{v}, len(n.Counters)))
		})
	}}
}

// reach goes on from a run that covers the target.
func (s *solver) reach(m *budget.Meter, q ask.Question, covered ask.Answer) (a ask.Answer) {
	if ask.Meets(q.AllGoals(), covered.Witness(m).Root.Config) {
		covered.Note = "the run that covers the target meets it"
		return covered
	}
	e, effort := newExploration(s.Graph, s.tree.states, q.AllGoals()), q.Patience()
	if !e.run(m, effort) {
		if s.tree.find(m, func(n *node) bool { return n.infinite > 0 }) != nil {
			m.GiveUp("the target can be covered, the system is infinite, and no run was found with effort = %d; a larger effort may find one", effort)
		}
		e.run(m, math.MaxInt)
	}
	a.Invariant = s.invariant(e.nodes, false)
	if e.found != nil {
		found := e.found
		a = ask.Reached(s.Sys, func(m *budget.Meter) *proof.Node { return realise(m, s.Sys, found, nil) })
	}
	a.Note = fmt.Sprintf("configurations explored: %d", len(e.seen))
	return a
}

// invariant takes the nodes, or all below them, for the states of the tree, and everything for the others.
func (s *solver) invariant(nodes func(system.State) []*node, downwards bool) func(*budget.Meter) *proof.Invariant {
	matters := s.tree.matters
	return func(m *budget.Meter) *proof.Invariant {
		inv, zeros := &proof.Invariant{System: s.Sys, Boxes: make([][]proof.Box, s.Len())}, make([]num.Int, s.Sys.Counters())
		for q := range system.State(s.Len()) {
			if !matters[q] && s.Derivable(q) {
				inv.Boxes[q] = []proof.Box{{Lo: zeros, Hi: slices.Repeat([]num.Int{num.Inf()}, len(zeros))}}
			}
			for _, n := range nodes(q) {
				m.Step(1)
				box := proof.Box{Lo: n.Counters, Hi: n.Counters}
				if downwards {
					box.Lo = zeros
				}
				inv.Boxes[q] = append(inv.Boxes[q], box)
			}
		}
		return inv
	}
}
