package buchi

import (
	"encoding/binary"
	"slices"

	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A vertex is a state of the product: one of the system, what must hold there, and the number of untils met in this round.
type vertex struct {
	state       system.State
	obligations []int
	level       int
	distances   []distance
}

func (v vertex) key() string {
	var key []byte
	for _, n := range append([]int{int(v.state), v.level, len(v.obligations)}, v.obligations...) {
		key = binary.AppendUvarint(key, uint64(n))
	}
	for _, d := range v.distances {
		key = append(append(binary.AppendUvarint(key, uint64(d.slot)), d.by.String()...), ' ')
	}
	return string(key)
}

// An edge is a rule of the system between two vertices, with the property's tests added to its own.
type edge struct {
	from, to, rule int
	tests          []system.Test
	stores         []string // the registers that are frozen where it is used
}

// An exploration is the vertices to which the system's rules lead, whatever the counter is.
// The first are those of the initial states, in order.
type exploration struct {
	*tableau
	vertices []vertex
	edges    []edge
	index    map[string]int
}

func explore(t *tableau, root int) *exploration {
	e, rules := &exploration{tableau: t, index: map[string]int{}}, view.Rules(t.sys)
	t.meter.Alloc(32 * (len(view.States(t.sys)) + len(rules)))
	leaving := graph.Leaving(t.sys)
	for _, in := range view.Initial(t.sys) {
		e.vertex(vertex{state: in.State, obligations: t.obligations(option{next: []int{root}})})
	}
	for from := 0; from < len(e.vertices); from++ {
		e.leave(from, leaving.Of(int(e.vertices[from].state)))
	}
	return e
}

func (e *exploration) vertex(v vertex) int {
	key := v.key()
	e.meter.Step(4 + len(key))
	if _, known := e.index[key]; !known {
		e.meter.Alloc(160 + 16*len(key))
		e.index[key], e.vertices = len(e.vertices), append(e.vertices, v)
	}
	return e.index[key]
}

// leave adds the edges that some rules make from a vertex.
func (e *exploration) leave(from int, rules []int) {
	v, at := e.vertices[from], position{e.vertices[from].state, truth}
	v.level %= max(1, len(e.untils))
	if len(e.untils) > 0 {
		at.awaited = e.untils[v.level]
	}
	for _, o := range e.allOf(v.obligations, at) {
		to := vertex{obligations: e.obligations(o), level: e.advance(v.level, o)}
		tests, distances, ok := e.settle(o, v.distances)
		if !ok || slices.Contains(to.obligations, falsity) {
			continue
		}
		slots, stores := e.follows(to.obligations), e.stores(o)
		for _, i := range rules {
			r := view.Rules(e.sys)[i]
			r.Tests = slices.Concat(r.Tests, tests)
			if possible(r) && e.allows(o, r.Label) {
				e.meter.Alloc(256)
				to.state, to.distances = r.To, moved(distances, slots, r.Update)
				e.edges = append(e.edges, edge{from, e.vertex(to), i, r.Tests, stores})
			}
		}
	}
}

// advance returns the first level, from the given one on, whose until an option puts off.
func (t *tableau) advance(level int, o option) int {
	for _, n := range o.postponed {
		if i, _ := slices.BinarySearch(t.untils, n); i >= level {
			return i
		}
	}
	return len(t.untils)
}

func (t *tableau) stores(o option) (registers []string) {
	for _, n := range o.tests {
		if name := t.formulas[n].register; name != "" {
			registers = append(registers, name)
		}
	}
	return registers
}

// useful marks the vertices that end a round and lie on a cycle, and those from which one of them is reached.
func (e *exploration) useful() (accepting, useful []bool) {
	n := len(e.vertices)
	e.meter.Alloc(32 * (n + len(e.edges)))
	sources := graph.Group(n, func(add func(int, int)) {
		for _, d := range e.edges {
			add(d.to, d.from)
		}
	})
	component, _ := graph.Components(n, sources.Of)
	accepting, useful = make([]bool, n), make([]bool, n)
	var pending []int
	for i, v := range e.vertices {
		if v.level == len(e.untils) && slices.ContainsFunc(sources.Of(i), func(j int) bool { return component[j] == component[i] }) {
			accepting[i], useful[i], pending = true, true, append(pending, i)
		}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		for _, i := range sources.Of(pending[0]) {
			if !useful[i] {
				useful[i], pending = true, append(pending, i)
			}
		}
	}
	return accepting, useful
}
