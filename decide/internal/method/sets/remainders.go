package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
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
		if p.unrolled == nil {
			p.unrolled = unroll(m, p.Graph)
		}
		return p.unrolled.decide(m, q)
	}
	// The looser system's no holds here too, and so does its run if that passes the tests.
	hopeful := p.loose != nil && q.Decides()
	for steps := int64(1 << 14); hopeful; steps *= 2 {
		if m.Try(4*steps, func() { a = p.loose.Decide(m, q) }) {
			if a.Witness == nil {
				return a
			}
			w := a.Witness(m)
			if w.System = p.Sys; w.Check(m) == nil {
				a.Witness = func(*budget.Meter) *proof.Witness { return w }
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

// unrolled is a system without branching that keeps the remainder in its state, and so tests none.
// State q with the remainder x is q·period + x.
type unrolled struct {
	*solver
	sys    *system.System
	period int
	origin []int // by rule
}

func unroll(m *budget.Meter, g *graph.Graph) *unrolled {
	const most = 1 << 24
	period := num.Of(1)
	for i := range g.Rules {
		period = periodOf(m, period, &g.Rules[i])
	}
	if num.Of(most).Less(period.Mul(num.Of(g.Len() + len(g.Rules)))) {
		m.GiveUp("infinite runs need a state for each remainder modulo %s", period)
	}
	u, b := &unrolled{sys: g.Sys, period: period.Clamp(most)}, system.NewBuilder(g.Sys.Name())
	for i := range g.Len() * u.period {
		m.Alloc(256)
		q, at := system.State(i/u.period), b.Fresh()
		b.Avoid(at, u.class(m, g.Sys.Avoided(q), i))
		for _, in := range g.Initial(q) {
			if values := u.class(m, in.Values, i); !values.IsEmpty() {
				b.InitSet(at, values)
			}
		}
	}
	for i, r := range g.Rules {
		tests := graph.RemaindersOf(&r)
		for x := range u.period {
			if v := num.Of(x); tests.Hold(v) {
				m.Alloc(256)
				b.Add(system.Step(u.state(r.Left, x), u.state(r.To, v.Add(r.Update).Mod(period).Clamp(most)), r.Update, r.Tests...))
				u.origin = append(u.origin, i)
			}
		}
	}
	u.solver = newSolver(graph.Build(m, b))
	return u
}

// periodOf returns the least multiple of a period that is one of the rule's moduli too.
func periodOf(m *budget.Meter, period num.Int, r *system.Rule) num.Int {
	for _, test := range graph.RemaindersOf(r) {
		period = num.MeteredLCM(m, period, test.Modulus)
	}
	return period
}

func (u *unrolled) state(q system.State, x int) system.State {
	return q*system.State(u.period) + system.State(x)
}

func (u *unrolled) class(m *budget.Meter, s natset.Set, x int) natset.Set {
	return natset.Intersect(m, s, natset.Span(num.Of(x%u.period), num.Inf(), num.Of(u.period)))
}

func (u *unrolled) decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	states, start := q.States, q.Start
	q.States = nil
	for _, p := range states {
		for x := range u.period {
			q.States = append(q.States, u.state(p, x))
		}
	}
	if q.Kind == ask.Recur {
		if a = u.recur(m, q); a.Witness != nil {
			build := a.Witness
			a.Witness = func(m *budget.Meter) *proof.Witness {
				w := run.Translate(m, build(m), func(p system.State) system.State { return p / system.State(u.period) }, func(i int) int { return u.origin[i] })
				w.System = u.sys
				return w
			}
		}
		return a
	}
	sets := make([]natset.Set, u.period)
	for x := range sets {
		if q.Start = u.state(start, x); q.Kind == ask.Starts {
			sets[x] = u.class(m, recurringStarts(m, u.Sys, q).Set, x)
		} else {
			sets[x] = u.class(m, u.unboundedStarts(m, q.States[x]), x)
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
			moves, period = append(moves, mv), periodOf(t.meter, period, &t.Rules[mv.rule])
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
