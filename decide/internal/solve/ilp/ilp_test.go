package ilp

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

func term(index, factor int) linear.Term { return linear.Term{Index: index, Factor: num.Of(factor)} }

func randomTerms(r *rand.Rand, variables, size int) (terms []linear.Term) {
	for range 1 + r.IntN(2*variables) {
		terms = append(terms, term(r.IntN(variables), r.IntN(2*size+1)-size))
	}
	return terms
}

func randomProblem(r *rand.Rand, variables int) linear.Problem {
	p, size := linear.Problem{Variables: variables}, []int{1, 2, 5, 12, 40}[r.IntN(5)]
	for range r.IntN(variables + 2) {
		p.Rows = append(p.Rows, linear.Row{Terms: randomTerms(r, variables, size), Equal: r.IntN(3) == 0, Bound: num.Of(r.IntN(7*size) - 2*size)})
	}
	return p
}

func solves(p linear.Problem, point []num.Int) bool {
	return len(point) == p.Variables && !slices.ContainsFunc(point, negative) &&
		!slices.ContainsFunc(p.Rows, func(r linear.Row) bool { return !r.Holds(point) })
}

// decide returns whether there is a solution, having checked the evidence either way.
func decide(t testing.TB, p linear.Problem) bool {
	t.Helper()
	point, ok := Solve(nil, p)
	refutation := Refute(nil, p)
	switch {
	case ok != (refutation == nil):
		t.Fatalf("Solve and Refute disagree on %v", p)
	case ok && !solves(p, point):
		t.Fatalf("%v does not solve %v", point, p)
	case !ok:
		if err := refutation.Check(nil, p); err != nil {
			t.Fatalf("%v: %v", p, err)
		}
	}
	return ok
}

// optimise checks that a refutation, or a much better solution, bears out what Maximise says.
func optimise(t testing.TB, p linear.Problem, goal []linear.Term) (num.Int, Outcome) {
	t.Helper()
	point, outcome := Maximise(nil, p, goal)
	if decide(t, p) != (outcome != Infeasible) || outcome != Infeasible && !solves(p, point) {
		t.Fatalf("%v: outcome %v at %v", p, outcome, point)
	}
	if outcome == Infeasible {
		return num.Int{}, outcome
	}
	value, more := linear.Value(goal, point), one
	if outcome == Unbounded {
		more = one.Lsh(300)
	}
	p.Rows = append(slices.Clip(p.Rows), linear.AtLeast(goal, value.Add(more)))
	if decide(t, p) != (outcome == Unbounded) {
		t.Fatalf("%v: outcome %v at %v is wrong", p, outcome, point)
	}
	return value, outcome
}

// enumerate returns the best value of the goal over the solutions with no variable above limit.
func enumerate(p linear.Problem, goal []linear.Term, limit int) (best num.Int, found bool) {
	point := make([]num.Int, p.Variables)
	for {
		if solves(p, point) && (!found || best.Less(linear.Value(goal, point))) {
			best, found = linear.Value(goal, point), true
		}
		i := 0
		for ; i < len(point) && point[i].Is(int64(limit)); i++ {
			point[i] = num.Int{}
		}
		if i == len(point) {
			return best, found
		}
		point[i] = point[i].Plus(1)
	}
}

func TestAgainstEnumeration(t *testing.T) {
	const limit = 5
	outcomes := map[Outcome]int{}
	for seed := range uint64(4000) {
		r := rand.New(rand.NewPCG(seed, 1))
		p, bounded := randomProblem(r, 1+r.IntN(4)), seed%2 == 0
		for v := 0; bounded && v < p.Variables; v++ {
			p.Rows = append(p.Rows, linear.AtMost([]linear.Term{term(v, 1)}, num.Of(limit)))
		}
		goal := randomTerms(r, p.Variables, 9)
		got, outcome := optimise(t, p, goal)
		want, found := enumerate(p, goal, limit)
		if found && (outcome == Infeasible || outcome == Optimal && got.Less(want)) ||
			bounded && (found != (outcome == Optimal) || !got.Eq(want)) {
			t.Fatalf("seed %d: got %v, %v; enumeration gives %v, %v", seed, got, outcome, want, found)
		}
		outcomes[outcome]++
	}
	if min(outcomes[Infeasible], outcomes[Optimal], outcomes[Unbounded]) < 200 {
		t.Errorf("the problems lack variety: %v", outcomes)
	}
}

func TestLargerProblemsHaveEvidence(t *testing.T) {
	for seed := range uint64(600) {
		r := rand.New(rand.NewPCG(seed, 2))
		p := randomProblem(r, 4+r.IntN(6))
		optimise(t, p, randomTerms(r, p.Variables, 9))
	}
}

func TestFactorsOfMixedSizesHaveEvidence(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 11))
		p, bits := randomProblem(r, 2+r.IntN(4)), []int{20, 64, 200, 1200}[r.IntN(4)]
		for i, row := range p.Rows {
			if r.IntN(2) == 0 {
				continue
			}
			for j, x := range row.Terms {
				row.Terms[j].Factor = x.Factor.Mul(large(r, 1+r.IntN(bits))).Plus(r.IntN(5))
			}
			p.Rows[i].Bound = row.Bound.Mul(large(r, 1+r.IntN(2*bits)))
		}
		optimise(t, p, randomTerms(r, p.Variables, 9))
	}
}

func TestCubesAgainstEnumeration(t *testing.T) {
	feasible := 0
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 5))
		p, widest := linear.Problem{Variables: 9 + r.IntN(4)}, 1+int(seed%2)*r.IntN(3)
		weights := largeTerms(r, p.Variables, 6+r.IntN(8)*widest)
		var half num.Int
		for v, w := range weights {
			width := num.Of(1 + r.IntN(widest))
			p.Rows, half = append(p.Rows, linear.AtMost([]linear.Term{term(v, 1)}, width)), half.Add(w.Factor.Mul(width).Div(two))
		}
		p.Rows = append(p.Rows, linear.Exactly(weights, half))
		for range r.IntN(3) {
			p.Rows = append(p.Rows, linear.AtMost(randomTerms(r, p.Variables, 3), one))
		}
		got := decide(t, p)
		if _, want := enumerate(p, nil, 1); want && !got || widest == 1 && got != want {
			t.Fatalf("seed %d: got %v", seed, got)
		}
		if got {
			feasible++
		}
	}
	if feasible < 20 || feasible > 130 {
		t.Errorf("the problems lack variety: %d are feasible", feasible)
	}
}

func TestWideProblemsHaveEvidence(t *testing.T) {
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 6))
		p := linear.Problem{Variables: 14 + r.IntN(8)}
		for range 4 + r.IntN(12) {
			p.Rows = append(p.Rows, linear.Row{Terms: randomTerms(r, p.Variables, 2), Equal: r.IntN(4) == 0, Bound: num.Of(r.IntN(9) - 3)})
		}
		decide(t, p)
	}
}

func TestFrobeniusNumber(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 7))
	for range 20 {
		a, b := large(r, 300), large(r, 200)
		if !num.GCD(a, b).Is(1) {
			continue
		}
		terms, last := []linear.Term{{Index: 0, Factor: a}, {Index: 1, Factor: b}}, a.Mul(b).Sub(a).Sub(b)
		for more := range 3 {
			if decide(t, linear.Problem{Variables: 2, Rows: []linear.Row{linear.Exactly(terms, last.Plus(more))}}) != (more > 0) {
				t.Errorf("coins %v and %v, %d past their Frobenius number", a, b, more)
			}
		}
	}
}

func TestSolutionsInAConeAreSmall(t *testing.T) {
	for seed := range uint64(30) {
		terms := largeTerms(rand.New(rand.NewPCG(seed, 8)), 5, 64)
		terms[0].Factor, terms[1].Factor = terms[0].Factor.Neg(), terms[1].Factor.Neg()
		// The least solution has about 64/4 bits.
		point, _ := Solve(nil, linear.Problem{Variables: 5, Rows: []linear.Row{linear.Exactly(terms, num.Of(720720))}})
		if vector(point).bits() > 22 {
			t.Errorf("seed %d: %v", seed, point)
		}
	}
}

func TestMeterStopsTheSearch(t *testing.T) {
	p := subsetSum(rand.New(rand.NewPCG(1, 9)), 90, 90)
	err := budget.Run(t.Context(), 0, func(m *budget.Meter) {
		if m.Try(100_000, func() { Solve(m, p) }) {
			t.Error("the search finished")
		}
	})
	if err != nil {
		t.Error(err)
	}
}
