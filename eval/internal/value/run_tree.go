package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view"
)

// Fields implements [Record].
func (*Witness) Fields() []string { return []string{"root", "rule", "children"} }

// Fields implements [Record].
func (Firings) Fields() []string { return (*Witness)(nil).Fields() }

// Field implements [Record].
func (w *Witness) Field(env *Env, _ ast.Pos, name string) Value {
	if name == "root" {
		return Configuration{State{w.Owner, w.Root.State}, w.Root.Counters}
	}
	if w.last == nil {
		w.last = w.peeled(env)
	}
	switch n := w.last; {
	case name == "rule" && n.Left == nil:
		return None{}
	case name == "rule":
		return Rule{w.Owner, n.Rule}
	case n.Left == nil:
		return NewList()
	case n.Right == nil:
		return NewList(w.to(n.Left))
	default:
		return NewList(w.to(n.Left), w.to(n.Right))
	}
}

// to returns the finite run to a node, with the system, start and valuation of w.
func (w *Witness) to(root *proof.Node) *Witness {
	started := w.Owner.System
	if w.from() != nil {
		started = w.System
	}
	return &Witness{Witness: &proof.Witness{System: started, Valuation: w.Valuation, Root: root}, Owner: w.Owner, laps: w.laps}
}

// peeled returns the root as a leaf or the use of one rule. Of a cycle it spells out the last turn, and so on inwards.
func (w *Witness) peeled(env *Env) *proof.Node {
	if len(w.Root.Cycle) == 0 {
		return w.Root
	}
	n, steps, times := w.Root.Left, w.Root.Cycle, w.Root.Times
	for {
		if !times.Is(1) {
			n = w.repeated(env, n, steps, times.Plus(-1))
		}
		last := steps[len(steps)-1]
		for _, step := range steps[:len(steps)-1] {
			n = w.after(env, n, step)
		}
		if last.Inner == nil {
			return w.after(env, n, last)
		}
		steps, times = last.Inner.Cycle.Steps, last.Inner.Times
	}
}

// after returns the node that a step makes of n. It checks nothing.
func (w *Witness) after(env *Env, n *proof.Node, step proof.Step) *proof.Node {
	if inner := step.Inner; inner != nil {
		return w.repeated(env, n, inner.Cycle.Steps, inner.Times)
	}
	env.Meter.Alloc(bytesPerNode)
	next := &proof.Node{Rule: step.Rule, Left: n, Right: step.Side}
	next.Config = view.Rules(w.System)[step.Rule].To.At(advanced(env, n.Counters, w.effectOf(env, step), num.Of(1))...)
	if r := (Rule{w.Owner, step.Rule}); r.lowered().Assign != nil {
		next.Counters = r.result(env, inputOf(env, next), w.Valuation)
	}
	if step.SideFirst {
		next.Left, next.Right = step.Side, n
	}
	return next
}

// inputOf returns the counters to which the rule that made n was applied.
func inputOf(env *Env, n *proof.Node) []num.Int {
	if n.Right == nil {
		return n.Left.Counters
	}
	return advanced(env, n.Left.Counters, n.Right.Counters, num.Of(1))
}

// repeated returns the node that so many turns of a cycle make of n. With assignments a cycle is linear from its second turn on.
func (w *Witness) repeated(env *Env, n *proof.Node, steps []proof.Step, times num.Int) *proof.Node {
	l := w.lapOf(env, steps)
	if !l.assigns {
		return turned(env, n, steps, l.effect, times)
	}
	turn := func(n *proof.Node) *proof.Node {
		for _, step := range steps {
			n = w.after(env, n, step)
		}
		return n
	}
	first := turn(n)
	end := turned(env, first, steps, advanced(env, turn(first).Counters, first.Counters, num.Of(-1)), times.Plus(-1))
	end.Left, end.Times = n, times
	return end
}

// effectOf returns what a step that uses a rule adds to the counters.
func (w *Witness) effectOf(env *Env, step proof.Step) []num.Int {
	effect := view.Rules(w.System)[step.Rule].Updates()
	if step.Side != nil {
		return advanced(env, effect, step.Side.Counters, num.Of(1))
	}
	return effect
}

const bytesPerNode = 128

// turned returns the node that so many turns of a cycle with this effect make of n.
func turned(env *Env, n *proof.Node, steps []proof.Step, effect []num.Int, times num.Int) *proof.Node {
	env.Meter.Alloc(bytesPerNode)
	return &proof.Node{Config: n.State.At(advanced(env, n.Counters, effect, times)...), Left: n, Cycle: steps, Times: times}
}

// advanced returns from + times * effect.
func advanced(env *Env, from, effect []num.Int, times num.Int) []num.Int {
	to := make([]num.Int, len(from))
	for i := range to {
		to[i] = from[i].Add(effect[i].Mul(times))
		env.Meter.Alloc(16 + 8*to[i].Words())
	}
	return to
}

func (f Firings) root(env *Env) *marking {
	return f.Nth(env, env.Stmt, f.Height(env)).(*marking)
}

// Field implements [Record].
func (f Firings) Field(env *Env, _ ast.Pos, name string) Value {
	switch {
	case name == "root":
		return f.root(env)
	case name == "rule" && len(f.Steps) == 0:
		return None{}
	case name == "rule":
		turn := f.Steps[len(f.Steps)-1].Turn()
		return Transition{f.Owner, turn[len(turn)-1].Transition}
	case len(f.Steps) == 0:
		return NewList()
	}
	shorter := &proof.Firings{Net: f.Net, Start: f.Start, Steps: withoutLast(env, f.Steps)}
	return NewList(Firings{shorter, f.Owner, f.indexed(env), f.cut.Plus(1)})
}

// withoutLast returns the steps without their last firing. A pump at the end counts as one turn.
func withoutLast(env *Env, steps []net.Firing) []net.Firing {
	last := steps[len(steps)-1]
	var rest []net.Firing
	if !last.Times.Is(1) && !last.Times.IsInf() {
		last.Times = last.Times.Plus(-1)
		rest = append(rest, last)
	}
	if last.Block != nil {
		rest = append(rest, withoutLast(env, last.Block)...)
	}
	if len(rest) > 0 {
		env.Meter.Alloc(48 * len(steps))
	}
	return append(slices.Clip(steps[:len(steps)-1]), rest...)
}
