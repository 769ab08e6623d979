package arith

import (
	"cmp"
	"iter"
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// A Set is a union of progressions, filed by step and then by residue. The zero value is empty.
type Set struct{ lanes []lane }

// A lane holds the progressions of one step, by ascending residue.
type lane struct {
	step    num.Int
	classes []class
}

// A class holds progressions of one step and residue, in order and apart.
type class struct {
	residue num.Int
	spans   []P
}

// Read returns the progressions of the sets. It is all that the checker asks of package natset.
func Read(m *budget.Meter, sets ...natset.Set) (ps []P) {
	for _, s := range sets {
		for p := range s.Progressions() {
			m.Alloc(Bytes)
			ps = append(ps, P(p))
		}
	}
	return ps
}

// Union returns the set with the members of the progressions.
func Union(m *budget.Meter, ps []P) (s Set) {
	s.Add(m, ps...)
	return s
}

// Add adds the members of the progressions. It takes them in the order in which they are filed.
func (s *Set) Add(m *budget.Meter, ps ...P) {
	type filed struct {
		P
		residue num.Int
	}
	all := make([]filed, len(ps))
	for i, p := range ps {
		m.Step(1 + p.Lo.Words())
		all[i] = filed{p, p.Lo.Mod(p.Step)}
	}
	slices.SortFunc(all, func(a, b filed) int { return cmp.Or(a.Step.Cmp(b.Step), a.residue.Cmp(b.residue), a.Lo.Cmp(b.Lo)) })
	for _, p := range all {
		l := place(m, &s.lanes, lane{step: p.Step}, func(l lane) num.Int { return l.step })
		c := place(m, &l.classes, class{residue: p.residue}, func(c class) num.Int { return c.residue })
		first := len(c.spans) - len(c.from(p.Lo.Sub(p.Step)))
		end := first
		for ; end < len(c.spans) && !p.Hi.Add(p.Step).Less(c.spans[end].Lo); end++ {
			p.Lo, p.Hi = num.Min(p.Lo, c.spans[end].Lo), num.Max(p.Hi, c.spans[end].Hi)
		}
		m.Step((len(c.spans) - end) / 16)
		c.spans = slices.Replace(c.spans, first, end, p.P)
	}
}

// place returns the item of a sorted list that has the key of a fresh one, which it inserts if there is none.
func place[T any](m *budget.Meter, items *[]T, fresh T, key func(T) num.Int) *T {
	i, found := slices.BinarySearchFunc(*items, key(fresh), func(item T, k num.Int) int { return key(item).Cmp(k) })
	if !found {
		m.Step((len(*items) - i) / 16)
		*items = slices.Insert(*items, i, fresh)
	}
	return &(*items)[i]
}

// All returns progressions whose union is s.
func (s Set) All(m *budget.Meter) (ps []P) {
	for _, l := range s.lanes {
		for _, c := range l.classes {
			m.Step(len(c.spans))
			ps = append(ps, c.spans...)
		}
	}
	return ps
}

// from returns the spans that end at v or later.
func (c *class) from(v num.Int) []P {
	return c.spans[sort.Search(len(c.spans), func(i int) bool { return !c.spans[i].Hi.Less(v) }):]
}

// around yields the progressions that hold v.
func (s Set) around(m *budget.Meter, v num.Int) iter.Seq[P] {
	return func(yield func(P) bool) {
		for _, l := range s.lanes {
			m.Step(1 + v.Words())
			i, found := slices.BinarySearchFunc(l.classes, v.Mod(l.step), func(c class, r num.Int) int { return c.residue.Cmp(r) })
			if !found {
				continue
			}
			if spans := l.classes[i].from(v); len(spans) > 0 && !v.Less(spans[0].Lo) && !yield(spans[0]) {
				return
			}
		}
	}
}

// Holds reports whether a single progression of s covers p.
func (s Set) Holds(m *budget.Meter, p P) bool {
	for q := range s.around(m, p.Lo) {
		if !q.Hi.Less(p.Hi) && q.Step.Divides(p.stride()) {
			return true
		}
	}
	return false
}

// Meets returns a member of p that is in s, and whether there is one.
func (s Set) Meets(m *budget.Meter, p P) (num.Int, bool) {
	for shared := range s.Shared(m, p) {
		return shared.Lo, true
	}
	return num.Int{}, false
}

// Covers reports whether every member of p is in s.
//
// It walks up p. A progression that holds the current value holds every kth member
// of p until it ends. If k is 1 the walk jumps to that end. Otherwise it moves on by one
// member or, once it has done so k times, cuts the stretch into its k residue classes.
func (s Set) Covers(m *budget.Meter, p P) bool {
	for singles := 1; !s.Holds(m, p); singles++ {
		k, end := s.best(m, p)
		switch {
		case k.IsInf():
			return false
		case num.Of(singles).Less(k):
			end = p.Lo
		case k.Is(1):
			singles--
		default:
			for i := 1; num.Of(i).Less(k); i++ {
				if part, ok := Span(p.Lo.Add(p.Step.Mul(num.Of(i))), end, p.Step.Mul(k)); ok && !s.Covers(m, part) {
					return false
				}
			}
		}
		var more bool
		if p, more = p.Clip(end.Plus(1), p.Hi); !more {
			break
		}
	}
	return true
}

// best returns the least k for which a progression holds every kth member of p from the first on,
// and how far within p the longest such goes. k is infinite if none holds the first.
func (s Set) best(m *budget.Meter, p P) (k, end num.Int) {
	k = num.Inf()
	for q := range s.around(m, p.Lo) {
		every := q.Step.Div(num.MeteredGCD(m, q.Step, p.Step))
		if cmp.Or(every.Cmp(k), end.Cmp(q.Hi)) < 0 {
			k, end = every, q.Hi
		}
	}
	return k, num.Min(end, p.Hi)
}
