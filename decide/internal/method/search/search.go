package search

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// firstRound is the number of steps that the descent takes before any set is computed.
const firstRound = 1 << 12

type solver struct {
	*graph.Graph
	surveyed []bool // by component
	nodes    []*node
	columns  map[int][]column // by branching rule
}

// A node is what holds of a state, whatever the target.
type node struct {
	shape  shape
	cyclic bool // it lies on a cycle
}

// A hunt is the search for one target.
type hunt struct {
	*solver
	// memo has the reason of each configuration that is proved, and nil for each that is refuted.
	memo map[config]*reason
	// values has, for the states marked exact, all the values that the target can ask of them.
	values []natset.Set
	exact  []bool
	// doomed has what the descent that found no run refuted on and above cycles.
	doomed map[config]bool
	// goals, which is nil unless a proof is wanted, has the value of each configuration that was searched.
	goals map[config]num.Int
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return newSolver(g) }

func newSolver(g *graph.Graph) *solver {
	return &solver{g, make([]bool, g.Components()), make([]*node, g.Len()), map[int][]column{}}
}

func (s *solver) newHunt(m *budget.Meter, target system.State) *hunt {
	s.survey(m, []system.State{target})
	return &hunt{solver: s, memo: map[config]*reason{}}
}

// seek descends and climbs in turns, until it knows whether target(n) is reachable. The ascent is nil if none was needed.
func (s *hunt) seek(m *budget.Meter, target system.State, n num.Int) (found bool, up *ascent) {
	for steps := int64(firstRound); !m.Try(steps, func() { found = s.descend(m, target, n) }); steps += steps / 2 {
		if up == nil {
			up = s.newAscent(m, target, n)
		}
		up.climb(m, steps/2)
	}
	return found, up
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	target, n := q.States[0], q.Counters[0]
	h := s.newHunt(m, target)
	var a ask.Answer
	if found, _ := h.seek(m, target, n); found {
		a = ask.Reached(s.Sys, func(m *budget.Meter) *proof.Node { return h.derive(m, target, n) })
	}
	a.Note = fmt.Sprintf("configurations searched: %d", len(h.memo))
	return a
}

// known returns the exact set of q, or nil if it has none.
func (s *hunt) known(q system.State) *natset.Set {
	if s.exact == nil || !s.exact[q] {
		return nil
	}
	return &s.values[q]
}

// descend repeats descents until one is conclusive.
func (s *hunt) descend(m *budget.Meter, target system.State, n num.Int) bool {
	for ceiling := n.Plus(8); ; {
		d := descent{hunt: s, meter: m, ceiling: ceiling, assumed: map[config]bool{}}
		switch {
		case d.run(target, n):
			return true
		case d.metOpen && d.provedLoose: // something that it assumed may have been false
		case !d.metCeiling:
			s.doomed = d.assumed
			return false
		case s.farEnough(m, target, n).Less(ceiling):
			m.GiveUp("search is complete only on acyclic systems, and found no run with values up to %s", ceiling)
		default:
			ceiling = ceiling.Lsh(1)
		}
	}
}

// farEnough returns a ceiling beyond which the search for a run to target(n) is given up.
func (s *solver) farEnough(m *budget.Meter, target system.State, n num.Int) num.Int {
	for _, i := range s.IntoAll(s.Cone([]system.State{target})) {
		m.Step(2)
		n = n.Add(s.Rules[i].Guard().Lo)
	}
	return n.Lsh(1)
}

func (s *solver) isInitial(q system.State, v num.Int) bool {
	in := s.Initial(q)
	return len(in) > 0 && in[0].Values.Contains(v)
}

// derive returns a run to q(v). A value that the memo lacks was taken from an exact set.
func (s *hunt) derive(m *budget.Meter, q system.State, v num.Int) *proof.Node {
	b := run.Builder[system.Config, config]{Key: func(c system.Config) config { return config{c.State, c.Counters[0].Key()} }}
	b.Plan = func(c system.Config) run.Plan[system.Config] {
		q, v := c.State, c.Counters[0]
		if s.isInitial(q, v) {
			return run.Done[system.Config](run.Start(q, v))
		}
		why := s.memo[b.Key(c)]
		if why == nil {
			rule, sources := s.Origin(m, q, v, s.values)
			return run.ByRule(s.Sys, rule, sources...)
		}
		r := &s.Rules[why.rule]
		if r.Branches() {
			return run.ByRule(s.Sys, why.rule, r.Left.At(why.left), r.Right.At(v.Sub(r.Update).Sub(why.left)))
		}
		return run.ByRule(s.Sys, why.rule, r.Left.At(why.left))
	}
	return b.Build(m, q.At(v))
}

// Handicap returns by how much to cut the procedure's share of a race.
func Handicap(g *graph.Graph, q ask.Question) int64 {
	if q.Tabular(g.Features(q.States)) {
		return 4
	}
	return 1
}
