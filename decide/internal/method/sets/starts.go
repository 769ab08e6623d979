package sets

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// mostLoops is the number of loops after which the values that recur are taken to be too irregular to list.
const mostLoops = 10_000

// startsOf returns the values of a state from which one of the goals is reachable, by running the system backwards.
func startsOf(m *budget.Meter, sys *system.System, q system.State, goals []ask.Goal) natset.Set {
	back := graph.Sketch(m, sys, reversed)
	for _, g := range goals {
		m.Alloc(4 * prog.Bytes)
		supply(back, g.State, natset.From(m, g.Values...))
	}
	return newSolver(graph.Build(m, back)).valuesOf(m, q)
}

// recurringStarts returns the values of the start from which a run visits one of the states for ever.
// Those that escape upwards are found at once. Then it looks for a loop among the
// values that are left, and adds all that leads to that loop, or to the same one at another height.
func recurringStarts(m *budget.Meter, sys *system.System, q ask.Question) ask.Answer {
	var goals []ask.Goal
	gaining := peaks.NewLoops(m, sys, peaks.Uncapped(sys))
	for _, f := range q.States {
		if gaining.Gains(m, f) {
			goals = append(goals, ask.Goal{State: f, Values: []prog.P{{Lo: farAbove(sys), Hi: num.Inf(), Step: num.Of(1)}}})
		}
	}
	for loops := range mostLoops {
		known, rest := startsOf(m, sys, q.Start, goals), graph.Sketch(m, sys, unchanged)
		supply(rest, q.Start, natset.Minus(m, natset.Naturals(), known))
		a := newSolver(graph.Build(m, rest)).recur(m, ask.Question{Kind: ask.Recur, States: q.States})
		if !a.Holds {
			return ask.Answer{Set: known, Note: fmt.Sprintf("it ran the system backwards from where a run escapes upwards, and from loops: %d", loops)}
		}
		lasso := a.Witness(m)
		goals = append(goals, ask.Goal{State: lasso.Loop.State, Values: []prog.P{run.Heights(m, lasso)}})
	}
	m.GiveUp("the values are too irregular: %d loops do not give them all", mostLoops)
	return ask.Answer{}
}

// reachAny is reach for any number of goals.
func (s *solver) reachAny(m *budget.Meter, q ask.Question) ask.Answer {
	goals := ask.ByState(q.Goals)
	for _, target := range q.States {
		wanted := make([]prog.P, len(goals[target]))
		for i, g := range goals[target] {
			wanted[i] = g.Values[0]
		}
		set := natset.From(m, wanted...)
		first := func(p prog.P) (prog.P, bool) {
			v, ok := set.First(m, p)
			return prog.Point(v), ok
		}
		class, ok := s.classes.Of(m, target)
		if ok {
			_, ok = first(class)
		}
		if !ok {
			continue
		}
		if found, ok := s.table.find(m, []system.State{target}, first); ok {
			return ask.Reached(s.Sys, func(m *budget.Meter) *proof.Node { return found.run(m, num.Int{}) })
		}
	}
	return ask.Answer{Invariant: s.invariant(q.States)}
}
