package netgraph

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A Line is the markings Base + k * Slope for all natural k.
type Line struct{ Base, Slope []Arc }

// Dot returns the value of a term at a marking.
func Dot(at, term []Arc) (sum num.Int) {
	for _, a := range term {
		sum = sum.Add(a.Factor.Mul(petri.Count(at, a.Index)))
	}
	return sum
}

// Follow returns where some transitions lead a line, if they plainly can fire from all of its markings.
// It does not look at the tokens that they take, which the base must have.
func (g *Graph) Follow(m *budget.Meter, l Line, transitions []int) (Line, bool) {
	for _, i := range transitions {
		t := &g.Transitions[i]
		if m.Step(4 + len(l.Base) + len(t.Effect)); t.Test != nil && !l.meets(m, *t.Test) {
			return l, false
		}
		l.Base = linear.Merge(l.Base, linear.Negate(t.Takes))
		var base, slope []Arc // what the assignments add
		for _, a := range t.Assign {
			m.Step(2 + len(a.Terms))
			rate := Dot(l.Slope, a.Terms)
			if rate.Sign() < 0 {
				return l, false
			}
			base = append(base, Arc{Index: a.Place, Factor: Dot(l.Base, a.Terms).Add(a.Offset).Sub(petri.Count(l.Base, a.Place))})
			slope = append(slope, Arc{Index: a.Place, Factor: rate.Sub(petri.Count(l.Slope, a.Place))})
		}
		l = Line{linear.Merge(l.Base, base, t.Gives), linear.Merge(l.Slope, slope)}
	}
	return l, true
}

// meets reports whether all markings of the line meet a goal, and each disjunction by one and the same part.
func (l Line) meets(m *budget.Meter, goal petri.Goal) bool {
	if r := goal.Remainder; r != nil {
		m.Step(1 + len(r.Terms))
		return r.Mod.Divides(Dot(l.Slope, r.Terms)) && Dot(l.Base, r.Terms).Add(r.Offset).Mod(r.Mod).Less(r.Below)
	}
	if r := goal.Row; r != nil {
		m.Step(1 + len(r.Terms))
		excess, rate := Dot(l.Base, r.Terms).Cmp(r.Bound), Dot(l.Slope, r.Terms).Sign()
		return max(excess, rate) <= 0 && (!r.Equal || min(excess, rate) == 0)
	}
	return slices.ContainsFunc(goal.Parts, func(part petri.Goal) bool { return l.meets(m, part) == goal.Any }) == goal.Any
}
