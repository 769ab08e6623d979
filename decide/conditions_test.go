package decide_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// drawTest returns a condition on one counter, and the same as a function.
func drawTest(r *rand.Rand, depth int) (*net.Condition, func(int) bool) {
	a, k, n, op := 1+r.IntN(2), 2+r.IntN(5), r.IntN(20), []net.Op{net.Equal, net.NotEqual, net.Less, net.AtLeast}[r.IntN(4)]
	holds := func(x, y int) bool {
		return map[net.Op]bool{net.Equal: x == y, net.NotEqual: x != y, net.Less: x < y, net.AtLeast: x >= y}[op]
	}
	switch term, kind := net.Tokens(0).Times(num.Of(a)), r.IntN(2+depth); kind {
	case 0:
		return net.Compare(term, op, net.Constant(num.Of(n))), func(c int) bool { return holds(a*c, n) }
	case 1:
		return net.Modulo(term, num.Of(k), op, num.Of(n%k)), func(c int) bool { return holds(a*c%k, n%k) }
	}
	x, f := drawTest(r, depth-1)
	y, g := drawTest(r, depth-1)
	if r.IntN(2) == 0 {
		return net.And(x, y), func(c int) bool { return f(c) && g(c) }
	}
	return net.Or(x, y), func(c int) bool { return f(c) || g(c) }
}

func TestConditionsOnOneCounterAgreeWithBruteForce(t *testing.T) {
	const states, top, compared = 3, 300, 40
	for seed := range 150 {
		r, b := rand.New(rand.NewPCG(uint64(seed), 1)), system.NewBuilder("S")
		for range states {
			b.Fresh()
		}
		b.Init(0, num.Of(1))
		var rules []system.Rule
		var tests []func(int) bool
		for range 6 {
			rule := system.Step(system.State(r.IntN(states)), system.State(r.IntN(states)), num.Of(r.IntN(10)-3))
			if seed%4 == 0 && r.IntN(4) == 0 {
				rule.Right = system.State(r.IntN(states))
			}
			when, holds := drawTest(r, 2)
			rule.When = when
			b.Add(rule)
			rules, tests = append(rules, rule), append(tests, holds)
		}
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		var reached [states][top]bool
		reached[0][1] = true
		for more := true; more; {
			more = false
			for i, rule := range rules {
				z := rule.Update.Clamp(top)
				for x := range top {
					for y := 0; reached[rule.Left][x] && y < top && (y == 0 || rule.Branches()); y++ {
						if v := x + y + z; v >= 0 && v < top && !reached[rule.To][v] && (!rule.Branches() || reached[rule.Right][y]) && tests[i](x+y) {
							reached[rule.To][v], more = true, true
						}
					}
				}
			}
		}
		solver, q := decide.New(sys), system.State(seed%states)
		ask := func(query decide.Query) *decide.Result {
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			query.States = []system.State{q}
			result, err := solver.Decide(ctx, query)
			if err != nil {
				t.Fatalf("seed %d, %s: %v", seed, query.Kind, err)
			} else if result.Verdict == decide.Unknown {
				t.Errorf("seed %d, %s: %v", seed, query.Kind, result.Reason)
				return nil
			}
			if err := new(decide.Certifier).Certify(ctx, result); errors.Is(err, decide.ErrRejected) {
				t.Errorf("seed %d, %s by %s: %v", seed, query.Kind, result.Method, err)
			}
			return result
		}
		values := ask(decide.Query{Kind: decide.Values})
		for v := 0; values != nil && v < compared; v++ {
			if values.Set.Contains(num.Of(v)) != reached[q][v] {
				t.Fatalf("seed %d: the values %s are wrong at %d", seed, values.Set, v)
			}
		}
		v := r.IntN(compared)
		if got := ask(decide.Query{Kind: decide.Reach, Counters: []num.Int{num.Of(v)}}); got != nil && (got.Verdict == decide.Yes) != reached[q][v] {
			t.Errorf("seed %d: reach of %d is %v", seed, v, got.Verdict)
		}
		if got := ask(decide.Query{Kind: decide.Bounded}); got != nil && values != nil && (got.Verdict == decide.Yes) != values.Set.IsFinite() {
			t.Errorf("seed %d: bounded is %v", seed, got.Verdict)
		}
		if !sys.Features().Any(system.Branching) {
			ask(decide.Query{Kind: decide.Recur})
		}
	}
}
