package eval

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// loneRange returns the only argument, if it is a range that is not empty.
func (c *call) loneRange() (span, bool) {
	r, ok := c.arg("x").value.(span)
	return r, ok && len(c.rest) == 0 && !r.length().Is(0)
}

// loneSet returns the only argument, if it is a finite set.
func (c *call) loneSet() (set, bool) {
	s, ok := c.arg("x").value.(set)
	return s, ok && len(c.rest) == 0 && s.IsFinite()
}

// spansZero reports whether the only argument is a range or a finite set with the member 0.
func (c *call) spansZero() bool {
	r, isRange := c.loneRange()
	s, isSet := c.loneSet()
	return isRange && r.contains(c.thread, c.pos, integer{}) || isSet && s.Contains(num.Int{})
}

func builtinSum(c *call) value {
	if total, ok := c.sumOfTerms(); ok {
		return total
	}
	var total num.Int
	if r, ok := c.loneRange(); ok {
		total = costly(c.thread, r.from.Words()+r.to.Words(), func() num.Int {
			lo, hi := r.ends()
			return lo.Add(hi).Mul(r.length()).Div(num.Of(2))
		})
	} else if s, ok := c.loneSet(); ok {
		total = metered(c.thread, c.pos, s.Total)
	} else {
		for n := range c.numbers() {
			total = c.arithmetic(c.pos, ast.Add, total, n)
		}
	}
	c.checkIntegerSize(c.pos, total.BitLen())
	return integer{total}
}

// builtinProduct multiplies only once it knows that the result can fit.
func builtinProduct(c *call) value {
	if c.spansZero() {
		return integer{}
	}
	times := func(x, y num.Int) num.Int { return c.arithmetic(c.pos, ast.Mul, x, y) }
	total, bits := num.Of(1), 0.0
	var factors []num.Int // not yet in total
	for n := range c.numbers() {
		switch {
		case n.IsInf() || total.IsInf():
			total, factors = times(times(total, foldEvenly(factors, times)), n), nil
		case n.Is(0) || total.Is(0):
			total, factors = num.Int{}, nil
		case n.BitLen() == 1:
			total = times(total, n)
		default:
			bits += log2(n)
			c.checkIntegerSize(c.pos, int(bits)-1) // less 1 for rounding
			factors = append(factors, n)
		}
	}
	return integer{times(total, foldEvenly(factors, times))}
}

// foldEvenly combines numbers by halves, so that few operations are on large ones. It is 1 for none.
func foldEvenly(numbers []num.Int, combine func(x, y num.Int) num.Int) num.Int {
	switch len(numbers) {
	case 0:
		return num.Of(1)
	case 1:
		return numbers[0]
	}
	half := len(numbers) / 2
	return combine(foldEvenly(numbers[:half], combine), foldEvenly(numbers[half:], combine))
}

func builtinGCD(c *call) value {
	if r, ok := c.loneRange(); ok && !r.length().Is(1) {
		return integer{c.onDivisors(num.GCD, r.from, r.step)}
	}
	var total num.Int
	if s, ok := c.loneSet(); ok {
		for p := range s.Progressions() {
			if total = c.onDivisors(num.GCD, total, p.Lo); !p.IsPoint() {
				total = c.onDivisors(num.GCD, total, p.Step)
			}
		}
		return integer{total}
	}
	for n := range c.numbers() {
		total = c.onDivisors(num.GCD, total, n)
	}
	return integer{total}
}

func builtinLCM(c *call) value {
	if c.spansZero() {
		return integer{}
	}
	if r, ok := c.loneRange(); ok {
		// Half of the members have one sign, and the least common multiple of k
		// positive numbers in arithmetic progression is at least 2^(k-2).
		c.checkIntegerSize(c.pos, r.length().Clamp(4*maxIntegerBits)/2-2)
	}
	// A batch meets the large total in one operation.
	const batchSize = 256
	lcm := func(x, y num.Int) num.Int { return c.onDivisors(num.LCM, x, y) }
	total := num.Of(1)
	var batch []num.Int
	for n := range c.numbers() {
		if total.Is(0) || n.Is(0) || n.IsInf() {
			total, batch = lcm(num.Int{}, n), nil
		} else if batch = append(batch, n); len(batch) == batchSize {
			total, batch = lcm(total, foldEvenly(batch, lcm)), batch[:0]
		}
	}
	return integer{lcm(total, foldEvenly(batch, lcm))}
}

// onDivisors applies num.GCD or num.LCM.
func (c *call) onDivisors(combine func(x, y num.Int) num.Int, x, y num.Int) num.Int {
	if y.IsInf() {
		c.fail(c.pos, "%s takes finite integers, not inf", c.builtin.name)
	}
	z := costly(c.thread, x.Words()+y.Words(), func() num.Int { return combine(x, y) })
	c.checkIntegerSize(c.pos, z.BitLen())
	return z
}
