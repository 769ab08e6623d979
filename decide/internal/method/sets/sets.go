package sets

import (
	"cmp"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/congruence"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A solver answers questions about a system from the table of its values.
type solver struct {
	*graph.Graph
	table   *table
	classes *congruence.Table
	starts  *solver     // for the system read backwards from where it is unbounded
	steps   graph.Steps // made for the first question that needs it
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure {
	if g.Sys.Features().Any(system.Conditions) {
		return newPeriodic(g)
	}
	return newSolver(g)
}

func newSolver(g *graph.Graph) *solver {
	return &solver{Graph: g, table: newTable(g.Shortcut()), classes: congruence.New(g)}
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	target := q.States
	switch q.Kind {
	case ask.UnboundedStarts:
		return ask.Answer{Set: s.unboundedStarts(m, target[0]), Note: "it ran the system backwards from where nothing stops it"}
	case ask.Starts:
		if q.Goals == nil {
			return recurringStarts(m, s.Sys, q)
		}
		return ask.Answer{Set: startsOf(m, s.Sys, q.Start, q.Goals), Note: "it ran the system backwards from the target"}
	case ask.Recur:
		return s.recur(m, q)
	case ask.Blocked:
		if s.steps == nil {
			s.steps = graph.NewSteps(s.Sys)
		}
		return ask.Answer{Set: blocked(m, s.Sys, s.steps, target, q.Forever), Note: "it followed the path backwards"}
	case ask.Values:
		a = s.values(m, target)
	case ask.Max:
		if _, infinite := s.table.find(m, target, isInfinite); infinite {
			a.Max = num.Inf()
		} else if greatest, ok := s.valuesOf(m, target[0]).Max(); ok {
			a.Max = greatest
		} else {
			a.Max = num.Of(-1)
		}
	case ask.Bounded:
		a = s.bounded(m, target)
	default:
		if goals := q.AllGoals(); len(goals) == 1 && len(target) == 1 {
			a = s.reach(m, target, q.Wanted())
		} else {
			a = s.reachAny(m, q)
		}
	}
	a.Note = cmp.Or(a.Note, s.note(target))
	return a
}

func (s *solver) note(targets []system.State) string {
	size := 0
	for _, q := range targets {
		values, complete := s.table.known(q)
		if !complete {
			return "it stopped before the sets were complete, at the first values that settle the query"
		}
		size += values.Size()
	}
	return fmt.Sprintf("progressions in the exact set: %d", size)
}

// values stops early if the target has all of the residue class that holds its values.
func (s *solver) values(m *budget.Meter, target []system.State) ask.Answer {
	if _, complete := s.table.known(target[0]); !complete && !s.Acyclic(target[0]) {
		byClass := func(*budget.Meter) *proof.Invariant { return s.classes.Invariant(target[0]) }
		class, ok := s.classes.Of(m, target[0])
		if !ok {
			return ask.Answer{Invariant: byClass}
		}
		if _, ok := s.table.find(m, target, func(p prog.P) (prog.P, bool) { return p, p.Covers(class) }); ok {
			return ask.Answer{Set: natset.From(m, class), Invariant: byClass}
		}
	}
	return ask.Answer{Set: s.valuesOf(m, target[0]), Invariant: s.invariant(target)}
}

func (s *solver) reach(m *budget.Meter, target []system.State, wanted prog.P) ask.Answer {
	// One look-up, in place of a pass over the set, for each of many queries about one system.
	if values, complete := s.table.known(target[0]); complete && wanted.IsPoint() && !values.Contains(wanted.Lo) {
		return ask.Answer{Invariant: s.invariant(target)}
	}
	class, ok := s.classes.Of(m, target[0])
	if ok {
		_, ok = prog.Intersect(m, class, wanted)
	}
	if !ok {
		return ask.Answer{
			Note:      "all the state's values are in a residue class that misses the target",
			Invariant: func(*budget.Meter) *proof.Invariant { return s.classes.Invariant(target[0]) },
		}
	}
	s.table.aim(target[0], wanted.Lo)
	found, ok := s.table.find(m, target, wanted.Intersect)
	if !ok {
		return ask.Answer{Invariant: s.invariant(target)}
	}
	return ask.Reached(s.Sys, func(m *budget.Meter) *proof.Node { return found.run(m, num.Int{}) })
}

func (s *solver) bounded(m *budget.Meter, targets []system.State) ask.Answer {
	tail, ok := s.table.find(m, targets, isInfinite)
	if !ok {
		return ask.Answer{Holds: true, Invariant: s.invariant(targets)}
	}
	return ask.Answer{Witness: func(m *budget.Meter) *proof.Witness {
		return run.Unbounded(m, s.Sys, func(atLeast num.Int) *proof.Node { return tail.run(m, atLeast) })
	}}
}

func isInfinite(p prog.P) (prog.P, bool) { return p, p.Hi.IsInf() }

func (s *solver) valuesOf(m *budget.Meter, q system.State) natset.Set { return s.table.valuesOf(m, q) }

// invariant gives the exact sets to the states that the targets depend on, and everything to the others.
func (s *solver) invariant(targets []system.State) func(*budget.Meter) *proof.Invariant {
	return func(m *budget.Meter) *proof.Invariant {
		return s.Invariant(targets, func(q system.State) natset.Set { return s.valuesOf(m, q) })
	}
}

// Handicap returns by how much to cut the procedure's share of a race.
func Handicap(g *graph.Graph, q ask.Question) int64 {
	switch {
	case q.Tabular(g.Features(q.States)): // a table up to the target is polynomial, and the whole sets need not be
		return 4
	case q.Kind == ask.Reach && g.Acyclic(q.States[0]): // a search from the target computes the same sets, cut to it
		return 2
	}
	return 1
}
