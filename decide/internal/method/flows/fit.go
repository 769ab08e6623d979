package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A leg is the steps that make a node of a run without branching, and how often they are taken.
type leg struct {
	from, effect, times num.Int
	steps               []proof.Step
	cycle               bool
}

func legs(w *proof.Witness) (all []leg) {
	for n := w.Root; n.Left != nil; n = n.Left {
		l := leg{from: n.Left.Counters[0], times: one, steps: []proof.Step{{Rule: n.Rule}}}
		if len(n.Cycle) > 0 {
			l.steps, l.times, l.cycle = n.Cycle, n.Times, true
		}
		l.effect = run.Effect(w.System, l.steps...)[0]
		all = append(all, l)
	}
	slices.Reverse(all)
	return all
}

func (l leg) nested() bool {
	return slices.ContainsFunc(l.steps, func(s proof.Step) bool { return s.Inner != nil })
}

// values returns those that the turns have after adding offset to their starts.
func (l leg) values(offset num.Int) prog.P {
	first := l.from.Add(offset)
	last := first.Add(l.effect.Mul(l.times.Plus(-1)))
	p, _ := prog.Span(num.Min(first, last), num.Max(first, last), num.Max(l.effect.Abs(), one))
	return p
}

// fit returns the least values of the parameters that may let a run pass their tests. The checker has the last word.
func fit(m *budget.Meter, w *proof.Witness) []num.Int {
	params := w.System.Params()
	least, holes := make([]num.Int, len(params)), make([][]prog.P, len(params))
	for _, l := range slices.DeleteFunc(legs(w), leg.nested) {
		var offset num.Int
		for _, step := range l.steps {
			r := &view.Rules(w.System)[step.Rule]
			for _, t := range r.Tests {
				m.Step(8)
				switch i := slices.Index(params, t.Param); {
				case i < 0:
				case t.Op == system.NotEqual:
					holes[i] = append(holes[i], l.values(offset))
				case !t.Op.Holds(1):
					least[i] = num.Max(least[i], l.values(offset).Hi.Plus(bit(!t.Op.Holds(0))))
				}
			}
			offset = offset.Add(r.Update)
		}
	}
	for i := range least {
		for range 4 * len(holes[i]) {
			m.Step(len(holes[i]))
			at := slices.IndexFunc(holes[i], func(p prog.P) bool { return p.Contains(least[i]) })
			if at < 0 {
				break
			} else if p := holes[i][at]; p.Step.Is(1) {
				least[i] = p.Hi
			}
			least[i] = least[i].Plus(1)
		}
	}
	return least
}
