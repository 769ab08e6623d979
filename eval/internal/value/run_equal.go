package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// A cursor is a run, read from its root downwards without its counters: so many steps of a cycle, on top of the rest.
// If there are no steps, it is the run to the node.
type cursor struct {
	steps []proof.Step
	count num.Int
	rest  *cursor
	node  *proof.Node
}

func repeated(steps []proof.Step, times num.Int, rest cursor) cursor {
	return cursor{steps: steps, count: times.Mul(num.Of(len(steps))), rest: &rest}
}

func (c cursor) isLeaf() bool { return c.node != nil && c.node.Left == nil }

// opened returns the same run, which is no leaf, with steps on top.
func (c cursor) opened() cursor {
	switch n := c.node; {
	case n == nil:
		return c
	case len(n.Cycle) > 0:
		return repeated(n.Cycle, n.Times, cursor{node: n.Left})
	default:
		return repeated([]proof.Step{{Rule: n.Rule, Side: n.Right}}, num.Of(1), cursor{node: n.Left})
	}
}

func (c cursor) top() proof.Step {
	return c.steps[c.count.Plus(-1).Mod(num.Of(len(c.steps))).Clamp(len(c.steps))]
}

// without drops some of the steps on top.
func (c cursor) without(count num.Int) cursor {
	if c.count = c.count.Sub(count); c.count.Is(0) {
		return *c.rest
	}
	return c
}

// entered returns the same run, with the steps of the inner cycle on top if the last step turns one.
func (c cursor) entered() cursor {
	if inner := c.top().Inner; inner != nil {
		return repeated(inner.Cycle.Steps, inner.Times, c.without(num.Of(1)))
	}
	return c
}

// sources returns the runs below the rule on top. The second is zero unless the rule branches.
func (c cursor) sources() (left, right cursor) {
	step := c.top()
	if step.SideFirst {
		return cursor{node: step.Side}, c.without(num.Of(1))
	}
	return c.without(num.Of(1)), cursor{node: step.Side}
}

// A runComparison tells whether two runs unfold to the same tree.
type runComparison struct {
	*Env
	sameRule func(a, b int) bool
	sameLeaf func(a, b *proof.Node) bool
	shared   bool // whether a node means the same in both
	pending  [][2]cursor
	nodes    map[[2]*proof.Node]bool // the pairs that have been taken up
	cycles   map[[2]*proof.Cycle]bool
}

func (c *runComparison) equal(pairs ...[2]cursor) bool {
	c.nodes, c.cycles = map[[2]*proof.Node]bool{}, map[[2]*proof.Cycle]bool{}
	for c.pending = pairs; len(c.pending) > 0; {
		pair := c.pending[len(c.pending)-1]
		if c.pending = c.pending[:len(c.pending)-1]; !c.advance(pair[0], pair[1]) {
			return false
		}
	}
	return true
}

// advance compares the tops of two runs, and leaves what is below them pending.
func (c *runComparison) advance(a, b cursor) bool {
	if c.Meter.Alloc(64); a.steps == nil && b.steps == nil {
		pair := [2]*proof.Node{a.node, b.node}
		if c.nodes[pair] || a.node == b.node && (c.shared || a.node == nil) {
			return true
		}
		c.nodes[pair] = true
	}
	if a.isLeaf() || b.isLeaf() {
		return a.isLeaf() && b.isLeaf() && c.sameLeaf(a.node, b.node)
	}
	a, b = a.opened(), b.opened()
	// Two cycles that agree for the sum of their lengths agree for as long as both last, by Fine and Wilf's theorem.
	common, enough := num.Min(a.count, b.count), len(a.steps)+len(b.steps)
	var agreed num.Int
	for ; agreed.Less(common) && c.alike(a.without(agreed).top(), b.without(agreed).top()); agreed = agreed.Plus(1) {
		if c.Step(4 + common.Words()); agreed.Is(int64(enough)) {
			agreed = common
			break
		}
	}
	switch x, y := a.top(), b.top(); {
	case !agreed.Is(0):
		c.pending = append(c.pending, [2]cursor{a.without(agreed), b.without(agreed)})
	case x.Inner != nil || y.Inner != nil:
		c.pending = append(c.pending, [2]cursor{a.entered(), b.entered()})
	case !c.sameRule(x.Rule, y.Rule):
		return false
	default:
		aLeft, aRight := a.sources()
		bLeft, bRight := b.sources()
		c.pending = append(c.pending, [2]cursor{aLeft, bLeft}, [2]cursor{aRight, bRight})
	}
	return true
}

// alike reports whether two steps are the same but for their sides, whose comparison it then leaves pending.
func (c *runComparison) alike(x, y proof.Step) bool {
	if x.Inner == nil && y.Inner == nil {
		same := x.SideFirst == y.SideFirst && c.sameRule(x.Rule, y.Rule)
		if same && x.Side != nil {
			c.pending = append(c.pending, [2]cursor{{node: x.Side}, {node: y.Side}})
		}
		return same
	}
	if x.Inner == nil || y.Inner == nil || !x.Inner.Times.Eq(y.Inner.Times) {
		return false
	}
	pair := [2]*proof.Cycle{x.Inner.Cycle, y.Inner.Cycle}
	same, known := c.cycles[pair]
	if !known {
		// The cycles are compared as far as they agree from the top, as only those sides must be equal.
		same = len(pair[0].Steps) == len(pair[1].Steps)
		for i := len(pair[0].Steps) - 1; same && i >= 0; i-- {
			c.Step(4)
			same = c.alike(pair[0].Steps[i], pair[1].Steps[i])
		}
		c.cycles[pair] = same
	}
	return same
}

// equalRuns reports whether y unfolds to the same tree as x, with the same valuation, loop and pumps.
func (env *Env) equalRuns(pos ast.Pos, x Run, y Value) bool {
	other, ok := y.(Run)
	if !ok || !env.equal(pos, x.Field(env, pos, "root"), other.Field(env, pos, "root")) {
		return false
	}
	if f, ok := x.(Firings); ok {
		return env.equalFirings(pos, f, other.(Firings))
	}
	a, b := x.(*Witness), other.(*Witness)
	if name, _, _ := a.disagreement(b); name != "" || (a.Loop == nil) != (b.Loop == nil) || (a.Pump == nil) != (b.Pump == nil) {
		return false
	}
	pairs := [][2]cursor{{{node: a.Loop}, {node: b.Loop}}, {a.pumped(), b.pumped()}, {{node: a.Root}, {node: b.Root}}}
	c := runComparison{Env: env, shared: a.Owner.System == b.Owner.System}
	c.sameRule = func(i, j int) bool { return c.shared && i == j || env.equal(pos, Rule{a.Owner, i}, Rule{b.Owner, j}) }
	c.sameLeaf = func(m, n *proof.Node) bool {
		return a.Owner.StateName(m.State) == b.Owner.StateName(n.State) && slices.EqualFunc(m.Counters, n.Counters, num.Int.Eq)
	}
	return c.equal(pairs...)
}

// pumped returns the run to the end of the pump's first turn, or zero if there is no pump.
func (w *Witness) pumped() cursor {
	if w.Pump == nil {
		return cursor{}
	}
	return repeated(w.Pump.Cycle, num.Of(1), cursor{node: w.Pump.At})
}

func (env *Env) equalFirings(pos ast.Pos, a, b Firings) bool {
	c := runComparison{Env: env}
	c.sameRule = func(i, j int) bool {
		if i == pumpMark || j == pumpMark {
			return i == j
		}
		return a.Net == b.Net && i == j || env.equal(pos, Transition{a.Owner, i}, Transition{b.Owner, j})
	}
	c.sameLeaf = func(_, _ *proof.Node) bool {
		return env.equal(pos, a.Nth(env, pos, num.Int{}), b.Nth(env, pos, num.Int{}))
	}
	return c.equal([2]cursor{a.cursor(env), b.cursor(env)})
}

const pumpMark = -1

// cursor returns the run with its transitions as rules. A pump is one turn, and then the rule pumpMark.
func (f Firings) cursor(env *Env) cursor {
	c := cursor{node: &proof.Node{}}
	for _, step := range f.Steps {
		var steps []proof.Step
		for _, firing := range step.Turn() {
			env.Meter.Alloc(128)
			one := proof.Step{Rule: firing.Transition}
			if !firing.Times.Is(1) {
				one = proof.Step{Inner: &proof.Turns{Cycle: &proof.Cycle{Steps: []proof.Step{one}}, Times: firing.Times}}
			}
			steps = append(steps, one)
		}
		if step.Times.IsInf() {
			steps, step.Times = append(steps, proof.Step{Rule: pumpMark}), num.Of(1)
		}
		c = repeated(steps, step.Times, c)
	}
	return c
}

// hashRun goes by the last steps, which cost little however long the run is.
func (env hasher) hashRun(r Run) uint64 {
	const few = 24
	var h uint64
	for range few {
		h = mix(h, env.hash(r.Field(env.Env, env.pos, "root")))
		h = mix(h, env.hash(r.Field(env.Env, env.pos, "rule")))
		below := r.Field(env.Env, env.pos, "children").(*List)
		if below.Len() == 0 {
			break
		}
		r = below.At(0).(Run)
	}
	return h
}
