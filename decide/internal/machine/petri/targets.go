package petri

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// mostRanges is the number of ranges beyond which a set counts as all from its least member to its greatest.
const mostRanges = 64

// AtTargets returns a goal, in the net of a system, that holds in all the configurations of the targets.
// It holds in no others, unless a set has very many gaps.
func AtTargets(m *budget.Meter, sys *system.System, targets []system.Target) Goal {
	goal := Goal{Any: true}
	for _, t := range targets {
		g := AtConfig(sys, t.State.At(), false)
		m.Alloc(24 * len(g.Parts[len(g.Parts)-1].Row.Terms)) // with branching, a row has all the states
		for i, set := range t.Values {
			values := Goal{Any: true}
			for _, r := range ranges(m, set) {
				within := Goal{Parts: []Goal{Reaches(ones(i, i+1), r[0])}}
				if !r[1].IsInf() {
					within.Parts = append(within.Parts, Goal{Row: new(linear.AtMost(ones(i, i+1), r[1]))})
				}
				values.Parts = append(values.Parts, within)
			}
			g.Parts = append(g.Parts, values)
		}
		goal.Parts = append(goal.Parts, g)
	}
	return goal
}

// FillsGaps reports whether the goal of AtTargets may hold where no target does.
func FillsGaps(targets []system.Target) bool {
	return slices.ContainsFunc(targets, func(t system.Target) bool { return slices.ContainsFunc(t.Values, manyRanges) })
}

func manyRanges(set natset.Set) bool {
	var n num.Int
	for p := range set.Progressions() {
		if p.Step.Is(1) {
			n = n.Plus(1)
		} else {
			n = n.Add(num.Min(p.Len(), num.Of(mostRanges+1)))
		}
		if num.Of(mostRanges).Less(n) {
			return true
		}
	}
	return false
}

// ranges returns, in order, ranges that do not touch and that hold the set.
func ranges(m *budget.Meter, set natset.Set) (joined [][2]num.Int) {
	var all [][2]num.Int
	for p := range set.Progressions() {
		if m.Alloc(64 * mostRanges); p.Step.Is(1) || num.Of(mostRanges).Less(p.Len()) {
			all = append(all, [2]num.Int{p.Lo, p.Hi})
			continue
		}
		for v := p.Lo; !p.Hi.Less(v); v = v.Add(p.Step) {
			all = append(all, [2]num.Int{v, v})
		}
	}
	slices.SortFunc(all, func(a, b [2]num.Int) int { return a[0].Cmp(b[0]) })
	for _, r := range all {
		if last := len(joined) - 1; last >= 0 && !joined[last][1].Less(r[0].Plus(-1)) {
			joined[last][1] = num.Max(joined[last][1], r[1])
		} else {
			joined = append(joined, r)
		}
	}
	if len(joined) > mostRanges {
		return [][2]num.Int{{joined[0][0], joined[len(joined)-1][1]}}
	}
	return joined
}
