package decide_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var sequential = map[string]brute.Shape{"plain": oneCounter["plain"], "disequalities": oneCounter["disequalities"], "tests": oneCounter["tests"]}

func TestUnboundedStartsAgreeWithBruteForce(t *testing.T) {
	eachSystem(t, sequential, 400, func(t *testing.T, sys *system.System, seed int) {
		auto, chains := newTrial(t, sys, decide.Auto), newTrial(t, sys, decide.Chains)
		q := system.State(seed % len(sys.States()))
		r := auto.ask(query(decide.UnboundedStarts, q))
		for n := range exact {
			start := q.At(num.Of(n))
			from, _ := sys.From(start)
			bounded := brute.Explore(from, ceiling).Complete
			if r.Set.Contains(num.Of(n)) == bounded {
				auto.failf(r, "%s is wrong about %d", r.Set, n)
			}
			chains.expect(bounded, decide.Query{Kind: decide.Bounded, From: &start})
		}
	})
}

func TestChainsAgreesWithSetsOnHugeGuards(t *testing.T) {
	shapes := map[string]brute.Shape{"few": oneCounter["disequalities"], "dense": {States: 4, Update: 3, Constant: 4, Disequality: 90}}
	eachSystem(t, shapes, 500, func(t *testing.T, sys *system.System, _ int) {
		sys = stretched(t, sys)
		sets, chains := newTrial(t, sys, decide.Sets), newTrial(t, sys, decide.Chains)
		for q := range system.State(len(sys.States())) {
			top := sets.ask(query(decide.Max, q)).Max
			chains.expect(!top.IsInf(), query(decide.Bounded, q))
			for _, n := range []num.Int{top, top.Plus(1)} {
				if n.Sign() >= 0 && !n.IsInf() {
					chains.expect(n.Eq(top), decide.Query{Kind: decide.Cover, States: []system.State{q}, Counters: []num.Int{n}})
				}
			}
		}
	})
}

func TestBlockedAgreesWithBruteForce(t *testing.T) {
	eachSystem(t, sequential, 400, func(t *testing.T, sys *system.System, seed int) {
		random, trial := rand.New(rand.NewPCG(uint64(seed), 3)), newTrial(t, sys, decide.Auto)
		path := []system.State{sys.Rules()[len(sys.Rules())-1].Left}
		for range 30 {
			r := sys.Rules()[random.IntN(len(sys.Rules()))]
			if r.Left != path[len(path)-1] {
				continue
			}
			path = append(path, r.To)
			forever := r.To == path[0]
			got := trial.ask(decide.Query{Kind: decide.Blocked, States: path, Forever: forever})
			turns := 1
			if forever {
				turns = 100
			}
			for n := 0; got != nil && n < exact; n += 1 + random.IntN(5) {
				if got.Set.Contains(num.Of(n)) == brute.Follows(sys, path, n, turns) {
					trial.failf(got, "%s is wrong about %d", got.Set, n)
				}
			}
			if forever || len(path) > 4 {
				break
			}
		}
	})
}

func TestParetoAgreesWithBruteForce(t *testing.T) {
	eachSystem(t, map[string]brute.Shape{"plain": oneCounter["plain"]}, 1000, func(t *testing.T, sys *system.System, seed int) {
		n, trial := len(sys.States()), newTrial(t, sys, decide.ParetoSets)
		from, to := system.State(seed%n), system.State(seed/n%n)
		r := trial.ask(decide.Query{Kind: decide.Pareto, States: []system.State{from, to}})
		want := brute.Pareto(sys, from, to)
		if !slices.EqualFunc(r.Pairs, want, func(a [2]num.Int, b [2]int64) bool { return a[0].Is(b[0]) && a[1].Is(b[1]) }) {
			trial.failf(r, "got %v, want %v", r.Pairs, want)
		}
	})
}

func TestMaximaAgreesWithLemma19(t *testing.T) {
	shapes := map[string]brute.Shape{"unary": {States: 5, Update: 1, Constant: 1, Branching: 35}}
	eachSystem(t, shapes, 1000, func(t *testing.T, sys *system.System, _ int) {
		trial, table := newTrial(t, sys, decide.Maxima), brute.Explore(sys, 100)
		for q := range system.State(len(sys.States())) {
			trial.expect(!table.HasGainingLasso(sys, q), query(decide.Bounded, q))
		}
	})
}
