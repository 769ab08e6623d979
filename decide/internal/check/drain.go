package check

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Drained returns a claim that implies c, about a system without resets and with finitely many starts.
// The old states come first in it, and each has the same values as before, and recurs if it did.
// If the system is such a one already, its tests for one value become starts.
// A claim about infinite runs that has nothing to drain gets the remainder in its state instead.
func (c Claim) Drained(m *budget.Meter) (_ Claim, err error) {
	f := c.System.Features()
	unrolls := c.From == nil && !f.Any(system.Resets|system.SetStarts)
	switch {
	case unrolls && !f.Any(system.SeveralCounters|system.Parameters|system.Transfers) && (c.Kind == Reach || c.Kind == Cover) && !c.Holds && c.Condition == nil:
		c.System, err = restarted(m, c.System)
		return c, err
	case unrolls && (!c.Kind.infinite() || !f.Any(system.Remainders)) || f.Any(system.SeveralCounters|system.Transfers|system.ParameterTerms|system.Ranges):
		return c, errors.New("draining is for one counter with resets to constants or infinitely many starts, or for infinite runs with remainders")
	case c.NeedsRun() || c.Condition != nil || c.Term != nil:
		return c, c.unfit()
	case c.Kind.temporal():
		r, err := product(m, c.System, c.Property, c.Kind == EveryRun)
		if err != nil {
			return c, err
		}
		c = Claim{Query: Query{Kind: Recur, States: r.Targets}, System: r.System}
	case c.Kind == Bounded:
		c.States = c.Subjects(c.System)
	}
	if c.From = nil; unrolls {
		if c.System, c.States, err = unrolled(m, c.System, c.States); err != nil {
			return c, err
		}
	}
	c.System, err = drained(m, c.System, c.Kind == Recur && len(c.States) == 0)
	if c.Kind == Recur && len(c.States) == 0 && err == nil {
		c.States = []system.State{system.State(len(view.States(c.System)) - 1)}
	}
	return c, err
}

// drained builds that system. If spare is set its last state has no rule, for a claim that must name one.
func drained(m *budget.Meter, sys *system.System, spare bool) (*system.System, error) {
	m.Alloc(512 * (len(view.States(sys)) + len(view.Rules(sys))))
	b := system.NewBuilder(sys.Name())
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for _, name := range view.States(sys) {
		q := b.State(name)
		b.Avoid(q, sys.Avoided(q))
	}
	type outcome struct {
		state system.State
		value string
	}
	drains := map[outcome]system.State{}
	for _, rule := range view.Rules(sys) {
		for _, a := range rule.Assign {
			to := outcome{rule.To, a.Value.Offset().String()}
			if _, ok := drains[to]; !ok {
				drains[to] = b.Fresh()
				b.Add(system.Step(drains[to], drains[to], num.Of(-1)))
				b.Add(system.Step(drains[to], rule.To, a.Value.Offset(), system.Test{Op: system.Equal}))
			}
			rule.To, rule.Assign = drains[to], nil
		}
		b.Add(rule)
	}
	for _, in := range view.Initial(sys) {
		ps := arith.Read(m, in.Values)
		if !greatest(ps).IsInf() {
			b.InitSet(in.State, in.Values)
			continue
		}
		for _, p := range ps {
			m.Alloc(512)
			var below []system.Test
			if !p.Hi.IsInf() {
				below = []system.Test{{Op: system.Less, Value: p.Hi}}
			}
			source := b.Fresh()
			b.Init(source, p.Lo)
			b.Add(system.Step(source, source, p.Step, below...))
			b.Add(system.Step(source, in.State, num.Int{}))
		}
	}
	if spare {
		b.Fresh()
	}
	return b.Build()
}

// restarted returns a system that reaches all that sys does: each rule with a test for one value is replaced by the start that it leads to.
func restarted(m *budget.Meter, sys *system.System) (*system.System, error) {
	m.Alloc(512 * (len(view.States(sys)) + len(view.Rules(sys))))
	b, replaced := system.NewBuilder(sys.Name()), false
	for _, name := range view.States(sys) {
		q := b.State(name)
		b.Avoid(q, sys.Avoided(q))
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(in.State, in.Values)
	}
	for _, rule := range view.Rules(sys) {
		i := slices.IndexFunc(rule.Tests, func(t system.Test) bool { return t.Op == system.Equal })
		if replaced = replaced || i >= 0; i < 0 {
			b.Add(rule)
		} else if value := rule.Tests[i].Value.Add(rule.Update); value.Sign() >= 0 {
			b.Init(rule.To, value)
		}
	}
	if !replaced {
		return nil, errors.New("draining is for one counter with resets, infinitely many starts, or a test for one value")
	}
	return b.Build()
}
