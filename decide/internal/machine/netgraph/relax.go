package netgraph

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// Relaxed returns a plain net that reaches each marking that n does, numbered as in docs/certificates/nets.md.
// Tests are dropped. An assignment's terms become further transitions, which move one token at a time and are no steps of a run.
func Relaxed(m *budget.Meter, n *petri.Net) *petri.Net {
	m.Alloc(128 * len(n.Transitions))
	r := &petri.Net{Initial: n.Initial, Transitions: slices.Clone(n.Transitions)}
	add := func(takes, gives []Arc) {
		m.Alloc(256 + 48*(len(takes)+len(gives)))
		t := petri.NewTransition(m, takes, gives)
		t.Setup = true
		r.Transitions = append(r.Transitions, t)
	}
	for i, t := range n.Transitions {
		if t.Plain() {
			continue
		}
		var debts, credits, named []Arc
		var drained []int
		moves := map[int][]Arc{} // by place, what each of its tokens changes
		for _, a := range t.Assign {
			m.Alloc(96 * (1 + len(a.Terms)))
			debts = append(debts, Arc{Index: a.Place, Factor: num.Max(a.Offset.Neg(), num.Int{})})
			credits = append(credits, Arc{Index: a.Place, Factor: num.Max(a.Offset, num.Int{})})
			moves[a.Place], named = append(moves[a.Place], Arc{Index: a.Place, Factor: one.Neg()}), append(named, Arc{Index: a.Place, Factor: one})
			for _, f := range a.Terms {
				if f.Factor.Sign() < 0 {
					drained = append(drained, a.Place)
				} else {
					moves[f.Index], named = append(moves[f.Index], Arc{Index: a.Place, Factor: f.Factor}), append(named, f)
				}
			}
		}
		r.Transitions[i] = petri.NewTransition(m, linear.Merge(t.Takes, debts), linear.Merge(t.Gives, credits))
		r.Transitions[i].Setup = t.Setup
		for _, a := range linear.Merge(named) {
			if change := linear.Merge(moves[a.Index]); len(change) > 0 {
				takes := linear.Merge(t.Takes, []Arc{{Index: a.Index, Factor: one}})
				add(takes, linear.Merge(takes, change))
			}
		}
		for _, p := range slices.Compact(drained) {
			add([]Arc{{Index: p, Factor: one}}, nil)
		}
	}
	return r
}

// Meets reports whether a run without pumps can be fired, and ends in the goal.
// Only plain transitions fire in bulk, and a run that needs too many single firings counts as failing.
func (g *Graph) Meets(m *budget.Meter, run []petri.Firing, goal petri.Goal) bool {
	const most = 100_000
	m.Step(len(g.Initial) / 8)
	tokens, singly := slices.Clone(g.Initial), 0
	var fire func(f petri.Firing) bool
	fire = func(f petri.Firing) bool {
		if !slices.ContainsFunc(f.Turn(), func(f petri.Firing) bool { return !g.Transitions[f.Transition].Plain() }) {
			needs, effect := g.Summary(m, f.Turn())
			if InARow(tokens, needs, effect, f.Times).Less(f.Times) {
				return false
			}
			for _, a := range effect {
				tokens[a.Index] = tokens[a.Index].Add(a.Factor.Mul(f.Times))
			}
			return true
		}
		for k := range f.Times.Clamp(most + 1) {
			if singly += min(k, 1); singly >= most || slices.ContainsFunc(f.Block, func(f petri.Firing) bool { return !fire(f) }) {
				return false
			} else if f.Block != nil {
				continue
			}
			t := &g.Transitions[f.Transition]
			for _, a := range t.Assign {
				m.Step(len(a.Terms) * (1 + tokens[a.Place].Words()))
			}
			if m.Step(4 + len(t.Takes)); !t.Fire(tokens) {
				return false
			}
		}
		return true
	}
	return !slices.ContainsFunc(run, func(f petri.Firing) bool { return !fire(f) }) && goal.Holds(tokens)
}
