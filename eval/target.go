package eval

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/system"
)

// A region is S.q({4..9}): a state with a set of values for each counter.
type region struct {
	state  state
	values []natset.Set
}

func (region) kind() string { return "a set of configurations" }

func (r region) write(p *printer) {
	owner := r.state.owner
	p.text(owner.Name() + "." + detached(p.t, func() string { return owner.DescribeTarget(r.target()) }))
}

func (r region) target() system.Target { return r.state.id.In(r.values...) }

func (t *thread) equalRegions(pos ast.Pos, a, b region) bool {
	return t.equalStates(a.state, b.state) && slices.EqualFunc(a.values, b.values, func(x, y natset.Set) bool { return t.equalSets(pos, set{x}, set{y}) })
}

func isSetOrRange(v value) bool {
	switch v.(type) {
	case set, span:
		return true
	}
	return false
}

// regionOf returns q(…) for arguments that are sets, ranges or single values.
func (t *thread) regionOf(q state, e *ast.Call, args []value) region {
	r := region{state: q}
	for i, v := range args {
		var values natset.Set
		switch pos := start(e.Args[i]); v := v.(type) {
		case set:
			values = v.Set
		case span:
			if lo, hi := v.ends(); !v.length().Is(0) {
				values = natset.Span(t.natural(pos, "a counter", integer{lo}), hi, v.step.Abs())
			}
		default:
			values = natset.Of(t.natural(pos, "a counter", v))
		}
		r.values = append(r.values, values)
	}
	if err := q.owner.CheckTarget(r.target()); err != nil {
		t.fail(e.Start, "%s", abridge(err.Error()))
	}
	return r
}

const anyTarget = "a state such as S.q, a configuration such as S.q(0), a set such as S.q({4..9}) or several of these in brackets"

// target starts a query about the argument target.
func (c *call) target(kind decide.Kind) (*systemValue, decide.Query) {
	switch target := c.arg("target").value.(type) {
	case state:
		return target.query(kind)
	case configuration:
		s, q := target.state.query(kind)
		q.Counters = target.counters
		return s, q
	}
	if kind == decide.Cover {
		panic(c.wrong("target", "a state such as S.q or a configuration such as S.q(0)"))
	}
	s, targets := c.targets("target", nil)
	return s, decide.Query{Kind: kind, Targets: targets}
}

// targets returns an argument that is a target or a list of them, and their system. That must be s, unless s is nil.
func (c *call) targets(name string, s *systemValue) (*systemValue, []system.Target) {
	a := c.arg(name)
	elems := []value{a.value}
	if l, ok := a.value.(*list); ok {
		if elems = l.elems; len(elems) == 0 {
			c.fail(a.pos, "%s needs at least one target", c.builtin.name)
		}
	}
	targets := make([]system.Target, len(elems))
	for i, v := range elems {
		c.step(8)
		r, ok := asRegion(v)
		if _, listed := a.value.(*list); !ok && listed {
			panic(c.mismatch(a.pos, "each element of the list", "a state, a configuration or a set such as S.q({4..9})", v))
		} else if !ok {
			panic(c.wrong(name, anyTarget))
		}
		if s == nil {
			s = r.state.owner
		}
		targets[i] = c.stateOf(a, s, r.state).In(r.values...)
	}
	return s, targets
}

func asRegion(v value) (r region, ok bool) {
	switch v := v.(type) {
	case state:
		return region{state: v}, true
	case configuration:
		for _, n := range v.counters {
			r.values = append(r.values, natset.Of(n))
		}
		return region{v.state, r.values}, true
	}
	r, ok = v.(region)
	return r, ok
}

func builtinStarts(c *call) value {
	s, q := argAs[state](c, "state").query(decide.Starts)
	switch to, recur := c.arg("to"), c.arg("recur"); {
	case to.absent() == recur.absent():
		c.fail(c.pos, "starts needs one of to = target and recur = states")
	case recur.absent():
		_, q.Targets = c.targets("to", s)
	default:
		owner, listed := c.states(decide.Starts, "recur")
		for _, id := range listed.States {
			q.Recurring = append(q.Recurring, c.stateOf(recur, s, state{owner, id}))
		}
	}
	return c.ask(s, q)
}
