package prog

import (
	"math/bits"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// manyResidues is the size from which a lane is treated for speed, not for how it prints.
const manyResidues = 64

// Normalise returns an index of the union of ps in few progressions: complete
// families of residues take a finer step, covered ends are trimmed, and evenly
// spaced points are joined. The form is compact, not unique. It reorders ps.
func Normalise(m *budget.Meter, ps []P) *Index {
	index := simplify(m, ps)
	if index.Steps() > 1 && index.size > 4 && index.size < listedMembers/32 {
		if listed, ok := relisted(m, slices.Collect(index.All())); ok {
			if other := simplify(m, listed); other.size < index.size {
				return other
			}
		}
	}
	return index
}

func simplify(m *budget.Meter, ps []P) *Index {
	merged := &Index{}
	m.Alloc(len(ps) * Bytes)
	sortByLo(m, ps)
	for _, p := range ps {
		m.Step(2)
		merged.Add(p)
	}
	if merged.size <= 1 {
		return merged
	}
	merged.coarsen(m)

	result := &Index{}
	var points []num.Int
	for p := range merged.All() {
		m.Step(1 + (2+p.Lo.Words()*p.Step.Words()/4)*len(result.lanes)) // each lane takes a few divisions
		endless := p
		p, ok := result.trim(p)
		switch {
		case !ok:
		case endless.Hi.IsInf() && num.Of(manyResidues).Less(endless.Step):
			result.Add(endless) // alike, they are easier to work with than cut to many lengths
		case p.IsPoint():
			points = append(points, p.Lo)
		case p.Lo.Add(p.Step).Eq(p.Hi):
			points = append(points, p.Lo, p.Hi)
		default:
			result.Add(p)
		}
	}
	result.addPoints(m, points)
	return result
}

func sortByLo(m *budget.Meter, ps []P) {
	slices.SortFunc(ps, func(p, q P) int {
		m.Step(1)
		return p.Lo.Cmp(q.Lo)
	})
}

// trim returns p without the ends that single progressions of x cover.
func (x *Index) trim(p P) (P, bool) {
	for again := !p.IsPoint(); again; {
		again = false
		for i := range x.lanes {
			l, ok := &x.lanes[i], true
			if l.misses(p) || !l.step.Divides(p.Step) {
				continue
			}
			if s, hit := l.around(p.Lo); hit {
				if s.hi.IsInf() {
					return P{}, false
				}
				p, ok = p.Clip(s.hi.Plus(1), p.Hi)
				again = true
			} else if s, hit := l.aroundEnd(p); hit {
				p, ok = p.Clip(p.Lo, s.lo.Plus(-1))
				again = true
			}
			if !ok {
				return P{}, false
			}
		}
	}
	return p, true
}

// aroundEnd returns the span that holds the last members of p, whose step is a multiple of the lane's.
func (l *lane) aroundEnd(p P) (span, bool) {
	if !p.Hi.IsInf() {
		return l.around(p.Hi)
	}
	if c := l.find(p.Lo.Mod(l.step)); c != nil && c.last().hi.IsInf() {
		return c.last(), true
	}
	return span{}, false
}

func (c *class) last() span { return c.spans[len(c.spans)-1] }

// coarsen adds a progression of finer step wherever a lane has all its residues.
func (x *Index) coarsen(m *budget.Meter) {
	for i := len(x.lanes) - 1; i >= 0; i-- {
		before := len(x.lanes)
		for _, p := range x.lanes[i].completed(m) {
			x.Add(p)
		}
		i += len(x.lanes) - before // new lanes go in below this one
	}
}

func (l *lane) completed(m *budget.Meter) []P {
	if len(l.classes) < 2 {
		return nil
	}
	m.Step(2 * len(l.classes))
	step := l.step
	for _, c := range l.classes {
		step = num.MeteredGCD(m, step, c.residue.Sub(l.classes[0].residue))
	}
	if p, ok := l.shared(l.classes, step); ok {
		return []P{p}
	}
	if len(l.classes) > 1<<10 {
		return nil // a large lane is ragged for good reason
	}
	var found []P
	var primes []int // those that divide the step
	for factor := 2; factor <= len(l.classes); factor++ {
		if slices.ContainsFunc(primes, func(p int) bool { return factor%p == 0 }) {
			continue
		}
		if m.Step(l.step.Words() / 4); num.Of(factor).Divides(l.step) {
			primes = append(primes, factor)
			found = append(found, l.completedBy(m, l.step.Div(num.Of(factor)))...)
		}
	}
	return found
}

// completedBy returns the progressions of the given step whose residues the lane has.
func (l *lane) completedBy(m *budget.Meter, step num.Int) (found []P) {
	var residues positions
	families := make([][]class, step.Clamp(len(l.classes)))
	for _, c := range l.classes {
		m.Step(3)
		key := residues.intern(c.residue.Mod(step))
		families[key] = append(families[key], c)
		// In a large lane, a new step is worth having only if it replaces the family.
		if p, ok := l.shared(families[key], step); ok && (len(l.classes) <= manyResidues || holdsLast(p, families[key])) {
			found = append(found, p)
		}
	}
	return found
}

func holdsLast(p P, family []class) bool {
	return !slices.ContainsFunc(family, func(c class) bool { return c.last().lo.Less(p.Lo) || p.Hi.Less(c.last().hi) })
}

// shared returns the progression of the given step that the last spans of a
// family of congruent classes fill, if the family is complete and it is long.
func (l *lane) shared(family []class, step num.Int) (P, bool) {
	if !num.Of(len(family)).Mul(step).Eq(l.step) {
		return P{}, false
	}
	common := family[0].last()
	for _, c := range family {
		common = span{num.Max(common.lo, c.last().lo), num.Min(common.hi, c.last().hi)}
	}
	slack := l.step.Sub(step)
	return P{common.lo.Sub(slack), common.hi.Add(slack), step}, !common.hi.Less(common.lo)
}

// addPoints adds values, lengthening progressions or making new ones where it can.
func (x *Index) addPoints(m *budget.Meter, points []num.Int) {
	slices.SortFunc(points, num.Int.Cmp)
	points = slices.CompactFunc(points, num.Int.Eq)
	if x.size > 0 {
		for range 2 { // upwards, then downwards
			points = slices.DeleteFunc(points, func(v num.Int) bool { return x.absorb(m, v) })
			slices.Reverse(points)
		}
	}
	// The intervals go back in among the points in order, since each insertion moves all that follows it.
	var intervals []span
	if len(points) > manyResidues && x.size > 0 && x.lanes[0].step.Is(1) {
		c := &x.lanes[0].classes[0]
		intervals, c.spans = c.spans, nil
		x.size -= len(intervals)
	}
	restore := func(below num.Int) {
		for ; len(intervals) > 0 && intervals[0].lo.Less(below); intervals = intervals[1:] {
			x.Add(P{intervals[0].lo, intervals[0].hi, one})
		}
	}
	// Among many points short runs occur by chance, and each new step slows every look-up.
	for shortest := max(3, bits.Len(uint(len(points)))-3); len(points) > 0; {
		m.Step(2)
		p, n := evenlySpaced(points, shortest)
		restore(p.Lo)
		x.Add(p)
		points = points[n:]
	}
	restore(num.Inf())
}

// absorb makes v a member if that takes no new progression, and reports whether it is one.
func (x *Index) absorb(m *budget.Meter, v num.Int) bool {
	m.Step(3 * len(x.lanes))
	if x.Contains(v) {
		return true
	}
	for i := range x.lanes {
		l := &x.lanes[i]
		_, below := l.around(v.Sub(l.step))
		if _, above := l.around(v.Add(l.step)); below || above {
			x.Add(P{v, v, l.step})
			return true
		}
	}
	return false
}

// evenlySpaced returns the progression, if it has at least shortest members, with which the
// ascending points begin, or else the first point, and how many it takes.
func evenlySpaced(points []num.Int, shortest int) (P, int) {
	if len(points) < 3 {
		return Point(points[0]), 1
	}
	step, n := points[1].Sub(points[0]), 2
	for n < len(points) && points[n].Sub(points[n-1]).Eq(step) {
		n++
	}
	if n < shortest {
		return Point(points[0]), 1
	}
	return P{points[0], points[n-1], step}, n
}
