package natset

import (
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
)

// A pile collects the progressions of a result. It merges them now and then, so
// that memory follows the size of the result and not the work.
type pile struct {
	meter  *budget.Meter
	ps     []Progression
	merged int
}

func (l *pile) add(p Progression) {
	l.meter.Alloc(prog.Bytes)
	if l.ps = append(l.ps, p); len(l.ps) > 1<<16+4*l.merged {
		l.ps = slices.AppendSeq(l.ps[:0], prog.Normalise(l.meter, l.ps).All())
		l.merged = len(l.ps)
	}
}

func (l *pile) set() Set { return build(l.meter, l.ps) }

// Union returns the members of any of the sets.
func Union(m *budget.Meter, sets ...Set) Set {
	sets = slices.DeleteFunc(slices.Clone(sets), Set.IsEmpty)
	switch len(sets) {
	case 0:
		return Set{}
	case 1:
		return sets[0]
	}
	lo, hi, size := sets[0].least, sets[0].greatest, 0
	for _, s := range sets {
		lo, hi, size = num.Min(lo, s.least), num.Max(hi, s.greatest), size+s.Size()
	}
	if size >= leastDense && suitsBitmap(lo, hi, size) {
		b := newBitmap(m, lo, hi)
		for _, s := range sets {
			b.add(m, s)
		}
		return b.set(m)
	}
	result := pile{meter: m, merged: size}
	for _, s := range sets {
		for p := range s.Progressions() {
			result.add(p)
		}
	}
	return result.set()
}

// Intersect returns the members of both sets.
func Intersect(m *budget.Meter, a, b Set) Set {
	if a.members == b.members {
		return a
	}
	if b.Size() < a.Size() {
		a, b = b, a
	}
	result := pile{meter: m}
	for p := range a.Progressions() {
		for q := range b.Within(m, p) {
			result.add(q)
		}
	}
	return result.set()
}

// Minus returns the members of a that are not in b.
func Minus(m *budget.Meter, a, b Set) Set {
	if a.IsEmpty() || b.IsEmpty() {
		return a
	}
	announceGaps(m, a, b)
	index, result := b.indexed(m), pile{meter: m}
	for p := range a.Progressions() {
		for q := range index.Gaps(m, p) {
			result.add(q)
		}
	}
	return result.set()
}

// announceGaps lets the meter refuse at once a difference such as
// {0..} - {0.. step 10^9}, which takes a progression for each residue.
func announceGaps(m *budget.Meter, a, b Set) {
	const many, most = 1 << 20, math.MaxInt / prog.Bytes
	if b.Size() > 1 || b.least.Eq(b.greatest) {
		return
	}
	for p := range a.Progressions() {
		for cut := range b.Within(m, p) {
			if gaps := num.Min(cut.Len(), cut.Step.Div(p.Step)).Clamp(most); gaps > many {
				m.Alloc(gaps * prog.Bytes)
			}
		}
	}
}

// Subset reports whether every member of a is in b.
func Subset(m *budget.Meter, a, b Set) bool {
	switch {
	case a.IsEmpty() || a.members == b.members:
		return true
	case b.IsEmpty() || a.least.Less(b.least) || b.greatest.Less(a.greatest):
		return false
	case a.least.Eq(a.greatest):
		return b.Contains(a.least)
	case b.dense != nil && a.dense != nil:
		return b.dense.covers(m, a)
	}
	index := b.indexed(m)
	for p := range a.Progressions() {
		if !index.Covers(m, p) {
			return false
		}
	}
	return true
}

// Equal reports whether a and b have the same members.
func Equal(m *budget.Meter, a, b Set) bool { return Subset(m, a, b) && Subset(m, b, a) }

// indexed returns the index of a non-empty set.
func (s Set) indexed(m *budget.Meter) *prog.Index {
	if s.index != nil {
		return s.index
	}
	index := &prog.Index{}
	for p := range s.Progressions() {
		m.Alloc(prog.Bytes)
		index.Add(p)
	}
	return index
}

// Shift returns the naturals v + z for the members v of s.
func Shift(m *budget.Meter, s Set, z num.Int) Set {
	if z.Is(0) {
		return s
	}
	if !s.IsEmpty() && s.dense != nil && s.least.Add(z).Sign() >= 0 {
		moved := &bitmap{base: s.dense.base.Add(z), bits: s.dense.bits}
		return Set{&members{least: s.least.Add(z), greatest: s.greatest.Add(z), dense: moved}}
	}
	return shiftWithin(m, s, z, num.Int{}, num.Inf())
}

// Clip returns the members of s within lo..hi.
func Clip(m *budget.Meter, s Set, lo, hi num.Int) Set {
	if s.IsEmpty() || !s.least.Less(lo) && !hi.Less(s.greatest) {
		return s
	}
	return shiftWithin(m, s, num.Int{}, lo, hi)
}

// shiftWithin returns the v + z that lie within lo..hi.
func shiftWithin(m *budget.Meter, s Set, z, lo, hi num.Int) Set {
	if s.IsEmpty() {
		return s
	}
	if s.dense != nil || s.Size() > 1 { // the ends of a single progression are added below
		if lo, hi = num.Max(lo, s.least.Add(z)), num.Min(hi, s.greatest.Add(z)); hi.Less(lo) {
			return Set{}
		}
	}
	if s.dense != nil {
		b := newBitmap(m, lo, hi)
		b.addShifted(m, s.dense, z)
		return b.set(m)
	}
	result := pile{meter: m, merged: s.Size()}
	for p := range s.Progressions() {
		if p, ok := p.Shift(z).Clip(lo, hi); ok {
			result.add(p)
		}
	}
	return result.set()
}

// Sum returns the sums of a member of a and a member of b that lie within lo..hi.
func Sum(m *budget.Meter, a, b Set, lo, hi num.Int) Set {
	if a.IsEmpty() || b.IsEmpty() {
		return Set{}
	}
	if a.Size() < b.Size() || b.dense != nil && a.dense == nil || a.least.Eq(a.greatest) {
		a, b = b, a
	}
	if b.least.Eq(b.greatest) {
		return shiftWithin(m, a, b.least, lo, hi)
	}
	lo, hi = num.Max(lo, a.least.Add(b.least)), num.Min(hi, a.greatest.Add(b.greatest))
	if hi.Less(lo) {
		return Set{}
	}
	if a.Size()*b.Size() >= leastDense && suitsBitmap(a.least.Add(b.least), hi, a.Size()+b.Size()) {
		return denseSum(m, a, b, lo, hi)
	}
	result := pile{meter: m}
	for q := range b.Progressions() {
		for p := range a.Progressions() {
			m.Step(3)
			if sum, ok := prog.Add(m, p, q, lo, hi); ok {
				result.addSum(sum)
			}
		}
	}
	return result.set()
}

func (l *pile) addSum(sum prog.Sum) {
	for row, ok := range sum.Shortest().All() {
		if l.meter.Step(2); ok {
			l.add(row)
		}
	}
}

// Split returns a member x of a for which total - x is in b, and whether there is one.
func Split(m *budget.Meter, a, b Set, total num.Int) (num.Int, bool) {
	if b.Size() < a.Size() {
		y, ok := Split(m, b, a, total)
		return total.Sub(y), ok
	}
	for p := range a.Progressions() {
		m.Step(2)
		if p, ok := p.Clip(p.Lo, total); ok {
			for q := range b.Within(m, Progression{Lo: total.Sub(p.Hi), Hi: total.Sub(p.Lo), Step: p.Step}) {
				return total.Sub(q.Lo), true
			}
		}
	}
	return num.Int{}, false
}
