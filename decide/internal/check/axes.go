package check

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A region has a range on each axis. Axis 0 is the counter, and axis i the counter less the i-th parameter.
// Under a valuation it stands for the values that are in range on all axes.
type region []arith.Range

var integers = arith.Interval{Down: num.Inf(), Up: num.Inf()}

func regionOf(piece flow.Piece) region {
	r := region{arith.P(piece.Values).Range()}
	for _, o := range piece.Offsets {
		r = append(r, arith.Range{Interval: arith.Interval{Down: o.Down, Up: o.Up}, Base: o.Base, Step: o.Step})
	}
	return r
}

// anywhere returns the region of some values under any valuation. No parameter is negative.
func (p *partition) anywhere(values arith.P) region {
	r := slices.Repeat(region{{Interval: arith.Interval{Down: num.Inf(), Up: values.Hi}, Step: one}}, 1+len(p.params))
	r[0] = values.Range()
	return r
}

func (r region) meets(m *budget.Meter, s region) bool {
	return slices.EqualFunc(r, s, func(r, s arith.Range) bool { return r.Meets(m, s) })
}

// A limit is what a rule asks of one axis before its update.
type limit struct {
	arith.Interval
	holes []num.Int
}

// limits returns one for each axis. A test of a parameter compares its axis with 0.
func (p *partition) limits(rule *system.Rule) []limit {
	p.meter.Step((1 + len(p.params)) * (1 + len(rule.Tests)))
	guard, all := arith.GuardOf(rule), slices.Repeat([]limit{{Interval: integers}}, 1+len(p.params))
	all[0] = limit{arith.Interval{Down: guard.Lo.Neg(), Up: guard.Hi}, guard.Holes}
	for _, t := range rule.Tests {
		if t.Param == "" {
			continue
		}
		l, end := &all[1+slices.Index(p.params, t.Param)], num.Of(bit(compares(t.Op, 0))-1)
		if !compares(t.Op, -1) {
			l.Down = num.Min(l.Down, end)
		}
		if !compares(t.Op, 1) {
			l.Up = num.Min(l.Up, end)
		}
		if t.Op == system.NotEqual {
			l.holes = []num.Int{{}}
		}
	}
	return all
}

// closedOnAxes is closed for a system with parameters.
func (p *partition) closedOnAxes(index int) bool {
	rule := &view.Rules(p.sys)[index]
	limits := p.limits(rule)
	p.meter.Alloc(8 * len(rule.Tests) * rule.Update.Words())
	holes := each(limits, func(l limit) []num.Int { return each(l.holes, rule.Update.Add) })
	for left := p.first[rule.Left]; left < p.first[rule.Left+1]; left++ {
		p.meter.Alloc(len(limits) * (256 + 24*rule.Update.Words()))
		image, ok := p.regions[left].image(limits, rule.Update)
		if !ok {
			continue
		}
		met := p.meeting(rule.To, image)
		for _, i := range met {
			p.meter.Alloc(32)
			p.ways[i] = append(p.ways[i], way{index, left, flow.None})
		}
		if !p.holds(rule.To, met, image, holes, 0) {
			return false
		}
	}
	return true
}

func (r region) image(limits []limit, update num.Int) (image region, ok bool) {
	for axis, l := range limits {
		before, ok := r[axis].Clip(l.Interval)
		if !ok || before.IsPoint() && slices.ContainsFunc(l.holes, before.Up.Eq) {
			return nil, false
		}
		image = append(image, before.Shift(update))
	}
	return image, true
}

// meeting returns the pieces of a state that share a value with the region on each axis.
func (p *partition) meeting(q system.State, r region) (pieces []int) {
	for i := p.first[q]; i < p.first[q+1]; i++ {
		if p.meter.Step(2 * len(r) * (1 + r[0].Base.Words())); p.regions[i].meets(p.meter, r) {
			pieces = append(pieces, i)
		}
	}
	return pieces
}

// holds reports whether each point of the region is in one of the pieces, or is avoided, or is
// in a hole on some axis. All the pieces hold the region on the axes before the given one.
func (p *partition) holds(q system.State, pieces []int, r region, holes [][]num.Int, axis int) bool {
	if axis == len(r) {
		return len(pieces) > 0
	}
	for _, stretch := range p.stretches(pieces, holes[axis], axis) {
		p.meter.Step((2 + len(pieces) + len(holes[axis])) * (1 + r[axis].Base.Words()))
		part, ok := r[axis].Clip(stretch)
		if !ok || part.IsPoint() && slices.ContainsFunc(holes[axis], part.Up.Eq) || axis == 0 && p.avoids(q, part) {
			continue
		}
		holding := slices.DeleteFunc(slices.Clone(pieces), func(i int) bool {
			return !p.regions[i][axis].Covers(part) && (axis > 0 || !p.lacksOnlyAvoided(i, part))
		})
		if !p.holds(q, holding, r, holes, axis+1) {
			return false
		}
	}
	return true
}

func (p *partition) avoids(q system.State, values arith.Range) bool {
	naturals, _ := values.From(num.Int{}) // it has no others
	return p.avoided(q).Covers(p.meter, naturals)
}

// lacksOnlyAvoided reports whether the piece's state avoids values, and among them all of these that the piece lacks.
func (p *partition) lacksOnlyAvoided(piece int, values arith.Range) bool {
	q := p.pieces[piece].State
	avoided := arith.Read(p.meter, p.sys.Avoided(q))
	naturals, _ := values.From(num.Int{})
	return len(avoided) > 0 && arith.Union(p.meter, append(avoided, p.values(piece))).Covers(p.meter, naturals)
}

// stretches cuts the integers on both sides of each hole, and of each piece's range on an axis.
func (p *partition) stretches(pieces []int, holes []num.Int, axis int) (all []arith.Interval) {
	ends := []num.Int{num.Inf()}
	for _, h := range holes {
		ends = append(ends, h.Plus(-1), h)
	}
	for _, i := range pieces {
		r := p.regions[i][axis]
		ends = append(ends, r.Up)
		if !r.Down.IsInf() {
			ends = append(ends, r.Down.Neg().Plus(-1))
		}
	}
	slices.SortFunc(ends, num.Int.Cmp)
	down := num.Inf()
	for _, up := range slices.CompactFunc(ends, num.Int.Eq) {
		all = append(all, arith.Interval{Down: down, Up: up})
		if !up.IsInf() {
			down = up.Plus(1).Neg()
		}
	}
	return all
}
