package petri

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A Goal is a condition on markings: a Row over the places, a Remainder, or else all of the Parts, or any of them.
type Goal struct {
	Row       *linear.Row
	Remainder *Remainder
	Any       bool
	Parts     []Goal
}

// A Remainder says that the sum of the Terms and the Offset, divided by Mod, leaves less than Below.
type Remainder struct {
	Terms              []Arc
	Offset, Mod, Below num.Int
}

// HasRemainder reports whether a part of the goal is one.
func (g Goal) HasRemainder() bool {
	return g.Remainder != nil || slices.ContainsFunc(g.Parts, Goal.HasRemainder)
}

// GoalOf returns the goal of a condition that has passed its net's check.
func GoalOf(c *net.Condition) Goal {
	if c.Form() == net.Remainder {
		term, mod, below := c.Remainder()
		return Goal{Remainder: &Remainder{Arcs(term.Factors()), term.Offset(), mod, below}}
	}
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
	} else if r := g.Remainder; r != nil {
		return linear.Value(r.Terms, marking).Add(r.Offset).Mod(r.Mod).Less(r.Below)
	}
	return slices.ContainsFunc(g.Parts, func(part Goal) bool { return part.Holds(marking) == g.Any }) == g.Any
}

// Reaches returns the goal that a term is at least so large.
func Reaches(term []Arc, least num.Int) Goal { return Goal{Row: new(linear.AtLeast(term, least))} }

// after returns the goal that holds after an effect exactly if g held before it.
func (g Goal) after(m *budget.Meter, effect []Arc) Goal {
	m.Alloc(128)
	change := func(terms []Arc) (sum num.Int) {
		for _, a := range terms {
			sum = sum.Add(a.Factor.Mul(Count(effect, a.Index)))
		}
		return sum
	}
	moved := Goal{Any: g.Any}
	if r := g.Row; r != nil {
		moved.Row = &linear.Row{Terms: r.Terms, Equal: r.Equal, Bound: r.Bound.Add(change(r.Terms))}
	} else if r := g.Remainder; r != nil {
		moved.Remainder = &Remainder{r.Terms, r.Offset.Sub(change(r.Terms)), r.Mod, r.Below}
	}
	for _, part := range g.Parts {
		moved.Parts = append(moved.Parts, part.after(m, effect))
	}
	return moved
}
