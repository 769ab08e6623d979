package decide

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// markings answers Markings. All methods race to tell whether the list has an end, and then Explicit completes the one that it has begun.
func (s *Solver) markings(ctx context.Context, query Query) (*Result, error) {
	finite, err := s.prepareFinite(query)
	if err != nil {
		return nil, err
	}
	r := &Result{Query: finite.Query, Method: Explicit, solver: finite.solver, written: finite.written, query: finite.query}
	r.Query.Kind, r.Query.Condition = Markings, query.Condition
	r.written.Kind, r.written.Condition = Markings, query.Condition
	r.query.Kind, r.query.Condition, r.query.Term, r.query.Method = Reach, cmp.Or(query.Condition, net.Truth(true)), nil, Explicit
	r.question = ask.Question{Kind: ask.Reach, All: true, Effort: query.Effort}
	stopped := r.within(ctx, func(m *budget.Meter) {
		if err = finite.solve(m, false); err != nil || finite.Verdict != Yes {
			r.Reason = finite.Reason
		} else if err = r.solve(m, false); r.Verdict == Computed {
			r.collect(m)
		}
	})
	switch {
	case err != nil:
		return nil, err
	case finite.Verdict == No && s.Net() != nil:
		return nil, fmt.Errorf("%s reaches infinitely many markings, so they cannot be listed; ask reach for one", s.Net().Name())
	case finite.Verdict == No:
		return nil, fmt.Errorf("%s reaches infinitely many configurations, so they cannot be listed; ask reach for one", s.System().Name())
	case stopped != nil:
		r.Verdict, r.Reason, r.Markings, r.Configs = Unknown, stopped, nil, nil
	}
	return r, nil
}

// prepareFinite checks a query for Markings, and prepares the one that asks whether finitely many are reachable.
func (s *Solver) prepareFinite(query Query) (*Result, error) {
	sys, condition := s.System(), cmp.Or(query.Condition, net.Truth(true))
	switch {
	case query.Term != nil || len(query.States)+len(query.Targets) > 0:
		return nil, errors.New("markings takes a condition, or nothing")
	case query.Method != "" && query.Method != Auto && query.Method != Explicit:
		return nil, ask.Inapplicablef("method %s does not list markings; use explicit or auto", query.Method)
	case sys != nil && sys.Features().Any(system.Parameters):
		return nil, ask.Inapplicablef("markings needs a system without parameters; fix them with bind(%s, %s = …)", sys.Name(), sys.Params()[0])
	case sys != nil && sys.Features().Any(system.Branching):
		return nil, ask.Inapplicablef("markings is about runs that are sequences, and %s has branching rules", sys.Name())
	}
	query.Kind, query.Condition = Bounded, nil
	r, err := s.prepare(query)
	switch {
	case err != nil:
		return nil, err
	case sys == nil:
		return r, s.Net().Check(condition)
	case sys.Counters() > 1 || query.Method == Explicit: // as a term, it is asked in the workspace that has the list
		counters := make([]net.Term, sys.Counters())
		for i := range counters {
			counters[i] = net.Tokens(system.Counter(i))
		}
		r.query.Term, r.question = new(net.Sum(counters...)), query.onPlaces()
	}
	return r, condition.Check(sys.CheckTerm)
}

// collect turns the answer's markings into the user's. Those that differ only in the places that choose a start count once.
func (r *Result) collect(m *budget.Meter) {
	var own int
	sys := r.solver.System()
	if sys == nil {
		own = r.solver.Net().Places()
	} else {
		own = sys.Counters() + len(view.States(sys)) + 1
	}
	seen := map[string]bool{}
	r.answer.Markings(m, func(tokens []petri.Arc) {
		marking := make([]net.Arc, 0, len(tokens))
		for _, a := range tokens {
			if m.Alloc(24 + 8*a.Factor.Words()); a.Index < own {
				marking = append(marking, net.Arc{Place: net.Place(a.Index), Count: a.Factor})
			}
		}
		if len(r.outcome.Net.Initial) > own {
			key := fmt.Sprint(marking)
			if m.Step(len(key)); seen[key] {
				return
			}
			seen[key] = true
		}
		if m.Alloc(64); sys == nil {
			r.Markings = append(r.Markings, marking)
			return
		}
		m.Alloc(16 * sys.Counters())
		counters, last := make([]num.Int, sys.Counters()), len(marking)-1 // the state's place follows those of the counters
		for _, a := range marking[:last] {
			counters[a.Place] = a.Count
		}
		r.Configs = append(r.Configs, system.State(int(marking[last].Place)-len(counters)).At(counters...))
	})
}
