package backward

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A demand is what boxes can say of a goal: no count is in a gap, the terms add up to the need, and all parts hold, or any.
type demand struct {
	gaps  []gap
	terms []arc
	need  num.Int
	any   bool
	parts []demand
}

// demandOf returns a demand that each marking of the goal meets.
func demandOf(m *budget.Meter, g petri.Goal) (d demand) {
	m.Step(4)
	if p, ok := onePlace(g, -1); ok && p >= 0 {
		return demand{gaps: failures(m, g, p)}
	} else if g.Row == nil {
		d.any = g.Any
		for _, part := range g.Parts {
			d.parts = append(d.parts, demandOf(m, part))
		}
		return d
	}
	d.terms, d.need = netgraph.Demand(g.Row)
	terms, most := g.Row.Terms, g.Row.Bound
	if g.Row.Equal && len(terms) > 0 && terms[0].Factor.Sign() < 0 {
		terms, most = linear.Negate(terms), most.Neg()
	}
	if !slices.ContainsFunc(terms, negative) {
		for _, a := range terms {
			d.gaps = append(d.gaps, gap{Place: a.Index, Lo: most.Div(a.Factor).Plus(1), Hi: num.Inf()})
		}
	}
	return d
}

func negative(a arc) bool { return a.Factor.Sign() < 0 }

func termsOf(g petri.Goal) []arc {
	if g.Row != nil {
		return g.Row.Terms
	} else if g.Remainder != nil {
		return g.Remainder.Terms
	}
	return nil
}

// onePlace returns the only place that the goal names, which must be p unless that is negative.
func onePlace(g petri.Goal, p int) (_ int, ok bool) {
	for _, a := range termsOf(g) {
		if p >= 0 && p != a.Index {
			return p, false
		}
		p = a.Index
	}
	for _, part := range g.Parts {
		if p, ok = onePlace(part, p); !ok {
			return p, false
		}
	}
	return p, true
}

// failures returns counts at which a goal about one place fails. It misses only those of remainders, over long stretches.
func failures(m *budget.Meter, g petri.Goal, p int) (gaps []gap) {
	starts := cuts([]num.Int{{}}, g)
	slices.SortFunc(starts, num.Int.Cmp)
	starts = slices.CompactFunc(starts, num.Int.Eq)
	for i, lo := range starts {
		hi := num.Inf()
		if i+1 < len(starts) {
			hi = starts[i+1].Plus(-1)
		}
		if !holdsAt(m, g, lo, false) {
			gaps = append(gaps, gap{Place: p, Lo: lo, Hi: hi})
		} else if hi.Less(lo.Plus(exclusion.MaxStretch)) && g.HasRemainder() {
			for v := lo; !hi.Less(v); v = v.Plus(1) {
				if !holdsAt(m, g, v, true) {
					gaps = append(gaps, gap{Place: p, Lo: v, Hi: v})
				}
			}
		}
	}
	m.Alloc(48 * len(gaps))
	return gaps
}

// cuts appends the counts at which a row may change its truth.
func cuts(all []num.Int, g petri.Goal) []num.Int {
	if r := g.Row; r != nil && len(r.Terms) > 0 {
		f := r.Terms[0].Factor
		if q := r.Bound.Mul(num.Of(int64(f.Sign()))).Div(f.Abs()); q.Sign() >= 0 {
			all = append(all, q, q.Plus(1))
		}
	}
	for _, part := range g.Parts {
		all = cuts(all, part)
	}
	return all
}

// holdsAt evaluates a goal about one place. Remainders count as true unless they are asked for.
func holdsAt(m *budget.Meter, g petri.Goal, count num.Int, remainders bool) bool {
	m.Step(1 + count.Words())
	var sum num.Int
	for _, a := range termsOf(g) {
		sum = a.Factor.Mul(count)
	}
	if r := g.Remainder; r != nil {
		return !remainders || sum.Add(r.Offset).Mod(r.Mod).Less(r.Below)
	} else if g.Row != nil {
		return sum.Eq(g.Row.Bound) || !g.Row.Equal && sum.Less(g.Row.Bound)
	}
	return slices.ContainsFunc(g.Parts, func(part petri.Goal) bool { return holdsAt(m, part, count, remainders) == g.Any }) == g.Any
}

// An agenda is a list of demands.
type agenda struct {
	demands []demand
	rest    *agenda
}

// meet finds boxes that together hold the markings of b that meet the whole agenda.
func (r *search) meet(b box, todo *agenda, found func(box)) {
	for ; todo != nil; r.m.Step(1) {
		if len(todo.demands) == 0 {
			todo = todo.rest
			continue
		}
		d := &todo.demands[0]
		todo = &agenda{todo.demands[1:], todo.rest}
		var ok bool
		switch b, ok = b.without(r.m, d.gaps); {
		case !ok:
			return
		case d.need.Sign() > 0:
			r.share(b, d.terms, d.need, todo, found)
			return
		case d.any:
			for i := 0; i < len(d.parts) && !r.known(b); i++ {
				r.meet(b, &agenda{d.parts[i : i+1], todo}, found)
			}
			return
		}
		todo = &agenda{d.parts, todo}
	}
	found(b)
}

// share is meet for each way to make the terms add up to the need.
func (r *search) share(b box, terms []arc, need num.Int, rest *agenda, found func(box)) {
	if need.Sign() <= 0 {
		r.meet(b, rest, found)
		return
	} else if len(terms) == 0 {
		return
	}
	p, enough := terms[0].Index, need.CeilDiv(terms[0].Factor)
	k := petri.Count(b.at, p)
	if len(terms) == 1 {
		k = num.Max(k, enough)
	}
	for last := num.Max(k, enough); !last.Less(k); k = k.Plus(1) {
		r.m.Alloc(256 + 48*len(b.at))
		more, ok := b.without(r.m, []gap{below(p, k)})
		if !ok || r.limits.exceeded(r.m, more.at) {
			return
		}
		k = petri.Count(more.at, p)
		r.share(more, terms[1:], need.Sub(k.Mul(terms[0].Factor)), rest, found)
	}
}
