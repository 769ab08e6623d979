package karpmiller

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A node is a configuration in which a counter may be infinite, with its derivation. It is
//
//   - initial, if main is nil;
//   - an acceleration of main, by a cycle that is part of main's derivation;
//   - a rule on main, and on side if it branches.
//
// In the tree, runs reach its finite counters exactly and its infinite ones as high as is wanted.
type node struct {
	system.Config
	main *node
	step
	cycle []step

	serial   int
	depth    int  // the number of rules along the main sources
	infinite int  // how many counters are
	retired  bool // a larger node has taken its place
	visit    int  // the last search of descendants that met it
}

type step struct {
	rule      int
	side      *node
	sideFirst bool
}

// A tree is the Karp–Miller construction for some states, as far as it has got.
type tree struct {
	*graph.Graph
	meter   *budget.Meter
	states  []system.State
	matters []bool
	// maximal has each state's nodes that no other covers. A covered node is
	// dropped, but never what was derived from it, so what is covered only grows.
	maximal []antichain
	waiting *queue.Heap[*node]
	count   int
	visits  int
	busy    bool // an interrupted tree is thrown away
}

func newTree(m *budget.Meter, g *graph.Graph, states []system.State) *tree {
	t := &tree{Graph: g, meter: m, states: states, matters: g.Mark(states), maximal: make([]antichain, g.Len())}
	t.waiting = queue.New(func(a, b *node) bool {
		return a.infinite > b.infinite || a.infinite == b.infinite && a.serial < b.serial
	})
	for _, q := range states {
		for _, in := range g.Initial(q) {
			t.add(&node{Config: q.At(in.Vector...)})
		}
	}
	return t
}

// find grows the tree until a node is wanted and returns it, or completes the tree and returns nil.
func (t *tree) find(m *budget.Meter, wanted func(*node) bool) *node {
	t.meter, t.busy = m, true
	var fresh []*node
	for _, q := range t.states {
		fresh = append(fresh, t.nodes(q)...)
	}
	for !slices.ContainsFunc(fresh, wanted) && t.waiting.Len() > 0 {
		fresh = fresh[:0]
		if n := t.waiting.Pop(); !n.retired {
			for _, made := range successors(m, t.Graph, t.matters, n, t.nodes) {
				fresh = append(fresh, t.add(made))
			}
		}
	}
	t.busy = false
	if i := slices.IndexFunc(fresh, wanted); i >= 0 {
		return fresh[i]
	}
	return nil
}

func (t *tree) nodes(q system.State) []*node { return t.maximal[q].nodes() }

// successors returns what the rules make of n, with each of the known nodes as a side.
func successors(m *budget.Meter, g *graph.Graph, matters []bool, n *node, known func(system.State) []*node) (made []*node) {
	for _, i := range g.Uses(n.State) {
		r, sides := &g.Rules[i], []*node{nil}
		if !matters[r.To] {
			continue
		}
		other, first := graph.Other(r, n.State)
		if r.Branches() {
			sides = known(other)
		}
		for _, side := range sides {
			if counters, ok := fire(m, r, n, side); ok {
				m.Alloc(160 + 16*len(counters))
				made = append(made, &node{Config: r.To.At(counters...), main: n, step: step{i, side, first}, depth: n.depth + 1})
			}
		}
	}
	return made
}

func fire(m *budget.Meter, r *system.Rule, main, side *node) ([]num.Int, bool) {
	m.Step(2 + len(r.Vector)/2)
	counters := make([]num.Int, len(r.Vector))
	for i, z := range r.Vector {
		counters[i] = main.Counters[i].Add(z)
		if side != nil {
			counters[i] = counters[i].Add(side.Counters[i])
		}
		if counters[i].Sign() < 0 {
			return nil, false
		}
	}
	return counters, true
}

// add accelerates n and keeps it, unless it is covered. It returns the node that covers it.
func (t *tree) add(n *node) *node {
	if old := t.maximal[n.State].above(t.meter, n.Counters); old != nil {
		return old
	}
	for faster := t.accelerate(n); faster != nil; faster = t.accelerate(n) {
		n = faster
	}
	for _, v := range n.Counters {
		if v.IsInf() {
			n.infinite++
		}
	}
	t.count++
	n.serial = t.count
	t.maximal[n.State].insert(t.meter, n)
	t.waiting.Push(n)
	return n
}

// nearby is how many nodes of its derivation a node is compared with. At every
// so many levels it is compared with all, which is enough for the tree to be finite.
const nearby = 64

// A descendant is a node of a derivation, with the step that leads from it towards the root.
type descendant struct {
	*node
	above int
	via   *step // nil below an acceleration
}

// accelerate looks in n's own derivation for a smaller node of its state. The
// steps between them can be repeated, so the counters that grew become infinite.
func (t *tree) accelerate(n *node) *node {
	t.visits++
	below := []descendant{{node: n}}
	meet := func(d *node, above int, via *step) {
		if d != nil && d.visit != t.visits {
			d.visit, below = t.visits, append(below, descendant{d, above, via})
		}
	}
	for i := 0; i < len(below) && (i < nearby || n.depth%nearby == 0); i++ {
		d := below[i].node
		t.meter.Step(1)
		if d.State == n.State && covers(n.Counters, d.Counters) {
			if counters, grew := widened(n.Counters, d.Counters); grew {
				return &node{Config: n.State.At(counters...), main: n, cycle: stepsUp(below, i), depth: n.depth}
			}
		}
		if d.cycle != nil {
			meet(d.main, i, nil)
			continue
		}
		if meet(d.main, i, &d.step); d.side != nil {
			meet(d.side, i, &step{d.rule, d.main, !d.sideFirst})
		}
	}
	return nil
}

func widened(larger, smaller []num.Int) (counters []num.Int, grew bool) {
	counters = slices.Clone(larger)
	for i, v := range larger {
		if !v.IsInf() && smaller[i].Less(v) {
			counters[i], grew = num.Inf(), true
		}
	}
	return counters, grew
}

func stepsUp(below []descendant, i int) (steps []step) {
	for ; i > 0; i = below[i].above {
		if below[i].via != nil {
			steps = append(steps, *below[i].via)
		}
	}
	return steps
}
