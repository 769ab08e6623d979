// Package ask is the interface of all procedures: one question and one answer, for every model.
package ask

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A Kind is a kind of question.
type Kind uint8

// The kinds. Reachability of a state is asked as Cover of zeros.
const (
	Reach Kind = iota
	Cover
	Bounded
	Max
	Values
	Recur
	UnboundedStarts
	Solutions
	Blocked
	Pareto
	// Starts asks for the values of Start that lead to one of the Goals or, without any, to a run that visits the States for ever.
	Starts
	// Home asks whether the Goal can be reached from every reachable marking, and Live whether each transition can fire again.
	// Sound is Home for a workflow net, in which each transition must also fire in some run.
	Home
	Live
	Sound
)

// A Question is a query that has been checked against its model.
type Question struct {
	Kind Kind
	// States has one state, except for Bounded, Recur, Blocked and Pareto.
	States []system.State
	// Counters is the target of Reach and Cover; for Solutions it is nil if any value will do.
	// For Recur it may give the value that is known to repeat.
	Counters []num.Int
	// Mod is the modulus of Cover, 1 if none was given.
	Mod     num.Int
	Param   string
	Effort  int
	Forever bool
	// Goals, if not nil, are the target in place of Counters and Mod, which only say how large it is. States then has their states.
	Goals []Goal
	// Targets are what the Goals are made of, unless the question is one part of another.
	Targets []system.Target
	// Shortest, if set, makes a Reach or Cover ask for a run with the fewest nodes.
	Shortest *Best
	// Nearest is set while any run will do for now, but one with the fewest nodes is wanted in the end.
	Nearest bool
	Start   system.State
	// For a procedure on places, Goal is the target of Reach, and Bounded asks whether the Term has a largest value.
	Goal petri.Goal
	Term []petri.Arc // in order of place
	// Tight makes such a Bounded ask for that value. Procedures need not heed it: they are asked again until it is found.
	Tight bool
	// All makes such a Reach ask for every marking that meets the Goal. Only the procedure that keeps a list is asked that.
	All bool
	// Home, Live and Sound are about the markings that meet Begun. The model has so many Places, and the rest choose the start.
	Begun  petri.Goal
	Places int
}

// Decides reports whether the question asks for a yes or a no.
func (q Question) Decides() bool {
	return q.AboutFuture() || q.Kind == Reach && !q.All || q.Kind == Cover || q.Kind == Recur || q.Kind == Bounded && !q.Tight
}

// AboutFuture reports whether the question is what every reachable marking can still do.
func (q Question) AboutFuture() bool { return q.Kind == Home || q.Kind == Live || q.Kind == Sound }

// Shows reports whether a run stands behind an answer of a procedure on places.
func (q Question) Shows(a Answer) bool {
	if q.AboutFuture() {
		return !a.Holds && (q.Kind != Sound || a.Never == nil)
	}
	return q.Tight || a.Holds != (q.Kind == Bounded)
}

// Features returns what the question adds to the features of its model.
func (q Question) Features() (f Features) {
	if q.Goals == nil && q.Mod.BitLen() > 1 {
		f |= Modulus
	}
	if q.Goal.HasRemainder() {
		f |= Remainders
	}
	return f
}

// Patience returns how many markings a search that may never end should try: the Effort, or its default.
func (q Question) Patience() int {
	if q.Effort <= 0 {
		return 200_000
	}
	return min(q.Effort, 1<<40)
}

// FromAnywhere reports whether the question ignores the initial configurations.
func (q Question) FromAnywhere() bool {
	return q.Kind == UnboundedStarts || q.Kind == Blocked || q.Kind == Pareto || q.Kind == Starts
}

// Wanted returns the values of the one counter that meet a Reach, Cover or Solutions with one goal.
func (q Question) Wanted() natset.Progression {
	switch {
	case len(q.Goals) == 1:
		return q.Goals[0].Values[0]
	case q.Counters == nil:
		return natset.Progression{Hi: num.Inf(), Step: num.Of(1)}
	case q.Kind == Cover:
		return natset.Progression{Lo: q.Counters[0], Hi: num.Inf(), Step: q.Mod}
	}
	return natset.Progression{Lo: q.Counters[0], Hi: q.Counters[0], Step: num.Of(1)}
}

// An Answer is the exact answer to a question.
type Answer struct {
	Holds     bool
	Max       num.Int // -1 if nothing is reachable; for a yes of Bounded with a Term, a value that it never exceeds
	Set       natset.Set
	Pairs     [][2]num.Int
	Valuation []num.Int
	// Witness and Invariant build the evidence on demand, if the procedure has any.
	Witness   func(*budget.Meter) *proof.Witness
	Invariant func(*budget.Meter) *proof.Invariant
	// Refutation stands in for Invariant where the flow equations have no solution.
	Refutation func(*budget.Meter) *flow.Refutation
	// Run is the witness of a procedure on places, and leads from the initial marking to the goal. For a no of Bounded it ends
	// in a pump that raises the term, and no earlier pump fills a place with a negative factor. It comes back to a net as Firings.
	Run     []petri.Firing
	Firings func(*budget.Meter) *proof.Firings
	// Exclusion, if such a procedure has one, shows that the goal is never met, or that the term stays within Max.
	Exclusion func(*budget.Meter) *exclusion.Proof
	// Markings answers All. It visits them in an order that depends only on the net.
	Markings func(m *budget.Meter, visit func([]petri.Arc))
	// Never is the transition that cannot fire: in a no of Live after the Run, and in one of Sound at all.
	Never *int
	// Cases, for a no that was reached by cases of the parameters, are those cases without their proofs.
	Cases []proof.Case
	// Open makes a yes of Bounded hold for all the question's states but these,
	// which are left to other procedures.
	Open []system.State
	// Note tells, in a sentence, what the procedure did.
	Note string
}

// Reached returns a yes whose witness is the run that root builds.
func Reached(sys *system.System, root func(*budget.Meter) *proof.Node) Answer {
	return Answer{Holds: true, Witness: func(m *budget.Meter) *proof.Witness {
		return &proof.Witness{System: sys, Root: root(m)}
	}}
}

// A Procedure answers questions about one system or net, and may keep what it learns.
// It gives an exact answer or stops through the meter, and must be fit for the
// next question in either case. Procedures run at the same time, so each may only read
// the graph and the question.
type Procedure interface {
	Decide(*budget.Meter, Question) Answer
}

// Low reports whether the question is a Reach of a value that a table can count up to.
func (q Question) Low() bool { return q.Kind == Reach && q.Counters[0].BitLen() <= 12 }

// Tabular reports whether such a table is all that it takes, since the updates are unary and nothing is tested.
func (q Question) Tabular(f system.Features) bool { return q.Low() && f&^system.Branching == 0 }
