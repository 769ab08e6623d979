package builtin

import (
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/eval/internal/value"
)

func queryBuiltins() []*builtin {
	const threes = "system S { init p; p -> p : +3 }\n"
	usual := []string{"from", "timeout", "method"}
	return []*builtin{
		{
			signature: "reach(target)",
			options:   []string{"from", "timeout", "method", "effort"},
			meaning:   "Whether the configuration S.q(n) is reachable, or the state S.q with any value, or S.q({4..9}) with a value in the set, or any target of a list. With parameters, whether it is for some valuation. For a condition on a net, whether some reachable marking meets it.",
			example:   threes + "[n for n in 0..9 if reach(S.p(n))]",
			output:    "[0, 3, 6, 9]",
			run:       func(c *call) value.Value { return c.askOfTarget(decide.Reach) },
		},
		{
			signature: "shortest(target)",
			options:   []string{"from", "timeout", "method", "effort"},
			meaning:   "A witness for the target, which is any that reach takes, with the fewest nodes once it is unfolded; none if there is no run. With parameters, the shortest for any valuation.",
			example:   "system S { init t; t -> t : +1; t -> t : +7; t -> t : +10 }\ncounts(shortest(S.t(10^6 + 4)))",
			output:    "[0, 2, 99999]",
			run:       builtinShortest,
		},
		{
			signature: "starts(state)",
			options:   []string{"to", "recur", "timeout", "method"},
			meaning:   "The set of n such that, from the state with value n, the target given as to is reachable. With recur = states instead, such that some run visits the state, or one of a list, infinitely often. The system must not branch.",
			example:   "system S { init p; p -> q : -5; q -> p : +5; p -> p : -2 }\n[starts(S.p, to = S.p(1)), starts(S.p, recur = S.q)]",
			output:    "[{1.. step 2}, {5..}]",
			run:       builtinStarts,
		},
		{
			signature: "cover(target)",
			options:   []string{"mod", "from", "timeout", "method"},
			meaning:   "For the target S.q(n), whether some q(m) is reachable with m ≥ n. With mod, m must also be congruent to n.",
			example:   threes + "[d for d in 1..6 if cover(S.p(1), mod = d)]",
			output:    "[1, 2, 4, 5]",
			run:       builtinCover,
		},
		{
			signature: "bounded(subject)",
			options:   usual,
			meaning:   "Whether finitely many configurations are reachable, in the state S.q or in the whole system S. For a place or a term, whether it has an upper bound; for a net, whether all places do.",
			example:   threes + `if not bounded(S) { print("it grows") }`,
			output:    "it grows",
			run:       builtinBounded,
		},
		{
			signature: "max(x, more...)",
			options:   usual,
			meaning:   "The largest reachable value of the state S.q: an integer, inf or none. For a place or a term, its largest value in a reachable marking, or inf. Also the greatest of several integers, or of a list, range or set; none if that is empty.",
			example:   threes + "[max(S.p), max(2, 7), max({})]",
			output:    "[inf, 7, none]",
			run:       builtinMax,
		},
		{
			signature: "values(state)",
			options:   usual,
			meaning:   "The set of all reachable values of the state.",
			example:   threes + "values(S.p, from = S.p(1))",
			output:    "{1.. step 3}",
			run:       func(c *call) value.Value { return c.ask(aboutState(argAs[value.State](c, "state"), decide.Values)) },
		},
		{
			signature: "recur(states)",
			options:   usual,
			meaning:   "Whether an infinite run visits the state, or one of a list of states, infinitely often. The system must not branch.",
			example:   "system S { init p; p -> p : +3; p -> q }\n[q for q in states(S) if recur(q)]",
			output:    "[S.p]",
			run:       builtinRecur,
		},
		{
			signature: "unbounded_starts(state)",
			options:   []string{"timeout", "method"},
			meaning:   "The set of n such that infinitely many configurations are reachable from the state with value n. The system must not branch.",
			example:   "system S { init p; p -> q : -5; q -> p : +6 }\nunbounded_starts(S.p)",
			output:    "{5..}",
			run: func(c *call) value.Value {
				return c.ask(aboutState(argAs[value.State](c, "state"), decide.UnboundedStarts))
			},
		},
		{
			signature: "solutions(target, parameter)",
			options:   usual,
			meaning:   "The set of values of the parameter S.x with which the target, any that reach takes, is reachable, for some values of the other parameters.",
			example:   "system S { param x; init p; p -> p : +3; p -> q when c == x }\nsolutions(S.q, S.x)",
			output:    "{0.. step 3}",
			run:       builtinSolutions,
		},
		{
			signature: "blocked(states)",
			options:   []string{"forever", "timeout", "method"},
			meaning:   "The set of start values from which the path through the list of states is no run. With forever = true, the path is a cycle that repeats for ever.",
			example:   "system S { init p; p -> p : +3; avoid p(7) }\nblocked([S.p, S.p], forever = true)",
			output:    "{1..7 step 3}",
			run:       builtinBlocked,
		},
		{
			signature: "pareto(source, target)",
			options:   []string{"timeout", "method"},
			meaning:   "For a 1-VASS, the [lowest prefix weight, weight] pairs of its paths between two states that no other path matches in both. Paths have at most as many steps as there are states.",
			example:   "system S { init p; p -> q : +1; p -> r : -2; r -> q : +7 }\npareto(S.p, S.q)",
			output:    "[[-2, 5], [0, 1]]",
			run:       builtinPareto,
		},
	}
}

// askOfTarget asks about the argument target, of a system or a net.
func (c *call) askOfTarget(kind decide.Kind) value.Value {
	switch c.arg("target").value.(type) {
	case *value.Condition, value.Place, *value.Term, *value.Net, value.Boolean:
		return c.askOfCondition(kind)
	}
	return c.ask(c.target(kind))
}

func builtinShortest(c *call) value.Value {
	switch v := c.askOfTarget(decide.Shortest).(*value.Verdict); v.Outcome {
	case decide.Yes:
		return c.witnessOf(v, c.timeout())
	case decide.No:
		return value.None{}
	default:
		return v
	}
}

func builtinCover(c *call) value.Value {
	s, q := c.target(decide.Cover)
	q.Mod = c.positive("mod")
	return c.ask(s, q)
}

func builtinBounded(c *call) value.Value {
	switch subject := c.arg("subject").value.(type) {
	case *value.System:
		return c.ask(subject, decide.Query{Kind: decide.Bounded})
	case value.State:
		return c.ask(aboutState(subject, decide.Bounded))
	case *value.Net:
		return c.askNet(subject, decide.Query{Kind: decide.Bounded})
	case value.Place, *value.Term:
		return c.askOfTerm(decide.Bounded, c.arg("subject"))
	}
	panic(c.wrong("subject", "a system, a state, a net, a place or a term"))
}

func builtinMax(c *call) value.Value {
	if q, ok := c.arg("x").value.(value.State); ok && len(c.rest) == 0 {
		return c.ask(aboutState(q, decide.Max))
	}
	if x := c.arg("x"); value.IsLinear(x.value) && len(c.rest) == 0 {
		return c.askOfTerm(decide.Max, x)
	}
	for _, option := range c.builtin.options {
		if a := c.arg(option); !a.absent() {
			c.Fail(a.name.Start, "only max of a state, a place or a term takes %s", option)
		}
	}
	if _, ok := c.arg("x").value.(*value.System); ok && len(c.rest) == 0 {
		c.Fail(c.arg("x").pos, "max takes a state, not a system; for the largest value in any state, write max([max(q) for q in states(%s) if reach(q)])", c.written("x"))
	}
	if _, ok := c.arg("x").value.(*value.Net); ok && len(c.rest) == 0 {
		c.Fail(c.arg("x").pos, "max takes a place or a term, not a net; for the most tokens in any place, write max([max(p) for p in places(%s)])", c.written("x"))
	}
	return c.largest()
}

func builtinRecur(c *call) value.Value { return c.ask(c.states(decide.Recur, "states")) }

func builtinBlocked(c *call) value.Value {
	s, q := c.states(decide.Blocked, "states")
	q.Forever = c.flag("forever")
	return c.ask(s, q)
}

func builtinPareto(c *call) value.Value {
	s, q := aboutState(argAs[value.State](c, "source"), decide.Pareto)
	q.States = append(q.States, c.stateOf(c.arg("target"), s, argAs[value.State](c, "target")))
	return c.ask(s, q)
}

// flag returns a Boolean argument that is false if absent.
func (c *call) flag(name string) bool {
	return !c.arg(name).absent() && bool(argAs[value.Boolean](c, name))
}

// states starts a query about an argument that is a state or a list of them.
func (c *call) states(kind decide.Kind, name string) (*value.System, decide.Query) {
	a := c.arg(name)
	if q, ok := a.value.(value.State); ok {
		return aboutState(q, kind)
	}
	states, ok := a.value.(*value.List)
	if !ok {
		panic(c.wrong(name, "a state or a list of states"))
	}
	if len(states.Elems) == 0 {
		c.Fail(a.pos, "%s needs at least one state", kind)
	}
	const what = "each element of the list"
	s, query := aboutState(value.As[value.State](c.Env, a.pos, what, states.Elems[0]), kind)
	for _, v := range states.Elems[1:] {
		query.States = append(query.States, c.stateOf(a, s, value.As[value.State](c.Env, a.pos, what, v)))
	}
	return s, query
}

func builtinSolutions(c *call) value.Value {
	s, q := c.target(decide.Solutions)
	x := argAs[value.Parameter](c, "parameter")
	c.needOwner(c.arg("parameter"), s, x.Owner)
	q.Param = x.Name
	return c.ask(s, q)
}
