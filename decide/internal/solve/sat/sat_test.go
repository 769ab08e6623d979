package sat

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
)

func satisfies(value func(Lit) bool, clauses [][]Lit, assumptions []Lit) bool {
	return !slices.ContainsFunc(clauses, func(c []Lit) bool { return !slices.ContainsFunc(c, value) }) &&
		!slices.ContainsFunc(assumptions, func(l Lit) bool { return !value(l) })
}

func byTruthTable(variables int, clauses [][]Lit, assumptions []Lit) bool {
	for row := range 1 << variables {
		if satisfies(func(l Lit) bool { return row>>l.variable()&1 != int(l&1) }, clauses, assumptions) {
			return true
		}
	}
	return false
}

func randomLits(r *rand.Rand, variables, n int) []Lit {
	lits := make([]Lit, n)
	for i := range lits {
		lits[i] = Lit(r.IntN(2 * variables))
	}
	return lits
}

func TestIncrementalSolvesAgreeWithTruthTables(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 0))
		var s Solver
		var trace Trace
		s.Record(&trace)
		var clauses [][]Lit
		for variables := 1; variables <= 10; variables++ {
			s.NewVar()
			for range r.IntN(variables + 1) {
				clauses = append(clauses, randomLits(r, variables, 2+r.IntN(3)))
				s.Add(clauses[len(clauses)-1]...)
			}
			assumed := randomLits(r, variables, r.IntN(5))
			switch got := s.Solve(nil, assumed...); {
			case got && !satisfies(s.Value, clauses, assumed):
				t.Fatalf("seed %d: the model is none of %v under %v", seed, clauses, assumed)
			case !got && byTruthTable(variables, clauses, s.Core()):
				t.Fatalf("seed %d: the core %v does not refute %v", seed, s.Core(), clauses)
			case slices.ContainsFunc(s.Core(), func(l Lit) bool { return !slices.Contains(assumed, l) }):
				t.Fatalf("seed %d: the core %v is not among %v", seed, s.Core(), assumed)
			}
		}
		replay(t, &trace)
	}
}

// pigeons returns a solver that must seat one pigeon more than it has holes, unless excuse holds.
func pigeons(holes int) (s *Solver, excuse Lit) {
	s = new(Solver)
	excuse = s.NewVar()
	var seated [][]Lit
	for range holes + 1 {
		var seats []Lit
		for hole := range holes {
			seats = append(seats, s.NewVar())
			for _, other := range seated {
				s.Add(other[hole].Not(), seats[hole].Not())
			}
		}
		seated = append(seated, seats)
		s.Add(append(seats, excuse)...)
	}
	return s, excuse
}

func TestSolverSurvivesCancellationAndForgetting(t *testing.T) {
	s, excuse := pigeons(8)
	ctx, cancel := context.WithCancel(t.Context())
	err := budget.Run(ctx, 0, func(m *budget.Meter) {
		cancel()
		s.Solve(m, excuse.Not())
	})
	if !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v, want a cancellation", err)
	}
	if s.Solve(nil, excuse.Not()) || s.reductions == 0 {
		t.Errorf("want a refutation that outgrows the learnt clauses, got %d reductions", s.reductions)
	}
	if !s.Solve(nil) || !s.Value(excuse) {
		t.Error("want a model with the excuse")
	}
}

func TestUnconstrainedVariablesAreFalse(t *testing.T) {
	var s Solver
	if a := s.NewVar(); !s.Solve(nil) || s.Value(a) || s.Value(s.NewVar()) {
		t.Error("a variable is true for no reason")
	}
}
