package petri

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A Goal is a condition on markings: a Row over the places, or else all of the Parts, or any of them.
type Goal struct {
	Row   *linear.Row
	Any   bool
	Parts []Goal
}

// GoalOf returns the goal of a condition that has passed its net's check.
func GoalOf(c *net.Condition) Goal {
	if c.Form() != net.Comparison {
		g := Goal{Any: c.Form() == net.Any}
		for _, part := range c.Parts() {
			g.Parts = append(g.Parts, GoalOf(part))
		}
		return g
	}
	term, op, bound := c.Comparison()
	terms := Arcs(term.Factors())
	below, above := Goal{Row: new(linear.AtMost(terms, bound.Plus(-1)))}, Goal{Row: new(linear.AtLeast(terms, bound.Plus(1)))}
	switch op {
	case net.Equal:
		return Goal{Row: new(linear.Exactly(terms, bound))}
	case net.NotEqual:
		return Goal{Any: true, Parts: []Goal{below, above}}
	case net.Less:
		return below
	case net.Greater:
		return above
	case net.AtMost:
		return Goal{Row: new(linear.AtMost(terms, bound))}
	}
	return Goal{Row: new(linear.AtLeast(terms, bound))}
}

// Holds reports whether a marking meets the goal.
func (g Goal) Holds(marking []num.Int) bool {
	if g.Row != nil {
		return g.Row.Holds(marking)
	}
	return slices.ContainsFunc(g.Parts, func(part Goal) bool { return part.Holds(marking) == g.Any }) == g.Any
}

// Upward reports whether more tokens plainly never make the goal fail, so that it is a question of coverability.
func (g Goal) Upward() bool {
	if g.Row != nil {
		return !g.Row.Equal && !slices.ContainsFunc(g.Row.Terms, func(a Arc) bool { return a.Factor.Sign() > 0 })
	}
	return !slices.ContainsFunc(g.Parts, func(part Goal) bool { return !part.Upward() })
}
