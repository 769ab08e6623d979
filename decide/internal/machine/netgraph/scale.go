package netgraph

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// leastUnit is the least common factor that is divided out. A smaller one costs little, and the evidence is plainer with it.
const leastUnit = 64

// A Scale counts the tokens of each place in a unit that divides all its live arcs. What is left over of
// the initial tokens then never moves, and never lets a transition fire. So the net has the same runs.
type Scale struct {
	// Net is the one that is measured.
	*petri.Net
	// Units has those that are not 1.
	Units []Arc
}

// NewScale finds the largest units. A net that is not plain has none.
func NewScale(m *budget.Meter, g *Graph) Scale {
	n := g.Net
	m.Alloc(16 * len(n.Initial))
	s, units := Scale{Net: n}, make([]num.Int, len(n.Initial))
	if !n.Plain() {
		return s
	}
	for _, t := range g.Live {
		for _, side := range [][]Arc{n.Transitions[t].Takes, n.Transitions[t].Gives} {
			for _, a := range side {
				m.Step(a.Factor.Words() * units[a.Index].Words())
				units[a.Index] = num.MeteredGCD(m, units[a.Index], a.Factor)
			}
		}
	}
	for p, unit := range units {
		if unit.Is(0) {
			unit = n.Initial[p]
		}
		if !unit.Less(num.Of(leastUnit)) {
			s.Units = append(s.Units, Arc{Index: p, Factor: unit})
		}
	}
	return s
}

func (s Scale) unit(p int) num.Int { return num.Max(petri.Count(s.Units, p), one) }

// Scaled returns the net in units. The arcs of a dead transition are rounded up, so it stays dead.
func (s Scale) Scaled(m *budget.Meter) *petri.Net {
	m.Alloc(16*len(s.Initial) + 256*len(s.Transitions))
	n := &petri.Net{Initial: slices.Clone(s.Initial), Transitions: slices.Clone(s.Transitions)}
	for _, u := range s.Units {
		m.Step(1 + u.Factor.Words()*n.Initial[u.Index].Words())
		n.Initial[u.Index] = n.Initial[u.Index].Div(u.Factor)
	}
	divided := func(arcs []Arc) (out []Arc) {
		for _, a := range arcs {
			m.Step(2 + a.Factor.Words())
			out = append(out, Arc{Index: a.Index, Factor: a.Factor.CeilDiv(s.unit(a.Index))})
		}
		return out
	}
	for i, t := range s.Transitions {
		n.Transitions[i] = petri.NewTransition(m, divided(t.Takes), divided(t.Gives))
		n.Transitions[i].Setup = t.Setup
	}
	return n
}

// Marking returns the marking that one of the scaled net stands for.
func (s Scale) Marking(m *budget.Meter, scaled []Arc) []Arc {
	var more []Arc
	for _, u := range s.Units {
		m.Step(4 * u.Factor.Words())
		if n := petri.Count(scaled, u.Index).Mul(u.Factor.Plus(-1)).Add(s.Initial[u.Index].Mod(u.Factor)); !n.Is(0) {
			more = append(more, Arc{Index: u.Index, Factor: n})
		}
	}
	return linear.Merge(scaled, more)
}

// A Measure is a term of the scaled net, and how to turn its values into those of the term that it stands for.
type Measure struct {
	Term       []Arc
	unit, rest num.Int
}

// Value returns the value of the original term.
func (k Measure) Value(scaled num.Int) num.Int { return scaled.Mul(k.unit).Add(k.rest) }

// Measure returns a term for the scaled net, whose factors have no common divisor.
func (s Scale) Measure(m *budget.Meter, term []Arc) Measure {
	if s.Units == nil || len(term) == 0 {
		return Measure{Term: term, unit: one}
	}
	k := Measure{Term: make([]Arc, len(term))}
	for i, a := range term {
		unit := s.unit(a.Index)
		k.Term[i] = Arc{Index: a.Index, Factor: a.Factor.Mul(unit)}
		m.Alloc(64 + 16*k.Term[i].Factor.Words())
		m.Step(k.Term[i].Factor.Words() * k.unit.Words())
		k.unit, k.rest = num.MeteredGCD(m, k.unit, k.Term[i].Factor), k.rest.Add(a.Factor.Mul(s.Initial[a.Index].Mod(unit)))
	}
	for i, a := range k.Term {
		k.Term[i].Factor = a.Factor.Div(k.unit)
	}
	return k
}

// Goal returns a goal for the scaled net.
func (s Scale) Goal(m *budget.Meter, goal petri.Goal) petri.Goal {
	if s.Units == nil {
		return goal
	} else if r := goal.Remainder; r != nil {
		k := s.Measure(m, r.Terms)
		return petri.Goal{Remainder: &petri.Remainder{Terms: linear.Times(k.Term, k.unit), Offset: r.Offset.Add(k.rest), Mod: r.Mod, Below: r.Below}}
	} else if goal.Row == nil {
		scaled := petri.Goal{Any: goal.Any}
		for _, part := range goal.Parts {
			scaled.Parts = append(scaled.Parts, s.Goal(m, part))
		}
		return scaled
	}
	k := s.Measure(m, goal.Row.Terms)
	bound := goal.Row.Bound.Sub(k.rest)
	if goal.Row.Equal && !k.unit.Divides(bound) {
		return petri.Goal{Row: new(linear.AtMost(nil, num.Of(-1)))}
	}
	return petri.Goal{Row: &linear.Row{Terms: k.Term, Equal: goal.Row.Equal, Bound: bound.Div(k.unit)}}
}
