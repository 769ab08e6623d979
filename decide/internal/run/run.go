// Package run helps procedures to build witnesses. It computes each node's
// counters and checks nothing: that is the job of package proof.
package run

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// nodeBytes is roughly what a node costs while a witness is built.
const nodeBytes = 256

// Start returns the node of an initial configuration.
func Start(q system.State, counters ...num.Int) *proof.Node {
	return &proof.Node{Config: q.At(counters...)}
}

// Apply returns the node that a rule makes of left, and of right if it branches.
func Apply(sys *system.System, rule int, left, right *proof.Node) *proof.Node {
	return Follow(sys, left, proof.Step{Rule: rule, Side: right})
}

// Follow returns the node that the steps make of n. Consecutive uses of one loop become a repetition.
func Follow(sys *system.System, n *proof.Node, steps ...proof.Step) *proof.Node {
	for i, step := range steps {
		if step.Inner != nil {
			n = Repeat(sys, n, step.Inner.Cycle.Steps, step.Inner.Times)
			continue
		}
		if loop := steps[i : i+1]; turnsOf(n, loop).Sign() > 0 {
			n = Repeat(sys, n, loop, num.Of(1))
			continue
		}
		next := &proof.Node{Rule: step.Rule, Left: n, Right: step.Side}
		next.Config = view.Rules(sys)[step.Rule].To.At(after(sys, n.Counters, steps[i:i+1], num.Of(1))...)
		if step.SideFirst {
			next.Left, next.Right = step.Side, n
		}
		n = next
	}
	return n
}

// Repeat returns the node that so many turns of a cycle make of n.
func Repeat(sys *system.System, n *proof.Node, cycle []proof.Step, times num.Int) *proof.Node {
	if times.Is(0) {
		return n
	}
	config := n.State.At(after(sys, n.Counters, cycle, times)...)
	if earlier := turnsOf(n, cycle); earlier.Sign() > 0 {
		n, times = n.Left, times.Add(earlier)
	}
	return &proof.Node{Config: config, Left: n, Cycle: cycle, Times: times}
}

// turnsOf returns how many turns of the cycle make n of its Left, or 0 if something else does.
func turnsOf(n *proof.Node, cycle []proof.Step) num.Int {
	switch {
	case slices.Equal(n.Cycle, cycle):
		return n.Times
	case n.Left != nil && n.Left.State == n.State && len(n.Cycle) == 0 && slices.Equal(cycle, []proof.Step{{Rule: n.Rule, Side: n.Right}}):
		return num.Of(1)
	}
	return num.Int{}
}

func after(sys *system.System, counters []num.Int, steps []proof.Step, times num.Int) []num.Int {
	if sys.Features().Any(system.Resets | system.Transfers) {
		return proof.Turned(nil, key.Key{}, sys, counters, steps, times)
	}
	return advance(counters, Effect(sys, steps...), times)
}

// Effect returns what steps without assignments add to the counters.
func Effect(sys *system.System, steps ...proof.Step) []num.Int {
	return effectOf(sys, steps, map[*proof.Cycle][]num.Int{})
}

func effectOf(sys *system.System, steps []proof.Step, known map[*proof.Cycle][]num.Int) []num.Int {
	effect := make([]num.Int, sys.Counters())
	for _, step := range steps {
		if inner := step.Inner; inner != nil {
			if known[inner.Cycle] == nil {
				known[inner.Cycle] = effectOf(sys, inner.Cycle.Steps, known)
			}
			effect = advance(effect, known[inner.Cycle], inner.Times)
			continue
		}
		for i, z := range view.Rules(sys)[step.Rule].Updates() {
			effect[i] = effect[i].Add(z)
			if step.Side != nil {
				effect[i] = effect[i].Add(step.Side.Counters[i])
			}
		}
	}
	return effect
}

func advance(counters, effect []num.Int, times num.Int) []num.Int {
	sum := make([]num.Int, len(counters))
	for i, v := range counters {
		sum[i] = v.Add(effect[i].Mul(times))
	}
	return sum
}

// Steps returns the steps that use the given rules, none of which branches.
func Steps(rules []int) []proof.Step {
	steps := make([]proof.Step, len(rules))
	for i, r := range rules {
		steps[i].Rule = r
	}
	return steps
}

// A Plan says which goals must be met for a goal, and how its node follows from theirs.
type Plan[G any] struct {
	Needs []G
	Make  func(nodes []*proof.Node) *proof.Node
}

// Done returns the plan of a goal whose node is at hand.
func Done[G any](n *proof.Node) Plan[G] {
	return Plan[G]{Make: func([]*proof.Node) *proof.Node { return n }}
}

// ByRule returns the plan that applies a rule to the nodes of its one or two sources.
func ByRule[G any](sys *system.System, rule int, sources ...G) Plan[G] {
	return Plan[G]{sources, func(nodes []*proof.Node) *proof.Node {
		return Apply(sys, rule, nodes[0], append(nodes, nil)[1])
	}}
}

// ByCycle returns the plan that repeats a cycle on the node of base. The steps
// of branching rules take their sides from the given goals, in order.
func ByCycle[G any](sys *system.System, base G, cycle []proof.Step, sides []G, times num.Int) Plan[G] {
	if times.Is(0) {
		sides, cycle = nil, nil
	}
	return Plan[G]{append(slices.Clip(sides), base), func(nodes []*proof.Node) *proof.Node {
		return Repeat(sys, nodes[len(sides)], WithSides(sys, cycle, nodes), times)
	}}
}

// WithSides returns the steps with the nodes as the sides of their branching rules, in order.
func WithSides(sys *system.System, steps []proof.Step, nodes []*proof.Node) []proof.Step {
	steps = slices.Clone(steps)
	for i := range steps {
		if steps[i].Inner == nil && view.Rules(sys)[steps[i].Rule].Branches() {
			steps[i].Side, nodes = nodes[0], nodes[1:]
		}
	}
	return steps
}

// A Builder meets goals of type G without recursion. Goals with equal keys share a node.
type Builder[G any, K comparable] struct {
	Key   func(G) K
	Plan  func(G) Plan[G]
	built map[K]*proof.Node
}

// Build returns the node of a goal. No goal may need itself, however indirectly.
func (b *Builder[G, K]) Build(m *budget.Meter, goal G) *proof.Node {
	type frame struct {
		key   K
		plan  Plan[G]
		nodes []*proof.Node
	}
	if b.built == nil {
		b.built = map[K]*proof.Node{}
	}
	stack := []frame{{plan: Plan[G]{Needs: []G{goal}}}}
	for {
		top := &stack[len(stack)-1]
		switch {
		case len(top.nodes) < len(top.plan.Needs):
			need := top.plan.Needs[len(top.nodes)]
			key := b.Key(need)
			if n, ok := b.built[key]; ok {
				top.nodes = append(top.nodes, n)
				continue
			}
			m.Alloc(nodeBytes)
			stack = append(stack, frame{key: key, plan: b.Plan(need)})
		case len(stack) == 1:
			return top.nodes[0]
		default:
			b.built[top.key] = top.plan.Make(top.nodes)
			stack = stack[:len(stack)-1]
		}
	}
}
