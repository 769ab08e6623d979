package proof

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
)

var (
	// strategyRules is indexed by qbf.Rule.
	strategyRules   = []string{"definition", "propagation", "reply"}
	quantifierNames = []string{"exists", "forall"}
)

func writeFormulaCertificate(m *budget.Meter, out io.Writer, c *Certificate) error {
	p, err := c.formulaProof()
	if err != nil {
		return err
	}
	w := &writer{Writer: bufio.NewWriterSize(out, 1<<16), meter: m}
	w.put("{\n  \"format\": ", quote(certificateFormat), ",\n  \"version\": ", quote(version2), ",\n  \"formula\": {")
	w.formula(c.Formula)
	w.put("\n  },\n  \"query\": ", object("kind", quote(string(Valid))), ",\n  \"verdict\": ", quote(c.verdict()), ",\n  \"proof\": {\n    \"kind\": ")
	switch {
	case len(p.Strategy) == 1 && c.Formula.Universals() == 0:
		w.put(`"model"`)
		w.field("true", quotedRow(p.Strategy[0].Literals))
	case len(p.Strategy) > 0:
		w.put(`"strategy"`)
		w.rows("steps", len(p.Strategy), func(i int) string { return strategyStep(p.Strategy[i]) })
	default:
		w.put(`"resolution"`)
		w.rows("steps", len(p.Resolution), func(i int) string {
			return object("clause", quotedRow(p.Resolution[i].Clause), "hints", quotedRow(p.Resolution[i].Hints))
		})
	}
	w.put("\n  }\n}\n")
	return w.Flush()
}

func (w *writer) formula(f *formula.Formula) {
	var blocks []string
	for prefix := f.Bound(); len(prefix) > 0; {
		var variables []formula.Literal
		universal := prefix[0].Universal
		for ; len(prefix) > 0 && prefix[0].Universal == universal; prefix = prefix[1:] {
			variables = append(variables, prefix[0].Variable)
		}
		blocks = append(blocks, object("quantifier", quote(quantifierNames[bit(universal)]), "variables", quotedRow(variables)))
	}
	clauses := f.Clauses()
	w.put("\n    \"variables\": ", quote(strconv.Itoa(f.Variables())))
	w.rows("prefix", len(blocks), func(i int) string { return blocks[i] })
	w.rows("clauses", len(clauses), func(i int) string { return quotedRow(clauses[i]) })
}

func strategyStep(s qbf.Step) string {
	fields := []string{"kind", `"` + strategyRules[s.Rule] + `"`, "block", ordinal(s.Block - 1), literalsField(s.Rule), quotedRow(s.Literals)}
	if s.Rule != qbf.Definition {
		fields = append(fields, "hints", quotedRow(s.Hints))
	}
	return object(fields...)
}

func literalsField(rule qbf.Rule) string {
	if rule == qbf.Reply {
		return "true"
	}
	return "lemma"
}

// row returns the integers with a space between each two.
func row[T ~int | ~int32 | ~int64](items []T) string {
	var text []byte
	for i, n := range items {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(n), 10)
	}
	return string(text)
}

func quotedRow[T ~int | ~int32 | ~int64](items []T) string { return `"` + row(items) + `"` }

// WriteLRAT writes the refutation of a formula without universal quantifiers in the text format of Cruz-Filipe, Heule, Hunt,
// Kaufmann and Schneider-Kamp, "Efficient Certified RAT Verification". The formula's clauses are numbered from 1, in order.
func WriteLRAT(m *budget.Meter, out io.Writer, c *Certificate) error {
	p, err := c.formulaProof()
	switch {
	case err != nil:
		return err
	case c.Formula.Universals() > 0:
		return errors.New("LRAT cannot hold universal quantifiers; use .json")
	case c.Holds:
		return errors.New("LRAT holds a refutation, and this formula is satisfiable; use .json")
	}
	w := &writer{Writer: bufio.NewWriterSize(out, 1<<16), meter: m}
	for i, step := range withoutRepeats(m, c.Formula.Clauses(), p.Resolution) {
		w.put(strconv.Itoa(c.Formula.Len() + i + 1))
		for _, part := range []string{row(step.Clause), "0", row(step.Hints), "0"} {
			if part != "" {
				w.put(" ", part)
			}
		}
		w.put("\n")
	}
	return w.Flush()
}

// withoutRepeats returns a refutation that starts by deriving each clause that repeats a literal without the repeats,
// and uses that in its place. Other checkers count a repeated literal twice, and so miss that the clause is a unit.
func withoutRepeats(m *budget.Meter, clauses []formula.Clause, steps []qbf.Inference) (plain []qbf.Inference) {
	standIn := map[int]int{}
	for _, step := range steps {
		for _, hint := range step.Hints {
			if m.Step(1); hint < 1 || hint > len(clauses) || standIn[hint] != 0 {
				continue
			}
			standIn[hint] = hint
			var literals []qbf.Literal
			for _, l := range clauses[hint-1] {
				literals = append(literals, qbf.Literal(l))
			}
			slices.Sort(literals)
			if distinct := slices.Compact(literals); len(distinct) < len(clauses[hint-1]) {
				plain = append(plain, qbf.Inference{Clause: distinct, Hints: []int{hint}})
				standIn[hint] = len(clauses) + len(plain)
			}
		}
	}
	added := len(plain)
	if added == 0 {
		return steps
	}
	for _, step := range steps {
		m.Alloc(8 * len(step.Hints))
		hints := make([]int, len(step.Hints))
		for i, hint := range step.Hints {
			hints[i] = cmp.Or(standIn[hint], hint+added)
		}
		plain = append(plain, qbf.Inference{Clause: step.Clause, Hints: hints})
	}
	return plain
}
