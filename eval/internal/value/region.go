package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/internal/base/spell"
)

// A Region is S.q({4..9}): a state with a set of values for each counter.
type Region struct {
	State  State
	Values []natset.Set
}

// Kind implements [Value].
func (Region) Kind() string { return "a set of configurations" }

// Write implements [Value].
func (r Region) Write(p *Printer) {
	owner := r.State.Owner
	p.Text(spell.Qualified(owner.Name(), r.State.Name(), Detached(p.env, func() string { return owner.DescribeTarget(r.target()) })))
}

func (r Region) target() system.Target { return r.State.ID.In(r.Values...) }

func (env *Env) equalRegions(pos ast.Pos, a, b Region) bool {
	return env.equalStates(a.State, b.State) && slices.EqualFunc(a.Values, b.Values, func(x, y natset.Set) bool { return env.equalSets(pos, Set{x}, Set{y}) })
}

func isSetOrRange(v Value) bool {
	switch v.(type) {
	case Set, Range:
		return true
	}
	return false
}

// regionOf returns q(…) for arguments that are sets, ranges or single values.
func (env *Env) regionOf(q State, e *ast.Call, args []Value) Region {
	r := Region{State: q}
	for i, v := range args {
		var values natset.Set
		switch pos := e.Args[i].Extent().Start; v := v.(type) {
		case Set:
			values = v.Set
		case Range:
			if lo, hi := v.Ends(); !v.Len().Is(0) {
				values = natset.Span(env.AsNatural(pos, "a counter", Integer{lo}), hi, v.Step.Abs())
			}
		default:
			values = natset.Of(env.AsNatural(pos, "a counter", v))
		}
		r.Values = append(r.Values, values)
	}
	if err := q.Owner.CheckTarget(r.target()); err != nil {
		env.Fail(e.Start, "%s", phrase.Abridge(err.Error()))
	}
	return r
}

// AsRegion returns a state, a configuration or a region as a region.
func AsRegion(v Value) (r Region, ok bool) {
	switch v := v.(type) {
	case State:
		return Region{State: v}, true
	case Configuration:
		for _, n := range v.Counters {
			r.Values = append(r.Values, natset.Of(n))
		}
		return Region{v.State, r.Values}, true
	}
	r, ok = v.(Region)
	return r, ok
}

// Target returns a target of s in its simplest form: a state, a configuration or a region.
func (s *System) Target(t system.Target) Value {
	c := Configuration{State: State{s, t.State}}
	if len(t.Values) == 0 {
		return c.State
	}
	for _, values := range t.Values {
		lo, ok := values.Min()
		if hi, _ := values.Max(); !ok || !lo.Eq(hi) {
			return Region{c.State, t.Values}
		}
		c.Counters = append(c.Counters, lo)
	}
	return c
}
