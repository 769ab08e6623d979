package decide

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/system"
)

// keptStarts is the number of workspaces for values of Query.From that a Solver keeps.
const keptStarts = 4

// A workspace is the procedures at work on a system with one choice of initial configurations.
type workspace struct {
	from    string
	started *system.System
	// part, if set, is the piece of the started system that the graph is of.
	part    *graph.Part
	graph   *graph.Graph
	workers map[Method]*worker
	// net is all there is of a net, in the units of the scale. For a system with several counters it is made on demand.
	net   *netgraph.Graph
	scale netgraph.Scale
}

func (w *workspace) setNet(m *budget.Meter, n *petri.Net) {
	g := netgraph.New(m, n)
	if w.scale = netgraph.NewScale(m, g); w.scale.Units != nil {
		g = netgraph.New(m, w.scale.Scaled(m))
	}
	w.net = g
}

func newWorkspace(from string, started *system.System, part *graph.Part) *workspace {
	sys := started
	if part != nil {
		sys = part.Sys
	}
	return &workspace{from: from, started: started, part: part, graph: graph.New(sys), workers: map[Method]*worker{}}
}

// workspace returns where to answer a checked question.
func (s *Solver) workspace(from *system.Config, q ask.Question) *workspace {
	if from != nil {
		return s.startedAt(*from, q.States)
	}
	if s.own == nil {
		s.own = newWorkspace("", s.sys, nil)
	}
	return s.own
}

// startedAt returns a workspace that has all that lies between a start and the
// targets. Without targets it has the whole system.
func (s *Solver) startedAt(from system.Config, targets []system.State) *workspace {
	key := s.sys.Describe(from)
	for _, w := range s.starts {
		if w.from == key && (w.part == nil || targets != nil && w.part.Covers(targets)) {
			return w
		}
	}
	started, _ := s.sys.From(from) // the query's check has accepted it
	var part *graph.Part
	if targets != nil {
		if s.outline == nil {
			s.outline = graph.NewOutline(s.sys)
		}
		part = s.outline.Between(from, targets)
	}
	w := newWorkspace(key, started, part)
	s.starts = append(slices.DeleteFunc(s.starts, func(old *workspace) bool { return old.from == key }), w)
	if len(s.starts) > keptStarts {
		s.starts = slices.Delete(s.starts, 0, 1)
	}
	return w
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
