package arith

import (
	"iter"

	"github.com/bva-lang/bva/decide/budget"
)

// Shared yields progressions that together have the members of p that are in s. They may overlap.
func (s Set) Shared(m *budget.Meter, p P) iter.Seq[P] {
	return func(yield func(P) bool) {
		if p.IsPoint() {
			_ = s.Holds(m, p) && yield(p)
			return
		}
		for _, l := range s.lanes {
			for _, c := range l.classes {
				m.Step(1)
				for _, q := range c.from(p.Lo) {
					if m.Step(2 + p.Lo.Words()); p.Hi.Less(q.Lo) {
						break
					}
					if shared, ok := p.Intersect(m, q); ok && !yield(shared) {
						return
					}
				}
			}
		}
	}
}
