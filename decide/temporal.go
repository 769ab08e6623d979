package decide

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/buchi"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

// sought returns what a run must satisfy to be the query's witness.
func (q Query) sought() *property.Property {
	if q.Kind == EveryRun {
		return property.Not(q.Property)
	}
	return q.Property
}

func (q Query) checkTemporal(sys *system.System) error {
	switch f := sys.Features(); {
	case f.Any(system.Branching):
		return ask.Inapplicablef("%s is about runs that are sequences, and %s has branching rules", q.Kind, sys.Name())
	case f.Any(system.SeveralCounters):
		return ask.Inapplicablef("%s needs a system with one counter, and %s has %d", q.Kind, sys.Name(), sys.Counters())
	case f.Any(system.Transfers):
		return ask.Inapplicablef("%s takes tests and resets to constants, and %s is a %s", q.Kind, sys.Name(), sys.Class())
	case len(q.States)+len(q.Targets)+len(q.Recurring) > 0 || q.Counters != nil || !q.Mod.Is(0):
		return fmt.Errorf("%s takes a property, and no state or value", q.Kind)
	}
	if err := q.sought().Check(sys); err != nil {
		return err
	}
	if at := q.sought().Unflat(); at != nil {
		return &property.Error{At: at, Message: q.unflat()}
	}
	if q.From != nil {
		return sys.Check(*q.From)
	}
	return nil
}

func (q Query) unflat() string {
	need, other := "a flat property", Query{Kind: EveryRun, Property: q.Property}
	if q.Kind == EveryRun {
		need, other.Kind = "a property whose negation is flat", SomeRun
	}
	advice := fmt.Sprintf("%s would accept it", other.Kind)
	if other.sought().Unflat() != nil {
		advice = fmt.Sprintf("%s would not accept it either", other.Kind)
	}
	return fmt.Sprintf("%s needs %s, but this freeze may be needed at any number of positions of a run; %s", q.Kind, need, advice)
}

// poseProduct looks for a run that satisfies a property in the product of the two.
func poseProduct(m *budget.Meter, declared *system.System, query Query) problem {
	sys := started(declared, query.From)
	product := buchi.New(m, sys, query.sought())
	q := ask.Question{Kind: ask.Recur, States: product.Accepting}
	p := newSystemModel(product.Sys).poseDirectly(m, Query{Kind: Recur}, q, true)
	if len(q.States) > 0 && len(methods.Applicable(q, p.about.features())) == 0 {
		m.GiveUp("no method finds infinite runs in the product with the property, which is a %s", product.Sys.Class())
	}
	leftOut := p.leftOut
	p.step, p.drained = step.Part(sys, nil).Then(step.Product(product)).Then(p.step), step.Drains(declared.Features())
	p.leftOut = func(o *race.Outcome) string { return "of the product with the property, " + leftOut(o) }
	return p
}

// ends reports whether a little work shows that the system has no infinite run.
func (s *Solver) ends(m *budget.Meter, from *system.Config) bool {
	const steps = 1 << 20
	r, err := s.prepare(Query{Kind: SomeRun, Property: property.True(), From: from})
	return err == nil && m.Try(steps, func() { err = r.solve(m, false) }) && r.Verdict == No
}
