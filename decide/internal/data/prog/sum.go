package prog

import (
	"iter"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// A Sum is the set of all x + y, for x and y from two progressions, that lie
// within a window. It is a union of translates ("rows") of either progression.
type Sum struct {
	hull P
	a, b P
	// Adding a.Step runA times equals adding b.Step runB times.
	runA, runB num.Int
	flat       bool // the hull is the whole sum
}

// Add returns the sums of a and b within lo..hi. If it reports false there are
// none; if true there may be.
func Add(m *budget.Meter, a, b P, lo, hi num.Int) (Sum, bool) {
	if a.IsPoint() {
		a, b = b, a
	}
	if b.IsPoint() {
		hull, ok := a.Shift(b.Lo).Clip(lo, hi)
		return Sum{hull: hull, flat: true}, ok
	}
	a, ok := partners(a, b, lo, hi)
	if !ok {
		return Sum{}, false
	}
	if b, ok = partners(b, a, lo, hi); !ok {
		return Sum{}, false
	}
	if a.IsPoint() || b.IsPoint() {
		return Add(m, a, b, lo, hi)
	}
	g := num.MeteredGCD(m, a.Step, b.Step)
	s := Sum{a: a, b: b, runA: b.Step.Div(g), runB: a.Step.Div(g)}
	if s.hull, ok = (P{a.Lo.Add(b.Lo), a.Hi.Add(b.Hi), g}).Clip(lo, hi); !ok {
		return Sum{}, false
	}
	core, ok := s.Core()
	s.flat = ok && core.Covers(s.hull) || s.Rows().Is(1) || s.Transposed().Rows().Is(1)
	return s, true
}

// partners returns the members of a that some value between b's ends takes into lo..hi.
func partners(a, b P, lo, hi num.Int) (P, bool) {
	if b.Hi.IsInf() {
		return a.Clip(a.Lo, hi.Sub(b.Lo))
	}
	return a.Clip(lo.Sub(b.Hi), hi.Sub(b.Lo))
}

// Hull returns a progression that holds the whole sum.
func (s Sum) Hull() P { return s.hull }

// Contains reports whether v is in the sum.
func (s Sum) Contains(m *budget.Meter, v num.Int) bool {
	if s.flat || !s.hull.Contains(v) {
		return s.hull.Contains(v)
	}
	_, ok := Split(m, s.a, s.b, v)
	return ok
}

// IsFlat reports whether the sum is its hull.
func (s Sum) IsFlat() bool { return s.flat }

// Core returns the stretch of the hull that lies beyond the Frobenius number
// of the two steps from both ends, all of which is in the sum.
func (s Sum) Core() (P, bool) {
	if s.flat {
		return s.hull, true
	}
	if s.a.Len().Less(s.runA) || s.b.Len().Less(s.runB) {
		return P{}, false
	}
	ragged := s.runA.Plus(-1).Mul(s.runB.Plus(-1)).Mul(s.a.Step.Div(s.runB))
	return s.hull.Clip(s.a.Lo.Add(s.b.Lo).Add(ragged), s.a.Hi.Add(s.b.Hi).Sub(ragged))
}

// Transposed returns the same sum with the progressions' roles exchanged.
func (s Sum) Transposed() Sum {
	s.a, s.b, s.runA, s.runB = s.b, s.a, s.runB, s.runA
	return s
}

// Shortest returns s or its transpose, whichever has fewer rows. That is a finite number.
func (s Sum) Shortest() Sum {
	if t := s.Transposed(); t.Rows().Less(s.Rows()) {
		return t
	}
	return s
}

// Rows returns how many progressions of the first one's step make up the sum.
func (s Sum) Rows() num.Int {
	switch {
	case s.flat:
		return one
	case s.a.Len().Less(s.runA):
		return s.b.Len()
	}
	return num.Min(s.b.Len(), s.runB)
}

// All yields the rows. A row that misses the window is yielded with false, so
// that callers can count the work.
func (s Sum) All() iter.Seq2[P, bool] {
	return func(yield func(P, bool) bool) {
		if s.flat {
			yield(s.hull, true)
			return
		}
		joined, period := !s.a.Len().Less(s.runA), s.b.Step.Mul(s.runB)
		for y, left := s.b.Lo, s.Rows(); left.Sign() > 0; y, left = y.Add(s.b.Step), left.Plus(-1) {
			last := y
			if joined { // the translates by y, y+period, … touch each other
				class, _ := Span(y, s.b.Hi, period)
				last = class.Hi
			}
			if !yield(P{s.a.Lo.Add(y), s.a.Hi.Add(last), s.a.Step}.Clip(s.hull.Lo, s.hull.Hi)) {
				return
			}
		}
	}
}

// Split returns the members x of a for which total - x is in b, and whether there are any.
func Split(m *budget.Meter, a, b P, total num.Int) (P, bool) {
	b, ok := b.Clip(b.Lo, total.Sub(a.Lo))
	if !ok {
		return P{}, false
	}
	return Intersect(m, a, P{total.Sub(b.Hi), total.Sub(b.Lo), b.Step})
}
