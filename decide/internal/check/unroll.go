package check

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// mostResidues is the most states that unrolling may make.
const mostResidues = 1 << 14

// A residue is a state of the unrolled system: one of the old, with the counter modulo the period.
// It is None for a state that only counts up to some starts.
type residue struct {
	state system.State
	value num.Int
}

// unrolled returns a system without a When that has all the runs of one without assignments, and the copies of the targets there.
func unrolled(m *budget.Meter, sys *system.System, targets []system.State) (_ *system.System, copies []system.State, err error) {
	period, leaving := one, map[system.State][]system.Rule{}
	for _, rule := range view.Rules(sys) {
		leaving[rule.Left], period = append(leaving[rule.Left], rule), withModuli(m, period, rule.When)
	}
	b := system.NewBuilder(sys.Name())
	for _, x := range sys.Params() {
		b.Param(x)
	}
	var found []residue
	state := func(q system.State, v num.Int) system.State {
		v = v.Mod(period)
		at := b.State(fmt.Sprintf("%d:%s", q, v))
		if m.Alloc(512 + 32*period.Words()); int(at) == len(found) {
			found = append(found, residue{q, v})
			if b.Avoid(at, sys.Avoided(q)); slices.Contains(targets, q) {
				copies = append(copies, at)
			}
		}
		return at
	}
	for _, in := range view.Initial(sys) {
		for _, p := range arith.Read(m, in.Values) {
			lap := num.MeteredLCM(m, period, p.Step)
			for v := p.Lo; !p.Hi.Less(v) && v.Less(p.Lo.Add(lap)) && len(found) <= mostResidues; v = v.Add(p.Step) {
				at := state(in.State, v)
				if p.Hi.Less(v.Add(lap)) {
					b.Init(at, v)
					continue
				}
				source := b.Fresh()
				found = append(found, residue{state: system.None})
				b.Init(source, v)
				b.Add(system.Step(source, source, lap, system.Test{Op: system.AtMost, Value: p.Hi.Sub(lap)}))
				b.Add(system.Step(source, at, num.Int{}))
			}
		}
	}
	for from := 0; from < len(found); from++ {
		if len(found) > mostResidues {
			return nil, nil, fmt.Errorf("the remainders modulo %s need more than %d states", period, mostResidues)
		}
		v := found[from].value
		for _, rule := range leaving[found[from].state] {
			guard := arith.GuardOf(&rule)
			if class, ok := (arith.P{Lo: v, Hi: num.Inf(), Step: period}).Clip(guard.Lo, guard.Hi); ok {
				arith.Meeting(m, class, rule.When, false, func(p arith.P) bool {
					tests := append(slices.Clip(rule.Tests), system.Test{Op: system.AtLeast, Value: p.Lo})
					if !p.Hi.IsInf() {
						tests = append(tests, system.Test{Op: system.AtMost, Value: p.Hi})
					}
					b.Add(system.Step(system.State(from), state(rule.To, v.Add(rule.Update)), rule.Update, tests...))
					return true
				})
			}
		}
	}
	sys, err = b.Build()
	return sys, copies, err
}

// withModuli returns the least common multiple of a period and the moduli in a condition.
func withModuli(m *budget.Meter, period num.Int, c *net.Condition) num.Int {
	if m.Step(1); c == nil {
		return period
	} else if _, modulus, _ := c.Remainder(); c.Form() == net.Remainder {
		return num.MeteredLCM(m, period, modulus)
	}
	for _, part := range c.Parts() {
		period = withModuli(m, period, part)
	}
	return period
}
