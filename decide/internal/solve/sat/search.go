package sat

import "github.com/bva-lang/bva/decide/budget"

// longSolve is the number of conflicts from which a solve gains by a target.
const longSolve = 1000

// Solve reports whether the clauses have a model in which the assumptions hold.
// The solver stays usable if the meter stops it.
func (s *Solver) Solve(m *budget.Meter, assumptions ...Lit) bool {
	s.backtrack(0)
	s.core, s.aiming = nil, false
	started, run, restartAt := s.conflicts, uint(1), s.conflicts+restartUnit
	for !s.refuted {
		if len(s.arena) > fullArena {
			m.GiveUp("the SAT solver has too many clauses")
		}
		before := s.work
		switch conflict, level := s.propagate(), len(s.levels); {
		case conflict != none:
			s.answer(conflict)
		case level > 0 && s.reductionDue():
			s.backtrack(0)
		case s.reductionDue():
			s.reduce()
			if s.conflicts-started >= longSolve {
				s.retarget()
			}
		case level < len(assumptions):
			if l := assumptions[level]; !s.decide(l) {
				s.core = s.blame(l)
				s.recordCore()
				return false
			}
		case len(s.trail) == len(s.vars):
			s.model = append(s.model[:0], s.values...)
			return true
		case s.conflicts >= restartAt:
			run++
			restartAt = s.conflicts + restartUnit*luby(run)
			s.restart(len(assumptions))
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
