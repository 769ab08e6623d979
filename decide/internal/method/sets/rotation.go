package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
)

// A rotation is a cycle of effect a and one of effect -b at the same state. Take
// the first below some level and the second from the level on. On the window
// level-b .. level+a-1 that adds a modulo a+b, so it visits all the window's values
// of one residue modulo gcd(a, b). The windows of neighbouring levels overlap, so
// the values of all of them reach each other.
type rotation struct {
	up, down *cycle
	// The levels are those from first to last by step, which is the gcd. Nothing blocks a turn in their windows.
	first, last, step num.Int
}

// values returns the union of the windows.
func (r *rotation) values() prog.P {
	return prog.P{Lo: r.first.Add(r.down.effect), Hi: r.last.Add(r.up.effect).Sub(r.step), Step: r.step}
}

// period returns the number of values in one window.
func (r *rotation) period() num.Int { return r.up.effect.Sub(r.down.effect).Div(r.step) }

// levelOf returns a level whose window holds one of the values.
func (r *rotation) levelOf(v num.Int) num.Int { return num.Min(num.Max(v, r.first), r.last) }

// rotations returns those of two cycles for the residue of v, in order. Blocked values
// and the given intervals of levels keep them apart.
func rotations(m *budget.Meter, up, down *cycle, v num.Int, shunned []prog.P) (all []rotation) {
	a, b := up.effect, down.effect.Neg()
	first := num.Max(up.lo.Add(b), down.lo)
	if m.Step(2); up.hi.Add(b).Less(first) || down.hi.Less(first) {
		return nil
	}
	m.Step(8 * a.Words())
	g := num.MeteredGCD(m, a, b)
	if !up.passes(m, v, g) || !down.passes(m, v, g) {
		return nil
	}
	class := prog.P{Lo: v.Mod(g), Hi: num.Inf(), Step: g}
	last := num.Min(up.hi, down.hi.Sub(a)).Add(g)
	add := func(lo, hi num.Int) {
		if levels, ok := class.Clip(lo, num.Min(hi, last)); ok {
			all = append(all, rotation{up, down, levels.Lo, levels.Hi, g})
		}
	}
	barred := slices.Concat(shunned, up.barredLevels(m, class, g, b), down.barredLevels(m, class, g.Sub(a), num.Int{}))
	for _, c := range clusters(barred) {
		add(first, c.lo.Plus(-1))
		first = num.Max(first, c.hi.Plus(1))
	}
	if !first.IsInf() {
		add(first, last)
	}
	return all
}

// barredLevels returns intervals that hold v+from .. v+to for each blocked value v of the class.
func (c *cycle) barredLevels(m *budget.Meter, class prog.P, from, to num.Int) (barred []prog.P) {
	for _, cl := range c.blocked {
		m.Step(4 * len(cl.parts))
		for _, p := range cl.parts {
			if p, ok := prog.Intersect(m, p, class); ok {
				barred = append(barred, prog.P{Lo: p.Lo.Add(from), Hi: p.Hi.Add(to), Step: num.Of(1)})
			}
		}
	}
	return barred
}

// A course leads from one value of a rotation to another: turns of one cycle
// into the window of a level, and then so many of each, round that level.
type course struct {
	approach   *cycle
	turns      num.Int
	level      num.Int
	ups, downs num.Int
}

func (r *rotation) course(m *budget.Meter, from, to num.Int) course {
	a, b := r.up.effect, r.down.effect.Neg()
	c := course{approach: r.up, level: r.levelOf(to)}
	if to.Less(from) {
		c.approach = r.down
	}
	switch distance := to.Sub(from).Abs(); {
	case c.approach.effect.Divides(distance):
		c.turns = distance.Div(c.approach.effect.Abs())
	case from.Less(c.level.Sub(b)):
		c.turns = c.level.Sub(b).Sub(from).CeilDiv(a)
	case !from.Less(c.level.Add(a)):
		c.turns = from.Sub(c.level.Add(a)).Div(b).Plus(1)
	}
	rest, period := to.Sub(from).Sub(c.turns.Mul(c.approach.effect)), r.period()
	total := rest.Div(r.step).Mul(num.MeteredInverse(m, a.Div(r.step), period)).Mod(period)
	c.downs = total.Mul(a).Sub(rest).Div(a.Add(b))
	c.ups = total.Sub(c.downs)
	return c
}
