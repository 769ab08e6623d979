package check

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// loosened returns the system in which a test against a parameter keeps only the bounds that its values imply.
func loosened(m *budget.Meter, sys *system.System, r valuations) (*system.System, error) {
	b := sameStates(sys)
	for q := range view.States(sys) {
		b.Avoid(system.State(q), sys.Avoided(system.State(q)))
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(in.State, in.Values)
	}
	for _, rule := range view.Rules(sys) {
		tests := rule.Tests
		rule.Tests = nil
		for _, t := range tests {
			if t.Param == "" {
				rule.Tests = append(rule.Tests, t)
				continue
			}
			lo, hi := num.Inf(), num.Int{}
			for _, p := range r[slices.Index(sys.Params(), t.Param)] {
				m.Step(1)
				lo, hi = num.Min(lo, p.Lo), num.Max(hi, p.Hi)
			}
			if t.Op == system.Equal || t.Op == system.AtLeast || t.Op == system.Greater {
				rule.Tests = append(rule.Tests, system.Test{Op: system.AtLeast, Value: lo})
			}
			if (t.Op == system.Equal || t.Op == system.AtMost || t.Op == system.Less) && !hi.IsInf() {
				rule.Tests = append(rule.Tests, system.Test{Op: system.AtMost, Value: hi})
			}
		}
		b.Add(rule)
	}
	return b.Build()
}

// replacing returns the substitution that puts terms in place of the parameters.
func replacing(term func(int) net.Term) func(net.Place) net.Term {
	return func(v net.Place) net.Term {
		if j, isParam := system.ParamOf(v); isParam {
			return term(j)
		}
		return net.Tokens(v)
	}
}

// member returns the condition that a term is in one of the progressions.
func member(t net.Term, ps []arith.P) *net.Condition {
	return net.Or(each(ps, func(p arith.P) *net.Condition {
		parts := []*net.Condition{net.Compare(t, net.AtLeast, net.Constant(p.Lo))}
		if !p.Hi.IsInf() {
			parts = append(parts, net.Compare(t, net.AtMost, net.Constant(p.Hi)))
		}
		if !p.IsPoint() && !p.Step.Is(1) {
			parts = append(parts, net.Modulo(t, p.Step, net.Equal, p.Lo.Mod(p.Step)))
		}
		return net.And(parts...)
	})...)
}

func sameStates(sys *system.System) *system.Builder {
	b := system.NewBuilder(sys.Name())
	for _, name := range view.States(sys) {
		b.State(name)
	}
	return b
}

// testingRanges returns the system without its ranges. Unless the claim has a property, rules before the starts test them.
func (c Claim) testingRanges(m *budget.Meter, r valuations) (*system.System, error) {
	sys, b := c.System, sameStates(c.System)
	for q := range view.States(sys) {
		b.Avoid(system.State(q), sys.Avoided(system.State(q)))
	}
	for _, rule := range view.Rules(sys) {
		b.Add(rule)
	}
	var zero num.Int
	last := system.None
	for j, x := range sys.Params() {
		b.Param(x)
		if p := r[j][0]; c.Kind.temporal() || p.Lo.Is(0) && p.Hi.IsInf() && p.Step.Is(1) {
			continue
		} else if last == system.None {
			last = b.Fresh()
			b.Init(last, zero)
		}
		equal, inside, next := b.Fresh(), b.Fresh(), b.Fresh()
		b.Add(system.Step(last, last, one))
		b.Add(system.Step(last, equal, zero, system.Test{Op: system.Equal, Param: x}))
		b.Add(system.Rule{Left: equal, Right: system.None, To: inside, When: member(net.Tokens(0), r[j])})
		b.Add(system.Step(inside, inside, one.Neg()))
		b.Add(system.Step(inside, next, zero, system.Test{Op: system.Equal}))
		last = next
	}
	for _, in := range view.Initial(sys) {
		if last == system.None {
			b.InitSet(in.State, in.Values)
			continue
		}
		for _, p := range arith.Read(m, in.Values) {
			m.Alloc(512)
			source := b.Fresh()
			b.Add(system.Step(last, source, p.Lo))
			if p.Hi.IsInf() {
				b.Add(system.Step(source, source, p.Step))
			} else if !p.IsPoint() {
				b.Add(system.Step(source, source, p.Step, system.Test{Op: system.Less, Value: p.Hi}))
			}
			b.Add(system.Step(source, in.State, zero))
		}
	}
	return b.Build()
}

// asCounters returns the claim that no target is reachable where the parameters are counters that no rule changes.
func (c Claim) asCounters(m *budget.Meter, r valuations) (_ Claim, err error) {
	sys, b, k := c.System, sameStates(c.System), c.System.Counters()
	if sys.Features().Any(system.Branching) || c.Kind.temporal() {
		return c, errors.New("parameters are not counters with branching or a property")
	}
	b.Counters(k + len(r))
	counter := func(i int) net.Term { return net.Tokens(net.Place(i)) }
	lifted := replacing(func(j int) net.Term { return counter(k + j) })
	add := func(from, to system.State, tests []*net.Condition, after []net.Term) {
		m.Alloc(512 + 128*k)
		rule := system.Step(from, to, num.Int{})
		for j, values := range r {
			tests = append(tests, member(counter(k+j), values))
		}
		for _, t := range sys.AvoidedSets(to) {
			tests = append(tests, net.Not(inBox(m, t, after)))
		}
		for i, t := range after {
			rule.Assign = append(rule.Assign, net.Assignment{Place: net.Place(i), Value: t.Substitute(lifted)})
		}
		rule.When = net.And(tests...).Substitute(lifted)
		b.Add(rule)
	}
	counters := make([]net.Term, k)
	for i := range counters {
		counters[i] = counter(i)
	}
	for _, rule := range view.Rules(sys) {
		var tests []*net.Condition
		for _, t := range rule.Tests {
			bound := net.Constant(t.Value)
			if t.Param != "" {
				bound = counter(k + slices.Index(sys.Params(), t.Param))
			}
			tests = append(tests, net.Compare(counters[0], t.Op, bound))
		}
		if rule.When != nil {
			tests = append(tests, rule.When)
		}
		after := slices.Clone(counters)
		for i, z := range rule.Updates() {
			after[i] = net.Sum(after[i], net.Constant(z))
		}
		for _, a := range rule.Assign {
			after[a.Place] = a.Value
		}
		add(rule.Left, rule.To, tests, after)
	}
	target := []*net.Condition{c.target(m, counters).Substitute(lifted)}
	for _, in := range view.Initial(sys) {
		start, after := b.Fresh(), slices.Clone(counters)
		sets := slices.Repeat([]natset.Set{natset.Naturals()}, k+len(r))
		for i := range k {
			if sets[i] = in.Set(i); in.Terms != nil {
				after[i] = net.Sum(after[i], in.Terms[i])
			}
		}
		b.InitSets(start, sets, nil)
		add(start, in.State, nil, after)
		target = append(target, net.Compare(net.Tokens(start.Variable()), net.AtMost, net.Term{}))
	}
	sys, err = b.Build()
	return Claim{Query: Query{Kind: Reach, Condition: net.And(target...)}, System: sys}, err
}

func inBox(m *budget.Meter, t system.Target, values []net.Term) *net.Condition {
	parts := make([]*net.Condition, len(values))
	for i, v := range values {
		parts[i] = member(v, arith.Read(m, t.Set(i)))
	}
	return net.And(parts...)
}

// target returns a condition that each run which the claim denies meets somewhere.
func (c Claim) target(m *budget.Meter, counters []net.Term) *net.Condition {
	if c.Condition != nil {
		return c.Condition
	}
	in := func(q system.State) *net.Condition {
		return net.Compare(net.Tokens(q.Variable()), net.AtLeast, net.Constant(one))
	}
	if len(c.Targets) > 0 {
		return net.Or(each(c.Targets, func(t system.Target) *net.Condition { return net.And(in(t.State), inBox(m, t, counters)) })...)
	}
	parts := []*net.Condition{net.Or(each(c.States, in)...)}
	for i, v := range counters {
		parts = append(parts, member(v, []arith.P{c.Wanted(i)}))
	}
	return net.And(parts...)
}
