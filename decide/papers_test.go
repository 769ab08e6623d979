package decide_test

import (
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var sequential = map[string]brute.Shape{"plain": referee.OneCounterShapes["plain"], "disequalities": referee.OneCounterShapes["disequalities"], "tests": referee.OneCounterShapes["tests"]}

func TestUnboundedStartsAgreeWithBruteForce(t *testing.T) {
	referee.EachSystem(t, sequential, 400, func(t *testing.T, sys *system.System, seed int) {
		auto, chains := referee.NewTrial(t, sys, decide.Auto), referee.NewTrial(t, sys, decide.Chains)
		q := system.State(seed % len(sys.States()))
		r := auto.Ask(referee.Query(decide.UnboundedStarts, q))
		for n := range referee.Exact {
			start := q.At(num.Of(n))
			from, _ := sys.From(start)
			bounded := brute.Explore(from, referee.Ceiling).Complete
			if r.Set.Contains(num.Of(n)) == bounded {
				auto.Failf(r, "%s is wrong about %d", r.Set, n)
			}
			chains.Expect(bounded, decide.Query{Kind: decide.Bounded, From: &start})
		}
	})
}

func TestChainsAgreesWithSetsOnHugeGuards(t *testing.T) {
	shapes := map[string]brute.Shape{"few": referee.OneCounterShapes["disequalities"], "dense": {States: 4, Update: 3, Constant: 4, Disequality: 90}}
	referee.EachSystem(t, shapes, 500, func(t *testing.T, sys *system.System, _ int) {
		sys = referee.Stretched(t, sys)
		sets, chains := referee.NewTrial(t, sys, decide.Sets), referee.NewTrial(t, sys, decide.Chains)
		for q := range system.State(len(sys.States())) {
			top := sets.Ask(referee.Query(decide.Max, q)).Max
			chains.Expect(!top.IsInf(), referee.Query(decide.Bounded, q))
			for _, n := range []num.Int{top, top.Plus(1)} {
				if n.Sign() >= 0 && !n.IsInf() {
					chains.Expect(n.Eq(top), decide.Query{Kind: decide.Cover, States: []system.State{q}, Counters: []num.Int{n}})
				}
			}
		}
	})
}

func TestBlockedAgreesWithBruteForce(t *testing.T) {
	referee.EachSystem(t, sequential, 400, func(t *testing.T, sys *system.System, seed int) {
		random, trial := rand.New(rand.NewPCG(uint64(seed), 3)), referee.NewTrial(t, sys, decide.Auto)
		path := []system.State{sys.Rules()[len(sys.Rules())-1].Left}
		for range 30 {
			r := sys.Rules()[random.IntN(len(sys.Rules()))]
			if r.Left != path[len(path)-1] {
				continue
			}
			path = append(path, r.To)
			forever := r.To == path[0]
			got := trial.Ask(decide.Query{Kind: decide.Blocked, States: path, Forever: forever})
			turns := 1
			if forever {
				turns = 100
			}
			for n := 0; got != nil && n < referee.Exact; n += 1 + random.IntN(5) {
				if got.Set.Contains(num.Of(n)) == brute.Follows(sys, path, n, turns) {
					trial.Failf(got, "%s is wrong about %d", got.Set, n)
				}
			}
			if forever || len(path) > 4 {
				break
			}
		}
	})
}
