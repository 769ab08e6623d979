package decide

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/method/backward"
	"github.com/bva-lang/bva/decide/internal/method/breadth"
	"github.com/bva-lang/bva/decide/internal/method/chains"
	"github.com/bva-lang/bva/decide/internal/method/digits"
	"github.com/bva-lang/bva/decide/internal/method/directed"
	"github.com/bva-lang/bva/decide/internal/method/equation"
	"github.com/bva-lang/bva/decide/internal/method/expandable"
	"github.com/bva-lang/bva/decide/internal/method/explicit"
	"github.com/bva-lang/bva/decide/internal/method/flows"
	"github.com/bva-lang/bva/decide/internal/method/induction"
	"github.com/bva-lang/bva/decide/internal/method/karpmiller"
	"github.com/bva-lang/bva/decide/internal/method/levels"
	"github.com/bva-lang/bva/decide/internal/method/maxima"
	"github.com/bva-lang/bva/decide/internal/method/omega"
	"github.com/bva-lang/bva/decide/internal/method/orbit"
	"github.com/bva-lang/bva/decide/internal/method/pareto"
	"github.com/bva-lang/bva/decide/internal/method/restarts"
	"github.com/bva-lang/bva/decide/internal/method/reverse"
	"github.com/bva-lang/bva/decide/internal/method/search"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/internal/method/split"
	"github.com/bva-lang/bva/decide/internal/method/stubborn"
	"github.com/bva-lang/bva/decide/internal/method/turns"
	"github.com/bva-lang/bva/decide/internal/method/walk"
	"github.com/bva-lang/bva/decide/internal/race"
)

// A Method names a procedure.
type Method string

// The methods. Auto, the default, lets those that apply share the work.
const (
	Auto       Method = "auto"
	Sets       Method = "sets"
	Maxima     Method = "maxima"
	Search     Method = "search"
	Digits     Method = "digits"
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
	Restarts   Method = "restarts"
	Turns      Method = "turns"
	Induction  Method = "induction"
)

// Methods returns the names of all methods.
func Methods() []Method {
	names := []Method{Auto}
	for _, p := range methods {
		names = append(names, Method(p.Name))
	}
	return names
}

// Sets of features, for the table.
const (
	vass       = ask.OneCounter | ask.BinaryUpdates
	tests      = ask.Disequalities | ask.Comparisons
	remainders = ask.Conditions | ask.Remainders // which is all that is left of a condition on one counter once it is split
	machines   = ask.Places | ask.SeveralCounters | ask.BinaryUpdates
	anyRule    = ask.Conditions | ask.Remainders | ask.Resets | ask.Transfers
)

// methods is the table of methods. See [race.Method] for its columns.
var methods = race.Table{
	{
		Name: string(Maxima), OnStates: maxima.New, Alone: true, Helps: maxima.Bounds, Bears: tests,
		Kinds: []ask.Kind{ask.Cover, ask.Bounded, ask.Max},
		Takes: vass | ask.Branching,
		Scope: "cover without mod, bounded, max and reach of a state, for one counter without tests",
	},
	{
		Name: string(Sets), OnStates: sets.New, Goals: race.AllGoals, Handicap: sets.Handicap,
		Kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Bounded, ask.Max, ask.Values, ask.UnboundedStarts, ask.Blocked, ask.Recur, ask.Starts},
		Takes: vass | tests | remainders | ask.Branching | ask.Modulus,
		Scope: "every query but pareto and shortest, for one counter without parameters",
	},
	{
		Name: string(Expandable), OnStates: expandable.New, Joins: expandable.Joins, Handicap: expandable.Handicap,
		Kinds: []ask.Kind{ask.Reach, ask.Cover},
		Takes: vass | ask.Branching | ask.Modulus,
		Scope: "reach and cover, for one counter without tests",
	},
	{
		Name: string(Chains), OnStates: chains.New,
		Kinds: []ask.Kind{ask.Cover, ask.Bounded},
		Takes: vass | ask.Disequalities,
		Scope: "cover without mod, bounded and reach of a state, for a 1-VASS with or without disequalities",
	},
	{
		Name: string(ParetoSets), OnStates: pareto.New,
		Kinds: []ask.Kind{ask.Cover, ask.Bounded, ask.Pareto},
		Takes: vass,
		Scope: "cover without mod, bounded, pareto and reach of a state, for a 1-VASS",
	},
	{
		Name: string(Search), OnStates: search.New, Handicap: search.Handicap,
		Kinds: []ask.Kind{ask.Reach},
		Takes: vass | tests | ask.Branching,
		Scope: "reach of a configuration, for one counter without parameters",
	},
	{
		Name: string(Digits), OnStates: digits.New, Goals: race.OneGoal, Suits: digits.Suits, Handicap: digits.Handicap,
		Kinds: []ask.Kind{ask.Reach, ask.Cover},
		Takes: vass | tests | ask.Branching | ask.Modulus,
		Scope: "reach and cover, for one counter without parameters, where no cycle leads to the target",
	},
	{
		Name: string(Flows), OnStates: flows.New, Goals: race.AllGoals, Runs: race.AlsoShortest, Handicap: flows.Handicap,
		Kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Bounded, ask.Max, ask.Recur, ask.Solutions, ask.Starts},
		Takes: vass | tests | remainders | ask.Branching | ask.Parameters | ask.Modulus,
		Scope: "reach, cover, shortest, recur, starts and solutions for one counter, and without parameters bounded and max",
	},
	{
		Name: string(Restarts), OnStates: restarts.New, Goals: race.AllGoals, Suits: restarts.Suits,
		Kinds: []ask.Kind{ask.Reach, ask.Cover},
		Takes: vass | tests | ask.Branching | ask.Modulus | ask.Conditions | ask.Remainders,
		Scope: "reach and cover, for one counter with resets or tests for one value, and without parameters",
	},
	{
		Name: string(Breadth), OnStates: breadth.New, Goals: race.AllGoals, Runs: race.OnlyShortest, Unproved: true,
		Joins: breadth.Joins, Helps: breadth.Settles, Handicap: breadth.Handicap,
		Kinds: []ask.Kind{ask.Reach, ask.Cover},
		Takes: vass | tests | anyRule | ask.SetStarts | ask.Branching | ask.SeveralCounters | ask.Modulus,
		Scope: "shortest, for a system without parameters",
	},
	{
		Name: string(Orbit), OnStates: orbit.New, Goals: race.OneGoal, Joins: orbit.Joins,
		Kinds: []ask.Kind{ask.Reach, ask.Cover},
		Takes: vass | ask.Comparisons | ask.Modulus,
		Scope: "reach and cover, for one counter without branching, disequalities or parameters",
	},
	{
		Name: string(Levels), OnStates: levels.New, Goals: race.OneGoal, Joins: levels.Joins,
		Kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Recur, ask.Solutions},
		Takes: vass | tests | ask.Parameters | ask.Modulus,
		Scope: "reach, cover, recur and solutions, for one counter without branching",
	},
	{
		Name: string(A2A), OnStates: a2a.New, Joins: a2a.Joins, Handicap: a2a.Handicap,
		Kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Recur},
		Takes: ask.OneCounter | tests | ask.Parameters | ask.Modulus,
		Scope: "reach, cover and recur, for one counter without branching whose updates are -1, 0 or +1",
	},
	{
		Name: string(Split), OnStates: split.New, Handicap: split.Handicap,
		Kinds: []ask.Kind{ask.Recur},
		Takes: vass | tests | ask.Parameters, Needs: ask.Parameters,
		Scope: "recur, for one counter with parameters",
	},
	{
		Name: string(KarpMiller), OnStates: karpmiller.New, Goals: race.AllGoals,
		Kinds: []ask.Kind{ask.Reach, ask.Cover, ask.Bounded},
		Takes: ask.SeveralCounters | ask.BinaryUpdates | ask.Branching,
		Scope: "reach, cover and bounded, for several counters",
	},
	onPlaces(race.Method{Name: string(Equation), OnPlaces: equation.New, Takes: machines | anyRule | ask.Branching, Runs: race.AlsoShortest}, ask.Bounded),
	onPlaces(race.Method{Name: string(Explicit), OnPlaces: explicit.New, Takes: machines | anyRule, Runs: race.AlsoShortest}, ask.Bounded, ask.Home, ask.Live, ask.Sound),
	onPlaces(race.Method{Name: string(Stubborn), OnPlaces: stubborn.New, Takes: machines | anyRule, Runs: race.AlsoShortest, Unproved: true}),
	onPlaces(race.Method{Name: string(Omega), OnPlaces: omega.New, Takes: machines}, ask.Bounded),
	onPlaces(race.Method{Name: string(Backward), OnPlaces: backward.New, Takes: machines | anyRule, Runs: race.AlsoShortest}, ask.Bounded),
	onPlaces(race.Method{Name: string(Reverse), OnPlaces: reverse.New, Takes: machines | ask.Conditions | ask.Remainders}),
	onPlaces(race.Method{Name: string(Directed), OnPlaces: directed.New, Takes: machines | anyRule, Unproved: true}),
	onPlaces(race.Method{Name: string(Walk), OnPlaces: walk.New, Takes: machines | anyRule, Unproved: true}),
	onPlaces(race.Method{Name: string(Turns), OnPlaces: turns.New, Takes: machines | anyRule, ForMachines: true, Unproved: true}, ask.Bounded),
	onPlaces(race.Method{Name: string(Induction), OnPlaces: induction.New, Takes: machines | anyRule, ForMachines: true}, ask.Bounded),
}

// onPlaces completes the row of a procedure on places. All answer Reach and Cover, of any number of goals.
func onPlaces(p race.Method, more ...ask.Kind) *race.Method {
	p.Kinds, p.Goals, p.Scope = append([]ask.Kind{ask.Reach, ask.Cover}, more...), race.AllGoals, "reach, cover"
	if p.Runs != race.AnyRun {
		p.Scope += ", shortest"
	}
	if slices.Contains(more, ask.Bounded) {
		p.Scope += ", bounded, max"
	}
	if slices.Contains(more, ask.Home) {
		p.Scope += ", home, live, sound"
	}
	p.Scope += " and deadlock, for nets and several counters"
	if !p.Takes.Any(ask.Branching) {
		p.Scope += " without branching"
	}
	return &p
}

// forced returns the method that the query names, or why that does not answer the question. For Auto it returns none.
func (q Query) forced(asked ask.Question, about model) (race.Table, error) {
	p := methods.Named(string(q.Method))
	switch {
	case q.Method == Auto:
		return nil, nil
	case p == nil:
		return nil, fmt.Errorf("there is no method %q; the methods are %s", q.Method, list(methods))
	case !p.Applies(asked, about.features()):
		return nil, ask.Inapplicablef("method %s does not answer this %s on a %s: it answers %s; use %s",
			q.Method, q.Kind, about.class(), p.Scope, list(methods.Applicable(asked, about.features())))
	}
	return race.Table{p}, nil
}

func list(some race.Table) string {
	var names []string
	for _, p := range some {
		names = append(names, p.Name)
	}
	return strings.Join(names, ", ") + " or " + string(Auto)
}
