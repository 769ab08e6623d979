package equation

import (
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/internal/solve/lp"
	"github.com/bva-lang/bva/decide/num"
)

// A solution is what the lemmas need to know of one, whether it is exact or not.
type solution struct {
	fired []int
	// holds is for a row over the last marking.
	holds  func(*linear.Row) bool
	marked func(p int) bool
}

func (h *hunt) rough(point []lp.Entry) (s solution) {
	const slack = 100 * lp.Tolerance
	h.m.Step(len(h.Initial)/4 + 4*len(point))
	tokens := make([]float64, len(h.Initial))
	for p, count := range h.Initial {
		tokens[p] = lp.Float(count)
	}
	for _, e := range point {
		s.fired = append(s.fired, e.Index)
		for _, a := range h.Transitions[e.Index].Effect {
			tokens[a.Index] += float64(e.Value * lp.Float(a.Factor))
		}
	}
	s.marked = func(p int) bool { return tokens[p] > lp.Tolerance }
	s.holds = func(r *linear.Row) bool {
		excess := -lp.Float(r.Bound)
		for _, a := range r.Terms {
			excess += float64(tokens[a.Index] * lp.Float(a.Factor))
		}
		return excess < slack && !r.Equal || math.Abs(excess) < slack
	}
	return s
}

func (h *hunt) exact(counts []arc) (s solution) {
	var run []petri.Firing
	for _, c := range counts {
		s.fired, run = append(s.fired, c.Index), append(run, petri.Firing{Transition: c.Index, Times: c.Factor})
	}
	tokens := h.End(h.m, run)
	s.marked = func(p int) bool { return tokens[p].Sign() > 0 }
	s.holds = func(r *linear.Row) bool { return r.Holds(tokens) }
	return s
}

func (h *hunt) meets(s solution, g petri.Goal) bool {
	if g.Row != nil {
		h.m.Step(1 + len(g.Row.Terms)/2)
		return s.holds(g.Row)
	}
	return slices.ContainsFunc(g.Parts, func(part petri.Goal) bool { return h.meets(s, part) == g.Any }) == g.Any
}

// objection returns a lemma whose cases all exclude the solution, and their rows, or nil if it has none.
func (h *hunt) objection(choices []petri.Goal, s solution) (*exclusion.Case, []linear.Row) {
	best := -1
	for i, g := range choices {
		if (best < 0 || len(g.Parts) < len(choices[best].Parts)) && !h.meets(s, g) {
			best = i
		}
	}
	if best >= 0 && len(choices[best].Parts) <= 1 {
		return &exclusion.Case{Lemma: exclusion.Choice, Index: best}, nil
	}
	if trap := h.emptyTrap(s, h.Live); slices.ContainsFunc(trap, h.markedAtFirst) {
		return h.trap(h.core(trap))
	}
	if best >= 0 {
		return &exclusion.Case{Lemma: exclusion.Choice, Index: best}, nil
	}
	if fireable, marked := h.Fireable(h.m, h.Initial, s.fired); len(fireable) < len(s.fired) {
		return h.siphon(s, marked)
	}
	trap := h.emptyTrap(s, s.fired)
	if _, givers := h.around(trap); slices.ContainsFunc(trap, h.markedAtFirst) || slices.ContainsFunc(s.fired, among(givers)) {
		return h.trap(h.used(trap, s.fired))
	}
	return nil, nil
}

func (h *hunt) markedAtFirst(p int) bool { return h.Initial[p].Sign() > 0 }

func among(sum []arc) func(int) bool {
	return func(i int) bool { return petri.Count(sum, i).Sign() > 0 }
}

// emptyTrap returns the most places, all empty at the end, such that each of the transitions that takes from one gives to one.
func (h *hunt) emptyTrap(s solution, transitions []int) (trap []int) {
	h.m.Step(len(h.Initial)/4 + 2*len(transitions))
	inside, gives := make([]bool, len(h.Initial)), make([]int, len(h.Transitions))
	for p := range inside {
		inside[p] = h.Markable[p] && !s.marked(p)
	}
	var leaving []int
	for _, t := range transitions {
		for _, a := range h.Transitions[t].Gives {
			if inside[a.Index] {
				gives[t]++
			}
		}
		if gives[t] == 0 {
			leaving = append(leaving, t)
		}
	}
	for ; len(leaving) > 0; leaving = leaving[1:] {
		for _, a := range h.Transitions[leaving[0]].Takes {
			if !inside[a.Index] {
				continue
			}
			inside[a.Index] = false
			for _, t := range h.Givers[a.Index] {
				if gives[t]--; gives[t] == 0 {
					leaving = append(leaving, t)
				}
			}
		}
	}
	for p, in := range inside {
		if in {
			trap = append(trap, p)
		}
	}
	return trap
}

// core returns a small trap, marked at first, within one. Its row is the stronger.
func (h *hunt) core(trap []int) []int {
	inside, first := among(ones(trap)), trap[slices.IndexFunc(trap, h.markedAtFirst)]
	core, taken := []int{first}, map[int]bool{first: true}
	for i := 0; i < len(core); i++ {
		for _, t := range h.Takers[core[i]] {
			gives := h.Transitions[t].Gives
			if h.m.Step(1 + len(gives)); !slices.ContainsFunc(gives, func(a arc) bool { return taken[a.Index] }) {
				p := gives[slices.IndexFunc(gives, func(a arc) bool { return inside(a.Index) })].Index
				core, taken[p] = append(core, p), true
			}
		}
	}
	return core
}

// used returns those of some places that start marked or that a fired transition gives to.
func (h *hunt) used(places, fired []int) []int {
	given := map[int]bool{}
	for _, t := range fired {
		for _, a := range h.Transitions[t].Gives {
			given[a.Index] = true
		}
	}
	return slices.DeleteFunc(places, func(p int) bool { return !given[p] && !h.markedAtFirst(p) })
}

// around returns the sums of the transitions that take from some places, and of those that give to them.
func (h *hunt) around(places []int) (takers, givers []arc) {
	var from, to []int
	for _, p := range places {
		h.m.Step(1 + 2*(len(h.Takers[p])+len(h.Givers[p])))
		from, to = append(from, h.Takers[p]...), append(to, h.Givers[p]...)
	}
	return ones(from), ones(to)
}

func (h *hunt) trap(places []int) (*exclusion.Case, []linear.Row) {
	takers, givers := h.around(places)
	left := h.AtEnd(h.m, linear.AtLeast(ones(places), one))
	left.Terms = linear.Merge(left.Terms, linear.Negate(netgraph.Combine(nil, takers, givers, num.Int.Sub)))
	rows := []linear.Row{left}
	if !slices.ContainsFunc(places, h.markedAtFirst) {
		rows = append(rows, linear.AtMost(givers, num.Int{}))
	}
	return &exclusion.Case{Lemma: exclusion.Trap, Places: places}, rows
}

// siphon takes places that the solution takes from but can never mark: one, and then one for each fired transition that gives to them.
func (h *hunt) siphon(s solution, marked []bool) (*exclusion.Case, []linear.Row) {
	var places []int
	taken, fired := map[int]bool{}, among(ones(s.fired))
	block := func(t int) {
		takes := h.Transitions[t].Takes
		if i := slices.IndexFunc(takes, func(a arc) bool { return !marked[a.Index] }); i >= 0 && !slices.ContainsFunc(takes, func(a arc) bool { return taken[a.Index] }) {
			places, taken[takes[i].Index] = append(places, takes[i].Index), true
		}
	}
	for i := 0; len(places) == 0; i++ {
		block(s.fired[i])
	}
	for i := 0; i < len(places); i++ {
		for _, t := range h.Givers[places[i]] {
			if h.m.Step(2); fired(t) {
				block(t)
			}
		}
	}
	takers, givers := h.around(places)
	entries := netgraph.Combine(nil, givers, takers, num.Int.Sub)
	return &exclusion.Case{Lemma: exclusion.Siphon, Places: places}, []linear.Row{linear.AtMost(takers, num.Int{}), linear.AtLeast(entries, one)}
}
