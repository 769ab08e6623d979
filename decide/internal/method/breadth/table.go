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
	// ceilings, if there are any, say which configurations are worth keeping.
	ceilings ceilings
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
		t.choose(m, in, 0, add)
	}
}

// choose hands over the initial configurations that have the first few counters of the scratch.
func (t *table) choose(m *budget.Meter, in system.Initial, chosen int, add func(entry)) {
	if chosen == len(t.scratch) {
		if c := in.State.At(t.scratch...); !t.Sys.Avoids(c) {
			add(entry{Config: c, size: num.Of(1)})
		}
		return
	}
	set, most := in.Set(chosen), t.ceilings.most(in.State, chosen)
	if most.IsInf() && !set.IsFinite() {
		m.GiveUp("there are infinitely many initial configurations")
	}
	for v := range set.Values() {
		if m.Step(2); most.Less(v) {
			break
		}
		t.scratch[chosen] = v
		t.choose(m, in, chosen+1, add)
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
	for i, v := range left.Counters {
		if m.Step(1 + v.Words() + len(r.Tests)/4); right != nil {
			v = v.Add(right.Counters[i])
		}
		t.scratch[i] = v
	}
	if !t.fire(m, r) {
		return
	}
	m.Step(2 + left.size.Words())
	e := entry{Config: system.Config{State: r.To, Counters: t.scratch}, size: left.size.Plus(1), rule: rule, left: left, right: right}
	if right != nil {
		e.size = e.size.Add(right.size)
	}
	add(e)
}

// fire applies a rule to the scratch, and reports whether it could. For a plain rule it allocates nothing.
func (t *table) fire(m *budget.Meter, r *system.Rule) bool {
	if r.When != nil || r.Assign != nil {
		for range r.When.Atoms() {
			m.Step(2)
		}
		m.Step(4 + 2*len(r.Assign))
		after, ok := t.Sys.Fire(r, t.scratch)
		copy(t.scratch, after)
		return ok
	}
	if slices.ContainsFunc(r.Tests, func(test system.Test) bool { return !test.Op.Holds(t.scratch[0].Cmp(test.Value)) }) {
		return false
	}
	for i, z := range r.Updates() {
		if t.scratch[i] = t.scratch[i].Add(z); t.scratch[i].Sign() < 0 {
			return false
		}
	}
	return !t.Sys.Avoids(r.To.At(t.scratch...))
}
