// Package netgraph indexes a net for its procedures, and reduces it to what can matter.
package netgraph

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// An Arc is a number for a place, or for a transition.
type Arc = petri.Arc

// A Graph is a net without its dead transitions: those that could not fire
// even if one token were as good as any number, and were never used up.
type Graph struct {
	*petri.Net
	// Live has the other transitions, in order, and Markable tells which places they or the initial marking fill.
	Live     []int
	Markable []bool
	// For each place: the live transitions that take from it, those that give to it, and those that change it, with the change.
	// These tell nothing of tests and assignments.
	Takers, Givers [][]int
	Changes        [][]Arc
	// Assigners has the live transitions that assign to a place.
	Assigners map[int][]int

	records map[int]record // by place
}

// New indexes a net.
func New(m *budget.Meter, n *petri.Net) *Graph {
	places := len(n.Initial)
	m.Alloc(100*places + 100*len(n.Transitions))
	g := &Graph{Net: n, Takers: make([][]int, places), Givers: make([][]int, places), Changes: make([][]Arc, places), Assigners: map[int][]int{}, records: map[int]record{}}
	g.Live, g.Markable = g.Fireable(m, n.Initial, graph.Indices(len(n.Transitions)))
	slices.Sort(g.Live)
	for _, i := range g.Live {
		t := &n.Transitions[i]
		for _, a := range t.Takes {
			g.Takers[a.Index] = append(g.Takers[a.Index], i)
		}
		for _, a := range t.Gives {
			g.Givers[a.Index] = append(g.Givers[a.Index], i)
		}
		for _, a := range t.Effect {
			g.Changes[a.Index] = append(g.Changes[a.Index], Arc{Index: i, Factor: a.Factor})
		}
		for _, a := range t.Assign {
			g.Assigners[a.Place] = append(g.Assigners[a.Place], i)
		}
	}
	return g
}

// Fireable returns those of some transitions that are not dead from a marking if no others fire, in an
// order in which each can follow the earlier ones, and the places that they or that marking fill.
func (g *Graph) Fireable(m *budget.Meter, from []num.Int, among []int) (fireable []int, marked []bool) {
	m.Step(len(g.Initial)/8 + 4*len(among))
	marked = make([]bool, len(g.Initial))
	for p, count := range from {
		marked[p] = count.Sign() > 0
	}
	waiting := map[int][]int{} // for each empty place, transitions that need it
	for todo := slices.Clone(among); len(todo) > 0; todo = todo[1:] {
		t := &g.Transitions[todo[0]]
		m.Step(1 + len(t.Takes)/8)
		if i := slices.IndexFunc(t.Takes, func(a Arc) bool { return !marked[a.Index] }); i >= 0 {
			waiting[t.Takes[i].Index] = append(waiting[t.Takes[i].Index], todo[0])
			continue
		}
		fireable = append(fireable, todo[0])
		for _, a := range t.Fills() {
			if !marked[a.Index] {
				marked[a.Index], todo = true, append(todo, waiting[a.Index]...)
			}
		}
	}
	return fireable, marked
}

// Watch files each of some transitions under the place with the fewest takers that it takes from, or else as a source.
func (g *Graph) Watch(transitions []int) (watch [][]int, sources []int) {
	watch = make([][]int, len(g.Initial))
	for _, i := range transitions {
		if takes := g.Transitions[i].Takes; len(takes) == 0 {
			sources = append(sources, i)
		} else {
			p := slices.MinFunc(takes, func(a, b Arc) int { return len(g.Takers[a.Index]) - len(g.Takers[b.Index]) }).Index
			watch[p] = append(watch[p], i)
		}
	}
	return watch, sources
}

// Change returns what each live transition adds to a sum over places.
func (g *Graph) Change(m *budget.Meter, sum []Arc) []Arc {
	var all []Arc
	for _, a := range sum {
		m.Step(1 + 2*len(g.Changes[a.Index])*(1+a.Factor.Words()))
		for _, t := range g.Changes[a.Index] {
			all = append(all, Arc{Index: t.Index, Factor: t.Factor.Mul(a.Factor)})
		}
	}
	if len(sum) == 1 {
		return all
	}
	return linear.Merge(all)
}

// AtEnd turns a row about the last marking of a run into one about its numbers of firings.
func (g *Graph) AtEnd(m *budget.Meter, r linear.Row) linear.Row {
	return linear.Row{Terms: g.Change(m, r.Terms), Equal: r.Equal, Bound: r.Bound.Sub(linear.Value(r.Terms, g.Initial))}
}

// Equation returns a row for each place, over the numbers of firings, which says that its tokens at the end are not negative.
func (g *Graph) Equation(m *budget.Meter) []linear.Row {
	rows := make([]linear.Row, len(g.Initial))
	for p := range rows {
		m.Alloc(64 + 24*len(g.Changes[p]))
		rows[p] = linear.AtMost(linear.Negate(g.Changes[p]), g.Initial[p])
	}
	return rows
}

// Start returns the places that are marked at first.
func (g *Graph) Start() []Arc { return Sparse(g.Initial) }

// Sparse returns the positive ones of some counts, with their indices.
func Sparse(counts []num.Int) (arcs []Arc) {
	for p, count := range counts {
		if count.Sign() > 0 {
			arcs = append(arcs, Arc{Index: p, Factor: count})
		}
	}
	return arcs
}

// Cone returns the live transitions that a run to the goal may need, and the places on which those and the goal depend.
// Leaving the other transitions out of such a run leaves a run to the goal.
func (g *Graph) Cone(m *budget.Meter, goal petri.Goal) (transitions []int, places []bool) {
	m.Step(len(g.Initial)/8 + len(g.Transitions)/8)
	places = make([]bool, len(g.Initial))
	needed, wanted := make([]bool, len(g.Transitions)), make([][2]bool, len(g.Initial))
	need := func(t int) {
		if !needed[t] {
			needed[t], transitions = true, append(transitions, t)
		}
	}
	want := func(p, sign int) { // a change of this sign may help
		if side := &wanted[p][(sign+1)/2]; !*side {
			*side, places[p] = true, true
			m.Step(1 + len(g.Changes[p]) + len(g.Assigners[p]))
			for _, t := range g.Changes[p] {
				if t.Factor.Sign() == sign {
					need(t.Index)
				}
			}
			for _, t := range g.Assigners[p] {
				need(t)
			}
		}
	}
	meet := func(row *linear.Row) {
		for _, a := range row.Terms {
			want(a.Index, -a.Factor.Sign())
			if row.Equal {
				want(a.Index, a.Factor.Sign())
			}
		}
	}
	eachRow(goal, meet)
	for i := 0; i < len(transitions); i++ {
		t := &g.Transitions[transitions[i]]
		for _, a := range t.Takes {
			want(a.Index, 1)
		}
		if t.Test != nil {
			eachRow(*t.Test, meet)
		}
		for _, a := range t.Assign {
			meet(&linear.Row{Terms: a.Terms, Equal: true})
		}
	}
	slices.Sort(transitions)
	return transitions, places
}

var one = num.Of(1)
