package sat

import "github.com/bva-lang/bva/decide/budget"

// Solve reports whether the clauses have a model in which the assumptions hold.
// The solver stays usable if the meter stops it.
func (s *Solver) Solve(m *budget.Meter, assumptions ...Lit) bool {
	s.backtrack(0)
	s.core, s.pace = nil, pace{started: s.work}
	for !s.refuted {
		if len(s.arena) > fullArena {
			m.GiveUp("the SAT solver has too many clauses")
		}
		before := s.work
		switch conflict, level := s.propagate(), len(s.levels); {
		case conflict != none:
			s.answer(conflict)
		case level > 0 && (s.reductionDue() || s.pace.turnDue(s.work)):
			s.backtrack(0)
		case s.reductionDue():
			s.reduce()
		case s.pace.turnDue(s.work):
			s.turn()
		case level < len(assumptions):
			if l := assumptions[level]; !s.decide(l) {
				s.core = s.blame(l)
				s.recordCore()
				return false
			}
		case len(s.trail) == len(s.vars):
			s.model = append(s.model[:0], s.values...)
			return true
		case s.pace.restartDue():
			s.pace.restart()
			s.backtrack(s.worthKeeping(len(assumptions)))
		default:
			s.decide(s.choose())
		}
		// Only here is no conflict pending, so only here may the meter unwind.
		m.Step(1 + (s.work-before)/4)
	}
	return false
}

// decide opens a level in which l is true, unless l is already false.
func (s *Solver) decide(l Lit) bool {
	if s.values[l] == isFalse {
		return false
	}
	s.levels = append(s.levels, len(s.trail))
	if s.values[l] == unset {
		s.assign(l, none, len(s.levels))
	}
	return true
}

func (s *Solver) assign(l Lit, reason clause, level int) {
	s.values[l], s.values[l.Not()] = isTrue, isFalse
	v := &s.vars[l.variable()]
	v.reason, v.level = reason, int32(level)
	s.trail = append(s.trail, l)
}

// backtrack undoes every level above the given one. Literals of lower levels that came later stay,
// and are propagated again, since what satisfied their clauses may be gone.
func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	kept := s.levels[level]
	s.propagated = kept
	for _, l := range s.trail[kept:] {
		if s.level(l) <= level {
			s.trail[kept] = l
			kept++
			continue
		}
		s.vars[l.variable()].phase = s.values[l&^1]
		s.values[l], s.values[l.Not()] = unset, unset
		s.order.push(l.variable())
		if s.pace.focused {
			s.queue.push(l.variable())
		}
	}
	s.trail, s.levels = s.trail[:kept], s.levels[:level]
}
