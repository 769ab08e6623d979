package builtin

import (
	"iter"
	"math"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func numberBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "abs(n)",
			meaning:   "The magnitude of an integer.",
			example:   "abs(-7)",
			output:    "7",
			run:       func(c *call) value.Value { return value.Integer{Int: argAs[value.Integer](c, "n").Abs()} },
		},
		{
			signature: "min(x, more...)",
			meaning:   "The least of several integers, or of a list, range or set; none if that is empty.",
			example:   "min({5.. step 3} & {0.. step 7})",
			output:    "14",
			run:       builtinMin,
		},
		{
			signature: "sum(x, more...)",
			meaning:   "The sum of several integers, or of a list, range or finite set. With places of a net among them, it is a term.",
			example:   "sum(1..100)",
			output:    "5050",
			run:       builtinSum,
		},
		{
			signature: "product(x, more...)",
			meaning:   "The product of several integers, or of a list, range or finite set.",
			example:   "product(1..20)",
			output:    "2432902008176640000",
			run:       builtinProduct,
		},
		{
			signature: "gcd(x, more...)",
			meaning:   "The greatest common divisor of several integers, or of a list, range or finite set.",
			example:   "gcd(12, 18)",
			output:    "6",
			run:       builtinGCD,
		},
		{
			signature: "lcm(x, more...)",
			meaning:   "The least common multiple of several integers, or of a list, range or finite set.",
			example:   "lcm([4, 6, 10])",
			output:    "60",
			run:       builtinLCM,
		},
		{
			signature: "bit_length(n)",
			meaning:   "The number of binary digits of a natural; 0 for 0.",
			example:   "[bit_length(n) for n in 0..4]",
			output:    "[0, 1, 2, 2, 3]",
			run:       func(c *call) value.Value { return value.Integer{Int: num.Of(c.naturalArg("n").BitLen())} },
		},
		{
			signature: "primes(k)",
			meaning:   "The list of the first k primes.",
			example:   "primes(5)",
			output:    "[2, 3, 5, 7, 11]",
			run:       builtinPrimes,
		},
	}
}

// numbers yields the arguments x and more, or the elements of x if it is alone and has any.
func (c *call) numbers() iter.Seq[num.Int] {
	x, what := c.arg("x"), "each number given to "+c.builtin.name
	return func(yield func(num.Int) bool) {
		if _, ok := x.value.(value.Collection); ok && len(c.rest) == 0 {
			for v := range c.Elements(x.pos, what, x.value) {
				if c.Step(1); !yield(value.As[value.Integer](c.Env, x.pos, what, v).Int) {
					return
				}
			}
			return
		}
		for _, a := range append([]argument{x}, c.rest...) {
			if !yield(value.As[value.Integer](c.Env, a.pos, what, a.value).Int) {
				return
			}
		}
	}
}

func builtinMin(c *call) value.Value {
	if s, ok := c.arg("x").value.(value.Set); ok && len(c.rest) == 0 {
		return value.Optional(s.Min())
	}
	if _, ok := c.arg("x").value.(value.State); ok && len(c.rest) == 0 {
		c.Fail(c.arg("x").pos, "min does not take a state; for its least reachable value, write min(values(%s))", c.written("x"))
	}
	if value.IsLinear(c.arg("x").value) && len(c.rest) == 0 {
		c.Fail(c.arg("x").pos, "min does not take a place or a term; for its least value, write -max(-(%s))", c.written("x"))
	}
	return c.extreme(num.Min)
}

// largest is max for everything but a state.
func (c *call) largest() value.Value {
	if s, ok := c.arg("x").value.(value.Set); ok && len(c.rest) == 0 {
		return value.Optional(s.Max())
	}
	return c.extreme(num.Max)
}

func (c *call) extreme(better func(x, y num.Int) num.Int) value.Value {
	if r, ok := c.arg("x").value.(value.Range); ok && len(c.rest) == 0 {
		return value.Optional(better(r.Ends()), !r.Len().Is(0))
	}
	best, found := num.Int{}, false
	for n := range c.numbers() {
		if !found {
			best, found = n, true
		}
		best = better(best, n)
	}
	return value.Optional(best, found)
}

// maxPrimes bounds the argument of primes.
const maxPrimes = 1_000_000

func builtinPrimes(c *call) value.Value {
	a := c.arg("k")
	k := c.AsNatural(a.pos, c.role("k"), a.value).Clamp(maxPrimes + 1)
	if k > maxPrimes {
		c.Fail(a.pos, "this list of primes is too large: the limit is %d", maxPrimes)
	}
	// The kth prime is below k (ln k + ln ln k) from k = 6 on.
	x := float64(max(k, 6))
	composite := make([]bool, int(x*(math.Log(x)+math.Log(math.Log(x))))+1)
	primes := make([]value.Value, 0, k)
	for n := 2; len(primes) < k; n++ {
		if composite[n] {
			continue
		}
		primes = append(primes, value.Integer{Int: num.Of(n)})
		c.Step(1 + len(composite)/n/16)
		for multiple := 2 * n; multiple < len(composite); multiple += n {
			composite[multiple] = true
		}
	}
	return value.NewList(primes...)
}
