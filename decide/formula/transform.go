package formula

import (
	"fmt"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/spell"
)

// Assign returns the formula in which the literals are true, whoever their variables belonged to. All variables keep their numbers.
//
// A fixed variable is left in one unit clause, so that a model agrees with the literals. It is free,
// unless that would take the first move from the universal player: then it is existential and innermost.
func (f *Formula) Assign(m *budget.Meter, literals []Literal) (*Formula, error) {
	g, holds := &Formula{variables: f.variables}, map[Literal]bool{}
	var fixed []Quantifier
	var units []Clause
	for _, l := range literals {
		switch m.Alloc(96); {
		case l.Variable() <= 0 || int(l.Variable()) > f.variables:
			return nil, fmt.Errorf("%d is no literal of this formula, which has %s", l, spell.Count(f.variables, "variable"))
		case holds[-l]:
			return nil, fmt.Errorf("variable %d cannot be both true and false", l.Variable())
		case !holds[l]:
			holds[l], fixed = true, append(fixed, Quantifier{Variable: l.Variable()})
			units = append(units, Clause{l})
		}
	}
	for _, c := range f.clauses {
		m.Alloc(32 + 4*len(c))
		if !slices.ContainsFunc(c, func(l Literal) bool { return holds[l] }) {
			g.clauses = append(g.clauses, slices.DeleteFunc(slices.Clone(c), func(l Literal) bool { return holds[-l] }))
		}
	}
	m.Alloc(8 * len(f.bound))
	g.bound = slices.DeleteFunc(f.Bound(), func(q Quantifier) bool { return holds[q.Variable] || holds[-q.Variable] })
	if len(g.bound) > 0 && g.bound[0].Universal && !g.UsesFreeVariable(m) {
		g.bound = append(g.bound, fixed...)
	}
	g.clauses = append(units, g.clauses...)
	return g, nil
}

// UsesFreeVariable reports whether some clause has a variable that no quantifier binds.
func (f *Formula) UsesFreeVariable(m *budget.Meter) bool {
	m.Alloc(32 * len(f.bound))
	bound := make(map[Literal]bool, len(f.bound))
	for _, q := range f.bound {
		bound[q.Variable] = true
	}
	return slices.ContainsFunc(f.clauses, func(c Clause) bool {
		m.Step(len(c))
		return slices.ContainsFunc(c, func(l Literal) bool { return !bound[l.Variable()] })
	})
}

// Negate returns a formula that is true iff f is false. Every variable keeps its number and changes its quantifier.
// Each clause gets a fresh innermost existential, which can be true only if the clause is false, and one of those must be true.
func (f *Formula) Negate(m *budget.Meter) (*Formula, error) {
	if len(f.clauses) > MaxVariable-f.variables {
		return nil, errTooManyVariables
	}
	g := &Formula{variables: f.variables + len(f.clauses)}
	m.Alloc(8 * min(g.variables, math.MaxInt/8))
	g.bound = make([]Quantifier, 0, g.variables)
	for q := range f.Prefix() {
		m.Step(1)
		g.bound = append(g.bound, Quantifier{!q.Universal, q.Variable})
	}
	var someFails Clause
	for i, c := range f.clauses {
		m.Alloc(8 + 48*len(c))
		fails := Literal(f.variables + i + 1)
		g.bound, someFails = append(g.bound, Quantifier{Variable: fails}), append(someFails, fails)
		for _, l := range c {
			g.clauses = append(g.clauses, Clause{-fails, -l})
		}
	}
	g.clauses = append(g.clauses, someFails)
	return g, nil
}
