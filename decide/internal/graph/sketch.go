package graph

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Blank starts a system with one counter that has only the states of sys, and the values that they avoid.
func Blank(sys *system.System) *system.Builder {
	b := system.NewBuilder(sys.Name())
	for q, name := range view.States(sys) {
		b.Avoid(b.State(name), sys.Avoided(system.State(q)))
	}
	return b
}

// Sketch starts a system with one counter that has the states, parameters and changed rules of sys, and nothing initial.
func Sketch(m *budget.Meter, sys *system.System, change func(system.Rule) system.Rule) *system.Builder {
	m.Alloc(256 * (len(view.States(sys)) + len(view.Rules(sys))))
	b := Blank(sys)
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for _, r := range view.Rules(sys) {
		b.Add(change(r))
	}
	return b
}

// Build returns the graph of a system that is made from the parts of a valid one.
func Build(m *budget.Meter, b *system.Builder) *Graph {
	sys, err := b.Build()
	if err != nil {
		m.GiveUp("%w", err)
	}
	return New(sys)
}
