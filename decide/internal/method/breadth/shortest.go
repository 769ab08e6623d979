package breadth

import (
	"cmp"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A search looks for a shortest run.
type search struct {
	*table
	meter   *budget.Meter
	best    *ask.Best
	ahead   map[system.State]int // the fewest rules from a state to a target, if any lead there
	horizon horizon
	waiting *queue.Heap[candidate]
	settled map[system.State][]*entry // only with branching
	// effort, if set, is where the search gives up unless it knows a run. It is set where nothing else may end it.
	effort int
}

// A candidate is an entry with the least size that a run through it to a target can have.
type candidate struct {
	*entry
	least num.Int
}

func shortest(m *budget.Meter, g *graph.Graph, q ask.Question) ask.Answer {
	cone := g.Cone(q.States)
	m.Step(2 * len(cone))
	s := &search{table: newTable(g), meter: m, best: cmp.Or(q.Shortest, &ask.Best{}), ahead: distances(g, q.States), horizon: newHorizon(m, g, cone, q.AllGoals())}
	s.waiting = queue.New(func(a, b candidate) bool { return cmp.Or(a.least.Cmp(b.least), a.serial-b.serial) < 0 })
	if g.Features(q.States).Any(system.Branching) {
		s.settled = map[system.State][]*entry{}
	}
	if f := g.Sys.Features(); f.Any(system.SeveralCounters) && f.Any(system.Machine) {
		s.effort = cmp.Or(max(q.Effort, 0), defaultEffort)
	}
	for _, state := range cone {
		s.start(m, state, s.add)
	}
	if e := s.find(q.Ends(m)); e != nil {
		s.best.Offer(&proof.Witness{System: g.Sys, Root: unwind(m, g.Sys, e)})
	}
	return s.best.Answer(s.note())
}

func distances(g *graph.Graph, targets []system.State) map[system.State]int {
	ahead := map[system.State]int{}
	var pending []system.State
	meet := func(states []system.State, distance int) {
		for _, q := range states {
			if _, met := ahead[q]; !met {
				ahead[q], pending = distance, append(pending, q)
			}
		}
	}
	for meet(targets, 0); len(pending) > 0; pending = pending[1:] {
		meet(g.Sources(pending[0]), ahead[pending[0]]+1)
	}
	return ahead
}

// find returns the first configuration that ends the search, unless the best run is as short.
func (s *search) find(ends func(system.Config) bool) *entry {
	for s.waiting.Len() > 0 {
		e := s.waiting.Pop()
		switch s.meter.Step(8); {
		case !e.least.Less(s.best.Len()):
			return nil
		case s.lookup(e.Config) != e.entry: // a smaller run has replaced it
		case ends(e.Config):
			return e.entry
		case s.effort > 0 && s.size() > s.effort && s.best.Len().IsInf():
			s.meter.GiveUp("no run was found with effort = %d; a larger effort may find one", s.effort)
		default:
			s.expand(e.entry)
		}
	}
	return nil
}

func (s *search) expand(e *entry) {
	if s.settled != nil {
		s.settled[e.State] = append(s.settled[e.State], e)
	}
	for _, i := range s.Uses(e.State) {
		s.meter.Step(1)
		if _, matters := s.ahead[s.Rules[i].To]; matters {
			s.follow(s.meter, i, e, func(q system.State) []*entry { return s.settled[q] }, s.add)
		}
	}
}

func (s *search) add(e entry) {
	if s.meter.Step(2); s.horizon.hides(e.Counters, e.size, s.best.Len()) {
		return
	}
	least := e.size.Plus(s.ahead[e.State])
	if old := s.lookup(e.Config); least.Less(s.best.Len()) && (old == nil || e.size.Less(old.size)) {
		s.waiting.Push(candidate{s.keep(s.meter, e), least})
	}
}
