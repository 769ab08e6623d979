package decide

import (
	"slices"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

// A Kind is a kind of query, named as in a script.
type Kind string

// The kinds of query. With parameters, Reach, Cover and Recur ask whether some valuation works.
const (
	// Reach asks whether a configuration, or without Counters a state, is reachable.
	Reach Kind = "reach"
	// Shortest is a Reach whose witness, once unfolded, is as small as any, under any valuation.
	Shortest Kind = "shortest"
	// Cover asks whether a state is reachable with at least the Counters.
	Cover Kind = "cover"
	// Bounded asks whether finitely many configurations are reachable in the States, or in all if none is given.
	Bounded Kind = "bounded"
	// Max asks for the largest reachable value of a state.
	Max Kind = "max"
	// Values asks for all the reachable values of a state.
	Values Kind = "values"
	// Recur asks whether an infinite run visits one of the States infinitely often.
	Recur Kind = "recur"
	// UnboundedStarts asks for the values of a state from which infinitely many configurations are reachable.
	UnboundedStarts Kind = "unbounded_starts"
	// Starts asks for the values of a state from which one of the Targets is reachable,
	// or else from which a run visits one of the states Recurring infinitely often.
	Starts Kind = "starts"
	// Solutions asks for the values of Param with which a configuration, or without Counters a state, is reachable.
	Solutions Kind = "solutions"
	// Blocked asks for the values from which the path through the States is no run.
	Blocked Kind = "blocked"
	// Pareto asks, of the paths between two States with at most as many steps as
	// the system has states, for the undominated pairs of lowest prefix weight and weight.
	Pareto Kind = "pareto"
	// SomeRun asks whether an infinite run satisfies the Property, which must be flat, for some valuation.
	SomeRun Kind = "some_run"
	// EveryRun asks whether all infinite runs satisfy the Property, whose negation must be flat, for all valuations.
	EveryRun Kind = "every_run"
	// Deadlock asks whether a marking is reachable in which no transition can fire. Only nets have it.
	Deadlock Kind = "deadlock"
	// Home asks whether the Condition can still be reached from everything that is reachable,
	// in a net or in a system without branching or parameters. A No has a run to where it cannot.
	Home Kind = "home"
	// Live asks whether every transition of a net can fire again from every reachable marking.
	Live Kind = "live"
	// Sound asks whether a workflow net, from one token in its source, can always end with one token
	// in its sink and none elsewhere, and whether each of its transitions can fire.
	Sound Kind = "sound"
	// Markings asks for all that is reachable and meets the Condition, if there is one, in a net
	// or in a system without branching or parameters. It is an error if infinitely much is reachable.
	Markings Kind = "markings"
)

func (k Kind) temporal() bool { return k == SomeRun || k == EveryRun }

// A Query is a question about a system. Zero fields take their defaults.
type Query struct {
	Kind Kind
	// States has one state, except for Bounded, Recur, Blocked and Pareto.
	States   []system.State
	Counters []num.Int
	// Targets stand in for States and Counters in Reach, Shortest and Solutions: any one of them will do. Starts has them beside its state.
	Targets []system.Target
	// Recurring is for Starts.
	Recurring []system.State
	// Mod restricts Cover to the values congruent to the counter modulo Mod.
	Mod num.Int
	// Param names the parameter of Solutions.
	Param string
	// Forever makes Blocked repeat its path, which must be a cycle, for ever.
	Forever bool
	// Property is that of SomeRun and EveryRun.
	Property *property.Property
	// Condition and Term are for queries about a net: see [ForNet]. Over a system's variables,
	// a Condition stands in for Targets, and a Term for the States of Max and Bounded.
	Condition *net.Condition
	Term      *net.Term
	// From replaces the initial configurations.
	From *system.Config
	// Marking, if not nil, replaces the initial markings of a net: see [net.Net.From]. Evidence is then about that net.
	Marking []net.Arc
	Method  Method
	// Memory limits, in bytes, how far the heap may grow during the query; the default
	// is budget.DefaultMemory. It is the heap of the whole process that is measured,
	// so what other goroutines allocate in that time counts too.
	Memory int64
	// Jobs limits the cores that the query's procedures use; the default is runtime.GOMAXPROCS.
	// The result does not depend on it, unless time or memory runs short.
	Jobs int
	// Effort is how many configurations a search that may never end tries
	// before it answers Unknown. Only reachability with several counters or in a net, and the listing of a small system, are such searches.
	Effort int
}

func (q Query) clone() Query {
	q.States, q.Counters = slices.Clone(q.States), slices.Clone(q.Counters)
	q.Targets, q.Recurring = cloneTargets(q.Targets), slices.Clone(q.Recurring)
	q.Marking = slices.Clone(q.Marking)
	if q.Term != nil {
		q.Term = new(*q.Term)
	}
	if q.From != nil {
		q.From = new(q.From.State.At(slices.Clone(q.From.Counters)...))
	}
	return q
}

func cloneTargets(targets []system.Target) []system.Target {
	targets = slices.Clone(targets)
	for i := range targets {
		targets[i].Values = slices.Clone(targets[i].Values)
	}
	return targets
}
