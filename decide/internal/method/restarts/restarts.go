package restarts

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/flows"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

type solver struct {
	sys   *system.System
	inner ask.Procedure
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return &solver{sys: g.Sys} }

// pinned returns the one value that a rule's tests allow, if one of them says so.
func pinned(r *system.Rule) (num.Int, bool) {
	if i := slices.IndexFunc(r.Tests, func(t system.Test) bool { return t.Op == system.Equal }); i >= 0 {
		return r.Tests[i].Value, true
	}
	return num.Int{}, false
}

// Suits reports whether some state counts down freely before a test for one value, which is how a reset is written without assignments.
func Suits(g *graph.Graph, _ ask.Question) bool {
	return g.Sys.Features().Any(system.Comparisons) && slices.ContainsFunc(g.Rules, func(r system.Rule) bool {
		_, ok := pinned(&r)
		return ok && slices.ContainsFunc(g.Into(r.Left), func(i int) bool {
			loop := &g.Rules[i]
			return loop.Left == r.Left && !loop.Branches() && loop.Update.Is(-1) && loop.Tests == nil
		})
	})
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	if !slices.ContainsFunc(view.Rules(s.sys), func(r system.Rule) bool { _, ok := pinned(&r); return ok }) {
		m.GiveUp("no rule is a reset, or tests for one value")
	}
	if s.inner == nil {
		s.inner = flows.New(graph.New(restarted(m, s.sys)))
	}
	a := s.inner.Decide(m, q)
	if a.Holds {
		m.GiveUp("the target is reachable if every reset can fire")
	}
	return ask.Answer{Note: a.Note}
}

func restarted(m *budget.Meter, sys *system.System) *system.System {
	m.Alloc(256 * (len(view.States(sys)) + len(view.Rules(sys))))
	b := system.NewBuilder(sys.Name())
	for q, name := range view.States(sys) {
		b.Avoid(b.State(name), sys.Avoided(system.State(q)))
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(in.State, in.Values)
	}
	for _, r := range view.Rules(sys) {
		if value, ok := pinned(&r); !ok {
			b.Add(r)
		} else if value = value.Add(r.Update); value.Sign() >= 0 {
			b.Init(r.To, value)
		}
	}
	built, _ := b.Build() // all its parts are those of a built system
	return built
}
