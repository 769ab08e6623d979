package petri

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Transition has its arcs in order of place, without zeros. It fires if its Test holds:
// it takes its tokens, makes its assignments, none of which may be negative, and gives its tokens.
type Transition struct {
	Takes, Gives []Arc
	// Effect is Gives less Takes. It is what happens to each place that is not assigned.
	Effect []Arc
	// Test may be nil. It has no conjunct that only asks for tokens in one place: those are taken and given back.
	Test *Goal
	// Assign is in order of place.
	Assign []Assignment
	// Setup is set if the transition only chooses the initial marking. It is no step of a run.
	Setup bool
}

// An Assignment gives a place the sum of the Terms and the Offset.
type Assignment struct {
	Place  int
	Terms  []Arc
	Offset num.Int
}

// NewTransition returns the plain transition with the given sides.
func NewTransition(m *budget.Meter, takes, gives []Arc) Transition {
	for _, a := range takes {
		m.Alloc(8 * a.Factor.Words()) // its negation
	}
	return Transition{Takes: takes, Gives: gives, Effect: linear.Merge(linear.Negate(takes), gives)}
}

// transitionOf takes one whose arcs may come in any order.
func transitionOf(m *budget.Meter, t net.Transition) Transition {
	takes, gives := linear.Merge(Arcs(t.Takes)), linear.Merge(Arcs(t.Gives))
	if t.When == nil && t.Assign == nil {
		return NewTransition(m, takes, gives)
	}
	var test Goal
	read := map[int]num.Int{} // beyond what is taken
	for _, c := range t.When.Conjuncts() {
		m.Alloc(256)
		g := GoalOf(c)
		if r := g.Row; r != nil && !r.Equal && len(r.Terms) == 1 && r.Terms[0].Factor.Is(-1) {
			p := r.Terms[0].Index
			read[p] = num.Max(read[p], r.Bound.Neg().Sub(Count(takes, p)))
		} else {
			test.Parts = append(test.Parts, g)
		}
	}
	var assign []Assignment
	for _, a := range t.Assign {
		own := Assignment{int(a.Place), Arcs(a.Value.Factors()), a.Value.Offset()}
		for _, f := range own.Terms {
			own.Offset = own.Offset.Add(f.Factor.Mul(read[f.Index]))
		}
		assign = append(assign, own)
	}
	for p, count := range read {
		takes = append(takes, Arc{Index: p, Factor: count})
		if !slices.ContainsFunc(assign, func(a Assignment) bool { return a.Place == p }) {
			gives = append(gives, Arc{Index: p, Factor: count})
		}
	}
	own := NewTransition(m, linear.Merge(takes), linear.Merge(gives))
	if own.Assign = assign; len(test.Parts) == 1 {
		own.Test = &test.Parts[0]
	} else if len(test.Parts) > 1 {
		own.Test = &test
	}
	return own
}

// Count returns the number for a place in arcs that are in order of place.
func Count(arcs []Arc, p int) num.Int {
	if i, ok := slices.BinarySearchFunc(arcs, p, func(a Arc, p int) int { return a.Index - p }); ok {
		return arcs[i].Factor
	}
	return num.Int{}
}

// Plain reports whether t has neither a test nor an assignment.
func (t *Transition) Plain() bool { return t.Test == nil && t.Assign == nil }

func (t *Transition) features() (f system.Features) {
	if t.Test != nil {
		if f = system.Conditions; t.Test.HasRemainder() {
			f |= system.Remainders
		}
	}
	for _, a := range t.Assign {
		if len(a.Terms) == 0 {
			f |= system.Resets
		} else {
			f |= system.Transfers
		}
	}
	return f
}

// Live reports whether all the places that t takes from are markable.
func (t *Transition) Live(markable []bool) bool {
	return !slices.ContainsFunc(t.Takes, func(a Arc) bool { return !markable[a.Index] })
}

// Fills returns the places that t may put tokens in, as the indices of arcs.
func (t *Transition) Fills() []Arc {
	filled := slices.Clip(t.Gives)
	for _, a := range t.Assign {
		if len(a.Terms) > 0 || a.Offset.Sign() > 0 {
			filled = append(filled, Arc{Index: a.Place})
		}
	}
	return filled
}

// Fire changes a marking, which is finite, to the one after t. If t cannot fire it changes nothing, and returns false.
func (t *Transition) Fire(marking []num.Int) bool {
	if slices.ContainsFunc(t.Takes, func(a Arc) bool { return marking[a.Index].Less(a.Factor) }) || t.Test != nil && !t.Test.Holds(marking) {
		return false
	}
	assigned := make([]num.Int, len(t.Assign))
	for i, a := range t.Assign {
		assigned[i] = a.Offset
		for _, f := range a.Terms {
			assigned[i] = assigned[i].Add(f.Factor.Mul(marking[f.Index].Sub(Count(t.Takes, f.Index))))
		}
		if assigned[i].Sign() < 0 {
			return false
		}
	}
	for _, a := range t.Effect {
		marking[a.Index] = marking[a.Index].Add(a.Factor)
	}
	for i, a := range t.Assign {
		marking[a.Place] = assigned[i].Add(Count(t.Gives, a.Place))
	}
	return true
}
