package eval

import (
	"slices"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// An automaton is the alternating two-way automaton of a query.
type automaton struct{ *a2a.Automaton }

func (automaton) kind() string { return "an automaton" }

func (a automaton) write(p *printer) { p.text(detached(p.t, a.String)) }

func automatonBuiltins() []*builtin {
	const steps = "system S { param x; init p; p -> p : +1; p -> q when c == x }\n"
	return []*builtin{
		{
			signature: "a2a(target)",
			options:   []string{"recur", "encoded", "from"},
			meaning: "The alternating two-way automaton that accepts the words of the valuations with which the target is reachable or, with recur = true, recurs. " +
				"Updates must be -1, 0 or +1. With encoded = true, it reads a single letter and one position for each parameter.",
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

func builtinA2A(c *call) value {
	var s *systemValue
	var q decide.Query
	if c.flag("recur") {
		s, q = c.states(decide.Recur, "target")
	} else {
		s, q = c.target(decide.Reach)
	}
	q.From, q.Memory = c.from(s), c.options.Memory
	ctx, cancel := c.deadline(c.options.Timeout)
	defer cancel()
	a, err := decide.New(s.System).Automaton(ctx, q)
	if c.checkInterrupt(); err != nil {
		c.fail(c.pos, "%v", err)
	}
	if c.flag("encoded") {
		a = a.Encoded()
	}
	return automaton{a}
}

func builtinAccepts(c *call) value {
	a := argAs[automaton](c, "automaton")
	valuation := slices.Repeat([]num.Int{num.Inf()}, len(a.Params()))
	for _, arg := range c.rest {
		i := slices.Index(a.Params(), arg.name.Name)
		if i < 0 {
			c.fail(arg.name.Start, "the automaton has no parameter %s%s", arg.name.Name, suggest(arg.name.Name, slices.Values(a.Params())))
		}
		valuation[i] = c.natural(arg.pos, "the value of a parameter", arg.value)
	}
	if i := slices.IndexFunc(valuation, num.Int.IsInf); i >= 0 {
		c.fail(c.pos, "accepts needs a value for each parameter, as in %s = 2", a.Params()[i])
	}
	ctx, cancel := c.deadline(c.options.Timeout)
	defer cancel()
	var accepted bool
	var refused error
	stopped := budget.Run(ctx, c.options.Memory, func(m *budget.Meter) { accepted, refused = a.Accepts(m, valuation) })
	if c.checkInterrupt(); stopped != nil {
		panic(c.errorf(NeededUnknown, c.pos, "whether the automaton accepts is unknown: %v", stopped))
	} else if refused != nil {
		c.fail(c.pos, "%v", refused)
	}
	return boolean(accepted)
}
