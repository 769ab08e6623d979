package prog

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// tail returns the whole residue classes of the endless progressions: the periodic set with which x agrees in the end.
func (x *Index) tail(m *budget.Meter) *Index {
	tail := &Index{}
	for p := range x.All() {
		if m.Step(1); p.Hi.IsInf() {
			m.Alloc(Bytes)
			tail.Add(p.class())
		}
	}
	return tail
}

// class returns the naturals that are congruent to the members of p modulo its step.
func (p P) class() P { return P{p.Lo.Mod(p.Step), num.Inf(), p.Step} }

// Period returns the least period that x has from some point on.
//
// It factors no step. It takes q classes to fill the q residues of a prime q, so only the primes up to the
// number of classes can cancel, and these are tried. A larger one stays unless its classes are redundant.
func (x *Index) Period(m *budget.Meter) num.Int {
	tail := x.tail(m)
	period := one
	for _, l := range tail.lanes {
		period = num.MeteredLCM(m, period, l.step)
	}
	var primes []num.Int
	rough := period
	for q := num.Of(2); !num.Of(tail.size).Less(q); q = q.Plus(1) {
		if m.Step(1 + rough.Words()/4); q.Divides(rough) {
			primes = append(primes, q)
			rough = without(m, rough, q)
		}
	}
	period = period.Div(rough).Mul(tail.roughPeriod(m, primes))
	for _, q := range primes {
		for q.Divides(period) && tail.repeats(m, period.Div(q)) {
			period = period.Div(q)
		}
	}
	return period
}

// without returns n with all its factors q divided out.
func without(m *budget.Meter, n, q num.Int) num.Int {
	if m.Step(1 + n.Words()); !q.Divides(n) {
		return n
	}
	if n = without(m, n.Div(q), q.Mul(q)); q.Divides(n) {
		return n.Div(q)
	}
	return n
}

// roughPeriod returns the least period of a tail without its small prime factors. That is the least
// common multiple of the steps so reduced, over the classes that those of lesser reduced steps do not cover.
func (x *Index) roughPeriod(m *budget.Meter, small []num.Int) num.Int {
	type reduced struct {
		lane
		rough num.Int
	}
	lanes := make([]reduced, len(x.lanes))
	for i, l := range x.lanes {
		lanes[i] = reduced{l, l.step}
		for _, q := range small {
			lanes[i].rough = without(m, lanes[i].rough, q)
		}
	}
	slices.SortFunc(lanes, func(a, b reduced) int { return a.rough.Cmp(b.rough) })
	period := one
	var seen Index
	for _, l := range lanes {
		for _, c := range l.classes {
			p := P{c.residue, num.Inf(), l.step}
			if m.Step(2); !l.rough.Divides(period) && !seen.Covers(m, p) {
				period = num.MeteredLCM(m, period, l.rough)
			}
			seen.Add(p)
		}
	}
	return period
}

// repeats reports whether z is a period of a tail.
func (x *Index) repeats(m *budget.Meter, z num.Int) bool {
	for p := range x.All() {
		if m.Step(1); !p.Step.Divides(z) && !x.Covers(m, p.Shift(z).class()) {
			return false
		}
	}
	return true
}

// Threshold returns the least natural from which x is periodic.
func (x *Index) Threshold(m *budget.Meter) num.Int {
	tail := x.tail(m)
	var threshold num.Int
	for p := range x.All() {
		other := tail
		if p.Hi.IsInf() { // what its class has before it must be in x too
			p, other = P{p.class().Lo, p.Lo, p.Step}, x
		}
		if p, ok := p.Clip(threshold, p.Hi); ok {
			threshold = num.Max(threshold, other.lastLacking(m, p).Plus(1))
		}
	}
	return threshold
}

// lastLacking returns the greatest member of a finite p that x does not have, or -1.
// The gaps may be too many to list, so it bisects.
func (x *Index) lastLacking(m *budget.Meter, p P) num.Int {
	if m.Step(len(x.lanes)); !x.Contains(p.Hi) {
		return p.Hi
	}
	last := num.Of(-1)
	lacksFrom := func(lo num.Int) bool {
		if rest, ok := p.Clip(lo, p.Hi); ok {
			for gap := range x.Gaps(m, rest) {
				last = gap.Hi
				return true
			}
		}
		return false
	}
	for more := true; more && lacksFrom(last.Plus(1)); {
		if middle := last.Add(p.Hi).Div(num.Of(2)); !lacksFrom(middle.Plus(1)) {
			p, more = p.Clip(p.Lo, middle)
		}
	}
	return last
}
