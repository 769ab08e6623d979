package sat

import "math/bits"

const (
	// restartUnit is the number of conflicts in the shortest run between two restarts.
	restartUnit = 100
	// A conflict undoes up to cheapJump literals without a thought, and else at most farthestJump levels.
	cheapJump, farthestJump = 300, 100
)

// luby returns term i, counted from 1, of 1, 1, 2, 1, 1, 2, 4, 1, …
func luby(i uint) int {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len(i)-1) - 1
	}
	return int(i+1) / 2
}

// restart goes back towards the given level, but keeps the decisions that would only be made again.
func (s *Solver) restart(level int) {
	next := s.next()
	for level < len(s.levels) && s.order.before(s.trail[s.levels[level]].variable(), next) {
		level++
	}
	s.backtrack(level)
}

// retreat goes back towards the level at which a lesson forces its literal. In a large formula most
// levels between have nothing to do with the conflict, so it undoes only the most active
// variable and what follows it (Nadel and Ryvchin, "Chronological Backtracking").
func (s *Solver) retreat(level int) {
	switch last, best := len(s.levels)-1, s.levels[level]; {
	case level == last || len(s.trail)-best <= cheapJump:
	case last-level >= farthestJump:
		level = last
	default:
		for i := best + 1; i < len(s.trail); i++ {
			if s.order.before(s.trail[i].variable(), s.trail[best].variable()) {
				best = i
			}
		}
		for level < last && s.levels[level+1] <= best {
			level++
		}
	}
	s.backtrack(level)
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
	}
	s.trail, s.levels = s.trail[:kept], s.levels[:level]
}
