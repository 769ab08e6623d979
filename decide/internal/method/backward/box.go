package backward

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/num"
)

type gap = exclusion.Gap

// A box is the markings that cover at, and have no count in a gap.
// The gaps are in order and do not touch, and at itself is in the box.
type box struct {
	at   []arc
	gaps []gap
}

// without returns the box with more gaps, and whether a marking is left.
func (b box) without(m *budget.Meter, more []gap) (box, bool) {
	if len(more) == 0 {
		return b, true
	}
	m.Step(2 + len(b.at)/2 + 2*(len(b.gaps)+len(more)))
	all := slices.Concat(b.gaps, more)
	slices.SortFunc(all, func(g, h gap) int { return cmp.Or(g.Place-h.Place, g.Lo.Cmp(h.Lo)) })
	b.gaps = nil
	for _, g := range all {
		switch least, last := petri.Count(b.at, g.Place), len(b.gaps)-1; {
		case g.Hi.Less(least):
		case !least.Less(g.Lo) && g.Hi.IsInf():
			return b, false
		case !least.Less(g.Lo):
			b.at = netgraph.Combine(nil, b.at, []arc{{Index: g.Place, Factor: g.Hi.Plus(1)}}, num.Max)
		case last >= 0 && b.gaps[last].Place == g.Place && !b.gaps[last].Hi.Less(g.Lo.Plus(-1)):
			b.gaps[last].Hi = num.Max(b.gaps[last].Hi, g.Hi)
		default:
			b.gaps = append(b.gaps, g)
		}
	}
	return b, true
}

// avoids reports whether no marking of the box has a count in one of the gaps, which are in order.
func (b box) avoids(gaps []gap) bool {
	own := b.gaps
	for _, g := range gaps {
		for len(own) > 0 && (own[0].Place < g.Place || own[0].Place == g.Place && own[0].Hi.Less(g.Hi)) {
			own = own[1:]
		}
		if (len(own) == 0 || own[0].Place != g.Place || g.Lo.Less(own[0].Lo)) && !g.Hi.Less(petri.Count(b.at, g.Place)) {
			return false
		}
	}
	return true
}

// below returns the gap that leaves at least so many tokens.
func below(p int, least num.Int) gap { return gap{Place: p, Hi: least.Plus(-1)} }
