package circuit

import (
	"math/big"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
	"github.com/bva-lang/bva/decide/num"
)

type literal = qbf.Literal

// Variable 1 stands for the constants. It is in no clause.
const yes, no literal = 1, -1

// gates writes the clauses of a circuit, which has one kind of gate.
type gates struct {
	qbf.Formula
	meter *budget.Meter
	made  map[[3]literal]literal
	room  int // what is left of the limit on size
}

// tooLarge is the panic that leaves a circuit whose room is used up.
type tooLarge struct{}

func (g *gates) spend(size int) {
	if g.room -= size; g.room < 0 {
		panic(tooLarge{})
	}
	g.meter.Alloc(48 * size)
}

func (g *gates) fresh() literal {
	g.spend(variableSize)
	g.Variables++
	return literal(g.Variables)
}

// require adds a clause without its constants, unless it plainly holds.
func (g *gates) require(clause ...literal) {
	if !slices.Contains(clause, yes) {
		g.Clauses = append(g.Clauses, slices.DeleteFunc(slices.Clone(clause), func(l literal) bool { return l == no }))
	}
}

// given returns what l is where the literal known is true.
func given(known, l literal) literal {
	switch l {
	case known:
		return yes
	case -known:
		return no
	}
	return l
}

// ite returns a literal that is a if s is true, and otherwise b.
func (g *gates) ite(s, a, b literal) literal {
	switch {
	case s == yes || a == b:
		return a
	case s == no:
		return b
	}
	switch a, b = given(s, a), given(-s, b); {
	case a == b:
		return a
	case a == yes && b == no:
		return s
	case a == no && b == yes:
		return -s
	}
	out, known := g.made[[3]literal{s, a, b}]
	if known {
		return out
	}
	out = g.fresh()
	g.made[[3]literal{s, a, b}] = out
	g.require(-s, -a, out)
	g.require(-s, a, -out)
	g.require(s, -b, out)
	g.require(s, b, -out)
	if a != -b {
		g.require(-a, -b, out)
		g.require(a, b, -out)
	}
	return out
}

func (g *gates) and(a, b literal) literal { return g.ite(a, b, no) }
func (g *gates) or(a, b literal) literal  { return g.ite(a, yes, b) }
func (g *gates) xor(a, b literal) literal { return g.ite(a, -b, b) }

// bits are a number in binary, lowest first. Those beyond the end are false.
type bits []literal

func (b bits) at(i int) literal {
	if i < len(b) {
		return b[i]
	}
	return no
}

// row returns so many bits, which it makes from the lowest up.
func (g *gates) row(width int, bit func(i int) literal) bits {
	g.meter.Step(width)
	b := make(bits, width)
	for i := range b {
		b[i] = bit(i)
	}
	return b
}

// binary returns the bits of a natural number.
func (g *gates) binary(n num.Int) bits {
	whole := n.Big()
	return g.row(n.BitLen(), func(i int) literal { return literal(2*int(whole.Bit(i)) - 1) })
}

// most returns the value of the bits if all are true that can be.
func (b bits) most() num.Int {
	var n big.Int
	for i, l := range slices.Backward(b) {
		if l != no {
			n.SetBit(&n, i, 1)
		}
	}
	return num.FromBig(&n)
}

// add returns the lowest bits of a + b + carry.
func (g *gates) add(a, b bits, carry literal, width int) bits {
	return g.row(width, func(i int) literal {
		differ := g.xor(a.at(i), b.at(i))
		sum := g.xor(differ, carry)
		if i+1 < width {
			carry = g.ite(differ, carry, a.at(i))
		}
		return sum
	})
}

// either returns the lowest bits of a if s is true, and otherwise those of b.
func (g *gates) either(s literal, a, b bits, width int) bits {
	return g.row(width, func(i int) literal { return g.ite(s, a.at(i), b.at(i)) })
}

// above tells whether a is greater than the constant c. If they are equal, it is tie.
func (g *gates) above(a, c bits, tie literal) literal {
	g.meter.Step(1 + len(a) + len(c))
	for i := range max(len(a), len(c)) {
		if c.at(i) == yes {
			tie = g.and(a.at(i), tie)
		} else {
			tie = g.or(a.at(i), tie)
		}
	}
	return tie
}

// same tells whether a is the constant c, and also is true.
func (g *gates) same(a, c bits, also literal) literal {
	g.meter.Step(1 + len(a) + len(c))
	for i := range max(len(a), len(c)) {
		also = g.and(g.xor(a.at(i), -c.at(i)), also)
	}
	return also
}
