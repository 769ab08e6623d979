package search

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	memo "github.com/bva-lang/bva/decide/internal/check/descent"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// Refute searches for target(n), and returns what it has learnt as a proof that there is no run. It returns nil if there is one.
func Refute(m *budget.Meter, g *graph.Graph, target system.State, n num.Int) memo.Proof {
	h := newSolver(g).newHunt(m, target)
	h.goals = map[config]num.Int{}
	found, up := h.seek(m, target, n)
	if found {
		return nil
	}
	p := make(memo.Proof, g.Len())
	for q, set := range g.Invariant([]system.State{target}, func(q system.State) natset.Set { return h.bound(m, q, up) }).Sets {
		p[q].Values = set
		if h.nodes[q] != nil && !h.nodes[q].cyclic {
			p[q].Shape = h.nodes[q].shape.plain(m)
		}
	}
	for c, v := range h.goals {
		m.Alloc(256)
		why, settled := h.memo[c]
		if _, doomed := h.doomed[c]; why == nil && (settled || doomed) && h.known(c.state) == nil {
			p[c.state].Goals = append(p[c.state].Goals, v)
		}
	}
	for _, facts := range p {
		slices.SortFunc(facts.Goals, num.Int.Cmp)
	}
	return p
}

// bound returns the interval of q's shape, without what its exact set rules out. Together these sets are an invariant.
func (s *hunt) bound(m *budget.Meter, q system.State, up *ascent) natset.Set {
	m.Step(8)
	one, shape := num.Of(1), s.nodes[q].shape
	interval := natset.Span(shape.lo, shape.hi, one)
	if s.known(q) == nil {
		return interval
	}
	w := up.windows[q]
	return natset.Union(m, s.values[q], natset.Minus(m, interval, natset.Span(w.lo, w.hi, one)))
}

func (s shape) plain(m *budget.Meter) *memo.Shape {
	plain := &memo.Shape{Offset: s.offset, Digits: make([]memo.Digit, len(s.digits))}
	for i, d := range s.digits {
		m.Alloc(64 + d.position/8)
		plain.Digits[i] = memo.Digit{Unit: num.Of(1).Lsh(d.position), Limit: d.limit}
	}
	return plain
}

// listingSteps makes a progression in a proof cost about as much as a goal.
const listingSteps = 16

// charged returns an exact set. If a proof is wanted, it first charges for listing the set there.
// A bitmap is far quicker to compute than to list, so the descent must then go further to meet the sets.
func (s *hunt) charged(m *budget.Meter, set natset.Set) natset.Set {
	if s.goals != nil {
		for range set.Progressions() {
			m.Step(listingSteps)
		}
	}
	return set
}
