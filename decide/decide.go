// Package decide answers questions about counter systems, exactly and with evidence.
//
// Build a system with package system, make a [Solver] for it, and put a [Query]
// to it. The packages that hold one procedure each are reached through
// [Query.Method]; they are not meant to be imported.
package decide

import (
	"context"
	"errors"
	"sync"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
)

// A Solver answers queries about one system or net, and keeps what it has computed
// for the next. It is safe for concurrent use: queries wait for their turn.
// It shares no slice with its callers.
type Solver struct {
	sys   *system.System
	net   *net.Net // in place of a system
	steps func() graph.Steps

	turn    chan struct{} // full while somebody uses the fields below
	own     *workspace
	starts  []*workspace
	outline *graph.Outline
}

// New returns a solver for the system.
func New(sys *system.System) *Solver {
	return &Solver{sys: sys, turn: make(chan struct{}, 1), steps: sync.OnceValue(func() graph.Steps { return graph.NewSteps(sys) })}
}

// System returns the system that the solver is for.
func (s *Solver) System() *system.System { return s.sys }

// Decide answers a query. The error is for a query that is malformed or does not
// apply to the system. If ctx ends or memory runs out, the verdict is Unknown.
func (s *Solver) Decide(ctx context.Context, query Query) (*Result, error) {
	if query = query.clone(); query.Method == "" {
		query.Method = Auto
	}
	q, chosen, err := s.prepare(query)
	if err != nil {
		return nil, err
	}
	r := &Result{Query: query.clone(), Method: query.Method, solver: s, query: query, question: q}
	work := func(m *budget.Meter) { r.decide(m, s.workspace(query.From, q), chosen) }
	if s.net != nil {
		work = func(m *budget.Meter) { r.decideNet(m, chosen) }
	} else if query.Kind.temporal() {
		work = func(m *budget.Meter) { err = r.decideTemporal(m) }
	}
	if stopped := r.within(ctx, work); err != nil {
		return nil, err
	} else if stopped != nil && r.Verdict == Unknown {
		r.Reason = stopped
	}
	return r, nil
}

// prepare checks a query, and returns its question and the procedure that it forces, if it does.
func (s *Solver) prepare(query Query) (q ask.Question, chosen []procedure, err error) {
	if s.net != nil {
		if err = query.checkNet(s.net); err == nil && query.Method != Auto {
			chosen, err = forcedOnNet(query)
		}
		return q, chosen, err
	}
	if s.sys == nil {
		return q, nil, errors.New("the solver has no system; make it with New")
	}
	if query.Kind.temporal() {
		return q, nil, query.checkTemporal(s.sys)
	}
	if q, err = query.question(s.sys); err == nil && query.Kind == Blocked {
		err = query.checkPath(s.sys, s.steps())
	}
	if err == nil {
		err = supported(query, q, s.sys)
	}
	if err == nil && query.Method != Auto {
		chosen, err = forced(query, q, s.sys)
	}
	return q, chosen, err
}

// inTurn does the work once no other is at the solver, unless ctx ends first.
func (s *Solver) inTurn(ctx context.Context, work func() error) error {
	select {
	case s.turn <- struct{}{}:
		defer func() { <-s.turn }()
		return work()
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}
