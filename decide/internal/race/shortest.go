package race

import (
	"cmp"
	"context"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// minimise finds a shortest run of a system. It first lets every method race for a no, or for a run to beat.
// Then those that find shortest runs go on alone.
func (o *Outcome) minimise(m *budget.Meter) *Method {
	q, f := o.Question, o.relevant(o.Question)
	o.Question.Shortest, o.Question.Nearest = nil, true
	winner := o.Race(m, o.Methods.automatic(o.Question, f))
	o.Question.Nearest = false
	if winner != nil && (!o.Answer.Holds || winner.Runs == OnlyShortest) || winner == nil && context.Cause(m.Context()) != nil {
		return winner
	}
	if build := o.Answer.Witness; build != nil {
		_ = Attempt(m, func(m *budget.Meter) { q.Shortest.Offer(build(m)) }) // the others can do without a run to beat
	}
	for i, c := range o.Costs {
		if c.Done != "" {
			o.Costs[i].Done = "found some run"
		}
	}
	if f.Any(ask.SeveralCounters) { // the net is that of the whole system, so any branching rule makes its runs doubtful
		f |= o.Features() & ask.Branching
	}
	o.Question, o.Answer, o.Reason = q, ask.Answer{}, nil
	return o.Race(m, o.Methods.automatic(q, f))
}

// fewLines is the length up to which any run is easy to read.
const fewLines = 24

// Shortened returns the answer with a shorter run, if one is found in half the steps that the answer took, and a few more.
func (o *Outcome) Shortened(m *budget.Meter) ask.Answer {
	steps, a := int64(100_000), o.Answer
	for _, c := range o.Costs {
		steps += c.Steps / 2
	}
	switch {
	case o.Asked.Shortest != nil:
	case a.Witness != nil:
		w := o.shorten(m, steps, a.Witness(m))
		a.Witness = func(*budget.Meter) *proof.Witness { return w }
	case o.Asked.Kind == ask.Reach:
		q := o.Question
		q.Shortest = &ask.Best{}
		short := o.improve(m, steps, q, o.Methods.Applicable(q, o.Features()), func(p *Method) ask.Procedure { return p.OnPlaces(o.Net) })
		if short.Holds && len(short.Run) <= max(fewLines, len(a.Run)) {
			a.Run = short.Run
		}
	}
	return a
}

// improve races fresh procedures for a shortest run, so that what the workspace keeps does not depend on who asked for a witness.
func (o *Outcome) improve(m *budget.Meter, steps int64, q ask.Question, among Table, start func(*Method) ask.Procedure) (a ask.Answer) {
	racers := make([]budget.Racer, len(among))
	for i, p := range among {
		racers[i].Work = func(m *budget.Meter) { a = start(p).Decide(m, q) }
	}
	m.Try(steps, func() { m.Race(racers) })
	return a
}

// shorten returns the witness, or the best that the procedures on states have offered in time.
// Of a witness with a loop or a pump it shortens the way there.
func (o *Outcome) shorten(m *budget.Meter, steps int64, w *proof.Witness) *proof.Witness {
	end, q, g := stemOf(w), o.Question, o.Graph
	if w.Loop != nil || w.Pump != nil {
		q = ask.Question{Kind: ask.Reach, States: []system.State{end.State}, Counters: end.Counters, Mod: num.Of(1)}
	}
	if len(w.Valuation) > 0 {
		m.Step(16 * len(g.Rules))
		bound, _ := g.Sys.Valuate(w.Valuation) // it is that of a run
		g = graph.New(bound)
	}
	q.Shortest = &ask.Best{}
	long := &proof.Witness{Root: end}
	q.Shortest.Offer(long)
	among := o.Methods.Where(func(p *Method) bool { return p.OnStates != nil && p.Applies(q, ask.OfSystem(g.Sys.Features())) })
	o.improve(m, steps, q, among, func(p *Method) ask.Procedure { return p.OnStates(g) })
	if short := q.Shortest.Run; short != long && lines(short) <= max(fewLines, lines(long)) {
		w = run.Translate(m, w, func(q system.State) system.State { return q }, func(rule int) int { return rule }) // the procedure may keep its own
		*stemOf(w) = *short.Root
	}
	return w
}

// stemOf returns the node at which the loop or the pump starts, or else the root.
func stemOf(w *proof.Witness) *proof.Node {
	if w.Pump != nil {
		return w.Pump.At
	}
	return cmp.Or(w.Loop, w.Root)
}

// lines returns how many lines it takes to write a run down.
func lines(w *proof.Witness) (n int) {
	for _, node := range w.Nodes() {
		n += 1 + len(node.Cycle)
	}
	for _, c := range w.Cycles() {
		n += len(c.Steps)
	}
	return n
}
