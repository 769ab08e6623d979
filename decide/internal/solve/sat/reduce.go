package sat

import (
	"cmp"
	"slices"
)

const (
	// The learnt clauses are reduced after a number of conflicts that grows by a step each time.
	firstReduction, reductionStep = 2000, 300
	// A learnt clause is kept for good up to coreGlue. Up to goodGlue, it may lie unused for longer.
	coreGlue, goodGlue = 2, 6
	// forgotten is the glue of a clause that the next sweep removes.
	forgotten = -1
)

// use notes that a learnt clause took part in a conflict.
func (a arena) use(c clause, glue int) {
	a[c-glueField], a[c-usedField] = Lit(glue), 1
	if glue <= goodGlue {
		a[c-usedField] = 2
	}
}

func (s *Solver) reductionDue() bool {
	return s.conflicts-s.reducedAt >= firstReduction+reductionStep*s.reductions
}

// reduce forgets the worse three quarters of the learnt clauses that have not been used of late.
func (s *Solver) reduce() {
	s.reductions++
	s.reducedAt = s.conflicts
	a := s.arena
	var idle []clause
	for c := range a.all {
		switch {
		case a.glue(c) <= coreGlue:
		case a[c-usedField] > 0:
			a[c-usedField]--
		default:
			idle = append(idle, c)
		}
	}
	slices.SortFunc(idle, func(c, d clause) int {
		return cmp.Or(cmp.Compare(a.glue(d), a.glue(c)), cmp.Compare(a[d-sizeField], a[c-sizeField]), cmp.Compare(c, d))
	})
	for _, c := range idle[:len(idle)*3/4] {
		a[c-glueField] = forgotten
	}
	s.sweep()
}

// sweep removes forgotten and satisfied clauses and false literals, and closes the gaps. It is
// for level 0 once all is propagated, where every other clause has two unset literals.
func (s *Solver) sweep() {
	for l := range s.watches {
		s.watches[l] = s.watches[l][:0]
	}
	old := s.arena
	s.arena = old[:0]
	s.work += len(old) / 2
	for c := range old.all {
		lits, glue, used, id := old.lits(c), old.glue(c), old[c-usedField], old.id(c)
		if open, needed := s.open(lits); needed && glue != forgotten {
			if len(open) < len(lits) {
				id = s.derive(open, lits, id)
			}
			moved := s.arena.store(open, glue, id)
			s.arena[moved-usedField] = used
			s.attach(moved)
		}
	}
}

// open returns the unset literals of a clause, in scratch space, unless one of the others is true.
func (s *Solver) open(lits []Lit) (open []Lit, needed bool) {
	s.lesson = s.lesson[:0]
	for _, l := range lits {
		switch s.values[l] {
		case isTrue:
			return nil, false
		case unset:
			s.lesson = append(s.lesson, l)
		case isFalse:
		}
	}
	return s.lesson, true
}
