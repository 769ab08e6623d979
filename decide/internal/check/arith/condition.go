package arith

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"slices"
)

// passing has the comparisons that hold of a value below the bound, at it, and above it.
var passing = [3][]net.Op{{net.NotEqual, net.Less, net.AtMost}, {net.Equal, net.AtMost, net.AtLeast}, {net.NotEqual, net.Greater, net.AtLeast}}

// Meeting yields progressions, which may overlap, of the members of p that meet a condition on one counter, until yield
// returns false. If loose is set, a test that passes several remainders is taken to hold.
func Meeting(m *budget.Meter, p P, c *net.Condition, loose bool, yield func(P) bool) bool {
	if m.Step(2); c == nil {
		return yield(p)
	}
	t, modulus, bound := c.Remainder()
	var factor num.Int
	for _, a := range t.Factors() {
		factor = a.Count
	}
	holds := func(v num.Int) bool {
		_, op, _ := c.Comparison()
		return slices.Contains(passing[1+factor.Mul(v).Cmp(bound)], op)
	}
	switch c.Form() {
	case net.All:
		return meetingAll(m, p, c.Parts(), loose, yield)
	case net.Any:
		for _, part := range c.Parts() {
			if !Meeting(m, p, part, loose, yield) {
				return false
			}
		}
		return true
	case net.Remainder:
		if loose && !bound.Is(1) {
			return yield(p)
		}
		return leaving(m, p, factor.Mul(p.Lo).Add(t.Offset()).Mod(modulus), factor.Mul(p.Step).Mod(modulus), modulus, bound, yield)
	}
	at := p.Lo // the truth of a comparison changes only here
	if !factor.Is(0) {
		at = bound.Mul(num.Of(factor.Sign())).Div(factor.Abs())
	}
	for _, ends := range [][2]num.Int{{p.Lo, at.Plus(-1)}, {at, at}, {at.Plus(1), p.Hi}} {
		if part, ok := p.Clip(ends[0], ends[1]); ok && holds(part.Lo) && !yield(part) {
			return false
		}
	}
	return true
}

func meetingAll(m *budget.Meter, p P, all []*net.Condition, loose bool, yield func(P) bool) bool {
	if len(all) == 0 {
		return yield(p)
	}
	return Meeting(m, p, all[0], loose, func(p P) bool { return meetingAll(m, p, all[1:], loose, yield) })
}

// leaving yields the members p.Lo + i·p.Step for which (first + i·rise) % modulus < bound.
func leaving(m *budget.Meter, p P, first, rise, modulus, bound num.Int, yield func(P) bool) bool {
	if rise.Is(0) || p.IsPoint() {
		return !first.Less(bound) || yield(p)
	}
	if fall := modulus.Sub(rise); fall.Less(rise) { // mirroring the remainders keeps those below the bound there
		first, rise = bound.Plus(-1).Sub(first).Mod(modulus), fall
	}
	g, member := num.MeteredGCD(m, rise, modulus), func(i num.Int) num.Int { return p.Lo.Add(i.Mul(p.Step)) }
	if !p.Hi.IsInf() && p.Len().Mul(rise).Div(modulus).Plus(1).Less(bound.Div(g)) { // it wraps round fewer times than there are classes
		for base := first.Neg(); !p.Hi.Less(member(base.CeilDiv(rise))); base = base.Add(modulus) {
			m.Step(4)
			if part, ok := p.Clip(member(base.CeilDiv(rise)), member(base.Add(bound).Plus(-1).Div(rise))); ok && !yield(part) {
				return false
			}
		}
		return true
	}
	period := modulus.Div(g)
	inverse := num.MeteredInverse(m, rise.Div(g), period)
	for x := first.Mod(g); x.Less(bound); x = x.Add(g) {
		m.Step(2)
		if part, ok := Span(member(x.Sub(first).Div(g).Mul(inverse).Mod(period)), p.Hi, period.Mul(p.Step)); ok && !yield(part) {
			return false
		}
	}
	return true
}
