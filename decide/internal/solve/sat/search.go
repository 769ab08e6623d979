package sat

import (
	"math/bits"

	"github.com/bva-lang/bva/decide/budget"
)

// restartUnit is the number of conflicts in the shortest run between two restarts.
const restartUnit = 100

// Solve reports whether the clauses have a model in which the assumptions hold.
// The solver stays usable if the meter stops it.
func (s *Solver) Solve(m *budget.Meter, assumptions ...Lit) bool {
	s.core = nil
	for run := uint(1); !s.refuted; run++ {
		s.backtrack(0)
		s.forget()
		if outcome := s.search(m, assumptions, restartUnit*luby(run)); outcome != unset {
			return outcome == isTrue
		}
	}
	return false
}

// luby returns term i, counted from 1, of 1, 1, 2, 1, 1, 2, 4, 1, …
func luby(i uint) int {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len(i)-1) - 1
	}
	return int(i+1) / 2
}

// search runs until it has an answer or has met the given number of conflicts.
func (s *Solver) search(m *budget.Meter, assumptions []Lit, conflicts int) truth {
	for conflicts > 0 {
		conflict, visits := s.propagate()
		switch level := len(s.levels); {
		case conflict != nil && level == 0:
			s.refute(s.derive(nil, conflict.lits, conflict.id))
			return isFalse
		case conflict != nil:
			s.learn(conflict)
			conflicts--
		case level < len(assumptions):
			if l := assumptions[level]; !s.decide(l) {
				s.core = s.blame(l)
				s.recordCore()
				return isFalse
			}
		case len(s.trail) == len(s.vars):
			s.model = append(s.model[:0], s.values...)
			return isTrue
		default:
			s.decide(s.choose())
		}
		// Only here is no conflict pending, so only here may the meter unwind.
		m.Step(1 + visits/4)
	}
	return unset
}

// decide opens a level in which l is true, unless l is already false.
func (s *Solver) decide(l Lit) bool {
	if s.values[l] == isFalse {
		return false
	}
	s.levels = append(s.levels, len(s.trail))
	if s.values[l] == unset {
		s.assign(l, nil)
	}
	return true
}

// choose returns a literal of the most active unset variable, of which there must be one.
func (s *Solver) choose() Lit {
	for {
		if l := s.vars[s.order.pop()].phase; s.values[l] == unset {
			return l
		}
	}
}

func (s *Solver) assign(l Lit, reason *clause) {
	s.values[l], s.values[l.Not()] = isTrue, isFalse
	s.vars[l.variable()] = variable{reason: reason, level: int32(len(s.levels)), phase: l}
	s.trail = append(s.trail, l)
}

// backtrack undoes every level above the given one.
func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	kept := s.levels[level]
	for _, l := range s.trail[kept:] {
		s.values[l], s.values[l.Not()] = unset, unset
		s.order.push(l.variable())
	}
	s.trail, s.levels, s.propagated = s.trail[:kept], s.levels[:level], kept
}
