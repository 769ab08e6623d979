package breadth

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct {
	graph   *graph.Graph
	listing *listing // made for the first question that needs it
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return &solver{graph: g} }

// Joins reports whether the procedure is worth racing. It is not where those for nets make the same search.
func Joins(q ask.Question, f system.Features) bool {
	return !f.Any(system.SeveralCounters) || f.Any(system.Branching) || petri.FillsGaps(q.Targets)
}

// Settles reports whether the list of all configurations, if it is short, answers the question, and no table of values is better.
func Settles(q ask.Question, f system.Features) bool {
	if q.FromAnywhere() {
		return (q.Kind == ask.Starts || q.Kind == ask.Blocked && q.Forever) && f.Any(system.Comparisons) && !f.Any(system.Parameters|system.SeveralCounters|system.Machine)
	}
	return !f.Any(system.Parameters) && q.Kind != ask.Solutions && !q.Tabular(f) && Joins(q, f)
}

// Handicap returns by how much to cut the procedure's share of a race. It wins soon or never.
func Handicap(g *graph.Graph, q ask.Question) int64 {
	const tight = system.BinaryUpdates | system.Comparisons
	switch f := g.Features(q.States); {
	case q.FromAnywhere(): // it gives up at once unless the tests are low
		return 2
	case f&(tight|system.Branching) == tight: // large steps under a ceiling leave few values, and irregular ones
		return 2
	case q.Shortest != nil || q.Nearest || f&tight == tight:
		return 8
	case f.Any(system.SeveralCounters): // a Karp–Miller tree of a finite system takes quadratic time
		return 4
	}
	return 32
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	switch {
	case q.Nearest && hasCeilings(s.graph, q):
		return ask.First(m, q, nearest{s.graph}, refuter{s.graph})
	case q.Shortest != nil || q.Nearest:
		return shortest(m, s.graph, q)
	case q.Kind == ask.Starts:
		return starts(m, s.graph.Sys, q)
	case q.Kind == ask.Blocked:
		return blockedForEver(m, s.graph.Sys, q.States)
	case s.listing == nil:
		s.listing = newListing(m, s.graph)
	}
	if hasCeilings(s.graph, q) { // the full list may serve the next question too
		return ask.First(m, q, beneath{s.graph}, s.listing)
	}
	return s.listing.Decide(m, q)
}

func (t *table) note() string { return fmt.Sprintf("configurations listed: %d", t.size()) }
