package backward

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// guardsOf returns, for each live transition, the demands that its test holds and that it assigns nothing negative.
func guardsOf(m *budget.Meter, g *netgraph.Graph) [][]demand {
	m.Alloc(24 * len(g.Transitions))
	guards := make([][]demand, len(g.Transitions))
	for _, i := range g.Live {
		t := &g.Transitions[i]
		if t.Test != nil {
			guards[i] = []demand{demandOf(m, *t.Test)}
		}
		for _, a := range t.Assign {
			m.Alloc(256)
			if a.Offset.Sign() < 0 || slices.ContainsFunc(a.Terms, negative) {
				guards[i] = append(guards[i], demandOf(m, petri.Reaches(a.Terms, constant(t, a).Neg())))
			}
		}
	}
	return guards
}

// constant returns what an assignment adds to its terms, if those are read before t takes its tokens.
func constant(t *petri.Transition, a petri.Assignment) num.Int {
	for _, f := range a.Terms {
		a.Offset = a.Offset.Sub(f.Factor.Mul(petri.Count(t.Takes, f.Index)))
	}
	return a.Offset
}

// expand tries the transitions that can lead into n's box from outside.
func (r *search) expand(n *node) {
	try := func(t int, enough num.Int) {
		if r.stamps[t] != len(r.kept) {
			r.stamps[t] = len(r.kept)
			r.before(n, t, enough)
		}
	}
	for _, a := range n.at {
		r.m.Step(1 + len(r.Changes[a.Index])/4)
		for _, change := range r.Changes[a.Index] {
			if change.Factor.Sign() > 0 && r.stamps[change.Index] != len(r.kept) {
				try(change.Index, a.Factor.CeilDiv(change.Factor))
			}
		}
		for _, t := range r.Assigners[a.Index] {
			try(t, one)
		}
	}
	for _, g := range n.gaps {
		r.m.Step(1 + len(r.Changes[g.Place])/4)
		for _, change := range r.Changes[g.Place] {
			try(change.Index, one)
		}
		for _, t := range r.Assigners[g.Place] {
			try(t, one)
		}
	}
}

// before pushes the boxes from which a transition leads into n's. One that only helps fires enough times at once.
func (r *search) before(n *node, i int, enough num.Int) {
	t, times := &r.Transitions[i], one
	if (t.Setup || !r.shortest) && onlyHelps(t, n.gaps) {
		times = enough
	}
	r.m.Step(2 + (len(n.at)+len(t.Takes))*(1+times.Words()))
	r.scratch[0] = netgraph.Combine(r.scratch[0][:0], n.at, t.Effect, func(x, y num.Int) num.Int { return x.Sub(y.Mul(times)) })
	if t.Assign != nil {
		r.scratch[0] = slices.DeleteFunc(r.scratch[0], func(a arc) bool { return assigns(t, a.Index) })
	}
	r.scratch[1] = netgraph.Combine(r.scratch[1][:0], r.scratch[0], t.Takes, num.Max)
	b, f := box{at: r.scratch[1]}, petri.Firing{Transition: i, Times: times}
	if t.Plain() && n.gaps == nil {
		r.push(b, f, n)
		return
	}
	var moved demand
	for _, g := range n.gaps {
		if change := petri.Count(t.Effect, g.Place).Neg(); !assigns(t, g.Place) {
			moved.gaps = append(moved.gaps, gap{Place: g.Place, Lo: g.Lo.Add(change), Hi: g.Hi.Add(change)})
		}
	}
	for _, a := range t.Assign {
		moved.parts = r.arriving(moved.parts, n.box, t, a)
	}
	r.meet(b, &agenda{[]demand{moved}, &agenda{demands: r.guards[i]}}, func(b box) { r.push(b, f, n) })
}

// arriving appends the demands that an assignment leaves its place with a count that the box allows.
func (r *search) arriving(all []demand, b box, t *petri.Transition, a petri.Assignment) []demand {
	r.m.Step(1 + len(b.gaps)/4)
	added := func() num.Int { return constant(t, a).Add(petri.Count(t.Gives, a.Place)) }
	if least := petri.Count(b.at, a.Place); least.Sign() > 0 {
		all = append(all, demandOf(r.m, petri.Reaches(a.Terms, least.Sub(added()))))
	}
	for _, g := range b.gaps {
		if g.Place != a.Place {
			continue
		}
		outside := petri.Goal{Any: true, Parts: []petri.Goal{{Row: new(linear.AtMost(a.Terms, g.Lo.Sub(added()).Plus(-1)))}}}
		if !g.Hi.IsInf() {
			outside.Parts = append(outside.Parts, petri.Reaches(a.Terms, g.Hi.Sub(added()).Plus(1)))
		}
		all = append(all, demandOf(r.m, outside))
	}
	return all
}

func assigns(t *petri.Transition, p int) bool {
	_, found := slices.BinarySearchFunc(t.Assign, p, func(a petri.Assignment, p int) int { return a.Place - p })
	return found
}

// onlyHelps reports whether t loses no tokens, and changes no place that a gap or its own test is about.
func onlyHelps(t *petri.Transition, gaps []gap) bool {
	changed := func(p int) bool { return !petri.Count(t.Effect, p).Is(0) }
	return t.Assign == nil && !slices.ContainsFunc(t.Effect, negative) &&
		!slices.ContainsFunc(gaps, func(g gap) bool { return changed(g.Place) }) && (t.Test == nil || !names(*t.Test, changed))
}

func names(g petri.Goal, place func(int) bool) bool {
	return slices.ContainsFunc(termsOf(g), func(a arc) bool { return place(a.Index) }) ||
		slices.ContainsFunc(g.Parts, func(part petri.Goal) bool { return names(part, place) })
}
