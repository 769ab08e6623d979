package flows

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/graph"
)

// Refute proves a no of Reach or Cover, or a yes of Bounded, that any procedure has given.
// It returns nil if it finds a run instead.
func Refute(m *budget.Meter, g *graph.Graph, q ask.Question) *flow.Refutation {
	a := solver{g}.decide(m, q)
	if a.Refutation == nil {
		return nil
	}
	return a.Refutation(m)
}
