package builtin

import (
	"slices"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func runBuiltins() []*builtin {
	const tree = "system S { init p(1); p, p -> q; q -> q : +5; q -> r : -7 }\n"
	return []*builtin{
		{
			signature: "height(run)",
			meaning:   "The most steps from a leaf of the run to its root. It does not unfold the run.",
			example:   tree + "height(witness(reach(S.r(5 * 10^20))))",
			output:    "100000000000000000003",
			run:       func(c *call) value.Value { return value.Integer{Int: c.runArg().Height(c.Env)} },
		},
		{
			signature: "peak(run)",
			meaning:   "The largest value that any counter or place has in the run. It does not unfold the run.",
			example:   tree + "peak(witness(reach(S.r(0))))",
			output:    "7",
			run:       func(c *call) value.Value { return value.Integer{Int: c.runArg().Peak(c.Env)} },
		},
		{
			signature: "derive(step, runs..., name = value...)",
			meaning: "Makes a run of a system by hand. A step that is not allowed is an error that says why.\n" +
				"- derive(config) is the run of an initial configuration. Each parameter is given by name, as x = 5.\n" +
				"- derive(rule, w) and derive(rule, w1, w2) apply a rule to the runs to its sources.\n" +
				"- derive(rules, w) applies a list of rules in turn. Each rule that branches takes one more run.\n\n" +
				"With times = n, the rule or list is a cycle that is turned n times, at a cost that follows the digits of n.",
			example: tree + "let one = derive(S.p(1))\nderive(rules(S)[1], derive(rules(S)[0], one, one), times = 10^9).root",
			output:  "S.q(5000000002)",
			run:     builtinDerive,
		},
		{
			signature: "successors(config, parameter = value...)",
			meaning: "A list of [rule, configuration], with each rule that is allowed at the configuration and what it leads to. " +
				"Rules that branch are left out, with a warning. Each parameter is given by name. For a marking of a net, the pairs are [transition, marking].",
			example: tree + "successors(S.q(7))",
			output:  "[[q -> q : +5, S.q(12)], [q -> r : -7, S.r(0)]]",
			run:     builtinSuccessors,
		},
		{
			signature: "simulate(subject, steps = 100, parameter = value...)",
			meaning: "A random run of a system or a net. Each step is drawn from those that are allowed, and the run ends early if there is none. " +
				"A rule that branches joins the latest run to its other source, or else an initial configuration. Each parameter is given by name.",
			example: "system S { init p; p -> p : +2 when c < 5 }\nsimulate(S, steps = 10).root",
			output:  "S.p(6)",
			run:     builtinSimulate,
		},
	}
}

func (c *call) runArg() value.Run {
	r, ok := c.arg("run").value.(value.Run)
	if !ok {
		panic(c.wrong("run", "a witness"))
	}
	return r
}

// valuation returns the values of parameters of s that the named arguments give.
func (c *call) valuation(s *value.System, named []argument) value.Valuation {
	values := value.Valuation{}
	for _, a := range named {
		name := a.name.Name
		if !slices.Contains(s.Params(), name) {
			c.Fail(a.name.Start, "%s has no parameter %s%s", s.Name(), name, adviseOnParameter(s.System, name))
		}
		values[name] = c.AsNatural(a.pos, "the value of a parameter", a.value)
	}
	return values
}

func builtinDerive(c *call) value.Value {
	step := c.arg("step")
	unnamed := len(c.rest) - len(c.syntax.Named)
	given, named := c.rest[:unnamed], c.rest[unnamed:]
	switch v := step.value.(type) {
	case value.Configuration:
		if len(given) > 0 {
			c.Fail(given[0].pos, "a run that starts from a configuration rests on no other; give any parameters by name, as x = 5")
		}
		return v.Start(c.Env, step.pos, c.valuation(v.State.Owner, named))
	case value.Rule:
		return v.Apply(c.Env, c.pos, c.sources(given), c.times(named))
	case *value.List:
		rules := make([]value.Rule, v.Len())
		for i := range rules {
			rules[i] = value.As[value.Rule](c.Env, step.pos, "each step of derive", v.At(i))
		}
		if len(given) == 0 {
			c.Fail(c.pos, "derive needs a run for these rules to start from")
		}
		runs := c.sources(given)
		return runs[0].Follow(c.Env, c.pos, rules, runs[1:], c.times(named))
	}
	panic(c.Mismatch(step.pos, "the first argument of derive", "a configuration of a system, a rule or a list of rules", step.value))
}

func (c *call) sources(given []argument) []*value.Witness {
	runs := make([]*value.Witness, len(given))
	for i, a := range given {
		switch a.value.(type) {
		case value.Configuration:
			c.Fail(a.pos, "a rule applies to a run, and this is a configuration; derive(%s) is the run that starts there", c.Quote(c.syntax.Args[i+1]))
		case value.Firings:
			c.Fail(a.pos, "derive makes the runs of systems, and this is the run of a net")
		}
		runs[i] = value.As[*value.Witness](c.Env, a.pos, "what a rule applies to", a.value)
	}
	return runs
}

func (c *call) times(named []argument) num.Int {
	times := num.Of(1)
	for _, a := range named {
		if a.name.Name != "times" {
			c.Fail(a.name.Start, "with a rule, derive takes only times by name; parameters get their values at the start, as in derive(config, x = 5)")
		}
		times = c.AsNatural(a.pos, "times", a.value)
	}
	return times
}

func builtinSuccessors(c *call) value.Value {
	at := c.arg("config")
	if config, ok := at.value.(value.Configuration); ok {
		return config.Successors(c.Env, c.pos, c.valuation(config.State.Owner, c.rest))
	}
	pairs, ok := c.NetSuccessors(c.pos, at.value)
	if !ok {
		panic(c.wrong("config", "a configuration, or a marking from the run of a net"))
	}
	c.needNoParameters(c.rest)
	return pairs
}

func (c *call) needNoParameters(named []argument) {
	if len(named) > 0 {
		c.Fail(named[0].name.Start, "a net has no parameter %s", named[0].name.Name)
	}
}

func builtinSimulate(c *call) value.Value {
	steps, length := 100, c.arg("steps")
	if i := slices.IndexFunc(c.rest, func(a argument) bool { return a.name.Name == "steps" }); i >= 0 && length.absent() {
		length = c.rest[i]
		c.rest = slices.Delete(c.rest, i, i+1)
	}
	if !length.absent() {
		steps = c.AsNatural(length.pos, "steps", length.value).Clamp(value.Plenty)
	}
	dice := value.Dice{Below: c.below, Among: c.memberOf}
	switch s := c.arg("subject").value.(type) {
	case *value.System:
		return s.Simulate(c.Env, c.pos, steps, c.valuation(s, c.rest), dice)
	case *value.Net:
		c.needNoParameters(c.rest)
		return s.Simulate(c.Env, c.pos, steps, dice)
	}
	panic(c.wrong("subject", "a system or a net"))
}
