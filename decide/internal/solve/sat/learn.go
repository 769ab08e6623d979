package sat

import (
	"cmp"
	"slices"
)

// learn adds a clause that rules the conflict out, and goes back to the level at which it forces a literal.
func (s *Solver) learn(conflict *clause) {
	lits := s.minimise(s.resolve(conflict))
	id := s.derive(lits, conflict.lits, conflict.id)
	s.order.decay()
	if len(lits) == 1 {
		s.backtrack(0)
		s.fix(lits[0], id)
		return
	}
	slices.SortFunc(lits[1:], func(a, b Lit) int { return cmp.Compare(s.level(b), s.level(a)) })
	c := &clause{lits: lits, glue: 1, id: id}
	for i := 1; i < len(lits); i++ {
		if s.level(lits[i]) != s.level(lits[i-1]) {
			c.glue++
		}
	}
	s.backtrack(s.level(lits[1]))
	s.learnt = append(s.learnt, c)
	s.attach(c)
	s.assign(lits[0], c)
}

func (s *Solver) level(l Lit) int { return int(s.vars[l.variable()].level) }

// resolve replaces literals of the conflict by their reasons until only one,
// which it puts first, is of the current level. It leaves the others marked as seen.
func (s *Solver) resolve(conflict *clause) []Lit {
	s.lesson = append(s.lesson[:0], 0)
	open := s.note(conflict.lits)
	for i := len(s.trail) - 1; ; i-- {
		v := &s.vars[s.trail[i].variable()]
		if !v.seen {
			continue
		}
		v.seen = false
		if open--; open == 0 {
			s.lesson[0] = s.trail[i].Not()
			return s.lesson
		}
		open += s.note(v.reason.lits[1:])
	}
}

// note marks the literals not yet seen. It adds those of earlier levels to the lesson, and counts the rest.
func (s *Solver) note(lits []Lit) (current int) {
	for _, l := range lits {
		v := &s.vars[l.variable()]
		if v.seen || v.level == 0 {
			continue
		}
		v.seen = true
		s.order.bump(l.variable())
		if int(v.level) == len(s.levels) {
			current++
		} else {
			s.lesson = append(s.lesson, l)
		}
	}
	return current
}

// minimise returns a copy of the lesson without the literals that the others imply, and clears the marks.
func (s *Solver) minimise(lesson []Lit) []Lit {
	outside := func(l Lit) bool { return !s.vars[l.variable()].seen && s.level(l) > 0 }
	kept := append(make([]Lit, 0, len(lesson)), lesson[0])
	for _, l := range lesson[1:] {
		if reason := s.vars[l.variable()].reason; reason == nil || slices.ContainsFunc(reason.lits[1:], outside) {
			kept = append(kept, l)
		}
	}
	for _, l := range lesson {
		s.vars[l.variable()].seen = false
	}
	return kept
}

// blame returns an assumption that was found false, with the earlier ones that made it so.
func (s *Solver) blame(failed Lit) []Lit {
	core := []Lit{failed}
	if s.level(failed) == 0 {
		return core
	}
	s.vars[failed.variable()].seen = true
	for _, l := range slices.Backward(s.trail[s.levels[0]:]) {
		v := &s.vars[l.variable()]
		if !v.seen {
			continue
		}
		v.seen = false
		if v.reason == nil {
			core = append(core, l)
			continue
		}
		for _, cause := range v.reason.lits[1:] {
			s.vars[cause.variable()].seen = s.level(cause) > 0
		}
	}
	return core
}
