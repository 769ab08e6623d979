package net

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Builder collects the items of a net, in any order. Build checks them. The zero value starts a net without a name.
type Builder struct {
	n       Net
	initial map[Place]natset.Set
	aliases map[string]Place
	err     error
}

// NewBuilder starts a net.
func NewBuilder(name string) *Builder { return &Builder{n: Net{name: name}} }

// Place returns the place of the given name, adding it if it is new. It starts empty unless Init says otherwise.
func (b *Builder) Place(name string) Place {
	p, ok := b.n.byName[name]
	if !ok {
		if b.n.byName == nil {
			b.n.byName = map[string]Place{}
		}
		p = Place(len(b.n.places))
		b.n.byName[name], b.n.places = p, append(b.n.places, name)
	}
	return p
}

// Alias lets Lookup find a place by a second name, unless another place has that name or alias too.
func (b *Builder) Alias(p Place, name string) {
	if b.aliases == nil {
		b.aliases = map[string]Place{}
	}
	if other, taken := b.aliases[name]; taken && other != p {
		p = None
	}
	b.aliases[name] = p
}

// Init lets p start with any number of tokens in a set, in place of what an earlier call said.
func (b *Builder) Init(p Place, tokens natset.Set) {
	if b.initial == nil {
		b.initial = map[Place]natset.Set{}
	}
	b.initial[p] = tokens
}

// Add adds a copy of a transition. Arcs of one side with the same place add up.
func (b *Builder) Add(t Transition) {
	for _, side := range [][]Arc{t.Takes, t.Gives} {
		if slices.ContainsFunc(side, func(a Arc) bool { return a.Count.Sign() < 0 || a.Count.IsInf() }) {
			b.err = errors.New("a number of tokens is never negative or infinite")
		}
	}
	b.n.transitions = append(b.n.transitions, Transition{t.Label, merged(t.Takes), merged(t.Gives), t.When, slices.Clone(t.Assign)})
}

// Target states the condition that comes with the net.
func (b *Builder) Target(c *Condition) { b.n.target = c }

// Build returns the net, or the first thing that is wrong with it.
func (b *Builder) Build() (*Net, error) {
	if b.err != nil {
		return nil, b.err
	}
	n := b.n
	n.byName, n.initial = maps.Clone(n.byName), slices.Repeat([]natset.Set{natset.Of(num.Int{})}, len(n.places))
	for name, p := range b.aliases {
		if _, taken := n.byName[name]; !taken && n.Has(p) {
			n.byName[name] = p
		}
	}
	for _, p := range slices.Sorted(maps.Keys(b.initial)) {
		if !n.Has(p) {
			return nil, errors.New("an initial marking names a place that the net does not have")
		}
		if n.initial[p] = b.initial[p]; n.initial[p].IsEmpty() {
			return nil, fmt.Errorf("the place %s has no number of tokens to start with", n.places[p])
		}
	}
	n.transitions = slices.Clone(n.transitions)
	for i := range n.transitions {
		if err := n.settle(&n.transitions[i]); err != nil {
			return nil, err
		}
	}
	if n.target != nil {
		if err := n.Check(n.target); err != nil {
			return nil, err
		}
	}
	return &n, nil
}

// settle checks a transition, and leaves out a test or an assignment that does nothing.
func (n *Net) settle(t *Transition) (err error) {
	if !n.hasAll(t.Takes) || !n.hasAll(t.Gives) || slices.ContainsFunc(t.Assign, func(a Assignment) bool { return !n.Has(a.Place) }) {
		return errors.New("a transition names a place that the net does not have")
	}
	if t.When == nil && t.Assign == nil {
		return nil
	}
	t.When, t.Assign, err = Settle(key.Key{}, t.When, t.Assign, n.CheckTerm, n.PlaceName)
	n.extended = n.extended || t.When != nil || t.Assign != nil
	n.uses |= UsesOf(key.Key{}, t.When, t.Assign)
	return err
}

func (n *Net) hasAll(arcs []Arc) bool {
	return !slices.ContainsFunc(arcs, func(a Arc) bool { return !n.Has(a.Place) || a.Count.IsInf() })
}
