package proof

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
)

// ErrAboutFormula is the error of [ParseSystem] and [ParseModel] for a certificate that has a formula. [Parse] reads it.
var ErrAboutFormula = errors.New("this certificate is about a formula, not a system or a net")

func formulaCertificate(m *budget.Meter, e *element) *Certificate {
	e.only("format", "version", "formula", "query", "verdict", "proof")
	if e.field("version").token != version2 {
		e.field("formula").fail("a formula needs version 2")
	}
	e.field("query").only("kind")
	e.field("query").field("kind").choice(string(Valid))
	return &Certificate{
		Formula: readFormula(m, e.field("formula")), Query: Query{Kind: Valid}, Holds: e.field("verdict").choice("no", "yes") == 1,
		FormulaProof: qbf.Seal(readFormulaProof(m, e.field("proof"))),
	}
}

func readFormula(m *budget.Meter, e *element) *formula.Formula {
	e.only("variables", "prefix", "clauses")
	variables := 0
	if count := e.field("variables"); count.text() != "0" {
		variables = count.ordinal(formula.MaxVariable, "a number of variables")
	}
	var prefix []formula.Quantifier
	for _, block := range e.field("prefix").list() {
		block.only("quantifier", "variables")
		universal := block.field("quantifier").choice(quantifierNames...) == 1
		for _, v := range readRow[formula.Literal](m, block.field("variables"), int64(variables)) {
			m.Alloc(64)
			prefix = append(prefix, formula.Quantifier{Universal: universal, Variable: v})
		}
	}
	clauses := each(e.field("clauses").list(), func(c *element) formula.Clause { return readRow[formula.Literal](m, c, int64(variables)) })
	f, err := formula.New(variables, prefix, clauses)
	if err != nil {
		e.fail("%v", err)
	}
	return f
}

func readFormulaProof(m *budget.Meter, e *element) (p qbf.Proof) {
	kind := e.field("kind").choice("model", "strategy", "resolution")
	if kind == 0 {
		e.only("kind", "true")
		return qbf.Proof{Strategy: []qbf.Step{{Rule: qbf.Reply, Block: 1, Literals: readLiterals(m, e.field("true"))}}}
	}
	e.only("kind", "steps")
	for _, step := range e.field("steps").sized(1, MaxBytes) {
		if kind == 1 {
			p.Strategy = append(p.Strategy, readStrategyStep(m, step))
		} else {
			step.only("clause", "hints")
			p.Resolution = append(p.Resolution, qbf.Inference{Clause: readLiterals(m, step.field("clause")), Hints: readHints(m, step)})
		}
	}
	return p
}

func readStrategyStep(m *budget.Meter, e *element) qbf.Step {
	s := qbf.Step{Rule: qbf.Rule(e.field("kind").choice(strategyRules...))}
	fields := []string{"kind", "block", literalsField(s.Rule)}
	if s.Rule != qbf.Definition {
		fields, s.Hints = append(fields, "hints"), readHints(m, e)
	}
	e.only(fields...)
	s.Block, s.Literals = e.field("block").ordinal(math.MaxInt32, "the number of a block"), readLiterals(m, e.field(literalsField(s.Rule)))
	return s
}

func readLiterals(m *budget.Meter, e *element) []qbf.Literal {
	return readRow[qbf.Literal](m, e, math.MaxInt64)
}

func readHints(m *budget.Meter, step *element) []int {
	return readRow[int](m, step.field("hints"), math.MaxInt32)
}

// readRow reads a string of integers from -most to most, none of them 0, with a space between each two.
func readRow[T ~int | ~int32 | ~int64](m *budget.Meter, e *element, most int64) []T {
	if e.text() == "" {
		return nil
	}
	count := 1 + strings.Count(e.text(), " ")
	m.Alloc(8 * count)
	items := make([]T, 0, count)
	for word := range strings.SplitSeq(e.text(), " ") {
		m.Step(1)
		n, err := strconv.ParseInt(word, 10, 64)
		if err != nil || !shortest(word) {
			e.fail("expected decimal integers in their shortest form, with one space between each two, and found %.40q", word)
		} else if n == 0 || n > most || n < -most {
			e.fail("%d is out of range", n)
		}
		items = append(items, T(n))
	}
	return items
}
