package value

import (
	"slices"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// A lap is what one turn of a cycle does to each counter.
type lap struct {
	effect []num.Int
	rise   []num.Int // the most by which the counter exceeds its start
	// assigns says that a rule does more than add constants, so that effect and rise mean nothing.
	assigns bool
}

// laps holds the laps that are known.
type laps map[cycleID]lap

// A cycleID tells apart the lists of steps, which are shared and never changed.
type cycleID struct {
	first  *proof.Step
	length int
}

func idOf(steps []proof.Step) cycleID { return cycleID{&steps[0], len(steps)} }

func (w *Witness) lapOf(env *Env, steps []proof.Step) lap {
	if w.laps == nil {
		w.laps = laps{}
	}
	l, ok := w.laps[idOf(steps)]
	if ok {
		return l
	}
	l = lap{effect: make([]num.Int, w.System.Counters()), rise: make([]num.Int, w.System.Counters())}
	for _, step := range steps {
		if step.Inner != nil {
			inner := w.lapOf(env, step.Inner.Cycle.Steps)
			l.extend(env, inner, step.Inner.Times)
			l.assigns = l.assigns || inner.assigns
		} else {
			effect := w.effectOf(env, step)
			l.extend(env, lap{effect: effect, rise: effect}, num.Of(1))
			l.assigns = l.assigns || Rule{w.Owner, step.Rule}.lowered().Assign != nil
		}
	}
	w.laps[idOf(steps)] = l
	return l
}

// extend appends turns of another lap. A counter is highest on the first of them or the last.
func (l lap) extend(env *Env, next lap, times num.Int) {
	for i, first := range l.effect {
		last := first.Add(next.effect[i].Mul(times.Plus(-1)))
		env.Step(4 + last.Words())
		l.effect[i], l.rise[i] = last.Add(next.effect[i]), num.Max(l.rise[i], num.Max(first, last).Add(next.rise[i]))
	}
}

// nodes returns those that the root rests on, each after its sources. The sides of a pump are not among them.
func (w *Witness) nodes(env *Env) []*proof.Node { return Detached(env, w.to(w.Root).Nodes) }

// Peak implements [Run].
func (w *Witness) Peak(env *Env) (peak num.Int) {
	for _, n := range w.nodes(env) {
		highest := n.Counters
		if env.Step(len(highest)); len(n.Cycle) > 0 && w.lapOf(env, n.Cycle).assigns {
			highest = []num.Int{w.peakOfTurns(env, n.Left, n.Cycle, n.Times)}
		} else if len(n.Cycle) > 0 {
			l := lap{effect: slices.Clone(n.Left.Counters), rise: slices.Clone(n.Left.Counters)}
			l.extend(env, w.lapOf(env, n.Cycle), n.Times)
			highest = l.rise
		}
		peak = num.Max(peak, slices.MaxFunc(highest, num.Int.Cmp))
	}
	return peak
}

// peakOfTurns returns the largest value on so many turns from n. It lies on the first, the second or the last.
func (w *Witness) peakOfTurns(env *Env, n *proof.Node, steps []proof.Step, times num.Int) (peak num.Int) {
	for _, done := range distinct(env, []num.Int{{}, num.Min(num.Of(1), times.Plus(-1)), times.Plus(-1)}, num.Int.Cmp) {
		at := n
		if !done.Is(0) {
			at = w.repeated(env, n, steps, done)
		}
		for _, step := range steps {
			if step.Inner != nil {
				peak = num.Max(peak, w.peakOfTurns(env, at, step.Inner.Cycle.Steps, step.Inner.Times))
			}
			at = w.after(env, at, step)
			peak = num.Max(peak, slices.MaxFunc(at.Counters, num.Int.Cmp))
		}
	}
	return peak
}

// A climb is what some steps do to the height h of a run: it becomes the greater of h + length and least.
type climb struct{ length, least num.Int }

func (c climb) then(env *Env, next climb, times num.Int) climb {
	rest := next.length.Mul(times.Plus(-1))
	env.Meter.Alloc(32 + 16*(rest.Words()+c.least.Words()))
	return climb{c.length.Add(next.length).Add(rest), num.Max(c.least.Add(next.length), next.least).Add(rest)}
}

// Height implements [Run].
func (w *Witness) Height(env *Env) num.Int {
	nodes := w.nodes(env)
	heights, climbs := make(map[*proof.Node]num.Int, len(nodes)), map[cycleID]climb{}
	var climbOf func([]proof.Step) climb
	climbOf = func(steps []proof.Step) climb {
		c, ok := climbs[idOf(steps)]
		if ok {
			return c
		}
		for _, step := range steps {
			if step.Inner != nil {
				c = c.then(env, climbOf(step.Inner.Cycle.Steps), step.Inner.Times)
			} else {
				c = c.then(env, climb{num.Of(1), heights[step.Side].Plus(1)}, num.Of(1))
			}
		}
		climbs[idOf(steps)] = c
		return c
	}
	for _, n := range nodes {
		if env.Step(4); len(n.Cycle) > 0 {
			heights[n] = climb{least: heights[n.Left]}.then(env, climbOf(n.Cycle), n.Times).least
		} else if n.Left != nil {
			heights[n] = num.Max(heights[n.Left], heights[n.Right]).Plus(1)
		}
	}
	return heights[w.Root]
}

// Height implements [Run].
func (f Firings) Height(env *Env) num.Int { return f.indexed(env).length.Sub(f.cut) }

// Peak implements [Run].
func (f Firings) Peak(env *Env) (peak num.Int) {
	if f.root(env).isInfinite() {
		return num.Inf()
	}
	if slices.ContainsFunc(f.Steps, func(step net.Firing) bool {
		return slices.ContainsFunc(step.Turn(), func(one net.Firing) bool { return f.Owner.Transition(one.Transition).Assign != nil })
	}) {
		for m := range f.all(env, env.Stmt) {
			env.Step(8)
			for _, a := range m.(*marking).tokens {
				peak = num.Max(peak, a.Count)
			}
		}
		return peak
	}
	env.Meter.Alloc(16 * f.Owner.Places())
	tokens := make([]num.Int, f.Owner.Places())
	add := func(arcs []net.Arc, times num.Int) {
		for _, a := range arcs {
			tokens[a.Place] = tokens[a.Place].Add(a.Count.Mul(times))
			env.Step(2 + tokens[a.Place].Words())
		}
	}
	measure := func(arcs []net.Arc) {
		for _, a := range arcs {
			peak = num.Max(peak, tokens[a.Place])
		}
	}
	play := func(turn []net.Firing, times num.Int) {
		for _, firing := range turn {
			tr, count := f.Owner.Transition(firing.Transition), firing.Times.Mul(times)
			add(tr.Takes, count.Neg())
			if add(tr.Gives, count); times.Is(1) {
				measure(tr.Gives)
			}
		}
	}
	add(f.Start, num.Of(1))
	measure(f.Start)
	for _, step := range f.Steps { // a place is fullest on the first turn or the last
		if play(step.Turn(), num.Of(1)); !step.Times.Is(1) && !step.Times.IsInf() {
			play(step.Turn(), step.Times.Plus(-2))
			play(step.Turn(), num.Of(1))
		}
	}
	return peak
}

func (m *marking) isInfinite() bool {
	return slices.ContainsFunc(m.tokens, func(a net.Arc) bool { return a.Count.IsInf() })
}
