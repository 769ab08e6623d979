package breadth

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// starts answers Starts. Call a configuration a gate if a rule with an upper bound applies to it.
// If finitely many configurations follow from the gates, their list shows which gates lead to the end that is asked for.
// What is left is to get to such a gate, or to a goal, by the other rules. That is far more regular, and sets does it.
func starts(m *budget.Meter, sys *system.System, q ask.Question) ask.Answer {
	uncapped := peaks.Uncapped(sys)
	if q.Goals == nil && slices.ContainsFunc(q.States, func(f system.State) bool { return peaks.Returns(m, sys, uncapped, f, 1) }) {
		m.GiveUp("a run may go on for ever without a test that bounds it")
	}
	l := newListing(m, fromGates(m, sys))
	l.complete(m)
	moves := l.moves(m)
	var ends func(*entry) bool
	if q.Goals == nil {
		ends = moves.onLoop(l.Mark(q.States))
	} else {
		meets := q.Ends(m)
		ends = func(e *entry) bool { return meets(e.Config) }
	}
	leads, goals := moves.leadTo(m, ends), append([]ask.Goal{}, q.Goals...)
	for state, entries := range l.byState {
		gates := slices.DeleteFunc(slices.Clone(entries), func(e *entry) bool { return e.left != nil || !leads(e) })
		for p := range valuesOf(m, gates).Progressions() {
			goals = append(goals, ask.Goal{State: system.State(state), Values: []prog.P{p}})
		}
	}
	a := sets.New(withOnly(m, sys, uncapped)).Decide(m, ask.Question{Kind: ask.Starts, Start: q.Start, Goals: goals})
	return ask.Answer{Set: a.Set, Note: l.note()}
}

// fromGates returns the system with its gates, and perhaps a few more configurations, as the initial ones.
func fromGates(m *budget.Meter, sys *system.System) *graph.Graph {
	b := graph.Sketch(m, sys, func(r system.Rule) system.Rule { return r })
	for _, r := range view.Rules(sys) {
		guard := r.Guard()
		if guard.Hi.IsInf() {
			continue
		}
		if num.Of(defaultEffort).Less(guard.Hi.Sub(guard.Lo)) {
			m.GiveUp("a test admits too many values to list")
		}
		b.InitSet(r.Left, natset.Span(guard.Lo, guard.Hi, num.Of(1)))
	}
	return graph.Build(m, b)
}

func withOnly(m *budget.Meter, sys *system.System, rules []int) *graph.Graph {
	m.Alloc(256 * (len(view.States(sys)) + len(rules)))
	b := graph.Blank(sys)
	for _, i := range rules {
		b.Add(view.Rules(sys)[i])
	}
	return graph.Build(m, b)
}

// blockedForEver returns the values from which no run follows a cycle of states for ever.
func blockedForEver(m *budget.Meter, sys *system.System, cycle []system.State) ask.Answer {
	m.Alloc(64 * len(view.Rules(sys)))
	b, steps, n := system.NewBuilder(sys.Name()), graph.NewSteps(sys), len(cycle)-1
	for _, q := range cycle[:n] {
		b.Avoid(b.Fresh(), sys.Avoided(q))
	}
	for i := range n {
		for _, r := range steps.Between(cycle[i], cycle[i+1]) {
			m.Alloc(256)
			b.Add(system.Step(system.State(i), system.State((i+1)%n), r.Update, r.Tests...))
		}
	}
	a := starts(m, graph.Build(m, b).Sys, ask.Question{Kind: ask.Starts, States: []system.State{0}})
	a.Set = natset.Minus(m, natset.Naturals(), a.Set)
	return a
}
