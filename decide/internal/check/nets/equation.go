package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// assumed is what holds of the runs in a case: rows over the numbers of firings, and disjunctions over the last marking.
type assumed struct {
	rows    []linear.Row
	choices []Goal
}

var one = num.Of(1)

func (c *checker) equation(goal Goal, root *exclusion.Case) error {
	var all Goal
	for p := range c.Initial {
		all.Parts = append(all.Parts, atLeast(single(p), num.Int{}))
	}
	return c.refuted(root, c.assume(c.assume(assumed{}, all), goal), 0)
}

// assume may overwrite what follows the lists of a.
func (c *checker) assume(a assumed, g Goal) assumed {
	switch {
	case g.Row != nil:
		a.rows = append(a.rows, c.atEnd(*g.Row))
	case g.Any:
		a.choices = append(a.choices, g)
	default:
		for _, part := range g.Parts {
			a = c.assume(a, part)
		}
	}
	return a
}

// atEnd turns a row about the last marking into one about the firings.
func (c *checker) atEnd(r linear.Row) linear.Row {
	return linear.Row{Terms: c.change(r.Terms), Equal: r.Equal, Bound: r.Bound.Sub(c.initially(r.Terms))}
}

func (c *checker) refuted(node *exclusion.Case, a assumed, depth int) error {
	if node == nil || depth > exclusion.MaxDepth {
		return errors.New("a case is missing or nested too deeply")
	}
	if node.Lemma == exclusion.Solved {
		c.m.Step(len(a.rows) / 4)
		return node.Rows.Check(c.m, linear.Problem{Variables: len(c.Transitions), Rows: a.rows})
	}
	var parts []Goal
	var rows []linear.Row
	switch {
	case node.Lemma == exclusion.Choice && node.Index >= 0 && node.Index < len(a.choices):
		parts = a.choices[node.Index].Parts
	case node.Lemma == exclusion.Choice:
		return errors.New("a choice names no disjunction")
	default:
		if rows = c.lemma(node); rows == nil {
			return errors.New("a lemma does not apply")
		}
	}
	if len(node.Children) != len(parts)+len(rows) {
		return errors.New("a lemma has the wrong number of cases")
	}
	for i, child := range node.Children {
		b := a
		if rows != nil {
			b.rows = append(b.rows, rows[i])
		} else {
			b = c.assume(b, parts[i])
		}
		if err := c.refuted(child, b, depth+1); err != nil {
			return err
		}
	}
	return nil
}

// lemma returns rows of which each run meets one, or nil if the lemma does not apply.
func (c *checker) lemma(node *exclusion.Case) []linear.Row {
	if node.Lemma == exclusion.Split {
		if node.Index < 0 || node.Index >= len(c.Transitions) || node.At.IsInf() {
			return nil
		}
		fired := single(node.Index)
		return []linear.Row{linear.AtMost(fired, node.At), linear.AtLeast(fired, node.At.Plus(1))}
	}
	if slices.ContainsFunc(node.Places, func(p int) bool { return p < 0 || p >= len(c.Initial) }) {
		return nil
	}
	inside := unit(node.Places)
	takers, givers := c.around(c.takers, inside), c.around(c.givers, inside)
	marked := c.initially(inside).Sign() > 0
	if node.Lemma == exclusion.Siphon && !marked {
		return []linear.Row{linear.AtMost(takers, num.Int{}), linear.AtLeast(without(givers, takers), one)}
	} else if node.Lemma != exclusion.Trap {
		return nil
	}
	left := c.atEnd(linear.AtLeast(inside, one))
	left.Terms = append(left.Terms, linear.Negate(without(takers, givers))...)
	if marked {
		return []linear.Row{left}
	}
	return []linear.Row{left, linear.AtMost(givers, num.Int{})}
}

// unit returns the sum of the variables with the given indices, each taken once.
func unit(indices []int) (sum []arc) {
	for _, i := range slices.Compact(slices.Sorted(slices.Values(indices))) {
		sum = append(sum, arc{Index: i, Factor: one})
	}
	return sum
}

func (c *checker) around(lists [][]int, places []arc) []arc {
	var all []int
	for _, p := range places {
		c.m.Step(1 + 4*len(lists[p.Index]))
		all = append(all, lists[p.Index]...)
	}
	return unit(all)
}

func without(list, others []arc) []arc {
	return slices.DeleteFunc(slices.Clone(list), func(a arc) bool { return tokens(others, a.Index).Sign() > 0 })
}
