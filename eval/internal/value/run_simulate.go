package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// rulesFrom returns the rules that have q as a source, in order.
func (s *System) rulesFrom(env *Env, q system.State) []int {
	if s.leaving == nil {
		env.Meter.Alloc(24*len(view.States(s.System)) + 16*len(view.Rules(s.System)))
		s.leaving = make([][]int, len(view.States(s.System)))
		for i, r := range view.Rules(s.System) {
			if s.leaving[r.Left] = append(s.leaving[r.Left], i); r.Branches() && r.Right != r.Left {
				s.leaving[r.Right] = append(s.leaving[r.Right], i)
			}
		}
	}
	return s.leaving[q]
}

// Successors returns a pair of a rule and its result for each rule with one source that is allowed at c.
func (c Configuration) Successors(env *Env, pos ast.Pos, values Valuation) *List {
	s, pairs := c.State.Owner, &List{}
	valuation := values.listed(env, pos, s)
	if s.Avoids(c.config()) {
		return pairs
	}
	for _, i := range s.rulesFrom(env, c.State.ID) {
		r := Rule{s, i}
		if r.lowered().Branches() {
			env.WarnOnce(pos, func() string {
				return "successors leaves out the rule " + env.Brief(r) + ", which needs a second configuration"
			})
		} else if after := r.result(env, c.Counters, valuation); r.obstacle(env, c.Counters, after, valuation) == nil {
			env.Append(pos, pairs, NewList(r, Configuration{State{s, r.lowered().To}, after}))
		}
	}
	return pairs
}

// NetSuccessors returns a pair of a transition and its result for each that is enabled at v, and whether v is a marking.
func (env *Env) NetSuccessors(pos ast.Pos, v Value) (*List, bool) {
	m, ok := v.(*marking)
	if !ok {
		return nil, false
	}
	pairs := &List{}
	for i := range m.owner.Transitions() {
		if tr := m.owner.Transition(i); enabled(env, tr, m.count) {
			env.Append(pos, pairs, NewList(Transition{m.owner, i}, m.after(env, tr)))
		}
	}
	return pairs, true
}

func enabled(env *Env, tr net.Transition, tokens func(net.Place) num.Int) bool {
	env.Step(2 + len(tr.Takes))
	if tr.When != nil || tr.Assign != nil {
		return tr.Enabled().Holds(tokens)
	}
	return !slices.ContainsFunc(tr.Takes, func(a net.Arc) bool { return tokens(a.Place).Less(a.Count) })
}

// Dice draw with equal chances: a natural below n, or a member of some finite progressions.
type Dice struct {
	Below func(n num.Int) num.Int
	Among func([]natset.Progression) num.Int
}

func (d Dice) index(n int) int { return d.Below(num.Of(n)).Clamp(n) }

// pick tries the choices in a random order, which it leaves them in, and reports whether one is taken.
func (d Dice) pick(choices []int, take func(int) bool) bool {
	for i := range choices {
		j := i + d.index(len(choices)-i)
		if choices[i], choices[j] = choices[j], choices[i]; take(choices[i]) {
			return true
		}
	}
	return false
}

// member draws from a set that is not empty. Of an infinite progression it takes one of the first few members.
func (d Dice) member(s natset.Set) num.Int {
	const few = 10
	parts := slices.Collect(s.Progressions())
	for i, p := range parts {
		if p.Hi.IsInf() {
			parts[i].Hi = p.Lo.Add(p.Step.Mul(num.Of(few - 1)))
		}
	}
	return d.Among(parts)
}

// Simulate returns a random run with at most so many steps. A rule that branches takes as
// its other source the latest node of that state, or an initial one if the run has not been there.
func (s *System) Simulate(env *Env, pos ast.Pos, steps int, values Valuation, dice Dice) *Witness {
	var starts []*proof.Node
	valuation := values.listed(env, pos, s)
	latest := map[system.State]*proof.Node{}
	for _, in := range view.Initial(s.System) {
		env.Meter.Alloc(bytesPerNode)
		start := &proof.Node{Config: in.State.At()}
		for i := range s.Counters() {
			set := startSet(in, i, valuation)
			if s.Counters() == 1 {
				set = natset.Minus(env.Meter, set, s.Avoided(in.State))
			}
			if least, some := set.Min(); some && in.Vector != nil {
				start.Counters = append(start.Counters, least)
			} else if some {
				start.Counters = append(start.Counters, dice.member(set))
			}
		}
		if len(start.Counters) == s.Counters() && !s.Avoids(start.Config) {
			starts, latest[in.State] = append(starts, start), start
		}
	}
	if len(starts) == 0 {
		env.Fail(pos, "%s has no run: it has no initial configuration that is not avoided", s.Name())
	}
	w := &Witness{Witness: &proof.Witness{System: s.System, Valuation: valuation, Root: starts[dice.index(len(starts))]}, Owner: s}
	take := func(rule int) bool {
		r, step := Rule{s, rule}, proof.Step{Rule: rule}
		if own := r.lowered(); own.Branches() {
			if step.Side, step.SideFirst = latest[own.Left+own.Right-w.Root.State], own.Left != w.Root.State; step.Side == nil {
				return false
			}
		}
		next := w.after(env, w.Root, step)
		if r.obstacle(env, inputOf(env, next), next.Counters, w.Valuation) != nil {
			return false
		}
		w.Root, latest[next.State] = next, next
		return true
	}
	choices := map[system.State][]int{} // copies, for pick to reorder
	for ; steps > 0; steps-- {
		q := w.Root.State
		if choices[q] == nil {
			choices[q] = slices.Clone(s.rulesFrom(env, q))
		}
		if !dice.pick(choices[q], take) {
			break
		}
	}
	return w
}

// Simulate returns a random run with at most so many steps.
func (n *Net) Simulate(env *Env, pos ast.Pos, steps int, dice Dice) Firings {
	env.Meter.Alloc(16*n.Places() + 8*n.Transitions())
	run, tokens, choices := &proof.Firings{Net: n.Net}, make([]num.Int, n.Places()), make([]int, n.Transitions())
	for p := range net.Place(len(tokens)) {
		if env.Step(8); n.Initial(p).IsEmpty() {
			env.Fail(pos, "%s has no run: it has no initial marking", n.Name())
		}
		if tokens[p] = dice.member(n.Initial(p)); !tokens[p].Is(0) {
			run.Start = append(run.Start, net.Arc{Place: p, Count: tokens[p]})
		}
	}
	for i := range choices {
		choices[i] = i
	}
	fire := func(i int) bool {
		tr := n.Transition(i)
		if !enabled(env, tr, func(p net.Place) num.Int { return tokens[p] }) {
			return false
		}
		for _, a := range tr.Takes {
			tokens[a.Place] = tokens[a.Place].Sub(a.Count)
		}
		gains := slices.Clip(tr.Gives)
		for _, a := range tr.Assign {
			gains = append(gains, net.Arc{Place: a.Place, Count: a.Change().Value(func(p net.Place) num.Int { return tokens[p] })})
			env.Meter.Alloc(8 * gains[len(gains)-1].Count.Words())
		}
		for _, a := range gains {
			tokens[a.Place] = tokens[a.Place].Add(a.Count)
		}
		env.Meter.Alloc(96 + len(tr.Gives))
		run.Steps = append(run.Steps, net.Firing{Transition: i, Times: num.Of(1)})
		return true
	}
	for len(run.Steps) < steps && dice.pick(choices, fire) {
		env.Step(1)
	}
	return NewFirings(n, run)
}
