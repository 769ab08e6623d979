package prog

import (
	"iter"
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// An Index is a growing union of progressions, filed by step and residue.
// Progressions of one step and residue are merged as they touch; those of
// different steps may overlap. The zero value is empty.
type Index struct {
	lanes []lane // by ascending step
	size  int
}

// A lane holds the progressions of one step.
type lane struct {
	step            num.Int
	least, greatest num.Int
	classes         []class
	byResidue       positions // empty while a scan of classes is quicker
}

// A class holds those of one residue, in order and apart.
type class struct {
	residue num.Int
	spans   []span
}

type span struct{ lo, hi num.Int }

// scanClasses is the number of classes up to which a lane has no map.
const scanClasses = 8

// Size returns the number of progressions held.
func (x *Index) Size() int { return x.size }

// Steps returns the number of different steps, which is what a look-up costs.
func (x *Index) Steps() int { return len(x.lanes) }

// Residues returns how many residues have progressions of the given step.
func (x *Index) Residues(step num.Int) int {
	if i, found := x.lane(step); found {
		return len(x.lanes[i].classes)
	}
	return 0
}

func (x *Index) lane(step num.Int) (int, bool) {
	return slices.BinarySearchFunc(x.lanes, step, func(l lane, step num.Int) int { return l.step.Cmp(step) })
}

// Add adds the members of p.
func (x *Index) Add(p P) {
	i, found := x.lane(p.Step)
	if !found {
		x.lanes = slices.Insert(x.lanes, i, lane{step: p.Step, least: p.Lo, greatest: p.Hi})
	}
	l := &x.lanes[i]
	l.least, l.greatest = num.Min(l.least, p.Lo), num.Max(l.greatest, p.Hi)
	residue := p.Lo.Mod(l.step)
	c := l.find(residue)
	if c == nil {
		c = l.open(residue)
	}
	x.size += c.merge(p)
}

func (l *lane) find(residue num.Int) *class {
	if len(l.classes) > scanClasses {
		if i, ok := l.byResidue.find(residue); ok {
			return &l.classes[i]
		}
		return nil
	}
	for i := range l.classes {
		if l.classes[i].residue.Eq(residue) {
			return &l.classes[i]
		}
	}
	return nil
}

func (l *lane) open(residue num.Int) *class {
	l.classes = append(l.classes, class{residue: residue})
	if len(l.classes) > scanClasses {
		for _, c := range l.classes[l.byResidue.count:] {
			l.byResidue.intern(c.residue)
		}
		l.byResidue.tabulate(l.step)
	}
	return &l.classes[len(l.classes)-1]
}

// merge adds p and returns the change in the number of spans.
func (c *class) merge(p P) int {
	if len(c.spans) == 0 { // which spares two sums of numbers that may be long
		c.spans = append(c.spans, span{p.Lo, p.Hi})
		return 1
	}
	from, reach := c.search(p.Lo.Sub(p.Step)), p.Hi.Add(p.Step)
	merged, to := span{p.Lo, p.Hi}, from
	for ; to < len(c.spans) && !reach.Less(c.spans[to].lo); to++ {
		merged = span{num.Min(merged.lo, c.spans[to].lo), num.Max(merged.hi, c.spans[to].hi)}
	}
	c.spans = slices.Replace(c.spans, from, to, merged)
	return 1 - (to - from)
}

// search returns the position of the first span that ends at v or later.
func (c *class) search(v num.Int) int {
	if n := len(c.spans); n == 0 || c.spans[n-1].hi.Less(v) {
		return n
	}
	return sort.Search(len(c.spans), func(i int) bool { return !c.spans[i].hi.Less(v) })
}

// misses reports whether p lies wholly below or above the lane.
func (l *lane) misses(p P) bool { return l.greatest.Less(p.Lo) || p.Hi.Less(l.least) }

// around returns the lane's span that holds v.
func (l *lane) around(v num.Int) (span, bool) {
	if c := l.find(v.Mod(l.step)); c != nil {
		if i := c.search(v); i < len(c.spans) && !v.Less(c.spans[i].lo) {
			return c.spans[i], true
		}
	}
	return span{}, false
}

// Contains reports whether v is a member.
func (x *Index) Contains(v num.Int) bool { return x.Holds(Point(v)) }

// Holds reports whether a single progression of x covers p.
func (x *Index) Holds(p P) bool {
	point := p.IsPoint()
	for i := range x.lanes {
		l := &x.lanes[i]
		if p.Lo.Less(l.least) || l.greatest.Less(p.Hi) {
			continue
		}
		if point || l.step.Divides(p.Step) {
			if s, ok := l.around(p.Lo); ok && !s.hi.Less(p.Hi) {
				return true
			}
		}
	}
	return false
}

// All yields the progressions. The index must not change meanwhile.
func (x *Index) All() iter.Seq[P] {
	return func(yield func(P) bool) {
		for _, l := range x.lanes {
			for _, c := range l.classes {
				for _, s := range c.spans {
					if !yield(aligned(s.lo, s.hi, l.step)) {
						return
					}
				}
			}
		}
	}
}

// Meet yields progressions whose union is the members shared with p.
func (x *Index) Meet(m *budget.Meter, p P) iter.Seq[P] {
	return func(yield func(P) bool) {
		for i := range x.lanes {
			l := &x.lanes[i]
			if len(l.classes) == 1 && l.misses(p) {
				m.Step(2)
				continue
			}
			for c := range l.classesOf(m, p) {
				if !c.meet(m, l.step, p, yield) {
					return
				}
			}
		}
	}
}

// meet yields what each span shares with p, and reports whether to go on.
// It leaps over the spans between two members, so a sparse p costs no more than its members.
func (c *class) meet(m *budget.Meter, step num.Int, p P, yield func(P) bool) bool {
	for i := c.search(p.Lo); i < len(c.spans) && !p.Hi.Less(c.spans[i].lo); {
		m.Step(2)
		s := c.spans[i]
		shared, ok := Intersect(m, p, aligned(s.lo, s.hi, step))
		if ok && !yield(shared) {
			return false
		}
		if i++; !ok && i < len(c.spans) {
			if p, ok = p.Clip(c.spans[i].lo, p.Hi); !ok {
				break
			}
			if c.spans[i].hi.Less(p.Lo) {
				i = c.search(p.Lo)
			}
		}
	}
	return true
}

// classesOf yields at least the classes in which p has members.
func (l *lane) classesOf(m *budget.Meter, p P) iter.Seq[*class] {
	return func(yield func(*class) bool) {
		visited := len(l.classes)
		if visited > 1 {
			visited = num.Min(p.Len(), l.step.Div(num.MeteredGCD(m, l.step, p.Step))).Clamp(visited)
		}
		m.Step(1 + visited)
		if visited == len(l.classes) {
			for i := range l.classes {
				if !yield(&l.classes[i]) {
					return
				}
			}
			return
		}
		for i, v := 0, p.Lo; i < visited; i, v = i+1, v.Add(p.Step) {
			if c := l.find(v.Mod(l.step)); c != nil && !yield(c) {
				return
			}
		}
	}
}
