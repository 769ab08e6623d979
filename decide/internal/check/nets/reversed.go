package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// reversed returns the problem whose net starts from the only marking that the goal leaves, and has the live transitions turned round.
func (q Problem) reversed(m *budget.Meter) (Problem, error) {
	rows, least, c := required(nil, q.Goal), make([]num.Int, len(q.Initial)), newChecker(m, q.Net)
	for _, r := range rows {
		if m.Step(1); len(r.Terms) != 1 {
			continue
		}
		if a := r.Terms[0]; a.Factor.Sign() < 0 || r.Equal {
			least[a.Index] = num.Max(least[a.Index], r.Bound.Mul(num.Of(a.Factor.Sign())).CeilDiv(a.Factor.Abs()))
		}
	}
	free := slices.Clone(c.markable)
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
		return q, errors.New("a reversed proof needs a goal that is a single marking")
	}
	m.Alloc(128 * len(q.Initial))
	turned := Problem{Net: &Net{Initial: least}}
	for _, t := range q.Transitions {
		if !c.live(t) {
			t = Transition{}
		}
		if t.Assign != nil {
			return q, errors.New("a reversed proof takes no net with assignments")
		}
		if turned.add(m, t.Gives, t.Takes); t.Test != nil {
			turned.Transitions[len(turned.Transitions)-1].Test = new(shifted(m, *t.Test, t.Effect))
		}
	}
	for p, count := range q.Initial {
		turned.Goal.Parts = append(turned.Goal.Parts, exactly(single(p), count))
	}
	return turned, nil
}

// shifted returns the goal that a marking meets if, less the effect, it meets g.
func shifted(m *budget.Meter, g Goal, effect []arc) Goal {
	m.Alloc(128)
	switch {
	case g.Row != nil:
		return Goal{Row: &linear.Row{Terms: g.Row.Terms, Equal: g.Row.Equal, Bound: g.Row.Bound.Add(valueAt(m, g.Row.Terms, effect))}}
	case g.Remainder != nil:
		r := *g.Remainder
		r.Offset = r.Offset.Sub(valueAt(m, r.Terms, effect))
		return Goal{Remainder: &r}
	}
	parts := make([]Goal, len(g.Parts))
	for i, part := range g.Parts {
		parts[i] = shifted(m, part, effect)
	}
	return Goal{Any: g.Any, Parts: parts}
}

// required appends the rows that are reached through conjunctions alone.
func required(rows []linear.Row, g Goal) []linear.Row {
	if g.Row != nil {
		return append(rows, *g.Row)
	}
	for i := 0; i < len(g.Parts) && !g.Any; i++ {
		rows = required(rows, g.Parts[i])
	}
	return rows
}
