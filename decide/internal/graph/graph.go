// Package graph analyses which states and rules of a system can matter,
// whatever the counters do.
package graph

import (
	"slices"
	"sync"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Graph is a system's live rules, those whose sources can all be derived,
// with its states in strongly connected components. A component is numbered
// after those that it depends on. A Graph is safe for concurrent use.
type Graph struct {
	Sys   *system.System
	Rules []system.Rule // the system's, unless the graph is a Shortcut

	before     []int // by rule, the one that a shortcut takes first, or -1; nil without shortcuts
	into, uses Lists[int]
	sources    Lists[system.State]
	initial    Lists[system.Initial]
	members    Lists[system.State]
	component  []int
	features   []system.Features // of each component with all that it depends on
	looped     []bool            // whether a component or one that it depends on has a cycle
	walks      *walks
}

// walks lets a walk over a few components cost nothing for the others.
type walks struct {
	sync.Mutex
	count   int
	visited []int // by component, the last walk that met it
}

// New analyses a system, in time linear in its size.
func New(sys *system.System) *Graph { return analyse(sys, view.Rules(sys)) }

func analyse(sys *system.System, rules []system.Rule) *Graph {
	g, n := &Graph{Sys: sys, Rules: rules}, len(view.States(sys))
	g.initial = Group(n, func(add func(int, system.Initial)) {
		for _, in := range view.Initial(sys) {
			add(int(in.State), in)
		}
	})
	live := g.liveRules()
	g.uses = g.bySource(live)
	g.into = Group(n, func(add func(int, int)) {
		for _, i := range live {
			add(int(g.Rules[i].To), i)
		}
	})
	g.sources = g.sourcesOf(live)
	g.divide(Components(n, g.Sources))
	return g
}

// divide sets the component of each state.
func (g *Graph) divide(component []int, count int) {
	g.component = component
	g.members = Group(count, func(add func(int, system.State)) {
		for q, c := range g.component {
			add(c, system.State(q))
		}
	})
	g.walks, g.features = &walks{visited: make([]int, count)}, make([]system.Features, count)
	g.looped = make([]bool, count)
	for c := range count {
		g.looped[c] = g.Cyclic(c) || slices.ContainsFunc(g.Sources(g.Members(c)[0]), func(p system.State) bool { return !g.Acyclic(p) })
		g.features[c] = g.findFeatures(c)
	}
}

func (g *Graph) bySource(rules []int) Lists[int] {
	return Group(len(view.States(g.Sys)), func(add func(int, int)) {
		for _, i := range rules {
			r := &g.Rules[i]
			add(int(r.Left), i)
			if r.Branches() && r.Right != r.Left {
				add(int(r.Right), i)
			}
		}
	})
}

// sourcesOf files the sources of some rules under their targets.
func (g *Graph) sourcesOf(rules []int) Lists[system.State] {
	return Group(len(view.States(g.Sys)), func(add func(int, system.State)) {
		for _, i := range rules {
			r := &g.Rules[i]
			add(int(r.To), r.Left)
			if r.Branches() {
				add(int(r.To), r.Right)
			}
		}
	})
}

func (g *Graph) liveRules() []int {
	rules := make([]int, 0, len(g.Rules))
	for i := range g.Rules {
		if guard := g.Rules[i].Guard(); !guard.Hi.Less(guard.Lo) {
			rules = append(rules, i)
		}
	}
	uses, derived := g.bySource(rules), make([]bool, len(view.States(g.Sys)))
	fires := func(i int) bool {
		r := &g.Rules[i]
		return derived[r.Left] && (!r.Branches() || derived[r.Right])
	}
	var fresh []system.State
	derive := func(q system.State) {
		if !derived[q] {
			derived[q], fresh = true, append(fresh, q)
		}
	}
	for _, in := range view.Initial(g.Sys) {
		derive(in.State)
	}
	for next := 0; next < len(fresh); next++ {
		for _, i := range uses.Of(int(fresh[next])) {
			if fires(i) {
				derive(g.Rules[i].To)
			}
		}
	}
	return slices.DeleteFunc(rules, func(i int) bool { return !fires(i) })
}

func (g *Graph) findFeatures(c int) system.Features {
	f := g.Sys.Features() & system.SeveralCounters
	if f != 0 { // searching each rule's vector would take states times counters
		f |= g.Sys.Features() & system.BinaryUpdates
	}
	for _, q := range g.Members(c) {
		if !g.Sys.Avoided(q).IsEmpty() {
			f |= system.Disequalities
		}
		for _, i := range g.Into(q) {
			r := g.Rules[i]
			r.Vector = nil
			f |= r.Features()
		}
		for _, p := range g.Sources(q) {
			f |= g.features[g.component[p]]
		}
	}
	return f
}

// Len returns the number of states.
func (g *Graph) Len() int { return len(g.component) }

// Into returns the live rules that lead to q.
func (g *Graph) Into(q system.State) []int { return g.into.Of(int(q)) }

// IntoAll returns the live rules that lead to some states, in the order of those.
func (g *Graph) IntoAll(states []system.State) (rules []int) {
	for _, q := range states {
		rules = append(rules, g.Into(q)...)
	}
	return rules
}

// Inner returns the live rules that lead from a component back into it.
func (g *Graph) Inner(c int) []int {
	return slices.DeleteFunc(g.IntoAll(g.Members(c)), func(i int) bool { return g.Enters(&g.Rules[i]) })
}

// Uses returns the live rules that have q as a source, each once.
func (g *Graph) Uses(q system.State) []int { return g.uses.Of(int(q)) }

// Sources returns the sources of the live rules that lead to q.
func (g *Graph) Sources(q system.State) []system.State { return g.sources.Of(int(q)) }

// Initial returns q's initial configurations.
func (g *Graph) Initial(q system.State) []system.Initial { return g.initial.Of(int(q)) }

// Components returns the number of components.
func (g *Graph) Components() int { return len(g.features) }

// Component returns the component of q.
func (g *Graph) Component(q system.State) int { return g.component[q] }

// Members returns the states of a component.
func (g *Graph) Members(c int) []system.State { return g.members.Of(c) }

// Cyclic reports whether a component has a cycle.
func (g *Graph) Cyclic(c int) bool {
	states := g.Members(c)
	return len(states) > 1 || slices.Contains(g.Sources(states[0]), states[0])
}

// Acyclic reports whether no cycle lies at or below q.
func (g *Graph) Acyclic(q system.State) bool { return !g.looped[g.component[q]] }

// Features returns what the targets and all that they depend on use.
func (g *Graph) Features(targets []system.State) (f system.Features) {
	for _, q := range targets {
		f |= g.features[g.component[q]]
	}
	return f
}

// Needed returns, in ascending order, the components of the targets and all
// that they depend on, without going into those that are done. Done may be nil.
func (g *Graph) Needed(targets []system.State, done []bool) (components []int) {
	w := g.walks
	w.Lock()
	defer w.Unlock()
	w.count++
	visit := func(states []system.State) {
		for _, q := range states {
			if c := g.component[q]; w.visited[c] != w.count && (done == nil || !done[c]) {
				w.visited[c], components = w.count, append(components, c)
			}
		}
	}
	visit(targets)
	for next := 0; next < len(components); next++ {
		for _, q := range g.Members(components[next]) {
			visit(g.Sources(q))
		}
	}
	slices.Sort(components)
	return components
}

// Cone returns the targets and the states that they depend on, sources first.
func (g *Graph) Cone(targets []system.State) (states []system.State) {
	for _, c := range g.Needed(targets, nil) {
		states = append(states, g.Members(c)...)
	}
	return states
}

// Mark returns for each state whether it is one of those given.
func (g *Graph) Mark(states []system.State) []bool {
	marks := make([]bool, g.Len())
	for _, q := range states {
		marks[q] = true
	}
	return marks
}

// Other returns the source of a branching rule that is beside q, and whether it is the first.
func Other(r *system.Rule, q system.State) (side system.State, first bool) {
	if r.Left == q {
		return r.Right, false
	}
	return r.Left, true
}

// Path returns the rules of a shortest path from a state to one that is wanted,
// in a system without branching, and whether there is one.
func (g *Graph) Path(from system.State, wanted func(system.State) bool) ([]int, bool) {
	via := map[system.State]int{from: -1}
	for queue := []system.State{from}; len(queue) > 0; queue = queue[1:] {
		q := queue[0]
		if wanted(q) {
			var path []int
			for ; q != from; q = g.Rules[via[q]].Left {
				path = append(path, via[q])
			}
			slices.Reverse(path)
			return path, true
		}
		for _, i := range g.Uses(q) {
			if _, seen := via[g.Rules[i].To]; !seen {
				via[g.Rules[i].To], queue = i, append(queue, g.Rules[i].To)
			}
		}
	}
	return nil, false
}

// Clearance returns a value from which on no test, avoid or zero stops the path,
// as long as it has no test with an upper bound; and the path's effect.
func (g *Graph) Clearance(path []int) (least, effect num.Int) {
	for _, i := range path {
		r := &g.Rules[i]
		guard := r.Guard()
		need := guard.Lo
		for _, h := range guard.Holes {
			need = num.Max(need, h.Plus(1))
		}
		if top, ok := g.Sys.Avoided(r.To).Max(); ok {
			need = num.Max(need, top.Plus(1).Sub(r.Update))
		}
		least, effect = num.Max(least, need.Sub(effect)), effect.Add(r.Update)
	}
	return least, effect
}
