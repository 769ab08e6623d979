package decide

import (
	"slices"

	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/method/backward"
	"github.com/bva-lang/bva/decide/internal/method/breadth"
	"github.com/bva-lang/bva/decide/internal/method/chains"
	"github.com/bva-lang/bva/decide/internal/method/directed"
	"github.com/bva-lang/bva/decide/internal/method/equation"
	"github.com/bva-lang/bva/decide/internal/method/expandable"
	"github.com/bva-lang/bva/decide/internal/method/explicit"
	"github.com/bva-lang/bva/decide/internal/method/flows"
	"github.com/bva-lang/bva/decide/internal/method/karpmiller"
	"github.com/bva-lang/bva/decide/internal/method/levels"
	"github.com/bva-lang/bva/decide/internal/method/maxima"
	"github.com/bva-lang/bva/decide/internal/method/omega"
	"github.com/bva-lang/bva/decide/internal/method/orbit"
	"github.com/bva-lang/bva/decide/internal/method/pareto"
	"github.com/bva-lang/bva/decide/internal/method/reverse"
	"github.com/bva-lang/bva/decide/internal/method/search"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/internal/method/split"
	"github.com/bva-lang/bva/decide/internal/method/stubborn"
	"github.com/bva-lang/bva/decide/internal/method/walk"
	"github.com/bva-lang/bva/decide/system"
)

// A Method names a procedure.
type Method string

// The methods. Auto, the default, lets those that apply share the work.
const (
	Auto       Method = "auto"
	Sets       Method = "sets"
	Maxima     Method = "maxima"
	Search     Method = "search"
	Flows      Method = "flows"
	Breadth    Method = "breadth"
	Orbit      Method = "orbit"
	Expandable Method = "expandable"
	Chains     Method = "chains"
	ParetoSets Method = "pareto"
	Levels     Method = "levels"
	A2A        Method = "a2a"
	Split      Method = "split"
	KarpMiller Method = "karp-miller"
	Equation   Method = "equation"
	Explicit   Method = "explicit"
	Stubborn   Method = "stubborn"
	Omega      Method = "omega"
	Backward   Method = "backward"
	Reverse    Method = "reverse"
	Directed   Method = "directed"
	Walk       Method = "walk"
)

// Methods returns the names of all methods.
func Methods() []Method {
	names := []Method{Auto}
	for _, p := range procedures {
		names = append(names, p.name)
	}
	return names
}

const tests = system.Disequalities | system.Comparisons

// A procedure is a row of the table of methods.
type procedure struct {
	name  Method
	start func(*graph.Graph) ask.Procedure
	// It answers these kinds of question about systems that lack some features, and have others.
	kinds        []ask.Kind
	lacks, needs system.Features
	modulo       bool // whether it answers Cover with a modulus
	// A procedure for nets has onNet in place of start, and answers these kinds of question about a net.
	onNet    func(*netgraph.Graph) petri.Procedure
	netKinds []petri.Kind
	unproved bool // whether its answers without a run come without a proof
	takes    reach
	brevity  brevity
	// scope says the same in words.
	scope string

	// The rest says what part it takes in Auto. By default it races wherever it applies, with a full share.

	// alone is set if nothing is much faster where it applies.
	alone bool
	// joins, if set, says where it is worth racing.
	joins func(ask.Question, system.Features) bool
	// bounds, if set, says where it does not apply, but may still settle the question.
	bounds func(ask.Question, system.Features) bool
	// handicap, if set, says by how much to cut its share where it is unlikely to be first.
	handicap func(*graph.Graph, ask.Question) int64
}

var procedures = []procedure{
	{
		name: Maxima, start: maxima.New, alone: true, bounds: maxima.Bounds,
		kinds: []ask.Kind{ask.Cover, ask.Bounded, ask.Max},
		lacks: tests | system.Parameters | system.SeveralCounters,
		scope: "cover without mod, bounded, max and reach of a state, for one counter without tests",
	},
	{
		name: Sets, start: sets.New, modulo: true, takes: allGoals, handicap: sets.Handicap,
		kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Bounded, ask.Max, ask.Values, ask.UnboundedStarts, ask.Blocked, ask.Recur, ask.Starts},
		lacks: system.Parameters | system.SeveralCounters,
		scope: "every query but pareto and shortest, for one counter without parameters",
	},
	{
		name: Expandable, start: expandable.New, modulo: true, joins: expandable.Joins, handicap: expandable.Handicap,
		kinds: []ask.Kind{ask.Reach, ask.Cover},
		lacks: tests | system.Parameters | system.SeveralCounters,
		scope: "reach and cover, for one counter without tests",
	},
	{
		name: Chains, start: chains.New,
		kinds: []ask.Kind{ask.Cover, ask.Bounded},
		lacks: system.Branching | system.Comparisons | system.Parameters | system.SeveralCounters,
		scope: "cover without mod, bounded and reach of a state, for a 1-VASS with or without disequalities",
	},
	{
		name: ParetoSets, start: pareto.New,
		kinds: []ask.Kind{ask.Cover, ask.Bounded, ask.Pareto},
		lacks: system.Branching | tests | system.Parameters | system.SeveralCounters,
		scope: "cover without mod, bounded, pareto and reach of a state, for a 1-VASS",
	},
	{
		name: Search, start: search.New, handicap: search.Handicap,
		kinds: []ask.Kind{ask.Reach},
		lacks: system.Parameters | system.SeveralCounters,
		scope: "reach of a configuration, for one counter without parameters",
	},
	{
		name: Flows, start: flows.New, modulo: true, takes: allGoals, brevity: alsoShortest, handicap: flows.Handicap,
		kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Bounded, ask.Max, ask.Recur, ask.Solutions, ask.Starts},
		lacks: system.SeveralCounters,
		scope: "reach, cover, shortest, recur, starts and solutions for one counter, and without parameters bounded and max",
	},
	{
		name: Breadth, start: breadth.New, modulo: true, takes: allGoals, brevity: onlyShortest, unproved: true,
		joins: breadth.Joins, bounds: breadth.Settles, handicap: breadth.Handicap,
		kinds: []ask.Kind{ask.Reach, ask.Cover},
		lacks: system.Parameters,
		scope: "shortest, for a system without parameters",
	},
	{
		name: Orbit, start: orbit.New, modulo: true, takes: oneGoal, joins: orbit.Joins,
		kinds: []ask.Kind{ask.Reach, ask.Cover},
		lacks: system.Branching | system.Disequalities | system.Parameters | system.SeveralCounters,
		scope: "reach and cover, for one counter without branching, disequalities or parameters",
	},
	{
		name: Levels, start: levels.New, modulo: true, takes: oneGoal, joins: levels.Joins,
		kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Recur, ask.Solutions},
		lacks: system.Branching | system.SeveralCounters,
		scope: "reach, cover, recur and solutions, for one counter without branching",
	},
	{
		name: A2A, start: a2a.New, modulo: true, joins: a2a.Joins, handicap: a2a.Handicap,
		kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Recur},
		lacks: system.Branching | system.BinaryUpdates | system.SeveralCounters,
		scope: "reach, cover and recur, for one counter without branching whose updates are -1, 0 or +1",
	},
	{
		name: Split, start: split.New, handicap: split.Handicap,
		kinds: []ask.Kind{ask.Recur},
		lacks: system.Branching | system.SeveralCounters, needs: system.Parameters,
		scope: "recur, for one counter with parameters",
	},
	{
		name: KarpMiller, start: karpmiller.New, takes: allGoals,
		kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Bounded},
		needs: system.SeveralCounters,
		scope: "reach, cover and bounded, for several counters",
	},
	onNets(procedure{name: Equation, onNet: equation.New}, petri.Reach, petri.Shortest, petri.Bounded),
	onNets(procedure{name: Explicit, onNet: explicit.New, lacks: system.Branching}, petri.Reach, petri.Shortest, petri.Bounded),
	onNets(procedure{name: Stubborn, onNet: stubborn.New, lacks: system.Branching, unproved: true}, petri.Reach, petri.Shortest),
	onNets(procedure{name: Omega, onNet: omega.New, lacks: system.Branching}, petri.Reach, petri.Bounded),
	onNets(procedure{name: Backward, onNet: backward.New, lacks: system.Branching}, petri.Reach, petri.Shortest),
	onNets(procedure{name: Reverse, onNet: reverse.New, lacks: system.Branching}, petri.Reach),
	onNets(procedure{name: Directed, onNet: directed.New, lacks: system.Branching, unproved: true}, petri.Reach),
	onNets(procedure{name: Walk, onNet: walk.New, lacks: system.Branching, unproved: true}, petri.Reach),
}

// onNets completes the row of a procedure for nets, which also takes systems with several counters.
func onNets(p procedure, kinds ...petri.Kind) procedure {
	p.netKinds, p.needs, p.kinds, p.scope = kinds, system.SeveralCounters, []ask.Kind{ask.Reach, ask.Cover}, "reach, cover"
	if p.takes = allGoals; slices.Contains(kinds, petri.Shortest) {
		p.scope, p.brevity = p.scope+", shortest", alsoShortest
	}
	if slices.Contains(kinds, petri.Bounded) {
		p.kinds, p.scope = append(p.kinds, ask.Bounded), p.scope+", bounded, max"
	}
	if p.scope += " and deadlock, for nets and several counters"; p.lacks != 0 {
		p.scope += " without branching"
	}
	return p
}
