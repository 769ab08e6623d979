package petri

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A Kind is a kind of question about a net.
type Kind uint8

// The kinds. The largest value of a term is found by asking these in turn.
const (
	// Reach asks whether a reachable marking meets the Goal.
	Reach Kind = iota
	// Shortest is a Reach whose run must have the fewest firings, not counting those of the setup.
	Shortest
	// Bounded asks whether the Term has a largest value.
	Bounded
)

// defaultEffort is the Effort where none is given.
const defaultEffort = 200_000

// A Question has been checked against its net.
type Question struct {
	Kind Kind
	Goal Goal
	Term []Arc // in order of place
	// Effort is how many markings a search that may never end should try.
	Effort int
}

// Patience returns the Effort, or its default.
func (q Question) Patience() int {
	if q.Effort <= 0 {
		return defaultEffort
	}
	return min(q.Effort, 1<<40)
}

// A Firing is a step of a compressed run.
type Firing = net.Firing

// An Answer is the exact answer to a question.
type Answer struct {
	Holds bool
	// Bound, for a yes of Bounded, is a value that the term never exceeds.
	Bound num.Int
	// Run leads from the initial marking to the goal. For a no of Bounded it ends in a pump that
	// raises the term, and no earlier pump fills a place with a negative factor.
	Run []Firing
	// Proof, if the procedure has one, shows that the goal is never met, or that the term stays within the bound.
	Proof func(*budget.Meter) *Proof
	// Note tells, in a sentence, what the procedure did.
	Note string
}

// A Procedure answers questions about one net, and may keep what it learns. It gives an
// exact answer or stops through the meter, and must be fit for the next question in either case.
type Procedure interface {
	Decide(*budget.Meter, Question) Answer
}
