package arith

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// Sums are the values v + Update for each sum v, of a member of Left and one of Right, that the Guard admits.
type Sums struct {
	Left, Right []P
	Guard       Guard
	Update      num.Int
}

// Within reports whether each wanted value, of which there is at least one, is given or is among the sums.
// A sum can take very many progressions, so the cores are tried first.
func Within(m *budget.Meter, wanted, given []P, sums ...Sums) bool {
	made, window := slices.Clone(given), hull(m, wanted)
	for _, exact := range []bool{false, true} {
		for _, s := range sums {
			made = s.appendTo(m, made, window.Shift(s.Update.Neg()), exact)
		}
		if set := Union(m, made); !slices.ContainsFunc(wanted, func(p P) bool { return !set.Covers(m, p) }) {
			return true
		}
	}
	return false
}

// appendTo appends some of the values or, if it is to be exact, all that come from sums in the window.
func (s Sums) appendTo(m *budget.Meter, made []P, window P, exact bool) []P {
	as, bs, g := s.Left, s.Right, s.Guard
	g.Lo, g.Hi = num.Max(g.Lo, window.Lo), num.Min(g.Hi, window.Hi)
	if len(as) == 0 || len(bs) == 0 {
		return made
	}
	if sums, ok := narrowSums(m, as, bs, g.Hi); ok {
		as, bs = sums, []P{Point(num.Int{})}
	}
	for _, a := range as {
		for _, b := range bs {
			m.Step(4)
			parts := core(m, a, b)
			if exact {
				parts = rows(m, towards(m, window, a, b), towards(m, window, b, a), g)
			}
			for part := range parts {
				for p := range g.admitted(m, part) {
					p = p.Shift(s.Update)
					m.Alloc(p.Size())
					made = append(made, p)
				}
			}
		}
	}
	return made
}

// towards leaves out members of a that their residue keeps from having a sum in the window.
func towards(m *budget.Meter, window, a, b P) P {
	step := num.MeteredGCD(m, window.stride(), b.stride())
	if step.Is(0) {
		return a
	}
	if some, ok := a.Intersect(m, P{a.Lo.Sub(a.Lo.Add(b.Lo).Sub(window.Lo).Mod(step)), num.Inf(), step}); ok {
		return some
	}
	return a
}

// core yields a stretch of the hull that is all in the sum, if it knows one: that
// which is further from both ends than the Frobenius number of the two steps.
func core(m *budget.Meter, a, b P) iter.Seq[P] {
	return func(yield func(P) bool) {
		all := SumHull(m, a, b)
		if a.IsPoint() || b.IsPoint() {
			yield(all)
			return
		}
		m, n := a.Step.Div(all.Step), b.Step.Div(all.Step)
		ragged := m.Plus(-1).Mul(n.Plus(-1)).Mul(all.Step)
		if p, ok := all.Clip(all.Lo.Add(ragged), all.Hi.Sub(ragged)); ok && !a.Len().Less(n) && !b.Len().Less(m) {
			yield(p)
		}
	}
}
