package builtin

import (
	"cmp"
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func collectionBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "list(xs)",
			meaning:   "The list of what a loop over xs visits: the members of a range or finite set, the keys of a map, the characters of a string, or the configurations of a run.",
			example:   "list({2..8 step 3})",
			output:    "[2, 5, 8]",
			run:       builtinList,
		},
		{
			signature: "set(xs)",
			meaning:   "The set of the elements, which must be naturals.",
			example:   "set([8, 3, 5, 3])",
			output:    "{3, 5, 8}",
			run:       builtinSet,
		},
		{
			signature: "keys(m)",
			meaning:   "The list of the keys of a map, in order of first insertion.",
			example:   `keys({"b": 1, "a": 2})`,
			output:    `["b", "a"]`,
			run:       builtinKeys,
		},
		{
			signature: "items(m)",
			meaning:   "The list of the pairs [key, value] of a map, in order of first insertion.",
			example:   `for name, size in items({"small": 2, "large": 9}) { print(name, size) }`,
			output:    "small 2\nlarge 9",
			run:       builtinItems,
		},
		{
			signature: "get(m, key, default = none)",
			meaning:   "The value that a map gives to the key, or the default if it has no such key.",
			example:   `get({"a": 1}, "b", 0)`,
			output:    "0",
			run:       builtinGet,
			borrows:   true,
		},
		{
			signature: "last(xs)",
			meaning:   "The last element of a list or range, character of a string, key of a map or configuration of a run, or the greatest member of a finite set. There must be one.",
			example:   "last(1..100 step 7)",
			output:    "99",
			run:       builtinLast,
			borrows:   true,
		},
		{
			signature: "sorted(xs, key = none, descending = false)",
			meaning:   "The list of the elements from least to greatest, as < orders them. With a function as key, what it gives for each element is compared instead. Elements that tie keep their order, also when descending.",
			example:   `sorted(["ccc", "b", "a"], key = len)`,
			output:    `["b", "a", "ccc"]`,
			run:       builtinSorted,
		},
		{
			signature: "reversed(xs)",
			meaning:   "The list of the elements from last to first.",
			example:   "reversed([1, 5, 2])",
			output:    "[2, 5, 1]",
			run:       builtinReversed,
		},
		{
			signature: "distinct(xs)",
			meaning:   "The list of the elements, without those that equal an earlier one.",
			example:   "distinct([5, 3, 5, 8, 3])",
			output:    "[5, 3, 8]",
			run:       func(c *call) value.Value { return c.Distinct(c.arg("xs").pos, c.collect("xs")) },
		},
		{
			signature: "any(xs)",
			meaning:   "Whether some element is true. The elements are Booleans or verdicts. An unknown verdict is an error only if the answer depends on it.",
			example:   "any([x > 7 for x in [5, 8]])",
			output:    "true",
			run:       func(c *call) value.Value { return value.Boolean(c.someIs(true)) },
		},
		{
			signature: "all(xs)",
			meaning:   "Whether every element is true. The elements are Booleans or verdicts. An unknown verdict is an error only if the answer depends on it.",
			example:   "all([x > 7 for x in [5, 8]])",
			output:    "false",
			run:       func(c *call) value.Value { return value.Boolean(!c.someIs(false)) },
		},
		{
			signature: "zip(xs, more...)",
			meaning:   "The list of the first elements of all the arguments, then that of the second ones, and so on. It ends with the shortest argument.",
			example:   `zip(1..9, ["a", "b"])`,
			output:    `[[1, "a"], [2, "b"]]`,
			run:       builtinZip,
		},
		{
			signature: "enumerate(xs)",
			meaning:   "The list of the pairs [index, element], where indices start at 0.",
			example:   `for i, word in enumerate(["a", "b"]) { print(i, word) }`,
			output:    "0 a\n1 b",
			run:       builtinEnumerate,
		},
	}
}

// elements yields what a loop over the argument xs visits, and counts the work.
func (c *call) elements() iter.Seq[value.Value] {
	a := c.arg("xs")
	all := c.Elements(a.pos, c.role("xs"), a.value)
	return func(yield func(value.Value) bool) {
		all(func(v value.Value) bool { c.Step(1); return yield(v) })
	}
}

// count returns the number of elements of an argument, which must be fit for a loop.
func (c *call) count(what string, a argument) num.Int {
	c.Elements(a.pos, what, a.value)
	return a.value.(value.Sized).Length(c.Env, a.pos)
}

// collect returns the elements of an argument in a new slice.
func (c *call) collect(name string) []value.Value {
	a := c.arg(name)
	return c.firstOf(c.role(name), a, c.count(c.role(name), a))
}

// firstOf returns the first n elements of an argument that has so many. It refuses more than a list can hold.
func (c *call) firstOf(what string, a argument, n num.Int) []value.Value {
	length := n.Clamp(value.MaxListLength + 1)
	c.CheckListLength(c.pos, length)
	c.Meter.Alloc(32 * length)
	elems := make([]value.Value, 0, length)
	for v := range c.Elements(a.pos, what, a.value) {
		if c.Step(1); len(elems) == length {
			break
		}
		elems = append(elems, v)
	}
	return elems
}

// rows returns a list of so many lists. It keeps to the limit on nesting.
func (c *call) rows(length, width int, cell func(row, column int) value.Value) *value.List {
	c.Meter.Alloc(length * (96 + 16*width))
	rows := value.NewList(make([]value.Value, 0, length)...)
	for i := range length {
		c.Step(width)
		row := make([]value.Value, width)
		for j := range row {
			row[j] = cell(i, j)
		}
		c.Append(c.pos, rows, value.NewList(row...))
	}
	return rows
}

func builtinList(c *call) value.Value {
	if l, ok := c.arg("xs").value.(*value.List); ok {
		return l
	}
	return value.NewList(c.collect("xs")...)
}

func builtinSet(c *call) value.Value {
	a := c.arg("xs")
	member := func(v value.Value) num.Int { return c.AsNatural(a.pos, "a member of a set", v) }
	var parts []natset.Progression
	switch xs := a.value.(type) {
	case value.Set:
		return xs
	case value.Range:
		if !xs.Len().Is(0) {
			lo, hi := xs.Ends()
			parts = append(parts, natset.Progression{Lo: member(value.Integer{Int: lo}), Hi: hi, Step: xs.Step.Abs()})
		}
	default:
		for v := range c.elements() {
			n := member(v)
			c.Meter.Alloc(48)
			parts = append(parts, natset.Progression{Lo: n, Hi: n, Step: num.Of(1)})
		}
	}
	return value.Set{Set: value.Metered(c.Env, c.pos, func(m *budget.Meter) natset.Set { return natset.From(m, parts...) })}
}

func builtinKeys(c *call) value.Value {
	argAs[*value.Map](c, "m")
	return value.NewList(c.collect("m")...)
}

func builtinItems(c *call) value.Value {
	m := argAs[*value.Map](c, "m")
	cells := make([]value.Value, 0, 2*m.Len())
	for key, v := range m.Items() {
		cells = append(cells, key, v)
	}
	return c.rows(m.Len(), 2, func(i, j int) value.Value { return cells[2*i+j] })
}

func builtinGet(c *call) value.Value {
	key, fallback := c.arg("key"), c.arg("default")
	if v := argAs[*value.Map](c, "m").Get(c.Env, key.pos, key.value); v != nil {
		return v
	}
	if fallback.absent() {
		return value.None{}
	}
	return fallback.value
}

func builtinLast(c *call) (last value.Value) {
	a := c.arg("xs")
	if s, ok := a.value.(value.Set); ok && !s.IsEmpty() {
		if !s.IsFinite() {
			c.Fail(a.pos, "the infinite set %s has no last member; max(s) is inf for it", c.Brief(s))
		}
		return value.Optional(s.Max())
	}
	length := c.count(c.role("xs"), a)
	if length.Is(0) {
		c.Fail(a.pos, "%s is empty, so it has no last element; test len(%[1]s) > 0 first", c.written("xs"))
	}
	if _, ok := a.value.(*value.Map); !ok {
		return c.Element(a.pos, a.value, value.Subscript{Value: value.Integer{Int: length.Plus(-1)}, Pos: a.pos})
	}
	for key := range c.elements() {
		last = key
	}
	return last
}

func builtinReversed(c *call) value.Value {
	elems := c.collect("xs")
	slices.Reverse(elems)
	return value.NewList(elems...)
}

// someIs reports whether some element of xs has this truth value.
func (c *call) someIs(truth bool) bool {
	a, what := c.arg("xs"), "each element given to "+c.builtin.name
	var unknown value.Value
	for v := range c.elements() {
		if verdict, ok := v.(*value.Verdict); ok && verdict.Outcome == decide.Unknown {
			unknown = cmp.Or(unknown, v)
		} else if c.AsTruth(a.pos, what, v) == truth {
			return true
		}
	}
	c.NeedKnown(a.pos, unknown)
	return false
}

func builtinZip(c *call) value.Value {
	const what = "each argument of zip"
	args, length := append([]argument{c.arg("xs")}, c.rest...), num.Inf()
	for _, a := range args {
		length = num.Min(length, c.count(what, a))
	}
	columns := make([][]value.Value, len(args))
	for j, a := range args {
		columns[j] = c.firstOf(what, a, length)
	}
	return c.rows(len(columns[0]), len(columns), func(i, j int) value.Value { return columns[j][i] })
}

func builtinEnumerate(c *call) value.Value {
	elems := c.collect("xs")
	return c.rows(len(elems), 2, func(i, j int) value.Value {
		if j == 0 {
			return value.Integer{Int: num.Of(i)}
		}
		return elems[i]
	})
}
