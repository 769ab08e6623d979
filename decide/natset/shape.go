package natset

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Period is for bva's own packages. It returns the least p > 0 such that, from some point on,
// n is in s exactly if n + p is.
func Period(m *budget.Meter, _ key.Key, s Set) num.Int {
	if s.IsFinite() {
		return num.Of(1)
	}
	return s.index.Period(m)
}

// Threshold is for bva's own packages. It returns the least point from which s has its [Period].
func Threshold(m *budget.Meter, _ key.Key, s Set) num.Int {
	switch {
	case s.IsEmpty():
		return num.Int{}
	case s.IsFinite():
		return s.greatest.Plus(1)
	}
	return s.index.Threshold(m)
}

// Scale is for bva's own packages. It returns the naturals v * k for the members v of s. k is finite.
func Scale(m *budget.Meter, _ key.Key, s Set, k num.Int) Set {
	if k.Sign() <= 0 {
		return zeroIf(s.Contains(num.Int{}) || k.Is(0) && !s.IsEmpty())
	}
	result := pile{meter: m, merged: s.Size()}
	for p := range s.Progressions() {
		m.Alloc(24 * (k.Words() + p.Lo.Words()))
		p, _ = prog.Span(p.Lo.Mul(k), p.Hi.Mul(k), p.Step.Mul(k))
		result.add(p)
	}
	return result.set()
}

// Mod is for bva's own packages. It returns the naturals v mod d for the members v of s.
// d is finite and not zero, and a remainder has its sign.
func Mod(m *budget.Meter, _ key.Key, s Set, d num.Int) Set {
	if d.Sign() < 0 {
		_, divisible := s.First(m, Progression{Hi: num.Inf(), Step: d.Neg()})
		return zeroIf(divisible)
	}
	if s.IsEmpty() || s.greatest.Less(d) {
		return s
	}
	// The full orbits go first, since they may spare one of very many pieces.
	var full prog.Index
	result := pile{meter: m}
	for p := range s.Progressions() {
		m.Step(4)
		if o := prog.Mod(m, p, d); o.IsFull() {
			full.Add(o.Hull())
			result.add(o.Hull())
		}
	}
	for p := range s.Progressions() {
		if o := prog.Mod(m, p, d); !full.Covers(m, o.Hull()) {
			for piece := range o.All(m) {
				result.add(piece)
			}
		}
	}
	return result.set()
}

func zeroIf(member bool) Set {
	if member {
		return Of(num.Int{})
	}
	return Set{}
}
