package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/counter/pieces"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
)

// An obstacle is a value that separates those of a piece from which a move was possible from those from which it was not.
type obstacle struct {
	piece, axis int
	at          num.Int
	// single is set if the value itself is the obstacle.
	single bool
	weight int
}

// refine cuts the pieces at the obstacle that stopped the most schedules of a solution.
func (h *hunt) refine(p *problem, x []num.Int, blame []obstacle) {
	slices.SortStableFunc(blame, func(a, b obstacle) int { return b.weight - a.weight })
	support, fresh := p.support(x), 0
	for _, o := range blame {
		if fresh > h.round/4 {
			break
		}
		cut := h.cutLevel(p, support, o.piece, o.axis, o.at)
		if o.single && h.cutLevel(p, support, o.piece, o.axis, o.at.Plus(1)) || cut {
			fresh++
		}
	}
	if fresh > 0 && !h.thorough() {
		return
	}
	for _, j := range support { // a solution on single values alone is a run
		if i := p.moves[j].To; h.cut(p, i, 0, p.values(i).Lo.Plus(1)) && !h.thorough() {
			return
		}
	}
}

// cutLevel cuts a piece at a value. If all the cycles round the piece rise, or
// all fall, it cuts their other pieces too, so that a run passes the level only once.
func (h *hunt) cutLevel(p *problem, support []int, piece, axis int, at num.Int) bool {
	if !h.cut(p, piece, axis, at) {
		return false
	}
	for _, moves := range [][]int{graph.Indices(len(p.moves)), support} {
		arcs := p.arcs(moves, p.components(moves))
		for _, sign := range []int{-1, 1} {
			if weights := farthest(h.meter, arcs, piece, sign); weights != nil {
				for i, w := range weights {
					h.cut(p, i, axis, at.Add(w))
				}
				return true
			}
		}
	}
	return true
}

// cut starts a new cell at a value, if that divides the piece.
func (h *hunt) cut(p *problem, piece, axis int, at num.Int) bool {
	old := p.box(piece)[axis]
	if !old.Has(at) || !old.Has(at.Plus(-1)) || !h.cuts.Add(pieces.Axis{State: p.piece(piece).State, Index: axis}, at) {
		return false
	}
	h.recut = true
	return true
}
