package proof

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// Check replays the witness, in time polynomial in its size. If it returns nil
// then Root is reachable, a Pump makes Root's state unbounded, and a Loop makes
// it recur. The meter may be nil.
func (w *Witness) Check(m *budget.Meter) error {
	if w.System == nil || w.Root == nil {
		return errors.New("the witness has no run")
	}
	sys, err := w.System.Valuate(w.Valuation)
	if err != nil {
		return err
	}
	r := replay{m, sys, map[*Node]bool{}, map[system.State][]system.Initial{}}
	for _, in := range view.Initial(sys) {
		r.initial[in.State] = append(r.initial[in.State], in)
	}
	nodes := w.Nodes()
	for i, n := range nodes {
		if err := r.node(n); err != nil {
			return fmt.Errorf("node %d: %w", i+1, err)
		}
		r.reached[n] = true
	}
	if w.Pump != nil {
		if err := r.pump(w.Pump, nodes, w.Root); err != nil {
			return fmt.Errorf("the pump: %w", err)
		}
	}
	if w.Loop != nil {
		if err := r.loop(w.Loop, w.Root); err != nil {
			return fmt.Errorf("the loop: %w", err)
		}
	}
	return nil
}

type replay struct {
	meter   *budget.Meter
	sys     *system.System
	reached map[*Node]bool
	initial map[system.State][]system.Initial
}

func (r replay) node(n *Node) error {
	if err := r.sys.Check(n.Config); err != nil {
		return err
	}
	if n.Right != nil && len(n.Cycle) > 0 || n.Left == nil && (n.Right != nil || len(n.Cycle) > 0) {
		return errors.New("it is exactly one of an initial configuration, a rule and a cycle")
	}
	if n.Left == nil {
		return r.start(n.Config)
	}
	if !r.reached[n.Left] {
		return errors.New("it rests on itself")
	}
	if len(n.Cycle) > 0 && (n.State != n.Left.State || n.Times.Sign() <= 0 || n.Times.IsInf()) {
		return errors.New("a cycle returns to its state, and is taken at least once")
	}
	steps, times := n.steps()
	moves, effect, err := r.follow(n.Left.Config, steps, n.State)
	if err != nil {
		return err
	}
	for i, v := range n.Left.Counters {
		if v.Add(effect[i].Mul(times)).Cmp(n.Counters[i]) != 0 {
			return fmt.Errorf("its rules do not lead to %s", r.sys.Describe(n.Config))
		}
	}
	return r.allowed(moves, effect, times)
}

// steps returns what a node that is not initial does to its Left, and how often.
func (n *Node) steps() ([]Step, num.Int) {
	if len(n.Cycle) > 0 {
		return n.Cycle, n.Times
	}
	return []Step{{Rule: n.Rule, Side: n.Right}}, num.Of(1)
}

func (r replay) start(c system.Config) error {
	for _, in := range r.initial[c.State] {
		r.meter.Step(len(c.Counters))
		if slices.EqualFunc(in.Vector, c.Counters, num.Int.Eq) ||
			in.Values.Contains(c.Counters[0]) && !r.sys.Avoided(c.State).Contains(c.Counters[0]) {
			return nil
		}
	}
	return fmt.Errorf("%s is not initial, or is avoided", r.sys.Describe(c))
}

// A move is one use of a rule, with the counters after it.
type move struct {
	rule  *system.Rule
	after []num.Int
}

// follow takes the steps once, checking only that they connect, and returns their effect too.
func (r replay) follow(from system.Config, steps []Step, to system.State) (moves []move, effect []num.Int, err error) {
	at := from
	for _, step := range steps {
		r.meter.Step(3 * len(at.Counters))
		if step.Rule < 0 || step.Rule >= len(view.Rules(r.sys)) {
			return nil, nil, fmt.Errorf("there is no rule %d", step.Rule)
		}
		rule := &view.Rules(r.sys)[step.Rule]
		main, side, after := rule.Left, rule.Right, add(r.meter, at.Counters, rule.Updates())
		if step.SideFirst {
			main, side = side, main
		}
		if main != at.State || side != system.None && !r.reached[step.Side] || step.Side != nil && step.Side.State != side {
			return nil, nil, fmt.Errorf("the rule %s does not fit its sources", r.sys.DescribeRule(rule))
		}
		if step.Side != nil {
			after = add(r.meter, after, step.Side.Counters)
		}
		at, moves = rule.To.At(after...), append(moves, move{rule, after})
	}
	if at.State != to {
		return nil, nil, fmt.Errorf("its rules do not end in %s", view.States(r.sys)[to])
	}
	for i, v := range at.Counters {
		effect = append(effect, v.Sub(from.Counters[i]))
	}
	return moves, effect, nil
}

func add(m *budget.Meter, a, b []num.Int) []num.Int {
	sum := make([]num.Int, len(a))
	for i := range a {
		sum[i] = a[i].Add(b[i])
		m.Step(1 + sum[i].Words())
	}
	return sum
}

// allowed checks the moves on each of the turns, which may be infinitely many if no effect is negative.
func (r replay) allowed(moves []move, effect []num.Int, turns num.Int) error {
	for _, mv := range moves {
		for i, first := range mv.after {
			values := prog.Point(first)
			if effect[i].Sign() != 0 {
				last := first.Add(turns.Plus(-1).Mul(effect[i]))
				r.meter.Step(last.Words())
				values, _ = prog.Span(num.Min(first, last), num.Max(first, last), effect[i].Abs())
			}
			if err := r.yields(mv.rule, values); err != nil {
				return err
			}
		}
	}
	return nil
}

// yields checks that the rule may leave a counter at each of the values.
func (r replay) yields(rule *system.Rule, values prog.P) error {
	if values.Lo.Sign() < 0 {
		return fmt.Errorf("the rule %s takes a counter below zero", r.sys.DescribeRule(rule))
	}
	before := values.Shift(rule.Update.Neg())
	for _, t := range rule.Tests {
		r.meter.Step(1 + t.Value.Words() + before.Lo.Words())
		ends := t.Op.Holds(before.Lo.Cmp(t.Value)) && t.Op.Holds(before.Hi.Cmp(t.Value))
		if !ends || t.Op == system.NotEqual && before.Contains(t.Value) {
			return fmt.Errorf("the test %s of the rule %s fails", t, r.sys.DescribeRule(rule))
		}
	}
	if v, hit := r.sys.Avoided(rule.To).First(r.meter, values); hit {
		return fmt.Errorf("%s is avoided", r.sys.Describe(rule.To.At(v)))
	}
	return nil
}
