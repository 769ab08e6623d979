package equation

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/internal/solve/lp"
	"github.com/bva-lang/bva/decide/num"
)

type arc = petri.Arc

var one = num.Of(1)

type solver struct {
	*netgraph.Graph
	// idle has the rows of the places, and is nil while it is in use.
	idle *lp.Solver
	// limits has, for each place, sums that no transition raises and that count it.
	limits map[int][]limit
	// relaxed is for the questions that need a plain net with more runs, and is made for the first.
	relaxed *solver
}

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return newSolver(g) }

func newSolver(g *netgraph.Graph) *solver { return &solver{Graph: g, limits: map[int][]limit{}} }

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	switch {
	case !s.Plain() || q.Goal.HasRemainder():
		return s.relaxedly(m, q)
	case q.Kind == ask.Bounded:
		return s.bounded(m, q.Term)
	case q.Shortest != nil:
		return s.shortest(m, q.Goal)
	}
	return s.reach(m, q.Goal)
}

// with lends the problem to work, which may push rows.
func (s *solver) with(m *budget.Meter, work func(*lp.Solver)) {
	problem := s.idle
	s.idle = nil
	if problem == nil {
		problem = lp.New(m, linear.Problem{Variables: len(s.Transitions), Rows: s.Equation(m)})
	}
	mark := problem.Mark()
	work(problem)
	problem.Restore(mark)
	s.idle = problem
}

// reach answers for the runs whose numbers of firings also meet some rows. Its proof is good only if there are none.
func (s *solver) reach(m *budget.Meter, goal petri.Goal, rows ...linear.Row) ask.Answer {
	h := &hunt{Graph: s.Graph, m: m}
	var root *exclusion.Case
	s.with(m, func(problem *lp.Solver) {
		h.lp = problem
		for _, r := range rows {
			problem.Push(m, r)
		}
		root = h.refute(h.assume(nil, goal), 0)
	})
	note := fmt.Sprintf("cases of the state equation: %d", h.cases)
	if h.found {
		if !goal.Holds(s.End(m, h.run)) {
			m.GiveUp("internal error: a solution of the state equation misses the target")
		}
		return ask.Answer{Holds: true, Run: h.run, Note: note}
	} else if root == nil {
		m.GiveUp("the state equation has solutions, but none was found that can be fired")
	}
	return ask.Answer{Note: note, Exclusion: func(m *budget.Meter) *exclusion.Proof {
		h.finish(m)
		return &exclusion.Proof{Cases: root}
	}}
}

// shortest finds a run, and then the least length at which the equation allows one.
func (s *solver) shortest(m *budget.Meter, goal petri.Goal) ask.Answer {
	var steps []arc
	for _, t := range s.Live {
		if !s.Transitions[t].Setup {
			steps = append(steps, arc{Index: t, Factor: one})
		}
	}
	best := s.reach(m, goal)
	for low, round := (num.Int{}), 0; best.Holds && low.Less(s.length(best.Run)); round++ {
		most := s.length(best.Run).Plus(-1)
		if round%2 == 1 {
			most = low.Add(most).Div(num.Of(2))
		}
		if a := s.reach(m, goal, linear.AtMost(steps, most)); a.Holds {
			best = a
		} else {
			low = most.Plus(1)
		}
	}
	return best
}

func (s *solver) length(run []petri.Firing) (n num.Int) {
	for _, f := range run {
		for _, inner := range f.Turn() {
			if !s.Transitions[inner.Transition].Setup {
				n = n.Add(inner.Times.Mul(f.Times))
			}
		}
	}
	return n
}

// ones returns the sum of the variables with the given indices, each taken once.
func ones(indices []int) (sum []arc) {
	for _, i := range slices.Compact(slices.Sorted(slices.Values(indices))) {
		sum = append(sum, arc{Index: i, Factor: one})
	}
	return sum
}
