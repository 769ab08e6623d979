package decide

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A brevity says whether a procedure finds shortest runs. One that does not still races for the no, and for a run to beat.
type brevity uint8

const (
	anyRun brevity = iota
	alsoShortest
	onlyShortest
)

var errNotShortest = errors.New("the target is reachable, but no method has shown which run is the shortest")

// answer puts a question to the worker. Where a shortest run is sought, no other is an answer.
func (w *worker) answer(m *budget.Meter, p procedure, q ask.Question) ask.Answer {
	a := w.byGoals(m, p, q)
	if q.Shortest != nil && a.Holds && p.brevity == anyRun {
		if a.Witness != nil {
			q.Shortest.Offer(a.Witness(m))
		}
		m.GiveUp("%w", errNotShortest)
	}
	return a
}

// shorten returns the procedure's witness, or a shorter one if that takes half the steps that the
// verdict took, and a few more. Of a witness with a loop or a pump it shortens the way there.
func (r *Result) shorten(m *budget.Meter, w *proof.Witness) *proof.Witness {
	const few = 100_000
	if r.query.Kind == Shortest || r.query.Kind.temporal() {
		return w
	}
	steps := int64(few)
	for _, c := range r.costs {
		steps += c.steps / 2
	}
	w = run.Translate(m, w, func(q system.State) system.State { return q }, func(rule int) int { return rule })
	end, q := w.Root, r.question
	if w.Loop != nil || w.Pump != nil {
		if end = w.Loop; end == nil {
			end = w.Pump.At
		}
		q = ask.Question{Kind: ask.Reach, States: []system.State{end.State}, Counters: end.Counters, Mod: num.Of(1)}
	}
	q.Shortest = &ask.Best{}
	long := &proof.Witness{Root: end}
	q.Shortest.Offer(long)
	m.Try(steps, func() { r.workspace.improve(m, q, w.Valuation) })
	if short := q.Shortest.Run; short != long && readable(short, long) {
		*end = *short.Root
	}
	return w
}

// improve races the procedures that keep each better run as they find it.
func (w *workspace) improve(m *budget.Meter, q ask.Question, valuation []num.Int) {
	g := w.graph
	if len(valuation) > 0 {
		m.Step(16 * len(g.Rules))
		bound, _ := g.Sys.Valuate(valuation) // it is that of a run
		g = graph.New(bound)
	}
	var racers []budget.Racer
	for _, p := range procedures {
		if p.brevity != anyRun && p.start != nil && p.applies(q, g.Sys.Features()) {
			racers = append(racers, budget.Racer{Work: func(m *budget.Meter) { p.start(g).Decide(m, q) }})
		}
	}
	m.Race(racers)
}

// readable reports whether a shorter run takes few lines to write down, or no more than the longer one.
func readable(short, long *proof.Witness) bool {
	const fewLines = 24
	lines := func(w *proof.Witness) (n int) {
		for _, node := range w.Nodes() {
			n += 1 + len(node.Cycle)
		}
		for _, c := range w.Cycles() {
			n += len(c.Steps)
		}
		return n
	}
	return lines(short) <= max(fewLines, lines(long))
}

// findsShortest keeps the procedures that may be forced on a question.
func findsShortest(q ask.Question, among []procedure) []procedure {
	return slices.DeleteFunc(among, func(p procedure) bool { return q.Shortest != nil && p.brevity == anyRun })
}
