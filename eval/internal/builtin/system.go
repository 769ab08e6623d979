package builtin

import (
	"slices"

	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view"
)

func systemBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "classify(system)",
			meaning:   "The name of the system's class, which is inferred from its rules.",
			example:   "system S { init p; p, p -> p : +1 }\nclassify(S)",
			output:    "1-BVASS",
			run:       func(c *call) value.Value { return value.Text(argAs[*value.System](c, "system").Class()) },
		},
		{
			signature: "states(system)",
			meaning:   "The list of the system's states, in order of first mention.",
			example:   "system S { init p; p -> q[1] }\nstates(S)",
			output:    "[S.p, S.q[1]]",
			run:       builtinStates,
		},
		{
			signature: "rules(subject)",
			meaning: "The list of the rules of a system or the transitions of a net, in order. Each has a .label, which is a string or none. " +
				"A rule has .sources, .target, .update and .tests, and as .guard the set of values that pass those. A transition has .takes and .gives, which are lists of [place, tokens]. " +
				"Both have their condition as .when, and as .updates a map from names to the terms of their new values. Where .update, .tests or .guard cannot say all of that, it is an error.",
			example: "system S { init p; up: p -> p : +1; p -> q when c > 9 }\n[[r.label, r.target, r.update] for r in rules(S)]",
			output:  `[["up", S.p, 1], [none, S.q, 0]]`,
			run:     builtinRules,
		},
		{
			signature: "bind(system, parameter = value...)",
			meaning:   "The system with the named parameters replaced by naturals.",
			example:   "system S { param x; init p; p -> p : +1 when c < x }\nvalues(bind(S, x = 3).p)",
			output:    "{0..3}",
			run:       builtinBind,
		},
	}
}

func builtinStates(c *call) value.Value {
	s := argAs[*value.System](c, "system")
	return c.keptList(&s.StateList, len(view.States(s.System)), func(q int) value.Value { return value.State{Owner: s, ID: system.State(q)} })
}

func builtinBind(c *call) value.Value {
	s := argAs[*value.System](c, "system")
	values := c.valuation(s, c.rest)
	c.Step(len(view.Rules(s.System)))
	bound, err := s.Bind(values)
	if err != nil {
		c.Fail(c.pos, "%v", err)
	}
	return &value.System{System: bound}
}

func adviseOnParameter(s *system.System, name string) string {
	advice := phrase.Suggest(name, slices.Values(s.Params()))
	if advice == "" && len(s.Params()) > 0 {
		return "; it has " + phrase.Enumerate(s.Params())
	}
	return advice
}

func builtinRules(c *call) value.Value {
	switch s := c.arg("subject").value.(type) {
	case *value.System:
		return c.keptList(&s.RuleList, len(view.Rules(s.System)), func(i int) value.Value { return value.Rule{Owner: s, ID: i} })
	case *value.Net:
		return c.keptList(&s.RuleList, s.Transitions(), func(i int) value.Value { return value.Transition{Owner: s, ID: i} })
	}
	panic(c.wrong("subject", "a system or a net"))
}
