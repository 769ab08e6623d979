package prog

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/bitset"
	"github.com/bva-lang/bva/decide/num"
)

// listedMembers is the longest progression whose members are given a bit each.
// Where several steps interleave, that is far cheaper than reasoning about residues.
const listedMembers = 1 << 16

// mark returns which members of a short progression p are in the parts, which are subsets of it.
func mark(m *budget.Meter, p P, parts []P) (bits bitset.Set, length int) {
	length = p.Len().Clamp(listedMembers)
	bits = bitset.New(length)
	position := func(v num.Int) int { return v.Sub(p.Lo).Div(p.Step).Clamp(length) }
	for _, c := range parts {
		lo, hi, step := position(c.Lo), position(c.Hi), max(1, c.Step.Div(p.Step).Clamp(length))
		m.Step(2 + (hi-lo)/step/32)
		bits.AddEvery(lo, hi, step)
	}
	return bits, length
}

// slice returns the members of p at the positions from..to-1.
func (p P) slice(from, to int) P {
	return aligned(p.Lo.Add(p.Step.Mul(num.Of(from))), p.Lo.Add(p.Step.Mul(num.Of(to-1))), p.Step)
}

// byListing subtracts the cuts from a short progression.
func (s subtraction) byListing(p P, cuts []P) bool {
	bits, length := mark(s.meter, p, cuts)
	for from := bits.NextAbsent(0); from < length; {
		to := bits.Next(from)
		if to < 0 {
			to = length
		}
		if s.meter.Step(2); !s.yield(p.slice(from, to)) {
			return false
		}
		from = bits.NextAbsent(to)
	}
	return true
}

// relisted returns the union of ps as intervals of their common step up to a
// threshold, followed by what lies beyond it, if that takes fewer progressions.
func relisted(m *budget.Meter, ps []P) ([]P, bool) {
	low := slices.MinFunc(ps, ByLo)
	low.Step = num.Int{}
	for _, p := range ps {
		low.Step = num.MeteredGCD(m, low.Step, p.Lo.Sub(low.Lo))
		if !p.IsPoint() {
			low.Step = num.MeteredGCD(m, low.Step, p.Step)
		}
	}
	limit := low.Lo.Add(low.Step.Mul(num.Of(listedMembers - 1)))
	low.Hi = low.Lo
	for _, p := range ps {
		for _, end := range []num.Int{p.Lo, p.Hi} {
			if !limit.Less(end) {
				low.Hi = num.Max(low.Hi, end)
			}
		}
	}
	var below, result []P
	for _, p := range ps {
		if part, ok := p.Clip(low.Lo, low.Hi); ok {
			below = append(below, part)
		}
		if part, ok := p.Clip(low.Hi.Plus(1), p.Hi); ok {
			result = append(result, part)
		}
	}
	bits, _ := mark(m, low, below)
	if bits.Runs() >= len(below) {
		return nil, false
	}
	for from := bits.Next(0); from >= 0; {
		to := bits.NextAbsent(from)
		result, from = append(result, low.slice(from, to)), bits.Next(to)
	}
	return result, true
}
