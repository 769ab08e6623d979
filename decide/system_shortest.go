package decide

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// overResets turns a Shortest into a question for any run. If there is one, the way back finds the shortest.
func overResets(sys *system.System, query Query) ask.Step {
	var best ask.Best
	back := func(m *budget.Meter, a ask.Answer) ask.Answer {
		if !a.Holds {
			return a
		}
		if best.Run == nil {
			best = shortestWithin(m, started(sys, query.From), query, a.Witness(m).Len())
		}
		return best.Answer(a.Note)
	}
	return func(_ *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		q.Shortest = nil
		return q, back
	}
}

// shortestWithin returns a shortest run, given that one has so many nodes.
func shortestWithin(m *budget.Meter, sys *system.System, query Query, nodes num.Int) (best ask.Best) {
	finite := sys
	if query.From = nil; sys.Features().Any(system.SetStarts) {
		b, highest := graph.Sketch(m, sys, func(r system.Rule) system.Rule { return r }), highestStart(m, sys, query, nodes)
		for _, in := range view.Initial(sys) {
			b.InitSet(in.State, natset.Clip(m, in.Values, num.Int{}, highest))
		}
		finite = graph.Build(m, b).Sys
	}
	if f := finite.Features(); !f.Any(system.Resets) {
		best.Offer(New(finite).runOf(m, query))
	} else if f.Any(system.Branching) { // a tree is no sequence of legs
		query.Method = Breadth
		best.Offer(New(finite).runOf(m, query))
	} else {
		best = newLegs(finite).shortest(m, query)
	}
	best.Run.System = sys
	return best
}

// highestStart bounds the starts that a run of so many nodes needs. From a higher one the counter stays above
// every constant until it is reset, so the run can start lower by a period of all the sets and remainders.
func highestStart(m *budget.Meter, sys *system.System, query Query, nodes num.Int) num.Int {
	var top, drop num.Int
	period := num.Of(1)
	include := func(values natset.Set) {
		for p := range values.Progressions() {
			if top = num.Max(top, p.Lo); p.Hi.IsInf() {
				period = num.MeteredLCM(m, period, p.Step)
			} else {
				top = num.Max(top, p.Hi)
			}
		}
	}
	include(natset.Of(query.Counters...))
	for _, t := range query.Targets {
		for _, values := range t.Values {
			include(values)
		}
	}
	for _, in := range view.Initial(sys) {
		include(in.Values)
	}
	for _, r := range view.Rules(sys) {
		if !r.IsSplit(key.Key{}) {
			m.GiveUp("a test has too many cases")
		}
		for _, t := range r.Tests {
			top = num.Max(top, t.Value)
		}
		drop, period = num.Max(drop, r.Update.Neg()), graph.PeriodOf(m, period, &r)
	}
	for q := range view.States(sys) {
		include(sys.Avoided(system.State(q)))
	}
	return top.Add(drop.Mul(nodes)).Add(period)
}

// runOf returns a copy of the run that answers a query, or nil if there is none.
func (s *Solver) runOf(m *budget.Meter, query Query) *proof.Witness {
	r, err := s.prepare(query)
	if err == nil {
		err = r.solve(m, false)
		err = cmp.Or(err, r.Reason)
	}
	if err != nil {
		m.GiveUp("%w", err)
	} else if r.Verdict != Yes {
		return nil
	}
	return run.Translate(m, r.answer.Witness(m), func(q system.State) system.State { return q }, func(rule int) int { return rule })
}

// legs finds the parts of a run between its resets, in a system in which each reset leads to a dead end.
type legs struct {
	sys   *system.System
	plain *Solver
	stops []*stop
}

// A stop is a configuration that resets make, with its dead end and the shortest run to it so far.
type stop struct {
	ask.Best
	config *system.Config
	end    system.State
}

func newLegs(sys *system.System) legs {
	l, b := legs{sys: sys}, system.NewBuilder(sys.Name())
	for q, name := range view.States(sys) {
		b.Avoid(b.State(name), sys.Avoided(system.State(q)))
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(in.State, in.Values)
	}
	ends := map[string]system.State{}
	for _, r := range view.Rules(sys) {
		if r.Assign != nil {
			c := r.To.At(r.Assign[0].Value.Offset())
			key := sys.Describe(c)
			if _, known := ends[key]; !known {
				if ends[key] = b.Fresh(); c.Counters[0].Sign() >= 0 && !sys.Avoids(c) {
					l.stops = append(l.stops, &stop{config: &c, end: ends[key]})
				}
			}
			r.To, r.Assign = ends[key], nil
		}
		b.Add(r)
	}
	plain, _ := b.Build() // all its parts are those of a built system
	l.plain = New(plain)
	return l
}

// shortest is Dijkstra's algorithm over the stops.
func (l legs) shortest(m *budget.Meter, query Query) (best ask.Best) {
	for from, open := (&stop{}), l.stops; ; {
		l.extend(m, from, query, &best, nil)
		for _, to := range open {
			if from.Run == nil || from.Len().Plus(1).Less(num.Min(best.Len(), to.Len())) {
				l.extend(m, from, Query{Kind: Shortest, States: []system.State{to.end}}, &to.Best, to.config)
			}
		}
		slices.SortStableFunc(open, func(a, b *stop) int { return a.Len().Cmp(b.Len()) })
		if len(open) == 0 || !open[0].Len().Less(best.Len()) {
			return best
		}
		from, open = open[0], open[1:]
	}
}

// extend offers the run to a stop, followed by a shortest leg that answers the query. A leg to a dead end gets the given last configuration.
func (l legs) extend(m *budget.Meter, from *stop, query Query, to *ask.Best, last *system.Config) {
	query.From = from.config
	w := l.plain.runOf(m, query)
	if w == nil {
		return
	}
	if w.System = l.sys; last != nil {
		w.Root.Config = *last
	}
	if from.Run != nil {
		*w.Nodes()[0] = *from.Run.Root
	}
	to.Offer(w)
}
