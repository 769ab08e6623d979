package breadth

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An entry is a configuration with a run to it.
type entry struct {
	system.Config
	size         num.Int // of the run
	rule, serial int
	left, right  *entry
}

// A table has the latest entry of each configuration that a search has met.
type table struct {
	*graph.Graph
	words   map[uint64]*entry // where the state and the only counter fit in one word
	others  map[key]*entry
	serial  int
	scratch []num.Int
}

type key struct {
	state system.State
	first num.Key
	rest  string
}

func newTable(g *graph.Graph) *table {
	return &table{Graph: g, words: map[uint64]*entry{}, others: map[key]*entry{}, scratch: make([]num.Int, g.Sys.Counters())}
}

func keyOf(c system.Config) key {
	k := key{state: c.State, first: c.Counters[0].Key()}
	for _, v := range c.Counters[1:] {
		k.rest += v.String() + ","
	}
	return k
}

func wordOf(c system.Config) (uint64, bool) {
	const valueBits = 44
	v, small := c.Counters[0].Int()
	return uint64(c.State)<<valueBits | uint64(v), small && len(c.Counters) == 1 && uint64(v)>>valueBits == 0 && c.State>>(64-valueBits) == 0
}

func (t *table) size() int { return len(t.words) + len(t.others) }

func (t *table) lookup(c system.Config) *entry {
	if word, ok := wordOf(c); ok {
		return t.words[word]
	}
	return t.others[keyOf(c)]
}

// keep stores a copy of the entry, and numbers it. If the meter stops it, nothing is stored.
func (t *table) keep(m *budget.Meter, e entry) *entry {
	m.Alloc(160 + 16*len(e.Counters)*(1+e.Counters[0].Words()))
	kept := new(e)
	kept.Counters, kept.serial = slices.Clone(e.Counters), t.serial
	if word, ok := wordOf(e.Config); ok {
		t.words[word] = kept
	} else {
		t.others[keyOf(e.Config)] = kept
	}
	t.serial++
	return kept
}

// start hands over the initial configurations of a state.
func (t *table) start(m *budget.Meter, q system.State, add func(entry)) {
	for _, in := range t.Initial(q) {
		if in.Vector != nil {
			add(entry{Config: q.At(in.Vector...), size: num.Of(1)})
		}
		for v := range in.Values.Values() {
			if m.Step(2); !t.Sys.Avoided(q).Contains(v) {
				add(entry{Config: q.At(v), size: num.Of(1)})
			}
		}
	}
}

// follow hands over what a rule makes of e. If the rule branches, the other source is each of the
// sides of its state. The counters are valid only until add returns.
func (t *table) follow(m *budget.Meter, rule int, e *entry, sides func(system.State) []*entry, add func(entry)) {
	r := &t.Rules[rule]
	if !r.Branches() {
		t.apply(m, rule, e, nil, add)
		return
	}
	other, first := graph.Other(r, e.State)
	for _, side := range sides(other) {
		if first {
			t.apply(m, rule, side, e, add)
		} else {
			t.apply(m, rule, e, side, add)
		}
	}
}

func (t *table) apply(m *budget.Meter, rule int, left, right *entry, add func(entry)) {
	r := &t.Rules[rule]
	for i, z := range r.Updates() {
		v := left.Counters[i]
		if m.Step(1 + v.Words() + len(r.Tests)/4); right != nil {
			v = v.Add(right.Counters[i])
		}
		if slices.ContainsFunc(r.Tests, func(t system.Test) bool { return !t.Op.Holds(v.Cmp(t.Value)) }) {
			return
		}
		if t.scratch[i] = v.Add(z); t.scratch[i].Sign() < 0 {
			return
		}
	}
	if m.Step(2 + left.size.Words()); t.Sys.Avoided(r.To).Contains(t.scratch[0]) {
		return
	}
	e := entry{Config: system.Config{State: r.To, Counters: t.scratch}, size: left.size.Plus(1), rule: rule, left: left, right: right}
	if right != nil {
		e.size = e.size.Add(right.size)
	}
	add(e)
}
