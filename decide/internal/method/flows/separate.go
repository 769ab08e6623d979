package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
)

// detached returns the lemma that excludes a solution that falls apart, if it does.
func (p *problem) detached(x []num.Int) []lemma {
	support := p.support(x)
	attached, apart := p.below(support, p.goal), make([]bool, len(p.pieces))
	for _, j := range support {
		apart[p.moves[j].To] = !attached[p.moves[j].To]
	}
	if set := members(apart); set != nil {
		return []lemma{p.lemma(&flow.Case{Lemma: flow.Linked, Pieces: set})}
	}
	return nil
}

// violated returns lemmas that exclude a connected solution: some with one case each, or one with two.
func (p *problem) violated(m *budget.Meter, x []num.Int) (lemmas []lemma) {
	support := p.support(x)
	var branching []lemma
	for _, ends := range p.borders(support) {
		sets := [][]int{members(p.below(graph.Indices(len(p.moves)), ends...)), members(p.below(support, ends...))}
		for i := range 2 * (1 + len(p.cover.Params)) {
			for _, set := range sets {
				m.Step(8 * len(p.moves))
				l := p.lemma(&flow.Case{Lemma: []flow.Lemma{flow.Floor, flow.Ceiling}[i%2], Pieces: set, Axis: i / 2})
				if !l.excludes(x) {
					continue
				}
				if l.used == nil {
					lemmas = append(lemmas, l)
				} else if branching == nil || len(l.used[0].Terms) < len(branching[0].used[0].Terms) {
					branching = []lemma{l}
				}
				break
			}
		}
	}
	if lemmas != nil {
		return lemmas
	}
	for i := 0; len(p.cover.Params) > 0 && i < len(support); i++ {
		m.Step(8 * (1 + len(p.cover.Params)) * len(p.cover.Params))
		if l := p.lemma(&flow.Case{Lemma: flow.Fits, Move: support[i]}); l.excludes(x) {
			return []lemma{l}
		}
	}
	return branching
}

// borders returns the pieces at which a solution leaves a component of its own
// for good. The balance of all that lies below them fixes the value there.
func (p *problem) borders(support []int) (borders [][]int) {
	component := p.components(support)
	seen := map[[2]int]bool{}
	add := func(ends ...int) {
		if key := [2]int{component[ends[0]], component[ends[len(ends)-1]]}; !seen[key] {
			seen[key] = true
			borders = append(borders, ends)
		}
	}
	for _, j := range support {
		mv := p.moves[j]
		outside := slices.DeleteFunc(mv.Sources(), func(i int) bool { return component[i] == component[mv.To] })
		for _, i := range outside {
			if p.constants[i] == nil {
				add(i)
			}
		}
		if len(outside) == 2 {
			add(outside...)
		}
	}
	return borders
}
