package proof

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// A summary tells what one turn of an inner cycle does, with all counters relative to its start.
type summary struct {
	state  system.State
	moves  []move
	effect []num.Int
	// rules has each rule that the cycle uses at any depth. Its hull has, for each
	// counter, the least progression with all the values that the rule leaves there.
	rules  []*system.Rule
	hulls  map[*system.Rule][]prog.P
	capped bool
}

var errCircular = errors.New("an inner cycle is missing, or rests on itself")

// summarise checks the form of a cycle whose sides and inner cycles are checked.
func (r replay) summarise(c *Cycle) (err error) {
	if len(c.Steps) == 0 {
		return errors.New("it has no steps")
	}
	s := &summary{hulls: map[*system.Rule][]prog.P{}}
	switch last, rules := c.Steps[len(c.Steps)-1], view.Rules(r.sys); {
	case last.Inner != nil && r.cycles[last.Inner.Cycle] == nil:
		return errCircular
	case last.Inner != nil:
		s.state = r.cycles[last.Inner.Cycle].state
	case last.Rule < 0 || last.Rule >= len(rules):
		return errors.New("its last step has no rule")
	default:
		s.state = rules[last.Rule].To
	}
	if s.moves, s.effect, err = r.follow(s.state.At(make([]num.Int, r.sys.Counters())...), c.Steps, s.state); err != nil {
		return err
	}
	for _, mv := range s.moves {
		if mv.inner == nil {
			r.widen(s, mv.rule, each(mv.counters, prog.Point))
			continue
		}
		inner := r.cycles[mv.inner.Cycle]
		for _, rule := range inner.rules {
			hull := slices.Clone(inner.hulls[rule])
			for i, first := range mv.counters {
				hull[i] = sumHull(hull[i], r.series(first, inner.effect[i], mv.inner.Times))
			}
			r.widen(s, rule, hull)
		}
	}
	s.capped, r.cycles[c] = slices.ContainsFunc(c.Steps, r.caps), s
	return nil
}

// widen adds values to the hull of a rule, and keeps the slice.
func (r replay) widen(s *summary, rule *system.Rule, values []prog.P) {
	old := s.hulls[rule]
	if old == nil {
		s.rules = append(s.rules, rule)
	}
	for i, p := range values {
		if r.meter.Alloc(prog.Bytes + 8*(p.Lo.Words()+p.Hi.Words())); old != nil {
			step := num.GCD(num.GCD(stride(p), stride(old[i])), p.Lo.Sub(old[i].Lo))
			values[i] = between(num.Min(p.Lo, old[i].Lo), num.Max(p.Hi, old[i].Hi), step)
		}
	}
	s.hulls[rule] = values
}

// stride returns the step of a progression, or 0 for a point.
func stride(p prog.P) num.Int {
	if p.IsPoint() {
		return num.Int{}
	}
	return p.Step
}

// between returns the progression with both ends as members. Its step may be 0 if they are equal.
func between(lo, hi, step num.Int) prog.P {
	return prog.P{Lo: lo, Hi: hi, Step: num.Max(step, num.Of(1))}
}

// sumHull returns the least progression with every sum of a member of each.
func sumHull(p, q prog.P) prog.P {
	return between(p.Lo.Add(q.Lo), p.Hi.Add(q.Hi), num.GCD(stride(p), stride(q)))
}

// turn returns the counters after a step that turns an inner cycle.
func (r replay) turn(at system.Config, step Step) ([]num.Int, error) {
	s, times := r.cycles[step.Inner.Cycle], step.Inner.Times
	switch {
	case s == nil:
		return nil, errCircular
	case step != Step{Inner: step.Inner}:
		return nil, errors.New("a step is either a rule or an inner cycle")
	case s.state != at.State || times.Sign() <= 0 || times.IsInf():
		return nil, errors.New("an inner cycle starts at the current state, and is taken at least once")
	}
	return add(r.meter, at.Counters, each(s.effect, func(e num.Int) num.Int {
		r.meter.Alloc(8 * (e.Words() + times.Words()))
		return e.Mul(times)
	})), nil
}

// innerAllowed checks one counter on the turns, from each of its values at their start.
func (r replay) innerAllowed(t *Turns, counter int, starts prog.P) error {
	for _, rule := range r.cycles[t.Cycle].rules {
		if err := r.descend(rule, counter, r.entries(t, counter, starts)); err != nil {
			return err
		}
	}
	return nil
}

// The entries of a cycle are the values at which a turn starts: each sum of a member of a and one of b.
type entries struct {
	*summary
	a, b prog.P
}

func (r replay) entries(t *Turns, counter int, starts prog.P) entries {
	s := r.cycles[t.Cycle]
	return entries{s, starts, r.series(num.Int{}, s.effect[counter], t.Times)}
}

// descend checks the uses of one rule. A hull that passes settles all its
// values at once. One that fails is taken apart, until the failure is real or gone.
func (r replay) descend(rule *system.Rule, counter int, all entries) error {
	for stack := []entries{all}; len(stack) > 0; {
		e := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		hull, starts := e.hulls[rule], sumHull(e.a, e.b)
		if r.meter.Step(8 + starts.Lo.Words()); hull == nil || r.yields(rule, sumHull(starts, hull[counter])) == nil {
			continue
		}
		if !e.a.IsPoint() && !e.b.IsPoint() {
			stack = append(stack, e.halves()...)
			continue
		}
		for _, mv := range e.moves {
			r.meter.Step(4 + starts.Lo.Words())
			if values := starts.Shift(mv.counters[counter]); mv.inner != nil {
				stack = append(stack, r.entries(mv.inner, counter, values))
			} else if mv.rule == rule {
				if err := r.yields(rule, values); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// halves cuts the shorter progression in two. It is finite, since b is.
func (e entries) halves() []entries {
	long, short := e.a, e.b
	if long.Len().Less(short.Len()) {
		long, short = short, long
	}
	middle := short.Lo.Add(short.Hi).Div(num.Of(2))
	low, _ := short.Clip(short.Lo, middle)
	high, _ := short.Clip(middle.Plus(1), short.Hi)
	return []entries{{e.summary, long, high}, {e.summary, long, low}}
}
