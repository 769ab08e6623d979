package peaks

import (
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// Loops tells which states lie on a closed walk that gains, using only some rules of a system without branching.
type Loops struct {
	table *Table
	rules []int // the system's numbers of the table's rules
}

// NewLoops analyses the given rules, taking their tests to hold and their updates times sign.
func NewLoops(m *budget.Meter, sys *system.System, rules []int, sign int) *Loops {
	all, n := sys.Rules(), len(sys.States())
	m.Step(20 * (n + len(rules)))
	next := graph.Group(n, func(add func(int, int)) {
		for _, i := range rules {
			add(int(all[i].Left), int(all[i].To))
		}
	})
	component, _ := graph.Components(n, next.Of)
	b, l := system.NewBuilder("loops"), &Loops{}
	var ample num.Int // no simple path dips further
	for _, i := range rules {
		if r := &all[i]; component[r.Left] == component[r.To] {
			b.Add(system.Step(r.Left, r.To, r.Update.Mul(num.Of(sign))))
			l.rules, ample = append(l.rules, i), ample.Add(r.Update.Abs())
		}
	}
	for q := range n {
		b.Init(b.State(strconv.Itoa(q)), ample)
	}
	plain, _ := b.Build() // its parts come from a valid system
	l.table = New(graph.New(plain), num.Of(1))
	return l
}

// Uncapped returns the rules that apply to all large values, whatever the parameters are.
func Uncapped(sys *system.System) (rules []int) {
next:
	for i, r := range sys.Rules() {
		for _, t := range r.Tests {
			if !t.Op.Holds(1) {
				continue next
			}
		}
		rules = append(rules, i)
	}
	return rules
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
