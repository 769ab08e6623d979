package eval

import (
	"errors"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/property"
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
			run:       func(c *call) value { return c.askProperty(decide.SomeRun) },
		},
		{
			signature: "every_run(system, property)",
			options:   usual,
			meaning:   "Whether all infinite runs satisfy the property, for all values of the parameters. The system has one counter and does not branch, and the negation of the property is flat.",
			example:   walk + "property passes(n) { eventually c > n }\n[n for n in 0..3 if every_run(S, passes(n))]",
			output:    "[0]",
			run:       func(c *call) value { return c.askProperty(decide.EveryRun) },
		},
	}
}

func (c *call) askProperty(kind decide.Kind) value {
	s, f := argAs[*systemValue](c, "system"), c.propertyArg()
	answer := c.ask(s, decide.Query{Kind: kind, Property: f.Property})
	if v, ok := answer.(*verdict); ok && kind == decide.EveryRun {
		c.warnIfVacuous(s, v)
	}
	return answer
}

func (c *call) propertyArg() *propertyValue {
	a := c.arg("property")
	if f, ok := a.value.(*function); ok {
		c.fail(a.pos, "%s is a function: give its arguments first, as in %s", f.name, f.signature())
	}
	return argAs[*propertyValue](c, "property")
}

func (c *call) warnIfVacuous(s *systemValue, v *verdict) {
	if result, ok := v.account.(*decide.Result); ok && result.Vacuous {
		c.warnOnce(c.pos, func() string { return "this holds only because " + s.Name() + " has no infinite run" })
	}
}

// refusal returns the error for a query about s that was refused. If a part of
// its property is to blame it points there, and names the query in the backtrace.
func (c *call) refusal(s *systemValue, err error) *Error {
	failure := c.errorf(Mistake, c.pos, "%v", err)
	f, hasProperty := c.arg("property").value.(*propertyValue)
	fault, located := errors.AsType[*property.Error](err)
	if !hasProperty || !located || f.origins[fault.At] == nil {
		return failure
	}
	part, message := f.origins[fault.At], abridge(err.Error())
	if _, isState := part.(*ast.Ref); isState {
		name := fault.At.Name()
		message = s.Name() + " has no state " + abridge(name) + adviseOnState(s.System, name)
	}
	failure.At = f.src.Errorf(start(part), "%s", message)
	failure.Backtrace = append([]string{c.src.Errorf(c.pos, "in %s", c.quote(c.syntax)).Error()}, failure.Backtrace...)
	return failure
}
