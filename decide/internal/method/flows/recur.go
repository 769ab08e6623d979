package flows

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// recur reduces repeated reachability to reachability, with one more parameter
// for the value at which the loop starts. A run that visits a target for ever
// either returns to a configuration of it, or in the end stays above all that is
// tested, where some stretch from the target to itself gains.
func recur(m *budget.Meter, g *graph.Graph, targets []system.State) (a ask.Answer) {
	// The searches take turns, since one that is hard to refute must not hold up one that has a run.
	const together = 8
	cycles := unexplored{g, map[system.State]bool{}}
	var stuck error
	a.Note = "no target lies on a cycle that can be repeated"
	for some := range slices.Chunk(targets, together) {
		var racers []budget.Racer
		for _, q := range some {
			for _, lp := range cycles.take(m, q) {
				racers = append(racers, budget.Racer{Work: func(m *budget.Meter) { lp.search(m, g, &a) }})
			}
		}
		if m.Race(racers) >= 0 {
			return a
		}
		for _, r := range racers {
			if !errors.Is(r.Err, errNoLoop) {
				stuck = r.Err
			}
		}
	}
	if stuck != nil {
		m.GiveUp("%w", stuck)
	}
	return a
}

var errNoLoop = errors.New("no run closes this loop")

// search records a run that closes the loop, or else gives up.
func (lp loop) search(m *budget.Meter, g *graph.Graph, a *ask.Answer) {
	l := newLasso(m, g, lp)
	h := newHunt(m, l.graph, []system.State{l.closed})
	w := h.find(from(num.Int{}), false)
	a.Note = h.note()
	if w == nil {
		m.GiveUp("%w", errNoLoop)
	}
	*a = found(confirmed(m, l.project(m, g.Sys, w)))
	a.Note = h.note()
}

// A lasso is a system followed by a copy of the rules of a loop, in which a run may close it.
type lasso struct {
	graph  *graph.Graph
	closed system.State
	// These give the first system's state and rule for each of the lasso's.
	states []system.State
	rules  []int
}

func newLasso(m *budget.Meter, g *graph.Graph, lp loop) *lasso {
	m.Alloc(512 * (g.Len() + len(g.Rules)))
	l, b, q := &lasso{}, system.NewBuilder(g.Sys.Name()), lp.target
	state := func(p system.State) system.State {
		l.states = append(l.states, p)
		fresh := b.Fresh()
		b.Avoid(fresh, g.Sys.Avoided(p))
		return fresh
	}
	add := func(i int, r system.Rule) {
		l.rules = append(l.rules, i)
		b.Add(r)
	}
	mark, params := "loop", g.Sys.Params()
	for slices.Contains(params, mark) {
		mark += "'"
	}
	for _, x := range append(params, mark) {
		b.Param(x)
	}
	for p := range system.State(g.Len()) {
		state(p)
	}
	for _, in := range view.Initial(g.Sys) {
		b.InitSet(in.State, in.Values)
	}
	for i, r := range g.Rules {
		add(i, r)
	}
	copies := map[system.State]system.State{}
	for _, i := range lp.rules {
		if _, ok := copies[g.Rules[i].To]; !ok {
			copies[g.Rules[i].To] = state(g.Rules[i].To)
		}
	}
	for _, i := range lp.rules {
		r := g.Rules[i]
		if lp.climbing {
			r = aloft(g.Sys, r)
		}
		if r.Left == q {
			add(i, system.Step(q, copies[r.To], r.Update, append(slices.Clip(r.Tests), system.Test{Op: system.Equal, Param: mark})...))
		}
		add(i, system.Step(copies[r.Left], copies[r.To], r.Update, r.Tests...))
	}
	closing := system.Test{Op: system.Equal, Param: mark}
	l.closed = state(q)
	if lp.climbing {
		closing.Op = system.AtLeast
	}
	add(0, system.Step(copies[q], l.closed, num.Int{}, closing))
	l.graph = graph.Build(m, b)
	return l
}

// aloft restricts a rule to values from which it applies at all higher ones too. It has no upper bound.
func aloft(sys *system.System, r system.Rule) system.Rule {
	r.Tests = slices.Clone(r.Tests)
	for i, t := range r.Tests {
		if t.Op == system.NotEqual {
			r.Tests[i].Op = system.Greater
		}
	}
	if top, ok := sys.Avoided(r.To).Max(); ok {
		r.Tests = append(r.Tests, system.Test{Op: system.Greater, Value: top.Sub(r.Update)})
	}
	return r
}

// project turns a run that closes the loop into a lasso of the first system.
func (l *lasso) project(m *budget.Meter, sys *system.System, w *proof.Witness) *proof.Witness {
	open := &proof.Witness{System: sys, Valuation: w.Valuation[:len(w.Valuation)-1], Root: w.Root.Left, Loop: w.Root.Left}
	for int(open.Loop.State) >= len(view.States(sys)) {
		open.Loop = open.Loop.Left
	}
	return run.Translate(m, open, func(q system.State) system.State { return l.states[q] }, func(i int) int { return l.rules[i] })
}
