package equation

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/internal/solve/lp"
	"github.com/bva-lang/bva/decide/num"
)

// A limit is a sum over places, with positive factors, that no transition raises, and its initial value.
type limit struct {
	sum   []arc
	total num.Int
	// tight is the bound for which it was found. It is likely the best for other places that it bounds alike.
	tight num.Int
}

func (s *solver) bounded(m *budget.Meter, term []arc) ask.Answer {
	if a, ok := s.recall(m, term); ok {
		return a
	}
	var leaf *linear.Refutation
	var bound num.Int
	s.with(m, func(problem *lp.Solver) { leaf, bound = s.relaxedBound(m, problem, term) })
	if leaf == nil {
		return s.beyondReach(m, term)
	}
	s.learn(m, leaf, term, bound)
	return limited(bound, leaf)
}

func limited(bound num.Int, leaf *linear.Refutation) ask.Answer {
	return ask.Answer{Holds: true, Max: bound, Note: "a weighted sum of places never grows", Exclusion: func(*budget.Meter) *exclusion.Proof {
		return &exclusion.Proof{Cases: &exclusion.Case{Rows: leaf}}
	}}
}

// relaxedBound returns the term's bound over the rationals, with the sum of rows that excludes more, or nil if it finds none.
//
// If the term cannot grow from the empty marking, the refutation of that gives a first bound. If the
// bound cannot be reached, the refutation of that gives a better one, and so on as in Newton's method.
func (s *solver) relaxedBound(m *budget.Meter, problem *lp.Solver, term []arc) (leaf *linear.Refutation, bound num.Int) {
	goal, start := len(s.Initial), linear.Value(term, s.Initial)
	problem.Push(m, linear.AtLeast(s.Change(m, term), one))
	improves := func() bool {
		if problem.Solve(m) != lp.Infeasible {
			return false
		}
		r := problem.Refutation(m)
		if r == nil || r.Sum[len(r.Sum)-1].Index != goal {
			return false
		}
		last := len(r.Sum) - 1
		leaf, bound = r, start.Add(linear.Value(r.Sum[:last], s.Initial).Div(r.Sum[last].Factor))
		return true
	}
	for p := range s.Initial {
		problem.SetBound(p, num.Int{})
	}
	going := improves()
	for p, count := range s.Initial {
		problem.SetBound(p, count)
	}
	for ; going; going = improves() {
		problem.SetBound(goal, start.Sub(bound))
	}
	return leaf, bound
}

// learn keeps the limit behind a bound on a term with positive factors, which bounds all its other places too.
func (s *solver) learn(m *budget.Meter, leaf *linear.Refutation, term []arc, bound num.Int) {
	if slices.ContainsFunc(term, func(a arc) bool { return a.Factor.Sign() < 0 }) {
		return
	}
	last := len(leaf.Sum) - 1
	m.Alloc(96 * (last + len(term)))
	l := limit{sum: netgraph.Combine(nil, leaf.Sum[:last], term, func(y, t num.Int) num.Int { return y.Add(t.Mul(leaf.Sum[last].Factor)) })}
	l.tight, l.total = bound, linear.Value(l.sum, s.Initial)
	for _, a := range l.sum {
		s.limits[a.Index] = append(s.limits[a.Index], l)
	}
}

// recall bounds a single place by a limit that is known, if no bound is likely to be lower.
func (s *solver) recall(m *budget.Meter, term []arc) (a ask.Answer, ok bool) {
	if len(term) != 1 || !term[0].Factor.Is(1) {
		return a, false
	}
	p := term[0].Index
	_, reached := s.Best(m, term)
	for _, l := range s.limits[p] {
		m.Step(8)
		if weight := petri.Count(l.sum, p); !num.Max(reached, l.tight).Less(l.total.Div(weight)) {
			m.Step(len(l.sum) / 2)
			others := slices.DeleteFunc(slices.Clone(l.sum), func(a arc) bool { return a.Index == p })
			return limited(l.total.Div(weight), &linear.Refutation{Sum: append(others, arc{Index: len(s.Initial), Factor: weight})}), true
		}
	}
	return a, false
}

// beyondReach asks for a value far above the net's numbers. Either lemmas exclude it, or the run to it may hold a pump.
func (s *solver) beyondReach(m *budget.Meter, term []arc) ask.Answer {
	const margin = 10
	bits := linear.Value(linear.Total(len(s.Initial)), s.Initial).BitLen()
	largest := func(arcs []arc) (most int) {
		for _, a := range arcs {
			most = max(most, a.Factor.BitLen())
		}
		return most
	}
	weights := 0
	for _, t := range s.Live {
		m.Step(2)
		weights = max(weights, largest(s.Transitions[t].Effect))
	}
	high := one.Lsh(bits + weights + largest(term) + margin)
	a := s.reach(m, petri.Reaches(term, high))
	if !a.Holds {
		a.Holds, a.Max = true, high.Plus(-1)
		return a
	}
	for i, f := range a.Run {
		_, effect := s.Summary(m, f.Turn())
		f.Times = num.Inf()
		if !slices.ContainsFunc(effect, func(a arc) bool { return a.Factor.Sign() < 0 }) {
			if run := append(slices.Clone(a.Run[:i]), f); s.Raises(m, run, term) {
				return ask.Answer{Run: run, Note: a.Note}
			}
		}
	}
	if run := s.jointPump(m, a.Run, term); run != nil {
		return ask.Answer{Run: run, Note: a.Note}
	}
	return s.integerBound(m, term)
}

// integerBound asks the exact solver, since rounding hides a bound that is many times the net's numbers.
func (s *solver) integerBound(m *budget.Meter, term []arc) ask.Answer {
	problem, gain := linear.Problem{Variables: len(s.Transitions), Rows: s.Equation(m)}, s.Change(m, term)
	point, outcome := ilp.Maximise(m, problem, gain)
	if outcome != ilp.Optimal {
		m.GiveUp("the state equation gives no bound, and no pump was found")
	}
	most := linear.Value(gain, point)
	problem.Rows = append(problem.Rows, linear.AtLeast(gain, most.Plus(1)))
	return ask.Answer{Holds: true, Max: most.Add(linear.Value(term, s.Initial)), Note: "the state equation has a best solution", Exclusion: func(m *budget.Meter) *exclusion.Proof {
		return &exclusion.Proof{Cases: &exclusion.Case{Rows: ilp.Refute(m, problem)}}
	}}
}
