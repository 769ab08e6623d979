package builtin

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
)

func choiceBuiltins() []*builtin {
	const lazy = " Like a range, the sequence does not store its elements. It has a len and indices, and can follow in, however long it is."
	return []*builtin{
		{
			signature: "tuples(collections...)",
			meaning:   "The sequence of all lists with one element of each argument. The last place changes fastest." + lazy,
			example:   `list(tuples(0..1, ["a", "b"]))`,
			output:    `[[0, "a"], [0, "b"], [1, "a"], [1, "b"]]`,
			run:       builtinTuples,
		},
		{
			signature: "subsets(xs, size = none)",
			meaning:   "The sequence of all lists that keep some elements of xs in their order, or just so many. Shorter lists come first, and then those that keep earlier elements." + lazy,
			example:   "list(subsets(1..3))\nlen(subsets(1..60, size = 30))",
			output:    "[[], [1], [2], [3], [1, 2], [1, 3], [2, 3], [1, 2, 3]]\n118264581564861424",
			run:       builtinSubsets,
		},
		{
			signature: "lazily(xs, f)",
			meaning:   "The results of f for the elements of xs, each made only when a loop or an index needs it, and not kept. It has a len.",
			example:   "lazily(0..10^30, fn(x) => x^2)[10^10]",
			output:    "100000000000000000000",
			run:       builtinLazily,
		},
		{
			signature: "permutations(xs)",
			meaning:   "The sequence of all orders of the elements, as lists, from the given order to its reverse. Equal elements count as different ones." + lazy,
			example:   "permutations(1..12)[10^8]",
			output:    "[3, 7, 8, 9, 2, 4, 12, 5, 10, 11, 1, 6]",
			run: func(c *call) value.Value {
				return c.Permutations(c.pos, c.arg("xs").value, c.pool(c.role("xs"), c.arg("xs")))
			},
		},
	}
}

// pool returns the elements of an argument as a list or a range.
func (c *call) pool(what string, a argument) value.Sequence {
	switch v := a.value.(type) {
	case *value.List:
		return v
	case value.Range:
		return v
	case value.Set:
		if v.IsFinite() && v.Size() == 1 {
			if parts := v.Sorted(); len(parts) == 1 {
				return value.Range{From: parts[0].Lo, To: parts[0].Hi, Step: num.Max(parts[0].Step, num.Of(1))}
			}
		}
	}
	return value.NewList(c.firstOf(what, a, c.count(what, a))...)
}

func builtinTuples(c *call) value.Value {
	arguments, pools := make([]value.Value, len(c.rest)), make([]value.Sequence, len(c.rest))
	for i, a := range c.rest {
		pool, ok := a.value.(value.Sequence)
		if !ok {
			pool = c.pool("each argument of tuples", a)
		}
		arguments[i], pools[i] = a.value, pool
	}
	return c.Tuples(c.pos, arguments, pools)
}

func builtinSubsets(c *call) value.Value {
	var size *num.Int
	if c.arg("size").given() {
		size = new(c.naturalArg("size"))
	}
	return c.Subsets(c.pos, c.arg("xs").value, c.pool(c.role("xs"), c.arg("xs")), size)
}

func builtinLazily(c *call) value.Value {
	xs, ok := c.arg("xs").value.(value.Sequence)
	if !ok {
		xs = c.pool(c.role("xs"), c.arg("xs"))
	}
	c.caller("f", 1) // refuses anything but a function
	f, in := c.arg("f").value.(interp.Callable), c.Interpreter
	return &value.Lazy{Of: xs, Make: func(x value.Value) value.Value {
		t := in.Running() // which at the prompt need not be the one that made the sequence
		return t.Caller(f, ast.Span{Start: t.Stmt, End: t.Stmt}, 1)(x)
	}}
}
