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

// recur looks for a configuration of a target that lies on a cycle, in a complete listing without branching.
func (l *listing) recur(m *budget.Meter, targets []system.State) ask.Answer {
	m.Alloc(64 * len(l.all))
	var next []int
	ends := make([]int, len(l.all)+1)
	for i, e := range l.all {
		l.successors(m, e, func(_ int, to *entry) { next = append(next, to.serial) })
		ends[i+1] = len(next)
	}
	edges := func(i int) []int { return next[ends[i]:ends[i+1]] }
	component, _ := graph.Components(len(l.all), edges)
	isTarget := l.Mark(targets)
	for i, e := range l.all {
		if isTarget[e.State] && slices.ContainsFunc(edges(i), func(j int) bool { return component[j] == component[i] }) {
			return ask.Answer{Holds: true, Witness: func(m *budget.Meter) *proof.Witness { return l.lasso(m, e) }}
		}
	}
	return ask.Answer{}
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
