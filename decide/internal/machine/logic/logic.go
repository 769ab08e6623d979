// Package logic decides conditions over the naturals: any combination of linear comparisons and remainders.
//
// It solves the rows that must hold with package ilp, and only then looks at the rest. A disjunction or a remainder that
// the solution fails is taken up, case by case. So what happens to hold costs nothing.
package logic

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A branch is the rows that hold in a case, and the disjunctions and remainders that it has met, in order.
type branch struct {
	linear.Problem
	choices []petri.Goal
}

// assume may overwrite what follows the lists of b.
func (b branch) assume(g petri.Goal) branch {
	switch {
	case g.Row != nil:
		b.Rows = append(b.Rows, *g.Row)
	case g.Any || g.Remainder != nil:
		b.choices = append(b.choices, g)
	default:
		for _, part := range g.Parts {
			b = b.assume(part)
		}
	}
	return b
}

// divide adds a variable for the quotient of a remainder, whose factors are first reduced so that it is never negative.
func (b branch) divide(r *petri.Remainder) branch {
	terms := []linear.Term{{Index: b.Variables, Factor: r.Mod.Neg()}}
	for _, a := range r.Terms {
		terms = append(terms, linear.Term{Index: a.Index, Factor: a.Factor.Mod(r.Mod)})
	}
	least := r.Offset.Mod(r.Mod).Neg()
	if b.Variables++; r.Below.Is(1) {
		b.Rows = append(b.Rows, linear.Exactly(terms, least))
	} else {
		b.Rows = append(b.Rows, linear.AtLeast(terms, least), linear.AtMost(terms, least.Add(r.Below).Plus(-1)))
	}
	return b
}

// failed returns the choice with the fewest cases among those that a point fails, or -1.
func (b branch) failed(m *budget.Meter, point []num.Int) int {
	best := -1
	for i, g := range b.choices {
		if m.Step(4 + 2*len(g.Parts)); (best < 0 || len(g.Parts) < len(b.choices[best].Parts)) && !g.Holds(point) {
			best = i
		}
	}
	return best
}

// cases takes up a choice, which keeps its number but from then on holds.
func (b branch) cases(i int) (all []branch) {
	choice := b.choices[i]
	b.Rows, b.choices = slices.Clip(b.Rows), slices.Clip(slices.Clone(b.choices))
	if b.choices[i] = (petri.Goal{}); choice.Remainder != nil {
		return []branch{b.divide(choice.Remainder)}
	}
	for _, part := range choice.Parts {
		all = append(all, b.assume(part))
	}
	return all
}

func (b branch) solve(m *budget.Meter) ([]num.Int, bool) {
	if slices.ContainsFunc(b.choices, func(g petri.Goal) bool { return g.Any && len(g.Parts) == 0 }) {
		return nil, false
	}
	point, ok := ilp.Solve(m, b.Problem)
	if !ok {
		return nil, false
	}
	i := b.failed(m, point)
	if i < 0 {
		return point, true
	}
	for _, c := range b.cases(i) {
		if point, ok := c.solve(m); ok {
			return point, true
		}
	}
	return nil, false
}

func start(m *budget.Meter, variables int, g petri.Goal) branch {
	b := branch{Problem: linear.Problem{Variables: variables}}.assume(g)
	m.Step(16 * (1 + len(b.Rows) + len(b.choices)))
	return b
}

// Solve returns values for so many variables that meet the condition, if there are any.
func Solve(m *budget.Meter, variables int, c *net.Condition) ([]num.Int, bool) {
	point, ok := start(m, variables, petri.GoalOf(c)).solve(m)
	return point[:min(len(point), variables)], ok
}

// Solvable reports whether a goal over so many variables has a solution.
func Solvable(m *budget.Meter, variables int, g petri.Goal) bool {
	_, ok := start(m, variables, g).solve(m)
	return ok
}

// Maximise returns the largest value, which may be infinite, that a term has where the condition holds, if it holds anywhere.
func Maximise(m *budget.Meter, variables int, c *net.Condition, term net.Term) (num.Int, bool) {
	best, ok := start(m, variables, petri.GoalOf(c)).maximise(m, petri.Arcs(term.Factors()))
	return best.Add(term.Offset()), ok
}

func (b branch) maximise(m *budget.Meter, term []linear.Term) (best num.Int, found bool) {
	point, outcome := ilp.Maximise(m, b.Problem, term)
	if outcome == ilp.Infeasible {
		return best, false
	}
	i := b.failed(m, point)
	if outcome == ilp.Unbounded { // a disjunction that holds at the point may still fail far out. A remainder cannot for good.
		if j := slices.IndexFunc(b.choices, func(g petri.Goal) bool { return g.Any }); j >= 0 {
			i = j
		}
	}
	switch {
	case i < 0 && outcome == ilp.Unbounded:
		return num.Inf(), true
	case i < 0:
		return linear.Value(term, point), true
	}
	for _, c := range b.cases(i) {
		if value, ok := c.maximise(m, term); ok && (!found || best.Less(value)) {
			best, found = value, true
		}
	}
	return best, found
}

// refute returns the cases that show a goal over so many variables to have no solution, or nil if it has one.
func refute(m *budget.Meter, variables int, g petri.Goal) *exclusion.Case {
	return start(m, variables, g).refute(m)
}

func (b branch) refute(m *budget.Meter) *exclusion.Case {
	i := slices.IndexFunc(b.choices, func(g petri.Goal) bool { return g.Any && len(g.Parts) == 0 })
	if i < 0 {
		point, ok := ilp.Solve(m, b.Problem)
		if !ok {
			return &exclusion.Case{Rows: ilp.Refute(m, b.Problem)}
		} else if i = b.failed(m, point); i < 0 {
			return nil
		}
	}
	m.Alloc(256)
	node := &exclusion.Case{Lemma: exclusion.Choice, Index: i}
	for _, c := range b.cases(i) {
		child := c.refute(m)
		if child == nil {
			return nil
		}
		node.Children = append(node.Children, child)
	}
	return node
}
