package decide

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

func (q Query) hasTerms() bool { return q.Condition != nil || q.Term != nil }

// withoutTerms checks a query with a condition or a term, and says the same with targets or states if they can.
// More methods take those, and with one counter the answer is then exact.
func (q Query) withoutTerms(sys *system.System) (Query, error) {
	switch aims := slices.Contains([]Kind{Reach, Shortest, Solutions, Starts, Home}, q.Kind); {
	case len(q.Targets)+len(q.Recurring) > 0 || q.Counters != nil || !q.Mod.Is(0) || q.Property != nil || len(q.States) > 0 && q.Kind != Starts:
		return q, errors.New("a condition or a term takes the place of states, counters and targets")
	case aims != (q.Condition != nil) || q.Term != nil && q.Kind != Max && q.Kind != Bounded:
		return q, errors.New("reach, shortest, starts, solutions and home take a condition, and max and bounded a term")
	case aims:
		if err := q.Condition.Check(sys.CheckTerm); err != nil || q.Kind == Home {
			return q, err
		}
		if targets := step.Targets(sys, q.Condition); targets != nil {
			q.Targets, q.Condition = targets, nil
		}
		if point := onlyPoint(q.Targets); point != nil && q.Kind != Starts {
			q.States, q.Counters, q.Targets = []system.State{q.Targets[0].State}, point, nil
		}
		return q, nil
	}
	if err := sys.CheckTerm(*q.Term); err != nil {
		return q, err
	}
	factors := q.Term.Factors()
	for i := range sys.Counters() {
		if q.Kind == Max || len(factors) != sys.Counters() || q.Term.Factor(system.Counter(i)).Sign() <= 0 {
			return q, nil
		}
	}
	q.Term = nil // it is bounded exactly if the system is
	return q, nil
}

// onlyPoint returns the counters of the one configuration that the targets have, or nil if they have more or fewer.
func onlyPoint(targets []system.Target) (point []num.Int) {
	for i := 0; len(targets) == 1 && i < len(targets[0].Values); i++ {
		least, some := targets[0].Values[i].Min()
		if most, _ := targets[0].Values[i].Max(); !some || !least.Eq(most) {
			return nil
		}
		point = append(point, least)
	}
	return point
}

// termsQuestion is question for a query that still has a condition or a term, which only the system's net can take.
func (s *systemModel) termsQuestion(query Query) (ask.Question, error) {
	sys, f := s.sys, s.sys.Features()
	switch {
	case f.Any(system.Parameters):
		return ask.Question{}, ask.Inapplicablef("this %s needs a system without parameters; fix them with bind(%s, %s = …)", query.Kind, sys.Name(), sys.Params()[0])
	case query.Kind == Home && f.Any(system.Branching):
		return ask.Question{}, ask.Inapplicablef("home is about runs that are sequences, and %s has branching rules", sys.Name())
	case query.Kind == Starts || query.Kind == Solutions:
		return ask.Question{}, ask.Inapplicablef("%s needs a condition that gives each state a set of values", query.Kind)
	case f.Any(system.Branching) && f.Any(system.Machine&^system.SetStarts|system.Disequalities|system.Comparisons):
		return ask.Question{}, ask.Inapplicablef("%s has both branching and tests or updates, so a target can only bound each counter on its own, and a term is not taken", sys.Name())
	case query.From != nil:
		if err := sys.Check(*query.From); err != nil {
			return ask.Question{}, err
		}
	}
	return query.onPlaces(), nil
}

// A netStart is the workspace on the net of a system, for one choice of initial configurations.
type netStart struct {
	*race.Workspace
	from  string
	units ask.Step
}

func (s *systemModel) poseTerms(m *budget.Meter, query Query) problem {
	sys, from := started(s.sys, query.From), ""
	if query.From != nil {
		from = fmt.Sprint(*query.From)
	}
	if s.asNet == nil || s.asNet.from != from {
		g, units := step.Units(m, petri.OfSystem(m, sys))
		s.asNet = &netStart{race.ForNet(methods, g, ask.Features(sys.Features())&ask.Branching), from, units}
	}
	return problem{
		Workspace: s.asNet.Workspace, step: step.OverPlaces(sys, query.Condition, query.Term).Then(s.asNet.units),
		about: placesOf{s, s.asNet.Features()}, leftOut: func(*race.Outcome) string { return "nothing" },
	}
}

// placesOf is a system as the procedures on places see it.
type placesOf struct {
	*systemModel
	uses ask.Features
}

func (p placesOf) features() ask.Features { return p.uses }
