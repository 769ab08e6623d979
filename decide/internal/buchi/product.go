// Package buchi reduces flat freeze LTL to repeated reachability with parameters.
//
// The reduction is that of Demri and Sangnier, "When Model-Checking Freeze LTL over
// Counter Machines Becomes Decidable". Each freeze becomes a parameter and a test. What
// remains is LTL, whose Büchi automaton is built by a tableau, only as far as
// the system's rules lead. Its acceptance waits for one until after another.
// The product can be exponential in the size of the property.
package buchi

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// A Product is a system whose runs that visit the Accepting states for ever are those of another that satisfy a property.
// Its parameters are the other's, and then those for frozen values.
type Product struct {
	Sys       *system.System
	Accepting []system.State
	// States and Rules give the other system's for each of the product's.
	States []system.State
	Rules  []int
	// Stores gives, for each rule, the freezes that happen where it is used.
	Stores [][]Store
}

// A Store is a freeze, with the index of the parameter that holds its value.
type Store struct {
	Register string
	Param    int
}

// A vertex is a state of the product: one of the system, what must hold there, and the number of untils met in this round.
type vertex struct {
	state       system.State
	obligations []int
	level       int
}

// New returns the product of a system and a flat property that has passed its check.
func New(m *budget.Meter, sys *system.System, f *property.Property) *Product {
	t, b, p := &tableau{newTable(m, sys), map[expansion][]option{}}, system.NewBuilder(sys.Name()), &Product{}
	root := t.translate(f, true, nil)
	params := append(sys.Params(), t.registers...)
	for _, x := range params {
		b.Param(x)
	}
	m.Alloc(32 * (len(view.States(sys)) + len(view.Rules(sys))))
	leaving := make([][]int, len(view.States(sys)))
	for i, r := range view.Rules(sys) {
		leaving[r.Left] = append(leaving[r.Left], i)
	}
	var vertices []vertex
	state := func(v vertex) system.State {
		q := b.State(fmt.Sprint(v))
		if m.Alloc(128 + 16*len(v.obligations)); int(q) == len(vertices) {
			vertices, p.States = append(vertices, v), append(p.States, v.state)
			if b.Avoid(q, sys.Avoided(v.state)); v.level == len(t.untils) {
				p.Accepting = append(p.Accepting, q)
			}
		}
		return q
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(state(vertex{in.State, t.obligations(option{next: []int{root}}), 0}), in.Values)
	}
	for from := 0; from < len(vertices); from++ {
		v, at := vertices[from], position{vertices[from].state, truth}
		if v.level %= max(1, len(t.untils)); len(t.untils) > 0 {
			at.awaited = t.untils[v.level]
		}
		for _, o := range t.allOf(v.obligations, at) {
			to := vertex{obligations: t.obligations(o), level: t.advance(v.level, o)}
			for _, i := range leaving[v.state] {
				r := view.Rules(sys)[i]
				if r.Tests, to.state = slices.Concat(r.Tests, t.tests(o)), r.To; possible(r) && !slices.Contains(to.obligations, falsity) {
					m.Alloc(256)
					b.Add(system.Step(system.State(from), state(to), r.Update, r.Tests...))
					p.Rules, p.Stores = append(p.Rules, i), append(p.Stores, t.stores(o, params))
				}
			}
		}
	}
	var err error
	if p.Sys, err = b.Build(); err != nil {
		m.GiveUp("%w", err)
	}
	return p
}

// advance returns the first level, from the given one on, whose until an option puts off.
func (t *tableau) advance(level int, o option) int {
	for _, n := range o.postponed {
		if i, _ := slices.BinarySearch(t.untils, n); i >= level {
			return i
		}
	}
	return len(t.untils)
}

func (t *tableau) stores(o option, params []string) (stores []Store) {
	for _, n := range o.tests {
		if f := t.formulas[n]; f.register != "" {
			stores = append(stores, Store{f.register, slices.Index(params, f.test.Param)})
		}
	}
	return stores
}
