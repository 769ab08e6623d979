package proof_test

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"strings"
	"testing"

	checker "github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/circuit"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
	"github.com/bva-lang/bva/decide/internal/evidence"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func smallSet(random *rand.Rand, below int) natset.Set {
	lo := random.IntN(below)
	return natset.Span(num.Of(lo), num.Of(lo+random.IntN(2)*random.IntN(12)), num.Of(1+random.IntN(5)))
}

// acyclic returns a system without cycles that has all that a circuit takes. Its values stay below 32 << states.
func acyclic(t *testing.T, random *rand.Rand, states int) *system.System {
	b := system.NewBuilder("A")
	for i := range states {
		to := b.State(fmt.Sprint("q", i))
		if i == 0 || random.IntN(5) == 0 {
			b.InitSet(to, smallSet(random, 6))
		}
		if random.IntN(5) == 0 {
			b.Avoid(to, smallSet(random, 20))
		}
		for range min(i, 1) * (1 + random.IntN(2)) {
			left, right := system.State(max(0, i-1-random.IntN(3))), system.None
			if random.IntN(2) == 0 {
				right = system.State(random.IntN(i))
			}
			for range 1 + random.IntN(2)*random.IntN(3) {
				r := system.Step(left, to, num.Of(random.IntN(24)-9))
				r.Right = right
				for random.IntN(5) == 0 {
					r.Tests = append(r.Tests, system.Test{Op: system.Op(random.IntN(6)), Value: num.Of(random.IntN(24))})
				}
				b.Add(r)
			}
		}
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

func clausesOf(c *proof.Certificate, base int) (qbf.Formula, error) {
	q := c.Query
	claim, err := checker.NewClaim(c.System, checker.Query{Kind: checker.Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, Targets: q.Targets}, c.Holds)
	if err != nil {
		return qbf.Formula{}, err
	}
	return circuit.Clauses(nil, claim, base)
}

// byCircuit returns the certificate of a no, or nil if the clauses have a model.
func byCircuit(t *testing.T, sys *system.System, q proof.Query, base int) *proof.Certificate {
	c := &proof.Certificate{System: sys, Query: q}
	f, err := clausesOf(c, base)
	if err != nil {
		t.Fatal(err)
	}
	steps := evidence.Resolution(nil, f)
	if steps == nil {
		return nil
	}
	c.Circuit = circuit.Seal(circuit.Proof{Base: base, Steps: steps})
	return c
}

// anyGoal returns a query of one of the forms that a circuit proves, and the configurations that meet it.
func anyGoal(random *rand.Rand, states int) (proof.Query, func(system.State, int) bool) {
	q := proof.Query{Kind: proof.Reach, States: []system.State{system.State(states - 1 - random.IntN(2))}, Counters: []num.Int{num.Of(random.IntN(50))}}
	switch random.IntN(8) {
	case 0:
		q.Counters = nil
	case 1, 2:
		q.Kind, q.Mod = proof.Cover, num.Of(random.IntN(14))
	case 3:
		a, b := system.State(random.IntN(states)), q.States[0]
		inA, inB := smallSet(random, 40), natset.Union(nil, smallSet(random, 40), smallSet(random, 60))
		q = proof.Query{Kind: proof.Reach, Targets: []system.Target{{State: a, Values: []natset.Set{inA}}, {State: b, Values: []natset.Set{inB}}}}
		return q, func(s system.State, v int) bool {
			return s == a && inA.Contains(num.Of(v)) || s == b && inB.Contains(num.Of(v))
		}
	}
	return q, func(s system.State, v int) bool { return meets(q, s, v) }
}

// nearMember returns one of the values that are marked, or at times the next.
func nearMember(random *rand.Rand, has []bool) int {
	for _, v := range random.Perm(len(has)) {
		if has[v] {
			return v + random.IntN(3)/2
		}
	}
	return 0
}

var someBases = []int{2, 3, 4, 5, 7, 10, 16, 100, circuit.MaxBase}

func TestCircuitsHaveAModelExactlyIfTheTargetIsReachable(t *testing.T) {
	answers := map[bool]int{}
	for seed := range uint64(400) {
		random := rand.New(rand.NewPCG(seed, 11))
		states := 2 + random.IntN(4)
		sys := acyclic(t, random, states)
		table := brute.Explore(sys, 32<<states)
		for range 6 {
			q, wanted := anyGoal(random, states)
			if q.Kind == proof.Reach && q.Counters != nil && random.IntN(3) > 0 { // near values are the hard ones
				q.Counters[0] = num.Of(nearMember(random, table.Has[q.States[0]]))
			}
			reachable := false
			for s, has := range table.Has {
				for v := range has {
					reachable = reachable || has[v] && wanted(system.State(s), v)
				}
			}
			answers[reachable]++
			c := byCircuit(t, sys, q, someBases[random.IntN(len(someBases))])
			if !table.Complete || (c == nil) != reachable {
				t.Fatalf("seed %d: %+v is reachable: %v\n%s", seed, q, reachable, brute.Script(sys))
			} else if reachable {
				continue
			}
			if _, err := check(nil, written(t, c)); err != nil {
				t.Fatalf("seed %d: %s: %v", seed, c.Claim(), err)
			}
		}
	}
	if t.Log(answers); min(answers[true], answers[false]) < 600 {
		t.Error("one answer was too rare for this test to mean much")
	}
}

// Each leaf of a run is 0 or 1 whatever the others are, so two that shared a copy would lose a value.
func TestCircuitsKeepTheSubtreesOfARunApart(t *testing.T) {
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 14))
		b := system.NewBuilder("T")
		last := b.Fresh()
		b.InitSet(last, natset.Of(num.Of(0), num.Of(1)))
		for i := 1; i < 5; i++ {
			last = b.Fresh()
			for range 1 + random.IntN(2) {
				b.Add(system.Branch(system.State(random.IntN(i)), system.State(random.IntN(i)), last, num.Of(20*random.IntN(2))))
			}
		}
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		for v, reachable := range brute.Explore(sys, 50).Has[last] {
			q := proof.Query{Kind: proof.Reach, States: []system.State{last}, Counters: []num.Int{num.Of(v)}}
			if v%20 < 6 && (byCircuit(t, sys, q, 2) == nil) != reachable {
				t.Fatalf("seed %d: %d is reachable: %v\n%s", seed, v, reachable, brute.Script(sys))
			}
		}
	}
}

func TestMutantsOfCircuitsWithFalseClaimsAreRejected(t *testing.T) {
	var total tally
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 12))
		q := proof.Query{Kind: proof.Reach, States: []system.State{2}, Counters: []num.Int{num.Of(random.IntN(20))}}
		if c := byCircuit(t, acyclic(t, random, 3), q, 2+random.IntN(4)); c != nil {
			total.mutate(t, written(t, c), random)
		}
	}
	if t.Logf("%+v", total); total.falseClaims < 100 {
		t.Error("too few mutants were false for this test to mean much")
	}
}

// Saved proofs name clauses and variables by number.
func TestTheClausesOfCircuitsNeverChange(t *testing.T) {
	sum := fnv.New64a()
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 13))
		q, _ := anyGoal(random, 5)
		f, err := clausesOf(&proof.Certificate{System: acyclic(t, random, 5), Query: q}, someBases[random.IntN(len(someBases))])
		if err != nil {
			t.Fatal(err)
		}
		_, _ = fmt.Fprint(sum, f.Variables, f.Clauses)
	}
	if got := sum.Sum64(); got != 0x6160d5f8cc2dfe39 {
		t.Errorf("the clauses have the hash %#x", got)
	}
}

// doubling returns a system whose last state is the sum of 2^depth initial values.
func doubling(t *testing.T, depth int, initial natset.Set, more ...system.Rule) *proof.Certificate {
	b := system.NewBuilder("D")
	q := b.State("q0")
	b.InitSet(q, initial)
	for range depth {
		b.Add(system.Branch(q, q, b.Fresh(), num.Int{}))
		q++
	}
	for _, r := range more {
		b.Add(r)
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return &proof.Certificate{
		System: sys, Query: proof.Query{Kind: proof.Reach, States: []system.State{q}, Counters: []num.Int{num.Of(1)}},
		Circuit: circuit.Seal(circuit.Proof{Base: 2, Steps: []qbf.Inference{{Hints: []int{1}}}}),
	}
}

func TestWhatACircuitTakes(t *testing.T) {
	one, two := natset.Of(num.Of(1)), natset.Of(num.Of(0), num.Of(1))
	text := written(t, doubling(t, 200, one))
	if _, err := check(nil, text); err != nil || !strings.Contains(text, `"version": "3"`) {
		t.Errorf("a state with one run: %v", err)
	}
	for want, text := range map[string]string{
		"is on a cycle":          written(t, doubling(t, 2, one, system.Step(1, 0, num.Int{}))),
		"too large":              written(t, doubling(t, 100_000, two)),
		"two literals":           written(t, doubling(t, 2, two)),
		"only a no":              strings.Replace(text, `"no"`, `"yes"`, 1),
		"the base is not":        strings.Replace(text, `"base": "2"`, `"base": "1"`, 1),
		".proof.kind: expected ": strings.Replace(text, `"version": "3"`, `"version": "2"`, 1),
	} {
		if _, err := check(nil, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
