package net

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/num"
)

// A Term is a sum of multiples of the tokens in places, and a constant. The zero value is 0.
type Term struct {
	factors  []Arc
	constant num.Int
}

// Tokens returns the number of tokens in a place.
func Tokens(p Place) Term { return Term{factors: []Arc{{p, num.Of(1)}}} }

// Constant returns a finite number as a term.
func Constant(n num.Int) Term { return Term{constant: n} }

// Sum adds terms up.
func Sum(terms ...Term) (sum Term) {
	for _, t := range terms {
		sum.factors, sum.constant = append(sum.factors, t.factors...), sum.constant.Add(t.constant)
	}
	sum.factors = merged(sum.factors)
	return sum
}

// Times returns the term multiplied by a finite k.
func (t Term) Times(k num.Int) Term {
	if k.Is(0) {
		return Term{}
	}
	product := Term{t.Factors(), t.constant.Mul(k)}
	for i := range product.factors {
		product.factors[i].Count = product.factors[i].Count.Mul(k)
	}
	return product
}

// Factors returns a copy of the places' factors, in order of place. None is 0.
func (t Term) Factors() []Arc { return slices.Clone(t.factors) }

// Offset returns the constant.
func (t Term) Offset() num.Int { return t.constant }

// Value returns the term's value, given the tokens in each place.
func (t Term) Value(tokens func(Place) num.Int) num.Int {
	v := t.constant
	for _, a := range t.factors {
		v = v.Add(a.Count.Mul(tokens(a.Place)))
	}
	return v
}

// Substitute returns t with a term for each of its places.
func (t Term) Substitute(with func(Place) Term) Term {
	terms := []Term{Constant(t.constant)}
	for _, a := range t.factors {
		terms = append(terms, with(a.Place).Times(a.Count))
	}
	return Sum(terms...)
}

// Factor returns how often the term counts a place.
func (t Term) Factor(p Place) num.Int {
	if i, ok := slices.BinarySearchFunc(t.factors, p, func(a Arc, p Place) int { return int(a.Place) - int(p) }); ok {
		return t.factors[i].Count
	}
	return num.Int{}
}

// Text returns the term as it is written in a script, given how its places are.
func (t Term) Text(name func(Place) string) string {
	var b strings.Builder
	write := func(n num.Int, place string) {
		switch {
		case b.Len() > 0 && n.Sign() < 0:
			b.WriteString(" - ")
		case b.Len() > 0:
			b.WriteString(" + ")
		case n.Sign() < 0:
			b.WriteString("-")
		}
		switch n = n.Abs(); {
		case place == "":
			b.WriteString(n.String())
		case !n.Is(1):
			b.WriteString(n.String() + " * ")
		}
		b.WriteString(place)
	}
	for _, a := range t.factors {
		write(a.Count, name(a.Place))
	}
	if !t.constant.Is(0) || len(t.factors) == 0 {
		write(t.constant, "")
	}
	return b.String()
}
