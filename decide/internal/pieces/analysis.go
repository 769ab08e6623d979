package pieces

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/prog"
	"github.com/bva-lang/bva/decide/internal/queue"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A cell is the values lo..hi of a state, with those found in it so far.
type cell struct {
	state    system.State
	lo, hi   num.Int
	values   prog.P
	used     bool
	queued   int // when it was queued, or 0 if it is not waiting
	changes  int
	down, up cause // of the last change of each bound
}

// A cause says that a bound is that of another cell plus shift, up to a limit.
type cause struct {
	from         *cell
	shift, limit num.Int
}

type analysis struct {
	*graph.Graph
	meter   *budget.Meter
	cells   map[system.State][]*cell
	count   int
	clock   int
	waiting *queue.Heap[*cell]
}

func newAnalysis(m *budget.Meter, g *graph.Graph, states []system.State, cuts Cuts) *analysis {
	a := &analysis{Graph: g, meter: m, cells: make(map[system.State][]*cell, len(states))}
	a.waiting = queue.New(func(c, d *cell) bool {
		i, j := g.Component(c.state), g.Component(d.state)
		return i < j || i == j && c.queued < d.queued
	})
	for _, q := range states {
		var lo num.Int
		for _, next := range append(slices.Clip(cuts[q]), num.Inf()) {
			a.cells[q], lo = append(a.cells[q], &cell{state: q, lo: lo, hi: next.Plus(-1)}), next
			a.count++
		}
		for _, in := range g.Initial(q) {
			for p := range in.Values.Progressions() {
				m.Step(8)
				a.add(q, p, nil, cause{}, cause{})
			}
		}
	}
	return a
}

func (a *analysis) run() {
	for a.waiting.Len() > 0 {
		c := a.waiting.Pop()
		c.queued = 0
		for _, i := range a.Uses(c.state) {
			switch r := &a.Rules[i]; {
			case a.cells[r.To] == nil:
			case r.Branches():
				side, _ := graph.Other(r, c.state)
				for _, d := range a.cells[side] {
					if d.used {
						a.apply(r, c, d.values)
					}
				}
			default:
				a.apply(r, c, prog.Point(num.Int{}))
			}
		}
	}
}

func (a *analysis) apply(r *system.Rule, c *cell, side prog.P) {
	a.meter.Step(2 * cost(r))
	guard := r.Guard()
	values, ok := image(r, guard, c.values, side)
	if !ok {
		return
	}
	for i, h := range guard.Holes {
		guard.Holes[i] = h.Add(r.Update)
	}
	a.add(r.To, values, guard.Holes,
		cause{c, side.Lo.Add(r.Update), guard.Lo.Add(r.Update)}, cause{c, side.Hi.Add(r.Update), guard.Hi.Add(r.Update)})
}

// add puts values, but for the holes and those avoided, in the cells of q.
func (a *analysis) add(q system.State, values prog.P, holes []num.Int, down, up cause) {
	for _, c := range a.cells[q] {
		p, ok := values.Clip(c.lo, c.hi)
		if ok {
			p, ok = a.trim(p, a.Sys.Avoided(q), holes)
		}
		if ok && !(c.used && c.values.Covers(p)) {
			a.join(c, p, cause{down.from, down.shift, num.Max(down.limit, c.lo)}, cause{up.from, up.shift, num.Min(up.limit, c.hi)})
		}
	}
}

// trim takes excluded values off the ends of p.
func (a *analysis) trim(p prog.P, avoided natset.Set, holes []num.Int) (prog.P, bool) {
	excluded := func(v num.Int) bool { return avoided.Contains(v) || slices.ContainsFunc(holes, v.Eq) }
	if !excluded(p.Lo) && !excluded(p.Hi) {
		return p, true
	}
	rest := natset.Minus(a.meter, natset.From(a.meter, p), natset.Union(a.meter, avoided, natset.Of(holes...)))
	lo, ok := rest.Min()
	if !ok {
		return p, false
	}
	hi, _ := rest.Max()
	return p.Clip(lo, hi)
}

func (a *analysis) join(c *cell, p prog.P, down, up cause) {
	if c.queued == 0 {
		a.clock++
		c.queued = a.clock
		a.waiting.Push(c)
	}
	if !c.used {
		c.used, c.values, c.down, c.up = true, p, down, up
		return
	}
	old := c.values
	lo, hi := num.Min(old.Lo, p.Lo), num.Max(old.Hi, p.Hi)
	c.changes++
	if p.Lo.Less(old.Lo) {
		c.down = down
		lo = num.Min(lo, a.accelerate(c, lo, -1))
	}
	if old.Hi.Less(p.Hi) {
		c.up = up
		hi = num.Max(hi, a.accelerate(c, hi, 1))
	}
	step := num.GCD(num.GCD(period(old), period(p)), old.Lo.Sub(p.Lo))
	c.values, _ = prog.Span(lo.Add(old.Lo.Sub(lo).Mod(step)), hi, step)
}

// accelerate returns how far the cycle that has just moved a bound of c can move it, or else the bound.
func (a *analysis) accelerate(c *cell, bound num.Int, sign int) num.Int {
	limit, tighter := c.hi, num.Min
	if sign < 0 {
		limit, tighter = c.lo, num.Max
	}
	// Limits that alternate can keep a bound creeping, so after many changes it is given up.
	if c.changes > 2*a.count+64 {
		return limit
	}
	var gain num.Int
	for at, length := c, 0; length < a.count && !bound.IsInf(); length++ {
		a.meter.Step(2)
		why := at.up
		if sign < 0 {
			why = at.down
		}
		if why.from == nil || a.Component(why.from.state) != a.Component(c.state) {
			break
		}
		limit, gain = tighter(limit, why.limit.Add(gain)), gain.Add(why.shift)
		if at = why.from; at == c && gain.Sign() == sign {
			return limit
		} else if at == c {
			break
		}
	}
	return bound
}
