package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
)

// minimise asks for ever shorter runs, each with the fewest moves that its case allows, until the equations rule them out.
func minimise(m *budget.Meter, g *graph.Graph, q ask.Question) ask.Answer {
	h := newHunt(m, g, q.States)
	h.best = q.Shortest
	for {
		w := h.findAny(q.AllGoals(), false)
		if w == nil {
			return h.best.Answer(h.note())
		}
		h.best.Offer(w)
	}
}

// shorter returns the rows, and if a shortest run is sought, one more that asks to beat the best.
func (h *hunt) shorter(p *problem, rows []linear.Row) []linear.Row {
	if h.best == nil || h.best.Run == nil {
		return rows
	}
	return append(slices.Clip(rows), linear.AtMost(linear.Total(len(p.moves)), h.best.Len().Plus(-1)))
}
