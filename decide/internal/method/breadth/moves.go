package breadth

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// moves is the graph of a complete listing without branching. Its vertices are the serials.
type moves struct {
	all        []*entry
	next, ends []int
	component  []int // numbered after all that it leads to
	components int
}

func (l *listing) moves(m *budget.Meter) *moves {
	m.Alloc(64 * len(l.all))
	g := &moves{all: l.all, ends: make([]int, len(l.all)+1)}
	for i, e := range l.all {
		l.successors(m, e, func(_ int, to *entry) { g.next = append(g.next, to.serial) })
		g.ends[i+1] = len(g.next)
	}
	g.component, g.components = graph.Components(len(l.all), g.from)
	return g
}

func (g *moves) from(i int) []int { return g.next[g.ends[i]:g.ends[i+1]] }

// onLoop returns the test of whether an entry is of a target and lies on a cycle.
func (g *moves) onLoop(isTarget []bool) func(*entry) bool {
	return func(e *entry) bool {
		return isTarget[e.State] && slices.ContainsFunc(g.from(e.serial), func(j int) bool { return g.component[j] == g.component[e.serial] })
	}
}

// leadTo returns the test of whether an entry leads to one of the ends, in any number of steps.
func (g *moves) leadTo(m *budget.Meter, ends func(*entry) bool) func(*entry) bool {
	m.Alloc(64 * len(g.all))
	members := graph.Group(g.components, func(add func(int, *entry)) {
		for i, e := range g.all {
			add(g.component[i], e)
		}
	})
	leads := make([]bool, g.components)
	for c := range leads {
		leads[c] = slices.ContainsFunc(members.Of(c), func(e *entry) bool {
			return ends(e) || slices.ContainsFunc(g.from(e.serial), func(j int) bool { return leads[g.component[j]] })
		})
	}
	return func(e *entry) bool { return leads[g.component[e.serial]] }
}

// recur is for a complete listing without branching.
func (l *listing) recur(m *budget.Meter, targets []system.State) ask.Answer {
	first := slices.IndexFunc(l.all, l.moves(m).onLoop(l.Mark(targets)))
	if first < 0 {
		return ask.Answer{}
	}
	return ask.Answer{Holds: true, Witness: func(m *budget.Meter) *proof.Witness { return l.lasso(m, l.all[first]) }}
}

func (l *listing) successors(m *budget.Meter, e *entry, visit func(rule int, to *entry)) {
	for _, rule := range l.Uses(e.State) {
		l.apply(m, rule, e, nil, func(to entry) { visit(rule, l.lookup(to.Config)) })
	}
}

// lasso returns the run to an entry that lies on a cycle, and round the shortest such cycle.
func (l *listing) lasso(m *budget.Meter, at *entry) *proof.Witness {
	type edge struct {
		from *entry
		rule int
	}
	m.Alloc(32 * len(l.all))
	via := make([]edge, len(l.all))
	for pending := []*entry{at}; via[at.serial].from == nil; pending = pending[1:] {
		l.successors(m, pending[0], func(rule int, to *entry) {
			if via[to.serial].from == nil {
				via[to.serial], pending = edge{pending[0], rule}, append(pending, to)
			}
		})
	}
	var rules []int
	for e := at; e != at || rules == nil; e = via[e.serial].from {
		rules = append(rules, via[e.serial].rule)
	}
	slices.Reverse(rules)
	// The loop is built on a bare node, so that none of its turns is merged into the stem.
	start := run.Start(at.State, at.Counters...)
	root := run.Fold(m, l.Sys, start, run.Steps(rules))
	*start = *unwind(m, l.Sys, at)
	return &proof.Witness{System: l.Sys, Root: root, Loop: start}
}
