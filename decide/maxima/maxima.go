// Package maxima decides coverability and boundedness for one counter without
// tests, branching or not, from the largest reachable value of each state.
//
// The maxima are iterated as in the Bellman–Ford algorithm, and a state is
// unbounded once its derivation holds a cycle that gains. That is the
// characterisation in Lemma 19 of Göller, Haase, Lazić and Totzke, "A
// Polynomial-Time Algorithm for Reachability in Branching VASS in Dimension One".
// It takes O(states × rules) additions, also when updates are in binary.
package maxima

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/peaks"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

type solver struct {
	graph *graph.Graph
	table *peaks.Table
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return &solver{g, peaks.New(g, num.Of(1))} }

func (s *solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	s.table.Solve(m, q.States)
	switch q.Kind {
	case ask.Max:
		a.Max = s.table.Max(q.States[0], num.Int{})
	case ask.Cover:
		a = s.table.Covers(m, q.States[0], q.Counters[0])
	default:
		a = s.bounded(q)
	}
	a.Note = "it iterated the largest value of each state"
	return a
}

func (s *solver) bounded(q ask.Question) ask.Answer {
	for _, state := range q.States {
		if s.table.Max(state, num.Int{}).IsInf() {
			return ask.Answer{Witness: func(m *budget.Meter) *proof.Witness {
				return run.Unbounded(m, s.graph.Sys, func(n num.Int) *proof.Node { return s.table.Cover(m, state, n) })
			}}
		}
	}
	return ask.Answer{Holds: true, Invariant: s.table.Invariant(q.States)}
}
