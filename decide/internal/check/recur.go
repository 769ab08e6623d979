package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Recurrence asks for an infinite run of a system that visits one of the targets infinitely often.
// Every target lies on a cycle.
type Recurrence struct {
	System  *system.System
	Targets []system.State
}

// Recurrence returns one that has a run if the claim, that there is no infinite run of some kind, is false.
func (c Claim) Recurrence(m *budget.Meter) (r Recurrence, err error) {
	if c.System, err = split(m, c.System); err != nil {
		return r, err
	}
	r = Recurrence{c.System, c.States}
	if c.Kind.temporal() {
		if r, err = product(m, c.System, c.Property, c.Kind == EveryRun); err != nil {
			return r, err
		}
	}
	next := make([][]system.State, len(view.States(r.System)))
	for _, rule := range view.Rules(r.System) {
		next[rule.Left] = append(next[rule.Left], rule.To)
	}
	r.Targets = slices.Compact(slices.Sorted(slices.Values(r.Targets)))
	r.Targets = slices.DeleteFunc(r.Targets, func(q system.State) bool { return !returns(m, next, q) })
	return r, nil
}

// returns reports whether some rules lead from q to q, whatever their updates and tests.
func returns(m *budget.Meter, next [][]system.State, q system.State) bool {
	seen := map[system.State]bool{}
	for pending := []system.State{q}; len(pending) > 0 && !seen[q]; pending = pending[1:] {
		for _, p := range next[pending[0]] {
			if m.Step(2); !seen[p] {
				seen[p], pending = true, append(pending, p)
			}
		}
	}
	return seen[q]
}

// byLoops checks that neither kind of loop can be closed at any target.
func (c Claim) byLoops(m *budget.Meter, loops []flow.Loop) error {
	r, err := c.Recurrence(m)
	if err != nil {
		return err
	}
	if len(loops) != len(r.Targets) {
		return fmt.Errorf("it refutes the loops of %d states, and %d can recur", len(loops), len(r.Targets))
	}
	for i, q := range r.Targets {
		for kind, refutation := range []*flow.Refutation{loops[i].Returning, loops[i].Climbing} {
			claim, err := r.NoLoop(m, q, kind == 1)
			if err == nil {
				err = claim.ByRefutation(m, refutation)
			}
			if err != nil {
				return fmt.Errorf("loop %d, %s: %w", i+1, []string{"returning", "climbing"}[kind], err)
			}
		}
	}
	return nil
}

// NoLoop returns the claim that no run closes a loop at q, as one that a state of a larger system is not reachable.
//
// A run that visits q infinitely often either repeats a configuration, and then repeats one of q, or its
// counter tends to infinity. In the second case it climbs: it leads from q to q with no loss, above all that is tested.
// The larger system has a second copy of each state, for the loop, and a parameter for the value at its start.
func (r Recurrence) NoLoop(m *budget.Meter, q system.State, climbing bool) (Claim, error) {
	b, n, rules := system.NewBuilder(r.System.Name()), system.State(len(view.States(r.System))), view.Rules(r.System)
	m.Alloc(512 * (int(n) + len(rules)))
	params := r.System.Params()
	start := freshName(params, "start")
	for _, x := range append(params, start) {
		b.Param(x)
	}
	for p := range 2 * n {
		b.Avoid(b.Fresh(), r.System.Avoided(p%n))
	}
	for _, in := range view.Initial(r.System) {
		b.InitSet(in.State, in.Values)
	}
	for _, rule := range rules {
		rule.When = nil // more runs only make the claim stronger
		b.Add(rule)
	}
	atStart := system.Test{Op: system.Equal, Param: start}
	for _, rule := range rules {
		tests, ok := rule.Tests, true
		if climbing {
			tests, ok = aloft(m, r.System, rule)
		}
		if ok && rule.Left == q {
			b.Add(system.Step(q, n+rule.To, rule.Update, append(slices.Clip(tests), atStart)...))
		}
		if ok {
			b.Add(system.Step(n+rule.Left, n+rule.To, rule.Update, tests...))
		}
	}
	closed := b.Fresh()
	if climbing {
		atStart.Op = system.AtLeast
	}
	b.Add(system.Step(n+q, closed, num.Int{}, atStart))
	sys, err := b.Build()
	return Claim{Query: Query{Kind: Reach, States: []system.State{closed}}, System: sys}, err
}

// aloft returns tests that let a rule apply only above the values that it forbids, if it applies at all large ones.
func aloft(m *budget.Meter, sys *system.System, rule system.Rule) (tests []system.Test, ok bool) {
	for _, t := range rule.Tests {
		if !compares(t.Op, 1) {
			return nil, false
		}
		if t.Op == system.NotEqual {
			t.Op = system.Greater
		}
		tests = append(tests, t)
	}
	if top := greatest(arith.Read(m, sys.Avoided(rule.To))); top.Sign() >= 0 {
		m.Alloc(8 * top.Words())
		tests = append(tests, system.Test{Op: system.Greater, Value: top.Sub(rule.Update)})
	}
	return tests, true
}

// greatest returns the greatest member, or -1 if there is none.
func greatest(ps []arith.P) num.Int {
	top := num.Of(-1)
	for _, p := range ps {
		top = num.Max(top, p.Hi)
	}
	return top
}

func freshName(taken []string, name string) string {
	for slices.Contains(taken, name) {
		name += "'"
	}
	return name
}

var errUnflat = errors.New("the property is not flat: a freeze may be needed at any number of positions")
