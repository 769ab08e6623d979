package decide

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/cases"
	"github.com/bva-lang/bva/decide/internal/evidence"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// beyondTests has the features with which no method takes parameters.
const beyondTests = system.ParameterTerms | system.SeveralCounters | system.Transfers

// goesByCases reports whether the query is answered by cases of the parameters, since no method takes it as it is.
func (s *systemModel) goesByCases(query Query) bool {
	f := s.sys.Features()
	if s.isCase || !f.Any(system.Parameters) || !slices.Contains([]Kind{Reach, Cover, Shortest, Recur, SomeRun, EveryRun, Solutions, Starts}, query.Kind) {
		return false
	}
	return f.Any(beyondTests|system.Ranges|system.Branching) || query.hasTerms() || query.Kind == Shortest && step.Drains(f)
}

// casesQuestion is question for such a query, which must be one that can be put once the parameters are bound.
func (s *systemModel) casesQuestion(query Query) (ask.Question, error) {
	if query.Kind == Solutions && !slices.Contains(s.sys.Params(), query.Param) {
		return ask.Question{}, fmt.Errorf("solutions needs a parameter of %s", s.sys.Name())
	}
	if query.Kind.temporal() {
		if err := query.sought().Check(s.sys); err != nil {
			return ask.Question{}, err
		}
	}
	v := valuations{s.sys, query}
	sys, bound, _ := v.bind(cases.Point(v.whole().Least()))
	if bound.Kind == Solutions {
		bound.Kind = Reach
	}
	r, err := New(sys).prepare(bound)
	if err == nil && methods.Named(string(bound.Method)) == nil {
		_, err = bound.forced(r.question, r.solver.model)
	}
	if err != nil {
		return ask.Question{}, err
	} else if query.Kind == Solutions {
		return ask.Question{Kind: ask.Solutions}, nil
	}
	return r.question, nil
}

// poseCases returns a workspace whose one method puts the query to the others, case by case.
func (s *systemModel) poseCases(query Query) problem {
	v := valuations{started(s.sys, query.From), query}
	if v.query.From = nil; query.Kind.temporal() {
		v.query.Kind, v.query.Property = SomeRun, query.sought()
	}
	own := race.Table{{Name: string(byCases), OnStates: func(*graph.Graph) ask.Procedure { return v }}}
	same := func(_ *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		return ask.Question{Kind: ask.Solutions, Effort: q.Effort}, func(_ *budget.Meter, a ask.Answer) ask.Answer { return a }
	}
	return problem{Workspace: race.ForSystem(own, v.sys), step: same, about: s, own: own, leftOut: func(*race.Outcome) string { return "nothing" }}
}

// caseSolver returns a solver that gives any parameters of the system to the methods.
func caseSolver(sys *system.System) *Solver {
	s := newSystemModel(sys)
	s.isCase = true
	return &Solver{model: s, turn: make(chan struct{}, 1)}
}

// answer answers a query as a part of other work, or gives up. Nobody else may have the solver.
func (s *Solver) answer(m *budget.Meter, query Query) ask.Answer {
	r, err := s.prepare(query)
	if err == nil {
		err = r.solve(m, false)
		err = cmp.Or(err, r.Reason)
	}
	if err != nil {
		m.GiveUp("%w", err)
	}
	return r.answer
}

// askCase answers the query of a case of a proof, within the result's limits. A condition stays one, as it does for the checker.
func (r *Result) askCase(ctx context.Context, c *proof.Certificate) (_ *evidence.Verdict, err error) {
	q := c.Query
	other := &Result{solver: caseSolver(c.System), query: Query{
		Kind: Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, Targets: q.Targets, Condition: q.Condition, Property: q.Property,
		Method: Auto, Memory: r.query.Memory, Jobs: r.query.Jobs, Effort: r.query.Effort,
	}}
	if other.question, err = other.solver.model.question(other.query); err == nil {
		if stopped := other.within(ctx, func(m *budget.Meter) { err = other.solve(m, false) }); stopped != nil {
			return nil, stopped
		}
	}
	if err = cmp.Or(err, other.Reason); err != nil {
		return nil, cmp.Or(context.Cause(ctx), fmt.Errorf("%w: for some values of the parameters, %w", ErrNoEvidence, err))
	}
	return other.verdict(ctx)
}
