// Package flow is the data of a refutation by flow equations, for one counter.
// Package flows makes it, and package check checks it.
package flow

import (
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Refutation shows that no wanted configuration is reachable.
type Refutation struct {
	// Pieces hold all reachable configurations. They are in order of state.
	// Without parameters, each lies wholly below the next of its state.
	Pieces []Piece
	// Above, for a query whether states are bounded, makes the values from it on the wanted ones.
	Above num.Int
	// Flows has one entry for each piece with a wanted configuration.
	Flows []Flow
	// Loops stands in for all else if the query is about infinite runs. It has one entry for each state that could recur.
	Loops []Loop
}

// A Loop shows that no run leads from a state back to it with the same value, or with no loss above all that is tested.
type Loop struct{ Returning, Climbing *Refutation }

// A Piece is a progression of values of a state.
type Piece struct {
	State  system.State
	Values prog.P
	// Offsets holds, for each parameter, the values less that parameter.
	Offsets []Offset
}

// An Offset is the integers from -Down to Up that are congruent to Base modulo Step. Down and Up may be infinite.
type Offset struct{ Down, Up, Base, Step num.Int }

// None stands for no piece and no rule.
const None = -1

// A Move is a way to get a configuration of the piece To: a rule on the pieces
// Left and Right, which may be None, or a start with one of finitely many Values if Rule is None.
type Move struct {
	To, Rule, Left, Right int
	Values                prog.P
}

// Sources returns the pieces that a move takes a configuration from.
func (mv Move) Sources() []int {
	switch {
	case mv.Rule == None:
		return nil
	case mv.Right == None:
		return []int{mv.Left}
	}
	return []int{mv.Left, mv.Right}
}

// A Flow shows that no number of uses of each move leads to a wanted value of the piece Goal.
//
// The moves are complete for the goal and for each piece that a move takes as a
// source: either one start has all the piece's values, or the starts have its
// initial values and every way to get into it by a rule is listed.
type Flow struct {
	Goal int
	// Wanted is the values of the goal that are ruled out. Only a query with targets needs it: others imply it.
	Wanted *prog.P
	Moves  []Move
	Case   *Case
}

// A Lemma is a fact about all runs that splits them in two cases.
type Lemma uint8

// The lemmas, each about a set of pieces.
const (
	// Solved is no lemma: the rows so far have no solution.
	Solved Lemma = iota
	// Linked says that either no move into the set is used, or one that leads out of it is. The goal is not in the set.
	Linked
	// Floor bounds from below, and Ceiling from above, what each move adds to the
	// sum of the values in the set. Either a move without such a bound is unused, and the bounds must allow what is left in the set at the end, or one is used.
	Floor
	Ceiling
	// Fits says that either a Move is unused, or the parameters leave room for a value with which it can be used.
	Fits
)

// A Case is a tree of lemmas, with a refutation of the rows at each leaf.
type Case struct {
	Lemma  Lemma
	Pieces []int
	// Axis makes a Floor or Ceiling speak of the values less a parameter, counted from 1.
	Axis int
	Move int
	// Unused and Used are the two cases of a lemma. Used is nil if no move is in question.
	Unused, Used *Case
	Rows         *linear.Refutation
}

// Sealed is a refutation that users can hold, but neither read nor change.
type Sealed struct{ refutation *Refutation }

// Seal wraps a refutation, which nobody may change afterwards.
func Seal(r *Refutation) *Sealed { return &Sealed{r} }

// Open returns what was sealed, or an empty refutation if nothing was.
func Open(s *Sealed) *Refutation {
	if s.refutation == nil {
		return &Refutation{}
	}
	return s.refutation
}
