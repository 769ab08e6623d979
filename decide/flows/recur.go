package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// recur reduces repeated reachability to reachability, with one more parameter
// for the value at which the loop starts. A run that visits a target for ever
// either returns to a configuration of it, or in the end stays above all that is
// tested, where some stretch from the target to itself gains.
func recur(m *budget.Meter, g *graph.Graph, targets []system.State) ask.Answer {
	note := "no target lies on a cycle"
	for _, q := range targets {
		if !g.Cyclic(g.Component(q)) {
			continue
		}
		for _, climbing := range []bool{true, false} {
			l := newLasso(m, g, q, climbing)
			h := newHunt(m, graph.New(l.sys), []system.State{l.closed})
			w := h.find(from(num.Int{}), false)
			if note = h.note(); w != nil {
				a := found(l.project(m, g.Sys, w))
				a.Note = note
				return a
			}
		}
	}
	return ask.Answer{Note: note}
}

// A lasso is a system followed by a copy of one component, in which a run may close a loop.
type lasso struct {
	sys    *system.System
	closed system.State
	// These give the first system's state and rule for each of the lasso's.
	states []system.State
	rules  []int
}

func newLasso(m *budget.Meter, g *graph.Graph, q system.State, climbing bool) *lasso {
	m.Alloc(512 * (g.Len() + len(g.Rules)))
	l, b := &lasso{}, system.NewBuilder(g.Sys.Name())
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
	for _, p := range g.Members(g.Component(q)) {
		copies[p] = state(p)
	}
	for _, p := range g.Members(g.Component(q)) {
		for _, i := range g.Into(p) {
			r, ok := g.Rules[i], !g.Enters(&g.Rules[i])
			if ok && climbing {
				r, ok = aloft(g.Sys, r)
			}
			if !ok {
				continue
			}
			if r.Left == q {
				add(i, system.Step(q, copies[p], r.Update, append(slices.Clip(r.Tests), system.Test{Op: system.Equal, Param: mark})...))
			}
			add(i, system.Step(copies[r.Left], copies[p], r.Update, r.Tests...))
		}
	}
	closing := system.Test{Op: system.Equal, Param: mark}
	if l.closed = state(q); climbing {
		closing.Op = system.AtLeast
	}
	add(0, system.Step(copies[q], l.closed, num.Int{}, closing))
	var err error
	if l.sys, err = b.Build(); err != nil {
		m.GiveUp("%w", err)
	}
	return l
}

// aloft restricts a rule to values from which it applies at all higher ones too, if there are any.
func aloft(sys *system.System, r system.Rule) (system.Rule, bool) {
	r.Tests = slices.Clone(r.Tests)
	for i, t := range r.Tests {
		if !t.Op.Holds(1) {
			return r, false
		} else if t.Op == system.NotEqual {
			r.Tests[i].Op = system.Greater
		}
	}
	if top, ok := sys.Avoided(r.To).Max(); ok {
		r.Tests = append(r.Tests, system.Test{Op: system.Greater, Value: top.Sub(r.Update)})
	}
	return r, true
}

// project turns a run that closes the loop into a lasso of the first system.
func (l *lasso) project(m *budget.Meter, sys *system.System, w *proof.Witness) *proof.Witness {
	open := &proof.Witness{System: sys, Valuation: w.Valuation[:len(w.Valuation)-1], Root: w.Root.Left, Loop: w.Root.Left}
	for int(open.Loop.State) >= len(view.States(sys)) {
		open.Loop = open.Loop.Left
	}
	return run.Translate(m, open, func(q system.State) system.State { return l.states[q] }, func(i int) int { return l.rules[i] })
}
