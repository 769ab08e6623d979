package ilp

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// large returns a number of exactly so many bits.
func large(r *rand.Rand, bits int) num.Int {
	x := one
	for range bits - 1 {
		x = x.Add(x).Plus(r.IntN(2))
	}
	return x
}

func largeTerms(r *rand.Rand, count, bits int) []linear.Term {
	terms := make([]linear.Term, count)
	for i := range terms {
		terms[i] = linear.Term{Index: i, Factor: large(r, bits)}
	}
	return terms
}

// coins asks to pay a sum of the size at which about half can be paid.
func coins(r *rand.Rand, count, bits int) linear.Problem {
	n := float64(count - 1)
	logFactorial, _ := math.Lgamma(n + 1)
	size := (float64(count*bits) + logFactorial/math.Ln2) / n
	return linear.Problem{Variables: count, Rows: []linear.Row{linear.Exactly(largeTerms(r, count, bits), large(r, int(size)))}}
}

// subsetSum is the flow along a chain that skips or takes each number. A subset's sum is missed by 0 or 1.
func subsetSum(r *rand.Rand, count, bits int) linear.Problem {
	p, sum := linear.Problem{Variables: 3 * count}, linear.Exactly(nil, num.Of(r.IntN(2)))
	for i := range count {
		skip, take, side := 3*i, 3*i+1, 3*i+2
		flow := linear.Exactly([]linear.Term{term(skip, 1), term(take, 1)}, one)
		if i > 0 {
			flow = linear.Exactly(append(flow.Terms, term(skip-3, -1), term(take-3, -1)), num.Int{})
		}
		p.Rows = append(p.Rows, flow, linear.Exactly([]linear.Term{term(side, 1), term(take, -1)}, num.Int{}))
		x := large(r, bits)
		if sum.Terms = append(sum.Terms, linear.Term{Index: side, Factor: x}); r.IntN(2) == 0 {
			sum.Bound = sum.Bound.Add(x)
		}
	}
	p.Rows = append(p.Rows, sum)
	return p
}

// network is a flow of 1 from the first state to the last, whose moves' effects have a given sum.
func network(r *rand.Rand, states, moves int, move func(i int) (from, to int, effect num.Int), sum num.Int) linear.Problem {
	p := linear.Problem{Variables: moves, Rows: make([]linear.Row, states)}
	var effects []linear.Term
	for i := range moves {
		from, to, effect := move(i)
		p.Rows[from].Terms = append(p.Rows[from].Terms, term(i, 1))
		p.Rows[to].Terms = append(p.Rows[to].Terms, term(i, -1))
		effects = append(effects, linear.Term{Index: i, Factor: effect})
	}
	for i := range p.Rows {
		p.Rows[i].Equal = true
	}
	p.Rows[0].Bound, p.Rows[states-1].Bound = one, minusOne
	p.Rows = append(p.Rows, linear.Exactly(effects, sum.Plus(r.IntN(100))))
	return p
}

// cyclic is a flow in a strongly connected graph, with effects of both signs or of one.
func cyclic(signs int) func(r *rand.Rand, moves, bits int) linear.Problem {
	return func(r *rand.Rand, moves, bits int) linear.Problem {
		states := moves / 2
		return network(r, states, moves, func(i int) (int, int, num.Int) {
			effect := large(r, bits).Mul(num.Of(1 - 2*r.IntN(signs)))
			if i < states {
				return i, (i + 1) % states, effect
			}
			return r.IntN(states), r.IntN(states), effect
		}, large(r, bits+20))
	}
}

// layered is a flow forwards through a graph with five loops, with ceilings on some partial sums.
func layered(r *rand.Rand, moves, bits int) linear.Problem {
	states := moves / 2
	p := network(r, states, moves, func(i int) (int, int, num.Int) {
		from := r.IntN(states - 1)
		switch {
		case i < states-1:
			return i, i + 1, large(r, bits)
		case i >= moves-5:
			return from, from, large(r, bits).Mul(num.Of(1 - 2*r.IntN(2)))
		}
		return from, min(states-1, from+1+r.IntN(4)), large(r, bits).Neg()
	}, large(r, bits))
	effects, ceiling := p.Rows[states].Terms, large(r, bits+bits/4-2)
	for i := range 5 {
		part := effects[:moves-i]
		p.Rows = append(p.Rows, linear.AtMost(part, ceiling), linear.AtLeast(part, ceiling.Neg()))
	}
	return p
}

type family struct {
	name       string
	make       func(r *rand.Rand, size, bits int) linear.Problem
	size, bits int
}

func (f family) String() string { return fmt.Sprintf("%s-%dx%d", f.name, f.size, f.bits) }

func (f family) instance(seed int) linear.Problem {
	return f.make(rand.New(rand.NewPCG(uint64(seed), 3)), f.size, f.bits)
}

func TestLargeNumbersHaveEvidence(t *testing.T) {
	for _, f := range []family{
		{"coins", coins, 2, 200}, {"coins", coins, 3, 1500}, {"coins", coins, 6, 64},
		{"subset", subsetSum, 12, 12}, {"subset", subsetSum, 20, 20}, {"subset", subsetSum, 24, 60},
		{"mixed", cyclic(2), 12, 100}, {"mixed", cyclic(2), 200, 40}, {"rising", cyclic(1), 10, 90}, {"layered", layered, 20, 64},
	} {
		for seed := range 6 {
			t.Run(fmt.Sprint(f, "/", seed), func(t *testing.T) { decide(t, f.instance(seed)) })
		}
	}
}

func knapsack(r *rand.Rand, count, bits int) (linear.Problem, []linear.Term) {
	weights := largeTerms(r, count, bits)
	return linear.Problem{Variables: count, Rows: []linear.Row{linear.AtMost(weights, large(r, bits+bits/count))}}, weights
}

func TestKnapsackOptimumIsExact(t *testing.T) {
	for seed := range uint64(20) {
		p, goal := knapsack(rand.New(rand.NewPCG(seed, 4)), 2+int(seed%4), 80)
		if _, outcome := optimise(t, p, goal); outcome != Optimal {
			t.Errorf("seed %d: outcome %v", seed, outcome)
		}
	}
}

// measureSteps runs work for one seed after another, and reports what a step costs.
func measureSteps(b *testing.B, work func(m *budget.Meter, seed int)) {
	err := budget.Run(context.Background(), 0, func(m *budget.Meter) {
		for seed := 0; b.Loop(); seed++ {
			work(m, seed%8)
		}
		b.ReportMetric(float64(b.Elapsed())/float64(m.Steps()), "ns/step")
	})
	if err != nil {
		b.Fatal(err)
	}
}

var benchmarks = []family{
	{"coins", coins, 2, 200}, {"coins", coins, 5, 64}, {"coins", coins, 8, 17}, {"coins", coins, 10, 64},
	{"mixed", cyclic(2), 20, 64}, {"mixed", cyclic(2), 80, 128}, {"rising", cyclic(1), 20, 64}, {"rising", cyclic(1), 80, 64},
	{"layered", layered, 20, 64},
	{"subset", subsetSum, 24, 24}, {"subset", subsetSum, 44, 88}, {"mixed", cyclic(2), 1000, 64},
}

func benchmarkFamilies(b *testing.B, work func(*budget.Meter, linear.Problem)) {
	for _, f := range benchmarks {
		b.Run(f.String(), func(b *testing.B) {
			var problems []linear.Problem
			for seed := range 8 {
				problems = append(problems, f.instance(seed))
			}
			measureSteps(b, func(m *budget.Meter, seed int) { work(m, problems[seed]) })
		})
	}
}

func BenchmarkSolve(b *testing.B) {
	benchmarkFamilies(b, func(m *budget.Meter, p linear.Problem) { Solve(m, p) })
}

func BenchmarkRefuteAndCheck(b *testing.B) {
	benchmarkFamilies(b, func(m *budget.Meter, p linear.Problem) {
		if r := Refute(m, p); r != nil && r.Check(m, p) != nil {
			b.Fatal("a refutation fails")
		}
	})
}

func BenchmarkMaximise(b *testing.B) {
	for _, count := range []int{2, 4, 8} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			measureSteps(b, func(m *budget.Meter, seed int) {
				p, goal := knapsack(rand.New(rand.NewPCG(uint64(seed), 4)), count, 64)
				Maximise(m, p, goal)
			})
		})
	}
}
