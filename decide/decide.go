// Package decide answers questions about counter systems, exactly and with evidence.
//
// Build a system with package system or a net with package net, make a [Solver] for it, and put a [Query]
// to it. The procedures are chosen by [Query.Method].
package decide

import (
	"cmp"
	"context"
	"errors"

	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A Solver answers queries about one system or net, and keeps what it has computed
// for the next. It is safe for concurrent use: queries wait for their turn.
// It shares no slice with its callers.
type Solver struct {
	model model
	turn  chan struct{} // full while somebody poses a question, or works on one
	// started has the solvers for the last few values of Query.Marking.
	started startedNets
}

// A model is what a solver answers queries about. Only pose may write to it.
type model interface {
	// question checks a query, and puts it in the procedures' terms.
	question(Query) (ask.Question, error)
	// pose says where a checked query is answered. Unless whole is set, that may leave out what cannot matter to it.
	pose(m *budget.Meter, query Query, q ask.Question, whole bool) problem
	// claim returns a certificate that has only the model.
	claim() proof.Certificate
	// describe returns a checked query as it is written in a script.
	describe(Query) string
	class() string
	features() ask.Features
}

// A problem is a workspace, and the step that takes a question there.
type problem struct {
	*race.Workspace
	step ask.Step
	// about is the model that the procedures see, all of it unless partial is set.
	about   model
	partial bool
	// drained is set if they see other rules in place of resets.
	drained bool
	// own, if set, has the one method, which puts the query to the others.
	own race.Table
	// leftOut tells what the procedures never saw, and why.
	leftOut func(*race.Outcome) string
}

// New returns a solver for the system.
func New(sys *system.System) *Solver {
	if sys == nil {
		return &Solver{}
	}
	return &Solver{model: newSystemModel(sys), turn: make(chan struct{}, 1)}
}

// ForNet returns a solver for a net. It answers Live, Sound, and Reach, Shortest and Home of a Condition,
// Max of a Term, Bounded of a Term or of the whole net, and Deadlock.
func ForNet(n *net.Net) *Solver {
	if n == nil {
		return &Solver{}
	}
	return &Solver{model: &netModel{net: n}, turn: make(chan struct{}, 1)}
}

// System returns the system that the solver is for, or nil if it is for a net.
func (s *Solver) System() *system.System { return s.claim().System }

// Net returns the net that the solver is for, or nil if it is for a system.
func (s *Solver) Net() *net.Net { return s.claim().Net }

func (s *Solver) claim() proof.Certificate {
	if s.model == nil {
		return proof.Certificate{}
	}
	return s.model.claim()
}

// Decide answers a query. The error is for a query that is malformed or does not
// apply to the system. If ctx ends or memory runs out, the verdict is Unknown.
func (s *Solver) Decide(ctx context.Context, query Query) (*Result, error) {
	if query.Kind == Markings {
		return s.markings(ctx, query)
	}
	r, err := s.prepare(query)
	if err != nil {
		return nil, err
	}
	stopped := r.within(ctx, func(m *budget.Meter) { err = r.solve(m, false) })
	if err != nil {
		return nil, err
	}
	if stopped != nil && r.Verdict == Unknown {
		r.Reason = stopped
	}
	return r, nil
}

// prepare checks a query, and returns its result as yet unknown.
func (s *Solver) prepare(query Query) (_ *Result, err error) {
	if s.model == nil {
		return nil, errors.New("the solver has no system; make it with New")
	}
	query = query.clone()
	query.Method = cmp.Or(query.Method, Auto)
	r := &Result{Query: query.clone(), Method: query.Method, solver: s, written: query, query: query}
	if query.Marking != nil {
		if s, err = s.from(query); err != nil {
			return nil, err
		}
		r.solver, r.query.Marking = s, nil
	}
	if query.Kind == Sound && s.Net() != nil {
		if s, err = s.fromSource(); err != nil {
			return nil, err
		}
		r.solver = s
	}
	if sys := s.System(); sys != nil && query.hasTerms() {
		if r.query, err = query.withoutTerms(sys); err != nil {
			return nil, err
		}
	}
	r.question, err = s.model.question(r.query)
	return r, err
}

// solve is the one path from a question to its verdict: the step to a workspace, the race there, and the way back.
// The error is for a forced method that does not apply.
func (r *Result) solve(m *budget.Meter, whole bool) (err error) {
	p := r.solver.model.pose(m, r.query, r.question, whole)
	q, back := p.step(m, r.question)
	forced := p.own
	if forced == nil {
		if forced, err = r.query.forced(q, p.about); err != nil {
			return err
		}
	}
	r.problem, r.outcome, r.back = p, p.Pose(q), back
	if q.Kind == ask.Recur && len(q.States) == 0 { // a product that accepts nothing
		r.outcome.Winner = &race.Method{Name: string(r.query.Method)}
	} else {
		r.outcome.Solve(m, forced)
	}
	if r.outcome.Winner == nil {
		r.Reason = r.outcome.Reason
		return nil
	}
	r.accept(back(m, r.outcome.Answer))
	r.Vacuous = r.query.Kind == EveryRun && r.Verdict == Yes && r.solver.ends(m, r.query.From)
	return nil
}

// within does work once no other is at the solver, within ctx and the query's limits.
func (r *Result) within(ctx context.Context, work func(*budget.Meter)) error {
	select {
	case r.solver.turn <- struct{}{}:
		defer func() { <-r.solver.turn }()
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	return budget.Run(ctx, r.query.Memory, func(m *budget.Meter) {
		m.SetJobs(r.query.Jobs)
		work(m)
	})
}

// Automaton returns the alternating two-way automaton of a Reach, Cover or Recur:
// it accepts the words of the valuations with which the answer is yes.
func (s *Solver) Automaton(ctx context.Context, query Query) (a *a2a.Automaton, err error) {
	query.Method = A2A
	r, err := s.prepare(query)
	if err != nil {
		return nil, err
	} else if query.Kind.temporal() || r.query.hasTerms() && len(s.System().Params()) > 0 {
		return nil, errors.New("only reach, cover and recur have an automaton")
	} else if _, err := r.query.forced(r.question, s.model); err != nil {
		return nil, err
	}
	sys := started(s.System(), r.query.From)
	err = budget.Run(ctx, query.Memory, func(m *budget.Meter) { a = a2a.Translate(m, sys, r.question, r.QueryText()) })
	return a, err
}
