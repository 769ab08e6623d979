package check

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A summary tells what one turn of an inner cycle does, with all counters relative to its start.
type summary struct {
	state  system.State
	moves  []move
	effect []num.Int
	height int // of the nesting within it
	// bases has each cycle in it, itself included, that is shallow or has a rule among its own steps,
	// but none within a shallow one. The hull of a base has, for each counter, the least
	// progression with all the values at which it starts.
	bases  []*summary
	hulls  map[*summary][]arith.P
	capped bool
	// coupled is set if the rest tells nothing, since the cycle must be played.
	coupled bool
}

// shallow reports whether the cycle is checked as a whole. One that repeats another
// leaves gaps between the values, which a hull of the other's starts would fill.
func (s *summary) shallow() bool { return s.height <= 2 }

var errCircular = errors.New("an inner cycle is missing, or rests on itself")

// summarise checks the form of a cycle whose sides and inner cycles are checked.
func (r replay) summarise(c *Cycle) (err error) {
	if len(c.Steps) == 0 {
		return errors.New("it has no steps")
	}
	s := &summary{hulls: map[*summary][]arith.P{}}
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
		if mv.inner != nil {
			s.height = max(s.height, 1+r.cycles[mv.inner.Cycle].height)
		}
	}
	if s.shallow() || slices.ContainsFunc(s.moves, func(mv move) bool { return mv.inner == nil }) {
		r.widen(s, s, slices.Repeat([]arith.P{arith.Point(num.Int{})}, len(s.effect)))
	}
	for _, mv := range s.moves {
		if mv.inner == nil || s.shallow() {
			continue
		}
		inner := r.cycles[mv.inner.Cycle]
		for _, base := range inner.bases {
			hull := slices.Clone(inner.hulls[base])
			for i, first := range mv.counters {
				hull[i] = arith.SumHull(r.meter, hull[i], series(r.meter, first, inner.effect[i], mv.inner.Times))
			}
			r.widen(s, base, hull)
		}
	}
	s.capped, s.coupled, r.cycles[c] = slices.ContainsFunc(c.Steps, r.caps), r.coupled(c.Steps), s
	return nil
}

// widen adds values to the hull of a base, and keeps the slice.
func (r replay) widen(s, base *summary, values []arith.P) {
	old := s.hulls[base]
	if old == nil {
		s.bases = append(s.bases, base)
	}
	for i, p := range values {
		if r.meter.Alloc(p.Size()); old != nil {
			values[i] = arith.UnionHull(r.meter, p, old[i])
		}
	}
	s.hulls[base] = values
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
func (r replay) innerAllowed(t *Turns, counter int, starts arith.P) error {
	for _, base := range r.cycles[t.Cycle].bases {
		if err := r.descend(base, counter, r.entries(t, counter, starts)); err != nil {
			return err
		}
	}
	return nil
}

// The entries of a cycle are the values at which a turn starts: each sum of a member of a and one of b.
type entries struct {
	*summary
	a, b arith.P
}

func (r replay) entries(t *Turns, counter int, starts arith.P) entries {
	s := r.cycles[t.Cycle]
	return entries{s, starts, series(r.meter, num.Int{}, s.effect[counter], t.Times)}
}

// descend checks the rules of one base. A hull that passes settles all its
// values at once. One that fails is taken apart, until the failure is real or gone.
func (r replay) descend(base *summary, counter int, all entries) error {
	for stack := []entries{all}; len(stack) > 0; {
		e := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		hull, starts := e.hulls[base], arith.SumHull(r.meter, e.a, e.b)
		if r.meter.Step(8 + starts.Lo.Words()); hull == nil {
			continue
		}
		switch err := r.baseAllowed(base, counter, arith.SumHull(r.meter, starts, hull[counter])); {
		case err == nil:
		case !e.a.IsPoint() && !e.b.IsPoint():
			stack = append(stack, e.halves()...)
		case e.summary == base:
			return err
		default:
			for _, mv := range e.moves {
				if r.meter.Step(4 + starts.Lo.Words()); mv.inner != nil {
					stack = append(stack, r.entries(mv.inner, counter, starts.Shift(mv.counters[counter])))
				}
			}
		}
	}
	return nil
}

// baseAllowed checks a base from each of the starts: all of it if it is shallow, and otherwise its own rules.
func (r replay) baseAllowed(s *summary, counter int, starts arith.P) (err error) {
	for _, mv := range s.moves {
		r.meter.Step(4 + starts.Lo.Words())
		if values := starts.Shift(mv.counters[counter]); mv.inner == nil {
			err = r.yields(mv.rule, values)
		} else if s.shallow() {
			err = r.innerAllowed(mv.inner, counter, values)
		}
		if err != nil {
			return err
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
