package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// starts finds the values from which a goal can be reached, or a loop closed, as the solutions for one more parameter.
func (s solver) starts(m *budget.Meter, q ask.Question) ask.Answer {
	g, param := launched(m, s.graph.Sys, q)
	a := ask.Answer{Set: s.guessedStarts(m, q), Note: "a few fixed valuations give every value"}
	add := func(g *graph.Graph, goal ask.Goal) {
		if known := a.Set; !natset.Subset(m, natset.Naturals(), known) {
			a = solutions(m, g, ask.Question{Kind: ask.Solutions, Param: param}.Toward(goal), known)
			a.Set = natset.Union(m, a.Set, known)
		}
	}
	for _, goal := range q.Goals {
		add(g, goal)
	}
	if q.Goals == nil {
		cycles := unexplored{g, map[system.State]bool{}}
		for _, f := range q.States {
			for _, lp := range cycles.take(m, f) {
				l := newLasso(m, g, lp)
				add(l.graph, ask.Goal{State: l.closed, Values: []prog.P{from(num.Int{})}})
			}
		}
	}
	return a
}

// guessedStarts returns the values that work with a few fixed valuations, where these are soon found and simply described.
func (s solver) guessedStarts(m *budget.Meter, q ask.Question) (known natset.Set) {
	const patience, simple = 1 << 18, 16
	if len(s.graph.Sys.Params()) == 0 {
		return known
	}
	for _, valuation := range s.guesses(q) {
		m.Alloc(512 * (s.graph.Len() + len(s.graph.Rules)))
		bound, _ := s.graph.Sys.Valuate(valuation) // it has a natural for each parameter
		add := func(m *budget.Meter) {
			if more := natset.Union(m, known, sets.New(graph.New(bound)).Decide(m, q).Set); more.Size() <= simple {
				known = more
			}
		}
		// In a race of one, giving up does not end the rest of the work.
		m.Race([]budget.Racer{{Work: func(m *budget.Meter) { m.Try(patience, func() { add(m) }) }}})
	}
	return known
}

// launched returns the system whose runs count up to a new parameter, and go on from the question's start.
// Where a higher start never harms, they may stop counting early, so that the parameter is only a bound.
func launched(m *budget.Meter, sys *system.System, q ask.Question) (g *graph.Graph, param string) {
	b := graph.Sketch(m, sys, func(r system.Rule) system.Rule { return r })
	for param = "start"; slices.Contains(sys.Params(), param); {
		param += "'"
	}
	b.Param(param)
	count, test := b.Fresh(), system.Test{Op: system.Equal, Param: param}
	if monotone(sys, q.Goals) {
		test.Op = system.AtMost
	}
	b.Init(count)
	b.Add(system.Step(count, count, one))
	b.Add(system.Step(count, q.Start, num.Int{}, test))
	return graph.Build(m, b), param
}

// monotone reports whether each run, and its end in a goal, is still one with a higher counter.
func monotone(sys *system.System, goals []ask.Goal) bool {
	caps := func(t system.Test) bool { return t.Op != system.Greater && t.Op != system.AtLeast }
	return !sys.Features().Any(system.Disequalities) &&
		!slices.ContainsFunc(view.Rules(sys), func(r system.Rule) bool { return slices.ContainsFunc(r.Tests, caps) }) &&
		!slices.ContainsFunc(goals, func(g ask.Goal) bool { return !g.IsCover() || !g.Values[0].Step.Is(1) })
}
