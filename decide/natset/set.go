// Package natset provides eventually periodic sets of naturals, with members of any size.
//
// A set is a union of arithmetic progressions, or a bitmap where it is finite,
// dense and irregular. Progressions of different steps are never expanded to a
// common period unless a result needs it. Some results are too large to write
// down, such as the naturals without the multiples of 10^20, so the operations
// that can be costly take a [budget.Meter]. It may be nil for small sets.
package natset

import (
	"iter"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/num"
)

// A Progression is Lo, Lo+Step, …, Hi, where Hi may be infinite.
type Progression = prog.P

// A Set is an immutable set of naturals. The zero value is empty.
type Set struct{ *members }

// members is a non-empty set, held in exactly one of two forms.
type members struct {
	least, greatest num.Int
	index           *prog.Index
	dense           *bitmap
}

// Of returns the set of those values that are naturals.
func Of(values ...num.Int) Set {
	ps := make([]Progression, len(values))
	for i, v := range values {
		ps[i] = prog.Point(v)
	}
	return From(nil, ps...)
}

// Span returns the naturals among lo, lo+step, … up to hi, which may be
// infinite. It is empty if hi < lo or step < 1.
func Span(lo, hi, step num.Int) Set { return From(nil, Progression{Lo: lo, Hi: hi, Step: step}) }

// Naturals returns the set of all naturals.
func Naturals() Set { return Span(num.Int{}, num.Inf(), num.Of(1)) }

// From returns the union of the progressions, each read as [Span] does.
func From(m *budget.Meter, ps ...Progression) Set {
	kept := make([]Progression, 0, len(ps))
	for _, p := range ps {
		if p.Step.Sign() <= 0 || p.Step.IsInf() || p.Lo.IsInf() {
			continue
		}
		if p, ok := prog.Span(p.Lo, p.Hi, p.Step); ok {
			if p, ok = p.Clip(num.Int{}, p.Hi); ok {
				kept = append(kept, p)
			}
		}
	}
	return build(m, kept)
}

// build returns the union of well-formed progressions of naturals, which it reorders.
func build(m *budget.Meter, ps []Progression) Set {
	if len(ps) == 0 {
		return Set{}
	}
	s := &members{least: ps[0].Lo, greatest: ps[0].Hi}
	for _, p := range ps {
		s.least, s.greatest = num.Min(s.least, p.Lo), num.Max(s.greatest, p.Hi)
	}
	s.index = prog.Normalise(m, ps)
	return Set{s}
}

// IsEmpty reports whether s has no member.
func (s Set) IsEmpty() bool { return s.members == nil }

// IsFinite reports whether s has finitely many members.
func (s Set) IsFinite() bool { return s.IsEmpty() || !s.greatest.IsInf() }

// Min returns the least member, and whether there is one.
func (s Set) Min() (num.Int, bool) {
	if s.IsEmpty() {
		return num.Int{}, false
	}
	return s.least, true
}

// Max returns the greatest member or infinity, and whether s has members.
func (s Set) Max() (num.Int, bool) {
	if s.IsEmpty() {
		return num.Int{}, false
	}
	return s.greatest, true
}

// Contains reports whether v is a member.
func (s Set) Contains(v num.Int) bool {
	switch {
	case s.IsEmpty() || v.IsInf() || v.Less(s.least) || s.greatest.Less(v):
		return false
	case s.dense != nil:
		return s.dense.bits.Has(s.dense.offset(v))
	}
	return s.index.Contains(v)
}

// Size measures the memory that s takes, in progressions.
func (s Set) Size() int {
	switch {
	case s.IsEmpty():
		return 0
	case s.dense != nil:
		return 1 + len(s.dense.bits)/wordsPerProgression
	}
	return s.index.Size()
}

// Len returns the number of members, which may be infinite.
func (s Set) Len(m *budget.Meter) num.Int {
	switch {
	case !s.IsFinite():
		return num.Inf()
	case !s.IsEmpty() && s.dense != nil:
		return num.Of(s.dense.bits.Len())
	}
	return s.addUp(m, Progression.Len)
}

// Total returns the sum of the members, which may be infinite.
func (s Set) Total(m *budget.Meter) num.Int {
	if !s.IsFinite() {
		return num.Inf()
	}
	return s.addUp(m, func(p Progression) num.Int { return p.Lo.Add(p.Hi).Mul(p.Len()).Div(num.Of(2)) })
}

// addUp returns the sum of a measure over disjoint progressions whose union is s.
func (s Set) addUp(m *budget.Meter, measure func(Progression) num.Int) (total num.Int) {
	disjoint := s.IsEmpty() || s.dense != nil || s.index.Steps() == 1
	var seen prog.Index
	for p := range s.Progressions() {
		if m.Step(1); disjoint {
			total = total.Add(measure(p))
			continue
		}
		for fresh := range seen.Gaps(m, p) {
			total = total.Add(measure(fresh))
		}
		seen.Add(p)
	}
	return total
}

// Progressions yields progressions whose union is s. They may overlap, and come in no useful order.
func (s Set) Progressions() iter.Seq[Progression] {
	switch {
	case s.IsEmpty():
		return func(func(Progression) bool) {}
	case s.dense != nil:
		return s.dense.progressions(s.least, s.greatest)
	}
	return s.index.All()
}

// Within yields progressions whose union is the members of s in p.
func (s Set) Within(m *budget.Meter, p Progression) iter.Seq[Progression] {
	if !s.IsEmpty() && s.index != nil {
		return s.index.Meet(m, p)
	}
	return func(yield func(Progression) bool) {
		if s.IsEmpty() {
			return
		}
		for q := range s.dense.progressions(p.Lo, p.Hi) {
			m.Step(2)
			if q, ok := prog.Intersect(m, q, p); ok && !yield(q) {
				return
			}
		}
	}
}

// First returns the least member of s in p, and whether there is one.
func (s Set) First(m *budget.Meter, p Progression) (num.Int, bool) {
	first := num.Inf()
	for q := range s.Within(m, p) {
		if first = num.Min(first, q.Lo); first.Eq(p.Lo) {
			break
		}
	}
	return first, !first.IsInf()
}

// Values yields the members in ascending order.
func (s Set) Values() iter.Seq[num.Int] {
	return func(yield func(num.Int) bool) {
		rest := queue.New(func(p, q Progression) bool { return p.Lo.Less(q.Lo) })
		for p := range s.Progressions() {
			rest.Push(p)
		}
		for last := num.Of(-1); rest.Len() > 0; {
			p := rest.Pop()
			if last.Less(p.Lo) && !yield(p.Lo) {
				return
			}
			if last, p.Lo = p.Lo, p.Lo.Add(p.Step); !p.Hi.Less(p.Lo) {
				rest.Push(p)
			}
		}
	}
}
