// Package step holds the steps that change a question into one about another model. Each comes with the way back for its
// answer and evidence: see [ask.Step].
package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Part leaves out the states of a system that are not in the part, which may be nil for all. A witness comes back
// in memory of its own. An invariant or a refutation must speak of every state, so it has no way back: it is asked of the whole.
func Part(whole *system.System, part *graph.Part) ask.Step {
	back := func(_ *budget.Meter, a ask.Answer) ask.Answer {
		if build := a.Witness; build != nil {
			a.Witness = func(m *budget.Meter) *proof.Witness {
				w := run.Translate(m, build(m), part.State, part.Rule)
				w.System = whole
				return w
			}
		}
		return a
	}
	return func(_ *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		if part == nil {
			return q, back
		}
		q.States, q.Goals, q.Targets = part.Find(q.States), slices.Clone(q.Goals), slices.Clone(q.Targets)
		for i, t := range q.Targets {
			q.Targets[i].State = part.Find([]system.State{t.State})[0]
		}
		for i, g := range q.Goals {
			q.Goals[i].State = part.Find([]system.State{g.State})[0]
		}
		return q, back
	}
}
