// Package buchi reduces flat freeze LTL to repeated reachability with parameters.
//
// The reduction is that of Demri and Sangnier, "When Model-Checking Freeze LTL over
// Counter Machines Becomes Decidable". Each freeze becomes a parameter and a test, unless
// its value is needed for so few steps that states can remember the updates since. What
// remains is LTL, whose Büchi automaton is built by a tableau, only as far as
// the system's rules lead. Its acceptance waits for one until after another.
// The product can be exponential in the size of the property.
package buchi

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Product is a system whose runs that visit the Accepting states for ever stand for
// those of another that satisfy a property. It has only the parameters that it tests,
// and its counter moves in the largest units that the other's updates allow.
type Product struct {
	Sys *system.System
	// Accepting states all lie on cycles.
	Accepting []system.State

	of     *system.System
	states []system.State // the other system's, for each of the product's
	edges  []edge         // for each rule
	scale  scale
}

// New returns the product of a system and a flat property that has passed its check.
func New(m *budget.Meter, sys *system.System, f *property.Property) *Product {
	t := &tableau{newTable(m, sys), map[expansion][]option{}}
	e := explore(t, t.translate(f, true, nil))
	accepting, useful := e.useful()
	p, b := &Product{of: sys}, system.NewBuilder(sys.Name())
	p.edges = slices.DeleteFunc(e.edges, func(d edge) bool { return !useful[d.to] })
	params := tested(m, p.edges)
	for _, x := range params {
		b.Param(x)
	}
	p.scale = newScale(m, sys, p.edges, slices.ContainsFunc(sys.Params(), func(x string) bool { return slices.Contains(params, x) }))
	initial, states := view.Initial(sys), make([]system.State, len(e.vertices))
	for i, v := range e.vertices {
		if !useful[i] && i >= len(initial) {
			continue
		}
		m.Alloc(128)
		states[i], p.states = b.Fresh(), append(p.states, v.state)
		if b.Avoid(states[i], p.scale.set(m, sys.Avoided(v.state))); i < len(initial) {
			b.InitSet(states[i], p.scale.set(m, initial[i].Values))
		}
		if accepting[i] {
			p.Accepting = append(p.Accepting, states[i])
		}
	}
	for _, d := range p.edges {
		m.Alloc(256)
		r := &view.Rules(sys)[d.rule]
		b.Add(system.Rule{
			Left: states[d.from], Right: system.None, To: states[d.to],
			Update: p.scale.update(r.Update), Tests: p.scale.tests(d.tests), When: r.When, Assign: r.Assign,
		})
	}
	var err error
	if p.Sys, err = b.Build(); err != nil {
		m.GiveUp("%w", err)
	}
	return p
}

// tested returns the parameters that some edges test, in order of first use.
func tested(m *budget.Meter, edges []edge) (params []string) {
	seen := map[string]bool{"": true}
	for _, d := range edges {
		for _, t := range d.tests {
			if m.Step(1); !seen[t.Param] {
				seen[t.Param], params = true, append(params, t.Param)
			}
		}
	}
	return params
}

// Valuation returns the values of the other system's parameters, given those of the product's.
func (p *Product) Valuation(own []num.Int) (values []num.Int) {
	params := p.Sys.Params()
	for _, x := range p.of.Params() {
		var v num.Int
		if i := slices.Index(params, x); i >= 0 {
			v = p.scale.original(own[i])
		}
		values = append(values, v)
	}
	return values
}

// Project turns a lasso of the product into one of the other system.
func (p *Product) Project(m *budget.Meter, w *proof.Witness) *proof.Witness {
	lasso := run.Translate(m, w, func(q system.State) system.State { return p.states[q] }, func(rule int) int { return p.edges[rule].rule })
	lasso.System, lasso.Valuation = p.of, p.Valuation(w.Valuation)
	for _, n := range lasso.Nodes() {
		n.Counters[0] = p.scale.original(n.Counters[0])
	}
	for _, n := range w.Nodes() {
		if n.Left == nil || len(n.Cycle) > 0 { // a freeze happens only once, so never in a cycle
			continue
		}
		for _, register := range p.edges[n.Rule].stores {
			f := proof.Frozen{Register: register, Value: p.scale.original(n.Left.Counters[0])}
			if m.Step(len(lasso.Frozen)); !slices.ContainsFunc(lasso.Frozen, func(g proof.Frozen) bool { return g.Register == f.Register && g.Value.Eq(f.Value) }) {
				lasso.Frozen = append(lasso.Frozen, f)
			}
		}
	}
	return lasso
}
