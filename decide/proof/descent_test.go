package proof_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/descent"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/search"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// layered returns a system without cycles, whose updates are up to the scale times a small power of two.
func layered(t *testing.T, random *rand.Rand, states int, scale int64) *system.System {
	b, value := system.NewBuilder("L"), func() num.Int { return num.Of(random.Int64N(scale + 1)).Lsh(random.IntN(3)) }
	all := []system.State{b.State("q0")}
	b.InitSet(all[0], natset.Span(num.Of(random.IntN(2)), num.Of(1+random.IntN(5)), num.Of(1+random.IntN(4))))
	for len(all) < states {
		to := b.State("q" + num.Of(len(all)).String())
		for range 1 + random.IntN(2) {
			r := system.Step(all[max(0, len(all)-1-random.IntN(2))], to, value().Plus(-random.IntN(2)))
			if random.IntN(3) == 0 {
				r.Right = all[random.IntN(len(all))]
			}
			if random.IntN(8) == 0 {
				r.Tests = []system.Test{{Op: system.Op(random.IntN(6)), Value: value()}}
			}
			b.Add(r)
		}
		if all = append(all, to); random.IntN(8) == 0 {
			b.Avoid(to, natset.Of(value()))
		}
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

// byDescent returns the search's certificate that the last state never has the value, or nil if it finds none.
func byDescent(t *testing.T, sys *system.System, n num.Int) (c *proof.Certificate) {
	last := system.State(len(sys.States()) - 1)
	_ = budget.Run(t.Context(), 0, func(m *budget.Meter) {
		m.Try(300_000, func() {
			if p := search.Refute(m, graph.New(sys), last, n); p != nil {
				c = &proof.Certificate{System: sys, Query: proof.Query{Kind: proof.Reach, States: []system.State{last}, Counters: []num.Int{n}}, Descent: descent.Seal(p)}
			}
		})
	})
	return c
}

func TestDescentsOfLongSearchesAreAccepted(t *testing.T) {
	goals, withSets := 0, 0
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 7))
		scale := int64(1) << (4 + random.IntN(20))
		sys := layered(t, random, 10+random.IntN(14), scale)
		c := byDescent(t, sys, num.Of(random.Int64N(40*scale)))
		if c == nil {
			continue
		}
		if _, err := check(nil, written(t, c)); err != nil {
			t.Fatalf("%s: %v\n%s", c.Claim(), err, brute.Script(sys))
		}
		for _, facts := range descent.Open(c.Descent) {
			if goals += len(facts.Goals); facts.Values.Size() > 2 {
				withSets++
			}
		}
	}
	if t.Log(goals, withSets); goals < 1000 || withSets < 100 {
		t.Error("too few searches were long for this test to mean much")
	}
}

func TestMutantsOfDescentsWithFalseClaimsAreRejected(t *testing.T) {
	var total tally
	for seed := range 120 {
		random := rand.New(rand.NewPCG(uint64(seed), 8))
		sys := shapes["branching"].Random(seed)
		if seed%4 > 0 {
			sys = layered(t, random, 4, 2)
		}
		c := byDescent(t, sys, num.Of(random.IntN(20)))
		if c == nil {
			continue
		}
		text := written(t, c)
		if again, err := check(nil, text); err != nil || refuted(again) {
			t.Fatalf("%v\n%s", err, text)
		}
		total.mutate(t, text, random)
	}
	if t.Logf("%+v", total); total.falseClaims < 100 {
		t.Error("too few mutants were false for this test to mean much")
	}
}

// The checker must find the split that makes a reachable goal, whichever it is.
func TestNoGoalsExcludeAReachableTarget(t *testing.T) {
	forged := 0
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 9))
		sys := layered(t, random, 5, 3)
		c, reachable := byDescent(t, sys, num.Of(1000)), brute.Explore(sys, 400).Has
		for q, has := range reachable {
			for v := range has {
				if !has[v] {
					continue
				}
				p := append(descent.Proof{}, descent.Open(c.Descent)...)
				p[q].Goals = []num.Int{num.Of(v)}
				lie := *c
				lie.Query.States, lie.Query.Counters, lie.Descent = []system.State{system.State(q)}, p[q].Goals, descent.Seal(p)
				if err := lie.Check(nil); err == nil || !strings.Contains(err.Error(), "goal") {
					t.Fatalf("%s: %v\n%s", lie.Claim(), err, brute.Script(sys))
				}
				forged++
			}
		}
	}
	if forged < 1000 {
		t.Errorf("only %d proofs were forged", forged)
	}
}
