package linear

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// A Refutation is a tree that shows a problem to have no solution.
//
// An inner node splits on an integer term. Below refutes the rows so far with
// the row Split ≤ At after them, and Above with the row -Split ≤ -At-1.
//
// A leaf has neither. Its Sum gives factors for the rows so far, by their index;
// only an equation may have a negative one. The rows, so added up, must give no
// variable a negative factor and yet have a negative bound.
type Refutation struct {
	Split        []Term
	At           num.Int
	Below, Above *Refutation

	Sum []Term
}

// Check returns nil if the tree refutes the problem, whose own terms must name its variables.
func (r *Refutation) Check(m *budget.Meter, p Problem) error {
	type visit struct {
		node *Refutation
		rows int // that hold above its parent
		row  Row
	}
	rows, factors := slices.Clone(p.Rows), make([]num.Int, p.Variables)
	for stack := []visit{{node: r, rows: -1}}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if v.rows >= 0 {
			rows = append(rows[:v.rows], v.row)
		}
		switch n := v.node; {
		case n == nil:
			return errors.New("a case is missing")
		case n.Below == nil && n.Above == nil:
			if err := contradiction(m, rows, n.Sum, factors); err != nil {
				return err
			}
		case !within(n.Split, p.Variables) || n.At.IsInf():
			return errors.New("a split names no variable")
		default:
			m.Step(1 + len(n.Split))
			stack = append(stack, visit{n.Above, len(rows), AtLeast(n.Split, n.At.Plus(1))}, visit{n.Below, len(rows), AtMost(n.Split, n.At)})
		}
	}
	return nil
}

func within(terms []Term, count int) bool {
	return !slices.ContainsFunc(terms, func(t Term) bool { return t.Index < 0 || t.Index >= count || t.Factor.IsInf() })
}

// contradiction adds up rows, with factors as its scratch space.
func contradiction(m *budget.Meter, rows []Row, sum []Term, factors []num.Int) error {
	if !within(sum, len(rows)) {
		return errors.New("a sum names no row")
	}
	clear(factors)
	m.Step(1 + len(factors)/8)
	var bound num.Int
	for _, use := range sum {
		row := rows[use.Index]
		if use.Factor.Sign() < 0 && !row.Equal {
			return errors.New("a sum takes an inequality a negative number of times")
		}
		m.Step((1 + len(row.Terms)) * (1 + use.Factor.Words()))
		bound = bound.Add(use.Factor.Mul(row.Bound))
		for _, t := range row.Terms {
			m.Alloc(8 * (use.Factor.Words() + t.Factor.Words()))
			factors[t.Index] = factors[t.Index].Add(use.Factor.Mul(t.Factor))
		}
	}
	if bound.Sign() >= 0 || slices.ContainsFunc(factors, func(f num.Int) bool { return f.Sign() < 0 }) {
		return errors.New("a sum of rows is no contradiction")
	}
	return nil
}
