package flows

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
)

// support returns the moves that a solution uses.
func (p *problem) support(x []num.Int) (moves []int) {
	for j := range p.moves {
		if x[j].Sign() > 0 {
			moves = append(moves, j)
		}
	}
	return moves
}

// sourcesBy returns, for each piece, those that some moves make it from.
func (p *problem) sourcesBy(moves []int) graph.Lists[int] {
	return graph.Group(len(p.pieces), func(add func(int, int)) {
		for _, j := range moves {
			for _, i := range p.moves[j].Sources() {
				add(p.moves[j].To, i)
			}
		}
	})
}

// below marks the pieces from which some moves lead to the given ones.
func (p *problem) below(moves []int, ends ...int) []bool {
	from, in := p.sourcesBy(moves), p.mark(ends)
	for pending := append([]int(nil), ends...); len(pending) > 0; pending = pending[1:] {
		for _, i := range from.Of(pending[0]) {
			if !in[i] {
				in[i], pending = true, append(pending, i)
			}
		}
	}
	return in
}

// components numbers the strongly connected components that some moves make, sources first.
func (p *problem) components(moves []int) []int {
	component, _ := graph.Components(len(p.pieces), p.sourcesBy(moves).Of)
	return component
}

// An arc leads from one vertex to another, and adds its weight.
type arc struct {
	from, to int
	weight   num.Int
	label    int
}

// arcs returns those of the moves that lie on cycles. A side counts with its least value.
func (p *problem) arcs(moves, component []int) (arcs []arc) {
	for _, j := range moves {
		mv := p.moves[j]
		for k, i := range mv.Sources() {
			if component[i] == component[mv.To] {
				side := p.values([]int{mv.Right, mv.Left}[k])
				arcs = append(arcs, arc{i, mv.To, p.cover.Rules[mv.Rule].Update.Add(side.Lo), j})
			}
		}
	}
	return arcs
}

// mixed reports whether the moves have both a rising and a falling cycle.
func (p *problem) mixed(m *budget.Meter, moves, component []int) bool {
	arcs := p.arcs(moves, component)
	rising, falling := farthest(m, arcs, flow.None, 1), farthest(m, arcs, flow.None, -1)
	return rising == nil && falling == nil
}

// farthest returns the weight of the heaviest path from a vertex to each other, or of the
// lightest if sign is -1, or nil if a cycle leaves it without a bound. Paths from flow.None start anywhere.
func farthest(m *budget.Meter, arcs []arc, start, sign int) map[int]num.Int {
	weights, via := map[int]num.Int{start: {}}, map[int]int{}
	for _, a := range arcs {
		if start == flow.None {
			weights[a.from] = num.Int{}
		}
	}
	for {
		changed := flow.None
		for _, a := range arcs {
			m.Step(3)
			w, reached := weights[a.from]
			w = w.Add(a.weight)
			if old, ok := weights[a.to]; reached && (!ok || w.Cmp(old) == sign) {
				weights[a.to], via[a.to], changed = w, a.from, a.to
			}
		}
		if changed == flow.None {
			return weights
		}
		if cycleBehind(via, changed) {
			return nil
		}
	}
}

// cycleBehind reports whether the way back from a vertex runs into a cycle.
func cycleBehind(via map[int]int, v int) (goesOn bool) {
	for range len(via) + 1 {
		if v, goesOn = via[v]; !goesOn {
			break
		}
	}
	return goesOn
}
