package builtin

import (
	"iter"
	"math"

	"github.com/bva-lang/bva/ast"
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
			signature: "min(x, more..., key = none)",
			meaning:   "The least of several integers, strings or lists, or the least element of a list, range or set; none if that is empty. " + byKey,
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

// operands yields the arguments x and more, or the elements of x if it is alone and has any, each with its place.
func (c *call) operands() iter.Seq2[ast.Pos, value.Value] {
	x := c.arg("x")
	return func(yield func(ast.Pos, value.Value) bool) {
		if _, ok := x.value.(value.Sized); ok && len(c.rest) == 0 {
			for v := range c.Elements(x.pos, c.role("x"), x.value) {
				if c.Step(1); !yield(x.pos, v) {
					break
				}
			}
			return
		}
		for _, a := range append([]argument{x}, c.rest...) {
			if !yield(a.pos, a.value) {
				return
			}
		}
	}
}

// numbers yields the operands, which must be integers.
func (c *call) numbers() iter.Seq[num.Int] {
	what := "each number given to " + c.builtin.name
	return func(yield func(num.Int) bool) {
		c.operands()(func(pos ast.Pos, v value.Value) bool { return yield(value.As[value.Integer](c.Env, pos, what, v).Int) })
	}
}

func builtinMin(c *call) value.Value {
	if _, ok := c.arg("x").value.(value.State); ok && len(c.rest) == 0 {
		c.Fail(c.arg("x").pos, "min does not take a state; for its least reachable value, write min(values(%s))", c.written("x"))
	}
	if value.IsLinear(c.arg("x").value) && len(c.rest) == 0 {
		c.Fail(c.arg("x").pos, "min does not take a place or a term; for its least value, write -max(-(%s))", c.written("x"))
	}
	return c.extreme(-1)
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
