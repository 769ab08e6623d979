package sat

import (
	"cmp"
	"slices"
)

// A clause watches its first two literals. While it is a reason, the literal that it implies is first.
type clause struct {
	lits []Lit
	// glue is the number of decision levels that a learnt clause spanned. Few predict that it is useful.
	glue int32
	id   ID // its step, if the solver records
}

// forgotten is the glue of a clause that is no longer watched.
const forgotten = -1

type watch struct {
	clause  *clause
	blocker Lit // a literal of the clause; if it is true, the clause need not be read
}

func (s *Solver) attach(c *clause) {
	a, b := c.lits[0], c.lits[1]
	s.watches[a] = append(s.watches[a], watch{c, b})
	s.watches[b] = append(s.watches[b], watch{c, a})
}

// propagate assigns what the clauses force. It returns a false clause, if it
// meets one, and the number of watches that it visited.
func (s *Solver) propagate() (conflict *clause, visits int) {
	for ; conflict == nil && s.propagated < len(s.trail); s.propagated++ {
		falsified := s.trail[s.propagated].Not()
		visits += 1 + len(s.watches[falsified])
		conflict = s.visit(falsified)
	}
	return conflict, visits
}

// visit restores the watches of the clauses that watch a literal that has become false.
func (s *Solver) visit(falsified Lit) (conflict *clause) {
	watches, kept := s.watches[falsified], 0
	for _, w := range watches {
		if conflict == nil && s.values[w.blocker] != isTrue {
			lits := w.clause.lits
			other := lits[0] ^ lits[1] ^ falsified
			lits[0], lits[1], w.blocker = other, falsified, other
			switch {
			case s.values[other] == isTrue:
			case s.rewatch(w):
				continue
			case s.values[other] == isFalse:
				conflict = w.clause
			default:
				s.assign(other, w.clause)
			}
		}
		watches[kept] = w
		kept++
	}
	s.watches[falsified] = watches[:kept]
	return conflict
}

// rewatch replaces a clause's second watched literal by one that is not false, if it has one.
func (s *Solver) rewatch(w watch) bool {
	lits := w.clause.lits
	for i := 2; i < len(lits); i++ {
		if l := lits[i]; s.values[l] != isFalse {
			lits[1], lits[i] = l, lits[1]
			s.watches[l] = append(s.watches[l], w)
			return true
		}
	}
	return false
}

// The learnt clauses are halved when they pass a limit, which then grows.
const firstLearntLimit, learntLimitStep = 2000, 300

// forget drops the worse half of the learnt clauses, if they are too many. It
// is for level 0, whose reasons the search never reads.
func (s *Solver) forget() {
	if len(s.learnt) < firstLearntLimit+learntLimitStep*s.reductions {
		return
	}
	s.reductions++
	slices.SortStableFunc(s.learnt, func(a, b *clause) int { return cmp.Compare(b.glue, a.glue) })
	for _, c := range s.learnt[:len(s.learnt)/2] {
		c.glue = forgotten
	}
	s.learnt = slices.Delete(s.learnt, 0, len(s.learnt)/2)
	for l := range s.watches {
		s.watches[l] = slices.DeleteFunc(s.watches[l], func(w watch) bool { return w.clause.glue == forgotten })
	}
}
