package sat

import "slices"

// An ID is the position of a step in its trace.
type ID int32

// A Step is a clause that was added, or one that was derived.
type Step struct {
	Solver *Solver
	Lits   []Lit
	// Hints is empty if the clause was added. Otherwise, once its literals are
	// false, each of these clauses in turn forces a literal, and the last is false.
	Hints []ID
}

// A Trace has the steps of any number of solvers.
type Trace struct{ Steps []Step }

// Next returns the ID of the next step. Before a call of Add, that is the clause added.
func (t *Trace) Next() ID { return ID(len(t.Steps)) }

// A recorder writes one solver's part of a trace.
type recorder struct {
	*Trace
	units   map[int32]ID // by variable of level 0: the clause that has only its literal
	failure ID

	marks []ID // by variable: one more than the step in which it was last met
	hints []ID
	stack []visit
}

// A visit is a variable whose reason is being read.
type visit struct {
	variable int32
	next     int
}

// Record makes a solver without clauses write its reasoning to the trace. That does not change its search.
func (s *Solver) Record(t *Trace) { s.recorder = &recorder{Trace: t, units: map[int32]ID{}} }

// Failure returns, after a failed Solve of a solver that records, the step whose clause is the
// negation of the Core. No two of the assumptions may have been opposite.
func (s *Solver) Failure() ID { return s.recorder.failure }

// given records a clause that is being added.
func (s *Solver) given(lits []Lit) ID {
	if s.recorder == nil {
		return 0
	}
	return s.write(lits, nil)
}

func (s *Solver) write(lits []Lit, hints []ID) ID {
	r := s.recorder
	r.Steps = append(r.Steps, Step{s, slices.Clone(lits), slices.Clone(hints)})
	return r.Next() - 1
}

// derive records a lemma. Its literals, with the reasons on the trail, must make the conflict's false.
func (s *Solver) derive(lemma, conflict []Lit, id ID) ID {
	r := s.recorder
	if r == nil {
		return 0
	}
	r.marks = append(r.marks, make([]ID, len(s.vars)-len(r.marks))...)
	r.hints = r.hints[:0]
	for _, l := range lemma {
		r.marks[l.variable()] = r.Next() + 1
	}
	for _, l := range conflict {
		for s.meet(l.variable()); len(r.stack) > 0; {
			top := &r.stack[len(r.stack)-1]
			if reason := s.vars[top.variable].reason; top.next < len(s.arena.lits(reason)) {
				top.next++
				s.meet(s.arena.lits(reason)[top.next-1].variable())
			} else {
				r.hints, r.stack = append(r.hints, s.arena.id(reason)), r.stack[:len(r.stack)-1]
			}
		}
	}
	r.hints = append(r.hints, id)
	return s.write(lemma, r.hints)
}

// meet sees to it that the current step has hints that force the variable.
func (s *Solver) meet(v int32) {
	r := s.recorder
	if r.marks[v] == r.Next()+1 {
		return
	}
	r.marks[v] = r.Next() + 1
	if s.vars[v].level == 0 {
		r.hints = append(r.hints, r.units[v])
	} else {
		r.stack = append(r.stack, visit{variable: v})
	}
}

// fix makes l true for good, because of the step that has only l.
func (s *Solver) fix(l Lit, id ID) {
	if s.assign(l, none, 0); s.recorder != nil {
		s.recorder.units[l.variable()] = id
	}
}

// refute notes that the step is the empty clause.
func (s *Solver) refute(id ID) {
	s.refuted = true
	if s.recorder != nil {
		s.recorder.failure = id
	}
}

// recordCore derives the negation of the core, which starts with the assumption that was found false.
func (s *Solver) recordCore() {
	if s.recorder == nil {
		return
	}
	lemma := make([]Lit, len(s.core))
	for i, l := range s.core {
		lemma[i] = l.Not()
	}
	v := s.core[0].variable()
	if reason := s.vars[v].reason; reason != none {
		s.recorder.failure = s.derive(lemma, s.arena.lits(reason), s.arena.id(reason))
	} else {
		s.recorder.failure = s.recorder.units[v]
	}
}
