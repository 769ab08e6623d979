package decide

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

var questionKinds = map[Kind]ask.Kind{
	Reach: ask.Reach, Cover: ask.Cover, Bounded: ask.Bounded, Max: ask.Max, Values: ask.Values,
	Recur: ask.Recur, UnboundedStarts: ask.UnboundedStarts, Solutions: ask.Solutions, Blocked: ask.Blocked, Pareto: ask.Pareto,
	Starts: ask.Starts, Shortest: ask.Reach,
}

func (s *systemModel) question(query Query) (ask.Question, error) {
	if s.goesByCases(query) {
		return s.casesQuestion(query)
	}
	if query.Kind.temporal() {
		return ask.Question{Kind: ask.Recur}, query.checkTemporal(s.sys)
	}
	if query.hasTerms() {
		return s.termsQuestion(query)
	}
	if err := cmp.Or(query.checkTargets(s.sys), query.checkStarts(s.sys), query.check(s.sys)); err != nil {
		return ask.Question{}, err
	}
	if query.Kind == Blocked {
		if err := query.checkPath(s.sys, s.steps()); err != nil {
			return ask.Question{}, err
		}
	}
	q := query.question(s.sys)
	if s.drains(query) {
		return q, s.drained().supports(query.Kind, q)
	}
	return q, s.supports(query.Kind, q)
}

// question puts a checked query in the procedures' terms.
func (q Query) question(sys *system.System) ask.Question {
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
		return a.Aim(q.Targets, sys.Counters())
	}
	if a.Counters == nil && (a.Kind == ask.Reach || a.Kind == ask.Cover) {
		a.Kind, a.Counters = ask.Cover, make([]num.Int, sys.Counters())
	}
	if len(a.States) == 0 {
		for state := range view.States(sys) {
			a.States = append(a.States, system.State(state))
		}
	}
	return a
}

func (q Query) check(sys *system.System) error {
	_, known := questionKinds[q.Kind]
	switch {
	case q.Kind == Deadlock || q.Kind == Live || q.Kind == Sound:
		return fmt.Errorf("%s is for nets, and %s is a system", q.Kind, sys.Name())
	case q.Kind == Home:
		return errors.New("home takes a condition")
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

func (q Query) checkStarts(sys *system.System) error {
	switch {
	case q.Kind != Starts && len(q.Recurring) > 0:
		return errors.New("only starts takes states that are to recur")
	case q.Kind == Starts && (len(q.Targets) > 0) == (len(q.Recurring) > 0):
		return errors.New("starts takes either targets to reach, or states that are to recur")
	case slices.ContainsFunc(q.Recurring, func(s system.State) bool { return !sys.Has(s) }):
		return fmt.Errorf("%s names a state that %s does not have", q.Kind, sys.Name())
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

// supports reports why no method answers the question about the system, if none does.
func (s *systemModel) supports(kind Kind, q ask.Question) error {
	sys, f, name := s.sys, s.features(), s.sys.Name()
	switch {
	case f.Any(ask.Branching) && (q.Kind == ask.Recur || q.FromAnywhere()):
		return ask.Inapplicablef("%s is about runs that are sequences, and %s has branching rules", kind, name)
	case len(methods.Applicable(q, f)) > 0:
		return nil
	case f.Any(ask.Branching) && f.Any(ask.SeveralCounters) && !f.Any(ask.Parameters) && q.Decides() && q.Features() == 0:
		return nil // no method promises an answer, but a list of the configurations may give one
	case f.Any(ask.Parameters):
		return ask.Inapplicablef("%s needs a system without parameters; fix them with bind(%s, %s = …)", kind, name, sys.Params()[0])
	case q.Kind == ask.Pareto && f.Any(tests):
		return ask.Inapplicablef("pareto needs a 1-VASS without tests, and %s is a %s", name, sys.Class())
	case sys.Counters() == 1 || q.Features() == 0 && q.Decides() && q.Kind != ask.Recur:
		return ask.Inapplicablef("no method answers %s on %s, which is a %s", kind, name, sys.Class())
	case q.Kind == ask.Cover:
		return ask.Inapplicablef("mod needs a system with one counter, and %s has %d", name, sys.Counters())
	}
	return ask.Inapplicablef("%s needs a system with one counter, and %s has %d; reach, cover and bounded work with several", kind, name, sys.Counters())
}
