package petri

import (
	"github.com/bva-lang/bva/decide/internal/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A Proof shows that no reachable marking meets a goal. It is plain data, about an expanded net.
//
// It may ignore the dead transitions: those that take from a place which stays
// empty even if one token were always as good as any number. It has exactly one of Cases, Backward and Forward.
type Proof struct {
	// Bound, where the question is about a term, makes the goal that the term exceeds it.
	Bound    num.Int
	Cases    *Case
	Backward *Backward
	Forward  *Forward
}

// A Case refutes the state equation together with a part of the goal.
//
// The variables are the tokens in each place at the end, and then the firings of each
// transition. The first rows say, for each place, that tokens - Σ effect·firings = initial
// tokens; dead transitions are left out of the sum. Then come the rows of the goal, in
// order, that are reached through conjunctions alone; the disjunctions met on that way are
// numbered in order too. Each case passes its rows and disjunctions on, with its own after them.
// It is one of:
//
//   - a Trap: places of which one is marked at first, such that each live transition that takes from
//     one gives to one. The only child has the row -Σ tokens ≤ -1;
//   - a Siphon: places that are all empty at first. Either none of the transitions that take from one
//     fires (first child: Σ firings ≤ 0), or one fires that gives to one and takes from none (second: -Σ firings ≤ -1);
//   - a leaf, whose Rows refutes the rows so far;
//   - a split of the disjunction with the number Choice, with one child for each part, which adds that part as above.
type Case struct {
	Trap, Siphon []int
	Rows         *linear.Refutation
	Choice       int
	Children     []*Case
}

// Backward is a set of markings that holds the goal's and not the initial one, and that no firing enters.
//
// It is all that cover one of the Basis, or exceed a limit, or mark a place that stays empty. The goal
// is taken as the markings that cover one of its least ones, or exceed a limit.
type Backward struct {
	Basis [][]Arc
	// Limits are sums with positive factors that no live transition raises. A marking exceeds one if its sum is above the initial one.
	Limits [][]Arc
}

// Forward is markings that hold the initial one and no marking of the goal, and that no firing leaves.
// An infinite count stands for any number. If Downward is set, each also stands for all that it covers.
type Forward struct {
	Markings [][]Arc
	Downward bool
}
