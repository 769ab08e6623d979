package prog

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// Gaps yields disjoint progressions whose union is the members of p that x
// lacks. There can be astronomically many, so they are found one at a time.
func (x *Index) Gaps(m *budget.Meter, p P) iter.Seq[P] {
	return func(yield func(P) bool) {
		m.Step(len(x.lanes))
		if !x.Holds(p) {
			subtraction{m, yield}.from(p, slices.Collect(x.Meet(m, p)))
		}
	}
}

// Covers reports whether every member of p is one of x.
func (x *Index) Covers(m *budget.Meter, p P) bool {
	for range x.Gaps(m, p) {
		return false
	}
	return true
}

// A subtraction cuts a progression up until what is taken from each part has
// the part's own step. Its methods report whether to go on.
type subtraction struct {
	meter *budget.Meter
	yield func(P) bool
}

// listedPoints is the most members that are listed in one go.
const listedPoints = 1024

// from yields p without the cuts, which are subsets of it and may be reordered.
func (s subtraction) from(p P, cuts []P) bool {
	s.meter.Step(2 + 4*len(cuts))
	if len(cuts) == 0 {
		return s.yield(p)
	}
	step := num.Inf()
	for _, c := range cuts {
		step = num.Min(step, num.Max(c.Step, p.Step))
	}
	var finest, rest []P
	for _, c := range cuts {
		if step.Less(c.Step) {
			rest = append(rest, c)
		} else {
			finest = append(finest, c)
		}
	}
	slices.SortFunc(finest, ByLo)
	covered, between := stretches(p, finest)
	switch {
	case step.Eq(p.Step):
		return s.fromEach(between, rest)
	case len(covered)+len(between) > 1:
		parts := slices.Concat(covered, between)
		slices.SortFunc(parts, ByLo)
		return s.fromEach(parts, cuts)
	}
	return s.fromInterleaved(p, finest, rest)
}

// stretches divides p into the parts within and between the ends of the sorted cuts.
func stretches(p P, cuts []P) (within, between []P) {
	next := p.Lo
	for i := 0; i < len(cuts); {
		lo, hi := cuts[i].Lo, cuts[i].Hi
		for i++; i < len(cuts) && !hi.Less(cuts[i].Lo); i++ {
			hi = num.Max(hi, cuts[i].Hi)
		}
		if next.Less(lo) {
			between = append(between, aligned(next, lo.Sub(p.Step), p.Step))
		}
		within = append(within, aligned(lo, hi, p.Step))
		next = hi.Add(p.Step)
	}
	if !next.IsInf() && !p.Hi.Less(next) {
		between = append(between, aligned(next, p.Hi, p.Step))
	}
	return within, between
}

// fromEach subtracts the cuts from consecutive parts of one progression.
func (s subtraction) fromEach(parts, cuts []P) bool {
	if len(parts) == 0 {
		return true
	}
	s.meter.Step(1 + len(cuts))
	var near []P
	for _, c := range cuts {
		if c, ok := c.Clip(parts[0].Lo, parts[len(parts)-1].Hi); ok {
			near = append(near, c)
		}
	}
	if len(parts) == 1 {
		return s.from(parts[0], near)
	}
	return s.fromEach(parts[:len(parts)/2], near) && s.fromEach(parts[len(parts)/2:], near)
}

// fromInterleaved subtracts cuts of one step, coarser than p's, and the rest.
// What remains is told by residue or by the stretches between members,
// whichever takes fewer progressions.
func (s subtraction) fromInterleaved(p P, cuts, rest []P) bool {
	var members num.Int
	for _, c := range cuts {
		members = members.Add(c.Len())
	}
	if !members.Less(cuts[0].Step.Div(p.Step)) {
		return s.byResidue(p, cuts, rest)
	}
	if num.Of(listedPoints + 4*len(cuts)).Less(members) {
		middle := p.Lo.Add(p.Len().Div(num.Of(2)).Mul(p.Step))
		halves := []P{aligned(p.Lo, middle.Sub(p.Step), p.Step), aligned(middle, p.Hi, p.Step)}
		return s.fromEach(halves, slices.Concat(cuts, rest))
	}
	for _, c := range cuts {
		for v := c.Lo; !c.Hi.Less(v); v = v.Add(c.Step) {
			rest = append(rest, Point(v))
		}
	}
	return s.from(p, rest)
}

func (s subtraction) byResidue(p P, cuts, rest []P) bool {
	step := cuts[0].Step
	byResidue := make(map[num.Key][]P, len(cuts))
	for _, c := range cuts {
		key := c.Lo.Mod(step).Key()
		byResidue[key] = append(byResidue[key], c)
	}
	for lo, end := p.Lo, p.Lo.Add(step); lo.Less(end); lo = lo.Add(p.Step) {
		part, _ := Span(lo, p.Hi, step)
		own := byResidue[lo.Mod(step).Key()]
		s.meter.Step(2 * len(rest))
		for _, c := range rest {
			if c, ok := c.Intersect(part); ok {
				own = append(own, c)
			}
		}
		if !s.from(part, own) {
			return false
		}
	}
	return true
}
