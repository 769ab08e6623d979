package decide

import (
	"errors"
	"slices"
	"time"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
)

// A worker is a procedure with what it has kept of earlier queries.
type worker struct {
	ask.Procedure
	// A procedure that loses many short races would never finish the long work
	// that answers them all. So once the steps that it has lost since its last
	// lead are twice that lead, it gets them again as a new lead.
	lost, lead int64
	races      int // that it has lost
}

// worker writes to the workspace, so a racer must call it before its first step, while it runs alone.
func (w *workspace) worker(m *budget.Meter, p procedure) *worker {
	switch {
	case w.workers[p.name] != nil:
	case p.onNet != nil:
		w.workers[p.name] = &worker{Procedure: w.startOnNet(m, p)}
	default:
		w.workers[p.name] = &worker{Procedure: p.start(w.graph)}
	}
	return w.workers[p.name]
}

func (w *worker) takeLead() int64 {
	const many = 8
	if w.races < many || w.lost <= 2*w.lead {
		return 0
	}
	w.lead, w.lost = w.lost, 0
	return w.lead
}

// A cost is what one procedure spent on a query.
type cost struct {
	method  Method
	steps   int64
	elapsed time.Duration
	outcome string // empty if it did not get to the end
}

// charge adds a racer's work to the costs.
func (r *Result) charge(method Method, racer budget.Racer, won bool) {
	i := slices.IndexFunc(r.costs, func(c cost) bool { return c.method == method })
	if i < 0 {
		i, r.costs = len(r.costs), append(r.costs, cost{method: method})
	}
	c := &r.costs[i]
	c.steps, c.elapsed = c.steps+racer.Steps, c.elapsed+racer.Elapsed
	switch {
	case racer.Err != nil:
		c.outcome = describeReason(racer.Err)
	case won && r.answer.Open != nil:
		c.outcome = "answered in part; " + r.answer.Note
	case won:
		c.outcome = "answered; " + r.answer.Note
	}
}

// decide records the first answer of the procedures. If that leaves states open, the others race again for those.
// Without a choice of procedures, all that suit the question take part.
func (r *Result) decide(m *budget.Meter, w *workspace, chosen []procedure) {
	if r.workspace = w; w.part != nil {
		r.question = w.inPart(r.question)
	}
	if chosen == nil && r.question.Shortest != nil {
		r.decideShortest(m)
		return
	} else if chosen == nil {
		chosen = automatic(r.question, w.features(r.question))
	}
	winner, ok := r.race(m, chosen)
	if ok && r.answer.Open != nil {
		r.question.States, r.bounds = r.answer.Open, r.answer.Invariant
		chosen = automatic(r.question, r.workspace.features(r.question))
		winner, ok = r.race(m, slices.DeleteFunc(chosen, func(p procedure) bool { return p.name == winner }))
	}
	if ok {
		r.accept(winner)
	}
}

// race lets the procedures share the work, and returns the first to answer, if one does.
func (r *Result) race(m *budget.Meter, chosen []procedure) (Method, bool) {
	racers := make([]budget.Racer, len(chosen))
	answers := make([]ask.Answer, len(chosen))
	for i, p := range chosen {
		racers[i].Work = func(m *budget.Meter) { answers[i] = r.workspace.worker(m, p).answer(m, p, r.question) }
		racers[i].Release = func() { delete(r.workspace.workers, p.name) }
		if p.handicap != nil && len(chosen) > 1 {
			racers[i].Handicap = p.handicap(r.workspace.graph, r.question)
		}
		if w := r.workspace.workers[p.name]; w != nil {
			racers[i].Lead = w.takeLead()
		}
	}
	winner := runRace(m, racers, r.question)
	if winner >= 0 {
		r.answer = answers[winner]
	}
	for i, racer := range racers {
		name := chosen[i].name
		r.charge(name, racer, i == winner)
		if i != winner && m.Heavy() {
			racer.Release() // or the next query's memory would come on top of it
		} else if w := r.workspace.workers[name]; w != nil && i != winner {
			w.lost, w.races = w.lost+max(0, racer.Steps-racer.Lead), w.races+1
		}
		if winner < 0 && (r.Reason == nil || errors.Is(racer.Err, m.Context().Err())) {
			r.Reason = racer.Err
		}
	}
	if winner < 0 {
		return "", false
	}
	return chosen[winner].name, true
}

// abreastAfter is the number of steps for which each procedure takes turns with the others, before they run
// at the same time: some tens of milliseconds. Tests lower it.
var abreastAfter int64 = 1_000_000

func runRace(m *budget.Meter, racers []budget.Racer, q ask.Question) int {
	if q.Shortest != nil { // each reads the best run that any has found so far
		return m.Race(racers)
	}
	return m.RaceAbreast(racers, abreastAfter)
}
