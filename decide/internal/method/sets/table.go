package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A table holds the values of a graph's states, as far as they have been needed.
type table struct {
	*graph.Graph
	done   []bool       // by component
	values []natset.Set // by state, once its component is done
	cyclic []*state     // by state, for those on a cycle
	open   map[int]*saturation
	probe  system.Config // a configuration that ragged sums are asked about
	// accepted, if set, is told of each fact that has a new value.
	accepted func(*fact)
}

func newTable(g *graph.Graph) *table {
	return &table{
		Graph: g, done: make([]bool, g.Components()), values: make([]natset.Set, g.Len()),
		cyclic: make([]*state, g.Len()), open: map[int]*saturation{},
	}
}

// known returns q's values, if they are complete.
func (t *table) known(q system.State) (natset.Set, bool) { return t.values[q], t.done[t.Component(q)] }

// aim sets the probe to q(v), or to the only configuration on a cycle that can lead to it.
func (t *table) aim(q system.State, v num.Int) {
	for !t.Acyclic(q) && !t.done[t.Component(q)] && !t.Cyclic(t.Component(q)) && len(t.Sources(q)) == 1 {
		r := &t.Rules[t.Into(q)[0]]
		q, v = r.Left, v.Sub(r.Update)
	}
	t.probe = q.At(v)
}

// A filter returns the part of a progression that is looked for, if there is one.
type filter func(prog.P) (prog.P, bool)

// A hit is some values of a state, with the table that can derive them.
type hit struct {
	table  *table
	state  system.State
	values prog.P
}

// run returns a run to the first of the values that is at least so large. There must be one.
func (h hit) run(m *budget.Meter, atLeast num.Int) *proof.Node {
	above, _ := h.values.Clip(atLeast, h.values.Hi)
	return h.table.derive(m, h.state, above.Lo)
}

// find computes the targets' sets until some values of one pass the filter.
// If none does, their sets are complete.
func (t *table) find(m *budget.Meter, targets []system.State, wanted filter) (hit, bool) {
	needed := t.Needed(targets, t.done)
	targets = slices.SortedStableFunc(slices.Values(targets), func(p, q system.State) int { return t.Component(p) - t.Component(q) })
	for _, q := range targets {
		ahead := scout{main: t, target: q, wanted: wanted}
		for ; len(needed) > 0 && needed[0] < t.Component(q); needed = needed[1:] {
			if found, ok := ahead.accompany(m, needed[0]); ok {
				return found, true
			}
			t.complete(m, needed[0])
		}
		if values, ok := t.findIn(m, q, wanted); ok {
			return hit{t, q, values}, true
		}
	}
	return hit{}, false
}

// findIn is find for a state whose component depends only on those that are done.
func (t *table) findIn(m *budget.Meter, q system.State, wanted filter) (prog.P, bool) {
	c := t.Component(q)
	if !t.done[c] && t.Cyclic(c) {
		if values, ok := t.saturation(m, c).runUntil(q, wanted); ok {
			return values, true
		}
	}
	t.complete(m, c)
	return least(m, t.values[q].Progressions(), wanted)
}

// valuesOf returns all the reachable values of q.
func (t *table) valuesOf(m *budget.Meter, q system.State) natset.Set {
	for _, c := range t.Needed([]system.State{q}, t.done) {
		t.complete(m, c)
	}
	return t.values[q]
}

// complete computes the sets of a component, those that it depends on being done.
func (t *table) complete(m *budget.Meter, c int) {
	if t.done[c] {
		return
	}
	if t.Cyclic(c) {
		t.saturation(m, c).finish()
		delete(t.open, c)
	} else {
		q := t.Members(c)[0]
		t.values[q] = t.inflow(m, q)
	}
	t.done[c] = true
}

// inflow returns the values that q has initially or from other components alone.
func (t *table) inflow(m *budget.Meter, q system.State) natset.Set {
	return t.Inflow(m, q, t.values, num.Int{}, num.Inf())
}
