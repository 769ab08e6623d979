package proof

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
)

// Valid is the one kind of query that formulas have.
const Valid Kind = "valid"

// OfFormula decides a formula, and returns the verdict with its proof. It is not checked.
func OfFormula(m *budget.Meter, f *formula.Formula) *Certificate {
	c := &Certificate{Formula: f, Query: Query{Kind: Valid}}
	c.Holds, c.FormulaProof = f.Prove(m)
	return c
}

func (c *Certificate) formulaProof() (qbf.Proof, error) {
	if c.Formula == nil || c.Query.Kind != Valid || c.FormulaProof == nil || c.proofs() > 0 {
		return qbf.Proof{}, errors.New("a certificate about a formula has the query valid, and only the proof of a formula")
	}
	return qbf.Open(c.FormulaProof), nil
}

func (c *Certificate) checkFormula(m *budget.Meter) error {
	p, err := c.formulaProof()
	if err != nil {
		return err
	}
	plain := qbf.Formula{Variables: c.Formula.Variables()}
	for _, q := range c.Formula.Bound() {
		plain.Prefix = append(plain.Prefix, qbf.Quantifier{Universal: q.Universal, Variable: qbf.Literal(q.Variable)})
	}
	for _, clause := range c.Formula.Clauses() {
		m.Alloc(64 + 16*len(clause))
		plain.Clauses = append(plain.Clauses, each(clause, func(l formula.Literal) qbf.Literal { return qbf.Literal(l) }))
	}
	return plain.Check(m, c.Holds, p)
}

func (c *Certificate) formulaSentence() string {
	truth := c.either("true", "false")
	if c.Formula.Universals() == 0 {
		truth = c.either("satisfiable", "not satisfiable")
	}
	return fmt.Sprintf("the formula (%v) is %s", c.Formula, truth)
}
