package peaks

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Loops tells which states lie on a closed walk that gains, using only some rules of a system without branching.
type Loops struct {
	table *Table
	rules []int // the system's numbers of the table's rules
}

// NewLoops analyses the given rules, taking their tests to hold.
func NewLoops(m *budget.Meter, sys *system.System, rules []int) *Loops {
	all, n := view.Rules(sys), len(view.States(sys))
	next := graph.Group(n, func(add func(int, int)) {
		for _, i := range rules {
			add(int(all[i].Left), int(all[i].To))
		}
	})
	component, _ := graph.Components(n, next.Of)
	rules = slices.DeleteFunc(slices.Clone(rules), func(i int) bool { return component[all[i].Left] != component[all[i].To] })
	b, ample := untested(m, sys, rules, 1)
	for q := range system.State(n) {
		b.Init(q, ample)
	}
	return &Loops{New(graph.Build(m, b), num.Of(1)), rules}
}

// Returns reports whether the given rules, with their updates times sign and
// their tests taken to hold, have a closed walk through q that loses nothing.
func Returns(m *budget.Meter, sys *system.System, rules []int, q system.State, sign int) bool {
	b, ample := untested(m, sys, rules, sign)
	back := b.Fresh()
	for _, i := range rules {
		if r := &view.Rules(sys)[i]; r.To == q {
			b.Add(system.Step(r.Left, back, r.Update.Mul(num.Of(sign))))
		}
	}
	b.Init(q, ample.Lsh(1))
	t := New(graph.Build(m, b), num.Of(1))
	t.Solve(m, []system.State{back})
	return !t.Max(back, num.Int{}).Less(ample.Lsh(1))
}

// untested starts a system of the rules without their tests, and returns a value by which no simple path or cycle dips.
func untested(m *budget.Meter, sys *system.System, rules []int, sign int) (b *system.Builder, ample num.Int) {
	m.Alloc(256 * (len(view.States(sys)) + len(rules)))
	b = graph.Blank(sys) // a table of maxima pays no heed to what is avoided
	for _, i := range rules {
		r := &view.Rules(sys)[i]
		b.Add(system.Step(r.Left, r.To, r.Update.Mul(num.Of(sign))))
		ample = ample.Add(r.Update.Abs())
	}
	return b, ample
}

// Uncapped returns the rules that apply to all large values, whatever the parameters are.
func Uncapped(sys *system.System) (rules []int) {
	for i, r := range view.Rules(sys) {
		if !Capped(&r) {
			rules = append(rules, i)
		}
	}
	return rules
}

// Capped reports whether a rule has a test that fails for all large values.
func Capped(r *system.Rule) bool {
	return slices.ContainsFunc(r.Tests, func(t system.Test) bool { return !t.Op.Holds(1) })
}

// Gains reports whether q lies on a closed walk that gains.
func (l *Loops) Gains(m *budget.Meter, q system.State) bool {
	l.table.Solve(m, []system.State{q})
	return l.table.Max(q, num.Int{}).IsInf()
}

// Walk returns, for a state that Gains, a cycle that gains and the paths there from the state and back.
func (l *Loops) Walk(q system.State) (there, cycle, back []int) {
	r := l.table.classes[q][0].best
	for r.cycle == nil {
		r = r.main
	}
	for _, step := range r.cycle {
		cycle = append(cycle, l.rules[step.rule])
	}
	return l.path(q, r.class.state), cycle, l.path(r.class.state, q)
}

func (l *Loops) path(from, to system.State) []int {
	path, _ := l.table.graph.Path(from, func(q system.State) bool { return q == to })
	for i, rule := range path {
		path[i] = l.rules[rule]
	}
	return path
}
