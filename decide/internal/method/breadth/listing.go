package breadth

import (
	"cmp"
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A listing stops at defaultEffort configurations, or after meeting triesPerConfig times as many, new or not.
// That leaves room for the product of a system of 100,000 with a small property.
const defaultEffort, triesPerConfig = 400_000, 8

// A listing is the reachable configurations of the whole system that have been found so far.
// If the meter stops it within an entry, it later does that entry again.
type listing struct {
	*table
	all      []*entry // by serial
	byState  [][]*entry
	started  int // the states whose initial configurations are listed
	expanded int // the entries whose successors are listed
	tries    int
	effort   int
	sets     map[system.State]natset.Set
}

func newListing(m *budget.Meter, g *graph.Graph) *listing {
	m.Alloc(32 * g.Len())
	return &listing{table: newTable(g), byState: make([][]*entry, g.Len()), effort: defaultEffort, sets: map[system.State]natset.Set{}}
}

func (l *listing) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	a := l.decide(m, q)
	a.Note = l.note()
	return a
}

func (l *listing) decide(m *budget.Meter, q ask.Question) ask.Answer {
	l.effort = cmp.Or(max(q.Effort, 0), defaultEffort)
	if q.Kind == ask.Reach || q.Kind == ask.Cover {
		return l.reach(m, q)
	}
	l.complete(m)
	a := ask.Answer{Holds: q.Kind == ask.Bounded, Invariant: l.invariant}
	switch q.Kind {
	case ask.Recur:
		return l.recur(m, q.States)
	case ask.Values:
		a.Set = l.values(m, q.States[0])
	case ask.Max:
		a.Max = num.Of(-1)
		for _, e := range l.byState[q.States[0]] {
			m.Step(1)
			a.Max = num.Max(a.Max, e.Counters[0])
		}
	}
	return a
}

func (l *listing) reach(m *budget.Meter, q ask.Question) ask.Answer {
	ends := q.Ends(m)
	e := l.listed(m, q, ends)
	if e == nil {
		e = l.extend(m, ends)
	}
	if e == nil {
		return ask.Answer{Invariant: l.invariant}
	}
	return ask.Reached(l.Sys, func(m *budget.Meter) *proof.Node { return unwind(m, l.Sys, e) })
}

// listed returns a target among the entries that there are already, or nil.
func (l *listing) listed(m *budget.Meter, q ask.Question, ends func(system.Config) bool) *entry {
	if goals := q.AllGoals(); len(goals) == 1 && goals[0].IsPoint() {
		return l.lookup(goals[0].Least())
	}
	for _, state := range q.States {
		for _, e := range l.byState[state] {
			if m.Step(1); ends(e.Config) {
				return e
			}
		}
	}
	return nil
}

func (l *listing) complete(m *budget.Meter) { l.extend(m, func(system.Config) bool { return false }) }

// extend lists configurations until a new one is wanted, and returns that. It returns nil once all are listed.
func (l *listing) extend(m *budget.Meter, wanted func(system.Config) bool) (found *entry) {
	add := func(e entry) {
		if l.tries++; len(l.all) > l.effort || l.tries/triesPerConfig > l.effort {
			m.GiveUp("the system is too large to list with effort = %d", l.effort)
		}
		if l.lookup(e.Config) != nil || !l.ceilings.admit(m, e.Config) {
			return
		}
		kept := l.keep(m, e)
		l.all, l.byState[e.State] = append(l.all, kept), append(l.byState[e.State], kept)
		if found == nil && wanted(kept.Config) {
			found = kept
		}
	}
	for ; l.started < l.Len(); l.started++ {
		l.start(m, system.State(l.started), add)
	}
	for ; found == nil && l.expanded < len(l.all); l.expanded++ {
		e := l.all[l.expanded]
		earlier := func(q system.State) []*entry {
			sides := l.byState[q]
			return sides[:sort.Search(len(sides), func(i int) bool { return sides[i].serial > e.serial })]
		}
		for _, rule := range l.Uses(e.State) {
			m.Step(1)
			l.follow(m, rule, e, earlier, add)
		}
	}
	return found
}

// values is for a complete listing with one counter.
func (l *listing) values(m *budget.Meter, q system.State) natset.Set {
	if _, ok := l.sets[q]; !ok {
		l.sets[q] = valuesOf(m, l.byState[q])
	}
	return l.sets[q]
}

func valuesOf(m *budget.Meter, entries []*entry) natset.Set {
	m.Alloc(prog.Bytes * len(entries))
	points := make([]prog.P, len(entries))
	for i, e := range entries {
		points[i] = prog.Point(e.Counters[0])
	}
	return natset.From(m, points...)
}

// invariant is for a complete listing.
func (l *listing) invariant(m *budget.Meter) *proof.Invariant {
	inv := &proof.Invariant{System: l.Sys}
	if l.Sys.Counters() == 1 {
		for q := range system.State(l.Len()) {
			inv.Sets = append(inv.Sets, l.values(m, q))
		}
		return inv
	}
	inv.Boxes = make([][]proof.Box, l.Len())
	for q := range system.State(len(l.ceilings)) {
		if l.Derivable(q) {
			inv.Boxes[q] = l.ceilings.above(m, q, l.Sys.Counters())
		}
	}
	for _, e := range l.all {
		m.Alloc(64)
		inv.Boxes[e.State] = append(inv.Boxes[e.State], proof.Box{Lo: slices.Clone(e.Counters), Hi: slices.Clone(e.Counters)})
	}
	return inv
}
