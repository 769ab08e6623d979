package karpmiller

import (
	"cmp"
	"encoding/binary"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// triesPerConfig is how many uses of a rule count as one configuration of effort.
const triesPerConfig = 16

// An exploration lists reachable configurations, those nearest to the least
// counters of a goal first. That is fair, since only finitely many lie within any distance.
type exploration struct {
	*graph.Graph
	matters  []bool
	goals    []ask.Goal
	seen     map[string]bool
	expanded [][]*node
	waiting  *queue.Heap[candidate]
	tries    int
	found    *node
}

type candidate struct {
	*node
	distance num.Int
}

func newExploration(g *graph.Graph, states []system.State, goals []ask.Goal) *exploration {
	e := &exploration{Graph: g, matters: g.Mark(states), goals: goals, seen: map[string]bool{}, expanded: make([][]*node, g.Len())}
	e.waiting = queue.New(func(a, b candidate) bool { return cmp.Or(a.distance.Cmp(b.distance), a.serial-b.serial) < 0 })
	for _, q := range states {
		for _, in := range g.Initial(q) {
			e.add(&node{Config: q.At(in.Vector...)})
		}
	}
	return e
}

func (e *exploration) nodes(q system.State) []*node { return e.expanded[q] }

func (e *exploration) add(n *node) {
	e.tries++
	key := binary.AppendUvarint(nil, uint64(n.State))
	for _, v := range n.Counters {
		key = append(appendValue(key, v), ',')
	}
	if e.seen[string(key)] {
		return
	}
	e.seen[string(key)], n.serial = true, len(e.seen)
	e.waiting.Push(candidate{n, e.distance(n)})
	if ask.Meets(e.goals, n.Config) {
		e.found = n
	}
}

func (e *exploration) distance(n *node) num.Int {
	nearest := num.Inf()
	for _, g := range e.goals {
		var sum num.Int
		for i, v := range n.Counters {
			sum = sum.Add(v.Sub(g.Values[i].Lo).Abs())
		}
		nearest = num.Min(nearest, sum)
	}
	return nearest
}

func appendValue(key []byte, v num.Int) []byte {
	if small, ok := v.Int(); ok {
		return binary.AppendUvarint(append(key, 0), uint64(small))
	}
	return append(append(key, 1), v.String()...)
}

// run goes on until it has the target, has everything, or has spent the effort. It reports whether it is done.
func (e *exploration) run(m *budget.Meter, effort int) bool {
	for e.found == nil && e.waiting.Len() > 0 {
		if len(e.seen) >= effort || e.tries/triesPerConfig >= effort {
			return false
		}
		n := e.waiting.Pop().node
		e.expanded[n.State] = append(e.expanded[n.State], n)
		for _, made := range successors(m, e.Graph, e.matters, n, e.nodes) {
			m.Step(5 + len(e.goals))
			e.add(made)
		}
	}
	return true
}
