package maxima

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct {
	graph *graph.Graph
	table *peaks.Table
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return &solver{g, peaks.New(g, num.Of(1))} }

func (s *solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	if s.table.Solve(m, q.States); !s.exact(q) {
		return s.relaxed(m, q)
	}
	switch q.Kind {
	case ask.Max:
		a.Max = s.max(q.States[0])
	case ask.Cover:
		a = s.table.Covers(m, q.States[0], q.Counters[0])
	default:
		a = s.bounded(q)
	}
	a.Note = "it iterated the largest value of each state"
	return a
}

func (s *solver) bounded(q ask.Question) ask.Answer {
	a := ask.Answer{Holds: true, Invariant: s.table.Invariant(q.States)}
	for _, state := range q.States {
		switch {
		case !s.max(state).IsInf():
		case s.tested(state):
			a.Open = append(a.Open, state)
		default:
			return ask.Answer{Witness: func(m *budget.Meter) *proof.Witness {
				return run.Unbounded(m, s.graph.Sys, func(n num.Int) *proof.Node { return s.table.Cover(m, state, n) })
			}}
		}
	}
	return a
}

func (s *solver) max(q system.State) num.Int { return s.table.Max(q, num.Int{}) }
