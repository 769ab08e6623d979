package pieces

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A cell lies between two cuts on each axis of a state, and holds the values found there so far.
type cell struct {
	state   system.State
	place   []int // on each axis, the number of cuts below it
	box     Box
	causes  [][2]cause // on each axis, of the last change of Down and of Up
	queued  int        // when it was queued, or 0 if it is not waiting
	changes int
}

// A cause says that a bound is that of another cell plus shift, up to a limit.
type cause struct {
	from         *cell
	shift, limit num.Int
}

// ends returns Down and Up, so that one piece of code can serve both.
func (v Interval) ends() [2]num.Int { return [2]num.Int{v.Down, v.Up} }

type analysis struct {
	*Cover
	meter   *budget.Meter
	cuts    Cuts
	cells   map[system.State][]*cell // in order of place; it has a key for each state that is analysed
	count   int
	clock   int
	waiting *queue.Heap[*cell]
}

// An arrival is values on their way into the cells of a state.
type arrival struct {
	to     system.State
	box    Box
	from   *cell
	side   Span
	update num.Int
	guard  Guard
}

func analyse(m *budget.Meter, c *Cover, cuts Cuts) map[system.State][]*cell {
	a := &analysis{Cover: c, meter: m, cuts: cuts, cells: make(map[system.State][]*cell, len(c.states))}
	a.waiting = queue.New(func(x, y *cell) bool {
		i, j := c.Component(x.state), c.Component(y.state)
		return i < j || i == j && x.queued < y.queued
	})
	free := GuardOf(&system.Rule{}, c.Params)
	for _, q := range c.states {
		a.cells[q] = nil
		for _, in := range c.Initial(q) {
			for p := range in.Values.Progressions() {
				a.spread(&arrival{to: q, box: c.StartBox(p), guard: free}, nil, nil)
			}
		}
	}
	for a.waiting.Len() > 0 {
		next := a.waiting.Pop()
		next.queued = 0
		a.propagate(next)
	}
	return a.cells
}

// StartBox returns the box of some initial values. Parameters are never negative.
func (c *Cover) StartBox(values prog.P) Box {
	box := slices.Repeat(Box{{Interval{num.Inf(), values.Hi}, num.Int{}, num.Of(1)}}, 1+len(c.Params))
	box[0] = spanOf(values)
	return box
}

func (a *analysis) propagate(c *cell) {
	for _, i := range a.Uses(c.state) {
		r := &a.Rules[i]
		if _, analysed := a.cells[r.To]; !analysed {
			continue
		}
		guard := GuardOf(r, a.Params)
		apply := func(side Span) {
			a.meter.Step(2 * a.cost(r))
			if box, ok := image(a.meter, r, guard, c.box, side); ok {
				a.spread(&arrival{r.To, box, c, side, r.Update, guard}, nil, nil)
			}
		}
		if !r.Branches() {
			apply(Span{})
			continue
		}
		other, _ := graph.Other(r, c.state)
		for _, side := range slices.Clone(a.cells[other]) {
			apply(side.box[0])
		}
	}
}

// between returns the interval after so many of the cuts.
func between(cuts []num.Int, place int) Interval {
	v := Everything()
	if place > 0 {
		v.Down = cuts[place-1].Neg()
	}
	if place < len(cuts) {
		v.Up = cuts[place].Plus(-1)
	}
	return v
}

// spread divides an arrival among the cells, having fixed its place and its part on the first axes.
func (a *analysis) spread(in *arrival, place []int, part Box) {
	axis := len(place)
	if axis == len(in.box) {
		a.join(in, place, part)
		return
	}
	cuts := a.cuts[Axis{in.to, axis}]
	for i := range len(cuts) + 1 {
		a.meter.Step(4)
		s, ok := in.box[axis].clip(between(cuts, i))
		if ok {
			s, ok = a.trim(in, axis, s)
		}
		if ok {
			a.spread(in, append(place, i), append(part, s))
		}
	}
}

// trim takes avoided values, and those that fail a disequality, off the ends of a span.
func (a *analysis) trim(in *arrival, axis int, s Span) (Span, bool) {
	var avoided natset.Set
	if axis == 0 {
		avoided = a.Sys.Avoided(in.to)
	}
	ok := true
	for k := 0; ok && k < 2; {
		ends := s.ends()
		if end := ends[k]; !end.IsInf() {
			v := end.Mul(num.Of(2*k - 1))
			if avoided.Contains(v) && !s.Step.Is(0) {
				return a.trimAvoided(in, s, avoided)
			} else if avoided.Contains(v) || slices.ContainsFunc(in.guard.Holes[axis], v.Sub(in.update).Eq) {
				ends[k] = end.Plus(-1)
				s, ok = s.clip(Interval{ends[0], ends[1]})
				continue
			}
		}
		k++
	}
	return s, ok
}

func (a *analysis) trimAvoided(in *arrival, s Span, avoided natset.Set) (Span, bool) {
	rest := natset.Minus(a.meter, natset.From(a.meter, s.progression()), avoided)
	lo, ok := rest.Min()
	if !ok {
		return s, false
	}
	hi, _ := rest.Max()
	s, _ = s.clip(Interval{lo.Neg(), hi})
	return a.trim(in, 0, s)
}

func (a *analysis) join(in *arrival, place []int, part Box) {
	at, known := slices.BinarySearchFunc(a.cells[in.to], place, func(c *cell, place []int) int { return slices.Compare(c.place, place) })
	if !known {
		a.meter.Alloc(256 * len(part))
		c := &cell{state: in.to, place: slices.Clone(place), box: slices.Clone(part), causes: make([][2]cause, len(part))}
		a.cells[in.to], a.count = slices.Insert(a.cells[in.to], at, c), a.count+1
	}
	c, changed := a.cells[in.to][at], !known
	for axis, s := range part {
		old := c.box[axis]
		if known && old.covers(s) {
			continue
		}
		changed = true
		room := between(a.cuts[Axis{in.to, axis}], place[axis])
		limits := in.guard.Within[axis].Shift(in.update).Meet(room).ends()
		ends, shifts := old.ends(), in.side.Shift(in.update).ends()
		for k, end := range s.ends() {
			if !known || ends[k].Less(end) {
				c.causes[axis][k] = cause{in.from, shifts[k], limits[k]}
				ends[k] = num.Max(end, a.accelerate(c, axis, k, end, room.ends()[k]))
			}
		}
		step := num.MeteredGCD(a.meter, num.MeteredGCD(a.meter, old.Step, s.Step), old.Base.Sub(s.Base))
		c.box[axis], _ = (Span{Everything(), old.Base, step}).clip(Interval{ends[0], ends[1]})
		if step.Is(0) {
			c.box[axis] = s
		}
	}
	if changed {
		c.changes++
		if c.queued == 0 {
			a.clock++
			c.queued = a.clock
			a.waiting.Push(c)
		}
	}
}

// accelerate returns how far the cycle that has just moved a bound of c can move it, or else the bound.
func (a *analysis) accelerate(c *cell, axis, end int, bound, limit num.Int) num.Int {
	if axis == 0 && end == 0 {
		limit = num.Min(limit, num.Int{})
	}
	// Limits that alternate can keep a bound creeping, so after many changes it is given up.
	if c.changes > (2*a.count+64)*len(c.box) {
		return limit
	}
	var gain num.Int
	for at, length := c, 0; c.changes > 0 && length < a.count && !bound.IsInf(); length++ {
		a.meter.Step(2)
		why := at.causes[axis][end]
		if why.from == nil || a.Component(why.from.state) != a.Component(c.state) {
			break
		}
		limit, gain = num.Min(limit, why.limit.Add(gain)), gain.Add(why.shift)
		if at = why.from; at == c && gain.Sign() > 0 {
			return limit
		} else if at == c {
			break
		}
	}
	return bound
}
