package sat

// next returns the most active unset variable, of which there must be one.
func (s *Solver) next() int32 {
	for s.values[2*s.order.heap[0]] != unset {
		s.order.pop()
	}
	return s.order.heap[0]
}

// choose returns the literal to decide.
func (s *Solver) choose() Lit {
	v := s.next()
	phase := s.vars[v].phase
	if target := s.vars[v].target; target != unset && s.aiming {
		phase = target
	}
	if phase == isTrue {
		return Lit(2 * v)
	}
	return Lit(2 * v).Not()
}

// aim makes the levels before a conflict the target, if they are the longest such trail since
// the last retarget (Biere and Fleury, "Chasing Target Phases").
func (s *Solver) aim() {
	if sound := s.levels[len(s.levels)-1]; s.aiming && sound > s.aimed {
		s.aimed = sound
		for _, l := range s.trail[:sound] {
			s.vars[l.variable()].target = s.values[l&^1]
		}
	}
}

// retarget drops the target, and makes the rest of this solve look for one and follow it.
func (s *Solver) retarget() {
	s.aiming, s.aimed = true, 0
	for v := range s.vars {
		s.vars[v].target = unset
	}
}
