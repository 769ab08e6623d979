package natset

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/bitset"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
)

const (
	// leastDense is the number of progressions below which a bitmap is not worth making.
	leastDense = 64
	// wordsPerProgression is how many words of a bitmap cost as much as one progression.
	wordsPerProgression = 16
	// farOffset stands for any offset outside every bitmap.
	farOffset = 1 << 30
)

// A bitmap holds base + i for each bit i. Its width is the number of bits in use.
type bitmap struct {
	base  num.Int
	bits  bitset.Set
	width int
}

// suitsBitmap reports whether size progressions within lo..hi are better held as bits.
func suitsBitmap(lo, hi num.Int, size int) bool {
	return hi.Sub(lo).Less(num.Min(num.Of(size).Mul(num.Of(4*64*wordsPerProgression)), num.Of(farOffset)))
}

func newBitmap(m *budget.Meter, lo, hi num.Int) *bitmap {
	width := hi.Sub(lo).Clamp(farOffset) + 1
	m.Alloc(width / 8)
	return &bitmap{base: lo, bits: bitset.New(width), width: width}
}

func (b *bitmap) offset(v num.Int) int { return v.Sub(b.base).Clamp(farOffset) }

// add adds the members of s for which there is room, none of which is below the base.
func (b *bitmap) add(m *budget.Meter, s Set) {
	if s.dense != nil {
		b.addShifted(m, s.dense, num.Int{})
		return
	}
	for p := range s.Progressions() {
		lo, hi, step := b.offset(p.Lo), min(b.offset(p.Hi), b.width-1), p.Step.Clamp(farOffset)
		m.Step(1 + max(0, hi-lo)/max(step, 8)/8)
		b.bits.AddEvery(lo, hi, step)
	}
}

// addShifted adds v + z for the members v of c, as far as there is room.
func (b *bitmap) addShifted(m *budget.Meter, c *bitmap, z num.Int) {
	m.Step(1 + len(c.bits)/16)
	b.bits.AddShifted(c.bits, b.offset(c.base.Add(z)))
}

// covers reports whether b has every member of s, which lies within its ends.
func (b *bitmap) covers(m *budget.Meter, s Set) bool {
	both := bitmap{base: b.base, bits: slices.Clone(b.bits), width: 64 * len(b.bits)}
	both.add(m, s)
	return slices.Equal(both.bits, b.bits)
}

// set returns the members as a set, in whichever form is smaller.
func (b *bitmap) set(m *budget.Meter) Set {
	b.bits.Truncate(b.width)
	m.Step(len(b.bits) / 16)
	first := b.bits.Next(0)
	if first < 0 {
		return Set{}
	}
	least, greatest := b.base.Plus(first), b.base.Plus(b.bits.Last())
	var ps []Progression
	for p := range b.progressions(least, greatest) {
		if ps = append(ps, p); len(ps) > max(leastDense, len(b.bits)/(16*wordsPerProgression)) {
			return Set{&members{least: least, greatest: greatest, dense: b}}
		}
	}
	return build(m, ps)
}

// progressions yields the members within lo..hi in order, as intervals and evenly spaced points.
func (b *bitmap) progressions(lo, hi num.Int) iter.Seq[Progression] {
	return func(yield func(Progression) bool) {
		end := b.offset(hi)
		for i := b.bits.Next(max(0, b.offset(lo))); i >= 0 && i <= end; {
			last, step := min(b.bits.NextAbsent(i)-1, end), 1
			if last == i {
				last, step = b.evenRun(i, end)
			}
			p, _ := prog.Span(b.base.Plus(i), b.base.Plus(last), num.Of(step))
			if !yield(p) {
				return
			}
			i = b.bits.Next(last + 1)
		}
	}
}

// evenRun returns the end and step of a long run of evenly spaced members from i, or else i.
func (b *bitmap) evenRun(i, end int) (last, step int) {
	const long = 4
	last, step = i, b.bits.Next(i+1)-i
	for step > 0 && last+step <= end && b.bits.Next(last+1) == last+step {
		last += step
	}
	if last-i < long*step || step <= 0 {
		return i, 1
	}
	return last, step
}

// denseSum is Sum by shifting a bitmap of a, doubling along each progression of b.
func denseSum(m *budget.Meter, a, b Set, lo, hi num.Int) Set {
	top := hi.Sub(b.least)
	source := newBitmap(m, a.least, num.Min(a.greatest, top))
	source.add(m, a)
	result := newBitmap(m, lo, hi)
	for p := range b.Progressions() {
		p, ok := p.Clip(p.Lo, hi.Sub(a.least))
		if !ok {
			continue
		}
		if p.IsPoint() {
			result.addShifted(m, source, p.Lo)
			continue
		}
		smeared := newBitmap(m, a.least, top)
		smeared.addShifted(m, source, num.Int{})
		for done, n := 1, p.Len().Clamp(farOffset); done < n; done += min(done, n-done) {
			smeared.addShifted(m, smeared, p.Step.Mul(num.Of(min(done, n-done))))
		}
		result.addShifted(m, smeared, p.Lo)
	}
	return result.set(m)
}
