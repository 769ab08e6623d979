package maxima

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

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
