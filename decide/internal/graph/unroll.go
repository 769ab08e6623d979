package graph

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Unrolled is a System that keeps in its state the remainder of another's counter, and so tests none.
type Unrolled struct {
	System, Of *system.System
	Period     int
	Origin     []int // by rule
}

// Period returns the least common multiple of the moduli of a split system.
func Period(m *budget.Meter, sys *system.System) num.Int {
	period := num.Of(1)
	for i := range view.Rules(sys) {
		period = PeriodOf(m, period, &view.Rules(sys)[i])
	}
	return period
}

// PeriodOf returns the least multiple of a period that is one of the rule's moduli too.
func PeriodOf(m *budget.Meter, period num.Int, r *system.Rule) num.Int {
	for _, test := range RemaindersOf(r) {
		period = num.MeteredLCM(m, period, test.Modulus)
	}
	return period
}

// Unroll unrolls a system without branching or assignments. It returns nil if that needs more than so many
// states and rules, or if a rule is not split.
func Unroll(m *budget.Meter, sys *system.System, most int) *Unrolled {
	period, states, rules := Period(m, sys), len(view.States(sys)), view.Rules(sys)
	if num.Of(most).Less(period.Mul(num.Of(states+len(rules)))) || slices.ContainsFunc(rules, func(r system.Rule) bool { return !r.IsSplit(key.Key{}) }) {
		return nil
	}
	u, b := &Unrolled{Of: sys, Period: period.Clamp(most)}, system.NewBuilder(sys.Name())
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for i := range states * u.Period {
		m.Alloc(256)
		b.Avoid(b.Fresh(), u.Class(m, sys.Avoided(system.State(i/u.Period)), i))
	}
	for _, in := range view.Initial(sys) {
		for x := range u.Period {
			if values := u.Class(m, in.Values, x); !values.IsEmpty() {
				b.InitSet(u.State(in.State, x), values)
			}
		}
	}
	for i, r := range rules {
		for x := range u.Period {
			v := num.Of(x)
			if r.When == nil || r.When.Holds(func(net.Place) num.Int { return v }) {
				m.Alloc(256)
				b.Add(system.Step(u.State(r.Left, x), u.State(r.To, v.Add(r.Update).Mod(period).Clamp(most)), r.Update, r.Tests...))
				u.Origin = append(u.Origin, i)
			}
		}
	}
	u.System = Build(m, b).Sys
	return u
}

// State returns the copy of q for the remainder x.
func (u *Unrolled) State(q system.State, x int) system.State {
	return q*system.State(u.Period) + system.State(x)
}

// Copies returns all those of some states.
func (u *Unrolled) Copies(states []system.State) (all []system.State) {
	for _, q := range states {
		for x := range u.Period {
			all = append(all, u.State(q, x))
		}
	}
	return all
}

// Class returns the members of s that leave the same remainder as x.
func (u *Unrolled) Class(m *budget.Meter, s natset.Set, x int) natset.Set {
	return natset.Intersect(m, s, natset.Span(num.Of(x%u.Period), num.Inf(), num.Of(u.Period)))
}
