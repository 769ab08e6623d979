package builtin

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

// loneRange returns the only argument, if it is a range that is not empty.
func (c *call) loneRange() (value.Range, bool) {
	r, ok := c.arg("x").value.(value.Range)
	return r, ok && len(c.rest) == 0 && !r.Len().Is(0)
}

// loneSet returns the only argument, if it is a finite set.
func (c *call) loneSet() (value.Set, bool) {
	s, ok := c.arg("x").value.(value.Set)
	return s, ok && len(c.rest) == 0 && s.IsFinite()
}

// spansZero reports whether the only argument is a range or a finite set with the member 0.
func (c *call) spansZero() bool {
	r, isRange := c.loneRange()
	s, isSet := c.loneSet()
	return isRange && r.Has(c.Env, c.pos, value.Integer{}) || isSet && s.Contains(num.Int{})
}

func builtinSum(c *call) value.Value {
	if total, ok := c.sumOfTerms(); ok {
		return total
	}
	var total num.Int
	if r, ok := c.loneRange(); ok {
		total = value.Costly(c.Env, r.From.Words()+r.To.Words(), func() num.Int {
			lo, hi := r.Ends()
			return lo.Add(hi).Mul(r.Len()).Div(num.Of(2))
		})
	} else if s, ok := c.loneSet(); ok {
		total = value.Metered(c.Env, c.pos, s.Total)
	} else {
		for n := range c.numbers() {
			total = c.Arithmetic(c.pos, ast.Add, total, n)
		}
	}
	c.CheckIntegerSize(c.pos, total.BitLen())
	return value.Integer{Int: total}
}

// builtinProduct multiplies only once it knows that the result can fit.
func builtinProduct(c *call) value.Value {
	if c.spansZero() {
		return value.Integer{}
	}
	times := func(x, y num.Int) num.Int { return c.Arithmetic(c.pos, ast.Mul, x, y) }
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
			bits += value.Log2(n)
			c.CheckIntegerSize(c.pos, int(bits)-1) // less 1 for rounding
			factors = append(factors, n)
		}
	}
	return value.Integer{Int: times(total, foldEvenly(factors, times))}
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

func builtinGCD(c *call) value.Value {
	if r, ok := c.loneRange(); ok && !r.Len().Is(1) {
		return value.Integer{Int: c.onDivisors(num.GCD, r.From, r.Step)}
	}
	var total num.Int
	if s, ok := c.loneSet(); ok {
		for p := range s.Progressions() {
			if total = c.onDivisors(num.GCD, total, p.Lo); !p.IsPoint() {
				total = c.onDivisors(num.GCD, total, p.Step)
			}
		}
		return value.Integer{Int: total}
	}
	for n := range c.numbers() {
		total = c.onDivisors(num.GCD, total, n)
	}
	return value.Integer{Int: total}
}

func builtinLCM(c *call) value.Value {
	if c.spansZero() {
		return value.Integer{}
	}
	if r, ok := c.loneRange(); ok {
		// Half of the members have one sign, and the least common multiple of k
		// positive numbers in arithmetic progression is at least 2^(k-2).
		c.CheckIntegerSize(c.pos, r.Len().Clamp(4*value.MaxIntegerBits)/2-2)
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
	return value.Integer{Int: lcm(total, foldEvenly(batch, lcm))}
}

// onDivisors applies num.GCD or num.LCM.
func (c *call) onDivisors(combine func(x, y num.Int) num.Int, x, y num.Int) num.Int {
	if y.IsInf() {
		c.Fail(c.pos, "%s takes finite integers, not inf", c.builtin.name)
	}
	z := value.Costly(c.Env, x.Words()+y.Words(), func() num.Int { return combine(x, y) })
	c.CheckIntegerSize(c.pos, z.BitLen())
	return z
}

// sumOfTerms is sum, if a place or a term is among what it adds.
func (c *call) sumOfTerms() (*value.Term, bool) {
	x := c.arg("x")
	summands := []value.Value{x.value}
	if l, ok := x.value.(*value.List); ok && len(c.rest) == 0 {
		summands = l.Elems()
	}
	for _, a := range c.rest {
		summands = append(summands, a.value)
	}
	if c.Step(len(summands) / 4); !slices.ContainsFunc(summands, value.IsLinear) {
		return nil, false
	}
	total := &value.Term{}
	for _, v := range summands {
		c.Step(4)
		total = c.AddTerms(c.pos, total, c.TermOf(x.pos, v))
	}
	return total, true
}
