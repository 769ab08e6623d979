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

// Lacks returns a member of p that x does not have, and whether there is one.
func (x *Index) Lacks(m *budget.Meter, p P) (num.Int, bool) {
	if m.Step(len(x.lanes)); !x.Contains(p.Lo) {
		return p.Lo, true
	}
	for gap := range x.Gaps(m, p) {
		return gap.Lo, true
	}
	return num.Int{}, false
}

// Covers reports whether every member of p is one of x.
func (x *Index) Covers(m *budget.Meter, p P) bool {
	_, lacks := x.Lacks(m, p)
	return !lacks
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
	if len(cuts) == 1 && !p.Step.Less(cuts[0].Step) {
		_, between := stretches(p, cuts)
		return !slices.ContainsFunc(between, func(q P) bool { return !s.yield(q) })
	}
	if step, ok := dominantStep(p, cuts); ok {
		return s.byDominant(p, step, cuts)
	}
	finest, rest := byStep(p, cuts)
	if !p.Step.Less(finest[0].Step) {
		_, between := stretches(p, finest)
		return s.fromEach(between, rest)
	}
	if len(rest) > 0 && p.Len().Less(num.Of(listedMembers)) {
		return s.byListing(p, cuts)
	}
	if within, between := stretches(p, finest); len(within)+len(between) > 1 {
		parts := slices.Concat(within, between)
		slices.SortFunc(parts, ByLo)
		return s.fromEach(parts, cuts)
	}
	return s.fromInterleaved(p, finest, rest)
}

// byStep separates the cuts with the finest step, in order, from the rest. A point counts as having p's step.
func byStep(p P, cuts []P) (finest, rest []P) {
	step := num.Inf()
	for _, c := range cuts {
		step = num.Min(step, num.Max(c.Step, p.Step))
	}
	for _, c := range cuts {
		if step.Less(c.Step) {
			rest = append(rest, c)
		} else {
			finest = append(finest, c)
		}
	}
	slices.SortFunc(finest, ByLo)
	return finest, rest
}

// dominantStep returns a step, coarser than p's, at which many cuts fill a good
// share of p's residues. Going by those residues first spares clipping all
// these cuts to each stretch between the others.
func dominantStep(p P, cuts []P) (step num.Int, ok bool) {
	const many = 64
	if len(cuts) < many {
		return step, false
	}
	counts, most := map[num.Key]int{}, 0
	for _, c := range cuts {
		if key := c.Step.Key(); p.Step.Less(c.Step) {
			if counts[key]++; counts[key] > most {
				step, most = c.Step, counts[key]
			}
		}
	}
	return step, most >= many && step.Div(p.Step).Less(num.Of(8*len(cuts)))
}

// byDominant subtracts the few long, solid cuts, and then the others by residue.
func (s subtraction) byDominant(p P, step num.Int, cuts []P) bool {
	var solid, own, rest []P
	for _, c := range cuts {
		switch {
		case c.Step.Eq(step):
			own = append(own, c)
		case c.Step.Eq(p.Step) && !c.Len().Less(step.Div(p.Step)):
			solid = append(solid, c)
		default:
			rest = append(rest, c)
		}
	}
	if len(solid) == 0 {
		return s.byResidue(p, step, s.appendByResidue(own, rest, step), nil)
	}
	slices.SortFunc(solid, ByLo)
	_, between := stretches(p, solid)
	return s.fromEach(between, slices.Concat(own, rest))
}

// appendByResidue divides each cut by residue modulo step, or into its members if step is infinite.
func (s subtraction) appendByResidue(parts, cuts []P, step num.Int) []P {
	for _, c := range cuts {
		period := c.Hi.Sub(c.Lo).Plus(1)
		if !step.IsInf() {
			period = num.Min(period, num.MeteredLCM(s.meter, c.Step, step))
		}
		for v, end := c.Lo, c.Lo.Add(period); v.Less(end); v = v.Add(c.Step) {
			s.meter.Alloc(Bytes)
			part, _ := Span(v, c.Hi, period)
			parts = append(parts, part)
		}
	}
	return parts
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
		return s.byResidue(p, cuts[0].Step, cuts, rest)
	}
	if num.Of(listedPoints + 4*len(cuts)).Less(members) {
		middle := p.Lo.Add(p.Len().Div(num.Of(2)).Mul(p.Step))
		halves := []P{aligned(p.Lo, middle.Sub(p.Step), p.Step), aligned(middle, p.Hi, p.Step)}
		return s.fromEach(halves, slices.Concat(cuts, rest))
	}
	return s.from(p, s.appendByResidue(rest, cuts, num.Inf()))
}

// byResidue subtracts from each residue of p the cuts, which lie in one residue each, and the rest.
func (s subtraction) byResidue(p P, step num.Int, cuts, rest []P) bool {
	var residues positions
	byResidue := make([][]P, len(cuts))
	for _, c := range cuts {
		key := residues.intern(c.Lo.Mod(step))
		byResidue[key] = append(byResidue[key], c)
		residues.tabulate(step)
	}
	for lo, end := p.Lo, p.Lo.Add(step); lo.Less(end); lo = lo.Add(p.Step) {
		part, _ := Span(lo, p.Hi, step)
		var own []P
		if key, ok := residues.find(lo.Mod(step)); ok {
			own = byResidue[key]
		}
		s.meter.Step(2 * len(rest))
		for _, c := range rest {
			if c, ok := Intersect(s.meter, c, part); ok {
				own = append(own, c)
			}
		}
		if !s.from(part, own) {
			return false
		}
	}
	return true
}
