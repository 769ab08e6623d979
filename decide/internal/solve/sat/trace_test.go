package sat

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// replay checks that each hint of each derived step forces a literal, and that the last is false.
func replay(t *testing.T, trace *Trace) {
	t.Helper()
	for id, step := range trace.Steps {
		falsified := map[Lit]bool{}
		for _, l := range step.Lits {
			falsified[l] = true
		}
		for i, hint := range step.Hints {
			open := slices.DeleteFunc(slices.Clone(trace.Steps[hint].Lits), func(l Lit) bool { return falsified[l] })
			slices.Sort(open)
			open = slices.Compact(open)
			if int(hint) >= id || len(open) != min(1, len(step.Hints)-1-i) || len(open) == 1 && falsified[open[0].Not()] {
				t.Fatalf("step %d: hint %d leaves %v", id, i, open)
			}
			for _, l := range open {
				falsified[l.Not()] = true
			}
		}
	}
}

// The formulas are hard enough for reductions. Each variable has copies, which make the trail
// long enough for chronological backtracking.
func TestLongSolvesHaveModelsOrProofs(t *testing.T) {
	const variables, copies = 170, 6
	var models, reductions int
	for seed := range uint64(2) {
		r := rand.New(rand.NewPCG(seed, 1))
		var s, silent Solver
		var trace Trace
		var clauses [][]Lit
		s.Record(&trace)
		for range variables * copies {
			s.NewVar()
			silent.NewVar()
		}
		add := func(c ...Lit) {
			clauses = append(clauses, c)
			s.Add(c...)
			silent.Add(c...)
		}
		for l := Lit(2 * variables); l < 2*variables*copies; l++ {
			add(l.Not(), l-2*variables)
		}
		for more := 4 * variables; !s.refuted; more = 15 {
			for range more {
				add(randomLits(r, variables*copies, 3)...)
			}
			assumed := randomLits(r, variables, r.IntN(3))
			assumed = slices.CompactFunc(assumed, func(a, b Lit) bool { return a == b.Not() })
			got := s.Solve(nil, assumed...)
			if silent.Solve(nil, assumed...) != got || silent.work != s.work {
				t.Fatalf("seed %d: recording changes the search", seed)
			}
			if got {
				if models++; !satisfies(s.Value, clauses, assumed) {
					t.Fatalf("seed %d: the model is none", seed)
				}
				continue
			}
			last := trace.Steps[s.Failure()]
			if slices.ContainsFunc(last.Lits, func(l Lit) bool { return !slices.Contains(s.Core(), l.Not()) }) {
				t.Fatalf("seed %d: %v does not refute %v", seed, last.Lits, s.Core())
			}
		}
		replay(t, &trace)
		if derived := slices.DeleteFunc(trace.Steps, func(s Step) bool { return len(s.Hints) == 0 }); len(derived)+len(clauses) != len(trace.Steps) {
			t.Fatalf("seed %d: a derived step has no hints", seed)
		}
		reductions += s.reductions
	}
	if models == 0 || reductions == 0 {
		t.Errorf("too easy: %d models, %d reductions", models, reductions)
	}
}
