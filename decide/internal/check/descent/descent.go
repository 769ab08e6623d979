// Package descent checks the memo of a search from the target downwards, which shows that the target is not reachable.
//
// The proof excludes a configuration in three ways: it is outside its state's set, or outside
// its shape, or it is a goal. No excluded configuration is initial, and no rule makes one from
// sources that are not excluded. So no run has one, and the order of the goals does not matter.
package descent

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Proof has the facts of each state, in order.
type Proof []Facts

// Facts are what a proof says of the reachable values of one state.
type Facts struct {
	Values natset.Set // has them all
	Shape  *Shape     // has them all, unless it is nil
	Goals  []num.Int  // has none of them
}

// Sealed is a proof that users can hold, but neither read nor change.
type Sealed struct{ proof Proof }

// Seal wraps a proof, which nobody may change afterwards.
func Seal(p Proof) *Sealed { return &Sealed{p} }

// Open returns what was sealed.
func Open(s *Sealed) Proof { return s.proof }

// A state is its facts, filed for looking up.
type state struct {
	values  arith.Set
	parts   int     // how many progressions they have
	hull    arith.P // of them, if there are any
	shape   *Shape
	goals   map[num.Key]bool
	avoided arith.Set
	initial []arith.P
}

type checker struct {
	meter  *budget.Meter
	sys    *system.System
	states []state
}

// Check returns nil only if the claim is true.
func (p Proof) Check(m *budget.Meter, c check.Claim) error {
	if c.Kind != check.Reach || c.Holds || len(c.Counters) != 1 || len(c.Targets) > 0 {
		return errors.New("a descent proves only a no of reach for a configuration with one counter")
	}
	inv := check.Invariant{System: c.System}
	for _, f := range p {
		inv.Sets = append(inv.Sets, f.Values)
	}
	if err := inv.Check(m); err != nil {
		return err
	}
	k := &checker{meter: m, sys: c.System, states: make([]state, len(p))}
	for _, in := range view.Initial(c.System) {
		k.states[in.State].initial = append(k.states[in.State].initial, arith.Read(m, in.Values)...)
	}
	for q, f := range p {
		if err := k.file(system.State(q), f); err != nil {
			return fmt.Errorf("in %s, %w", c.System.StateName(system.State(q)), err)
		}
	}
	for i := range view.Rules(c.System) {
		r := &view.Rules(c.System)[i]
		if err := k.closed(r, p[r.To].Goals); err != nil {
			return fmt.Errorf("the rule %s %w", c.System.DescribeRule(r), err)
		}
	}
	if !k.excludes(&k.states[c.States[0]], c.Counters[0]) {
		return errors.New("it does not exclude the target")
	}
	return nil
}

// file takes in the facts of a state, and checks them against its initial values.
func (k *checker) file(q system.State, f Facts) error {
	m, s, values := k.meter, &k.states[q], arith.Read(k.meter, f.Values)
	s.values, s.parts, s.shape, s.avoided = arith.Union(m, values), len(values), f.Shape, arith.Union(m, arith.Read(m, k.sys.Avoided(q)))
	for i, p := range values {
		if i == 0 {
			s.hull = arith.P{Lo: p.Lo, Hi: p.Hi, Step: one}
		}
		s.hull.Lo, s.hull.Hi = num.Min(s.hull.Lo, p.Lo), num.Max(s.hull.Hi, p.Hi)
	}
	if !s.shape.wellFormed(m) {
		return errors.New("the units of the shape are not powers of two that ascend, or a digit can carry into the next")
	}
	if slices.ContainsFunc(s.initial, func(p arith.P) bool { return !s.shape.covers(m, p.Lo, digitsOf(p)) }) {
		return errors.New("the shape is not seen to hold the initial values")
	}
	initial := arith.Union(m, s.initial)
	s.goals = make(map[num.Key]bool, len(f.Goals))
	for _, v := range f.Goals {
		if m.Alloc(64 + 8*v.Words()); v.Sign() < 0 || v.IsInf() || initial.Holds(m, arith.Point(v)) {
			return fmt.Errorf("the goal %s is initial, or is no natural", v.Compact())
		}
		s.goals[v.Key()] = true
	}
	return nil
}

func (k *checker) excludes(s *state, v num.Int) bool {
	m := k.meter
	m.Step(2 + v.Words())
	return s.goals[v.Key()] || !s.values.Holds(m, arith.Point(v)) || s.avoided.Holds(m, arith.Point(v)) || !s.shape.covers(m, v, nil)
}

// closed checks that from sources that are not excluded, the rule stays within its target's shape and makes none of its goals.
func (k *checker) closed(r *system.Rule, goals []num.Int) error {
	m, left, right, guard := k.meter, &k.states[r.Left], nothingAdded, arith.GuardOf(r)
	if r.Branches() {
		right = &k.states[r.Right]
	}
	if left.parts == 0 || right.parts == 0 || (arith.Set{}).CoversImage(m, arith.SumHull(k.meter, left.hull, right.hull), guard, r.Update) {
		return nil // it never applies
	}
	a, b := left.shape.orNaturals(), right.shape.orNaturals()
	if !k.states[r.To].shape.covers(m, a.Offset.Add(b.Offset).Add(r.Update), slices.Concat(a.Digits, b.Digits)) {
		return errors.New("is not seen to stay within the shape of its target")
	}
	if len(goals) == 0 {
		return nil
	}
	sum := newSum(m, left, right)
	for _, v := range goals {
		total := v.Sub(r.Update)
		if (arith.Set{}).CoversImage(m, arith.Point(total), guard, r.Update) {
			continue // the guard does not admit it
		}
		for x := range sum.splits(m, total) {
			if !k.excludes(left, x) && !k.excludes(right, total.Sub(x)) {
				return fmt.Errorf("makes the goal %s from %s in its first source", v.Compact(), x.Compact())
			}
		}
	}
	return nil
}

var (
	one = num.Of(1)
	// nothingAdded stands for the second source of a rule that has only one. Its one value is 0.
	nothingAdded = &state{values: arith.Union(nil, []arith.P{arith.Point(num.Int{})}), parts: 1, hull: arith.Point(num.Int{}), shape: &Shape{}}
)
