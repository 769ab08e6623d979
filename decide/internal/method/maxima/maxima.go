package maxima

import (
	"slices"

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

// tested reports whether q depends on a test.
func (s *solver) tested(q system.State) bool {
	return s.graph.Features([]system.State{q}).Any(system.Disequalities | system.Comparisons)
}

// exact reports whether the maxima always settle the question.
func (s *solver) exact(q ask.Question) bool {
	return q.Kind != ask.Reach && q.Mod.Is(1) && !slices.ContainsFunc(q.States, s.tested)
}

// relaxed answers from the maxima of the system without its tests, or gives up.
// Nothing above them is reachable, and a run to one counts if it passes the tests.
func (s *solver) relaxed(m *budget.Meter, q ask.Question) (a ask.Answer) {
	var settled bool
	switch target := q.States[0]; q.Kind {
	case ask.Bounded:
		a = s.bounded(q)
		settled = len(a.Open) < len(q.States)
	case ask.Max:
		a.Max = s.max(target)
		settled = a.Max.Sign() < 0 || !a.Max.IsInf() && s.table.Covers(m, target, a.Max).Witness(m).Check(m) == nil
	default:
		a, settled = s.reach(m, q)
	}
	if !settled {
		m.GiveUp("the largest values alone do not settle it")
	}
	a.Note = "the largest values that the updates allow were enough"
	return a
}

func (s *solver) reach(m *budget.Meter, q ask.Question) (ask.Answer, bool) {
	a := s.table.Covers(m, q.States[0], q.Counters[0])
	if !a.Holds {
		return a, true
	}
	w := a.Witness(m)
	a.Witness = func(*budget.Meter) *proof.Witness { return w }
	return a, q.Wanted().Contains(w.Root.Counters[0]) && w.Check(m) == nil
}

// Bounds reports whether the maxima are upper bounds that may settle a question for which they are not exact.
func Bounds(q ask.Question, f system.Features) bool {
	return q.Goals == nil && !f.Any(system.Parameters|system.SeveralCounters) && slices.Contains([]ask.Kind{ask.Reach, ask.Cover, ask.Bounded, ask.Max}, q.Kind)
}
