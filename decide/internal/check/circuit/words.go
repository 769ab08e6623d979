package circuit

import (
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

var one = num.Of(1)

// A digit is a number in binary, with a bound that it keeps to in every run. The zero value is 0.
type digit struct {
	bits  bits
	bound num.Int
}

func newDigit(b bits, bound num.Int) digit {
	bound = num.Min(bound, b.most())
	return digit{b[:bound.BitLen()], bound}
}

// A word is a natural number as digits below the base, lowest first. Those beyond the end are 0.
type word []digit

func (w word) at(i int) digit {
	if i < len(w) {
		return w[i]
	}
	return digit{}
}

// words does arithmetic in one base.
type words struct {
	gates
	base      num.Int
	constants map[num.Key]word
}

// word makes so many digits from the lowest up, and drops those at the top that are always 0.
func (c *words) word(length int, at func(i int) digit) word {
	c.spend(1 + length)
	w := make(word, length)
	for i := range w {
		w[i] = at(i)
	}
	for len(w) > 0 && w[len(w)-1].bound.Is(0) {
		w = w[:len(w)-1]
	}
	return w
}

// constant returns the word of n, or of 0 if n is negative.
func (c *words) constant(n num.Int) word {
	w, known := c.constants[n.Key()]
	if known {
		return w
	}
	for rest := n; rest.Sign() > 0; rest = rest.Div(c.base) {
		c.spend(1)
		c.meter.Step(rest.Words())
		d := rest.Mod(c.base)
		w = append(w, digit{c.binary(d), d})
	}
	c.constants[n.Key()] = w
	return w
}

// addDigits returns a + b + carry modulo the base, and whether the sum reaches the base. Both digits are below it.
func (c *words) addDigits(a, b digit, carry literal, base num.Int) (digit, literal) {
	if b.bound.Is(0) && carry == no {
		return a, no
	}
	bound := a.bound.Add(b.bound)
	if carry != no {
		bound = bound.Plus(1)
	}
	sum := c.add(a.bits, b.bits, carry, bound.BitLen())
	if bound.Less(base) {
		return newDigit(sum, bound), no
	}
	width := base.Plus(-1).BitLen()
	over := c.above(sum, c.binary(base), yes)
	lowered := c.add(sum, c.binary(one.Lsh(width).Sub(base)), no, width)
	return newDigit(c.either(over, lowered, sum, width), base.Plus(-1)), over
}

// subtractDigits returns a - b - borrow modulo the base, and whether the difference is negative.
func (c *words) subtractDigits(a, b digit, borrow literal) (digit, literal) {
	if b.bound.Is(0) && borrow == no {
		return a, no
	}
	width := c.base.Plus(-1).BitLen()
	difference := c.add(a.bits, c.row(width+1, func(i int) literal { return -b.bits.at(i) }), -borrow, width+1)
	under := difference[width]
	raised := c.add(difference, c.binary(c.base), no, width)
	return newDigit(c.either(under, raised, difference, width), c.base.Plus(-1)), under
}

func (c *words) plus(a, b word) word {
	carry := no
	return c.word(max(len(a), len(b))+1, func(i int) (d digit) {
		d, carry = c.addDigits(a.at(i), b.at(i), carry, c.base)
		return d
	})
}

// minus returns a - b, which means nothing if it is negative, and whether it is.
func (c *words) minus(a, b word) (word, literal) {
	borrow := no
	difference := c.word(max(len(a), len(b)), func(i int) (d digit) {
		d, borrow = c.subtractDigits(a.at(i), b.at(i), borrow)
		return d
	})
	return difference, borrow
}

// compare carries a comparison with a natural number through the digits, from the lowest up.
func (c *words) compare(w word, n num.Int, by func(a, c bits, soFar literal) literal) literal {
	other, result := c.constant(n), yes
	for i := range max(len(w), len(other)) {
		result = by(w.at(i).bits, other.at(i).bits, result)
	}
	return result
}

func (c *words) atLeast(w word, n num.Int) literal { return c.compare(w, n, c.above) }

func (c *words) equals(w word, n num.Int) literal {
	if n.Sign() < 0 {
		return no
	}
	return c.compare(w, n, c.same)
}

func (c *words) passes(w word, t system.Test) literal {
	switch t.Op {
	case system.Equal:
		return c.equals(w, t.Value)
	case system.NotEqual:
		return -c.equals(w, t.Value)
	case system.Less:
		return -c.atLeast(w, t.Value)
	case system.AtMost:
		return -c.atLeast(w, t.Value.Plus(1))
	case system.Greater:
		return c.atLeast(w, t.Value.Plus(1))
	default:
		return c.atLeast(w, t.Value)
	}
}

// remainder adds up the weights of the word's true bits, modulo a number above 1.
func (c *words) remainder(w word, modulus num.Int) (rest digit) {
	unit := one
	for _, d := range w {
		for j, bit := range d.bits {
			c.spend(modulus.Words() + 1)
			weight := unit.Lsh(j).Mod(modulus)
			rest, _ = c.addDigits(rest, newDigit(c.either(bit, c.binary(weight), nil, weight.BitLen()), weight), no, modulus)
		}
		c.meter.Step(1 + modulus.Words())
		unit = unit.Mul(c.base).Mod(modulus)
	}
	return rest
}

// within tells whether the word is a member of one of the progressions.
func (c *words) within(w word, set ...arith.P) literal {
	found := no
	for _, p := range set {
		found = c.or(c.member(w, p), found)
	}
	return found
}

func (c *words) member(w word, p arith.P) literal {
	if p.IsPoint() {
		return c.equals(w, p.Lo)
	}
	in := c.atLeast(w, p.Lo)
	if !p.Hi.IsInf() {
		in = c.and(-c.atLeast(w, p.Hi.Plus(1)), in)
	}
	if !p.Step.Is(1) {
		in = c.same(c.remainder(w, p.Step).bits, c.binary(p.Lo.Mod(p.Step)), in)
	}
	return in
}
