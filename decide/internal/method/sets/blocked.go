package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// maxTurns is how far a cycle with a choice of rules is unrolled.
const maxTurns = 1 << 8

// A route is a path of states, with the rules that each of its steps may use.
type route struct {
	sys   *system.System
	path  []system.State
	rules [][]*system.Rule
}

// blocked returns the values from which the path, or the cycle repeated for ever, is no run.
func blocked(m *budget.Meter, sys *system.System, steps graph.Steps, path []system.State, forever bool) natset.Set {
	t := route{sys, path, make([][]*system.Rule, len(path)-1)}
	for i := range t.rules {
		t.rules[i] = steps.Between(path[i], path[i+1])
	}
	stuck := t.blockedBefore(m, natset.Set{})
	if forever {
		return t.blockedForEver(m, stuck)
	}
	return stuck
}

// blockedBefore returns the values from which every run along the route fails or ends in a given set.
func (t route) blockedBefore(m *budget.Meter, stuck natset.Set) natset.Set {
	stuck = natset.Union(m, stuck, t.sys.Avoided(t.path[len(t.rules)]))
	for i, rules := range slices.Backward(t.rules) {
		before := natset.Naturals()
		for _, r := range rules {
			m.Step(50)
			guard, one := r.Guard(), num.Of(1)
			below, above := natset.Span(num.Int{}, guard.Lo.Plus(-1), one), natset.Span(guard.Hi.Plus(1), num.Inf(), one)
			fails := natset.Union(m, below, above, natset.Of(guard.Holes...))
			if r.Assign == nil {
				fails = natset.Union(m, fails, natset.Shift(m, stuck, r.Update.Neg()))
			} else if v := r.Assign[0].Value.Offset(); v.Sign() < 0 || stuck.Contains(v) {
				continue
			}
			for _, test := range graph.RemaindersOf(r) {
				fails = natset.Union(m, fails, graph.Remainders{test.Not()}.Filter(m, natset.Naturals()))
			}
			before = natset.Intersect(m, before, fails)
		}
		stuck = natset.Union(m, before, t.sys.Avoided(t.path[i]))
	}
	return stuck
}

// blockedForEver extends the values from which one turn fails to those from which some turn does.
func (t route) blockedForEver(m *budget.Meter, stuck natset.Set) natset.Set {
	var gain num.Int // of the best choice of rules
	choice, resets := false, false
	for _, rules := range t.rules {
		best := slices.MaxFunc(rules, func(a, b *system.Rule) int { return a.Update.Cmp(b.Update) })
		gain, choice = gain.Add(best.Update), choice || len(rules) > 1
		resets = resets || slices.ContainsFunc(rules, func(r *system.Rule) bool { return r.Assign != nil })
	}
	switch {
	case resets:
	case gain.Sign() < 0:
		return natset.Naturals()
	case gain.Sign() > 0 && !choice:
		return leadingTo(m, stuck, gain)
	}
	for range maxTurns {
		more := t.blockedBefore(m, stuck)
		if natset.Subset(m, more, stuck) {
			return stuck
		}
		stuck = more
	}
	m.GiveUp("the cycle has a choice of rules, and the set still grows after %d turns", maxTurns)
	return stuck
}

// leadingTo returns the values from which some number of gains leads into a set.
func leadingTo(m *budget.Meter, s natset.Set, gain num.Int) natset.Set {
	var parts []natset.Set
	for p := range s.Progressions() {
		if p.Hi.IsInf() {
			step := num.MeteredGCD(m, p.Step, gain)
			parts = append(parts, natset.Span(p.Lo.Mod(step), num.Inf(), step))
			continue
		}
		drop := p.Hi.Div(gain).Mul(gain)
		parts = append(parts, natset.Shift(m, natset.Sum(m, natset.From(m, p), natset.Span(num.Int{}, drop, gain), drop, num.Inf()), drop.Neg()))
	}
	return natset.Union(m, parts...)
}
