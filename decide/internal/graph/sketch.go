package graph

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Sketch starts a system with one counter that has the states, parameters and changed rules of sys, and nothing initial.
func Sketch(m *budget.Meter, sys *system.System, change func(system.Rule) system.Rule) *system.Builder {
	m.Alloc(256 * (len(view.States(sys)) + len(view.Rules(sys))))
	b := system.NewBuilder(sys.Name())
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for _, name := range view.States(sys) {
		q := b.State(name)
		b.Avoid(q, sys.Avoided(q))
	}
	for _, r := range view.Rules(sys) {
		b.Add(change(r))
	}
	return b
}
