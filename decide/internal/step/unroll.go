package step

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Unroll puts a Recur to the unrolled system.
func Unroll(u *graph.Unrolled) ask.Step {
	return func(_ *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		q.States = u.Copies(q.States)
		return q, func(_ *budget.Meter, a ask.Answer) ask.Answer { return Rolled(u, a) }
	}
}

// Rolled brings the witness of an answer back from the unrolled system.
func Rolled(u *graph.Unrolled, a ask.Answer) ask.Answer {
	if build := a.Witness; build != nil {
		a.Witness = func(m *budget.Meter) *proof.Witness {
			unrolled := build(m)
			w := run.Translate(m, unrolled, func(q system.State) system.State { return q / system.State(u.Period) }, func(i int) int { return u.Origin[i] })
			w.System, w.Valuation = u.Of, unrolled.Valuation
			return w
		}
	}
	return a
}
