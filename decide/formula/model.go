package formula

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/sat"
)

// A Model is the set of the variables that are true.
type Model map[Literal]bool

// Holds reports whether the model makes l true.
func (model Model) Holds(l Literal) bool { return model[l.Variable()] == (l > 0) }

// Model returns an assignment that satisfies every clause, and whether there is
// one. It ignores the quantifiers. The assignment has been checked against the clauses.
func (f *Formula) Model(m *budget.Meter) (Model, bool) {
	var e encoding
	var lits []sat.Lit
	for _, c := range f.clauses {
		m.Step(4 * (1 + len(c)))
		lits = e.appendLits(lits[:0], c)
		e.Add(lits...)
	}
	if !e.Solve(m) {
		return nil, false
	}
	model := Model{}
	for v, l := range e.variables {
		if e.Value(l) {
			model[v] = true
		}
	}
	for i, c := range f.clauses {
		if !slices.ContainsFunc(c, model.Holds) {
			m.GiveUp("the solver's model fails clause %d, which is a bug in bva", i+1)
		}
	}
	return model, true
}

// An encoding is a SAT solver with variables for only those of a formula that it has met.
type encoding struct {
	sat.Solver
	variables map[Literal]sat.Lit
}

func (e *encoding) lit(l Literal) sat.Lit {
	v, ok := e.variables[l.Variable()]
	if !ok {
		if e.variables == nil {
			e.variables = map[Literal]sat.Lit{}
		}
		v = e.NewVar()
		e.variables[l.Variable()] = v
	}
	if l < 0 {
		return v.Not()
	}
	return v
}

func (e *encoding) appendLits(lits []sat.Lit, c Clause) []sat.Lit {
	for _, l := range c {
		lits = append(lits, e.lit(l))
	}
	return lits
}
