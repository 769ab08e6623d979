package graph

import (
	"slices"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// Shortcut returns a graph with the same reachable configurations and shorter
// cycles, for one counter without parameters. A state of a cycle that has only
// one way in is bypassed: each rule that leaves it starts where that way does.
// The state is then on no cycle, and its values need not be found with the
// others. Rules keep their numbers.
func (g *Graph) Shortcut() *Graph {
	var rules []system.Rule
	var before []int
	var pending []int // final rules, within their components
	for q := range system.State(g.Len()) {
		if !g.bypassed(q) {
			pending = g.appendInner(pending, q)
		}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		first := pending[0]
		q := g.Rules[first].To
		if !g.bypassed(q) {
			continue
		}
		if rules == nil {
			rules, before = slices.Clone(g.Rules), slices.Repeat([]int{-1}, len(g.Rules))
		}
		start := len(pending)
		pending = g.appendInner(pending, q)
		for _, i := range pending[start:] {
			rules[i], before[i] = compose(&rules[first], &rules[i]), first
		}
	}
	if rules == nil {
		return g
	}
	short := analyse(g.Sys, rules)
	short.before = before
	return short
}

// appendInner appends the rules from q that stay in its component and do not branch.
func (g *Graph) appendInner(rules []int, q system.State) []int {
	for _, i := range g.Uses(q) {
		if r := &g.Rules[i]; !r.Branches() && !g.Enters(r) {
			rules = append(rules, i)
		}
	}
	return rules
}

// bypassed reports whether q's values are an interval of those of one other state of its component, shifted.
func (g *Graph) bypassed(q system.State) bool {
	if len(g.Into(q)) != 1 || len(g.Initial(q)) > 0 || !g.Sys.Avoided(q).IsEmpty() {
		return false
	}
	r := &g.Rules[g.Into(q)[0]]
	return !g.Enters(r) && !r.Features().Any(system.Branching|system.Disequalities|system.Conditions)
}

// compose returns the rule that does what first, which has no disequality, and then second do.
func compose(first, second *system.Rule) system.Rule {
	a, b := first.Guard(), second.Guard()
	r := system.Step(first.Left, second.To, first.Update.Add(second.Update))
	if lo := num.Max(a.Lo, b.Lo.Sub(first.Update)); r.Guard().Lo.Less(lo) {
		r.Tests = append(r.Tests, system.Test{Op: system.AtLeast, Value: lo})
	}
	if hi := num.Min(a.Hi, b.Hi.Sub(first.Update)); !hi.IsInf() {
		r.Tests = append(r.Tests, system.Test{Op: system.AtMost, Value: hi})
	}
	for _, hole := range b.Holes {
		r.Tests = append(r.Tests, system.Test{Op: system.NotEqual, Value: hole.Sub(first.Update)})
	}
	r.When = Shifted(second.When, first.Update)
	return r
}

// Shifted returns the condition that v meets if v + z meets c, which may be nil.
func Shifted(c *net.Condition, z num.Int) *net.Condition {
	if c == nil {
		return nil
	}
	return c.Substitute(func(v net.Place) net.Term { return net.Sum(net.Tokens(v), net.Constant(z)) })
}

// Declared returns the system's rules that a rule of the graph stands for, in order.
func (g *Graph) Declared(rule int) []int {
	path := []int{rule}
	for g.before != nil && g.before[rule] >= 0 {
		rule = g.before[rule]
		path = append(path, rule)
	}
	slices.Reverse(path)
	return path
}

// Fuse returns the graph in which q and all that it depends on count as one component.
func (g *Graph) Fuse(q system.State) *Graph {
	numbers, count := make([]int, g.Components()), 1
	needed := g.Needed([]system.State{q}, nil)
	for c := range numbers {
		if len(needed) > 0 && needed[0] == c {
			needed = needed[1:]
		} else {
			numbers[c], count = count, count+1
		}
	}
	component := make([]int, g.Len())
	for p, c := range g.component {
		component[p] = numbers[c]
	}
	fused := *g
	fused.divide(component, count)
	return &fused
}
