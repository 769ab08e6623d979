package builtin

import (
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
)

const anyTarget = "a state such as S.q, a configuration such as S.q(0), a set such as S.q({4..9}) or several of these in brackets"

// target starts a query about the argument target.
func (c *call) target(kind decide.Kind) (*value.System, decide.Query) {
	switch target := c.arg("target").value.(type) {
	case *value.Condition:
		if s, ok := target.Owner.(*value.System); ok && kind != decide.Cover {
			return s, decide.Query{Kind: kind, Condition: target.Lowered(c.Env)}
		}
	case value.State:
		return aboutState(target, kind)
	case value.Configuration:
		s, q := aboutState(target.State, kind)
		q.Counters = target.Counters
		return s, q
	}
	if kind == decide.Cover {
		panic(c.wrong("target", "a state such as S.q or a configuration such as S.q(0)"))
	}
	s, targets := c.targets("target", nil)
	return s, decide.Query{Kind: kind, Targets: targets}
}

// targets returns an argument that is a target or a list of them, and their system. That must be s, unless s is nil.
func (c *call) targets(name string, s *value.System) (*value.System, []system.Target) {
	a := c.arg(name)
	elems := []value.Value{a.value}
	if l, ok := a.value.(*value.List); ok {
		if elems = l.Elems(); len(elems) == 0 {
			c.Fail(a.pos, "%s needs at least one target", c.builtin.name)
		}
	}
	targets := make([]system.Target, len(elems))
	for i, v := range elems {
		c.Step(8)
		r, ok := value.AsRegion(v)
		if _, listed := a.value.(*value.List); !ok && listed {
			panic(c.Mismatch(a.pos, "each element of the list", "a state, a configuration or a set such as S.q({4..9})", v))
		} else if !ok {
			panic(c.wrong(name, anyTarget))
		}
		if s == nil {
			s = r.State.Owner
		}
		targets[i] = c.stateOf(a, s, r.State).In(r.Values...)
	}
	return s, targets
}

func builtinStarts(c *call) value.Value {
	s, q := aboutState(argAs[value.State](c, "state"), decide.Starts)
	switch to, recur := c.arg("to"), c.arg("recur"); {
	case to.absent() == recur.absent():
		c.Fail(c.pos, "starts needs one of to = target and recur = states")
	case recur.absent():
		if goal, ok := to.value.(*value.Condition); ok {
			q.Condition = c.ConditionFor(to.pos, s, goal).Lowered(c.Env)
		} else {
			_, q.Targets = c.targets("to", s)
		}
	default:
		owner, listed := c.states(decide.Starts, "recur")
		for _, id := range listed.States {
			q.Recurring = append(q.Recurring, c.stateOf(recur, s, value.State{Owner: owner, ID: id}))
		}
	}
	return c.ask(s, q)
}

// aboutState starts a query about q.
func aboutState(q value.State, kind decide.Kind) (*value.System, decide.Query) {
	return q.Owner, decide.Query{Kind: kind, States: []system.State{q.ID}}
}
