package codec

import (
	"strconv"

	"github.com/bva-lang/bva/decide/formula"
)

var quantifierNames = []string{"exists", "forall"}

// Formula reads a formula in prenex normal form.
func (r *Reader) Formula(e Element) *formula.Formula {
	variables := 0
	if count := e.Field("variables"); count.Text() != "0" {
		variables = count.Ordinal(formula.MaxVariable, "a number of variables")
	}
	var prefix []formula.Quantifier
	for _, block := range e.Field("prefix").List() {
		universal := block.Field("quantifier").Choice(quantifierNames...) == 1
		for _, v := range ReadRow[formula.Literal](r.Meter, block.Field("variables"), int64(variables)) {
			r.Meter.Alloc(64)
			prefix = append(prefix, formula.Quantifier{Universal: universal, Variable: v})
		}
	}
	clauses := Map(e.Field("clauses"), func(c Element) formula.Clause { return ReadRow[formula.Literal](r.Meter, c, int64(variables)) })
	f, err := formula.New(variables, prefix, clauses)
	if err != nil {
		e.Fail("%v", err)
	}
	return f
}

// OfFormula returns the model that Reader.Formula reads.
func OfFormula(f *formula.Formula) Model {
	return Model{key: "formula", write: func(w *Writer) { w.formula(f) }}
}

func (w *Writer) formula(f *formula.Formula) {
	var blocks []string
	for prefix := f.Bound(); len(prefix) > 0; {
		var variables []formula.Literal
		universal := prefix[0].Universal
		for ; len(prefix) > 0 && prefix[0].Universal == universal; prefix = prefix[1:] {
			variables = append(variables, prefix[0].Variable)
		}
		blocks = append(blocks, Object("quantifier", map[bool]string{false: `"exists"`, true: `"forall"`}[universal], "variables", QuotedRow(variables)))
	}
	clauses := f.Clauses()
	w.Field("variables", Quote(strconv.Itoa(f.Variables())))
	w.Lines("prefix", blocks)
	w.Rows("clauses", len(clauses), func(i int) string { return QuotedRow(clauses[i]) })
}
