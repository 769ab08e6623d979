package graph

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Remainder is the test (Factor·c + Offset) % Modulus < Bound, in which Factor is in 0..Modulus-1.
type Remainder struct{ Factor, Offset, Modulus, Bound num.Int }

// Remainders are tests that must all hold.
type Remainders []Remainder

// RemaindersOf returns those among the conjuncts of a one-counter rule's When.
func RemaindersOf(r *system.Rule) (all Remainders) {
	for _, c := range r.When.Conjuncts() {
		if t, modulus, bound := c.Remainder(); c.Form() == net.Remainder && len(t.Factors()) == 1 && !t.Factor(0).Is(0) {
			all = append(all, Remainder{t.Factor(0).Mod(modulus), t.Offset(), modulus, bound})
		}
	}
	return all
}

func (r Remainder) of(v num.Int) num.Int { return r.Factor.Mul(v).Add(r.Offset).Mod(r.Modulus) }

// Holds reports whether v passes.
func (r Remainder) Holds(v num.Int) bool { return r.of(v).Less(r.Bound) }

// Not returns the opposite test.
func (r Remainder) Not() Remainder {
	return Remainder{r.Factor, r.Offset.Sub(r.Bound), r.Modulus, r.Modulus.Sub(r.Bound)}
}

// After returns the test that v passes if v + z passes r.
func (r Remainder) After(z num.Int) Remainder {
	r.Offset = r.of(z)
	return r
}

// Ignores reports whether adding z never changes the remainder.
func (r Remainder) Ignores(z num.Int) bool { return r.Modulus.Divides(r.Factor.Mul(z)) }

// Throughout reports whether all values pass that differ from v by a multiple of the step.
func (r Remainder) Throughout(m *budget.Meter, v, step num.Int) bool {
	g := num.MeteredGCD(m, r.Factor.Mul(step), r.Modulus)
	return r.of(v).Mod(g).Add(r.Modulus).Sub(g).Less(r.Bound)
}

// Leaving returns the members of p whose remainder is x, and whether there are any.
func (r Remainder) Leaving(m *budget.Meter, p prog.P, x num.Int) (prog.P, bool) {
	g, gap := num.MeteredGCD(m, r.Factor, r.Modulus), x.Sub(r.Offset)
	if !g.Divides(gap) {
		return p, false
	}
	class := prog.P{Hi: num.Inf(), Step: r.Modulus.Div(g)}
	if !class.Step.Is(1) {
		class.Lo = gap.Div(g).Mul(num.MeteredInverse(m, r.Factor.Div(g), class.Step)).Mod(class.Step)
	}
	return prog.Intersect(m, p, class)
}

// Stretch returns how many steps lead down and up from v, which passes, through values that pass. The step changes the remainder.
func (r Remainder) Stretch(v, step num.Int) (down, up num.Int) {
	x, rise := r.of(v), r.Factor.Mul(step).Mod(r.Modulus)
	if fall := r.Modulus.Sub(rise); fall.Less(rise) {
		return r.Bound.Plus(-1).Sub(x).Div(fall), x.Div(fall)
	}
	return x.Div(rise), r.Bound.Plus(-1).Sub(x).Div(rise)
}

// passing yields the members of p that pass: by remainder, or in stretches if those are fewer.
func (r Remainder) passing(m *budget.Meter, p prog.P, yield func(prog.P) bool) bool {
	if p.IsPoint() || r.Ignores(p.Step) {
		return !r.Holds(p.Lo) || yield(p)
	} else if r.Throughout(m, p.Lo, p.Step) {
		return yield(p)
	}
	rise := r.Factor.Mul(p.Step).Mod(r.Modulus)
	g := num.MeteredGCD(m, rise, r.Modulus)
	classes, single := r.Bound.CeilDiv(g), r.Bound.Plus(1).Eq(r.Modulus)
	if !p.Hi.IsInf() && single {
		holes, ok := r.Leaving(m, p, r.Bound)
		if !ok {
			return yield(p)
		} else if holes.Len().Less(classes) {
			return between(m, p, holes, yield)
		}
	}
	if !p.Hi.IsInf() && p.Len().Mul(num.Min(rise, r.Modulus.Sub(rise))).Div(r.Modulus).Plus(1).Less(classes) {
		return r.stretches(m, p, yield)
	}
	for x := r.of(p.Lo).Mod(g); x.Less(r.Bound); x = x.Add(g) {
		m.Step(8)
		if part, ok := r.Leaving(m, p, x); ok && !yield(part) {
			return false
		}
	}
	return true
}

// between yields the stretches of p between finitely many of its members.
func between(m *budget.Meter, p, holes prog.P, yield func(prog.P) bool) bool {
	lo := p.Lo
	for h := holes.Lo; !holes.Hi.Less(h); lo, h = h.Plus(1), h.Add(holes.Step) {
		m.Step(4)
		if part, ok := p.Clip(lo, h.Plus(-1)); ok && !yield(part) {
			return false
		}
	}
	part, ok := p.Clip(lo, p.Hi)
	return !ok || yield(part)
}

// stretches yields the runs of consecutive members of a finite p that pass.
func (r Remainder) stretches(m *budget.Meter, p prog.P, yield func(prog.P) bool) bool {
	for v := p.Lo; !p.Hi.Less(v); {
		m.Step(8)
		met := r.Not()
		if r.Holds(v) {
			met = r
		}
		_, up := met.Stretch(v, p.Step)
		part, _ := p.Clip(v, v.Add(up.Mul(p.Step)))
		if r.Holds(v) && !yield(part) {
			return false
		}
		v = part.Hi.Add(p.Step)
	}
	return true
}

// Hold reports whether v passes all the tests.
func (rs Remainders) Hold(v num.Int) bool {
	return !slices.ContainsFunc(rs, func(r Remainder) bool { return !r.Holds(v) })
}

// Passing yields disjoint progressions of the members of p that pass all the tests.
func (rs Remainders) Passing(m *budget.Meter, p prog.P) iter.Seq[prog.P] {
	return func(yield func(prog.P) bool) { rs.passing(m, p, yield) }
}

func (rs Remainders) passing(m *budget.Meter, p prog.P, yield func(prog.P) bool) bool {
	if len(rs) == 0 {
		return yield(p)
	}
	return rs[0].passing(m, p, func(p prog.P) bool { return rs[1:].passing(m, p, yield) })
}

// Filter returns the members of a set that pass all the tests.
func (rs Remainders) Filter(m *budget.Meter, s natset.Set) natset.Set {
	if len(rs) == 0 {
		return s
	}
	var parts []prog.P
	for p := range s.Progressions() {
		for part := range rs.Passing(m, p) {
			m.Alloc(prog.Bytes)
			parts = append(parts, part)
		}
	}
	return natset.From(m, parts...)
}
