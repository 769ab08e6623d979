package builtin

import (
	"errors"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

func propertyBuiltins() []*builtin {
	const walk = "system S { init p; p -> p : +1; p -> p : -1 }\n"
	usual := []string{"from", "timeout", "method"}
	return []*builtin{
		{
			signature: "some_run(system, property)",
			options:   usual,
			meaning:   "Whether some infinite run satisfies the property, for some values of the parameters. The system has one counter and does not branch, and the property is flat.",
			example:   walk + "property repeats { eventually freeze r: next eventually c == r }\nif some_run(S, repeats) { print(\"a value can recur\") }",
			output:    "a value can recur",
			run:       func(c *call) value.Value { return c.askProperty(decide.SomeRun) },
		},
		{
			signature: "every_run(system, property)",
			options:   usual,
			meaning:   "Whether all infinite runs satisfy the property, for all values of the parameters. The system has one counter and does not branch, and the negation of the property is flat.",
			example:   walk + "property passes(n) { eventually c > n }\n[n for n in 0..3 if every_run(S, passes(n))]",
			output:    "[0]",
			run:       func(c *call) value.Value { return c.askProperty(decide.EveryRun) },
		},
	}
}

func (c *call) askProperty(kind decide.Kind) value.Value {
	s, f := argAs[*value.System](c, "system"), c.propertyArg()
	answer := c.ask(s, decide.Query{Kind: kind, Property: f.Property})
	if v, ok := answer.(*value.Verdict); ok && kind == decide.EveryRun {
		c.warnIfVacuous(s, v)
	}
	return answer
}

func (c *call) propertyArg() *value.Property {
	a := c.arg("property")
	if f, ok := a.value.(*interp.Function); ok {
		c.Fail(a.pos, "%s is a function: give its arguments first, as in %s", f.Name(), f.Signature())
	}
	return argAs[*value.Property](c, "property")
}

func (c *call) warnIfVacuous(s *value.System, v *value.Verdict) {
	if result, ok := v.Account.(*decide.Result); ok && result.Vacuous {
		c.WarnOnce(c.pos, func() string { return "this holds only because " + s.Name() + " has no infinite run" })
	}
}

// refusal returns the error for a query about s that was refused. If a part of
// its property is to blame it points there, and names the query in the backtrace.
func (c *call) refusal(s *value.System, err error) *value.Error {
	failure := c.Errorf(value.Mistake, c.pos, "%v", err)
	f, hasProperty := c.arg("property").value.(*value.Property)
	fault, located := errors.AsType[*property.Error](err)
	if !hasProperty || !located || f.Origins[fault.At] == nil {
		return failure
	}
	part, message := f.Origins[fault.At], phrase.Abridge(err.Error())
	if _, isState := part.(*ast.Ref); isState {
		name := fault.At.Name()
		message = s.Name() + " has no state " + phrase.Abridge(name) + value.AdviseOnState(s.System, name)
	}
	failure.At = f.Src.Errorf(part.Extent().Start, "%s", message)
	failure.Backtrace = append([]string{c.Src.Errorf(c.pos, "in %s", c.Quote(c.syntax)).Error()}, failure.Backtrace...)
	return failure
}
