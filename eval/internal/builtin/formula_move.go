package builtin

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

// winningMove returns the literals with which one player opens and wins, or none if that player loses.
func (c *call) winningMove(universal bool) value.Value {
	f := c.formulaArg()
	block := c.openingBlock(f, universal)
	r := c.solve(f, func(m *budget.Meter) (valid bool, move []formula.Literal) {
		values, valid := f.Opening(m)
		if valid == universal {
			return valid, nil
		}
		for i, v := range block {
			if !values.Holds(v) {
				block[i] = -v
			}
		}
		return valid, block
	})
	if r.outcome == decide.Unknown {
		return c.formulaVerdict(r)
	}
	var answer value.Value = value.None{}
	if (r.outcome == decide.No) == universal {
		answer = c.literals(r.move)
	}
	if c.builtin.library.Observe != nil {
		r.Verdict, r.Value = "", c.Format(c.pos, false, answer)
		c.observe(r.Report)
	}
	return answer
}

// openingBlock returns the variables that a player sets before the other has moved, in the order of the prefix.
// Free variables that are in no clause do not keep the universal player from opening.
func (c *call) openingBlock(f *formula.Formula, universal bool) (block []formula.Literal) {
	bound := f.Bound()
	if universal {
		if len(bound) < f.Variables() && f.UsesFreeVariable(c.Meter) {
			return nil
		}
		for ; len(bound) > 0 && bound[0].Universal; bound = bound[1:] {
			block = append(block, bound[0].Variable)
		}
		return block
	}
	c.CheckListLength(c.pos, f.Variables()-len(bound))
	for q := range f.Prefix() {
		if c.Meter.Alloc(16); q.Universal {
			break
		}
		block = append(block, q.Variable)
	}
	return block
}

// literals lists a move by ascending variable.
func (c *call) literals(move []formula.Literal) *value.List {
	c.CheckListLength(c.pos, len(move))
	c.Meter.Alloc(32 * len(move))
	slices.SortFunc(move, func(a, b formula.Literal) int { return cmp.Compare(a.Variable(), b.Variable()) })
	literals := make([]value.Value, len(move))
	for i, l := range move {
		literals[i] = value.Integer{Int: num.Of(l)}
	}
	return value.NewList(literals...)
}
