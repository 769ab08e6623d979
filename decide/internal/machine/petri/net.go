// Package petri is the form of a net on which procedures work, with goals as plain data.
// The checker has a model of its own, and docs/certificates/nets.md fixes the numbering on which the two must agree.
package petri

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An Arc is a number for the place with the given index.
type Arc = linear.Term

// A Firing is a step of a compressed run.
type Firing = net.Firing

// A Net has a single initial marking. Procedures do not change it.
type Net struct {
	Initial     []num.Int // by place
	Transitions []Transition
	// Features has those of Conditions, Remainders, Resets and Transfers that a transition uses.
	Features system.Features
	// Control, if there is any, lists places that together always hold exactly one token.
	Control []int
}

// Plain reports whether no transition has a Test or an assignment.
func (n *Net) Plain() bool { return n.Features == 0 }

// add appends a transition.
func (n *Net) add(t Transition) {
	n.Transitions, n.Features = append(n.Transitions, t), n.Features|t.features()
}

// Arcs returns the model's arcs in the procedures' form.
func Arcs(arcs []net.Arc) []Arc {
	terms := make([]Arc, len(arcs))
	for i, a := range arcs {
		terms[i] = Arc{Index: int(a.Place), Factor: a.Count}
	}
	return terms
}

// Expand returns a net with one initial marking that reaches the same markings of n's places.
//
// Places and transitions keep their numbers. Each place starts with its least number
// of tokens, and setup transitions, which come last and have bounded places of their own, may add
// the rest. They need nothing that other transitions touch, so a run can fire them first.
// If n is not plain, they must fire first: two more places tell whether the run has begun, and the first setup transition begins it.
func Expand(m *budget.Meter, n *net.Net) *Net {
	m.Alloc(24*n.Places() + 256*n.Transitions())
	e := &Net{Initial: make([]num.Int, n.Places()), Transitions: make([]Transition, 0, n.Transitions())}
	for i := range n.Transitions() {
		t := n.Transition(i)
		m.Step(4 * (len(t.Takes) + len(t.Gives)))
		e.add(transitionOf(m, t))
	}
	one := num.Of(1)
	place := func(tokens num.Int) Arc {
		e.Initial = append(e.Initial, tokens)
		return Arc{Index: len(e.Initial) - 1, Factor: one}
	}
	var gate []Arc
	if !n.Plain() && hasChoice(n) {
		gate = []Arc{place(one)}
		open := []Arc{place(num.Int{})}
		for i, t := range e.Transitions {
			e.Transitions[i].Takes, e.Transitions[i].Gives = slices.Concat(t.Takes, open), slices.Concat(t.Gives, open)
		}
		e.add(NewTransition(m, gate, open))
		e.Transitions[n.Transitions()].Setup, e.Control = true, []int{gate[0].Index, open[0].Index}
	}
	setup := func(takes []Arc, gives ...Arc) {
		m.Alloc(256)
		t := NewTransition(m, linear.Merge(takes, gate), linear.Merge(gives, gate))
		t.Setup = true
		e.Transitions = append(e.Transitions, t)
	}
	for p := range n.Places() {
		set := n.Initial(net.Place(p))
		least, _ := set.Min()
		most, _ := set.Max()
		if e.Initial[p] = least; least.Eq(most) {
			continue
		}
		options := slices.SortedFunc(set.Progressions(), prog.ByLo)
		if step := (Arc{Index: p, Factor: options[0].Step}); len(options) == 1 && most.IsInf() {
			setup(nil, step)
			continue
		} else if len(options) == 1 {
			setup([]Arc{place(options[0].Len().Plus(-1))}, step)
			continue
		}
		choice := place(one)
		for _, o := range options {
			chosen, first, step := place(num.Int{}), Arc{Index: p, Factor: o.Lo.Sub(least)}, Arc{Index: p, Factor: o.Step}
			if o.Hi.IsInf() {
				setup([]Arc{choice}, first, chosen)
				setup([]Arc{chosen}, step, chosen)
			} else {
				setup([]Arc{choice}, first, Arc{Index: chosen.Index, Factor: o.Len().Plus(-1)})
				setup([]Arc{chosen}, step)
			}
		}
	}
	return e
}

// hasChoice reports whether a net has several initial markings.
func hasChoice(n *net.Net) bool {
	for p := range net.Place(n.Places()) {
		least, _ := n.Initial(p).Min()
		if most, _ := n.Initial(p).Max(); least.Less(most) {
			return true
		}
	}
	return false
}

// Reversed returns the net that starts from a marking and runs backwards, and the goal of being at n's own start.
// The net has no assignments. A transition that takes from a place which is not markable is made one that does nothing.
func (n *Net) Reversed(m *budget.Meter, from []num.Int, markable []bool) (*Net, Goal) {
	m.Alloc(128*len(n.Initial) + 256*len(n.Transitions))
	turned, start := &Net{Initial: from, Transitions: make([]Transition, len(n.Transitions))}, Goal{}
	for i, t := range n.Transitions {
		if t.Live(markable) {
			turned.Transitions[i] = NewTransition(m, t.Gives, t.Takes)
			if t.Test != nil {
				turned.Transitions[i].Test, turned.Features = new(t.Test.after(m, t.Effect)), n.Features
			}
		}
	}
	for p, count := range n.Initial {
		start.Parts = append(start.Parts, Goal{Row: new(linear.Exactly(ones(p, p+1), count))})
	}
	return turned, start
}
