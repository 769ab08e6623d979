// Package arith is the checker's own arithmetic of progressions. It shares no
// code with the algebra that the procedures use, so that no one bug can both
// cause a wrong verdict and approve it.
package arith

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// Bytes is roughly what a stored progression costs.
const Bytes = 96

var one = num.Of(1)

// P is the progression Lo, Lo+Step, …, Hi. It is not empty, Hi is a member or
// infinite, and Step is positive. A natset.Progression converts to it.
type P struct{ Lo, Hi, Step num.Int }

// Point returns the progression that holds only x.
func Point(x num.Int) P { return P{x, x, one} }

// Span returns lo, lo+step, … up to at most hi, and whether there is such a value.
// A single value gets the step 1.
func Span(lo, hi, step num.Int) (P, bool) {
	if hi.Less(lo) {
		return P{}, false
	}
	if !hi.IsInf() && !step.Is(1) {
		hi = hi.Sub(hi.Sub(lo).Mod(step))
	}
	if lo.Eq(hi) {
		step = one
	}
	return P{lo, hi, step}, true
}

// Canonical reports whether p holds only naturals, and is as Span would return it.
func (p P) Canonical() bool {
	if p.Lo.Sign() < 0 || p.Lo.IsInf() || p.Hi.Less(p.Lo) || p.Step.Sign() <= 0 || p.Step.IsInf() {
		return false
	}
	return p.Hi.IsInf() || p.Contains(p.Hi) && (!p.IsPoint() || p.Step.Is(1))
}

// Size returns roughly the bytes of p, if it shares none of its numbers.
func (p P) Size() int { return Bytes + 8*(p.Lo.Words()+p.Hi.Words()+p.Step.Words()) }

// IsPoint reports whether p has a single member.
func (p P) IsPoint() bool { return p.Lo.Eq(p.Hi) }

// Len returns the number of members, which may be infinite.
func (p P) Len() num.Int { return p.Hi.Sub(p.Lo).Div(p.Step).Plus(1) }

// Contains reports whether x is a member.
func (p P) Contains(x num.Int) bool {
	return !x.Less(p.Lo) && !p.Hi.Less(x) && p.Step.Divides(x.Sub(p.Lo))
}

// Covers reports whether every member of q is one of p.
func (p P) Covers(q P) bool {
	return p.Contains(q.Lo) && !p.Hi.Less(q.Hi) && p.Step.Divides(q.stride())
}

// Shift returns p with z added to every member.
func (p P) Shift(z num.Int) P { return P{p.Lo.Add(z), p.Hi.Add(z), p.Step} }

// Clip returns the members within lo..hi, and whether there are any.
func (p P) Clip(lo, hi num.Int) (P, bool) {
	if lo.IsInf() {
		return P{}, false
	}
	if p.Lo.Less(lo) {
		p.Lo = lo.Add(p.Lo.Sub(lo).Mod(p.Step))
	}
	return Span(p.Lo, num.Min(p.Hi, hi), p.Step)
}

// Intersect returns the members shared with q, and whether there are any.
func (p P) Intersect(m *budget.Meter, q P) (P, bool) {
	if p.Hi.Less(q.Lo) || q.Hi.Less(p.Lo) {
		return P{}, false
	}
	g, gap := num.MeteredGCD(m, p.Step, q.Step), q.Lo.Sub(p.Lo)
	if !g.Divides(gap) {
		return P{}, false
	}
	// p.Lo + k·p.Step is in q's residue class exactly if k·(p.Step/g) = gap/g modulo the period.
	period := q.Step.Div(g)
	k := gap.Div(g).Mul(num.MeteredInverse(m, p.Step.Div(g), period)).Mod(period)
	m.Step(0)
	return P{p.Lo.Add(k.Mul(p.Step)), p.Hi, p.Step.Mul(period)}.Clip(q.Lo, q.Hi)
}

// stride returns the step, or 0 for a point.
func (p P) stride() num.Int {
	if p.IsPoint() {
		return num.Int{}
	}
	return p.Step
}

// UnionHull returns the least progression with the members of both.
func UnionHull(m *budget.Meter, p, q P) P {
	step := num.MeteredGCD(m, num.MeteredGCD(m, p.stride(), q.stride()), p.Lo.Sub(q.Lo))
	return P{num.Min(p.Lo, q.Lo), num.Max(p.Hi, q.Hi), num.Max(step, one)}
}

// SumHull returns the least progression with every sum of a member of each.
func SumHull(m *budget.Meter, p, q P) P {
	return P{p.Lo.Add(q.Lo), p.Hi.Add(q.Hi), num.Max(num.MeteredGCD(m, p.stride(), q.stride()), one)}
}
