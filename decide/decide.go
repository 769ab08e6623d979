// Package decide answers questions about counter systems, exactly and with evidence.
//
// Build a system with package system, make a [Solver] for it, and put a [Query]
// to it. The packages that hold one procedure each are reached through
// [Query.Method]; they are not meant to be imported.
package decide

import (
	"context"
	"slices"
	"sync"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/system"
)

// keptStarts is the number of different values of Query.From whose work a Solver keeps.
const keptStarts = 4

// A Solver answers queries about one system, and keeps what it has computed
// for the next. It is safe for concurrent use, one query at a time.
type Solver struct {
	sys *system.System

	mutex  sync.Mutex
	own    *workspace
	starts []*workspace
}

// New returns a solver for the system.
func New(sys *system.System) *Solver { return &Solver{sys: sys} }

// System returns the system that the solver is for.
func (s *Solver) System() *system.System { return s.sys }

// Decide answers a query. The error is for a query that is malformed or does not
// apply to the system. If ctx ends or memory runs out, the verdict is Unknown.
func (s *Solver) Decide(ctx context.Context, query Query) (*Result, error) {
	if query.Method == "" {
		query.Method = Auto
	}
	q, chosen, err := s.prepare(query)
	if err != nil {
		return nil, err
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	w, err := s.workspace(query.From)
	if err != nil {
		return nil, err
	}
	if chosen == nil {
		chosen = automatic(q, w.features(q))
	}
	r := &Result{Query: query, Method: query.Method, solver: s, workspace: w, question: q}
	if err := budget.Run(ctx, query.Memory, func(m *budget.Meter) { r.decide(m, chosen) }); err != nil {
		r.Reason = err
	}
	return r, nil
}

// prepare checks a query, and returns its question and the procedure that it forces, if it does.
func (s *Solver) prepare(query Query) (q ask.Question, chosen []procedure, err error) {
	if q, err = query.question(s.sys); err == nil {
		err = supported(query, q, s.sys)
	}
	if err == nil && query.Method != Auto {
		chosen, err = forced(query, q, s.sys)
	}
	return q, chosen, err
}

// A workspace is the procedures at work on a system with one choice of initial configurations.
type workspace struct {
	from    string
	graph   *graph.Graph
	workers map[Method]*worker
}

func newWorkspace(from string, sys *system.System) *workspace {
	return &workspace{from, graph.New(sys), map[Method]*worker{}}
}

func (s *Solver) workspace(from *system.Config) (*workspace, error) {
	if from == nil {
		if s.own == nil {
			s.own = newWorkspace("", s.sys)
		}
		return s.own, nil
	}
	key := s.sys.Describe(*from)
	if i := slices.IndexFunc(s.starts, func(w *workspace) bool { return w.from == key }); i >= 0 {
		return s.starts[i], nil
	}
	sys, err := s.sys.From(*from)
	if err != nil {
		return nil, err
	}
	w := newWorkspace(key, sys)
	if s.starts = append(s.starts, w); len(s.starts) > keptStarts {
		s.starts = slices.Delete(s.starts, 0, 1)
	}
	return w, nil
}

// features returns what the part of the system that matters to q uses.
func (w *workspace) features(q ask.Question) system.Features {
	all := w.graph.Sys.Features()
	if q.FromAnywhere() {
		return all
	}
	// Evidence must fit the whole system, so its parameters always count.
	return w.graph.Features(q.States) | all&(system.Parameters|system.SeveralCounters)
}
