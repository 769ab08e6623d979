package decide

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A brevity says whether a procedure finds shortest runs.
type brevity uint8

const (
	anyRun brevity = iota
	alsoShortest
	onlyShortest
)

// decideShortest first lets every procedure race for a no, or for a run to beat. Then those that find shortest runs go on alone.
func (r *Result) decideShortest(m *budget.Meter) {
	best, f := r.question.Shortest, r.workspace.features(r.question)
	whole := f
	if f.Any(system.SeveralCounters) { // the net is that of the whole system, so any branching rule makes its runs doubtful
		whole |= r.workspace.graph.Sys.Features() & system.Branching
	}
	minimisers := findsShortest(r.question, automatic(r.question, whole))
	r.question.Shortest, r.question.Nearest = nil, true
	winner, ok := r.race(m, automatic(r.question, f))
	r.question.Nearest = false
	if ok && (!r.answer.Holds || named(winner).brevity == onlyShortest) {
		r.accept(winner)
		return
	} else if !ok && context.Cause(m.Context()) != nil {
		return
	}
	if build := r.answer.Witness; build != nil {
		_ = attempt(m, func(m *budget.Meter) { best.Offer(build(m)) }) // the others can do without a run to beat
	}
	r.question.Shortest, r.answer, r.Reason = best, ask.Answer{}, nil
	for i := range r.costs {
		r.costs[i].outcome = strings.Replace(r.costs[i].outcome, "answered", "found some run", 1)
	}
	if winner, ok = r.race(m, minimisers); ok {
		r.accept(winner)
	}
}

// stepsToShorten is half the steps that the verdict took, and a few more.
func (r *Result) stepsToShorten() int64 {
	steps := int64(100_000)
	for _, c := range r.costs {
		steps += c.steps / 2
	}
	return steps
}

// shortRun is shorten for a net. It returns a shortest run if one is found in time.
func (r *Result) shortRun(m *budget.Meter) []petri.Firing {
	if r.query.Kind != Reach && r.query.Kind != Deadlock {
		return r.answer.Run
	}
	q, chosen := r.question.Net, forNets(petri.Shortest)
	q.Kind = petri.Shortest
	racers, answers, winner := make([]budget.Racer, len(chosen)), make([]petri.Answer, len(chosen)), -1
	for i, p := range chosen {
		racers[i].Work = func(m *budget.Meter) { answers[i] = p.onNet(r.workspace.net).Decide(m, q) }
	}
	if m.Try(r.stepsToShorten(), func() { winner = m.Race(racers) }); winner < 0 || len(answers[winner].Run) > max(fewLines, len(r.answer.Run)) {
		return r.answer.Run
	}
	return answers[winner].Run
}

// fewLines is the length up to which any witness is easy to read.
const fewLines = 24

// shorten returns the procedure's witness, or a shorter one if that is found in time.
// Of a witness with a loop or a pump it shortens the way there.
func (r *Result) shorten(m *budget.Meter, w *proof.Witness) *proof.Witness {
	if r.query.Kind == Shortest || r.query.Kind.temporal() {
		return w
	}
	end, q := stemOf(w), r.question
	if w.Loop != nil || w.Pump != nil {
		q = ask.Question{Kind: ask.Reach, States: []system.State{end.State}, Counters: end.Counters, Mod: num.Of(1)}
	}
	q.Shortest = &ask.Best{}
	long := &proof.Witness{Root: end}
	q.Shortest.Offer(long)
	m.Try(r.stepsToShorten(), func() { r.workspace.improve(m, q, w.Valuation) })
	if short := q.Shortest.Run; short != long && readable(short, long) {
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

// findsShortest keeps the procedures whose runs are short enough for the question.
func findsShortest(q ask.Question, among []procedure) []procedure {
	return slices.DeleteFunc(among, func(p procedure) bool { return q.Shortest != nil && p.brevity == anyRun })
}
