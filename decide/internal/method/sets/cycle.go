package sets

import (
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A move is a rule with a fixed reachable value of its other source, if it has one.
// In the cycles of a rotation it may be turns of an inner cycle instead.
type move struct {
	rule      int
	side      system.State
	sideValue num.Int
	sideFirst bool
	inner     *repetition
}

// A repetition is one or more turns of a cycle.
type repetition struct {
	cycle *cycle
	times num.Int
}

func (a move) equal(b move) bool {
	return a.inner == b.inner && a.rule == b.rule && a.sideFirst == b.sideFirst && a.sideValue.Eq(b.sideValue)
}

// A cycle is a sequence of moves from a state to itself. One turn is possible
// from the values within lo..hi that are not blocked, and unless it has inner cycles, from no others.
type cycle struct {
	moves   []move
	effect  num.Int
	lo, hi  num.Int
	blocked []cluster
	// remainders must hold where a turn starts. The moduli of its rules divide the period.
	remainders graph.Remainders
	period     num.Int
	// deferred is the size of the cycle's waiting job, infinite if it has none.
	deferred num.Int
	waits    int // for a finer cycle
	tries    int // on facts where it was doubtful
}

// A cluster is progressions that overlap, within lo..hi. Clusters are kept in order and apart.
type cluster struct {
	lo, hi num.Int
	parts  []prog.P
}

func newCycle(m *budget.Meter, g *graph.Graph, moves []move) *cycle {
	c := &cycle{moves: moves, hi: num.Inf(), deferred: num.Inf(), period: num.Of(1)}
	var blocked []prog.P
	for _, mv := range moves {
		if mv.inner != nil {
			blocked = c.extend(m, blocked, mv.inner)
			continue
		}
		r := &g.Rules[mv.rule]
		guard, tested := r.Guard(), c.effect.Add(mv.sideValue)
		c.lo, c.hi = num.Max(c.lo, guard.Lo.Sub(tested)), num.Min(c.hi, guard.Hi.Sub(tested))
		c.effect = tested.Add(r.Update)
		for _, test := range graph.RemaindersOf(r) {
			c.remainders, c.period = append(c.remainders, test.After(tested)), num.MeteredLCM(m, c.period, test.Modulus)
		}
		for _, h := range guard.Holes {
			blocked = append(blocked, prog.Point(h.Sub(tested)))
		}
		for p := range g.Sys.Avoided(r.To).Progressions() {
			blocked = appendBlocked(m, blocked, p.Shift(c.effect.Neg()))
		}
	}
	c.blocked = clusters(blocked)
	return c
}

// extend adds a repetition to the end of c, and appends progressions that hold the values which it blocks.
func (c *cycle) extend(m *budget.Meter, blocked []prog.P, r *repetition) []prog.P {
	inner := r.cycle
	last := c.effect.Add(inner.effect.Mul(r.times.Plus(-1))) // where the last turn starts
	for _, test := range inner.remainders {
		if !test.Ignores(inner.effect) { // it differs from turn to turn, so nothing is known to pass
			test.Factor, test.Bound = num.Int{}, num.Int{}
		}
		c.remainders, c.period = append(c.remainders, test.After(c.effect)), num.MeteredLCM(m, c.period, inner.period)
	}
	low, high := num.Min(c.effect, last), num.Max(c.effect, last)
	c.lo, c.hi, c.effect = num.Max(c.lo, inner.lo.Sub(low)), num.Min(c.hi, inner.hi.Sub(high)), last.Add(inner.effect)
	for _, cl := range inner.blocked {
		m.Step(4 * len(cl.parts))
		for _, p := range cl.parts {
			step := inner.effect.Abs()
			if !p.IsPoint() {
				step = num.MeteredGCD(m, step, p.Step)
			}
			p, _ = prog.Span(p.Lo.Sub(high), p.Hi.Sub(low), step)
			blocked = append(blocked, p)
		}
	}
	return blocked
}

// appendBlocked lists the members of a short, sparse progression, so that turns can be taken between them.
func appendBlocked(m *budget.Meter, blocked []prog.P, p prog.P) []prog.P {
	// As one cluster it would leave no window, and the gaps would be walked a turn at a time. Short gaps are cheap to walk.
	const short, sparse = 1 << 12, 1 << 8
	for m.Alloc(prog.Bytes); p.Len().Less(num.Of(short)) && num.Of(sparse).Less(p.Step); m.Alloc(prog.Bytes) {
		blocked = append(blocked, prog.Point(p.Lo))
		p, _ = p.Clip(p.Lo.Plus(1), p.Hi)
	}
	return append(blocked, p)
}

func clusters(ps []prog.P) (all []cluster) {
	slices.SortFunc(ps, prog.ByLo)
	for _, p := range ps {
		if n := len(all); n == 0 || all[n-1].hi.Less(p.Lo) {
			all = append(all, cluster{lo: p.Lo, hi: p.Hi})
		}
		last := &all[len(all)-1]
		last.hi, last.parts = num.Max(last.hi, p.Hi), append(last.parts, p)
	}
	return all
}

func (c *cycle) rises() bool { return c.effect.Sign() > 0 }

// endless reports whether the cycle can turn for ever from every large value.
func (c *cycle) endless() bool { return c.rises() && c.hi.IsInf() && c.steady() }

// subsumes reports whether turns of c do all that turns of d do.
func (c *cycle) subsumes(d *cycle) bool {
	if c.rises() != d.rises() || len(c.blocked)+len(c.remainders) > 0 || !c.effect.Divides(d.effect) {
		return false
	}
	further := d.effect.Sub(c.effect) // where the last of c's turns starts
	return !d.lo.Add(num.Min(further, num.Int{})).Less(c.lo) && !c.hi.Less(d.hi.Add(num.Max(further, num.Int{})))
}

// windows returns intervals in which nothing blocks the values that turns lead to from starts.
// They hold all of the starts but those amid blocked values.
func (c *cycle) windows(m *budget.Meter, starts prog.P) (windows []cluster) {
	step := c.effect.Abs()
	if !starts.IsPoint() {
		step = num.MeteredGCD(m, step, starts.Step)
	}
	ahead := prog.P{Lo: starts.Lo, Hi: c.hi, Step: step}
	if !c.rises() {
		ahead.Lo, ahead.Hi = c.lo.Add(starts.Lo.Sub(c.lo).Mod(step)), starts.Hi
	}
	ahead, _ = prog.Span(ahead.Lo, ahead.Hi, step)
	lo := ahead.Lo
	obstacles := c.obstacles(m, starts, ahead)
	if c.remainders != nil {
		first := starts.Lo
		if !c.rises() && !starts.Hi.IsInf() {
			first = starts.Hi
		}
		obstacles = append(obstacles, c.misfits(m, ahead, first)...)
	}
	for _, o := range clusters(obstacles) {
		windows, lo = append(windows, cluster{lo: lo, hi: o.lo.Plus(-1)}), o.hi.Plus(1)
	}
	if lo.IsInf() {
		return windows
	}
	return append(windows, cluster{lo: lo, hi: ahead.Hi})
}

// obstacles returns the blocked values of ahead that lie among the starts, and the first beyond them.
func (c *cycle) obstacles(m *budget.Meter, starts, ahead prog.P) (found []prog.P) {
	look := func(i int) bool {
		before := len(found)
		m.Step(3 * len(c.blocked[i].parts))
		for _, p := range c.blocked[i].parts {
			if p, ok := prog.Intersect(m, p, ahead); ok {
				found = append(found, p)
			}
		}
		return len(found) > before
	}
	first := sort.Search(len(c.blocked), func(i int) bool { return !c.blocked[i].hi.Less(starts.Lo) })
	next, direction := first, 1
	for ; next < len(c.blocked) && !starts.Hi.Less(c.blocked[next].lo); next++ {
		look(next)
	}
	if !c.rises() {
		next, direction = first-1, -1
	}
	for next >= 0 && next < len(c.blocked) && !look(next) {
		next += direction
	}
	return found
}

// turns returns the values that any number of turns lead to from the starts, within a window that holds them.
func (c *cycle) turns(m *budget.Meter, starts prog.P, window cluster) prog.Sum {
	size := c.effect.Abs()
	lo, hi, gains := starts.Lo, window.hi.Add(size), prog.P{Hi: num.Inf(), Step: size}
	switch {
	case c.rises():
	case starts.Hi.IsInf(): // every member of the class has a start above it
		lo, hi, gains = window.lo.Sub(size), starts.Hi, prog.Point(num.Int{})
		starts.Step = num.MeteredGCD(m, size, starts.Step)
		starts.Lo = lo.Add(starts.Lo.Sub(lo).Mod(starts.Step))
	default:
		lo, hi = window.lo.Sub(size), starts.Hi
		gains, _ = prog.Span(hi.Sub(lo).Div(size).Mul(c.effect), num.Int{}, size)
	}
	sum, _ := prog.Add(m, starts, gains, lo, hi) // it holds the starts, so it is not empty
	return sum
}

// start returns the one of the starts from which the fewest turns lead to v.
func (c *cycle) start(m *budget.Meter, starts prog.P, v num.Int) num.Int {
	size := c.effect.Abs()
	if c.rises() {
		below, _ := prog.Span(v.Mod(size), v, size)
		p, _ := prog.Intersect(m, starts, below)
		return p.Hi
	}
	p, _ := prog.Intersect(m, starts, prog.P{Lo: v, Hi: num.Inf(), Step: size})
	return p.Lo
}
