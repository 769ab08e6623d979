package token

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
)

// An Assignment gives a place the excess of a row at the marking before the firing.
type Assignment struct {
	Place int
	Value Goal
}

// extend adds the test and the assignments of the net's transition, for the places of the game.
func (t *Transition) extend(m *budget.Meter, from *petri.Transition, places []bool) {
	var tests []petri.Goal
	if from.Test != nil {
		tests = append(tests, *from.Test)
	}
	for _, a := range from.Assign {
		zero := a.Offset.Neg() // the sum before the firing at which 0 is assigned
		for _, f := range a.Terms {
			zero = zero.Add(f.Factor.Mul(petri.Count(from.Takes, f.Index)))
		}
		if a.Offset.Sign() < 0 || slices.ContainsFunc(a.Terms, func(f petri.Arc) bool { return f.Factor.Sign() < 0 }) {
			tests = append(tests, petri.Reaches(a.Terms, zero))
		}
		if places[a.Place] {
			value := linear.Row{Terms: a.Terms, Bound: zero.Sub(petri.Count(from.Gives, a.Place))}
			t.Assign = append(t.Assign, Assignment{a.Place, Compile(m, petri.Goal{Row: &value})})
		}
	}
	t.Effect = slices.DeleteFunc(t.Effect, func(e Arc) bool {
		_, assigned := slices.BinarySearchFunc(t.Assign, e.Place, func(a Assignment, p int) int { return a.Place - p })
		return assigned
	})
	if tests != nil {
		t.Test = new(Compile(m, petri.Goal{Parts: tests}))
	}
}

// passes reports whether the present marking meets the test of a transition.
func (g *Game) passes(t int, work *int) bool {
	test := g.Transitions[t].Test
	return test == nil || g.meets(test, work)
}

// Effect returns what an enabled transition adds to the present marking, in order of place, until it is next called.
// A count that does not fit is cut short, and is then still too large for a marking.
func (g *Game) Effect(m *budget.Meter, t int) []Arc {
	if g.Transitions[t].Assign == nil {
		return g.Transitions[t].Effect
	}
	return g.assigned(m, &g.Transitions[t])
}

func (g *Game) assigned(m *budget.Meter, t *Transition) []Arc {
	rest := t.Effect
	g.effect = g.effect[:0]
	for i := range t.Assign {
		a := &t.Assign[i]
		for ; len(rest) > 0 && rest[0].Place < a.Place; rest = rest[1:] {
			g.effect = append(g.effect, rest[0])
		}
		m.Step(1 + len(a.Value.Terms)/6)
		g.effect = append(g.effect, Arc{a.Place, g.Excess(&a.Value) - g.Tokens[a.Place]})
	}
	g.effect = append(g.effect, rest...)
	return g.effect
}
