// Package token plays the token game of a net in machine integers, for the procedures that visit single markings.
package token

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// Within these limits on a count and on the factors of a row, no sum overflows.
const (
	mostTokens  = 1 << 38
	mostFactors = 1 << 22
	beyond      = 2 * mostTokens * mostFactors // so any larger bound means the same
)

// An Arc is a number for a place.
type Arc struct {
	Place int
	Count int64
}

// A Marking has the places that are not empty, in order.
type Marking []Arc

// Arcs returns the marking in exact numbers.
func (at Marking) Arcs() []petri.Arc {
	arcs := make([]petri.Arc, len(at))
	for i, a := range at {
		arcs[i] = petri.Arc{Index: a.Place, Factor: num.Of(a.Count)}
	}
	return arcs
}

// A Transition is one of the net's, cut down to the places of the game.
type Transition struct {
	// Effect is for the places that are not assigned.
	Takes, Effect []Arc
	// Test, which may be nil, also says that no assignment is negative.
	Test   *Goal
	Assign []Assignment
}

// A Game is some transitions and places of a net, with one marking loaded.
type Game struct {
	Graph *netgraph.Graph
	// Transitions is indexed as in the net, and Playing lists those that are in the game.
	Transitions []Transition
	Playing     []int
	Start       Marking
	// Tokens is the loaded marking, by place.
	Tokens []int64

	loaded  Marking
	effect  []Arc
	watch   [][]int // each transition is under one place that it takes from
	sources []int
	// sweeping is set while Tokens changes in place, and so differs from loaded.
	sweeping bool
}

// checkCount gives up if a place has too many tokens.
func checkCount(m *budget.Meter, count int64) {
	if count > mostTokens {
		m.GiveUp("the numbers are too large for a method that visits single markings")
	}
}

func clamped(n num.Int, most int64) int64 {
	return num.Max(num.Min(n, num.Of(most)), num.Of(-most)).Big().Int64()
}

// New returns the game of some live transitions, on places that include all that they take from or read.
func New(m *budget.Meter, g *netgraph.Graph, transitions []int, places []bool) *Game {
	m.Alloc(80*len(g.Transitions) + 32*len(g.Initial) + 128*len(transitions))
	game := &Game{
		Graph: g, Transitions: make([]Transition, len(g.Transitions)), Playing: transitions,
		Tokens: make([]int64, len(g.Initial)),
	}
	game.watch, game.sources = g.Watch(transitions)
	// An arc beyond the limit is cut short. It then still never has its tokens, or still gives too many.
	convert := func(arcs []petri.Arc) (out []Arc) {
		for _, a := range arcs {
			if places[a.Index] {
				out = append(out, Arc{a.Index, clamped(a.Factor, mostTokens+1)})
			}
		}
		return out
	}
	game.Start = convert(g.Start())
	for _, a := range game.Start {
		checkCount(m, a.Count)
	}
	for _, i := range transitions {
		t := &g.Transitions[i]
		game.Transitions[i] = Transition{Takes: convert(t.Takes), Effect: convert(t.Effect)}
		if !t.Plain() {
			game.Transitions[i].extend(m, t, places)
		}
	}
	return game
}

// ForGoal returns the game of what can matter to a goal.
func ForGoal(m *budget.Meter, g *netgraph.Graph, goal petri.Goal) *Game {
	transitions, places := g.Cone(m, goal)
	return New(m, g, transitions, places)
}

// Load makes a copy of a marking the present one.
func (g *Game) Load(at Marking) {
	for _, a := range g.loaded {
		g.Tokens[a.Place] = 0
	}
	g.loaded = append(g.loaded[:0], at...)
	for _, a := range at {
		g.Tokens[a.Place] = a.Count
	}
}

// hasTokens reports whether a transition of the game has all that it takes.
func (g *Game) hasTokens(t int) bool {
	for _, a := range g.Transitions[t].Takes {
		if g.Tokens[a.Place] < a.Count {
			return false
		}
	}
	return true
}

// Enabled appends the transitions that can fire.
func (g *Game) Enabled(m *budget.Meter, enabled []int) []int {
	first := len(enabled)
	enabled = append(enabled, g.sources...)
	work := len(g.loaded) + len(g.sources)
	for _, a := range g.loaded {
		work += len(g.watch[a.Place])
		for _, t := range g.watch[a.Place] {
			if g.hasTokens(t) {
				enabled = append(enabled, t)
			}
		}
	}
	if !g.Graph.Plain() {
		enabled = enabled[:first+len(slices.DeleteFunc(enabled[first:], func(t int) bool { return !g.passes(t, &work) }))]
	}
	m.Step(1 + work/4)
	return enabled
}

// After appends the marking to which an enabled transition leads.
func (g *Game) After(m *budget.Meter, t int, out Marking) Marking {
	rest := g.loaded
	m.Step(1 + len(rest)/8)
	for _, e := range g.Effect(m, t) {
		for len(rest) > 0 && rest[0].Place <= e.Place {
			if rest[0].Place < e.Place {
				out = append(out, rest[0])
			}
			rest = rest[1:]
		}
		if n := g.Tokens[e.Place] + e.Count; n > 0 {
			checkCount(m, n)
			out = append(out, Arc{e.Place, n})
		}
	}
	return append(out, rest...)
}

// A Goal is a petri.Goal in machine integers. It is a row if IsRow is set.
type Goal struct {
	IsRow, Equal, Any bool
	Terms             []Arc
	Bound             int64
	Parts             []Goal
	// Wide is the row itself if its factors are too large. Terms then have the right signs, and no more.
	Wide *linear.Row
	// Remainder is the goal itself if it is one. Terms then name its places.
	Remainder *petri.Remainder

	scan  int    // the work of the last pass through it
	tally *tally // nil until a pass has been long
}

// Compile returns a goal in machine integers.
func Compile(m *budget.Meter, goal petri.Goal) Goal {
	m.Alloc(96)
	g := Goal{IsRow: goal.Row != nil, Any: goal.Any}
	for _, part := range goal.Parts {
		g.Parts = append(g.Parts, Compile(m, part))
	}
	if r := goal.Remainder; r != nil {
		g.Remainder = &petri.Remainder{Terms: linear.Merge(r.Terms), Offset: r.Offset, Mod: r.Mod, Below: r.Below}
		for _, a := range r.Terms {
			g.Terms = append(g.Terms, Arc{Place: a.Index})
		}
	}
	if g.IsRow {
		var total num.Int
		for _, a := range goal.Row.Terms {
			total = total.Add(a.Factor.Abs())
			g.Terms = append(g.Terms, Arc{a.Index, clamped(a.Factor, mostFactors)})
		}
		if num.Of(mostFactors).Less(total) {
			g.Wide = &linear.Row{Terms: linear.Merge(goal.Row.Terms), Equal: goal.Row.Equal, Bound: goal.Row.Bound}
		}
		g.Equal, g.Bound = goal.Row.Equal, clamped(goal.Row.Bound, beyond)
	}
	return g
}

// Excess returns by how much the terms of a row exceed its bound. A size that does not fit is cut short.
func (g *Game) Excess(row *Goal) int64 {
	if row.Wide != nil {
		return clamped(g.Value(row.Wide.Terms).Sub(row.Wide.Bound), beyond)
	}
	sum := -row.Bound
	for _, a := range row.Terms {
		sum += a.Count * g.Tokens[a.Place]
	}
	return sum
}

// Reads returns the work of Value for a term of this length, in terms read.
func (g *Game) Reads(length int) int {
	const perSearch = 16
	return min(length, perSearch*len(g.loaded))
}

// Value returns the value at the present marking of a sum that names each place once, in order.
func (g *Game) Value(term []petri.Arc) (sum num.Int) {
	if g.Reads(len(term)) < len(term) && !g.sweeping {
		for _, a := range g.loaded {
			sum = sum.Add(petri.Count(term, a.Place).Mul(num.Of(a.Count)))
		}
		return sum
	}
	for _, a := range term {
		if count := g.Tokens[a.Index]; count != 0 {
			sum = sum.Add(a.Factor.Mul(num.Of(count)))
		}
	}
	return sum
}

// Meets reports whether the present marking meets a goal.
func (g *Game) Meets(m *budget.Meter, goal *Goal) bool {
	if met, ok := g.tallied(m, goal); ok {
		return met
	}
	goal.scan = 0
	met := g.meets(goal, &goal.scan)
	m.Step(goal.scan / 6)
	return met
}

func (g *Game) meets(goal *Goal, work *int) bool {
	*work++
	if goal.IsRow {
		if goal.Wide == nil {
			*work += len(goal.Terms)
		} else {
			*work += g.Reads(len(goal.Terms)) * (17 + 16*goal.Wide.Bound.Words())
		}
		excess := g.Excess(goal)
		return excess == 0 || excess < 0 && !goal.Equal
	}
	if r := goal.Remainder; r != nil {
		*work += (1 + len(r.Terms)) * 4 * (1 + r.Mod.Words())
		return g.Value(r.Terms).Add(r.Offset).Mod(r.Mod).Less(r.Below)
	}
	for i := range goal.Parts {
		if g.meets(&goal.Parts[i], work) == goal.Any {
			return goal.Any
		}
	}
	return !goal.Any
}
