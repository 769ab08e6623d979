package karpmiller

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// blockSize is how many nodes share bounds. Nodes made one after another are
// alike, so a comparison with the bounds usually stands for all of them.
const blockSize = 64

// An antichain is nodes of which none covers another.
type antichain struct{ blocks []*block }

// A block's nodes all lie between least and most.
type block struct {
	nodes       []*node
	least, most []num.Int
}

func covers(a, b []num.Int) bool {
	for i := range a {
		if a[i].Less(b[i]) {
			return false
		}
	}
	return true
}

// above returns a node that covers the counters, or nil.
func (a *antichain) above(m *budget.Meter, counters []num.Int) *node {
	m.Step(1 + len(a.blocks)/4)
	for _, b := range slices.Backward(a.blocks) {
		if !covers(b.most, counters) {
			continue
		}
		m.Step(len(b.nodes) / 4)
		for _, n := range b.nodes {
			if covers(n.Counters, counters) {
				return n
			}
		}
	}
	return nil
}

// insert adds a node that none covers, and retires those that it covers.
func (a *antichain) insert(m *budget.Meter, n *node) {
	a.blocks = slices.DeleteFunc(a.blocks, func(b *block) bool {
		if covers(n.Counters, b.least) {
			m.Step(len(b.nodes) / 4)
			b.nodes = slices.DeleteFunc(b.nodes, func(old *node) bool {
				old.retired = covers(n.Counters, old.Counters)
				return old.retired
			})
		}
		return len(b.nodes) == 0
	})
	if len(a.blocks) == 0 || len(a.blocks[len(a.blocks)-1].nodes) == blockSize {
		a.blocks = append(a.blocks, &block{least: slices.Clone(n.Counters), most: slices.Clone(n.Counters)})
	}
	b := a.blocks[len(a.blocks)-1]
	b.nodes = append(b.nodes, n)
	for i, v := range n.Counters {
		b.least[i], b.most[i] = num.Min(b.least[i], v), num.Max(b.most[i], v)
	}
}

func (a *antichain) nodes() (all []*node) {
	for _, b := range a.blocks {
		all = append(all, b.nodes...)
	}
	return all
}
