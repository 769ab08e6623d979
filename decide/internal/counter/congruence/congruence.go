// Package congruence finds for each state of a one-counter system one residue
// class that holds all its values, by ignoring tests and zero. That costs
// little, and refutes many targets whose exact set is too ragged to write down.
package congruence

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A class is base modulo the modulus, or exactly base if that is 0.
type class struct {
	base, modulus num.Int
	inhabited     bool
}

// include widens c to hold d, and reports whether it changed.
func (c *class) include(m *budget.Meter, d class) bool {
	if !d.inhabited {
		return false
	}
	if !c.inhabited {
		*c = d
		return true
	}
	before := c.modulus
	c.modulus = num.MeteredGCD(m, num.MeteredGCD(m, c.modulus, d.modulus), c.base.Sub(d.base))
	return !c.modulus.Eq(before)
}

func (c class) naturals() (prog.P, bool) {
	if c.modulus.Is(0) {
		return prog.Point(c.base), c.inhabited && c.base.Sign() >= 0
	}
	return prog.P{Lo: c.base.Mod(c.modulus), Hi: num.Inf(), Step: c.modulus}, true
}

// A Table holds the classes of the components that have been asked for.
type Table struct {
	graph   *graph.Graph
	done    []bool
	classes []class
}

// New returns an empty table.
func New(g *graph.Graph) *Table { return &Table{graph: g} }

// Of returns the naturals in q's class, and whether there are any.
func (t *Table) Of(m *budget.Meter, q system.State) (prog.P, bool) {
	if t.classes == nil {
		t.classes, t.done = make([]class, t.graph.Len()), make([]bool, t.graph.Components())
	}
	for _, c := range t.graph.Needed([]system.State{q}, t.done) {
		t.solve(m, c)
		t.done[c] = true
	}
	return t.classes[q].naturals()
}

// solve finds the classes of a component. Each changes at most once for each prime factor of its first modulus.
func (t *Table) solve(m *budget.Meter, component int) {
	g := t.graph
	for _, q := range g.Members(component) {
		for _, in := range g.Initial(q) {
			for p := range in.Values.Progressions() {
				t.classes[q].include(m, class{p.Lo, num.Min(p.Step, p.Hi.Sub(p.Lo)), true})
			}
		}
	}
	for rules := g.IntoAll(g.Members(component)); len(rules) > 0; rules = rules[1:] {
		r := &g.Rules[rules[0]]
		made := t.classes[r.Left]
		m.Step(2 + made.base.Words())
		made.base = made.base.Add(r.Update)
		if r.Branches() {
			other := t.classes[r.Right]
			made = class{made.base.Add(other.base), num.MeteredGCD(m, made.modulus, other.modulus), made.inhabited && other.inhabited}
		}
		if !t.classes[r.To].include(m, made) {
			continue
		}
		for _, i := range g.Uses(r.To) {
			if g.Component(g.Rules[i].To) == component {
				rules = append(rules, i)
			}
		}
	}
}

// Invariant returns the classes as an invariant, for a target that has been asked for.
func (t *Table) Invariant(target system.State) *proof.Invariant {
	return t.graph.Invariant([]system.State{target}, func(q system.State) natset.Set {
		if p, ok := t.classes[q].naturals(); ok {
			return natset.From(nil, p)
		}
		return natset.Set{}
	})
}
