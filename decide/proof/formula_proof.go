package proof

import (
	"errors"
	"math"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
	"github.com/bva-lang/bva/decide/internal/codec"
)

var formulaProofs = evidence{
	in:      func(c *Certificate) bool { return c.FormulaProof != nil },
	checks:  map[string]checker{"formula": checkFormula},
	section: "proof",
	names:   named("model", "strategy", "resolution"),
	read: func(r *reader, e codec.Element, c *Certificate) {
		c.FormulaProof = qbf.Seal(readFormulaProof(r.Meter, e))
	},
	write: (*writer).formulaProof,
}

var errFormulaProof = errors.New("a certificate about a formula has the query valid, and only the proof of a formula")

// strategyRules is indexed by qbf.Rule.
var strategyRules = []string{"definition", "propagation", "reply"}

func (c *Certificate) formulaProof() (qbf.Proof, error) {
	if c.Formula == nil || c.Query.Kind != Valid || c.FormulaProof == nil {
		return qbf.Proof{}, errFormulaProof
	}
	return qbf.Open(c.FormulaProof), nil
}

func checkFormula(m *budget.Meter, c *Certificate) error {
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
		plain.Clauses = append(plain.Clauses, checkerLiterals(clause))
	}
	return plain.Check(m, c.Holds, p)
}

func checkerLiterals(clause formula.Clause) []qbf.Literal {
	return codec.Each(clause, func(l formula.Literal) qbf.Literal { return qbf.Literal(l) })
}

func readFormulaProof(m *budget.Meter, e codec.Element) (p qbf.Proof) {
	if e.Field("kind").Is("model") {
		return qbf.Proof{Strategy: []qbf.Step{{Rule: qbf.Reply, Block: 1, Literals: readLiterals(m, e.Field("true"))}}}
	}
	if !e.Field("kind").Is("strategy") {
		return qbf.Proof{Resolution: readResolution(m, e)}
	}
	for _, step := range e.Field("steps").Some().List() {
		p.Strategy = append(p.Strategy, readStrategyStep(m, step))
	}
	return p
}

func readResolution(m *budget.Meter, e codec.Element) (steps []qbf.Inference) {
	for _, step := range e.Field("steps").Some().List() {
		steps = append(steps, qbf.Inference{Clause: readLiterals(m, step.Field("clause")), Hints: readHints(m, step)})
	}
	return steps
}

func readStrategyStep(m *budget.Meter, e codec.Element) qbf.Step {
	s := qbf.Step{Rule: qbf.Rule(e.Field("kind").Choice(strategyRules...))}
	if s.Rule != qbf.Definition {
		s.Hints = readHints(m, e)
	}
	s.Block, s.Literals = e.Field("block").Ordinal(math.MaxInt32, "the number of a block"), readLiterals(m, e.Field(literalsField(s.Rule)))
	return s
}

func readLiterals(m *budget.Meter, e codec.Element) []qbf.Literal {
	return codec.ReadRow[qbf.Literal](m, e, math.MaxInt64)
}

func readHints(m *budget.Meter, step codec.Element) []int {
	return codec.ReadRow[int](m, step.Field("hints"), math.MaxInt32)
}

func (w *writer) formulaProof(c *Certificate) {
	switch p := qbf.Open(c.FormulaProof); {
	case len(p.Strategy) == 1 && c.Formula.Universals() == 0:
		w.Field("kind", `"model"`)
		w.Field("true", codec.QuotedRow(p.Strategy[0].Literals))
	case len(p.Strategy) > 0:
		w.Field("kind", `"strategy"`)
		w.Rows("steps", len(p.Strategy), func(i int) string { return strategyStep(p.Strategy[i]) })
	default:
		w.Field("kind", `"resolution"`)
		w.resolution(p.Resolution)
	}
}

func (w *writer) resolution(steps []qbf.Inference) {
	w.Rows("steps", len(steps), func(i int) string {
		return codec.Object("clause", codec.QuotedRow(steps[i].Clause), "hints", codec.QuotedRow(steps[i].Hints))
	})
}

func strategyStep(s qbf.Step) string {
	return codec.Object("kind", codec.Quote(strategyRules[s.Rule]), "block", codec.Ordinal(s.Block-1),
		literalsField(s.Rule), codec.QuotedRow(s.Literals), codec.If(s.Rule != qbf.Definition, "hints"), codec.QuotedRow(s.Hints))
}

func literalsField(rule qbf.Rule) string {
	if rule == qbf.Reply {
		return "true"
	}
	return "lemma"
}
