package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// manyRemainders is the number of remainders from which a test that passes them cuts a progression into too many.
const manyRemainders = 32

// periodic is the procedure for a system whose rules test remainders.
type periodic struct {
	*solver
	loose    *solver // without the tests that pass many remainders, or nil if there are none
	unrolled *unrolled
}

func newPeriodic(g *graph.Graph) *periodic {
	p, loosened := &periodic{solver: newSolver(g)}, false
	b := graph.Sketch(nil, g.Sys, func(r system.Rule) system.Rule {
		all := r.When.Conjuncts()
		kept := slices.DeleteFunc(slices.Clone(all), func(c *net.Condition) bool {
			_, _, bound := c.Remainder()
			return num.Of(manyRemainders).Less(bound)
		})
		if len(kept) < len(all) {
			r.When, loosened = net.And(kept...), true
		}
		return r
	})
	if loosened {
		for _, in := range view.Initial(g.Sys) {
			b.InitSet(in.State, in.Values)
		}
		p.loose = newSolver(graph.Build(nil, b))
	}
	return p
}

func (p *periodic) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	switch {
	case slices.ContainsFunc(p.Rules, func(r system.Rule) bool { return !r.IsSplit(key.Key{}) }):
		m.GiveUp("a test has too many cases")
	case q.Kind == ask.Recur || q.Kind == ask.UnboundedStarts || q.Kind == ask.Starts && q.Goals == nil:
		return p.infinite(m, q)
	}
	// The looser system's no holds here too, and so does its run if that passes the tests.
	hopeful := p.loose != nil && q.Decides()
	for steps := int64(1 << 14); hopeful; steps *= 2 {
		if m.Try(4*steps, func() { a = p.loose.Decide(m, q) }) {
			if a.Witness == nil || p.adopts(m, &a) {
				return a
			}
			break
		}
		if m.Try(steps, func() { a = p.solver.Decide(m, q) }) {
			return a
		}
	}
	return p.solver.Decide(m, q)
}

// adopts makes the looser system's run one of this system, and reports whether it passes the tests.
func (p *periodic) adopts(m *budget.Meter, a *ask.Answer) bool {
	w := a.Witness(m)
	w.System, a.Witness = p.Sys, func(*budget.Meter) *proof.Witness { return w }
	return w.Check(m) == nil
}

// unrolled answers the questions about infinite runs with the remainder in the state.
type unrolled struct {
	*solver
	*graph.Unrolled
}

func (u *unrolled) decide(m *budget.Meter, q ask.Question) ask.Answer {
	start := q.Start
	if q.States = u.Copies(q.States); q.Kind == ask.Recur {
		return step.Rolled(u.Unrolled, u.recur(m, q))
	}
	sets := make([]natset.Set, u.Period)
	for x := range sets {
		if q.Start = u.State(start, x); q.Kind == ask.Starts {
			sets[x] = u.Class(m, recurringStarts(m, u.solver.Sys, q).Set, x)
		} else {
			sets[x] = u.Class(m, u.unboundedStarts(m, q.States[x]), x)
		}
	}
	return ask.Answer{Set: natset.Union(m, sets...), Note: "it kept the remainder in the state"}
}

// traceLap walks back along the derivation of f's value v, until it meets f's state with the same remainder modulo all
// that was tested on the way. That walk passes those tests from each value of v's class, so it is a cycle for them.
func (t *saturation) traceLap(f *fact, v num.Int) {
	var moves []move // latest first
	home, end, period := f.state, v, num.Of(1)
	for ; f.parent != nil && f.rotation == nil; f = f.parent {
		t.credit--
		t.meter.Step(8)
		before, mv := t.source(t.meter, f, v)
		if c := f.cycle; c == nil {
			moves, period = append(moves, mv), graph.PeriodOf(t.meter, period, &t.Rules[mv.rule])
		} else if !before.Eq(v) {
			moves = append(moves, move{side: system.None, inner: &repetition{c, v.Sub(before).Abs().Div(c.effect.Abs())}})
			period = num.MeteredLCM(t.meter, period, c.period)
		}
		if v = before; f.parent.state == home && period.Divides(end.Sub(v)) {
			break
		}
	}
	if f.parent == nil || f.rotation != nil || len(moves) < 2 || period.Is(1) {
		return
	}
	slices.Reverse(moves)
	c := newCycle(t.meter, t.Graph, moves)
	c.remainders = graph.Remainders{{Factor: num.Of(1), Offset: v.Neg(), Modulus: period, Bound: num.Of(1)}}
	t.keep(t.cyclic[home], c)
}

// steady reports whether a turn keeps the remainders that the cycle tests.
func (c *cycle) steady() bool {
	return !slices.ContainsFunc(c.remainders, func(r graph.Remainder) bool { return !r.Ignores(c.effect) })
}

// single reports whether a turn spoils the one remainder that the next needs.
func (c *cycle) single() bool {
	return slices.ContainsFunc(c.remainders, func(r graph.Remainder) bool { return r.Bound.Is(1) && !r.Ignores(c.effect) })
}

// passes reports whether a whole class of values has the remainders that the cycle needs.
func (c *cycle) passes(m *budget.Meter, v, step num.Int) bool {
	return !slices.ContainsFunc(c.remainders, func(r graph.Remainder) bool { return !r.Throughout(m, v, step) })
}

// misfits returns progressions that hold the members of ahead with a wrong remainder, and if it can not v, where turns begin.
func (c *cycle) misfits(m *budget.Meter, ahead prog.P, v num.Int) (found []prog.P) {
	add := func(p prog.P, ok bool) {
		if ok {
			found = append(found, p)
		}
	}
	for _, r := range c.remainders {
		switch m.Step(8); {
		case r.Throughout(m, ahead.Lo, ahead.Step):
		case r.Bound.Plus(1).Eq(r.Modulus):
			add(r.Leaving(m, ahead, r.Bound))
		case !r.Holds(v):
			add(ahead, true)
		default:
			down, up := r.Stretch(v, ahead.Step)
			add(ahead.Clip(ahead.Lo, v.Sub(down.Mul(ahead.Step)).Plus(-1)))
			add(ahead.Clip(v.Add(up.Mul(ahead.Step)).Plus(1), ahead.Hi))
		}
	}
	return found
}
