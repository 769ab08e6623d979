package decide

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/buchi"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

func (k Kind) temporal() bool { return k == SomeRun || k == EveryRun }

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

// decideTemporal asks for a run of the product with the property that recurs. The error is for a method that does not apply to it.
func (r *Result) decideTemporal(m *budget.Meter) error {
	started := r.solver.sys
	if r.query.From != nil {
		started, _ = started.From(*r.query.From) // the query's check has accepted it
	}
	product, inner, err := r.search(m, started, r.query.sought())
	if err != nil {
		return err
	}
	r.inner, r.workspace, r.costs, r.Method, r.Reason = inner, &workspace{started: started}, inner.costs, inner.Method, inner.Reason
	if inner.Verdict == Unknown {
		return nil
	}
	if r.Verdict = No; inner.answer.Holds == (r.query.Kind == SomeRun) {
		r.Verdict = Yes
	}
	if inner.answer.Holds {
		r.answer.Valuation = product.Valuation(inner.answer.Valuation)
		r.answer.Witness = func(m *budget.Meter) *proof.Witness { return product.Project(m, inner.answer.Witness(m)) }
		r.Valuation = slices.Clone(r.answer.Valuation)
	} else if r.query.Kind == EveryRun {
		r.Vacuous = r.solver.ends(m, started)
	}
	return nil
}

func (r *Result) search(m *budget.Meter, started *system.System, f *property.Property) (*buchi.Product, *Result, error) {
	product := buchi.New(m, started, f)
	w := newWorkspace("", product.Sys, nil)
	inner := &Result{
		Method: r.query.Method, solver: New(product.Sys), workspace: w,
		query: Query{Kind: Recur, States: product.Accepting, Method: r.query.Method}, question: ask.Question{Kind: ask.Recur, States: product.Accepting, Mod: num.Of(1)},
	}
	var chosen []procedure
	if r.query.Method != Auto {
		var err error
		if chosen, err = forced(r.query, inner.question, product.Sys); err != nil {
			return nil, nil, err
		}
	}
	if len(product.Accepting) == 0 {
		inner.Verdict = No
	} else {
		inner.decide(m, w, chosen)
	}
	return product, inner, nil
}

// ends reports whether a little work shows that the system has no infinite run.
func (s *Solver) ends(m *budget.Meter, started *system.System) (ends bool) {
	const steps = 1 << 20
	m.Try(steps, func() {
		_, endless, _ := (&Result{solver: s, query: Query{Method: Auto}}).search(m, started, property.True())
		ends = endless.Verdict == No
	})
	return ends
}
