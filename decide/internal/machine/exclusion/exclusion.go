// Package exclusion is the proof that a net never meets a goal, as plain data: procedures make it, and the checker reads it.
package exclusion

import (
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// An Arc is a number for the place with the given index.
type Arc = linear.Term

// A Proof shows that no reachable marking meets a goal. It is plain data about an expanded net,
// and has exactly one of Cases, Backward, Forward and Inductive. docs/certificates/nets.md says how each is checked.
type Proof struct {
	// Bound, where the question is about a term, makes the goal that the term exceeds it.
	Bound     num.Int
	Cases     *Case
	Backward  *Backward
	Forward   *Forward
	Inductive *Inductive
	// Reversed makes it a proof about the reversed net, which starts from the one marking of the goal.
	Reversed bool
	// Units, if there are any, make it a proof about the net that counts the tokens of these places in these units.
	Units []Arc
	// Never, in a no of live or sound, makes the goal that this transition can fire.
	Never *int
}

// MaxDepth is how deeply cases may be nested.
const MaxDepth = 10_000

// A Lemma is a reason why a run falls under one of a few cases.
type Lemma uint8

// The lemmas. Each case adds rows to those of its parent.
const (
	// Solved has no cases: the Rows refute the rows so far.
	Solved Lemma = iota
	// Choice has a case for each part of the disjunction with the number Index.
	Choice
	// Split has two: the transition Index fires at most At times, or more often.
	Split
	// Siphon is for Places that are all empty at first. Either no transition
	// fires that takes from one, or one fires that gives to one and takes from none.
	Siphon
	// Trap is for any Places. Either one is marked at the end or a transition fires that takes from one and gives
	// to none, or else no transition fires that gives to one. If one is marked at first, there is no second case.
	Trap
)

// A Case refutes the state equation together with a part of the goal.
//
// The variables are the firings of each transition. The first rows say, for each place, that its tokens at the end
// are not negative. Then come the rows of the goal, in order, that are reached through conjunctions alone. The
// disjunctions met on that way are numbered in order too. A case passes its rows and disjunctions on to its children.
type Case struct {
	Lemma    Lemma
	Rows     *linear.Refutation
	Index    int
	At       num.Int
	Places   []int
	Children []*Case
}

// Backward is a set of markings that holds the goal's and not the initial one, and that no firing enters.
// It is all that cover one of the Basis, or exceed a limit, or mark a place that stays empty.
type Backward struct {
	Basis [][]Arc
	// Gaps is empty, or has for each marking of the Basis the counts that are left out of those that cover it.
	Gaps [][]Gap
	// Limits are sums with positive factors that no live transition raises. A marking exceeds one if its sum is above the initial one.
	Limits [][]Arc
}

// GapsOf returns the gaps of the marking with that position in the Basis.
func (b *Backward) GapsOf(i int) []Gap {
	if i < len(b.Gaps) {
		return b.Gaps[i]
	}
	return nil
}

// A Gap is the counts of a place from Lo to Hi, which may be infinite.
type Gap struct {
	Place  int
	Lo, Hi num.Int
}

// MaxStretch is how many counts in a row are tried one by one against a remainder.
const MaxStretch = 1024

// Forward is markings that hold the initial one and no marking of the goal, and that no firing leaves.
// If Downward is set, each also stands for all that it covers, and an infinite count for any number.
type Forward struct {
	Markings [][]Arc
	Downward bool
	// Steps, in a yes of home, live or sound, has for each marking a transition that leads to an earlier one, or NoStep.
	Steps []int
}

// NoStep is the step of a marking that needs none.
const NoStep = -1

// Inductive is a condition on the places for each of the Control places, which together always hold one token, or
// just one condition if there are none. It holds at first, misses the goal, and no firing leaves it.
type Inductive struct {
	Control    []int
	Conditions []*net.Condition
	// Refutations show that each condition misses the goal, and then that each live transition keeps them.
	// Their variables are the places, and they have only choices. One of a remainder has a single case, with its quotient as a new variable.
	Refutations []*Case
}

// Sealed is a proof that users can hold, but neither read nor change.
type Sealed struct{ proof *Proof }

// Seal wraps a proof, which nobody may change afterwards.
func Seal(p *Proof) *Sealed { return &Sealed{p} }

// Open returns what was sealed, or an empty proof if nothing was.
func Open(s *Sealed) *Proof {
	if s == nil || s.proof == nil {
		return &Proof{}
	}
	return s.proof
}
