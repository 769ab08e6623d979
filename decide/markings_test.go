package decide_test

import (
	"maps"
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestMarkingsAreThoseOfBruteForce(t *testing.T) {
	listed := 0
	for seed := range 300 {
		n, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 1))
		solver, condition := decide.ForNet(n), brute.RandomCondition(random, n, false, 1)
		for _, from := range [][]net.Arc{nil, {{Place: 0, Count: num.Of(3)}}, {}} {
			started := n
			if from != nil {
				started, _ = n.From(from)
			}
			want, complete := brute.ExploreNet(started, 8)
			if !complete {
				continue
			}
			maps.DeleteFunc(want, func(m brute.Marking, _ int) bool { return !condition.Holds(m.Tokens) })
			r, err := solver.Decide(t.Context(), decide.Query{Kind: decide.Markings, Condition: condition, Marking: from})
			if err != nil || r.Verdict != decide.Computed || len(r.Markings) != len(want) {
				t.Fatalf("seed %d from %v: %v, %v; want %d markings", seed, from, r, err, len(want))
			}
			listed += len(want)
			for _, tokens := range r.Markings {
				var m brute.Marking
				for _, a := range tokens {
					m[a.Place] = a.Count.Clamp(100)
				}
				if _, ok := want[m]; !ok {
					t.Fatalf("seed %d: %v lists %v wrongly or twice", seed, r, m)
				}
				delete(want, m)
			}
		}
	}
	if listed < 300 {
		t.Errorf("only %d markings were listed", listed)
	}
}
