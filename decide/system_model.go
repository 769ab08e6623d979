package decide

import (
	"slices"
	"sync"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// keptStarts is the number of values of Query.From whose workspaces a Solver keeps.
const keptStarts = 4

// mostUnrolled is the most states and rules with which a system that has parameters gets the remainder in its state.
const mostUnrolled = 1 << 14

type systemModel struct {
	sys     *system.System
	steps   func() graph.Steps
	outline func() *graph.Outline
	drained func() drainedModel
	own     *start
	starts  []*start
	asNet   *netStart
	// isCase is set if the system stands for some valuations of another, and is not to be divided again.
	isCase bool
	// split returns the model with the rules that the procedures for one counter take, and their origins, or nil.
	split func() (*systemModel, []int)
}

// A start is the workspace for one choice of initial configurations.
type start struct {
	*race.Workspace
	from    string
	started *system.System
	// part, if set, is the piece of the started system that the workspace is for.
	part *graph.Part
}

func newSystemModel(sys *system.System) *systemModel {
	s := &systemModel{
		sys: sys,
		split: sync.OnceValues(func() (*systemModel, []int) {
			parts, origin := sys.Split(nil, key.Key{})
			if parts == nil {
				return nil, nil
			}
			model := newSystemModel(parts)
			model.split = func() (*systemModel, []int) { return nil, nil }
			return model, origin
		}),
		steps:   sync.OnceValue(func() graph.Steps { return graph.NewSteps(sys) }),
		outline: sync.OnceValue(func() *graph.Outline { return graph.NewOutline(sys) }),
	}
	s.drained = sync.OnceValue(func() drainedModel { return newDrainedModel(s) })
	return s
}

func (s *systemModel) claim() proof.Certificate { return proof.Certificate{System: s.sys} }

func (s *systemModel) class() string { return s.sys.Class() }

func (s *systemModel) features() ask.Features {
	if parts, _ := s.split(); parts != nil {
		return parts.features()
	}
	return ask.OfSystem(s.sys.Features())
}

func (s *systemModel) pose(m *budget.Meter, query Query, q ask.Question, whole bool) problem {
	if s.goesByCases(query) {
		return s.poseCases(query)
	}
	return s.poseDirectly(m, query, q, whole)
}

func (s *systemModel) poseDirectly(m *budget.Meter, query Query, q ask.Question, whole bool) problem {
	if parts, origin := s.split(); parts != nil && !query.hasTerms() {
		p := parts.poseDirectly(m, query, q, whole)
		if p.step = step.Split(started(s.sys, query.From), origin, p.step); p.about == model(parts) {
			p.about = s
		}
		return p
	}
	if query.Kind.temporal() {
		return poseProduct(m, s.sys, query)
	}
	if query.hasTerms() {
		return s.poseTerms(m, query)
	}
	if s.drains(query) {
		return s.drained().pose(m, query, q, whole)
	}
	if q.Kind == ask.Recur && s.sys.Features().Any(system.Remainders) && s.sys.Features().Any(system.Parameters) {
		if u := graph.Unroll(m, started(s.sys, query.From), mostUnrolled); u != nil {
			p := newSystemModel(u.System).pose(m, Query{Kind: Recur}, q, true)
			p.step = step.Unroll(u).Then(p.step)
			return p
		}
	}
	if whole {
		q.States = nil
	}
	at := s.startAt(query.From, q.States)
	return problem{Workspace: at.Workspace, step: step.Part(at.started, at.part), about: s, partial: at.part != nil, leftOut: s.leftOut}
}

// started returns the system with the initial configuration of a checked query.
func started(sys *system.System, from *system.Config) *system.System {
	if from != nil {
		sys, _ = sys.From(*from) // the query's check has accepted it
	}
	return sys
}

// startAt returns a workspace that has all that lies between a start and the targets. Without either it has the whole system.
func (s *systemModel) startAt(from *system.Config, targets []system.State) *start {
	if from == nil {
		if s.own == nil {
			s.own = &start{Workspace: race.ForSystem(methods, s.sys), started: s.sys}
		}
		return s.own
	}
	key := s.sys.Describe(*from)
	for _, at := range s.starts {
		if at.from == key && (at.part == nil || targets != nil && at.part.Covers(targets)) {
			return at
		}
	}
	at := &start{from: key, started: started(s.sys, from)}
	seen := at.started
	if targets != nil {
		at.part = s.outline().Between(*from, targets)
	}
	if at.part != nil {
		seen = at.part.Sys
	}
	at.Workspace = race.ForSystem(methods, seen)
	s.starts = append(slices.DeleteFunc(s.starts, func(old *start) bool { return old.from == key }), at)
	if len(s.starts) > keptStarts {
		s.starts = slices.Delete(s.starts, 0, 1)
	}
	return at
}
