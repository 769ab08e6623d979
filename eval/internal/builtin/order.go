package builtin

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
)

// caller returns what calls the function given for a parameter with so many arguments.
func (c *call) caller(name string, arguments int) func(...value.Value) value.Value {
	f, ok := c.arg(name).value.(interp.Callable)
	if !ok {
		panic(c.wrong(name, value.FunctionKind))
	}
	return c.Caller(f, c.expr(name).Extent(), arguments)
}

// byKey ends the meanings of min and max.
const byKey = "With a function as key, what it gives for each element is compared instead. The first wins a tie."

// sortKey returns what gives the value by which an element is ordered.
func (c *call) sortKey() func(value.Value) value.Value {
	if !c.arg("key").given() {
		return func(v value.Value) value.Value { return v }
	}
	f, args := c.caller("key", 1), make([]value.Value, 1)
	return func(v value.Value) value.Value {
		args[0] = v
		return f(args...)
	}
}

// A ranked stands for an element while it is sorted. Its index breaks ties.
type ranked struct{ small, index int }

func builtinSorted(c *call) value.Value {
	key, sign := c.sortKey(), 1
	if a := c.arg("descending"); !a.absent() && c.AsTruth(a.pos, c.role("descending"), a.value) {
		sign = -1
	}
	elems := c.collect("xs")
	c.Meter.Alloc(32 * len(elems))
	keys, ranks, allSmall := make([]value.Value, len(elems)), make([]ranked, len(elems)), true
	for i, v := range elems {
		keys[i] = c.orderable(c.arg("xs").pos, key(v))
		n, isInteger := keys[i].(value.Integer)
		small, fits := n.Int.Int()
		ranks[i], allSmall = ranked{small, i}, allSmall && isInteger && fits
	}
	compare := func(a, b ranked) int {
		return cmp.Or(sign*c.Order(c.pos, keys[a.index], keys[b.index]), a.index-b.index)
	}
	if allSmall {
		compare = func(a, b ranked) int {
			if a.small == b.small {
				return a.index - b.index
			} else if a.small < b.small {
				return -sign
			}
			return sign
		}
		ranks = value.Costly(c.Env, min(len(ranks)/16, value.CostlyWords), func() []ranked {
			slices.SortFunc(ranks, compare)
			return ranks
		})
	} else {
		slices.SortFunc(ranks, compare)
	}
	return c.listOf(len(elems), func(i int) value.Value { return elems[ranks[i].index] })
}

// orderable returns v, if it is of a kind that has an order.
func (c *call) orderable(pos ast.Pos, v value.Value) value.Value {
	switch v.(type) {
	case value.Integer, value.Decimal, value.Text, value.Sequence:
		return v
	}
	const want = "an integer, a string or a list"
	if c.arg("key").given() {
		panic(c.Mismatch(c.arg("key").pos, "what the key gives", want, v))
	}
	failure := c.Mismatch(pos, "each value given to "+c.builtin.name, want, v)
	if _, isNone := v.(value.None); !isNone && !value.IsLinear(v) {
		failure.At.Message += "; key = f compares f(x) instead"
	}
	panic(failure)
}

// extreme is min for the sign -1, and max for 1. Of several that tie it gives the first.
func (c *call) extreme(sign int) value.Value {
	if !c.arg("key").given() && len(c.rest) == 0 {
		switch x := c.arg("x").value.(type) {
		case value.Set:
			if sign < 0 {
				return value.Optional(x.Min())
			}
			return value.Optional(x.Max())
		case value.Range:
			end, hi := x.Ends()
			if sign > 0 {
				end = hi
			}
			return value.Optional(end, !x.Len().Is(0))
		}
	}
	key := c.sortKey()
	var best, bestKey value.Value = value.None{}, nil
	for pos, v := range c.operands() {
		k := key(v)
		m, isInteger := k.(value.Integer)
		if n, ok := bestKey.(value.Integer); ok && isInteger {
			if m.Cmp(n.Int) == sign {
				best, bestKey = v, k
			}
		} else if c.orderable(pos, k); bestKey == nil || sign*c.Order(pos, k, bestKey) > 0 {
			best, bestKey = v, k
		}
	}
	return best
}
