package ilp

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/internal/linear"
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
