package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// reversed returns a net that meets the returned goal if n meets the given one.
// It starts from the only marking that the given goal leaves, and has the live transitions turned round.
func reversed(m *budget.Meter, n *petri.Net, goal petri.Goal) (*petri.Net, petri.Goal, error) {
	rows, least, markable := required(nil, goal), make([]num.Int, len(n.Initial)), Markable(m, n)
	for _, r := range rows {
		if m.Step(1); len(r.Terms) != 1 {
			continue
		}
		if a := r.Terms[0]; a.Factor.Sign() < 0 || r.Equal {
			least[a.Index] = num.Max(least[a.Index], r.Bound.Mul(num.Of(a.Factor.Sign())).CeilDiv(a.Factor.Abs()))
		}
	}
	free := slices.Clone(markable)
	for _, r := range rows { // one that has no room for another token in any of its places
		m.Step(1 + len(r.Terms))
		room := r.Bound.Sub(linear.Value(r.Terms, least))
		if !slices.ContainsFunc(r.Terms, func(a arc) bool { return a.Factor.Sign() < 0 || !room.Less(a.Factor) }) {
			for _, a := range r.Terms {
				free[a.Index] = false
			}
		}
	}
	if slices.Contains(free, true) {
		return nil, goal, errors.New("a reversed proof needs a goal that is a single marking")
	}
	turned, start := n.Reversed(m, least, markable)
	return turned, start, nil
}

// required appends the rows that are reached through conjunctions alone.
func required(rows []linear.Row, g petri.Goal) []linear.Row {
	if g.Row != nil {
		return append(rows, *g.Row)
	}
	for i := 0; i < len(g.Parts) && !g.Any; i++ {
		rows = required(rows, g.Parts[i])
	}
	return rows
}
