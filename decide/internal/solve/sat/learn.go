package sat

import "slices"

// A mark is what the analysis of a conflict knows of a variable.
type mark uint8

const (
	unmarked mark = iota
	seen          // it was resolved on, is in the lesson, or follows from the lesson
	stray         // it does not follow from the lesson
)

// deepest bounds the recursion of follows.
const deepest = 200

// answer goes back to the level of a conflict, and learns from it.
func (s *Solver) answer(conflict clause) {
	lits := s.arena.lits(conflict)
	level, count := 0, 0
	for _, l := range lits {
		if s.level(l) > level {
			level, count = s.level(l), 0
		}
		if s.level(l) == level {
			count++
		}
	}
	switch {
	case level == 0:
		s.refute(s.derive(nil, lits, s.arena.id(conflict)))
	case count == 1:
		s.backtrack(level - 1) // where the clause forces that literal
	default:
		s.backtrack(level)
		s.aim()
		s.learn(conflict)
	}
}

// learn adds a clause that rules out a conflict of the current level, and goes back until it forces a literal.
func (s *Solver) learn(conflict clause) {
	s.conflicts++
	s.resolve(conflict)
	glue := s.span(s.lesson)
	s.order.decay()
	lits := s.minimise()
	s.unmark()
	id := s.derive(lits, s.arena.lits(conflict), s.arena.id(conflict))
	if len(lits) == 1 {
		s.retreat(0)
		s.fix(lits[0], id)
		return
	}
	for i := 2; i < len(lits); i++ {
		if s.level(lits[i]) > s.level(lits[1]) {
			lits[1], lits[i] = lits[i], lits[1]
		}
	}
	s.retreat(s.level(lits[1]))
	c := s.arena.store(lits, glue, id)
	s.arena.use(c, glue)
	s.attach(c)
	s.assign(lits[0], c, s.level(lits[1]))
}

func (s *Solver) level(l Lit) int { return int(s.vars[l.variable()].level) }

// span stamps the levels of the literals, and returns how many there are besides one, but at least 1.
func (s *Solver) span(lits []Lit) int {
	for len(s.stamps) <= len(s.levels) {
		s.stamps = append(s.stamps, 0)
	}
	s.stamp++
	n := 0
	for _, l := range lits {
		if level := s.level(l); s.stamps[level] != s.stamp {
			s.stamps[level] = s.stamp
			n++
		}
	}
	return max(n-1, 1)
}

func (s *Solver) mark(v int32, m mark) {
	s.vars[v].mark = m
	s.marked = append(s.marked, v)
}

func (s *Solver) unmark() {
	for _, v := range s.marked {
		s.vars[v].mark = unmarked
	}
	s.marked = s.marked[:0]
}

// resolve replaces literals of the conflict by their reasons until only one is
// of the current level. It leaves them in the lesson, with that one first.
func (s *Solver) resolve(conflict clause) {
	s.lesson = append(s.lesson[:0], 0)
	open := s.note(conflict)
	for i := len(s.trail) - 1; ; i-- {
		v := &s.vars[s.trail[i].variable()]
		if v.mark == unmarked || int(v.level) < len(s.levels) {
			continue
		}
		if open--; open == 0 {
			s.lesson[0] = s.trail[i].Not()
			return
		}
		open += s.note(v.reason)
	}
}

// note marks the literals not yet seen. It adds those of earlier levels to the lesson, and counts the rest.
func (s *Solver) note(c clause) (current int) {
	lits, glue := s.arena.lits(c), s.arena.glue(c)
	if glue > coreGlue {
		s.arena.use(c, min(glue, s.span(lits)))
	}
	for _, l := range lits {
		v := &s.vars[l.variable()]
		if v.mark != unmarked || v.level == 0 {
			continue
		}
		s.mark(l.variable(), seen)
		s.order.bump(l.variable())
		if int(v.level) == len(s.levels) {
			current++
		} else {
			s.lesson = append(s.lesson, l)
		}
	}
	return current
}

// minimise returns the lesson without the literals that the others imply. Its levels must be stamped.
func (s *Solver) minimise() []Lit {
	kept := s.lesson[:1]
	for _, l := range s.lesson[1:] {
		if !s.follows(l.variable(), 0) {
			kept = append(kept, l)
		}
	}
	return kept
}

// follows reports whether every chain of reasons back from the variable ends in the lesson.
func (s *Solver) follows(v int32, depth int) bool {
	reason := s.vars[v].reason
	if reason == none || depth > deepest {
		return false
	}
	for _, l := range s.arena.lits(reason) {
		w := l.variable()
		switch cause := s.vars[w]; {
		case w == v || cause.mark == seen || cause.level == 0:
		case cause.mark == stray || s.stamps[cause.level] != s.stamp:
			return false
		case s.follows(w, depth+1):
			s.mark(w, seen)
		default:
			s.mark(w, stray)
			return false
		}
	}
	return true
}

// blame returns an assumption that was found false, with the earlier ones that made it so.
func (s *Solver) blame(failed Lit) []Lit {
	core := []Lit{failed}
	if s.level(failed) == 0 {
		return core
	}
	s.mark(failed.variable(), seen)
	for _, l := range slices.Backward(s.trail[s.levels[0]:]) {
		switch v := s.vars[l.variable()]; {
		case v.mark == unmarked || v.level == 0:
		case v.reason == none:
			core = append(core, l)
		default:
			for _, cause := range s.arena.lits(v.reason) {
				if s.vars[cause.variable()].mark == unmarked {
					s.mark(cause.variable(), seen)
				}
			}
		}
	}
	s.unmark()
	return core
}
