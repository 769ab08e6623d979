package decide

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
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
)

var questionKinds = map[Kind]ask.Kind{
	Reach: ask.Reach, Cover: ask.Cover, Bounded: ask.Bounded, Max: ask.Max, Values: ask.Values,
	Recur: ask.Recur, UnboundedStarts: ask.UnboundedStarts, Solutions: ask.Solutions, Blocked: ask.Blocked, Pareto: ask.Pareto,
	Starts: ask.Starts, Shortest: ask.Reach,
}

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
	// Condition and Term are for queries about a net: see [ForNet].
	Condition *net.Condition
	Term      *net.Term
	// From replaces the initial configurations.
	From   *system.Config
	Method Method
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
	if q.Term != nil {
		q.Term = new(*q.Term)
	}
	if q.From != nil {
		q.From = new(q.From.State.At(slices.Clone(q.From.Counters)...))
	}
	return q
}

// question checks the query's form and puts it to the procedures' terms.
func (q Query) question(sys *system.System) (ask.Question, error) {
	if err := cmp.Or(q.checkTargets(sys), q.checkStarts(sys), q.check(sys)); err != nil {
		return ask.Question{}, err
	}
	a := ask.Question{
		Kind: questionKinds[q.Kind], States: q.States, Counters: q.Counters,
		Mod: num.Max(q.Mod, num.Of(1)), Param: q.Param, Effort: q.Effort, Forever: q.Forever,
	}
	if q.Kind == Shortest {
		a.Shortest = &ask.Best{}
	}
	if q.Kind == Starts {
		a.Start, a.States = q.States[0], q.Recurring
	}
	if len(q.Targets) > 0 {
		return aim(a, q.Targets, sys.Counters()), nil
	}
	if a.Counters == nil && (a.Kind == ask.Reach || a.Kind == ask.Cover) {
		a.Kind, a.Counters = ask.Cover, make([]num.Int, sys.Counters())
	}
	if len(a.States) == 0 {
		for state := range view.States(sys) {
			a.States = append(a.States, system.State(state))
		}
	}
	return a, nil
}

func (q Query) check(sys *system.System) error {
	_, known := questionKinds[q.Kind]
	switch {
	case q.Kind == Deadlock || q.Condition != nil || q.Term != nil:
		return fmt.Errorf("deadlock, conditions and terms are for nets, and %s is a system", sys.Name())
	case !known:
		return fmt.Errorf("there is no query %q", q.Kind)
	case slices.ContainsFunc(q.States, func(s system.State) bool { return !sys.Has(s) }):
		return fmt.Errorf("%s names a state that %s does not have", q.Kind, sys.Name())
	case len(q.States) == 0 && q.Kind != Bounded && (len(q.Targets) == 0 || q.Kind == Starts):
		return fmt.Errorf("%s needs a state", q.Kind)
	case q.Kind == Pareto && len(q.States) != 2:
		return errors.New("pareto takes two states")
	case len(q.States) > 1 && !slices.Contains([]Kind{Bounded, Recur, Blocked, Pareto}, q.Kind):
		return fmt.Errorf("%s takes one state", q.Kind)
	case q.Counters != nil && q.Kind != Reach && q.Kind != Cover && q.Kind != Shortest && q.Kind != Solutions:
		return fmt.Errorf("%s takes a state, not a configuration", q.Kind)
	case q.Mod.Sign() < 0 || q.Mod.IsInf():
		return errors.New("mod must be a positive integer")
	case q.Mod.Sign() > 0 && q.Kind != Cover:
		return errors.New("only cover takes mod")
	case q.Kind == Solutions && !slices.Contains(sys.Params(), q.Param):
		return fmt.Errorf("solutions needs a parameter of %s", sys.Name())
	case q.From != nil && ask.Question{Kind: questionKinds[q.Kind]}.FromAnywhere():
		return fmt.Errorf("%s tries every start, so it takes no from", q.Kind)
	case q.Counters != nil:
		if err := sys.Check(q.States[0].At(q.Counters...)); err != nil {
			return err
		}
	}
	if q.From != nil {
		return sys.Check(*q.From)
	}
	return nil
}

func (q Query) checkPath(sys *system.System, steps graph.Steps) error {
	if last := len(q.States) - 1; q.Forever && (last == 0 || q.States[0] != q.States[last]) {
		return errors.New("only a cycle can be repeated for ever: end the path in the state where it starts")
	}
	for i, to := range q.States[1:] {
		if from := q.States[i]; steps.Between(from, to) == nil {
			return fmt.Errorf("this is no path: %s has no rule from %s to %s", sys.Name(), view.States(sys)[from], view.States(sys)[to])
		}
	}
	return nil
}

// describe returns a checked query as it is written in a script.
func (q Query) describe(sys *system.System) string {
	own := sys.Name() + "."
	var args []string
	for _, state := range q.States {
		args = append(args, own+view.States(sys)[state])
	}
	switch {
	case q.Kind == Starts:
		args = append(args, q.describeEnd(sys))
	case len(q.Targets) > 0:
		args = []string{describeTargets(sys, q.Targets)}
	case q.Counters != nil:
		args[0] = own + sys.Describe(q.States[0].At(q.Counters...))
	case len(args) == 0:
		args = []string{sys.Name()}
	case len(args) > 1 && q.Kind != Pareto || q.Kind == Blocked:
		args = []string{"[" + strings.Join(args, ", ") + "]"}
	}
	if q.Kind.temporal() {
		args = append(args, q.Property.String())
	}
	if q.Kind == Solutions {
		args = append(args, own+q.Param)
	}
	if q.Mod.Sign() > 0 {
		args = append(args, "mod = "+q.Mod.String())
	}
	if q.Forever {
		args = append(args, "forever = true")
	}
	if q.From != nil {
		args = append(args, "from = "+own+sys.Describe(*q.From))
	}
	return string(q.Kind) + "(" + strings.Join(args, ", ") + ")"
}
