package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// inUnits returns the problem whose net counts the tokens of some places in units.
func (q Problem) inUnits(m *budget.Meter, units []arc) (Problem, error) {
	c := newChecker(m, q.Net)
	if !c.wellFormed([][]arc{units}, false) {
		return q, errors.New("the units are malformed")
	}
	if !q.Plain() {
		return q, errors.New("a net with tests or assignments has no units")
	}
	m.Alloc(48 * len(q.Initial))
	scaled := &Net{Initial: slices.Clone(q.Initial)}
	unit, rest := slices.Repeat([]num.Int{one}, len(q.Initial)), make([]num.Int, len(q.Initial))
	for _, u := range units {
		count := q.Initial[u.Index]
		m.Step(count.Words() * u.Factor.Words())
		unit[u.Index], scaled.Initial[u.Index], rest[u.Index] = u.Factor, count.Div(u.Factor), count.Mod(u.Factor)
	}
	for _, t := range q.Transitions {
		live := c.live(t)
		sides := [][]arc{slices.Clone(t.Takes), slices.Clone(t.Gives)}
		for _, side := range sides {
			for i, a := range side {
				if m.Step(1 + a.Factor.Words()*unit[a.Index].Words()); live && !unit[a.Index].Divides(a.Factor) {
					return q, errors.New("a unit does not divide an arc of its place")
				}
				side[i].Factor = a.Factor.CeilDiv(unit[a.Index])
			}
		}
		scaled.add(m, sides[0], sides[1])
	}
	return Problem{scaled, goalInUnits(m, q.Goal, unit, rest)}, nil
}

// goalInUnits puts unit * count + rest for the tokens of each place, and divides each row by the common divisor of its factors.
func goalInUnits(m *budget.Meter, g Goal, unit, rest []num.Int) Goal {
	if g.Remainder != nil {
		r := *g.Remainder
		r.Terms = slices.Clone(r.Terms)
		for i, a := range r.Terms {
			m.Alloc(32 + 8*a.Factor.Words()*unit[a.Index].Words())
			r.Terms[i].Factor, r.Offset = a.Factor.Mul(unit[a.Index]), r.Offset.Add(a.Factor.Mul(rest[a.Index]))
		}
		return Goal{Remainder: &r}
	}
	if m.Alloc(64); g.Row == nil {
		parts := make([]Goal, len(g.Parts))
		for i, part := range g.Parts {
			parts[i] = goalInUnits(m, part, unit, rest)
		}
		return Goal{Any: g.Any, Parts: parts}
	}
	terms, bound, divisor := slices.Clone(g.Row.Terms), g.Row.Bound, num.Int{}
	for i, a := range terms {
		words := a.Factor.Words() + unit[a.Index].Words()
		m.Alloc(32 + 8*words)
		m.Step(words * words)
		terms[i].Factor, bound = a.Factor.Mul(unit[a.Index]), bound.Sub(a.Factor.Mul(rest[a.Index]))
		divisor = num.MeteredGCD(m, divisor, terms[i].Factor)
	}
	if divisor = num.Max(divisor, one); g.Row.Equal && !divisor.Divides(bound) {
		return atMost(nil, num.Of(-1))
	}
	for i, a := range terms {
		terms[i].Factor = a.Factor.Div(divisor)
	}
	return Goal{Row: &linear.Row{Terms: terms, Equal: g.Row.Equal, Bound: bound.Div(divisor)}}
}
