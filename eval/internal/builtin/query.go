package builtin

import (
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view"
)

func queryBuiltins() []*builtin {
	const threes = "system S { init p; p -> p : +3 }\n"
	usual := []string{"from", "timeout", "method"}
	return []*builtin{
		{
			signature: "reach(target)",
			options:   []string{"from", "timeout", "method", "effort"},
			meaning: "Whether some run leads to the target. The target is one of these:\n" +
				"- a configuration, S.q(5);\n" +
				"- a state with any value, S.q;\n" +
				"- a state with a value in a set, S.q({4..9});\n" +
				"- a list of those, of which any one will do;\n" +
				"- a condition, such as N.p >= 2 or S.q and S.x > S.y.\n\n" +
				"With parameters, it asks whether some values of them allow such a run.",
			example: threes + "[n for n in 0..9 if reach(S.p(n))]",
			output:  "[0, 3, 6, 9]",
			run:     func(c *call) value.Value { return c.askOfTarget(decide.Reach) },
			vet:     refuseDeadlock,
		},
		{
			signature: "shortest(target)",
			options:   []string{"from", "timeout", "method", "effort"},
			meaning: "A shortest run to the target, or none if there is no run. It takes the same targets as reach. " +
				"With branching, all the nodes of the tree count. With parameters, the run is the shortest over all their values.",
			example: "system S { init t; t -> t : +1; t -> t : +7; t -> t : +10 }\ncounts(shortest(S.t(10^6 + 4)))",
			output:  "[0, 2, 99999]",
			run:     builtinShortest,
			vet:     refuseDeadlock,
		},
		{
			signature: "starts(state)",
			options:   []string{"to", "recur", "timeout", "method"},
			meaning: "The set of values with which a run can start in the state, and do what you ask. The system must not branch. Give one of these:\n" +
				"- to = target, for a run that reaches the target;\n" +
				"- recur = states, for a run that visits the state, or one of a list, infinitely often.",
			example: "system S { init p; p -> q : -5; q -> p : +5; p -> p : -2 }\n[starts(S.p, to = S.p(1)), starts(S.p, recur = S.q)]",
			output:  "[{1.. step 2}, {5..}]",
			run:     builtinStarts,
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
			meaning: "Whether the subject stays below some bound. It is one of these:\n" +
				"- a system S or a state S.q, which is bounded if finitely many of its configurations are reachable;\n" +
				"- a place, a named counter or a term, which is bounded if its value has an upper bound;\n" +
				"- a net, which is bounded if all its places are.",
			example: threes + `if not bounded(S) { print("it grows") }`,
			output:  "it grows",
			run:     builtinBounded,
		},
		{
			signature: "max(x, more..., key = none)",
			options:   usual,
			meaning: "The largest value of one of these:\n" +
				"- a state S.q, over its reachable configurations;\n" +
				"- a place, a named counter or a term, over all that is reachable;\n" +
				"- several integers, strings or lists, or the elements of a list, range or set.\n\n" +
				"It is inf if there is no upper bound, and none if there is no value. " + byKey,
			example: threes + "[max(S.p), max(2, 7), max({})]",
			output:  "[inf, 7, none]",
			run:     builtinMax,
		},
		{
			signature: "values(state)",
			options:   usual,
			meaning:   "The set of all reachable values of the state, or of a system's one named counter.",
			example:   threes + "values(S.p, from = S.p(1))",
			output:    "{1.. step 3}",
			run:       builtinValues,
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
			meaning:   "The set of values of the parameter S.x with which the target is reachable. It takes the same targets as reach. Any other parameters may have whatever values help.",
			example:   "system S { param x; init p; p -> p : +3; p -> q when c == x }\nsolutions(S.q, S.x)",
			output:    "{0.. step 3}",
			run:       builtinSolutions,
		},
		{
			signature: "blocked(states)",
			options:   []string{"forever", "timeout", "method"},
			meaning:   "Takes a path, as a list of states, and gives the set of start values from which no run can follow it. With forever = true, the path is a cycle that the run must repeat for ever.",
			example:   "system S { init p; p -> p : +3; avoid p(7) }\nblocked([S.p, S.p], forever = true)",
			output:    "{1..7 step 3}",
			run:       builtinBlocked,
		},
		{
			signature: "pareto(source, target)",
			options:   []string{"timeout", "method"},
			meaning: "The best paths between two states of a 1-VASS, as a list of pairs [dip, weight]. The weight of a path is the sum of its updates. " +
				"Its dip is the lowest weight of any prefix. A path is left out if another is at least as high in both. " +
				"Only paths with at most as many steps as there are states count.",
			example: "system S { init p; p -> q : +1; p -> r : -2; r -> q : +7 }\npareto(S.p, S.q)",
			output:  "[[-2, 5], [0, 1]]",
			run:     builtinPareto,
		},
	}
}

// askOfTarget asks about the argument target, of a system or a net.
func (c *call) askOfTarget(kind decide.Kind) value.Value {
	switch c.arg("target").value.(type) {
	case *value.Condition, value.Place, *value.Term, *value.Net, value.Boolean:
		model, condition := c.conditionArg("target")
		return c.ask(model, decide.Query{Kind: kind, Condition: condition})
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
		return c.ask(subject, decide.Query{Kind: decide.Bounded})
	case value.Place, *value.Term:
		return c.askOfTerm(decide.Bounded, c.arg("subject"))
	}
	panic(c.wrong("subject", "a system, a state, a net, a place or a term"))
}

func builtinMax(c *call) value.Value {
	if _, ok := c.arg("x").value.(value.Sized); !ok && len(c.rest) == 0 && c.arg("key").given() {
		panic(c.wrong("x", "a list, a range, a set or a map to go with a key"))
	}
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
	return c.extreme(1)
}

func builtinValues(c *call) value.Value {
	x, ok := c.arg("state").value.(*value.Term)
	if !ok {
		return c.ask(aboutState(argAs[value.State](c, "state"), decide.Values))
	}
	s, ok := x.Owner.(*value.System)
	if t := x.Lowered(c.Env); !ok || s.Counters() > 1 || len(t.Factors()) != 1 || !t.Factor(system.Counter(0)).Is(1) || !t.Offset().Is(0) {
		c.Fail(c.arg("state").pos, "values takes a state, or the counter of a system that has only one; of a term, ask max or reach")
	}
	var sets []natset.Set
	for q := range view.States(s.System) {
		answer := c.ask(aboutState(value.State{Owner: s, ID: system.State(q)}, decide.Values))
		set, ok := answer.(value.Set)
		if !ok {
			return answer
		}
		sets = append(sets, set.Set)
	}
	return value.Set{Set: natset.Union(c.Meter, sets...)}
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
	if states.Len() == 0 {
		c.Fail(a.pos, "%s needs at least one state", kind)
	}
	const what = "each element of the list"
	s, query := aboutState(value.As[value.State](c.Env, a.pos, what, states.At(0)), kind)
	for _, v := range states.Elems()[1:] {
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
