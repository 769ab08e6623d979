package step

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Split puts a question to what [system.System.Split] makes of a system, by a step from there.
// An invariant serves both systems, and the checker reads a refutation as one of the split rules.
func Split(whole *system.System, origin []int, next ask.Step) ask.Step {
	return func(m *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		q, back := next(m, q)
		return q, func(m *budget.Meter, a ask.Answer) ask.Answer {
			a = back(m, a)
			if build := a.Witness; build != nil {
				a.Witness = func(m *budget.Meter) *proof.Witness {
					split := build(m)
					w := run.Translate(m, split, func(q system.State) system.State { return q }, func(i int) int { return origin[i] })
					w.System, w.Valuation = whole, split.Valuation
					return w
				}
			}
			return a
		}
	}
}
