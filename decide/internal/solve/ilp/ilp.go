// Package ilp solves linear problems over the naturals, exactly and at any size.
//
// A sparse pass first removes fixed variables and equations with a factor of 1.
// The other equations go by unimodular changes of the variables, which leaves a
// polyhedron and the lattice of all integer points. The search then follows
// Lenstra ("Integer programming with a fixed number of variables"). An exact
// simplex method measures how large the slack of each row can be. The lattice is
// reduced with each slack weighted by the inverse of that range, as in Aardal,
// Hurkens and Lenstra ("Solving a system of linear Diophantine equations with
// lower and upper bounds on the variables"). Then either rounding an inner point
// gives a solution, or the polyhedron is flat along the last coordinate, and each
// of its few slices is searched in the same way. Directions in which the
// polyhedron is unbounded are never branched on: rounding far enough inside a
// cone always succeeds. Where many rows have a range of 0 to 1, the solutions lie
// on a sphere, which is enumerated as by Schnorr and Euchner ("Lattice basis
// reduction: improved practical algorithms and solving subset sum problems").
// A problem with many variables is first tried with most of them set to 0.
//
// The time is exponential in the number of variables that the equations leave
// free, and polynomial in the digits. Floating point chooses bases and points to
// try. Every solution is checked, and every case is closed by an exact sum of rows.
package ilp

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// An Outcome says what [Maximise] found.
type Outcome int

// The outcomes of [Maximise].
const (
	Infeasible Outcome = iota // there is no solution
	Optimal                   // no solution is better than the point
	Unbounded                 // the goal grows without end, and the point is just a solution
)

// A solver holds what one call shares.
type solver struct {
	m       *budget.Meter
	proving bool // whether facts and proofs are built; if not, all are nil
	facts   int
	cuts    []cut
	scratch scratch

	sphereFailed bool // so it is not tried again
	limited      bool // whether the search stops after some nodes; it can then only find solutions
	nodes        int  // left to visit
}

// A result is a solution, or else the proof that there is none.
type result struct {
	found bool
	point vector
	proof *proof
}

// Solve returns a solution, if there is one. It prefers a small sum of the variables, but does not promise the least.
func Solve(m *budget.Meter, p linear.Problem) (point []num.Int, ok bool) {
	r := (&solver{m: m}).solve(p, linear.Total(p.Variables))
	return r.point, r.found
}

// Refute returns a refutation of the problem, or nil if it has a solution.
func Refute(m *budget.Meter, p linear.Problem) *linear.Refutation {
	s := &solver{m: m, proving: true}
	r := s.solve(p, linear.Total(p.Variables))
	if r.found {
		return nil
	}
	return s.export(r.proof, len(p.Rows))
}

// solve decides a problem, and prefers a solution of low cost.
func (s *solver) solve(p linear.Problem, cost []linear.Term) result {
	pre := s.presolve(p, cost)
	r, decided := result{proof: pre.proof}, pre.refuted
	if !decided {
		sys := pre.system()
		if sys.dimension() > facesFrom {
			r, decided = pre.faces(p, cost, sys)
		}
		if !decided {
			if r = s.search(sys); r.found {
				r.point = pre.lift(r.point, one)
			}
		}
	}
	if r.found {
		s.check(p, r.point)
	}
	r.proof = s.discharge(0, r.proof)
	return r
}

// check gives up rather than let through a point that is no solution.
func (s *solver) check(p linear.Problem, point vector) {
	fails := func(r linear.Row) bool {
		s.m.Step(1 + len(r.Terms))
		return !r.Holds(point)
	}
	if slices.ContainsFunc(point, negative) || slices.ContainsFunc(p.Rows, fails) {
		s.m.GiveUp("internal error: the integer solver found a point that is no solution")
	}
}

// Maximise returns a solution at which the goal is greatest.
func Maximise(m *budget.Meter, p linear.Problem, goal []linear.Term) (point []num.Int, outcome Outcome) {
	s := &solver{m: m}
	first := s.solve(p, linear.Total(p.Variables))
	if !first.found {
		return nil, Infeasible
	}
	cost := linear.Negate(goal)
	sys := s.presolve(p, cost).system()
	t, _ := s.relax(sys)
	if t.climb() >= 0 {
		return first.point, Unbounded
	}
	// The goal is minus the cost. No solution is above high, and point reaches low.
	top := t.height().Sub(sys.cost.c)
	point = first.point
	low, high := linear.Value(goal, point), top
	for next := false; low.Less(high); {
		// First find how many digits the optimum's distance from top has. Few solutions are
		// that near, so then ask in turn for any better one, and for one half way up.
		var want num.Int
		if near, far := top.Sub(high).BitLen(), top.Sub(low).BitLen(); far > near+2 {
			want = top.Sub(one.Lsh((near + far) / 2)).Plus(1)
			if high.Eq(top) {
				want = top
			}
		} else if next = !next; next {
			want = low.Plus(1)
		} else {
			want = low.Add(high).CeilDiv(two)
		}
		better := linear.Problem{Variables: p.Variables, Rows: append(slices.Clip(p.Rows), linear.AtLeast(goal, want))}
		if r := s.solve(better, cost); r.found {
			point, low = r.point, linear.Value(goal, r.point)
		} else {
			high = want.Plus(-1)
		}
	}
	return point, Optimal
}
