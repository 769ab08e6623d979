// Package net is the model of a Petri net, with the terms and conditions in which one asks about it.
//
// Everything is sparse: a transition costs as much as it has arcs. Nets, terms and
// conditions are immutable. They keep no slice that they are given, and their methods return copies.
package net

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Place holds tokens. Places are numbered from 0 in order of first mention.
type Place int32

// None is the absence of a place.
const None Place = -1

// An Arc is a number of tokens in a place.
type Arc struct {
	Place Place
	Count num.Int
}

// A Transition can fire if When holds and each place has the tokens that it Takes. It then takes them,
// makes its assignments, none of which may be negative, and puts the tokens that it Gives.
// In a built net each list is in order of place and names a place once, and counts are positive.
type Transition struct {
	Label        string // may be empty, and need not be unique
	Takes, Gives []Arc
	When         *Condition // may be nil
	Assign       []Assignment
}

// A Net is places, the numbers of tokens that each may start with, and transitions. The zero value has none.
type Net struct {
	name        string
	places      []string
	byName      map[string]Place
	initial     []natset.Set
	transitions []Transition
	target      *Condition
	uses        Uses
	extended    bool
}

// Name returns the net's name.
func (n *Net) Name() string { return n.name }

// Renamed is for bva's own packages. It returns the same net under another name.
func (n *Net) Renamed(_ key.Key, name string) *Net {
	other := *n
	other.name = name
	return &other
}

// Places returns the number of places.
func (n *Net) Places() int { return len(n.places) }

// Has reports whether p is a place of n.
func (n *Net) Has(p Place) bool { return p >= 0 && int(p) < len(n.places) }

// PlaceName returns the name of p, or "?" if the net has no such place.
func (n *Net) PlaceName(p Place) string {
	if !n.Has(p) {
		return "?"
	}
	return n.places[p]
}

// Lookup returns the place with the given name or alias. If there is none it returns [None], which every query refuses.
func (n *Net) Lookup(name string) (Place, bool) {
	if p, ok := n.byName[name]; ok {
		return p, true
	}
	return None, false
}

// Initial returns the numbers of tokens that p may start with. Each place chooses on its own.
func (n *Net) Initial(p Place) natset.Set {
	if !n.Has(p) {
		return natset.Set{}
	}
	return n.initial[p]
}

// Transitions returns the number of transitions.
func (n *Net) Transitions() int { return len(n.transitions) }

// Transition returns a copy of the transition with the given index, or an empty one if there is none.
func (n *Net) Transition(i int) Transition {
	if i < 0 || i >= len(n.transitions) {
		return Transition{}
	}
	t := n.transitions[i]
	return Transition{t.Label, slices.Clone(t.Takes), slices.Clone(t.Gives), t.When, slices.Clone(t.Assign)}
}

// Target returns the condition that came with the net, or nil.
func (n *Net) Target() *Condition { return n.target }

// Deadlock returns the condition that no transition can fire.
func (n *Net) Deadlock() *Condition {
	stuck := make([]*Condition, len(n.transitions))
	for i, t := range n.transitions {
		stuck[i] = Not(t.Enabled())
	}
	return And(stuck...)
}

// String returns the net's name and size and, unless it is plain, what is decidable about it.
func (n *Net) String() string {
	size := fmt.Sprintf("%s, %s", spell.Count(len(n.places), "place"), spell.Count(len(n.transitions), "transition"))
	if u := n.uses; u != 0 {
		return fmt.Sprintf("net %s: %s, with %s; %s", n.name, size, u, u.Decidable())
	}
	return fmt.Sprintf("net %s: %s", n.name, size)
}

// merged returns the arcs in order of place, with those of one place added up and zeros left out.
func merged(arcs []Arc) []Arc {
	arcs = slices.Clone(arcs)
	slices.SortStableFunc(arcs, func(a, b Arc) int { return int(a.Place) - int(b.Place) })
	sums := arcs[:0]
	for _, a := range arcs {
		if last := len(sums) - 1; last >= 0 && sums[last].Place == a.Place {
			sums[last].Count = sums[last].Count.Add(a.Count)
		} else {
			sums = append(sums, a)
		}
	}
	return slices.DeleteFunc(sums, func(a Arc) bool { return a.Count.Is(0) })
}

// Aliases returns, for each place that has some, the other names by which Lookup finds it, in order.
func (n *Net) Aliases() map[Place][]string {
	aliases := map[Place][]string{}
	for name, p := range n.byName {
		if name != n.places[p] {
			aliases[p] = append(aliases[p], name)
		}
	}
	for _, names := range aliases {
		slices.Sort(names)
	}
	return aliases
}

// From returns the same net with one initial marking. Tokens add up, and a place that is left out starts empty.
func (n *Net) From(marking []Arc) (*Net, error) {
	if !n.hasAll(marking) || slices.ContainsFunc(marking, func(a Arc) bool { return a.Count.Sign() < 0 }) {
		return nil, fmt.Errorf("a marking gives places of %s a finite number of tokens, which is not negative", n.name)
	}
	started := *n
	started.initial = slices.Repeat([]natset.Set{natset.Of(num.Int{})}, len(n.places))
	for _, a := range merged(marking) {
		started.initial[a.Place] = natset.Of(a.Count)
	}
	return &started, nil
}

// WithTarget returns the same net with c as the condition that comes with it.
func (n *Net) WithTarget(c *Condition) (*Net, error) {
	if err := n.Check(c); err != nil {
		return nil, err
	}
	aimed := *n
	aimed.target = c
	return &aimed, nil
}
