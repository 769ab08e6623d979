package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// RangesAsTests returns a system with one counter in which no parameter has a range. Its runs start
// by counting up to each parameter, to test that it is in its set. The system has parameters in Tests only.
func RangesAsTests(m *budget.Meter, sys *system.System, ranges []natset.Set) *system.System {
	b := withStates(m, sys)
	for q := range view.States(sys) {
		b.Avoid(system.State(q), sys.Avoided(system.State(q)))
	}
	for _, r := range view.Rules(sys) {
		b.Add(r)
	}
	at, zero, one := system.None, num.Int{}, num.Of(1)
	then := func(tests ...system.Test) system.Rule {
		from := at
		at = b.Fresh()
		return system.Step(from, at, zero, tests...)
	}
	for j, x := range sys.Params() {
		if b.Param(x); ranges == nil || natset.Equal(m, ranges[j], natset.Naturals()) {
			continue
		} else if at == system.None {
			at = b.Fresh()
			b.Init(at, zero)
		}
		b.Add(system.Step(at, at, one))
		b.Add(then(system.Test{Op: system.Equal, Param: x}))
		within := then()
		within.When = net.In(net.Tokens(0), ranges[j])
		b.Add(within)
		b.Add(system.Step(at, at, one.Neg()))
		b.Add(then(system.Test{Op: system.Equal}))
	}
	for _, in := range view.Initial(sys) {
		if at == system.None {
			b.InitSet(in.State, in.Values)
			continue
		}
		for _, p := range in.Values.Sorted() {
			m.Alloc(512)
			if p.IsPoint() {
				b.Add(system.Step(at, in.State, p.Lo))
				continue
			}
			var below []system.Test
			if !p.Hi.IsInf() {
				below = []system.Test{{Op: system.Less, Value: p.Hi}}
			}
			source := b.Fresh()
			b.Add(system.Step(at, source, p.Lo))
			b.Add(system.Step(source, source, p.Step, below...))
			b.Add(system.Step(source, in.State, zero))
		}
	}
	return built(m, b)
}

// Loosened returns a system without parameters that reaches all that sys does within the ranges, and maybe more.
// Each test chooses a value of its own for a parameter. The system has parameters in Tests only.
func Loosened(m *budget.Meter, sys *system.System, ranges []natset.Set) *system.System {
	b, params := withStates(m, sys), sys.Params()
	for q := range view.States(sys) {
		b.Avoid(system.State(q), sys.Avoided(system.State(q)))
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(in.State, in.Values)
	}
	for _, r := range view.Rules(sys) {
		var tests []system.Test
		for _, t := range r.Tests {
			if t.Param == "" {
				tests = append(tests, t)
				continue
			}
			values := ranges[slices.Index(params, t.Param)]
			if lo, _ := values.Min(); !t.Op.Holds(-1) {
				tests = append(tests, system.Test{Op: system.AtLeast, Value: lo})
			}
			if hi, _ := values.Max(); !t.Op.Holds(1) && values.IsFinite() {
				tests = append(tests, system.Test{Op: system.AtMost, Value: hi})
			}
		}
		r.Tests = tests
		b.Add(r)
	}
	return built(m, b)
}

// AsCounters returns a system without branching in which the parameters are further counters that no rule changes,
// and the target there. A run has one more rule, at its start.
func AsCounters(m *budget.Meter, sys *system.System, ranges []natset.Set, target *net.Condition) (*system.System, *net.Condition) {
	b, k := withStates(m, sys), sys.Counters()
	b.Counters(k + len(ranges))
	lifted := func(v net.Place) net.Term {
		if j, isParam := system.ParamOf(v); isParam {
			v = system.Counter(k + j)
		}
		return net.Tokens(v)
	}
	// Each rule repeats the test of the ranges, so that a search backwards knows them.
	inRange := within(ranges, func(j int) net.Term { return net.Tokens(system.Param(j)) })
	add := func(from, to system.State, when *net.Condition, assign []net.Assignment) {
		m.Alloc(512 + 64*k)
		after := func(i int) net.Term {
			if at := slices.IndexFunc(assign, func(a net.Assignment) bool { return a.Place == system.Counter(i) }); at >= 0 {
				return assign[at].Value
			}
			return net.Tokens(system.Counter(i))
		}
		tests, r := append(when.Conjuncts(), inRange), system.Step(from, to, num.Int{})
		for _, t := range sys.AvoidedSets(to) {
			tests = append(tests, net.Not(within(t.Values, after)))
		}
		r.When = net.And(tests...).Substitute(lifted)
		for _, a := range assign {
			r.Assign = append(r.Assign, net.Assignment{Place: a.Place, Value: a.Value.Substitute(lifted)})
		}
		b.Add(r)
	}
	for _, r := range view.Rules(sys) {
		add(r.Left, r.To, sys.Condition(&r), r.Assignments())
	}
	var before []net.Term
	for _, in := range view.Initial(sys) {
		start, sets := b.Fresh(), slices.Repeat([]natset.Set{natset.Naturals()}, k+len(ranges))
		var assign []net.Assignment
		for i := range k {
			if sets[i] = in.Set(i); in.Terms != nil {
				assign = append(assign, net.Assignment{Place: system.Counter(i), Value: net.Sum(net.Tokens(system.Counter(i)), in.Terms[i])})
			}
		}
		b.InitSets(start, sets, nil)
		add(start, in.State, nil, assign)
		before = append(before, net.Tokens(start.Variable()))
	}
	return built(m, b), net.And(target.Substitute(lifted), net.Compare(net.Sum(before...), net.Equal, net.Term{}))
}

// AsCondition returns the condition of being in one of the targets.
func AsCondition(targets []system.Target) *net.Condition {
	parts := make([]*net.Condition, len(targets))
	for i, t := range targets {
		there := net.Compare(net.Tokens(t.State.Variable()), net.AtLeast, net.Constant(num.Of(1)))
		parts[i] = net.And(there, within(t.Values, func(i int) net.Term { return net.Tokens(system.Counter(i)) }))
	}
	return net.Or(parts...)
}

// within returns the condition that each term is in its set.
func within(sets []natset.Set, term func(int) net.Term) *net.Condition {
	parts := make([]*net.Condition, len(sets))
	for i, set := range sets {
		parts[i] = net.In(term(i), set)
	}
	return net.And(parts...)
}

func withStates(m *budget.Meter, sys *system.System) *system.Builder {
	m.Alloc(512 * (len(view.States(sys)) + len(view.Rules(sys))))
	b := system.NewBuilder(sys.Name())
	for _, name := range view.States(sys) {
		b.State(name)
	}
	return b
}

func built(m *budget.Meter, b *system.Builder) *system.System {
	sys, err := b.Build()
	if err != nil {
		m.GiveUp("%w", err)
	}
	return sys
}
