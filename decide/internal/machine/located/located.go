// Package located shows a net as a program: locations, variables, and edges with a guard and an update.
// The locations are the net's control places, or there is just one. The variables are its other places.
package located

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// mostVariables limits the nets that are taken, since the solvers are dense.
const mostVariables = 64

// A Program has terms and conditions over its variables, which are numbered from 0.
type Program struct {
	// Places has the place of each variable, and Control that of each location, unless there is only one.
	Places, Control []int
	Start           int
	Initial         []num.Int
	// From has the edges that leave each location.
	From [][]*Edge

	variable, location map[int]int // by place
}

// An Edge is a live transition.
type Edge struct {
	Transition, From, To int
	Setup                bool
	Guard                *net.Condition
	Update               Values
}

// Values has a term for each variable.
type Values []net.Term

// Of returns the term of a variable.
func (v Values) Of(p net.Place) net.Term { return v[p] }

// After returns the values that an update makes of v.
func (v Values) After(update Values) Values {
	after := make(Values, len(v))
	for i, t := range update {
		after[i] = t.Substitute(v.Of)
	}
	return after
}

// Constants returns numbers as values.
func Constants(point []num.Int) Values {
	v := make(Values, len(point))
	for i, n := range point {
		v[i] = net.Constant(n)
	}
	return v
}

// At returns the way to read a term at a point.
func At(point []num.Int) func(net.Place) num.Int {
	return func(p net.Place) num.Int { return point[p] }
}

// Identity returns the values that are the variables themselves.
func (p *Program) Identity() Values {
	v := make(Values, len(p.Places))
	for i := range v {
		v[i] = net.Tokens(net.Place(i))
	}
	return v
}

// New returns the program of a net. It gives up if that has too many variables.
func New(m *budget.Meter, g *netgraph.Graph) *Program {
	if len(g.Initial)-len(g.Control) > mostVariables {
		m.GiveUp("this method takes at most %d counters or places", mostVariables)
	}
	p := &Program{Control: g.Control, From: make([][]*Edge, max(1, len(g.Control))), variable: map[int]int{}, location: map[int]int{}}
	for l, place := range g.Control {
		if p.location[place] = l; g.Initial[place].Sign() > 0 {
			p.Start = l
		}
	}
	for place, count := range g.Initial {
		if _, control := p.location[place]; !control {
			p.variable[place], p.Places, p.Initial = len(p.Places), append(p.Places, place), append(p.Initial, count)
		}
	}
	for _, i := range g.Live {
		m.Alloc(256 + 64*len(p.Places))
		e := p.edge(&g.Transitions[i])
		e.Transition, p.From[e.From] = i, append(p.From[e.From], e)
	}
	return p
}

func (p *Program) edge(t *petri.Transition) *Edge {
	e, needs := &Edge{Setup: t.Setup, Update: p.Identity()}, []*net.Condition(nil)
	for _, a := range t.Takes {
		if v, ok := p.variable[a.Index]; ok {
			needs = append(needs, net.Compare(e.Update[v], net.AtLeast, net.Constant(a.Factor)))
			e.Update[v] = net.Sum(e.Update[v], net.Constant(a.Factor.Neg()))
		} else {
			e.From = p.location[a.Index]
		}
	}
	if t.Test != nil {
		needs = append(needs, p.Condition(*t.Test, e.From))
	}
	left := slices.Clone(e.Update)
	for _, a := range t.Assign {
		value := net.Sum(p.Term(a.Terms, e.From).Substitute(left.Of), net.Constant(a.Offset))
		e.Update[p.variable[a.Place]] = value
		if a.Offset.Sign() < 0 || slices.ContainsFunc(a.Terms, func(f petri.Arc) bool { return f.Factor.Sign() < 0 }) {
			needs = append(needs, net.Compare(value, net.AtLeast, net.Term{}))
		}
	}
	for _, a := range t.Gives {
		if v, ok := p.variable[a.Index]; ok {
			e.Update[v] = net.Sum(e.Update[v], net.Constant(a.Factor))
		} else {
			e.To = p.location[a.Index]
		}
	}
	e.Guard = net.And(needs...).Substitute(net.Tokens)
	return e
}

// Term returns a sum over places as it is at a location.
func (p *Program) Term(sum []petri.Arc, location int) net.Term {
	var terms []net.Term
	for _, a := range sum {
		if v, ok := p.variable[a.Index]; ok {
			terms = append(terms, net.Tokens(net.Place(v)).Times(a.Factor))
		} else if p.location[a.Index] == location {
			terms = append(terms, net.Constant(a.Factor))
		}
	}
	return net.Sum(terms...)
}

// Condition returns a goal as it is at a location.
func (p *Program) Condition(g petri.Goal, location int) *net.Condition {
	return p.condition(g, location).Substitute(net.Tokens)
}

func (p *Program) condition(g petri.Goal, location int) *net.Condition {
	switch r := g.Remainder; {
	case r != nil:
		return net.Modulo(net.Sum(p.Term(r.Terms, location), net.Constant(r.Offset)), r.Mod, net.Less, r.Below)
	case g.Row != nil && g.Row.Equal:
		return net.Compare(p.Term(g.Row.Terms, location), net.Equal, net.Constant(g.Row.Bound))
	case g.Row != nil:
		return net.Compare(p.Term(g.Row.Terms, location), net.AtMost, net.Constant(g.Row.Bound))
	}
	parts := make([]*net.Condition, len(g.Parts))
	for i, part := range g.Parts {
		parts[i] = p.condition(part, location)
	}
	if g.Any {
		return net.Or(parts...)
	}
	return net.And(parts...)
}

// Never reports whether a condition that has been through Substitute is plainly false.
func Never(c *net.Condition) bool { return c.Form() == net.Any && len(c.Parts()) == 0 }

// Goals returns the goal at each location.
func (p *Program) Goals(m *budget.Meter, g petri.Goal) []*net.Condition {
	goals := make([]*net.Condition, len(p.From))
	for l := range goals {
		m.Alloc(256 + 4*len(p.Control))
		m.Step(8 + len(p.Control))
		goals[l] = p.Condition(g, l)
	}
	return goals
}

// Distances returns for each location the fewest edges that lead to one with a goal, or -1 if none do.
func (p *Program) Distances(goals []*net.Condition) []int {
	distance, into := slices.Repeat([]int{-1}, len(p.From)), make([][]int, len(p.From))
	var queue []int
	for l, edges := range p.From {
		for _, e := range edges {
			into[e.To] = append(into[e.To], l)
		}
		if !Never(goals[l]) {
			distance[l], queue = 0, append(queue, l)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, l := range into[queue[0]] {
			if distance[l] < 0 {
				distance[l], queue = distance[queue[0]]+1, append(queue, l)
			}
		}
	}
	return distance
}
