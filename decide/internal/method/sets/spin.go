package sets

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// spin looks for a rotation at a reachable configuration of f, and returns the
// lasso that goes once round it. The table has f and all that it depends on as one
// component, so no set need be complete. It fails if the table is complete first.
func (s *solver) spin(m *budget.Meter, t *table, f system.State) (ask.Answer, bool) {
	work := t.saturation(m, t.Component(f))
	for more := true; more; {
		steps := work.filler.nextSurvey()
		more = work.runFor(steps)
		at, v := work.sample([]system.State{f})
		if at == nil {
			continue
		}
		if r, start := work.bestRotation(at, v, steps, func(*rotation) bool { return true }); r != nil {
			return s.lasso(hit{t, f, prog.Point(start)}, repeats, t.round(r, start)), true
		}
	}
	return ask.Answer{}, false
}

// round returns the loop that leads from a value of a rotation without sides back to that value.
func (t *table) round(r *rotation, v num.Int) func(*budget.Meter, *proof.Node) *proof.Node {
	return func(m *budget.Meter, n *proof.Node) *proof.Node {
		up, _ := t.steps(r.up, nil)
		down, _ := t.steps(r.down, nil)
		turns := []run.Turns{{Cycle: up, Times: r.down.effect.Abs().Div(r.step)}, {Cycle: down, Times: r.up.effect.Div(r.step)}}
		return run.Weave(m, t.Sys, n, r.levelOf(v), turns)
	}
}

// swings reports whether some rules give f a closed walk that loses nothing and one that gains nothing, if tests are ignored.
func (s *solver) swings(m *budget.Meter, rules []int, f system.State) bool {
	return peaks.Returns(m, s.Sys, rules, f, 1) && peaks.Returns(m, s.Sys, rules, f, -1)
}
