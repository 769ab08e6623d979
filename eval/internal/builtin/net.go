package builtin

import (
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
)

func netBuiltins() []*builtin {
	const water = "net N { init h(5), o(2); burn: h(2), o -> steam(2) }\n"
	return []*builtin{
		{
			signature: "places(net)",
			meaning:   "The list of the net's places, in order of first mention.",
			example:   water + "places(N)\nmax(sum(places(N)))",
			output:    "[N.h, N.o, N.steam]\n7",
			run: func(c *call) value.Value {
				n := argAs[*value.Net](c, "net")
				return c.keptList(&n.PlaceList, n.Places(), func(p int) value.Value { return value.Place{Owner: n, ID: net.Place(p)} })
			},
		},
		{
			signature: "deadlock(net)",
			options:   []string{"from", "timeout", "method", "effort"},
			meaning:   "Whether some marking is reachable in which no transition can fire.",
			example:   water + "let w = witness(deadlock(N))\nw[len(w) - 1]",
			output:    "{h, steam(4)}",
			run: func(c *call) value.Value {
				return c.ask(argAs[*value.Net](c, "net"), decide.Query{Kind: decide.Deadlock})
			},
		},
		{
			signature: "enabled(rule)",
			meaning:   "The condition that a transition of a net can fire, or that a rule of a system can be taken.",
			example:   water + "enabled(rules(N)[0])",
			output:    "N.h >= 2 and N.o >= 1",
			run:       builtinEnabled,
		},
		{
			signature: "dead(net)",
			meaning:   "The condition that no transition can fire.",
			example:   water + "dead(N)",
			output:    "N.h < 2 or N.o < 1",
			run:       builtinDead,
		},
		{
			signature: "target(net)",
			meaning:   "The target that the file of a net or a system states, as a .spec file does, a .pnml file with a final marking, or a .json file that was saved with one. It is an error if the file states none.",
			example:   "net N { init p(9); p -> q }\nsave(N.q >= 5, \"move.spec\")\ntarget(read(\"move.spec\"))",
			output:    "move.q >= 5",
			run:       builtinTarget,
		},
	}
}

func builtinEnabled(c *call) value.Value {
	switch r := c.arg("rule").value.(type) {
	case value.Transition:
		return c.NewCondition(r.Owner, r.Owner.Transition(r.ID).Enabled())
	case value.Rule:
		return c.NewCondition(r.Owner, r.Enabled(c.Env, c.pos))
	}
	panic(c.wrong("rule", "a transition or a rule, such as rules(N)[0]"))
}

func builtinDead(c *call) value.Value {
	n := argAs[*value.Net](c, "net")
	c.Meter.Alloc(256 * n.Transitions())
	parts := make([]*net.Condition, n.Transitions())
	for i := range parts {
		parts[i] = net.Not(n.Transition(i).Enabled())
	}
	return c.NewCondition(n, net.And(parts...))
}

// conditionArg returns an argument that must be a condition, or stand for one as a state does, and what it is about.
func (c *call) conditionArg(name string) (value.Model, *net.Condition) {
	a := c.arg(name)
	switch v := a.value.(type) {
	case *value.Condition:
		return v.Owner, v.Lowered(c.Env)
	case value.Place, *value.Term:
		c.Fail(a.pos, "%s takes a condition, not %s; did you mean %[1]s(%[3]s >= 1)?", c.builtin.name, v.Kind(), c.written(name))
	case *value.Net:
		c.Fail(a.pos, "%s takes a condition, such as N.p >= 1; the one that a net's file states is target(%s)", c.builtin.name, c.written(name))
	case value.Boolean:
		c.Fail(a.pos, "this is simply %s, whatever the marking, so there is nothing to ask: a condition needs a place of a net, as in N.p >= 1", c.Brief(v))
	}
	if !isTarget(a.value) {
		panic(c.wrong(name, "a condition such as N.p >= 1"))
	}
	s, targets := c.targets(name, nil)
	var alternatives []*net.Condition
	for _, t := range targets {
		parts := []*net.Condition{net.Compare(net.Tokens(t.State.Variable()), net.AtLeast, net.Constant(num.Of(1)))}
		for i, set := range t.Values {
			parts = append(parts, net.In(net.Tokens(system.Counter(i)), set))
		}
		alternatives = append(alternatives, net.And(parts...))
	}
	return s, net.Or(alternatives...)
}

func refuseDeadlock(c *call) { c.refuseDeadlockIn("target") }

// refuseDeadlockIn stops a query whose argument takes deadlock for a condition. As a truth value it would change the question unseen.
func (c *call) refuseDeadlockIn(name string) {
	if e := c.JoinedCall(c.expr(name), "deadlock"); e != nil {
		c.Fail(e.Start, "%s is a verdict on the whole net, not a condition on a marking: it says whether some deadlock is reachable, "+
			"not whether the marking that %s looks for is one; for that, write the condition dead(N)", c.Quote(e), c.builtin.name)
	}
}

// askOfTerm asks about an argument that is a place or a term.
func (c *call) askOfTerm(kind decide.Kind, a argument) value.Value {
	x := c.TermOf(a.pos, a.value)
	return c.ask(x.Owner, decide.Query{Kind: kind, Term: new(x.Lowered(c.Env))})
}

func builtinTarget(c *call) value.Value {
	model, ok := c.arg("net").value.(value.Model)
	if !ok {
		panic(c.wrong("net", "a net or a system"))
	}
	return c.heldTarget(model)
}
