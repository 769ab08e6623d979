package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/check/play"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// ByWitness checks that the witness is a run of the claim's system, and the one that the claim needs.
func (c Claim) ByWitness(m *budget.Meter, w Witness) error {
	w.System = c.System
	if !c.NeedsRun() {
		return c.unfit()
	}
	if (w.Pump != nil) != (c.Kind == Bounded) || (w.Loop != nil) != c.Kind.infinite() {
		return errors.New("a witness has a pump exactly if the query is bounded, and a loop exactly if it is recur, some_run or every_run")
	}
	if len(w.Frozen) > 0 && !c.Kind.temporal() {
		return errors.New("only a witness of some_run or every_run has frozen values")
	}
	if err := w.check(m, c.Term); err != nil {
		return err
	}
	if c.Condition != nil || c.Term != nil {
		end := play.New(m, w.Root.Counters)
		if end.Fixed = known(w.Root.State, w.Valuation); !end.Meets(c.Condition) {
			return fmt.Errorf("the run ends in %s, which does not meet the condition", w.System.Describe(w.Root.Config))
		}
		return nil
	}
	if c.Kind.temporal() {
		return c.holdsOn(m, &w)
	}
	meets := slices.Contains(c.Subjects(w.System), w.Root.State)
	for i, v := range w.Root.Counters {
		meets = meets && c.Wanted(i).Contains(v)
	}
	if len(c.Targets) > 0 {
		meets = slices.ContainsFunc(c.Targets, func(t system.Target) bool { return endsIn(m, t, w.Root.Config) })
	}
	if !meets {
		return fmt.Errorf("the run ends in %s, which is not what the query asks for", w.System.Describe(w.Root.Config))
	}
	return nil
}

// Check replays the witness. If it returns nil then Root is reachable, a Pump
// makes Root's state unbounded, and a Loop makes it recur. The meter may be nil.
//
// The time is polynomial in the witness's size, unless cycles within cycles
// pass on both sides of a value that a disequality forbids.
func (w *Witness) Check(m *budget.Meter) error { return w.check(m, nil) }

// check takes the term, if there is one, that a pump must raise.
func (w *Witness) check(m *budget.Meter, raised *net.Term) error {
	if w.System == nil || w.Root == nil {
		return errors.New("the witness has no run")
	}
	sys, err := w.System.Valuate(w.Valuation)
	if err != nil {
		return err
	}
	r := newReplay(m, sys)
	var nodes []*Node
	for _, p := range w.Parts() {
		if p.Cycle != nil {
			if err := r.summarise(p.Cycle); err != nil {
				return fmt.Errorf("cycle %d: %w", len(r.cycles)+1, err)
			}
			continue
		}
		if err := r.node(p.Node); err != nil {
			return fmt.Errorf("node %d: %w", len(nodes)+1, err)
		}
		r.reached[p.Node], nodes = true, append(nodes, p.Node)
	}
	if w.Pump != nil {
		if err := r.pump(w.Pump, nodes, w.Root, raised); err != nil {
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
	meter         *budget.Meter
	sys           *system.System
	reached       map[*Node]bool
	initial       map[system.State][]system.Initial
	cycles        map[*Cycle]*summary
	starts, avoid map[system.State]arith.Set
}

func newReplay(m *budget.Meter, sys *system.System) replay {
	r := replay{m, sys, map[*Node]bool{}, map[system.State][]system.Initial{}, map[*Cycle]*summary{}, map[system.State]arith.Set{}, map[system.State]arith.Set{}}
	for _, in := range view.Initial(sys) {
		r.initial[in.State] = append(r.initial[in.State], in)
		r.starts[in.State] = arith.Union(m, arith.Read(m, in.Values))
	}
	return r
}

func (r replay) avoided(q system.State) arith.Set {
	set, ok := r.avoid[q]
	if !ok {
		set = orAvoided(r.meter, r.sys, q, nil)
		r.avoid[q] = set
	}
	return set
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
	if r.coupled(steps) {
		f := play.New(r.meter, n.Left.Counters)
		if err := f.Repeat(times, r.playing(steps)); err != nil || f.Is(n.Counters) {
			return err
		}
		return fmt.Errorf("its rules do not lead to %s", r.sys.Describe(n.Config))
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
	if r.sys.Features().Any(system.Machine) && r.startsAlong(c, make([]num.Int, len(c.Counters))) && !r.mayBeAvoided(play.New(r.meter, c.Counters), c.State) {
		return nil
	}
	value := arith.Point(c.Counters[0])
	for _, in := range r.initial[c.State] {
		r.meter.Step(len(c.Counters))
		if slices.EqualFunc(in.Vector, c.Counters, num.Int.Eq) && !r.sys.Features().Any(system.Machine) ||
			r.starts[c.State].Holds(r.meter, value) && !r.avoided(c.State).Holds(r.meter, value) {
			return nil
		}
	}
	return fmt.Errorf("%s is not initial, or is avoided", r.sys.Describe(c))
}

// A move is one use of a rule, with the counters after it, or the turns of an
// inner cycle, with the counters before them.
type move struct {
	rule     *system.Rule
	inner    *Turns
	counters []num.Int
}

// follow takes the steps once, checking only that they connect, and returns their effect too.
func (r replay) follow(from system.Config, steps []Step, to system.State) (moves []move, effect []num.Int, err error) {
	at := from
	for _, step := range steps {
		r.meter.Step(3 * len(at.Counters))
		if step.Inner != nil {
			after, err := r.turn(at, step)
			if err != nil {
				return nil, nil, err
			}
			at, moves = at.State.At(after...), append(moves, move{inner: step.Inner, counters: at.Counters})
			continue
		}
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
		at, moves = rule.To.At(after...), append(moves, move{rule: rule, counters: after})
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
		for i, first := range mv.counters {
			var err error
			if values := series(r.meter, first, effect[i], turns); mv.inner != nil {
				err = r.innerAllowed(mv.inner, i, values)
			} else {
				err = r.yields(mv.rule, values)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// series returns so many values, from first on, that differ by the effect.
func series(m *budget.Meter, first, effect, turns num.Int) arith.P {
	if effect.Sign() == 0 {
		return arith.Point(first)
	}
	last := first.Add(turns.Plus(-1).Mul(effect))
	m.Step(last.Words())
	values, _ := arith.Span(num.Min(first, last), num.Max(first, last), effect.Abs())
	return values
}

// yields checks that the rule may leave a counter at each of the values.
func (r replay) yields(rule *system.Rule, values arith.P) error {
	if values.Lo.Sign() < 0 {
		return fmt.Errorf("the rule %s takes a counter below zero", r.sys.DescribeRule(rule))
	}
	before := values.Shift(rule.Update.Neg())
	for _, t := range rule.Tests {
		r.meter.Step(1 + t.Value.Words() + before.Lo.Words())
		ends := compares(t.Op, before.Lo.Cmp(t.Value)) && compares(t.Op, before.Hi.Cmp(t.Value))
		if !ends || t.Op == system.NotEqual && before.Contains(t.Value) {
			return fmt.Errorf("the test %s of the rule %s fails", t, r.sys.DescribeRule(rule))
		}
	}
	if rule.When != nil && !r.passes(before, rule.When) {
		return fmt.Errorf("the test of the rule %s fails", r.sys.DescribeRule(rule))
	}
	if v, hit := r.avoided(rule.To).Meets(r.meter, values); hit {
		return fmt.Errorf("%s is avoided", r.sys.Describe(rule.To.At(v)))
	}
	return nil
}
