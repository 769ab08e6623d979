package proof

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/internal/codec"
)

var ofFormula = subject{
	key:      "formula",
	in:       func(c *Certificate) bool { return c.Formula != nil },
	asked:    func(Query) bool { return false },
	sections: []string{"proof"},
	unproved: errFormulaProof,
	sentence: (*Certificate).formulaSentence,
	read:     (*reader).formulaClaim,
	model: func(_ *budget.Meter, c *Certificate) (codec.Model, error) {
		_, err := c.formulaProof()
		return codec.OfFormula(c.Formula), err
	},
	query: func(*writer, Query) string { return codec.Object("kind", codec.Quote(string(Valid))) },
}

// OfFormula decides a formula, and returns the verdict with its proof. It is not checked.
func OfFormula(m *budget.Meter, f *formula.Formula) *Certificate {
	c := &Certificate{Formula: f, Query: Query{Kind: Valid}}
	c.Holds, c.FormulaProof = f.Prove(m)
	return c
}

func (c *Certificate) formulaSentence() string {
	truth := c.either("true", "false")
	if c.Formula.Universals() == 0 {
		truth = c.either("satisfiable", "not satisfiable")
	}
	return fmt.Sprintf("the formula (%v) is %s", c.Formula, truth)
}

func (r *reader) formulaClaim(e codec.Element) *Certificate {
	if r.Version == codec.Version1 {
		e.Field("formula").Fail("a formula needs version 2")
	}
	e.Field("query").Field("kind").Choice(string(Valid))
	return &Certificate{Formula: r.Formula(e.Field("formula")), Query: Query{Kind: Valid}, Holds: holds(e)}
}
