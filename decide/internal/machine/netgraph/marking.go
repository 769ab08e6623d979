package netgraph

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A marking is a list of arcs in order of place, without zeros. A count may be infinite.

// Covers reports whether a marking has at least the tokens of another.
func Covers(large, small []Arc) bool {
	i := 0
	for _, a := range small {
		for i < len(large) && large[i].Index < a.Index {
			i++
		}
		if i == len(large) || large[i].Index != a.Index || large[i].Factor.Less(a.Factor) {
			return false
		}
	}
	return true
}

// Combine appends to out the marking that has f of the counts of a and b in each place, where that is positive.
func Combine(out, a, b []Arc, f func(x, y num.Int) num.Int) []Arc {
	for len(a)+len(b) > 0 {
		var c Arc
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].Index < b[0].Index:
			c, a = Arc{Index: a[0].Index, Factor: f(a[0].Factor, num.Int{})}, a[1:]
		case len(a) == 0 || b[0].Index < a[0].Index:
			c, b = Arc{Index: b[0].Index, Factor: f(num.Int{}, b[0].Factor)}, b[1:]
		default:
			c, a, b = Arc{Index: a[0].Index, Factor: f(a[0].Factor, b[0].Factor)}, a[1:], b[1:]
		}
		if c.Factor.Sign() > 0 {
			out = append(out, c)
		}
	}
	return out
}

// eachRow visits the rows of a goal, and for a remainder an equation with its terms.
func eachRow(goal petri.Goal, visit func(*linear.Row)) {
	if goal.Row != nil {
		visit(goal.Row)
	} else if goal.Remainder != nil {
		visit(&linear.Row{Terms: goal.Remainder.Terms, Equal: true})
	}
	for _, part := range goal.Parts {
		eachRow(part, visit)
	}
}

// Demand returns what a row asks for at least: positive terms, and what they must add up to.
func Demand(row *linear.Row) (terms []Arc, need num.Int) {
	terms, need = linear.Negate(row.Terms), row.Bound.Neg()
	if row.Equal && row.Bound.Sign() > 0 {
		terms, need = slices.Clone(row.Terms), row.Bound
	}
	return slices.DeleteFunc(terms, func(a Arc) bool { return a.Factor.Sign() < 0 }), need
}

// Meeting returns a finite marking that at covers and that meets the demands of a goal, if there is one.
func Meeting(m *budget.Meter, goal petri.Goal, at []Arc) (least []Arc, ok bool) {
	if goal.Row != nil {
		terms, need := Demand(goal.Row)
		m.Step(2 + len(terms))
		for _, a := range terms {
			if k := num.Min(petri.Count(at, a.Index), need.CeilDiv(a.Factor)); k.Sign() > 0 {
				least, need = append(least, Arc{Index: a.Index, Factor: k}), need.Sub(k.Mul(a.Factor))
			}
		}
		return least, need.Sign() <= 0
	}
	for _, part := range goal.Parts {
		some, ok := Meeting(m, part, at)
		if ok == goal.Any {
			return some, ok
		}
		least = Combine(nil, least, some, num.Max)
	}
	return least, !goal.Any
}

// Hull returns the upward goal that keeps only the demands of a goal. A remainder demands nothing.
func Hull(goal petri.Goal) petri.Goal {
	if goal.Row != nil {
		if terms, need := Demand(goal.Row); need.Sign() > 0 {
			return petri.Reaches(terms, need)
		}
		return petri.Goal{}
	}
	hull := petri.Goal{Any: goal.Any}
	for _, part := range goal.Parts {
		if part = Hull(part); part.Row != nil || part.Any || len(part.Parts) > 0 {
			hull.Parts = append(hull.Parts, part)
		} else if goal.Any { // a part that always holds
			return part
		}
	}
	return hull
}

// Covered answers with a run to the hull of a goal, or gives up unless it happens to meet the goal itself.
func (g *Graph) Covered(m *budget.Meter, goal petri.Goal, run []petri.Firing, note string) ask.Answer {
	if !goal.Holds(g.End(m, run)) {
		m.GiveUp("the target can be covered, and this method does not tell whether it can be met exactly")
	}
	return ask.Answer{Holds: true, Run: run, Note: note}
}
