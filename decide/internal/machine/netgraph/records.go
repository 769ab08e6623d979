package netgraph

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A record is the most tokens that a place is known to get, and the run that gets them.
type record struct {
	tokens num.Int
	run    []petri.Firing
}

// Remember keeps, for each place, the start of the run if that beats its record.
func (g *Graph) Remember(m *budget.Meter, run []petri.Firing) {
	g.play(m, run, func(step, p int, tokens num.Int) {
		if num.Max(g.Initial[p], g.records[p].tokens).Less(tokens) {
			g.records[p] = record{tokens, run[: step+1 : step+1]}
		}
	})
}

// Best returns a remembered run after which the term is large, and its value there.
func (g *Graph) Best(m *budget.Meter, term []Arc) (run []petri.Firing, value num.Int) {
	const tries = 8
	value = linear.Value(term, g.Initial)
	for _, a := range term[:min(len(term), tries)] {
		if v := g.Value(m, g.records[a.Index].run, term); value.Less(v) {
			run, value = g.records[a.Index].run, v
		}
	}
	return run, value
}

// Flood goes on from a run by firing each plain transition once more, as often in a row as it can, and remembers the result.
// Tokens that one question has gathered thus set records for the places further on.
func (g *Graph) Flood(m *budget.Meter, run []petri.Firing) {
	tokens, fired := g.End(m, run), make([]bool, len(g.Transitions))
	run = slices.Clone(run)
	for todo := slices.Clone(g.Live); len(todo) > 0; todo = todo[1:] {
		t := &g.Transitions[todo[0]]
		if m.Step(1); fired[todo[0]] || !t.Plain() {
			continue
		}
		times := InARow(tokens, t.Takes, t.Effect, num.Inf())
		if times.Is(0) || times.IsInf() {
			continue
		}
		m.Alloc(64 * (1 + times.Words()*len(t.Effect)))
		fired[todo[0]], run = true, append(run, petri.Firing{Transition: todo[0], Times: times})
		for _, a := range t.Effect {
			tokens[a.Index] = tokens[a.Index].Add(a.Factor.Mul(times))
			if a.Factor.Sign() > 0 {
				todo = append(todo, g.Takers[a.Index]...)
			}
		}
	}
	g.Remember(m, run)
}
