package nets

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

type gap = exclusion.Gap

// A box is the markings that cover at, and have no count in a gap.
type box struct {
	at   []arc
	gaps []gap
}

// less returns the box with further gaps, and whether it is empty. Its gaps are joined, and lie above its least marking.
func (b box) less(m *budget.Meter, gaps []gap) (_ box, empty bool) {
	if len(gaps) == 0 {
		return b, false
	}
	m.Step(4 * (len(b.gaps) + len(gaps)))
	var joined []gap
	for _, g := range slices.SortedFunc(slices.Values(slices.Concat(b.gaps, gaps)), func(g, h gap) int { return cmp.Or(g.Place-h.Place, g.Lo.Cmp(h.Lo)) }) {
		if n := len(joined) - 1; n < 0 || joined[n].Place != g.Place || joined[n].Hi.Less(g.Lo.Plus(-1)) {
			joined = append(joined, g)
		} else if joined[n].Hi.Less(g.Hi) {
			joined[n].Hi = g.Hi
		}
	}
	rest := box{at: b.at}
	for _, g := range joined {
		switch have := tokens(b.at, g.Place); {
		case have.Less(g.Lo):
			rest.gaps = append(rest.gaps, g)
		case g.Hi.IsInf():
			return rest, true
		case !g.Hi.Less(have):
			m.Step(len(b.at))
			rest.at = linear.Merge(rest.at, []arc{{Index: g.Place, Factor: g.Hi.Plus(1).Sub(have)}})
		}
	}
	return rest, false
}

// misses is true only if no marking of the box has a count in one of the gaps.
func (b box) misses(m *budget.Meter, gaps []gap) bool {
	return !slices.ContainsFunc(gaps, func(g gap) bool {
		m.Step(1 + len(b.gaps)/4)
		return !g.Hi.Less(tokens(b.at, g.Place)) &&
			!slices.ContainsFunc(b.gaps, func(own gap) bool { return own.Place == g.Place && !g.Lo.Less(own.Lo) && !own.Hi.Less(g.Hi) })
	})
}

// leaves calls visit on the rows and remainders of the goal, with their terms, until it returns false.
func (g Goal) leaves(visit func(Goal, []arc) bool) bool {
	switch {
	case g.Row != nil:
		return visit(g, g.Row.Terms)
	case g.Remainder != nil:
		return visit(g, g.Remainder.Terms)
	}
	return !slices.ContainsFunc(g.Parts, func(part Goal) bool { return !part.leaves(visit) })
}

// alone returns the place that the goal is about, if there is exactly one.
func (g Goal) alone(m *budget.Meter) (p int, ok bool) {
	p = -1
	ok = g.leaves(func(_ Goal, terms []arc) bool {
		if m.Step(1); p < 0 && len(terms) > 0 {
			p = terms[0].Index
		}
		return len(terms) == 0 || len(terms) == 1 && terms[0].Index == p
	})
	return p, ok && p >= 0
}

// rowsOnly returns the goal with true for each remainder.
func (g Goal) rowsOnly() Goal {
	weaker := Goal{Row: g.Row, Any: g.Any}
	for _, part := range g.Parts {
		weaker.Parts = append(weaker.Parts, part.rowsOnly())
	}
	return weaker
}

// falseAt returns counts at which a goal about the place p alone is false. No row changes its truth within a stretch.
func (g Goal) falseAt(m *budget.Meter, p int) (gaps []gap) {
	ends, rows, divides := []num.Int{num.Inf()}, g.rowsOnly(), g.dividesSomewhere()
	rows.leaves(func(row Goal, terms []arc) bool {
		for _, a := range terms {
			bound := row.Row.Bound
			if isNegative(a) {
				bound = bound.Neg()
			}
			m.Step(4 + bound.Words()*a.Factor.Words())
			turn := bound.Div(a.Factor.Abs())
			ends = append(ends, turn.Plus(-1), turn)
		}
		return true
	})
	slices.SortFunc(ends, num.Int.Cmp)
	var lo num.Int
	fails := func(g Goal, count num.Int) bool { return !g.mayHold(m, []arc{{Index: p, Factor: count}}, false) }
	for _, hi := range ends {
		switch {
		case hi.Less(lo):
			continue
		case fails(rows, lo):
			gaps = append(gaps, gap{Place: p, Lo: lo, Hi: hi})
		case divides && hi.Less(lo.Plus(exclusion.MaxStretch)):
			for count := lo; !hi.Less(count); count = count.Plus(1) {
				if fails(g, count) {
					gaps = append(gaps, gap{Place: p, Lo: count, Hi: count})
				}
			}
		}
		lo = hi.Plus(1)
	}
	return gaps
}

// ceilings returns the counts with which a single place breaks a row whose factors all have one sign.
func ceilings(r *linear.Row) (gaps []gap) {
	terms, bound := r.Terms, r.Bound
	if r.Equal && slices.ContainsFunc(terms, isNegative) {
		terms, bound = linear.Negate(terms), bound.Neg()
	}
	for _, a := range terms {
		if isNegative(a) {
			return nil
		}
		gaps = append(gaps, gap{Place: a.Index, Lo: bound.Div(a.Factor).Plus(1), Hi: num.Inf()})
	}
	return gaps
}
