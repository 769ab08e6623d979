package descent

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
)

// A sum is the two sources of a rule. Their digits are gathered in columns that do not carry,
// so that a total can only be shared between the sources column by column.
type sum struct {
	left, right *state
	columns     []Digit      // with the limits of both sources added
	limits      [][2]num.Int // by column: that of each source
}

func newSum(m *budget.Meter, left, right *state) *sum {
	type sourced struct {
		Digit
		source int
	}
	var all []sourced
	for source, s := range []*state{left, right} {
		for _, d := range s.shape.orNaturals().Digits {
			m.Alloc(256 + 16*d.Unit.Words())
			all = append(all, sourced{d, source})
		}
	}
	slices.SortFunc(all, func(a, b sourced) int { return a.Unit.Cmp(b.Unit) })
	s := &sum{left: left, right: right}
	for _, d := range all {
		if n := len(s.columns); n == 0 || !s.columns[n-1].reaches(d.Unit) {
			s.columns, s.limits = append(s.columns, Digit{Unit: d.Unit}), append(s.limits, [2]num.Int{})
		}
		column, limit := &s.columns[len(s.columns)-1], &s.limits[len(s.limits)-1][d.source]
		more := d.in(column.Unit)
		column.Limit, *limit = column.Limit.Add(more), limit.Add(more)
	}
	return s
}

// splits yields at least each x such that the first source's set and shape have x, and the second's have total - x.
// It goes by the shapes or by the sets, whichever leave fewer.
func (s *sum) splits(m *budget.Meter, total num.Int) iter.Seq[num.Int] {
	return func(yield func(num.Int) bool) {
		m.Step(4 + total.Words())
		lo, hi := s.left.hull.Lo, num.Min(s.left.hull.Hi, total.Sub(s.right.hull.Lo))
		if !s.right.hull.Hi.IsInf() {
			lo = num.Max(lo, total.Sub(s.right.hull.Hi))
		}
		if s.left == s.right { // the others are mirror images
			hi = num.Min(hi, total.Div(num.Of(2)))
		}
		if !lo.Less(hi) {
			_ = hi.Less(lo) || yield(lo)
			return
		}
		base, free, ok := s.share(m, total)
		if !ok {
			return
		}
		count := one
		for _, d := range free {
			count = num.Min(count.Mul(d.Limit.Plus(1)), hi.Sub(lo).Plus(1))
		}
		if listed, ok := s.bySets(m, total, arith.P{Lo: lo, Hi: hi, Step: one}, count); ok {
			members(listed, yield)
		} else {
			choices(m, base, free, lo, hi, yield)
		}
	}
}

// share returns what the shapes allow the first source of a total: the base plus a choice of the free digits, if anything.
func (s *sum) share(m *budget.Meter, total num.Int) (base num.Int, free []Digit, ok bool) {
	base = s.left.shape.orNaturals().Offset
	counts, ok := spell(m, total.Sub(base).Sub(s.right.shape.orNaturals().Offset), s.columns)
	for i, n := range counts {
		least, most := n.Sub(num.Min(n, s.limits[i][1])), num.Min(n, s.limits[i][0])
		if most.Less(least) {
			return base, nil, false
		}
		if least.Sign() > 0 {
			base = base.Add(least.Mul(s.columns[i].Unit))
		}
		if least.Less(most) {
			free = append(free, Digit{s.columns[i].Unit, most.Sub(least)})
		}
	}
	return base, free, ok
}

// choices yields the sums within lo..hi of the base and a choice of the digits, which are finite. It reports whether to go on.
func choices(m *budget.Meter, base num.Int, digits []Digit, lo, hi num.Int, yield func(num.Int) bool) bool {
	if m.Step(2 + base.Words()); len(digits) == 0 {
		return base.Less(lo) || hi.Less(base) || yield(base)
	}
	top, rest := digits[len(digits)-1], digits[:len(digits)-1]
	// The rest add less than the top unit.
	p, ok := arith.P{Lo: base, Hi: base.Add(top.Limit.Mul(top.Unit)), Step: top.Unit}.Clip(lo.Sub(top.Unit).Plus(1), hi)
	for x := p.Lo; ok && !p.Hi.Less(x); x = x.Add(top.Unit) {
		if !choices(m, x, rest, lo, hi, yield) {
			return false
		}
	}
	return true
}

// bySets lists what the sets allow the first source, within a range. It declines if that is as much work as so many splits.
func (s *sum) bySets(m *budget.Meter, total num.Int, within arith.P, work num.Int) (listed []arith.P, ok bool) {
	mirror := func(p arith.P) arith.P { return arith.P{Lo: total.Sub(p.Hi), Hi: total.Sub(p.Lo), Step: p.Step} }
	few, many, swapped := s.left, s.right, s.right.parts < s.left.parts
	if swapped {
		few, many, within = many, few, mirror(within)
	}
	if work.Is(1) {
		return nil, false
	}
	for p := range few.values.Shared(m, within) {
		for shared := range many.values.Shared(m, mirror(p)) {
			if m.Alloc(shared.Size() + 16*total.Words()); !swapped {
				shared = mirror(shared)
			}
			listed, work = append(listed, shared), work.Sub(shared.Len())
			if work.Sign() <= 0 {
				return nil, false
			}
		}
	}
	return listed, true
}

func members(ps []arith.P, yield func(num.Int) bool) {
	for _, p := range ps {
		for x := p.Lo; !p.Hi.Less(x); x = x.Add(p.Step) {
			if !yield(x) {
				return
			}
		}
	}
}
