package value

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A twin carries the rules and runs of a system over to an equal one, which may number them differently.
type twin struct {
	of, to *System
	rules  []int
	nodes  map[*proof.Node]*proof.Node // those carried over so far, so that each is paid for once
	cycles map[*proof.Cycle]*proof.Cycle
}

// twinOf returns the way into s from an equal system.
func (s *System) twinOf(env *Env, other *System) *twin {
	const kept = 16
	if t := s.twins[other]; t != nil {
		return t
	}
	if s.twins == nil || len(s.twins) == kept {
		s.twins = map[*System]*twin{}
	}
	t := &twin{of: other, to: s, nodes: map[*proof.Node]*proof.Node{nil: nil}, cycles: map[*proof.Cycle]*proof.Cycle{}}
	own := env.standardRules(s.System, unchanged)
	order := make([]int, len(own))
	for i := range order {
		order[i] = i
	}
	byLabel := func(i int, r system.Rule) int {
		return cmp.Or(compareRules(own[i], r), cmp.Compare(own[i].Label, r.Label))
	}
	slices.SortStableFunc(order, func(i, j int) int { env.Step(1); return byLabel(i, own[j]) })
	for _, r := range env.standardRules(other.System, t.state) {
		k, found := slices.BinarySearchFunc(order, r, byLabel)
		if env.Step(16); !found {
			k, _ = slices.BinarySearchFunc(order, r, func(i int, r system.Rule) int { return compareRules(own[i], r) })
		}
		t.rules = append(t.rules, order[k])
	}
	s.twins[other] = t
	return t
}

func (t *twin) state(q system.State) system.State {
	own, _ := t.to.Lookup(t.of.StateName(q))
	return own
}

// swaps reports whether the counterpart of a rule has its sources in the other order.
func (t *twin) swaps(rule int) bool {
	return t.state(view.Rules(t.of.System)[rule].Left) != view.Rules(t.to.System)[t.rules[rule]].Left
}

// ownRule returns the counterpart of a rule of an equal system.
func (s *System) ownRule(env *Env, r Rule) Rule {
	if r.Owner.System == s.System {
		return Rule{s, r.ID}
	}
	return Rule{s, s.twinOf(env, r.Owner).rules[r.ID]}
}

// node carries a run over. The stack is its own, since a run may be deep.
func (t *twin) node(env *Env, root *proof.Node) *proof.Node {
	back := t.of.twinOf(env, t.to) // so that no copy is copied again
	for stack := []*proof.Node{root}; len(stack) > 0; {
		n, depth := stack[len(stack)-1], len(stack)
		if _, done := t.nodes[n]; done {
			stack = stack[:depth-1]
			continue
		}
		for _, source := range append(sidesOf(n.Cycle), n.Left, n.Right) {
			if _, done := t.nodes[source]; !done {
				stack = append(stack, source)
			}
		}
		if env.Meter.Alloc(bytesPerNode); len(stack) > depth {
			continue
		}
		own := &proof.Node{Config: t.state(n.State).At(n.Counters...), Left: t.nodes[n.Left], Right: t.nodes[n.Right], Cycle: t.steps(env, n.Cycle), Times: n.Times}
		if n.Left != nil && len(n.Cycle) == 0 {
			if own.Rule = t.rules[n.Rule]; t.swaps(n.Rule) {
				own.Left, own.Right = own.Right, own.Left
			}
		}
		t.nodes[n], back.nodes[own] = own, n
	}
	return t.nodes[root]
}

func sidesOf(steps []proof.Step) (sides []*proof.Node) {
	for _, step := range steps {
		sides = append(sides, step.Side)
	}
	return sides
}

func (t *twin) steps(env *Env, steps []proof.Step) (own []proof.Step) {
	for _, step := range steps {
		if env.Meter.Alloc(32); step.Inner == nil {
			own = append(own, proof.Step{Rule: t.rules[step.Rule], Side: t.node(env, step.Side), SideFirst: step.SideFirst != t.swaps(step.Rule)})
			continue
		}
		c := step.Inner.Cycle
		if t.cycles[c] == nil {
			t.cycles[c] = &proof.Cycle{Steps: t.steps(env, c.Steps)}
		}
		own = append(own, proof.Step{Inner: &proof.Turns{Cycle: t.cycles[c], Times: step.Inner.Times}})
	}
	return own
}

// joined returns the root of another run, as a node that w's steps can use.
func (w *Witness) joined(env *Env, pos ast.Pos, other *Witness) *proof.Node {
	if !env.EqualSystems(w.Owner, other.Owner) {
		env.Fail(pos, "these runs belong to different systems, %s and %s", w.Owner.Name(), other.Owner.Name())
	}
	if name, a, b := w.disagreement(other); name != "" {
		env.Fail(pos, "these runs do not join: one has %s = %s, and the other %[1]s = %[3]s", name, env.Brief(Integer{a}), env.Brief(Integer{b}))
	}
	if a, b := w.origin(), other.origin(); !env.equal(pos, a, b) {
		env.Fail(pos, "these runs do not join: one has from = %s, and the other from = %s", env.Brief(a), env.Brief(b))
	}
	if other.Owner.System == w.Owner.System {
		return other.Root
	}
	return w.Owner.twinOf(env, other.Owner).node(env, other.Root)
}

// origin is from as a value.
func (w *Witness) origin() Value {
	if c := w.from(); c != nil {
		return Configuration{State{w.Owner, c.State}, c.Counters}
	}
	return None{}
}

// disagreement returns a parameter to which runs of equal systems give different values, or "".
func (w *Witness) disagreement(other *Witness) (name string, a, b num.Int) {
	theirs := other.Owner.Params()
	for i, name := range w.Owner.Params() {
		if a, b := w.Valuation[i], other.Valuation[slices.Index(theirs, name)]; !a.Eq(b) {
			return name, a, b
		}
	}
	return "", a, b
}
