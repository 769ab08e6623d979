package digits

import (
	"maps"
	"math/big"
	"math/bits"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A base is one in which to read the constants. Add up the signed digits of a run column by column, and take away those of
// a constant that its value is compared with. If every column then stays between -base and base, the highest column that is not
// zero decides the comparison. That holds in any larger base too, so the same digits make the same runs in a power of two.
type base int64

const largestBase = 1 << 30

// findBase returns the least base that it finds in which no run to the target carries, or 2.
func findBase(m *budget.Meter, g *graph.Graph, cone []system.State, target system.State, wanted natset.Progression) base {
	for _, b := range candidates(m, g, cone) {
		if b.fits(m, g, cone, target, wanted) {
			return b
		}
	}
	return 2
}

// candidates returns the small bases, and the commonest ratios among the divisors that neighbouring updates share.
// It returns none if the updates are so short that their bits will do.
func candidates(m *budget.Meter, g *graph.Graph, cone []system.State) []base {
	const shortBits, sample, commonest = 24, 256, 4
	var sizes, shared []num.Int
	for _, rule := range g.IntoAll(cone) {
		sizes = append(sizes, g.Rules[rule].Update.Abs())
	}
	if sizes = ascending(sizes); len(sizes) == 0 || sizes[len(sizes)-1].BitLen() < shortBits {
		return nil
	}
	for i, n := range sizes[1:min(len(sizes), sample)] {
		shared = append(shared, num.MeteredGCD(m, sizes[i], n))
	}
	shared = ascending(shared)
	votes := map[base]int{}
	for i, n := range shared {
		for _, d := range shared[max(0, i-3):i] {
			m.Step(n.Words())
			if n.BitLen()-d.BitLen() < bits.Len(largestBase)-1 && n.Mod(d).Is(0) {
				votes[base(n.Div(d).Clamp(largestBase))]++
			}
		}
	}
	found := slices.Sorted(maps.Keys(votes))
	slices.SortStableFunc(found, func(a, b base) int { return votes[b] - votes[a] })
	found = append(found[:min(commonest, len(found))], 2, 3, 4, 5, 6, 7, 8, 9, 10, 16)
	slices.Sort(found)
	return slices.Compact(found)
}

func ascending(numbers []num.Int) []num.Int {
	slices.SortFunc(numbers, num.Int.Cmp)
	return slices.CompactFunc(numbers, num.Int.Eq)
}

// A span is the least and the greatest sum of a column.
type span struct{ lo, hi int64 }

// columns are spans, the lowest first. Those beyond the end are zero.
type columns []span

func (c columns) at(i int) span {
	if i < len(c) {
		return c[i]
	}
	return span{}
}

func (c columns) with(m *budget.Meter, d columns, join func(x, y span) span) columns {
	out := make(columns, max(len(c), len(d)))
	m.Step(1 + len(out)/8)
	for i := range out {
		out[i] = join(c.at(i), d.at(i))
	}
	return out
}

func added(x, y span) span  { return span{x.lo + y.lo, x.hi + y.hi} }
func united(x, y span) span { return span{min(x.lo, y.lo), max(x.hi, y.hi)} }

// digits returns those of n, with its sign.
func (b base) digits(m *budget.Meter, n num.Int) (out columns) {
	chunk, each := int64(b), 1
	for ; chunk < 1<<62/int64(b); each++ {
		chunk *= int64(b)
	}
	for rest := n.Abs(); rest.Sign() > 0; rest = rest.Div(num.Of(chunk)) {
		m.Step(2 + rest.Words()/4)
		low := int64(n.Sign()) * int64(rest.Mod(num.Of(chunk)).Clamp(1<<62))
		for range each {
			out, low = append(out, span{low % int64(b), low % int64(b)}), low/int64(b)
		}
	}
	return out
}

// inBits returns the number that has the digits of n in the least power of two that is at least b.
func (b base) inBits(m *budget.Meter, n num.Int) num.Int {
	if b&(b-1) == 0 || n.IsInf() {
		return n
	}
	out, width := new(big.Int), bits.Len64(uint64(b))
	for i, digit := range slices.Backward(b.digits(m, n.Abs())) {
		for rest := uint64(digit.lo); rest != 0; rest &= rest - 1 {
			out.SetBit(out, i*width+bits.TrailingZeros64(rest), 1)
		}
	}
	return num.FromBig(out).Mul(num.Of(int64(n.Sign())))
}

// fits reports whether no run to the target carries. The cone has sources before targets.
func (b base) fits(m *budget.Meter, g *graph.Graph, cone []system.State, target system.State, wanted natset.Progression) bool {
	ok := true
	plus := func(c, d columns) columns {
		sum := c.with(m, d, added)
		ok = ok && !slices.ContainsFunc(sum, func(s span) bool { return max(-s.lo, s.hi) >= int64(b) })
		return sum
	}
	compare := func(c columns, p natset.Progression) {
		ok = ok && (p.IsPoint() || p.Step.Is(1))
		if plus(c, b.digits(m, p.Lo.Neg())); !p.Hi.IsInf() {
			plus(c, b.digits(m, p.Hi.Neg()))
		}
	}
	sums := map[system.State]columns{}
	for _, q := range cone {
		reach := func(c columns) {
			if earlier, met := sums[q]; met {
				c = c.with(m, earlier, united)
			}
			sums[q] = c
		}
		for _, in := range g.Initial(q) {
			for _, p := range in.Values.Sorted() {
				ok = ok && p.IsPoint()
				reach(b.digits(m, p.Lo))
			}
		}
		for _, rule := range g.Into(q) {
			r := &g.Rules[rule]
			before := sums[r.Left]
			if r.Branches() {
				before = plus(before, sums[r.Right])
			}
			for _, test := range r.Tests {
				plus(before, b.digits(m, test.Value.Neg()))
			}
			reach(plus(before, b.digits(m, r.Update)))
		}
		for _, p := range g.Sys.Avoided(q).Sorted() {
			compare(sums[q], p)
		}
		m.Alloc(16 * len(sums[q]))
		if !ok {
			return false
		}
	}
	compare(sums[target], wanted)
	return ok
}
