package builtin

import (
	"cmp"
	"slices"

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
		keys[i] = key(v)
		n, isInteger := keys[i].(value.Integer)
		small, fits := n.Int.Int()
		ranks[i], allSmall = ranked{small, i}, allSmall && isInteger && fits
	}
	slices.SortFunc(ranks, func(a, b ranked) int {
		order := cmp.Compare(a.small, b.small)
		if c.Step(1); !allSmall {
			order = c.Order(c.pos, keys[a.index], keys[b.index])
		}
		if order == 0 {
			return a.index - b.index
		}
		return sign * order
	})
	return c.listOf(len(elems), func(i int) value.Value { return elems[ranks[i].index] })
}
