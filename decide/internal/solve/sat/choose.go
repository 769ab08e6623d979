package sat

// next returns the unset variable to decide, of which there must be one.
func (s *Solver) next() int32 {
	if s.pace.focused {
		return s.queue.first(s.values)
	}
	for s.values[2*s.order.heap[0]] != unset {
		s.order.pop()
	}
	return s.order.heap[0]
}

// choose returns the literal to decide.
func (s *Solver) choose() Lit {
	v := s.next()
	phase := s.vars[v].phase
	if target := s.vars[v].target; target != unset && s.aiming() {
		phase = target
	}
	if phase == isTrue {
		return Lit(2 * v)
	}
	return Lit(2 * v).Not()
}

// bump favours the marked variables in the decisions to come.
func (s *Solver) bump() {
	if s.pace.focused {
		s.queue.bump(s.marked)
		return
	}
	for _, v := range s.marked {
		s.order.bump(v)
	}
	s.order.decay()
}

// aiming reports whether decisions follow the target. A short solve is better off without.
func (s *Solver) aiming() bool { return !s.pace.focused && s.pace.turns > 0 }

// aim makes the levels before a conflict the target, if they are the longest trail of this turn.
func (s *Solver) aim() {
	if sound := s.levels[len(s.levels)-1]; s.aiming() && sound > s.aimed {
		s.aimed = sound
		for _, l := range s.trail[:sound] {
			s.vars[l.variable()].target = s.values[l&^1]
		}
	}
}

// worthKeeping returns how many levels a restart would only decide again, given that it keeps so many.
func (s *Solver) worthKeeping(level int) int {
	next := s.next()
	for ; level < len(s.levels); level++ {
		if s.prefers(next, s.trail[s.levels[level]].variable()) {
			break
		}
	}
	return level
}

// prefers reports whether v would be decided before w.
func (s *Solver) prefers(v, w int32) bool {
	if s.pace.focused {
		return s.queue.place[v] > s.queue.place[w]
	}
	return s.order.before(v, w)
}

// farthestJump is the most levels that a conflict undoes.
const farthestJump = 100

// retreat returns the level to go back to for a lesson that forces a literal at the given one. In a large
// formula most levels between have nothing to do with the conflict, and would only be made again
// (Nadel and Ryvchin, "Chronological Backtracking").
func (s *Solver) retreat(level int) int {
	if last := len(s.levels) - 1; level == last || last-level >= farthestJump {
		return last
	}
	best := s.levels[level]
	for i := best + 1; i < len(s.trail); i++ {
		if s.prefers(s.trail[i].variable(), s.trail[best].variable()) {
			best = i
		}
	}
	for level+1 < len(s.levels) && s.levels[level+1] <= best {
		level++
	}
	return level
}

// turn changes the mode. It is for level 0.
func (s *Solver) turn() {
	s.pace.turn(s.work)
	s.work += len(s.vars)
	if s.pace.focused {
		s.queue.grow(len(s.vars))
		return
	}
	s.aimed = 0
	for v := range s.vars {
		s.vars[v].target = unset
	}
}
