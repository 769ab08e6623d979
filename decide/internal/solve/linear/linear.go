// Package linear states linear problems over the naturals, and checks their
// refutations. It solves nothing: that is the job of package ilp.
package linear

import (
	"slices"

	"github.com/bva-lang/bva/decide/num"
)

// A Term is a finite factor times the variable, or the row, with the given index.
type Term struct {
	Index  int
	Factor num.Int
}

// A Row says that the sum of its terms is at most Bound, or equal to it. An index may occur in several terms.
type Row struct {
	Terms []Term
	Equal bool
	Bound num.Int
}

// AtMost returns the row terms ≤ bound.
func AtMost(terms []Term, bound num.Int) Row { return Row{Terms: terms, Bound: bound} }

// AtLeast returns the row -terms ≤ -bound.
func AtLeast(terms []Term, bound num.Int) Row { return Row{Terms: Negate(terms), Bound: bound.Neg()} }

// Exactly returns the row terms = bound.
func Exactly(terms []Term, bound num.Int) Row { return Row{terms, true, bound} }

// Negate returns the terms with their signs changed.
func Negate(terms []Term) []Term {
	negated := make([]Term, len(terms))
	for i, t := range terms {
		negated[i] = Term{t.Index, t.Factor.Neg()}
	}
	return negated
}

// Times returns the terms multiplied by k.
func Times(terms []Term, k num.Int) []Term {
	product := make([]Term, len(terms))
	for i, t := range terms {
		product[i] = Term{t.Index, t.Factor.Mul(k)}
	}
	return product
}

// Total returns the sum of the first n variables.
func Total(n int) []Term {
	sum := make([]Term, n)
	for i := range sum {
		sum[i] = Term{i, num.Of(1)}
	}
	return sum
}

// Merge returns the sum of lists of terms, in order of index and without zeros.
func Merge(lists ...[]Term) []Term {
	all := slices.Concat(lists...)
	slices.SortFunc(all, func(a, b Term) int { return a.Index - b.Index })
	sums := all[:0]
	for _, a := range all {
		if last := len(sums) - 1; last >= 0 && sums[last].Index == a.Index {
			sums[last].Factor = sums[last].Factor.Add(a.Factor)
		} else {
			sums = append(sums, a)
		}
	}
	return slices.DeleteFunc(sums, func(a Term) bool { return a.Factor.Is(0) })
}

// Value returns the sum of the terms at a point.
func Value(terms []Term, point []num.Int) (sum num.Int) {
	for _, t := range terms {
		sum = sum.Add(t.Factor.Mul(point[t.Index]))
	}
	return sum
}

// Holds reports whether the point meets the row.
func (r Row) Holds(point []num.Int) bool {
	c := Value(r.Terms, point).Cmp(r.Bound)
	return c == 0 || c < 0 && !r.Equal
}

// A Problem asks for natural numbers, one for each variable, that meet all the rows.
type Problem struct {
	Variables int
	Rows      []Row
}
