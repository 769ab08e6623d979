package breadth

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/karpmiller"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// ceilings has, for each state, vectors of which one covers each configuration that is part of a run to a goal.
// None covers another, and their entries may be infinite.
type ceilings [][]*ceiling

type ceiling struct {
	system.Config
	// cause is the ceiling from which this one is a step back.
	cause   *ceiling
	retired bool
}

func covers(large, small []num.Int) bool {
	for i := range large {
		if large[i].Less(small[i]) {
			return false
		}
	}
	return true
}

// ceilingsOf goes back from the goals through the rules, without their tests. Neither source of a rule has more than their sum.
// A counter that a cycle raises on the way back becomes infinite, so this ends as a Karp–Miller tree does.
func ceilingsOf(m *budget.Meter, g *graph.Graph, goals []ask.Goal) ceilings {
	m.Alloc(24 * g.Len())
	all := make(ceilings, g.Len())
	var pending []*ceiling
	add := func(c *ceiling) {
		if all.admit(m, c.Config) {
			return
		}
		c.widen(m)
		m.Alloc(96 + 16*len(c.Counters))
		kept := slices.DeleteFunc(all[c.State], func(old *ceiling) bool {
			old.retired = covers(c.Counters, old.Counters)
			return old.retired
		})
		all[c.State], pending = append(kept, c), append(pending, c)
	}
	for _, goal := range goals {
		c := &ceiling{Config: system.Config{State: goal.State}}
		for _, values := range goal.Values {
			c.Counters = append(c.Counters, values.Hi)
		}
		add(c)
	}
	for ; len(pending) > 0; pending = pending[1:] {
		c := pending[0]
		if c.retired {
			continue
		}
		for _, i := range g.Into(c.State) {
			r := &g.Rules[i]
			sum := before(m, r, c.Counters)
			for _, source := range []system.State{r.Left, r.Right} {
				if sum != nil && source != system.None {
					add(&ceiling{Config: source.At(slices.Clone(sum)...), cause: c})
				}
			}
		}
	}
	return all
}

// before returns the most from which a rule can lead to no more than some counters, or nil if it always leads to more.
func before(m *budget.Meter, r *system.Rule, most []num.Int) []num.Int {
	sum := make([]num.Int, len(most))
	for i, z := range r.Updates() {
		m.Step(1 + z.Words())
		if sum[i] = most[i].Add(z.Neg()); sum[i].Sign() < 0 {
			return nil
		}
	}
	for _, a := range r.Assign {
		if len(a.Value.Factors()) == 0 && most[a.Place].Less(a.Value.Offset()) {
			return nil
		}
		sum[a.Place] = num.Inf()
	}
	return sum
}

func (c *ceiling) widen(m *budget.Meter) {
	for old := c.cause; old != nil; old = old.cause {
		if m.Step(1); old.State != c.State || !covers(c.Counters, old.Counters) {
			continue
		}
		for i, v := range old.Counters {
			if v.Less(c.Counters[i]) {
				c.Counters[i] = num.Inf()
			}
		}
	}
}

// admit reports whether a ceiling covers c. Where there is no table of ceilings, all is admitted.
func (all ceilings) admit(m *budget.Meter, c system.Config) bool {
	if all == nil {
		return true
	}
	m.Step(1 + len(all[c.State])/4)
	return slices.ContainsFunc(all[c.State], func(top *ceiling) bool { return covers(top.Counters, c.Counters) })
}

// most returns the largest value of a counter that is admitted in a state, or -1.
func (all ceilings) most(q system.State, counter int) num.Int {
	if all == nil {
		return num.Inf()
	}
	most := num.Of(-1)
	for _, top := range all[q] {
		most = num.Max(most, top.Counters[counter])
	}
	return most
}

// above returns boxes without upper ends that hold just what is not admitted in a state. No rule leads from them to what is.
func (all ceilings) above(m *budget.Meter, q system.State, counters int) (boxes []proof.Box) {
	corners := [][]num.Int{make([]num.Int, counters)}
	for _, top := range all[q] {
		var raised [][]num.Int
		m.Step(1 + len(corners)/4)
		corners = slices.DeleteFunc(corners, func(lo []num.Int) bool {
			under := covers(top.Counters, lo)
			for i := 0; under && i < counters; i++ {
				if m.Alloc(24 + 16*counters); !top.Counters[i].IsInf() {
					raised = append(raised, slices.Concat(lo[:i], []num.Int{top.Counters[i].Plus(1)}, lo[i+1:]))
				}
			}
			return under
		})
		for _, lo := range raised {
			if m.Step(1 + len(corners)/2); !slices.ContainsFunc(corners, func(old []num.Int) bool { return covers(lo, old) }) {
				corners = append(slices.DeleteFunc(corners, func(old []num.Int) bool { return covers(old, lo) }), lo)
			}
		}
	}
	for _, lo := range corners {
		boxes = append(boxes, proof.Box{Lo: lo, Hi: slices.Repeat([]num.Int{num.Inf()}, counters)})
	}
	return boxes
}

// beneath is the procedure that lists only what the ceilings of a question admit.
type beneath struct{ *graph.Graph }

func (b beneath) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	tops := ceilingsOf(m, b.Graph, q.AllGoals())
	l := newListing(m, b.Graph)
	l.ceilings = tops
	return l.Decide(m, q)
}

// hasCeilings reports whether to go back from the goals may cut a search short, where no procedure on places does so.
func hasCeilings(g *graph.Graph, q ask.Question) bool {
	f := g.Sys.Features()
	return q.Kind == ask.Reach && f.Any(system.SeveralCounters) && f.Any(system.Branching) && slices.ContainsFunc(q.AllGoals(), func(goal ask.Goal) bool {
		return slices.ContainsFunc(goal.Values, func(p prog.P) bool { return !p.Hi.IsInf() })
	})
}

// nearest is the search for a shortest run. Its no leaves no invariant, so that is made by a second search.
type nearest struct{ *graph.Graph }

func (n nearest) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	a := shortest(m, n.Graph, q)
	if a.Holds {
		return a
	}
	provers := []ask.Procedure{beneath(n)}
	if !n.Sys.Features().Any(system.Machine) {
		provers = append(provers, karpmiller.New(n.Graph))
	}
	a.Invariant = func(m *budget.Meter) *proof.Invariant {
		again := ask.First(m, q, provers...)
		if again.Holds {
			m.GiveUp("%w: a second search finds a run", ask.ErrNoEvidence)
		}
		return again.Invariant(m)
	}
	return a
}

// refuter is beneath for a question that wants a shortest run, and so only gives a no.
type refuter struct{ *graph.Graph }

func (r refuter) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	a := beneath(r).Decide(m, q)
	if a.Holds {
		m.GiveUp("the run that was found need not be a shortest one")
	}
	return a
}
