// Package sets computes the exact set of reachable values of each state, for
// one counter with any constant tests, branching or not.
//
// The sets are eventually periodic. They are found bottom-up, one strongly
// connected component at a time. A state on no cycle is the union of its rules'
// images. A cyclic component is saturated with progressions of reachable
// values: each new one goes through the rules, and through the cycles that its
// own derivation reveals, as many turns at once as zero and the tests allow.
// Only reachable values are ever added, so the fixed point is the answer.
//
// The cost depends on the number of progressions, not on the size of the
// numbers. That can be exponential, as it must be for a PSPACE-hard problem.
package sets

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/congruence"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/prog"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct {
	*graph.Graph
	done    []bool       // by component
	values  []natset.Set // by state, once its component is done
	cyclic  []*state     // by state, for those on a cycle
	open    map[int]*saturation
	probe   system.Config // the last target, which ragged sums are asked about
	classes *congruence.Table
	starts  *solver // for the system read backwards from where it is unbounded
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return newSolver(g) }

func newSolver(g *graph.Graph) *solver {
	return &solver{
		Graph: g, done: make([]bool, g.Components()), values: make([]natset.Set, g.Len()),
		cyclic: make([]*state, g.Len()), open: map[int]*saturation{}, classes: congruence.New(g),
	}
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	target := q.States
	switch q.Kind {
	case ask.UnboundedStarts:
		return ask.Answer{Set: s.unboundedStarts(m, target[0]), Note: "it ran the system backwards from where nothing stops it"}
	case ask.Recur:
		return s.recur(m, q)
	case ask.Blocked:
		return ask.Answer{Set: blocked(m, s.Sys, target, q.Forever), Note: "it followed the path backwards"}
	case ask.Values:
		a.Set = s.valuesOf(m, target[0])
	case ask.Max:
		if _, _, infinite := s.find(m, target, isInfinite); infinite {
			a.Max = num.Inf()
		} else if greatest, ok := s.values[target[0]].Max(); ok {
			a.Max = greatest
		} else {
			a.Max = num.Of(-1)
		}
	case ask.Bounded:
		a = s.bounded(m, target)
	default:
		a = s.reach(m, target, q.Wanted())
	}
	a.Note = cmp.Or(a.Note, s.note(target))
	return a
}

func (s *solver) note(targets []system.State) string {
	size := 0
	for _, q := range targets {
		if !s.done[s.Component(q)] {
			return "it stopped before the sets were complete, at the first values that settle the query"
		}
		size += s.values[q].Size()
	}
	return fmt.Sprintf("progressions in the exact set: %d", size)
}

func (s *solver) reach(m *budget.Meter, target []system.State, wanted prog.P) ask.Answer {
	if q := target[0]; s.done[s.Component(q)] && wanted.IsPoint() && !s.values[q].Contains(wanted.Lo) {
		return ask.Answer{Invariant: s.invariant(target)}
	}
	class, ok := s.classes.Of(m, target[0])
	if ok {
		_, ok = class.Intersect(wanted)
	}
	if !ok {
		return ask.Answer{
			Note:      "all the state's values are in a residue class that misses the target",
			Invariant: func(*budget.Meter) *proof.Invariant { return s.classes.Invariant(target[0]) },
		}
	}
	s.probe = target[0].At(wanted.Lo)
	q, hit, ok := s.find(m, target, wanted.Intersect)
	if !ok {
		return ask.Answer{Invariant: s.invariant(target)}
	}
	return ask.Reached(s.Sys, func(m *budget.Meter) *proof.Node { return s.derive(m, q, hit.Lo) })
}

func (s *solver) bounded(m *budget.Meter, targets []system.State) ask.Answer {
	q, tail, ok := s.find(m, targets, isInfinite)
	if !ok {
		return ask.Answer{Holds: true, Invariant: s.invariant(targets)}
	}
	return ask.Answer{Witness: func(m *budget.Meter) *proof.Witness {
		return run.Unbounded(m, s.Sys, func(atLeast num.Int) *proof.Node {
			above, _ := tail.Clip(atLeast, tail.Hi)
			return s.derive(m, q, above.Lo)
		})
	}}
}

// A filter returns the part of a progression that is looked for, if there is one.
type filter func(prog.P) (prog.P, bool)

func isInfinite(p prog.P) (prog.P, bool) { return p, p.Hi.IsInf() }

// find computes the targets' sets until some values of one pass the filter.
// If none does, their sets are complete.
func (s *solver) find(m *budget.Meter, targets []system.State, wanted filter) (system.State, prog.P, bool) {
	needed := s.Needed(targets, s.done)
	targets = slices.SortedStableFunc(slices.Values(targets), func(p, q system.State) int { return s.Component(p) - s.Component(q) })
	for _, q := range targets {
		for ; len(needed) > 0 && needed[0] < s.Component(q); needed = needed[1:] {
			s.complete(m, needed[0])
		}
		if c := s.Component(q); !s.done[c] && s.Cyclic(c) {
			if hit, ok := s.saturation(m, c).runUntil(m, q, wanted); ok {
				return q, hit, true
			}
		}
		s.complete(m, s.Component(q))
		if hit, ok := least(m, s.values[q].Progressions(), wanted); ok {
			return q, hit, true
		}
	}
	return system.None, prog.P{}, false
}

// valuesOf returns all the reachable values of q.
func (s *solver) valuesOf(m *budget.Meter, q system.State) natset.Set {
	for _, c := range s.Needed([]system.State{q}, s.done) {
		s.complete(m, c)
	}
	return s.values[q]
}

// complete computes the sets of a component, those that it depends on being done.
func (s *solver) complete(m *budget.Meter, c int) {
	if s.done[c] {
		return
	}
	if s.Cyclic(c) {
		s.saturation(m, c).finish(m)
		delete(s.open, c)
	} else {
		q := s.Members(c)[0]
		s.values[q] = s.inflow(m, q)
	}
	s.done[c] = true
}

// inflow returns the values that q has initially or from other components alone.
func (s *solver) inflow(m *budget.Meter, q system.State) natset.Set {
	return s.Inflow(m, q, s.values, num.Int{}, num.Inf())
}

// invariant gives the exact sets to the states that the targets depend on, and everything to the others.
func (s *solver) invariant(targets []system.State) func(*budget.Meter) *proof.Invariant {
	return func(*budget.Meter) *proof.Invariant {
		return s.Invariant(targets, func(q system.State) natset.Set { return s.values[q] })
	}
}
