package formula

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/sat"
)

// A Model is the set of the variables that are true.
type Model map[Literal]bool

// Holds reports whether the model makes l true.
func (model Model) Holds(l Literal) bool { return model[l.Variable()] == (l > 0) }

// Model returns an assignment that satisfies every clause, and whether there is
// one. It ignores the quantifiers. The assignment has been checked against the clauses.
func (f *Formula) Model(m *budget.Meter) (Model, bool) {
	e := f.encode(m, nil)
	if !e.Solve(m) {
		return nil, false
	}
	model := modelOf(e.chosen())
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
	names     []Literal // by the solver's variable: the formula's, or 0 if it has none
	record    *record   // nil unless a proof is wanted
}

// encode gives the clauses to a solver. The record may be nil.
func (f *Formula) encode(m *budget.Meter, r *record) *encoding {
	e := &encoding{}
	e.keep(r)
	var lits []sat.Lit
	for i, c := range f.clauses {
		m.Step(4 * (1 + len(c)))
		lits = e.appendLits(lits[:0], c)
		r.expect(origin{kind: ofFormula, clause: i})
		e.Add(lits...)
	}
	return e
}

// keep makes the solver write to the record, if there is one.
func (e *encoding) keep(r *record) {
	e.record = r
	if r != nil {
		e.Record(&r.Trace)
	}
}

func (e *encoding) newVar(name Literal) sat.Lit {
	e.names = append(e.names, name)
	return e.NewVar()
}

// literal is the inverse of lit.
func (e *encoding) literal(l sat.Lit) Literal {
	if l.Negated() {
		return -e.names[l.Index()]
	}
	return e.names[l.Index()]
}

// chosen returns, in no order, the formula's variables that are true in the solver's last model.
func (e *encoding) chosen() (variables []Literal) {
	for v, l := range e.variables {
		if e.Value(l) {
			variables = append(variables, v)
		}
	}
	return variables
}

func (e *encoding) lit(l Literal) sat.Lit {
	v, ok := e.variables[l.Variable()]
	if !ok {
		if e.variables == nil {
			e.variables = map[Literal]sat.Lit{}
		}
		v = e.newVar(l.Variable())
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
