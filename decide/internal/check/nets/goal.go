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
func goalOf(c *net.Condition) Goal {
	if c.Form() == net.Remainder {
		term, mod, below := c.Remainder()
		return Goal{Remainder: &Remainder{arcsOf(term.Factors()), term.Offset(), mod, below}}
	}
	if c.Form() != net.Comparison {
		g := Goal{Any: c.Form() == net.Any}
		for _, part := range c.Parts() {
			g.Parts = append(g.Parts, goalOf(part))
		}
		return g
	}
	term, op, bound := c.Comparison()
	switch sum := arcsOf(term.Factors()); op {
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
		return Goal{Any: true, Parts: []Goal{atMost(sum, bound.Plus(-1)), atLeast(sum, bound.Plus(1))}}
	}
}

// stuck returns the goal that each transition lacks tokens in some place, fails its test, or would assign a negative number.
func stuck(n *net.Net) Goal {
	var all []*net.Condition
	for i := range n.Transitions() {
		var ways []*net.Condition
		t := n.Transition(i)
		for _, a := range t.Takes {
			ways = append(ways, net.Compare(net.Tokens(a.Place), net.Less, net.Constant(a.Count)))
		}
		if t.When != nil {
			ways = append(ways, net.Not(t.When))
		}
		for _, a := range t.Assign {
			var taken num.Int
			for _, from := range t.Takes {
				taken = taken.Add(from.Count.Mul(a.Value.Factor(from.Place)))
			}
			if a.Value.Offset().Sign() < 0 || slices.ContainsFunc(a.Value.Factors(), func(f net.Arc) bool { return f.Count.Sign() < 0 }) {
				ways = append(ways, net.Compare(a.Value, net.Less, net.Constant(taken)))
			}
		}
		all = append(all, net.Or(ways...))
	}
	return goalOf(net.And(all...))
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
