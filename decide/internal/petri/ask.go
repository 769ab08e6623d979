package petri

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// A Kind is a kind of question about a net.
type Kind uint8

// The kinds.
const (
	// Reach asks whether a reachable marking meets the Goal.
	Reach Kind = iota
	// Deadlock is a Reach whose Goal says that no transition but those of the setup can fire.
	Deadlock
	// Shortest is a Reach whose run must have the fewest firings, not counting those of the setup.
	Shortest
	// Max asks for the largest value of the Term.
	Max
	// Bounded asks whether the Term, whose factors are positive, has a largest value.
	Bounded
)

// A Question has been checked against its net.
type Question struct {
	Kind Kind
	Goal Goal
	Term []Arc
}

// A Firing is a transition, or else the firings of a Block, taken a positive number of Times in a row.
// Blocks are not nested.
type Firing struct {
	Transition int
	Block      []Firing
	Times      num.Int
}

// An Answer is the exact answer to a question.
type Answer struct {
	Holds bool
	Max   num.Int // may be infinite
	// Run leads from the initial marking to the goal, or to a largest value.
	// Where a term has none, Pump can follow it for ever: it takes from no place, in all, and adds to the term.
	Run, Pump []Firing
	// Proof, if the procedure has one, shows that the goal is never met, or that the term stays within a bound.
	Proof func(*budget.Meter) *Proof
	// Note tells, in a sentence, what the procedure did.
	Note string
}

// A Procedure answers questions about one net, and may keep what it learns. It gives an
// exact answer or stops through the meter, and must be fit for the next question in either case.
type Procedure interface {
	Decide(*budget.Meter, Question) Answer
}
