package pareto

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

type solver struct {
	*graph.Graph
	// The last matrix that was computed: its states, and their numbers.
	states []system.State
	number map[system.State]int
	paths  matrix
	rows   map[system.State][]front
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return &solver{Graph: g, rows: map[system.State][]front{}} }

// prepare computes the paths between the states that have at most as many steps as there are states.
func (s *solver) prepare(m *budget.Meter, states []system.State) {
	if s.paths != nil && slices.Equal(states, s.states) {
		return
	}
	number := make(map[system.State]int, len(states))
	for i, q := range states {
		number[q] = i
	}
	paths := singleSteps(m, s.Rules, number).power(m, len(states))
	s.states, s.number, s.paths = states, number, paths
}

func (s *solver) between(p, q system.State) front { return s.paths[s.number[p]][s.number[q]] }

func (s *solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	if q.Kind == ask.Pareto {
		return ask.Answer{Pairs: s.pairs(m, q.States[0], q.States[1]), Note: "it grew the Pareto sets from one state, a step at a time"}
	}
	s.prepare(m, s.Cone(q.States))
	a = s.decide(m, q)
	a.Note = fmt.Sprintf("it squared a matrix of Pareto sets over %d states", len(s.states))
	return a
}

// row returns the paths from p to each state. One row needs no matrix: it grows by a step at a time.
func (s *solver) row(m *budget.Meter, p system.State) []front {
	if s.rows[p] != nil {
		return s.rows[p]
	}
	m.Alloc(48 * s.Len())
	row, fresh := make([]front, s.Len()), map[system.State]front{p: stay}
	row[p] = stay
	leaving := graph.Leaving(s.Sys)
	for length := 0; length < s.Len() && len(fresh) > 0; length++ {
		longer := map[system.State]front{}
		for _, from := range slices.Sorted(maps.Keys(fresh)) {
			for _, i := range leaving.Of(int(from)) {
				to := s.Rules[i].To
				m.Alloc(64 * (4 + len(fresh[from]) + len(row[to])/4))
				if f, changed := row[to].with(fresh[from], single(s.Rules, i)); changed {
					row[to], longer[to] = f, f
				}
			}
		}
		fresh = longer
	}
	s.rows[p] = row
	return row
}

func (s *solver) pairs(m *budget.Meter, p, q system.State) (pairs [][2]num.Int) {
	for _, path := range slices.Backward(s.row(m, p)[q]) {
		pairs = append(pairs, [2]num.Int{path.low, path.weight})
	}
	return pairs
}

func (s *solver) decide(m *budget.Meter, q ask.Question) ask.Answer {
	isTarget := s.Mark(q.States)
	if q.Kind == ask.Cover {
		if n := s.highest(m, q.States[0]); n != nil && !n.Counters[0].Less(q.Counters[0]) {
			return ask.Reached(s.Sys, func(*budget.Meter) *proof.Node { return n })
		}
	}
	stem, cycle := s.lasso(m)
	if stem == nil {
		return ask.Answer{Holds: q.Kind == ask.Bounded}
	}
	cover := func(n num.Int) *proof.Node {
		return run.Escape(s.Graph, stem, cycle, func(p system.State) bool { return isTarget[p] }, n)
	}
	if q.Kind == ask.Cover {
		return ask.Reached(s.Sys, func(*budget.Meter) *proof.Node { return cover(q.Counters[0]) })
	}
	return ask.Answer{Witness: func(m *budget.Meter) *proof.Witness { return run.Unbounded(m, s.Sys, cover) }}
}

// highest returns the run of the matrix that reaches q with the largest value, or nil.
func (s *solver) highest(m *budget.Meter, q system.State) (best *proof.Node) {
	var via *path
	for _, in := range view.Initial(s.Sys) {
		if _, matters := s.number[in.State]; !matters {
			continue
		}
		start, _ := in.Values.Max()
		for _, p := range s.between(in.State, q) {
			m.Step(1)
			if start.Add(p.low).Sign() >= 0 && (best == nil || best.Counters[0].Add(via.weight).Less(start.Add(p.weight))) {
				best, via = run.Start(in.State, start), p
			}
		}
	}
	if best == nil {
		return nil
	}
	return run.Follow(s.Sys, best, run.Steps(via.appendRules(nil))...)
}

// lasso returns a run and a cycle that gains from its end, or nil.
func (s *solver) lasso(m *budget.Meter) (*proof.Node, []int) {
	for _, q := range s.states {
		cycles := s.between(q, q)
		i := slices.IndexFunc(cycles, func(p *path) bool { return p.weight.Sign() > 0 })
		if i < 0 {
			continue
		}
		if stem := s.highest(m, q); stem != nil && stem.Counters[0].Add(cycles[i].low).Sign() >= 0 {
			return stem, cycles[i].appendRules(nil)
		}
	}
	return nil, nil
}
