package breadth

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A horizon has, for each counter, the range of the goals and the most that one more node of a run can add or take.
type horizon []struct{ lo, hi, rise, fall num.Int }

func newHorizon(m *budget.Meter, g *graph.Graph, cone []system.State, goals []ask.Goal) horizon {
	h := make(horizon, g.Sys.Counters())
	for i := range h {
		h[i].lo = num.Inf()
		for _, goal := range goals {
			h[i].lo, h[i].hi = num.Min(h[i].lo, goal.Values[i].Lo), num.Max(h[i].hi, goal.Values[i].Hi)
		}
	}
	for _, rule := range g.IntoAll(cone) {
		m.Step(len(h))
		for i, z := range g.Rules[rule].Updates() {
			h[i].rise, h[i].fall = num.Max(h[i].rise, z), num.Max(h[i].fall, z.Neg())
			if g.Rules[rule].Branches() {
				h[i].rise = num.Inf()
			}
		}
		for _, a := range g.Rules[rule].Assign {
			h[a.Place].rise, h[a.Place].fall = num.Inf(), num.Inf()
		}
	}
	return h
}

// hides reports whether a run of some size to these counters cannot be part of one to a goal that is smaller than the limit.
func (h horizon) hides(counters []num.Int, size, limit num.Int) bool {
	if !size.Less(limit) {
		return true
	}
	tooFar := func(distance, stride num.Int) bool {
		if stride.Is(0) {
			return true
		}
		return !limit.IsInf() && !stride.IsInf() && limit.Sub(size).Plus(-1).Mul(stride).Less(distance)
	}
	for i, v := range counters {
		if c := h[i]; c.lo.IsInf() || v.Less(c.lo) && tooFar(c.lo.Sub(v), c.rise) || c.hi.Less(v) && tooFar(v.Sub(c.hi), c.fall) {
			return true
		}
	}
	return false
}
