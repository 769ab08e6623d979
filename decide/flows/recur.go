package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/flow"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/pieces"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// recur looks for a run that climbs for ever through a target. Failing that, a
// run that recurs must return to a configuration, which needs a cycle of effect 0.
func (h *hunt) recur() ask.Answer {
	for _, q := range h.graph.Cone(h.targets) {
		for _, i := range h.graph.Uses(q) {
			if r := &h.graph.Rules[i]; len(r.Tests) > 0 {
				h.cuts.Add(q, r.Guard().Lo)
				h.cuts.Add(q, r.Guard().Hi.Plus(1))
			}
		}
	}
	h.analyse()
	for _, q := range h.targets {
		if w := h.climb(q); w != nil {
			return ask.Answer{Holds: true, Witness: func(*budget.Meter) *proof.Witness { return w }}
		}
	}
	var arcs []arc
	for _, mv := range h.cover.Moves {
		arcs = append(arcs, arc{mv.Left, mv.To, h.graph.Rules[mv.Rule].Update, mv.Rule})
	}
	around := cyclesAround(len(h.cover.Pieces), arcs)
	for _, q := range h.targets {
		for piece, end := h.cover.Of(q); piece < end; piece++ {
			if h.mayReturn(around(piece)) && h.only(q).find(h.cover.Values(piece), false) != nil {
				h.meter.GiveUp("a run may return to a configuration by rising and falling cycles")
			}
		}
	}
	return ask.Answer{}
}

// only returns a new hunt for one of the targets.
func (h *hunt) only(q system.State) *hunt {
	return &hunt{meter: h.meter, graph: h.graph, targets: []system.State{q}, cuts: pieces.Cuts{}}
}

// cyclesAround returns a function that gives the arcs of a vertex's strongly connected component.
func cyclesAround(vertices int, arcs []arc) func(int) []arc {
	component, count := graph.Components(vertices, graph.Group(vertices, func(add func(int, int)) {
		for _, a := range arcs {
			add(a.from, a.to)
		}
	}).Of)
	inner := graph.Group(count, func(add func(int, arc)) {
		for _, a := range arcs {
			if component[a.from] == component[a.to] {
				add(component[a.to], a)
			}
		}
	})
	return func(v int) []arc { return inner.Of(component[v]) }
}

// atLeastLevel returns a cycle of the arcs whose weight is 0 or has the given sign, if there is one.
func atLeastLevel(m *budget.Meter, arcs []arc, sign int) route {
	tilted := slices.Clone(arcs)
	for i := range tilted {
		tilted[i].weight, tilted[i].label = arcs[i].weight.Mul(num.Of(len(arcs)+1)).Plus(sign), i
	}
	_, cycle := farthest(m, tilted, flow.None, sign)
	for i := range cycle {
		cycle[i] = arcs[cycle[i].label]
	}
	return cycle
}

func (h *hunt) mayReturn(arcs []arc) bool {
	return atLeastLevel(h.meter, arcs, 1) != nil && atLeastLevel(h.meter, arcs, -1) != nil
}

// climb returns a lasso through q that gains and has no test with an upper bound, if there is one.
func (h *hunt) climb(q system.State) *proof.Witness {
	var arcs []arc
	for _, p := range h.graph.Members(h.graph.Component(q)) {
		for _, i := range h.graph.Into(p) {
			if r := &h.graph.Rules[i]; r.Guard().Hi.IsInf() {
				h.meter.Step(8)
				arcs = append(arcs, arc{int(r.Left), int(p), r.Update, i})
			}
		}
	}
	h.meter.Step(h.graph.Len())
	arcs = cyclesAround(h.graph.Len(), arcs)(int(q))
	_, rising := farthest(h.meter, arcs, flow.None, 1)
	if rising == nil {
		return nil
	}
	h.meter.Step(len(arcs) * len(arcs))
	out := shortest(arcs, int(q), route(rising).visits)
	anchor := int(q)
	if len(out) > 0 {
		anchor = out[len(out)-1].to
	}
	cycle, back := route(rising).from(anchor), shortest(arcs, anchor, func(v int) bool { return v == int(q) })
	times := num.Max(one, one.Sub(out.weight()).Sub(back.weight()).CeilDiv(cycle.weight()))
	// More turns only raise what follows them, so one is enough to find how high to start.
	least, _ := h.graph.Clearance(slices.Concat(out, cycle, back).labels())
	start := h.only(q).find(from(least), false)
	if start == nil {
		return nil
	}
	sys := h.graph.Sys
	// The loop is built on a blank node, so that it does not merge with the steps before it.
	blank := run.Start(q, start.Counters...)
	end := run.Follow(sys, blank, run.Steps(out.labels())...)
	end = run.Follow(sys, run.Repeat(sys, end, run.Steps(cycle.labels()), times), run.Steps(back.labels())...)
	*blank = *start
	return &proof.Witness{System: sys, Root: end, Loop: blank}
}

func (r route) labels() []int {
	labels := make([]int, len(r))
	for i, a := range r {
		labels[i] = a.label
	}
	return labels
}
