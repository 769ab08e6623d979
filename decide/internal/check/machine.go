package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/check/play"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// This file replays what cannot be checked counter by counter: assignments, and conditions on several counters.

// coupled reports whether the steps, whose inner cycles are summarised, need that.
func (r replay) coupled(steps []Step) bool {
	f := r.sys.Features()
	return f.Any(system.Machine) && slices.ContainsFunc(steps, func(s Step) bool {
		if s.Inner != nil {
			return r.cycles[s.Inner.Cycle].coupled
		}
		return view.Rules(r.sys)[s.Rule].Assign != nil || f.Any(system.Conditions) && f.Any(system.SeveralCounters)
	})
}

// playing returns the turn that takes steps which are known to connect.
func (r replay) playing(steps []Step) play.Turn {
	return func(f *play.Family) error {
		for _, s := range steps {
			var err error
			if s.Inner != nil {
				err = f.Repeat(s.Inner.Times, r.playing(s.Inner.Cycle.Steps))
			} else {
				if s.Side != nil {
					f.Join(play.New(r.meter, s.Side.Counters))
				}
				err = r.fire(f, &view.Rules(r.sys)[s.Rule])
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
}

func (r replay) fire(f *play.Family, rule *system.Rule) error {
	if !f.Meets(rule.When) || slices.ContainsFunc(rule.Tests, func(t system.Test) bool { return !f.Compares(0, t.Op, t.Value) }) {
		return fmt.Errorf("the test of the rule %s fails", r.sys.DescribeRule(rule))
	}
	f.Assign(rule.Assign)
	for i, z := range rule.Updates() {
		if f.Add(i, z); !f.Compares(i, net.AtLeast, num.Int{}) {
			return fmt.Errorf("the rule %s takes a counter below zero", r.sys.DescribeRule(rule))
		}
	}
	if r.mayBeAvoided(f, rule.To) {
		return fmt.Errorf("the rule %s leads to what is avoided", r.sys.DescribeRule(rule))
	}
	return nil
}

func (r replay) mayBeAvoided(f *play.Family, q system.State) bool {
	return slices.ContainsFunc(r.sys.AvoidedSets(q), func(t system.Target) bool { return !f.Misses(t.Values) })
}

// passes reports whether each of the values of the one counter meets a condition.
func (r replay) passes(values arith.P, c *net.Condition) bool {
	f := play.New(r.meter, []num.Int{values.Lo})
	return f.Over(values.Len(), []num.Int{values.Step}).Meets(c)
}

// size returns numbers of turns for a pump, beyond all the constants of the system and the nodes.
func (r replay) size(nodes []*Node) (s play.Size) {
	for _, n := range nodes {
		for _, v := range n.Counters {
			s.Exceed(v)
		}
	}
	for _, rule := range view.Rules(r.sys) {
		s.Widen(r.meter, rule.When)
		for _, t := range rule.Tests {
			s.Exceed(t.Value)
		}
		for _, t := range r.sys.AvoidedSets(rule.To) {
			for _, set := range t.Values {
				for p := range set.Progressions() {
					s.Exceed(p.Hi)
				}
			}
		}
	}
	return s
}

// pumped returns the family of the root for ever more turns of the pump. A node that cannot follow its sources stays as it is.
func (r replay) pumped(p *Pump, nodes []*Node, root *Node) (*play.Family, error) {
	size, at := r.size(nodes), play.New(r.meter, p.At.Counters)
	if p.Shift != nil {
		if p.At.Left != nil || p.Cycle != nil || !r.startsAlong(p.At.Config, p.Shift) {
			return nil, errors.New("its shift does not lead from a start to ever more starts")
		}
		if at.Raise(p.Shift, size); r.mayBeAvoided(at, p.At.State) {
			return nil, errors.New("its shift leads to what is avoided")
		}
	} else if _, _, err := r.follow(p.At.Config, p.Cycle, p.At.State); err != nil {
		return nil, err
	} else if err := at.Pump(r.playing(p.Cycle), size); err != nil {
		return nil, err
	}
	rates := map[*Node]num.Int{}
	for _, feed := range p.Feeds {
		if rates[feed.Node] = feed.Rate; !r.reached[feed.Node] || len(feed.Node.Cycle) == 0 || feed.Rate.Sign() <= 0 || feed.Rate.IsInf() {
			return nil, errors.New("it feeds a node of the run that has a cycle, at a positive rate")
		}
	}
	grown := map[*Node]*play.Family{p.At: at}
	family := func(n *Node) *play.Family {
		if grown[n] != nil {
			return grown[n].Clone()
		}
		return play.New(r.meter, n.Counters)
	}
	for _, n := range nodes {
		rate, fed := rates[n]
		if n == p.At || grown[n.Left] == nil && grown[n.Right] == nil {
			continue
		}
		f, steps, times := family(n.Left), n.Cycle, n.Times
		if len(steps) == 0 {
			steps, times = []Step{{Rule: n.Rule}}, one
		}
		if n.Right != nil {
			f.Join(family(n.Right))
		}
		err := f.Repeat(times, r.playing(steps))
		if err == nil && fed {
			err = f.Pump(r.playing(steps), play.Size{Least: size.Least, Stride: size.Stride.Mul(rate)})
		}
		if err == nil {
			grown[n] = f
		}
	}
	return family(root), nil
}

// startsAlong reports whether a configuration is initial after any number of shifts, avoided or not.
func (r replay) startsAlong(c system.Config, shift []num.Int) bool {
	return len(shift) == len(c.Counters) && slices.ContainsFunc(r.initial[c.State], func(in system.Initial) bool {
		for i, z := range shift {
			values := arith.Point(c.Counters[i])
			if z.Sign() < 0 || z.IsInf() {
				return false
			} else if z.Sign() > 0 {
				values, _ = arith.Span(c.Counters[i], num.Inf(), z)
			}
			if in.Vector != nil && (z.Sign() > 0 || !in.Vector[i].Eq(c.Counters[i])) {
				return false
			}
			set := in.Values
			if in.Sets != nil {
				set = in.Sets[i]
			}
			if in.Vector == nil && !arith.Union(r.meter, arith.Read(r.meter, set)).Covers(r.meter, values) {
				return false
			}
		}
		return true
	})
}

// gainsForEver checks that the run from start to root works again and again, adding the same each time.
func (r replay) gainsForEver(start, root *Node) error {
	var nodes []*Node
	for n := root; n != start; n = n.Left {
		nodes = append(nodes, n)
	}
	return play.New(r.meter, start.Counters).Pump(func(f *play.Family) error {
		for _, n := range slices.Backward(nodes) {
			steps, times := n.steps()
			if err := f.Repeat(times, r.playing(steps)); err != nil {
				return err
			}
		}
		return nil
	}, play.Size{Stride: one})
}

// known returns the values of the variables that are no counters.
func known(q system.State, valuation []num.Int) func(net.Place) num.Int {
	return func(v net.Place) num.Int {
		if j, isParam := system.ParamOf(v); isParam {
			return valuation[j]
		}
		return num.Of(bit(v == q.Variable()))
	}
}
