package builtin

import (
	"cmp"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/memory"
)

func generalBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "print(values...)",
			meaning:   "Prints the values on one line, with spaces between them.",
			example:   `print("squares:", [x^2 for x in 1..3])`,
			output:    "squares: [1, 4, 9]",
			run:       builtinPrint,
		},
		{
			signature: "len(value)",
			meaning:   "The number of characters of a string, of elements of a list, range or set, of keys of a map, or of nodes of a witness once unfolded. It is inf for an infinite set.",
			example:   "len({0..99 step 3})",
			output:    "34",
			run:       builtinLen,
			borrows:   true,
		},
		{
			signature: "fail(message)",
			meaning:   "Stops the script with an error. It is for wrong input, where assert is for a wrong claim: the exit code is 2, not 1.",
			example:   "fn half(n) { if n % 2 == 1 { fail(str(n) + \" is odd\") }; return n / 2 }\nhalf(4)",
			output:    "2",
			run: func(c *call) value.Value {
				panic(c.Errorf(value.Mistake, c.pos, "%s", phrase.Abridge(string(argAs[value.Text](c, "message")))))
			},
		},
		{
			signature: "attempt(f)",
			meaning:   "Calls a function without arguments, and gives a map with the keys \"value\" and \"error\". They hold its result and none, or none and the message of the error that stopped it. What it did before the error stays done. Ctrl-C and a rejected certificate still stop the script.",
			example:   "fn risky() { return 1 / 0 }\nattempt(risky).error",
			output:    "division by zero",
			run:       builtinAttempt,
		},
		{
			signature: "need_memory(bytes, what)",
			meaning:   "Lets a large construction refuse before it starts. If so many bytes are over the memory limit, it stops the script with an error. The error gives the size, and the text what.",
			example:   "need_memory(8 * 1000, \"the table\")\nprint(\"it fits\")",
			output:    "it fits",
			run:       builtinNeedMemory,
		},
		{
			signature: "help(subject = none)",
			meaning:   "Describes a function, given as itself or by name, or a topic or a method, given by name. Without an argument, lists them.",
			example:   "fn double(x, by = 2) { return x * by }\nhelp(double)",
			output:    "fn double(x, by = 2)",
			run:       builtinHelp,
		},
	}
}

func builtinPrint(c *call) value.Value {
	values := make([]value.Value, len(c.rest))
	for i, a := range c.rest {
		values[i] = a.value
	}
	c.print(c.pos, values...)
	return value.None{}
}

func builtinLen(c *call) value.Value {
	v, ok := c.arg("value").value.(value.Sized)
	if !ok {
		panic(c.wrong("value", "a string, a list, a range, a set, a map or a witness"))
	}
	return value.Integer{Int: v.Length(c.Env, c.pos)}
}

func builtinAttempt(c *call) value.Value {
	f := c.caller("f", 0)
	var result, message value.Value = value.None{}, value.None{}
	if failure := c.Attempt(func() { result = f() }); failure != nil {
		message = value.Text(failure.At.Message)
	}
	outcome := &value.Map{}
	c.Put(c.pos, outcome, value.Text("value"), result)
	c.Put(c.pos, outcome, value.Text("error"), message)
	return outcome
}

func builtinNeedMemory(c *call) value.Value {
	bytes, what := c.naturalArg("bytes"), argAs[value.Text](c, "what")
	if limit := num.Of(memory.Within(cmp.Or(c.Options.Memory, budget.DefaultMemory))); limit.Less(bytes) {
		mebibytes := func(n num.Int) string { return c.Brief(value.Integer{Int: n.CeilDiv(num.Of(1 << 20))}) }
		advice := "--memory raises it"
		if most, capped := memory.Mappable(); capped && num.Of(most).Less(bytes) {
			advice = "ulimit -v or -d keeps --memory from raising it that far"
		}
		c.Fail(c.pos, "%s is too large: it needs about %s MiB, and the memory limit is %s MiB; %s",
			phrase.Abridge(string(what)), mebibytes(bytes), mebibytes(limit), advice)
	}
	return value.None{}
}

// print writes values on one line for a built-in, which is always in full.
func (c *call) print(pos ast.Pos, values ...value.Value) {
	c.WriteLine(pos, c.Format(pos, c.Options.Color, values...))
}
