package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// An Invariant gives each state a set: one of Sets if there is one counter, and otherwise a union of Boxes.
type Invariant struct {
	System *system.System
	Sets   []natset.Set
	Boxes  [][]Box
}

// ByInvariant checks that the sets hold all that is reachable, and nothing that the claim denies.
func (c Claim) ByInvariant(m *budget.Meter, inv Invariant) error {
	inv.System = c.System
	if !c.excludes() || c.Kind.infinite() {
		return c.unfit()
	}
	if err := inv.Check(m); err != nil {
		return err
	}
	return c.ByCheckedInvariant(m, inv)
}

// ByCheckedInvariant is ByInvariant for sets that have passed Check with the claim's system.
func (c Claim) ByCheckedInvariant(m *budget.Meter, inv Invariant) error {
	if !c.excludes() || c.Kind.infinite() {
		return c.unfit()
	}
	if len(c.Targets) > 0 {
		return c.missesTargets(m, inv)
	}
	for _, q := range c.Subjects(c.System) {
		switch {
		case c.Kind == Bounded && inv.Bound(m, q).IsInf():
			return fmt.Errorf("the set of %s is infinite", c.System.StateName(q))
		case c.Kind != Bounded && c.meets(m, inv, q):
			return fmt.Errorf("the set of %s meets the target", c.System.StateName(q))
		}
	}
	return nil
}

func (q Query) meets(m *budget.Meter, inv Invariant, state system.State) bool {
	if inv.Boxes == nil {
		return slices.ContainsFunc(arith.Read(m, inv.Sets[state]), func(p arith.P) bool {
			_, found := p.Intersect(m, q.Wanted(0))
			return found
		})
	}
	return slices.ContainsFunc(inv.Boxes[state], func(b Box) bool {
		for i := range b.Lo {
			if _, found := q.Wanted(i).Clip(b.Lo[i], b.Hi[i]); !found {
				return false
			}
		}
		return true
	})
}

// Bound returns the largest value of any counter in q's set, which may be infinite, or -1 if the set is empty.
func (inv *Invariant) Bound(m *budget.Meter, q system.State) num.Int {
	bound := num.Of(-1)
	switch {
	case q < 0:
	case inv.Boxes == nil && int(q) < len(inv.Sets):
		bound = greatest(arith.Read(m, inv.Sets[q]))
	case int(q) < len(inv.Boxes):
		for _, b := range inv.Boxes[q] {
			m.Step(len(b.Hi))
			for _, hi := range b.Hi {
				bound = num.Max(bound, hi)
			}
		}
	}
	return bound
}

// Check returns nil if the sets hold the initial configurations and are closed under the rules.
func (inv *Invariant) Check(m *budget.Meter) error {
	sys := inv.System
	switch {
	case sys == nil || len(sys.Params()) > 0:
		return errors.New("an invariant needs a system without parameters")
	case sys.Counters() > 1:
		return inv.checkBoxes(m)
	case sys.Features().Any(system.Transfers):
		return errors.New("an invariant of sets takes no assignment but a reset")
	case len(inv.Sets) != len(view.States(sys)) || inv.Boxes != nil:
		return errors.New("an invariant has one set for each state")
	}
	sets := each(inv.Sets, func(s natset.Set) []arith.P { return arith.Read(m, s) })
	allowed := make([]arith.Set, len(sets))
	for q, set := range sets {
		allowed[q] = orAvoided(m, sys, system.State(q), set)
	}
	for _, in := range view.Initial(sys) {
		if !coversAll(m, allowed[in.State], arith.Read(m, in.Values)) {
			return inv.lacksInitial(in.State)
		}
	}
	zero := []arith.P{arith.Point(num.Int{})}
	for i := range view.Rules(sys) {
		r, other := &view.Rules(sys)[i], zero
		if m.Step(1 + r.Update.Words()); r.Branches() {
			other = sets[r.Right]
		}
		into := allowed[r.To]
		if r.Assign != nil {
			if v := r.Assign[0].Value.Offset(); v.Sign() < 0 || into.Covers(m, arith.Point(v)) {
				continue
			}
			into = arith.Union(m, nil) // the rule must never fire
		}
		if !into.CoversSums(m, sets[r.Left], other, arith.GuardOf(r), r.Update) {
			return inv.notClosed(r)
		}
	}
	return nil
}

// orAvoided returns the values, and those that are avoided in the state.
func orAvoided(m *budget.Meter, sys *system.System, q system.State, values []arith.P) arith.Set {
	return arith.Union(m, append(arith.Read(m, sys.Avoided(q)), values...))
}

func coversAll(m *budget.Meter, s arith.Set, ps []arith.P) bool {
	return !slices.ContainsFunc(ps, func(p arith.P) bool { return !s.Covers(m, p) })
}

func (inv *Invariant) lacksInitial(q system.State) error {
	return fmt.Errorf("the set of %s lacks an initial configuration", inv.System.StateName(q))
}

func (inv *Invariant) notClosed(r *system.Rule) error {
	return fmt.Errorf("the sets are not closed under the rule %s", inv.System.DescribeRule(r))
}
