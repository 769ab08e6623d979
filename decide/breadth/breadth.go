// Package breadth finds a shortest run by listing configurations in order of
// the size of their smallest run, for any number of counters and no parameters.
//
// Without branching this is a breadth-first search. With it, it is
// Knuth's generalisation of Dijkstra's algorithm: each configuration that is
// settled is combined with those settled before it. One is dropped if no run through it can beat
// the best that is known. The time is linear, or with branching quadratic, in the
// number of configurations with smaller runs than the target, however large their values are.
package breadth

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/petri"
	"github.com/bva-lang/bva/decide/internal/queue"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct{ graph *graph.Graph }

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return solver{g} }

// Joins reports whether the procedure is worth racing. It is not where those for nets make the same search.
func Joins(q ask.Question, f system.Features) bool {
	return !f.Any(system.SeveralCounters) || f.Any(system.Branching) || petri.FillsGaps(q.Targets)
}

// Handicap returns by how much to cut the procedure's share of a race. It wins soon or never.
func Handicap(*graph.Graph, ask.Question) int64 { return 8 }

// An entry is a configuration with the smallest run to it that is known.
type entry struct {
	system.Config
	size         num.Int
	rule, serial int
	left, right  *entry
	beaten       bool
}

type key struct {
	state system.State
	first num.Key
	rest  string
}

func keyOf(c system.Config) key {
	k := key{state: c.State, first: c.Counters[0].Key()}
	for _, v := range c.Counters[1:] {
		k.rest += v.String() + ","
	}
	return k
}

type search struct {
	*graph.Graph
	meter   *budget.Meter
	best    *ask.Best
	matters []bool
	horizon horizon
	known   map[key]*entry
	waiting *queue.Heap[*entry]
	settled map[system.State][]*entry // only with branching
	serial  int
}

func (p solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	g, cone := p.graph, p.graph.Cone(q.States)
	m.Step(len(cone) + g.Len()/64)
	s := &search{Graph: g, meter: m, best: cmp.Or(q.Shortest, &ask.Best{}), matters: g.Mark(cone), horizon: newHorizon(m, g, cone, q.AllGoals()), known: map[key]*entry{}}
	s.waiting = queue.New(func(a, b *entry) bool {
		c := a.size.Cmp(b.size)
		return c < 0 || c == 0 && a.serial < b.serial
	})
	if g.Features(q.States).Any(system.Branching) {
		s.settled = map[system.State][]*entry{}
	}
	for _, state := range cone {
		s.start(state)
	}
	if e := s.find(q.Ends(m)); e != nil {
		s.best.Offer(&proof.Witness{System: g.Sys, Root: unwind(m, g.Sys, e)})
	}
	return s.best.Answer(fmt.Sprintf("configurations listed: %d", len(s.known)))
}

func (s *search) start(q system.State) {
	for _, in := range s.Initial(q) {
		if in.Vector != nil {
			s.add(entry{Config: q.At(in.Vector...), size: num.Of(1)})
		}
		for v := range in.Values.Values() {
			s.add(entry{Config: q.At(v), size: num.Of(1)})
		}
	}
}

// find returns the first configuration that ends the search, unless the best run is as short.
func (s *search) find(ends func(system.Config) bool) *entry {
	for s.waiting.Len() > 0 {
		e := s.waiting.Pop()
		switch s.meter.Step(8); {
		case !e.size.Less(s.best.Len()):
			return nil
		case e.beaten:
		case ends(e.Config):
			return e
		default:
			s.expand(e)
		}
	}
	return nil
}

func (s *search) expand(e *entry) {
	if s.settled != nil {
		s.settled[e.State] = append(s.settled[e.State], e)
	}
	for _, i := range s.Uses(e.State) {
		switch r := &s.Rules[i]; {
		case !s.matters[r.To]:
			s.meter.Step(1)
		case !r.Branches():
			s.apply(i, e, nil)
		default:
			other, first := graph.Other(r, e.State)
			for _, side := range s.settled[other] {
				if first {
					s.apply(i, side, e)
				} else {
					s.apply(i, e, side)
				}
			}
		}
	}
}

func (s *search) apply(rule int, left, right *entry) {
	r := &s.Rules[rule]
	e := entry{Config: r.To.At(slices.Clone(left.Counters)...), size: left.size.Plus(1), rule: rule, left: left, right: right}
	if right != nil {
		e.size = e.size.Add(right.size)
	}
	for i, z := range r.Updates() {
		v := left.Counters[i]
		if s.meter.Step(2 + v.Words()); right != nil {
			v = v.Add(right.Counters[i])
		}
		if slices.ContainsFunc(r.Tests, func(t system.Test) bool { return !t.Op.Holds(v.Cmp(t.Value)) }) {
			return
		}
		if e.Counters[i] = v.Add(z); e.Counters[i].Sign() < 0 {
			return
		}
	}
	s.add(e)
}

func (s *search) add(e entry) {
	if s.meter.Step(4); s.Sys.Avoided(e.State).Contains(e.Counters[0]) || s.horizon.hides(e.Counters, e.size, s.best.Len()) {
		return
	}
	k := keyOf(e.Config)
	if old := s.known[k]; old != nil {
		if !e.size.Less(old.size) {
			return
		}
		old.beaten = true
	}
	s.meter.Alloc(256 + 16*len(e.Counters)*(1+e.Counters[0].Words()))
	e.serial, s.serial = s.serial, s.serial+1
	kept := new(e)
	s.known[k] = kept
	s.waiting.Push(kept)
}
