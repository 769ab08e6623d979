package buchi

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// useful marks the vertices that end a round and may recur, and those from which one of them is reached.
func (e *exploration) useful() (accepting, useful []bool) {
	accepting, useful = e.mayRecur(), make([]bool, len(e.vertices))
	var pending []int
	for i, v := range e.vertices {
		if accepting[i] = accepting[i] && v.level == len(e.untils); accepting[i] {
			useful[i], pending = true, append(pending, i)
		}
	}
	for sources := e.sources(func(edge) bool { return true }); len(pending) > 0; pending = pending[1:] {
		for _, i := range sources.Of(pending[0]) {
			if !useful[i] {
				useful[i], pending = true, append(pending, i)
			}
		}
	}
	return accepting, useful
}

// mayRecur marks the vertices that the signs of the updates let a run visit for ever. Such
// a run in the end changes nothing, or only climbs and meets no upper bound, or both rises and falls.
func (e *exploration) mayRecur() []bool {
	sign := func(d edge) int { return view.Rules(e.sys)[d.rule].Update.Sign() }
	recurs := make([]bool, len(e.vertices))
	mark := func(allowed func(edge) bool, signs ...int) {
		component, _ := graph.Components(len(e.vertices), e.sources(allowed).Of)
		has := map[[2]int]bool{}
		for _, d := range e.edges {
			if component[d.from] == component[d.to] && allowed(d) {
				has[[2]int{component[d.to], sign(d)}] = true
			}
		}
		for i, c := range component {
			recurs[i] = recurs[i] || !slices.ContainsFunc(signs, func(sign int) bool { return !has[[2]int{c, sign}] })
		}
	}
	mark(func(d edge) bool { return sign(d) == 0 }, 0)
	mark(func(d edge) bool {
		return !slices.ContainsFunc(d.tests, func(t system.Test) bool { return !t.Op.Holds(1) })
	}, 1)
	mark(func(edge) bool { return true }, 1, -1)
	return recurs
}

// sources returns, for each vertex, those from which an allowed edge leads to it.
func (e *exploration) sources(allowed func(edge) bool) graph.Lists[int] {
	e.meter.Alloc(64 * (len(e.vertices) + len(e.edges)))
	return graph.Group(len(e.vertices), func(add func(int, int)) {
		for _, d := range e.edges {
			if allowed(d) {
				add(d.to, d.from)
			}
		}
	})
}
