package omega

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/num"
)

type node struct {
	at     []arc
	parent *node
	via    int
	// pumps are the earlier nodes that it was found to cover. The firings from each to here were then repeated.
	pumps []*node
	// sketch has a bit for each marked place, and for each infinite one, folded into two words.
	sketch           [2]uint64
	number, infinite int
	covered          bool
}

func (n *node) measure() {
	n.sketch, n.infinite = [2]uint64{}, 0
	for _, a := range n.at {
		n.sketch[0] |= 1 << (a.Index % 64)
		if a.Factor.IsInf() {
			n.sketch[1], n.infinite = n.sketch[1]|1<<(a.Index%64), n.infinite+1
		}
	}
}

func (n *node) covers(other *node, work *int) bool {
	*work++
	if other.sketch[0]&^n.sketch[0]|other.sketch[1]&^n.sketch[1] != 0 {
		return false
	}
	*work += 2 + len(other.at)/2
	return netgraph.Covers(n.at, other.at)
}

// path returns the transitions from an earlier node, or from the root if that is nil.
func (n *node) path(m *budget.Meter, from *node) (path []int) {
	for ; n != from && n.parent != nil; n = n.parent {
		m.Step(2)
		path = append(path, n.via)
	}
	slices.Reverse(path)
	return path
}

// run returns the firings and pumps that lead to the node.
func (n *node) run(m *budget.Meter) (run []petri.Firing) {
	for ; n.parent != nil; n = n.parent {
		m.Alloc(64)
		for _, from := range slices.Backward(n.pumps) {
			run = append(run, petri.Firing{Block: netgraph.Run(n.path(m, from)), Times: num.Inf()})
		}
		run = append(run, petri.Firing{Transition: n.via, Times: num.Of(1)})
	}
	slices.Reverse(run)
	return run
}

// A tree grows as far as questions need. An expansion that is cut short is done again.
type tree struct {
	*netgraph.Graph
	places  []bool
	effects [][]arc // by transition, on those places
	watch   [][]int // each transition is under one place that it takes from
	sources []int
	nodes   []*node
	marking [][]*node // by place
	open    *queue.Heap[*node]
	current *node
	scratch []arc
}

func newTree(m *budget.Meter, g *netgraph.Graph, transitions []int, places []bool) *tree {
	m.Alloc(48*len(places) + 24*len(g.Transitions) + 128*len(transitions))
	t := &tree{Graph: g, places: places, effects: make([][]arc, len(g.Transitions)), marking: make([][]*node, len(places))}
	t.watch, t.sources = g.Watch(transitions)
	t.open = queue.New(func(a, b *node) bool {
		return a.infinite > b.infinite || a.infinite == b.infinite && a.number < b.number
	})
	ignored := func(a arc) bool { return !places[a.Index] }
	for _, i := range transitions {
		t.effects[i] = slices.DeleteFunc(slices.Clone(g.Transitions[i].Effect), ignored)
	}
	t.insert(&node{at: slices.DeleteFunc(g.Start(), ignored)})
	return t
}

// all yields every node, and grows the tree to do so.
func (t *tree) all(m *budget.Meter) iter.Seq[*node] {
	return func(yield func(*node) bool) {
		for next := 0; ; t.expand(m) {
			for ; next < len(t.nodes); next++ {
				if !t.nodes[next].covered && !yield(t.nodes[next]) {
					return
				}
			}
			if t.current == nil && t.open.Len() == 0 {
				return
			}
		}
	}
}

func (t *tree) insert(n *node) {
	n.measure()
	n.number, t.nodes = len(t.nodes), append(t.nodes, n)
	for _, a := range n.at {
		t.marking[a.Index] = append(t.marking[a.Index], n)
	}
	t.open.Push(n)
}

// isCovered reports whether another node covers n.
func (t *tree) isCovered(m *budget.Meter, n *node) (covered bool) {
	rivals := t.nodes
	for _, a := range n.at {
		if len(t.marking[a.Index]) < len(rivals) {
			rivals = t.marking[a.Index]
		}
	}
	work := 2 * len(n.at)
	for i := len(rivals) - 1; i >= 0 && !covered; i-- {
		covered = rivals[i] != n && rivals[i].covers(n, &work)
	}
	m.Step(1 + work/5)
	return covered
}

func (t *tree) expand(m *budget.Meter) {
	if t.current == nil {
		t.current = t.open.Pop()
	}
	n := t.current
	if n.covered = t.isCovered(m, n); !n.covered {
		for _, i := range t.sources {
			t.fire(m, n, i)
		}
		for _, a := range n.at {
			m.Step(1 + len(t.watch[a.Index])*(2+len(n.at)/4)/4)
			for _, i := range t.watch[a.Index] {
				if netgraph.Covers(n.at, t.Transitions[i].Takes) {
					t.fire(m, n, i)
				}
			}
		}
	}
	t.current = nil
}

func (t *tree) fire(m *budget.Meter, parent *node, via int) {
	m.Step(2 + len(parent.at)/2)
	t.scratch = netgraph.Combine(t.scratch[:0], parent.at, t.effects[via], num.Int.Add)
	n := &node{at: t.scratch, parent: parent, via: via}
	work := 0
	if n.measure(); parent.covers(n, &work) || t.isCovered(m, n) {
		return
	}
	m.Alloc(128 + 32*len(n.at))
	n.at = slices.Clone(n.at)
	// A pump is the transitions of a path, without the pumps on it. It changes only what the path itself does.
	for earlier := parent; earlier != nil; earlier = earlier.parent {
		if n.covers(earlier, &work) && accelerate(n, earlier) {
			n.pumps = append(n.pumps, earlier)
			n.measure()
		}
	}
	m.Step(work / 4)
	t.insert(n)
}

// accelerate makes infinite the counts that are larger than in an earlier node, and reports whether there were any.
func accelerate(n, earlier *node) (changed bool) {
	for i, a := range n.at {
		if !a.Factor.IsInf() && petri.Count(earlier.at, a.Index).Less(a.Factor) {
			n.at[i].Factor, changed = num.Inf(), true
		}
	}
	return changed
}
