package nets

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A sum is the terms and a constant.
type sum struct {
	terms  []arc
	offset num.Int
}

// with returns the goal with a sum in place of each place that has one.
func (g Goal) with(m *budget.Meter, value func(place int) (sum, bool)) Goal {
	replaced := func(terms []arc) (s sum) {
		for _, a := range terms {
			v, ok := value(a.Index)
			if m.Alloc(32 * (1 + len(v.terms))); !ok {
				v.terms = single(a.Index)
			}
			s = sum{append(s.terms, linear.Times(v.terms, a.Factor)...), s.offset.Add(v.offset.Mul(a.Factor))}
		}
		return sum{linear.Merge(s.terms), s.offset}
	}
	if r := g.Remainder; r != nil {
		s := replaced(r.Terms)
		return Goal{Remainder: &Remainder{s.terms, r.Offset.Add(s.offset), r.Mod, r.Below}}
	} else if g.Row != nil {
		s := replaced(g.Row.Terms)
		return Goal{Row: &linear.Row{Terms: s.terms, Equal: g.Row.Equal, Bound: g.Row.Bound.Sub(s.offset)}}
	}
	other := Goal{Any: g.Any}
	for _, part := range g.Parts {
		other.Parts = append(other.Parts, part.with(m, value))
	}
	return other
}

// negated returns the goal that g fails.
func (g Goal) negated() Goal {
	switch r := g.Remainder; {
	case r != nil:
		return Goal{Remainder: &Remainder{r.Terms, r.Offset.Sub(r.Below), r.Mod, r.Mod.Sub(r.Below)}}
	case g.Row != nil && g.Row.Equal:
		return Goal{Any: true, Parts: []Goal{atMost(g.Row.Terms, g.Row.Bound.Plus(-1)), atLeast(g.Row.Terms, g.Row.Bound.Plus(1))}}
	case g.Row != nil:
		return atLeast(g.Row.Terms, g.Row.Bound.Plus(1))
	}
	other := Goal{Any: !g.Any}
	for _, part := range g.Parts {
		other.Parts = append(other.Parts, part.negated())
	}
	return other
}

// Obligations returns goals over the places, none of which may have a solution if the conditions are to be an invariant that misses
// the problem's goal. There is one for each condition, that it meets the goal, and then one for each live transition, that it leaves them.
func (q Problem) Obligations(m *budget.Meter, inv *exclusion.Inductive) ([]Goal, error) {
	location, err := q.locations(inv)
	if err != nil {
		return nil, err
	}
	at := func(l int, g Goal) Goal {
		return g.with(m, func(p int) (sum, bool) {
			own, control := location[p]
			return sum{offset: num.Of(map[bool]int{true: 1}[control && own == l])}, control
		})
	}
	side := func(arcs []arc) (l int, total num.Int) {
		for _, a := range arcs {
			if own, control := location[a.Index]; control {
				l, total = own, total.Add(a.Factor)
			}
		}
		return l, total
	}
	var conditions, all []Goal
	for l, c := range inv.Conditions {
		conditions = append(conditions, at(l, goalOf(c)))
		all = append(all, Goal{Parts: []Goal{conditions[l], at(l, q.Goal)}})
	}
	tokens := num.Of(min(len(inv.Control), 1))
	if l, total := side(sparse(q.Initial)); !total.Eq(tokens) || !conditions[l].mayHold(m, sparse(q.Initial), false) {
		return nil, errors.New("the initial marking is not in the invariant")
	}
	c := newChecker(m, q.Net)
	for _, t := range q.Transitions {
		if !c.live(t) {
			continue
		}
		from, taken := side(t.Takes)
		to, given := side(t.Gives)
		if !taken.Eq(tokens) || !given.Eq(tokens) || slices.ContainsFunc(t.Assign, func(a Assignment) bool { return slices.Contains(inv.Control, a.Place) }) {
			return nil, errors.New("a transition does not move one token among the control places")
		}
		all = append(all, Goal{Parts: []Goal{conditions[from], at(from, t.leaves(m, conditions[to]))}})
	}
	return all, nil
}

// locations checks the form of an invariant, and numbers its control places.
func (q Problem) locations(inv *exclusion.Inductive) (map[int]int, error) {
	location, malformed := map[int]int{}, errors.New("an invariant has a condition on the places for each of its control places, or just one")
	for l, p := range inv.Control {
		if location[p] = l; p < 0 || p >= len(q.Initial) {
			return nil, malformed
		}
	}
	for _, c := range inv.Conditions {
		err := c.Check(func(t net.Term) error {
			if t.Offset().IsInf() || slices.ContainsFunc(t.Factors(), func(a net.Arc) bool { return a.Place < 0 || int(a.Place) >= len(q.Initial) || a.Count.IsInf() }) {
				return malformed
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	if len(location) != len(inv.Control) || len(inv.Conditions) != max(1, len(location)) {
		return nil, malformed
	}
	return location, nil
}

// leaves returns the goal that t can fire, and leads to where g fails.
func (t Transition) leaves(m *budget.Meter, g Goal) (all Goal) {
	for _, a := range t.Takes {
		all.Parts = append(all.Parts, atLeast(single(a.Index), a.Factor))
	}
	if t.Test != nil {
		all.Parts = append(all.Parts, *t.Test)
	}
	assigned := map[int]sum{}
	for _, a := range t.Assign {
		s := sum{a.Terms, a.Offset}
		for _, f := range a.Terms {
			s.offset = s.offset.Sub(f.Factor.Mul(tokens(t.Takes, f.Index)))
		}
		all.Parts, assigned[a.Place] = append(all.Parts, atLeast(s.terms, s.offset.Neg())), sum{s.terms, s.offset.Add(tokens(t.Gives, a.Place))}
	}
	all.Parts = append(all.Parts, g.negated().with(m, func(p int) (sum, bool) {
		if s, ok := assigned[p]; ok {
			return s, true
		}
		return sum{single(p), tokens(t.Effect, p)}, true
	}))
	return all
}

func (q Problem) inductive(m *budget.Meter, inv *exclusion.Inductive) error {
	all, err := q.Obligations(m, inv)
	if err == nil && len(all) != len(inv.Refutations) {
		err = errors.New("an invariant has a refutation for each condition and each live transition")
	}
	for i := 0; err == nil && i < len(all); i++ {
		if err = (cases{variables: len(q.Initial)}).assuming(all[i]).refutedBy(m, inv.Refutations[i], 0); err != nil {
			err = fmt.Errorf("refutation %d: %w", i+1, err)
		}
	}
	return err
}

// cases are the rows that hold in a case, and the disjunctions and remainders that it has met, in order.
type cases struct {
	variables int
	rows      []linear.Row
	choices   []Goal
}

// assuming may overwrite what follows the lists of c.
func (c cases) assuming(g Goal) cases {
	switch {
	case g.Row != nil:
		c.rows = append(c.rows, *g.Row)
	case g.Any || g.Remainder != nil:
		c.choices = append(c.choices, g)
	default:
		for _, part := range g.Parts {
			c = c.assuming(part)
		}
	}
	return c
}

func (c cases) refutedBy(m *budget.Meter, node *exclusion.Case, depth int) error {
	switch m.Step(1 + len(c.rows)/4); {
	case node == nil || depth > exclusion.MaxDepth:
		return errors.New("a case is missing or nested too deeply")
	case node.Lemma == exclusion.Solved:
		return node.Rows.Check(m, linear.Problem{Variables: c.variables, Rows: c.rows})
	case node.Lemma != exclusion.Choice || node.Index < 0 || node.Index >= len(c.choices):
		return errors.New("a choice names no disjunction")
	}
	parts := c.choices[node.Index].Parts
	if r := c.choices[node.Index].Remainder; r != nil {
		parts, c.variables = []Goal{r.divided(c.variables)}, c.variables+1
	}
	if len(parts) != len(node.Children) {
		return errors.New("a lemma has the wrong number of cases")
	}
	for i, part := range parts {
		if err := c.assuming(part).refutedBy(m, node.Children[i], depth+1); err != nil {
			return err
		}
	}
	return nil
}

// divided says the same with a variable for the quotient. That is never negative, since the factors and the offset are reduced.
func (r *Remainder) divided(quotient int) Goal {
	terms, offset := []arc{{Index: quotient, Factor: r.Mod.Neg()}}, r.Offset.Mod(r.Mod)
	for _, a := range r.Terms {
		terms = append(terms, arc{Index: a.Index, Factor: a.Factor.Mod(r.Mod)})
	}
	if r.Below.Is(1) {
		return exactly(terms, offset.Neg())
	}
	return Goal{Parts: []Goal{atLeast(terms, offset.Neg()), atMost(terms, r.Below.Plus(-1).Sub(offset))}}
}
