package builtin

import (
	"context"
	"slices"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

func automatonBuiltins() []*builtin {
	const steps = "system S { param x; init p; p -> p : +1; p -> q when c == x }\n"
	return []*builtin{
		{
			signature: "a2a(target)",
			options:   []string{"recur", "encoded", "from"},
			meaning: "Turns a question about a system with parameters into an alternating two-way automaton. A word stands for values of the parameters. " +
				"The automaton accepts it if the target is reachable with those values. Updates must be -1, 0 or +1.\n\n" +
				"With recur = true, the target must be visited infinitely often. With encoded = true, the automaton reads a single letter and one position for each parameter.",
			example: steps + "a2a(S.q)",
			output: `A2A for reach(S.q) over {x}: 5 states, 7 transitions, initial <start>, accepting {<no more x>}
  <start> --first--> (p, 0) & (<one x>, 0)
  p --true--> (p, +1)
  p --x--> (q, 0)
  q --true--> true
  <no more x> --not x--> (<no more x>, +1)
  <one x> --not x--> (<one x>, +1)
  <one x> --x--> (<no more x>, +1)`,
			run: builtinA2A,
		},
		{
			signature: "accepts(automaton, name = value...)",
			meaning:   "Whether the automaton accepts the word of a valuation, which names every parameter.",
			example:   steps + "accepts(a2a(S.q(2)), x = 2) and not accepts(a2a(S.q(2)), x = 10^30)",
			output:    "true",
			run:       builtinAccepts,
		},
	}
}

func builtinA2A(c *call) value.Value {
	var s *value.System
	var q decide.Query
	if c.flag("recur") {
		s, q = c.states(decide.Recur, "target")
	} else {
		s, q = c.target(decide.Reach)
	}
	q.From, q.Memory = c.from(s), c.Options.Memory
	a, err := within(c, c.Options.Timeout, func(ctx context.Context) (*a2a.Automaton, error) { return decide.New(s.System).Automaton(ctx, q) })
	if err != nil {
		c.Fail(c.pos, "%v", err)
	}
	if c.flag("encoded") {
		a = a.Encoded()
	}
	return value.Automaton{Automaton: a}
}

func builtinAccepts(c *call) value.Value {
	a := argAs[value.Automaton](c, "automaton")
	valuation := slices.Repeat([]num.Int{num.Inf()}, len(a.Params()))
	for _, arg := range c.rest {
		i := slices.Index(a.Params(), arg.name.Name)
		if i < 0 {
			c.Fail(arg.name.Start, "the automaton has no parameter %s%s", arg.name.Name, phrase.Suggest(arg.name.Name, slices.Values(a.Params())))
		}
		valuation[i] = c.AsNatural(arg.pos, "the value of a parameter", arg.value)
	}
	if i := slices.IndexFunc(valuation, num.Int.IsInf); i >= 0 {
		c.Fail(c.pos, "accepts needs a value for each parameter, as in %s = 2", a.Params()[i])
	}
	var refused error
	accepted, stopped := budgeted(c, c.Options.Timeout, func(m *budget.Meter) (accepted bool) {
		accepted, refused = a.Accepts(m, valuation)
		return accepted
	})
	if stopped != nil {
		panic(c.Errorf(value.NeededUnknown, c.pos, "whether the automaton accepts is unknown: %v", stopped))
	} else if refused != nil {
		c.Fail(c.pos, "%v", refused)
	}
	return value.Boolean(accepted)
}
