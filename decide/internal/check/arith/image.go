package arith

import (
	"iter"
	"math/big"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Guard is the values to which a rule applies: Lo..Hi without the Holes, which ascend, that meet When if there is one.
type Guard struct {
	Lo, Hi num.Int
	Holes  []num.Int
	When   *net.Condition
}

// GuardOf returns the values that pass the rule's tests against constants, and that its update leaves natural.
func GuardOf(r *system.Rule) Guard {
	g := Guard{Lo: num.Max(r.Update.Neg(), num.Int{}), Hi: num.Inf(), When: r.When}
	for _, t := range r.Tests {
		if t.Param != "" {
			continue
		}
		switch t.Op {
		case system.Equal:
			g.Lo, g.Hi = num.Max(g.Lo, t.Value), num.Min(g.Hi, t.Value)
		case system.NotEqual:
			g.Holes = append(g.Holes, t.Value)
		case system.Less:
			g.Hi = num.Min(g.Hi, t.Value.Plus(-1))
		case system.AtMost:
			g.Hi = num.Min(g.Hi, t.Value)
		case system.Greater:
			g.Lo = num.Max(g.Lo, t.Value.Plus(1))
		case system.AtLeast:
			g.Lo = num.Max(g.Lo, t.Value)
		}
	}
	slices.SortFunc(g.Holes, num.Int.Cmp)
	return g
}

// admitted yields the members of p that the guard admits.
func (g Guard) admitted(m *budget.Meter, p P) iter.Seq[P] { return g.parts(m, p, false) }

// Loosely is like admitted, but takes a test that passes several remainders to hold.
func (g Guard) Loosely(m *budget.Meter, p P) iter.Seq[P] { return g.parts(m, p, true) }

func (g Guard) parts(m *budget.Meter, p P, loose bool) iter.Seq[P] {
	return func(yield func(P) bool) {
		within := func(lo, hi num.Int) bool {
			m.Step(1)
			part, ok := p.Clip(num.Max(lo, g.Lo), num.Min(hi, g.Hi))
			return !ok || g.When == nil && yield(part) || g.When != nil && Meeting(m, part, g.When, loose, yield)
		}
		lo := p.Lo
		i, _ := slices.BinarySearchFunc(g.Holes, lo, num.Int.Cmp)
		for ; i < len(g.Holes) && !p.Hi.Less(g.Holes[i]); i++ {
			if !within(lo, g.Holes[i].Plus(-1)) {
				return
			}
			lo = g.Holes[i].Plus(1)
		}
		within(lo, p.Hi)
	}
}

// CoversImage reports whether s has v + update for each v of p that the guard admits.
func (s Set) CoversImage(m *budget.Meter, p P, g Guard, update num.Int) bool {
	return g.When != nil && s.coversParts(m, g.Loosely(m, p), update) || s.coversParts(m, g.admitted(m, p), update)
}

func (s Set) coversParts(m *budget.Meter, parts iter.Seq[P], update num.Int) bool {
	for part := range parts {
		if !s.Covers(m, part.Shift(update)) {
			return false
		}
	}
	return true
}

// CoversSums is CoversImage for all sums of a member of one of as and a member of one of bs.
func (s Set) CoversSums(m *budget.Meter, as, bs []P, g Guard, update num.Int) bool {
	if len(as) == 0 || len(bs) == 0 {
		return true
	}
	if all, ok := SumHull(m, hull(m, as), hull(m, bs)).Clip(g.Lo, g.Hi); !ok || s.Holds(m, all.Shift(update)) {
		return true
	}
	if sums, ok := narrowSums(m, as, bs, g.Hi); ok {
		as, bs = sums, []P{Point(num.Int{})}
	}
	for _, a := range as {
		for _, b := range bs {
			if !s.coversSum(m, a, b, g, update) {
				return false
			}
		}
	}
	return true
}

func hull(m *budget.Meter, ps []P) P {
	m.Step(len(ps))
	all := ps[0]
	for _, p := range ps[1:] {
		all = UnionHull(m, all, p)
	}
	return all
}

// coversSum tries the hull of the sum before its rows.
func (s Set) coversSum(m *budget.Meter, a, b P, g Guard, update num.Int) bool {
	if s.CoversImage(m, SumHull(m, a, b), g, update) {
		return true
	}
	for row := range rows(m, a, b, g) {
		if !s.CoversImage(m, row, g, update) {
			return false
		}
	}
	return true
}

// rows yields progressions of sums of a and b. They hold all the sums between the guard's ends.
func rows(m *budget.Meter, a, b P, g Guard) iter.Seq[P] {
	return func(yield func(P) bool) {
		a, okA := partners(a, b, g)
		b, okB := partners(b, a, g)
		if !okA || !okB {
			return
		}
		n, joined := copies(m, a, b)
		if other, otherJoined := copies(m, b, a); other.Less(n) {
			a, b, n, joined = b, a, other, otherJoined
		}
		for y := b.Lo; n.Sign() > 0; y, n = y.Add(b.Step), n.Plus(-1) {
			row := a.Shift(y)
			if joined {
				class, _ := Span(y, b.Hi, num.MeteredLCM(m, a.Step, b.Step))
				row.Hi = a.Hi.Add(class.Hi)
			}
			if !yield(row) {
				return
			}
		}
	}
}

// partners returns the members of a that some value between b's ends takes between the guard's, or a if there are none.
func partners(a, b P, g Guard) (P, bool) {
	lo := a.Lo
	if !b.Hi.IsInf() {
		lo = g.Lo.Sub(b.Hi)
	}
	if some, ok := a.Clip(lo, g.Hi.Sub(b.Lo)); ok {
		return some, true
	}
	return a, false
}

// copies returns how many progressions of a's step make up the sum: one for each member y of b.
// If a is long enough, the copies for y and y + lcm(a.Step, b.Step) are joined into one.
func copies(m *budget.Meter, a, b P) (n num.Int, joined bool) {
	period := num.MeteredLCM(m, a.Step, b.Step)
	if a.Len().Less(period.Div(a.Step)) {
		return b.Len(), false
	}
	return num.Min(b.Len(), period.Div(b.Step)), true
}

// narrowSums returns the sums up to hi as intervals, by shifting bits. It
// declines if going through the pairs of progressions would be quicker.
func narrowSums(m *budget.Meter, as, bs []P, hi num.Int) ([]P, bool) {
	if len(as) < len(bs) {
		as, bs = bs, as
	}
	a, b := hull(m, as), hull(m, bs)
	base := a.Lo.Add(b.Lo)
	width := num.Min(a.Hi.Add(b.Hi), hi).Sub(base).Plus(1).Clamp(1 << 30)
	if len(bs) < 8 || width <= 0 || width == 1<<30 || width/256 > len(as) {
		return nil, false
	}
	m.Alloc(width)
	bits, sums := new(big.Int), new(big.Int)
	for _, p := range as {
		spread(m, bits, big.NewInt(1), p.Shift(a.Lo.Neg()), width)
	}
	for _, p := range bs {
		spread(m, sums, bits, p.Shift(b.Lo.Neg()), width)
	}
	var ps []P
	for i := 0; i < width; i++ {
		first := i
		for i < width && sums.Bit(i) == 1 {
			i++
		}
		if first < i {
			m.Alloc(Bytes + 16*base.Words())
			ps = append(ps, P{base.Plus(first), base.Plus(i - 1), one})
		}
	}
	return ps, true
}

// spread sets the bit i + v of into for each bit i that is set and each member v of p below the width.
func spread(m *budget.Meter, into, bits *big.Int, p P, width int) {
	p, ok := p.Clip(p.Lo, num.Of(width-1))
	if !ok {
		return
	}
	all, step := new(big.Int).Set(bits), p.Step.Clamp(width)
	for done, n := 1, p.Len().Clamp(width); done < n; done += min(done, n-done) {
		m.Step(1 + width/1024)
		all.Or(all, new(big.Int).Lsh(all, uint(step*min(done, n-done))))
	}
	m.Step(1 + width/1024)
	into.Or(into, all.Lsh(all, uint(p.Lo.Clamp(width))))
}
