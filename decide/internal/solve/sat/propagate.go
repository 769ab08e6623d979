package sat

type watch struct {
	blocker Lit    // a literal of the clause; if it is true, the clause need not be read
	clause  clause // negated if the blocker is its only other literal
}

func (s *Solver) attach(c clause) {
	lits := s.arena.lits(c)
	if len(lits) == 2 {
		c = -c
	}
	a, b := lits[0], lits[1]
	s.watches[a] = append(s.watches[a], watch{b, c})
	s.watches[b] = append(s.watches[b], watch{a, c})
}

// propagate assigns what the clauses force. It returns a false clause, if it meets one.
func (s *Solver) propagate() (conflict clause) {
	for ; conflict == none && s.propagated < len(s.trail); s.propagated++ {
		conflict = s.visit(s.trail[s.propagated].Not())
	}
	return conflict
}

// visit restores the watches of the clauses that watch a literal that has become false.
func (s *Solver) visit(falsified Lit) (conflict clause) {
	watches, values, a := s.watches[falsified], s.values, s.arena
	s.work += 1 + len(watches)
	kept := 0
	for i, w := range watches {
		watches[kept] = w
		kept++
		if values[w.blocker] == isTrue {
			continue
		}
		c, other := -w.clause, w.blocker
		if c < 0 {
			c = w.clause
			other = a[c] ^ a[c+1] ^ falsified
			if watches[kept-1].blocker = other; values[other] == isTrue {
				continue
			}
			if at := a.unfalsified(c, values); at != 0 {
				l := a[at]
				a[c], a[c+1], a[at] = other, l, falsified
				s.watches[l] = append(s.watches[l], watch{other, c})
				kept--
				continue
			}
		}
		if values[other] == isFalse {
			conflict = c
			kept += copy(watches[kept:], watches[i+1:])
			break
		}
		if level := s.level(falsified); level > 0 && level == len(s.levels) {
			s.assign(other, c, level)
		} else {
			s.imply(other, c)
		}
	}
	s.watches[falsified] = s.watches[falsified][:kept]
	return conflict
}

// imply assigns the literal that a clause forces, at the highest level of its others.
func (s *Solver) imply(l Lit, c clause) {
	lits, level := s.arena.lits(c), 0
	for _, cause := range lits {
		if cause != l {
			level = max(level, s.level(cause))
		}
	}
	if level > 0 {
		s.assign(l, c, level)
	} else {
		s.fix(l, s.derive([]Lit{l}, lits, s.arena.id(c)))
	}
}

// unfalsified returns the index of a literal of c that is neither watched nor false, or 0.
// It goes round from where it last stopped, or a long clause would take quadratic time.
func (a arena) unfalsified(c clause, values []truth) clause {
	size, at := a[c-sizeField], a[c-resumeField]
	for range size - 2 {
		if values[a[c+clause(at)]] != isFalse {
			a[c-resumeField] = at
			return c + clause(at)
		}
		if at++; at == size {
			at = 2
		}
	}
	return 0
}
