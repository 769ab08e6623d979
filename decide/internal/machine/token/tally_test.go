package token

import (
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestTallyAgreesWithTheCondition(t *testing.T) {
	for seed := range 300 {
		n, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 1))
		c := brute.RandomCondition(random, n, false, 3)
		goal := Compile(nil, petri.GoalOf(c))
		game := &Game{Tokens: make([]int64, n.Places())}
		for range 30 {
			var at Marking
			for p := range n.Places() {
				if count := random.Int64N(4); count > 0 {
					at = append(at, Arc{p, count})
				}
			}
			game.Load(at)
			goal.scan = []int{0, 80, 1 << 20}[random.IntN(3)] // so that scans and the tally take turns
			if want := c.Holds(func(p net.Place) num.Int { return num.Of(game.Tokens[p]) }); game.Meets(nil, &goal) != want {
				t.Fatalf("seed %d: %s at %v should be %t", seed, c.Text(n.PlaceName), at, want)
			}
		}
	}
}

func TestSweepGivesRunsToTheGoal(t *testing.T) {
	found := 0
	for seed := range 500 {
		n, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 2))
		g, goal := netgraph.New(nil, petri.Expand(nil, n)), petri.GoalOf(brute.RandomCondition(random, n, false, 2))
		path, ok := ForGoal(nil, g, goal).Sweep(nil, new(Compile(nil, goal)))
		if !ok || len(path) == 0 {
			continue
		}
		found++
		for i, fired := range path {
			tr := g.Transitions[fired]
			if netgraph.InARow(g.End(nil, netgraph.Run(path[:i])), tr.Takes, tr.Effect, num.Of(1)).Is(0) {
				t.Fatalf("seed %d: firing %d of %v lacks tokens", seed, i, path)
			}
		}
		if !goal.Holds(g.End(nil, netgraph.Run(path))) {
			t.Fatalf("seed %d: %v misses the goal", seed, path)
		}
	}
	if found < 30 {
		t.Errorf("only %d sweeps met their goal", found)
	}
}
