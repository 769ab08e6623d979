package builtin

import (
	"cmp"
	"strings"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func conversionBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "str(value)",
			meaning:   "The text that print shows for the value.",
			example:   `"n = " + str(2^10)`,
			output:    "n = 1024",
			run:       func(c *call) value.Value { return value.Text(c.Format(c.pos, false, c.arg("value").value)) },
		},
		{
			signature: "int(value)",
			meaning:   "The integer that a string writes in decimal digits, with any sign and with spaces around it. It is 1 or 0 for a Boolean or a verdict.",
			example:   `int("-12") + int(true)`,
			output:    "-11",
			run:       builtinInt,
		},
		{
			signature: "bool(value)",
			meaning:   "A verdict or a Boolean, as true or false. An unknown verdict is an error.",
			example:   "system S { init p; p -> p : +3 }\nbool(reach(S.p(7)))",
			output:    "false",
			run:       builtinBool,
		},
		{
			signature: "kind(value)",
			meaning:   "The word that error messages use for a value of this kind.",
			example:   "[kind(x) for x in [1, true, [], 1..2, none]]",
			output:    `["integer", "Boolean", "list", "range", "none"]`,
			run: func(c *call) value.Value {
				return value.Text(strings.TrimPrefix(strings.TrimPrefix(c.arg("value").value.Kind(), "a "), "an "))
			},
		},
		{
			signature: `join(xs, separator = "")`,
			meaning:   "One string of the elements, each as str writes it, with the separator between them.",
			example:   `join(1..3, " < ")`,
			output:    "1 < 2 < 3",
			run:       builtinJoin,
		},
		{
			signature: "split(text, separator = none)",
			meaning:   "The list of the parts of a string between its separators. Without a separator, it is the list of the words between white space.",
			example:   `split("a,b,,c", ",")`,
			output:    `["a", "b", "", "c"]`,
			run:       builtinSplit,
		},
	}
}

func builtinInt(c *call) value.Value {
	a := c.arg("value")
	switch v := value.Plain(a.value).(type) {
	case value.Integer:
		return v
	case value.Decimal:
		return value.Integer{Int: v.Floor()}
	case value.Boolean, *value.Verdict:
		if c.AsTruth(a.pos, c.role("value"), v) {
			return value.Integer{Int: num.Of(1)}
		}
		return value.Integer{}
	case value.Text:
		return value.Integer{Int: c.parseInteger(a, strings.TrimSpace(string(v)))}
	}
	panic(c.wrong("value", "a string, an integer or a Boolean"))
}

// parseInteger reads what str writes for an integer, and allows a plus sign and zeros in front.
func (c *call) parseInteger(a argument, text string) num.Int {
	if text == "inf" {
		return num.Inf()
	}
	digits, negative := strings.CutPrefix(text, "-")
	if !negative {
		digits = strings.TrimPrefix(text, "+")
	}
	if c.Step(len(digits) / 16); digits == "" || strings.Trim(digits, "0123456789") != "" {
		c.Fail(a.pos, `%s is not an integer; int reads decimal digits, as in "-12"`, c.Brief(a.value))
	}
	digits = cmp.Or(strings.TrimLeft(digits, "0"), "0")
	c.CheckIntegerSize(a.pos, 3*(len(digits)-1))
	n, _ := num.MeteredParse(c.Meter, digits)
	c.CheckIntegerSize(a.pos, n.BitLen())
	if negative {
		return n.Neg()
	}
	return n
}

func builtinBool(c *call) value.Value {
	a := c.arg("value")
	switch a.value.(type) {
	case value.Integer:
		c.Fail(a.pos, "an integer is neither true nor false; write %s != 0", c.written("value"))
	case value.Sized:
		c.Fail(a.pos, "%s is neither true nor false; write len(%s) > 0", a.value.Kind(), c.written("value"))
	}
	return value.Boolean(c.AsTruth(a.pos, c.role("value"), a.value))
}

func builtinJoin(c *call) value.Value {
	xs, separator := c.arg("xs"), value.Text("")
	if a := c.arg("separator"); !a.absent() {
		_, isText := xs.value.(value.Text)
		if _, swapped := a.value.(value.Collection); isText && swapped {
			c.Fail(xs.pos, "the separator comes second: write join(%s, %s)", c.written("separator"), c.written("xs"))
		}
		separator = argAs[value.Text](c, "separator")
	}
	return c.Join(c.pos, c.elements(), c.count(c.role("xs"), xs), separator)
}

func builtinSplit(c *call) value.Value {
	text := string(argAs[value.Text](c, "text"))
	parts := strings.FieldsSeq(text)
	if a := c.arg("separator"); a.given() {
		separator := string(argAs[value.Text](c, "separator"))
		if separator == "" {
			c.Fail(a.pos, "a separator cannot be empty; list(%s) gives the characters", c.written("text"))
		}
		c.CheckListLength(c.pos, strings.Count(text, separator)+1)
		parts = strings.SplitSeq(text, separator)
	}
	list := &value.List{}
	for part := range parts {
		c.Step(2 + len(part)/16)
		c.Append(c.pos, list, value.Text(part))
	}
	return list
}
