package run

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A spread is a progression of integers of any sign. Its step is 0 if it has one member.
type spread struct{ lo, hi, step num.Int }

func (a spread) plus(m *budget.Meter, b spread) spread {
	return spread{a.lo.Add(b.lo), a.hi.Add(b.hi), num.MeteredGCD(m, a.step, b.step)}
}

func (a spread) hull(m *budget.Meter, b spread) spread {
	return spread{num.Min(a.lo, b.lo), num.Max(a.hi, b.hi), num.MeteredGCD(m, num.MeteredGCD(m, a.step, b.step), a.lo.Sub(b.lo).Abs())}
}

// A stretch is some steps in a row. It has for each rule a spread that holds the values at which it is used, less the first value.
type stretch struct {
	before map[int]spread
	effect num.Int
}

// then appends so many turns of another stretch.
func (s *stretch) then(m *budget.Meter, next stretch, times num.Int) {
	last := s.effect.Add(next.effect.Mul(times.Plus(-1)))
	turns := spread{lo: num.Min(s.effect, last), hi: num.Max(s.effect, last)}
	if !times.Is(1) {
		turns.step = next.effect.Abs()
	}
	for rule, values := range next.before {
		m.Step(16 * (1 + last.Words()))
		values = values.plus(m, turns)
		if old, ok := s.before[rule]; ok {
			values = values.hull(m, old)
		}
		s.before[rule] = values
	}
	s.effect = last.Add(next.effect)
}

// Heights returns an interval of values, round that of a lasso's loop, from which the same loop can be repeated for ever.
// The system has one counter, and neither branching nor parameters.
func Heights(m *budget.Meter, w *proof.Witness) prog.P {
	start := w.Loop.Counters[0]
	if !start.Eq(w.Root.Counters[0]) {
		return prog.Point(start)
	}
	room := room{down: start, up: num.Inf()}
	for rule, values := range loopOf(m, w).before {
		room.keep(m, w.System, &view.Rules(w.System)[rule], values.plus(m, spread{lo: start, hi: start}))
	}
	heights, _ := prog.Span(start.Sub(room.down), start.Add(room.up), num.Of(1))
	return heights
}

func loopOf(m *budget.Meter, w *proof.Witness) stretch {
	inner := map[*proof.Cycle]stretch{}
	follow := func(steps []proof.Step) stretch {
		s := stretch{before: map[int]spread{}}
		for _, step := range steps {
			if step.Inner != nil {
				s.then(m, inner[step.Inner.Cycle], step.Inner.Times)
			} else {
				s.then(m, stretch{map[int]spread{step.Rule: {}}, view.Rules(w.System)[step.Rule].Update}, num.Of(1))
			}
		}
		return s
	}
	for _, c := range w.Cycles() {
		inner[c] = follow(c.Steps)
	}
	var steps []proof.Step
	for n := w.Root; n != w.Loop; n = n.Left {
		step := proof.Step{Rule: n.Rule}
		if len(n.Cycle) > 0 {
			step.Inner = &proof.Turns{Cycle: &proof.Cycle{}, Times: n.Times}
			inner[step.Inner.Cycle] = follow(n.Cycle)
		}
		steps = append(steps, step)
	}
	slices.Reverse(steps)
	return follow(steps)
}

// A room is how far a run can be moved down and up.
type room struct{ down, up num.Int }

// keep narrows the room so that the rule still applies at the values.
func (r *room) keep(m *budget.Meter, sys *system.System, rule *system.Rule, values spread) {
	guard := rule.Guard()
	r.down, r.up = num.Min(r.down, values.lo.Sub(guard.Lo)), num.Min(r.up, guard.Hi.Sub(values.hi))
	mirrored := spread{values.hi.Neg(), values.lo.Neg(), values.step}
	for _, hole := range guard.Holes {
		r.dodge(mirrored.plus(m, spread{lo: hole, hi: hole}))
	}
	for p := range sys.Avoided(rule.To).Progressions() {
		m.Step(16)
		holes := spread{lo: p.Lo.Sub(rule.Update), hi: p.Hi.Sub(rule.Update)}
		if !p.IsPoint() {
			holes.step = p.Step
		}
		r.dodge(mirrored.plus(m, holes))
	}
}

// dodge narrows the room to leave out some moves.
func (r *room) dodge(moves spread) {
	switch {
	case moves.lo.Sign() > 0:
		r.up = num.Min(r.up, moves.lo.Plus(-1))
	case moves.hi.Sign() < 0:
		r.down = num.Min(r.down, moves.hi.Neg().Plus(-1))
	case moves.step.Is(0) || moves.step.Divides(moves.lo): // the spreads hold more than the run does
		*r = room{}
	default:
		above := moves.lo.Mod(moves.step)
		r.down, r.up = num.Min(r.down, moves.step.Sub(above).Plus(-1)), num.Min(r.up, above.Plus(-1))
	}
}
