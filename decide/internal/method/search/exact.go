package search

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An ascent computes exact sets bottom-up, the cheapest first, for the descent
// to meet. Each set is cut to the values that the target can ask of its state.
type ascent struct {
	*hunt
	windows map[system.State]window
	missing map[system.State]int // how many of a state's sources have no set yet
	ready   *queue.Heap[candidate]
}

type window struct{ lo, hi num.Int }

// A candidate is a state whose sources have sets, with a guess at the steps that its own will take.
type candidate struct {
	state system.State
	cost  int64
}

func (s *hunt) newAscent(m *budget.Meter, target system.State, n num.Int) *ascent {
	s.values, s.exact = make([]natset.Set, s.Len()), make([]bool, s.Len())
	a := &ascent{
		hunt:    s,
		windows: map[system.State]window{target: {n, n}}, missing: map[system.State]int{},
		ready: queue.New(func(a, b candidate) bool { return a.cost < b.cost }),
	}
	cone := s.Cone([]system.State{target})
	for _, q := range slices.Backward(cone) {
		if s.nodes[q].cyclic {
			a.windows[q] = window{hi: num.Inf()}
		}
		for _, rule := range s.Into(q) {
			m.Step(8)
			r := &s.Rules[rule]
			if !r.Branches() {
				a.demand(r, r.Left, shape{})
				continue
			}
			a.demand(r, r.Left, s.nodes[r.Right].shape)
			a.demand(r, r.Right, s.nodes[r.Left].shape)
		}
		if a.missing[q] = len(s.Sources(q)); a.missing[q] == 0 {
			a.ready.Push(candidate{state: q})
		}
	}
	return a
}

// demand widens the window of a rule's source, given the shape of what is added to it.
func (a *ascent) demand(r *system.Rule, source system.State, other shape) {
	above := a.windows[r.To]
	w := window{hi: above.hi.Sub(r.Update).Sub(other.lo)}
	if !other.hi.IsInf() {
		w.lo = num.Max(w.lo, above.lo.Sub(r.Update).Sub(other.hi))
	}
	if old, ok := a.windows[source]; ok {
		w = window{num.Min(w.lo, old.lo), num.Max(w.hi, old.hi)}
	}
	a.windows[source] = w
}

// climb computes sets for about so many steps.
func (a *ascent) climb(m *budget.Meter, steps int64) {
	for end := m.Steps() + steps; a.ready.Len() > 0 && a.ready.Peek().cost < end-m.Steps(); {
		q, left := a.ready.Pop().state, end-m.Steps()
		w, start := a.windows[q], m.Steps()
		if !m.Try(left, func() { a.values[q] = a.charged(m, a.Inflow(m, q, a.values, w.lo, w.hi)) }) {
			a.ready.Push(candidate{q, 2 * left})
			return
		}
		a.exact[q] = true
		a.release(q, m.Steps()-start)
	}
}

// release makes candidates of the states that waited only for q, whose set took so many steps.
func (a *ascent) release(q system.State, cost int64) {
	for _, i := range a.Uses(q) {
		r := &a.Rules[i]
		if _, matters := a.missing[r.To]; !matters {
			continue
		}
		a.missing[r.To]--
		if r.Left == r.Right {
			a.missing[r.To]--
		}
		if a.missing[r.To] == 0 {
			a.ready.Push(candidate{r.To, cost})
		}
	}
}
