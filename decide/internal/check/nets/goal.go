package nets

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
	// whole is set if it was written as one test, so that its parts are never merged into a larger goal.
	whole bool
}

// A Remainder says that the sum of the Terms and the Offset, divided by Mod, leaves less than Below.
type Remainder struct {
	Terms              []arc
	Offset, Mod, Below num.Int
}

func atMost(sum []arc, bound num.Int) Goal  { return Goal{Row: &linear.Row{Terms: sum, Bound: bound}} }
func atLeast(sum []arc, bound num.Int) Goal { return atMost(linear.Negate(sum), bound.Neg()) }

func exactly(sum []arc, value num.Int) Goal {
	return Goal{Row: &linear.Row{Terms: sum, Equal: true, Bound: value}}
}

// goalOf reads a condition that has passed its net's check.
func goalOf(c *net.Condition) Goal { return read(c, true) }

// read returns the goal that a condition holds, or that it fails.
func read(c *net.Condition, holds bool) Goal {
	switch c.Form() {
	case net.Remainder:
		term, mod, below := c.Remainder()
		if !holds {
			return Goal{Remainder: &Remainder{arcsOf(term.Factors()), term.Offset().Sub(below).Mod(mod), mod, mod.Sub(below)}}
		}
		return Goal{Remainder: &Remainder{arcsOf(term.Factors()), term.Offset(), mod, below}}
	case net.Comparison:
		term, op, bound := c.Comparison()
		if !holds {
			op = opposites[op]
		}
		return compared(arcsOf(term.Factors()), op, bound)
	}
	g := Goal{Any: c.Form() == net.Any == holds}
	_, _, _, g.whole = c.Membership()
	for _, part := range c.Parts() {
		g.Parts = append(g.Parts, read(part, holds))
	}
	return g
}

var opposites = [...]net.Op{
	net.Equal: net.NotEqual, net.NotEqual: net.Equal, net.Less: net.AtLeast, net.AtLeast: net.Less, net.Greater: net.AtMost, net.AtMost: net.Greater,
}

func compared(sum []arc, op net.Op, bound num.Int) Goal {
	switch op {
	case net.AtMost:
		return atMost(sum, bound)
	case net.Less:
		return atMost(sum, bound.Plus(-1))
	case net.AtLeast:
		return atLeast(sum, bound)
	case net.Greater:
		return atLeast(sum, bound.Plus(1))
	case net.Equal:
		return exactly(sum, bound)
	default:
		return Goal{Any: true, Parts: []Goal{atMost(sum, bound.Plus(-1)), atLeast(sum, bound.Plus(1))}, whole: true}
	}
}

// joins reports whether g is a disjunction, or else a conjunction.
func (g Goal) joins(disjunction bool) bool {
	return g.Row == nil && g.Remainder == nil && g.Any == disjunction
}

// joined returns the disjunction or the conjunction of some goals, with those of the same kind merged into it.
func joined(disjunction bool, parts []Goal) Goal {
	if len(parts) == 1 {
		return parts[0]
	}
	g := Goal{Any: disjunction, Parts: make([]Goal, 0, len(parts))}
	for _, part := range parts {
		if part.joins(disjunction) && !part.whole {
			g.Parts = append(g.Parts, part.Parts...)
		} else {
			g.Parts = append(g.Parts, part)
		}
	}
	return g
}

// conjuncts appends goals, none of them a conjunction, that together say what g does.
func (g Goal) conjuncts(all []Goal) []Goal {
	if !g.joins(false) {
		return append(all, g)
	}
	for _, part := range g.Parts {
		all = part.conjuncts(all)
	}
	return all
}

// stuck returns the goal that each transition lacks tokens in some place, fails its test, or would assign a negative number.
func stuck(n *net.Net) Goal {
	var all []Goal
	for i := range n.Transitions() {
		var ways []Goal
		t := n.Transition(i)
		for _, a := range t.Takes {
			ways = append(ways, atMost(single(int(a.Place)), a.Count.Plus(-1)))
		}
		if t.When != nil {
			ways = append(ways, read(t.When, false))
		}
		for _, a := range assignmentsOf(t.Assign) {
			if a.Offset.Sign() < 0 || slices.ContainsFunc(a.Terms, func(f arc) bool { return f.Factor.Sign() < 0 }) {
				ways = append(ways, compared(a.Terms, net.Less, valueAt(nil, a.Terms, arcsOf(t.Takes)).Sub(a.Offset)))
			}
		}
		all = append(all, joined(true, ways))
	}
	return joined(false, all)
}

func (g Goal) unwrapped() Goal {
	if len(g.Parts) == 1 {
		return g.Parts[0]
	}
	return g
}

// mayHold tells whether the goal holds at a marking. If downward is set, it is false only if the goal fails at all that the marking covers.
func (g Goal) mayHold(m *budget.Meter, at []arc, downward bool) bool {
	if r := g.Remainder; r != nil {
		sum := r.Offset
		for _, a := range r.Terms {
			if m.Step(1 + r.Mod.Words()); !downward {
				sum = sum.Add(a.Factor.Mul(tokens(at, a.Index)))
			}
		}
		return downward || sum.Mod(r.Mod).Less(r.Below)
	}
	if g.Row == nil {
		return slices.ContainsFunc(g.Parts, func(part Goal) bool { return part.mayHold(m, at, downward) == g.Any }) == g.Any
	}
	m.Step(1 + len(g.Row.Terms))
	var up, down num.Int // the most that the terms can add, and take away
	for _, a := range g.Row.Terms {
		size := tokens(at, a.Index)
		if !size.IsInf() {
			size = size.Mul(a.Factor.Abs())
		}
		if a.Factor.Sign() > 0 {
			up = up.Add(size)
		} else {
			down = down.Add(size)
		}
	}
	if downward {
		return !down.Less(g.Row.Bound.Neg()) && (!g.Row.Equal || !up.Less(g.Row.Bound))
	}
	sign := up.Sub(down).Cmp(g.Row.Bound)
	return sign == 0 || sign < 0 && !g.Row.Equal
}
