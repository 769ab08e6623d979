package race

import (
	"errors"
	"slices"
	"time"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// An Outcome is a question and what has come of it. It is filled in as the work goes on, so that it
// still tells the costs if the meter stops that work.
type Outcome struct {
	*Workspace
	Question ask.Question
	// Winner gave the Answer. Without one, Reason says why.
	Winner *Method
	Answer ask.Answer
	Reason error
	Costs  []Cost
	// Settled is set if another method first settled some states of a Bounded. It builds their
	// invariant. The Question then has the other states, and Asked has all.
	Settled func(*budget.Meter) *proof.Invariant
	Asked   ask.Question
}

// A Cost is what one method spent on a question, and how its last try ended.
type Cost struct {
	Method  *Method
	Steps   int64
	Elapsed time.Duration
	// Either it stopped with Err, or it has Done something, or it did not get to the end.
	Err        error
	Done, Note string
}

// Pose returns the outcome of a question on which no work has been done.
func (w *Workspace) Pose(q ask.Question) *Outcome {
	return &Outcome{Workspace: w, Question: q, Asked: q}
}

// Solve answers the question by the given methods or, if there are none, by all that suit it.
func (o *Outcome) Solve(m *budget.Meter, forced Table) {
	switch q := o.Question; {
	case q.Tight:
		o.Winner = o.maximise(m, forced)
	case q.Shortest != nil && forced == nil && o.Graph != nil:
		o.Winner = o.minimise(m)
	default:
		o.Winner = o.settle(m, forced)
	}
}

// settle takes the first answer of the methods. If that leaves states open, the others race again for those.
func (o *Outcome) settle(m *budget.Meter, chosen Table) *Method {
	if chosen == nil {
		chosen = o.Automatic(o.Question)
	}
	winner := o.Race(m, chosen)
	if winner == nil || o.Answer.Open == nil {
		return winner
	}
	o.Question.States, o.Settled = o.Answer.Open, o.Answer.Invariant
	return o.Race(m, o.Automatic(o.Question).Where(func(p *Method) bool { return p != winner }))
}

// AbreastAfter is the number of steps for which each method takes turns with the others, before they run
// at the same time: some tens of milliseconds. Tests lower it.
var AbreastAfter int64 = 1_000_000

// Race lets the methods share the work, and records the answer of the first to have one. It returns that method, or nil.
func (o *Outcome) Race(m *budget.Meter, chosen Table) *Method {
	if len(chosen) > 1 {
		chosen = chosen.Where(func(p *Method) bool { return p.Suits == nil || p.Suits(o.Graph, o.Question) })
	}
	racers, answers := make([]budget.Racer, len(chosen)), make([]ask.Answer, len(chosen))
	for i, p := range chosen {
		racers[i].Work = func(m *budget.Meter) { answers[i] = p.put(m, o.Procedure(m, p), o.Question) }
		racers[i].Release = func() { delete(o.workers, p) }
		if p.Handicap != nil && len(chosen) > 1 {
			racers[i].Handicap = p.Handicap(o.Graph, o.Question)
		}
		if p.ForMachines && len(chosen) > 1 {
			racers[i].Handicap = outOfPlace(o.Features())
		}
		if w := o.workers[p]; w != nil {
			racers[i].Lead = w.takeLead()
		}
	}
	var winner int
	if o.Question.Shortest != nil && o.Graph != nil { // each reads the best run that any has found so far
		winner = m.Race(racers)
	} else {
		winner = m.RaceAbreast(racers, AbreastAfter)
	}
	for i, racer := range racers {
		cost := o.charge(chosen[i], racer)
		if i == winner {
			cost.answered(answers[i])
			continue
		}
		o.lost(m, chosen[i], racer)
		if winner < 0 && (o.Reason == nil || errors.Is(racer.Err, m.Context().Err())) {
			o.Reason = racer.Err
		}
	}
	if winner < 0 {
		return nil
	}
	o.Answer = answers[winner]
	if o.Answer.Run != nil && o.Question.Kind != ask.Bounded && !o.Question.AboutFuture() {
		o.Net.Remember(m, o.Answer.Run)
	}
	return chosen[winner]
}

// outOfPlace returns the handicap of a method for machines on a model with these features.
func outOfPlace(f ask.Features) int64 {
	switch {
	case !f.Any(ask.Features(system.Machine &^ system.SetStarts)):
		return 8
	case f.Any(ask.OneCounter) && !f.Any(ask.Transfers):
		return 2
	}
	return 1
}

func (w *Workspace) lost(m *budget.Meter, p *Method, racer budget.Racer) {
	if m.Heavy() {
		racer.Release() // or the next query's memory would come on top of it
	} else if loser := w.workers[p]; loser != nil {
		loser.lost, loser.races = loser.lost+max(0, racer.Steps-racer.Lead), loser.races+1
	}
}

// charge adds a racer's work to the method's cost, and returns that.
func (o *Outcome) charge(p *Method, racer budget.Racer) *Cost {
	i := slices.IndexFunc(o.Costs, func(c Cost) bool { return c.Method == p })
	if i < 0 {
		i, o.Costs = len(o.Costs), append(o.Costs, Cost{Method: p})
	}
	c := &o.Costs[i]
	c.Steps, c.Elapsed = c.Steps+racer.Steps, c.Elapsed+racer.Elapsed
	if racer.Err != nil {
		c.Err = racer.Err
	}
	return c
}

func (c *Cost) answered(a ask.Answer) {
	c.Err, c.Done, c.Note = nil, "answered", a.Note
	if a.Open != nil {
		c.Done = "answered in part"
	}
}

// Attempt returns why the work gave up, if it did. Unlike giving up under m itself, that does not end the rest of the work.
func Attempt(m *budget.Meter, work func(*budget.Meter)) error {
	racers := []budget.Racer{{Work: work}}
	m.Race(racers)
	return racers[0].Err
}
