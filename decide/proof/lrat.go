package proof

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
	"github.com/bva-lang/bva/decide/internal/codec"
)

// WriteLRAT writes the refutation of a formula without universal quantifiers in the text format of Cruz-Filipe, Heule, Hunt,
// Kaufmann and Schneider-Kamp, "Efficient Certified RAT Verification". The formula's clauses are numbered from 1, in order.
func WriteLRAT(m *budget.Meter, out io.Writer, c *Certificate) error {
	p, err := c.formulaProof()
	switch {
	case err != nil:
		return err
	case c.stray() != nil:
		return errFormulaProof
	case c.Formula.Universals() > 0:
		return errors.New("LRAT cannot hold universal quantifiers; use .json")
	case c.Holds:
		return errors.New("LRAT holds a refutation, and this formula is satisfiable; use .json")
	}
	return codec.Text(m, out, func(w *codec.Writer) {
		for i, step := range withoutRepeats(m, c.Formula.Clauses(), p.Resolution) {
			parts := []string{strconv.Itoa(c.Formula.Len() + i + 1), codec.Row(step.Clause), "0", codec.Row(step.Hints), "0\n"}
			w.Put(strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " "))
		}
	})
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
			literals := checkerLiterals(clauses[hint-1])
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
