// Package sat is a small incremental solver for propositional satisfiability.
//
// It learns clauses from conflicts, with two watched literals, activity-ordered
// decisions, saved and target phases, Luby restarts and chronological backtracking.
// Variables and clauses may be added between solves, and what was learnt is kept.
// A variable that nothing has forced is false. The same calls give the same models.
package sat

import "slices"

// A Lit is a variable or its negation. Literals are small and dense: variable
// number v, counted from 0, is 2v, and its negation 2v+1.
type Lit int32

// Not returns the opposite literal.
func (l Lit) Not() Lit { return l ^ 1 }

// Index returns the number of l's variable, counted from 0.
func (l Lit) Index() int { return int(l >> 1) }

// Negated reports whether l is the negation of its variable.
func (l Lit) Negated() bool { return l&1 == 1 }

func (l Lit) variable() int32 { return int32(l >> 1) }

type truth int8

const (
	isFalse truth = iota - 1
	unset
	isTrue
)

// A variable is what the search knows of one, apart from its value.
type variable struct {
	reason clause
	level  int32
	phase  truth // its last value
	target truth // its value on the longest trail without a conflict
	mark   mark
}

// A Solver holds clauses. The zero value has none, and no variables.
type Solver struct {
	vars    []variable
	values  []truth   // by literal
	watches [][]watch // by literal: the clauses to visit when it becomes false
	arena   arena

	order  order
	aiming bool // decisions follow the targets
	aimed  int  // the length of the trail that set them

	trail      []Lit // causes come before effects, but a literal may come after the end of its level
	levels     []int // where each decision level starts in trail
	propagated int   // the length of the part of trail whose consequences are drawn

	work       int // roughly, the watches visited
	conflicts  int
	reducedAt  int // the conflicts before the last reduction
	reductions int
	refuted    bool // the clauses have no model, whatever is assumed

	model []truth
	core  []Lit

	// Scratch space for conflict analysis.
	lesson []Lit
	marked []int32
	stamps []int // by level
	stamp  int

	recorder *recorder // nil unless the solver writes a trace
}

// NewVar adds a variable and returns its positive literal.
func (s *Solver) NewVar() Lit {
	l := Lit(len(s.values))
	s.vars = append(s.vars, variable{})
	s.values = append(s.values, unset, unset)
	s.watches = append(s.watches, nil, nil)
	s.order.grow()
	return l
}

// Add requires one of the literals to be true. It does not keep the slice.
func (s *Solver) Add(lits ...Lit) {
	s.backtrack(0)
	id := s.given(lits)
	open, needed := s.open(lits)
	if !needed || len(s.arena) > fullArena {
		return
	}
	shortened := len(open) < len(lits)
	slices.Sort(open)
	open = slices.Compact(open)
	for i := 1; i < len(open); i++ {
		if open[i-1] == open[i].Not() {
			return
		}
	}
	if shortened {
		id = s.derive(open, lits, id)
	}
	switch len(open) {
	case 0:
		s.refute(id)
	case 1:
		s.fix(open[0], id)
	default:
		s.attach(s.arena.store(open, 0, id))
	}
}

// Value reports whether l is true in the model of the last successful Solve.
// Variables added since are false.
func (s *Solver) Value(l Lit) bool {
	if int(l) >= len(s.model) {
		return l&1 == 1
	}
	return s.model[l] == isTrue
}

// Core returns, after a failed Solve, some of its assumptions that cannot hold
// together. It is empty if the clauses alone were refuted.
func (s *Solver) Core() []Lit { return s.core }
