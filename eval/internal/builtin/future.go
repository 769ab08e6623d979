package builtin

import (
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/eval/internal/value"
)

// futureBuiltins are the queries about all that a net can still do.
func futureBuiltins() []*builtin {
	const job = "net N { init start; start -> busy; busy -> start; busy -> end }\n"
	usual := []string{"from", "timeout", "method", "effort"}
	return []*builtin{
		{
			signature: "markings(subject)",
			options:   usual,
			meaning: "The list of all reachable markings of a net, or of those that meet a condition. Of a system, it lists the configurations. " +
				"It is an error if infinitely many are reachable, with or without the condition.",
			example: job + "markings(N)\nmarkings(dead(N))",
			output:  "[{start}, {busy}, {end}]\n[{end}]",
			run:     builtinMarkings,
			vet:     func(c *call) { c.refuseDeadlockIn("subject") },
		},
		{
			signature: "home(target)",
			options:   usual,
			meaning: "Whether the target, a condition, can still be reached from every reachable marking or configuration. " +
				"The witness of a no is a run to one from which it cannot.",
			example: job + "last(witness(home(N.start == 1)))",
			output:  "{end}",
			run:     builtinHome,
			vet:     refuseDeadlock,
		},
		{
			signature: "live(net)",
			options:   usual,
			meaning:   "Whether every transition can fire again, from every reachable marking. The witness of a no is a run after which one cannot, and explain names it.",
			example:   job + "last(witness(live(N)))",
			output:    "{end}",
			run:       func(c *call) value.Value { return c.ask(argAs[*value.Net](c, "net"), decide.Query{Kind: decide.Live}) },
		},
		{
			signature: "sound(net)",
			options:   usual[1:],
			meaning: "Whether a workflow net is sound: from one token in its source, it can always end with one token in its sink and none elsewhere, and every transition can fire. " +
				"explain names the clause that fails. Any other net is an error.",
			example: "net N { init start; start -> busy; busy -> end }\nif sound(N) { print(\"it can always finish\") }",
			output:  "it can always finish",
			run:     func(c *call) value.Value { return c.ask(argAs[*value.Net](c, "net"), decide.Query{Kind: decide.Sound}) },
		},
	}
}

func builtinHome(c *call) value.Value {
	model, condition := c.conditionArg("target")
	return c.ask(model, decide.Query{Kind: decide.Home, Condition: condition})
}

func builtinMarkings(c *call) value.Value {
	switch v := c.arg("subject").value.(type) {
	case *value.Net, *value.System:
		return c.ask(v.(value.Model), decide.Query{Kind: decide.Markings})
	case *value.Condition, value.Place, *value.Term, value.Boolean, value.State, value.Configuration:
		model, condition := c.conditionArg("subject")
		return c.ask(model, decide.Query{Kind: decide.Markings, Condition: condition})
	}
	panic(c.wrong("subject", "a net, a system or a condition"))
}

// listed returns the answer of markings.
func (c *call) listed(subject value.Model, r *decide.Result) value.Value {
	if n, ok := subject.(*value.Net); ok {
		return c.listOf(len(r.Markings), func(i int) value.Value { return n.Marking(r.Markings[i]) })
	}
	return c.listOf(len(r.Configs), func(i int) value.Value {
		return value.Configuration{State: value.State{Owner: subject.(*value.System), ID: r.Configs[i].State}, Counters: r.Configs[i].Counters}
	})
}
