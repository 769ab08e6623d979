package decide_test

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Runs to values up to exact stay below the ceiling in systems of these shapes.
const exact, ceiling = 40, 300

var oneCounter = map[string]brute.Shape{
	"unary":                {States: 7, Update: 1, Constant: 6, Branching: 30},
	"binary":               {States: 5, Update: 12, Constant: 12, Branching: 25},
	"plain":                {States: 6, Update: 12, Constant: 12},
	"disequalities":        {States: 5, Update: 9, Constant: 30, Disequality: 45},
	"tests":                {States: 5, Update: 9, Constant: 40, Disequality: 15, Comparison: 35},
	"branching with tests": {States: 5, Update: 9, Constant: 40, Branching: 30, Disequality: 15, Comparison: 35},
}

// These methods are slow on small numbers and have tests of their own, so they get only one system in so many.
var strides = map[decide.Method]int{decide.Levels: 20, decide.A2A: 20, decide.Flows: 8, decide.Search: 4}

var only = flag.String("methods", "", "the methods that TestEveryMethodAgreesWithBruteForce tries, with commas between them, if not all")

// leastForOneCounter returns the methods to try, with the answers needed from each.
func leastForOneCounter(t *testing.T) referee.Least {
	all := referee.Least{
		decide.Auto: 40_000, decide.Sets: 40_000, decide.Maxima: 10_000, decide.Expandable: 12_000, decide.Chains: 7000,
		decide.ParetoSets: 4000, decide.Search: 1500, decide.Flows: 4000, decide.Levels: 800, decide.A2A: 300,
	}
	if *only == "" {
		return all
	}
	some := referee.Least{}
	for name := range strings.SplitSeq(*only, ",") {
		method := decide.Method(name)
		if some[method] = all[method]; some[method] == 0 {
			t.Fatalf("-methods: %q is no method that this test tries", name)
		}
	}
	return some
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	least := leastForOneCounter(t)
	referee.Need(t, least)
	eachSystem(t, oneCounter, 280, func(t *testing.T, sys *system.System, seed int) {
		table := brute.Explore(sys, ceiling)
		for _, method := range decide.Methods() {
			if *only != "" && least[method] == 0 {
				continue
			}
			if seed%max(1, strides[method]) != 0 {
				continue
			}
			trial, random := newTrial(t, sys, method), rand.New(rand.NewPCG(uint64(seed), 2))
			for _, q := range random.Perm(len(sys.States()))[:min(3, len(sys.States()))] {
				trial.compareState(table, system.State(q), random)
			}
			if r := trial.ask(decide.Query{Kind: decide.Bounded}); r != nil && table.Complete && r.Verdict != decide.Yes {
				trial.failf(r, "brute force finds it finite")
			}
		}
	})
}

// compareState asks every query about q. Where the table is not conclusive, the evidence is.
func (t trial) compareState(table brute.Table, q system.State, random *rand.Rand) {
	for _, n := range []int{random.IntN(4), random.IntN(exact)} {
		t.expect(table.Has[q][n], query(decide.Reach, q, n))
		t.expect(table.Covers(q, n, 1), query(decide.Cover, q, n))
		d := 2 + random.IntN(8)
		modular := query(decide.Cover, q, n)
		modular.Mod = num.Of(d)
		if r := t.ask(modular); r != nil && r.Verdict == decide.No && table.Covers(q, n, d) {
			t.failf(r, "brute force covers it")
		}
	}
	t.expect(table.Max(q) >= 0, query(decide.Reach, q))
	bounded := t.ask(query(decide.Bounded, q))
	if r := t.ask(query(decide.Max, q)); r != nil {
		found := num.Of(table.Max(q))
		if bounded != nil && r.Max.IsInf() != (bounded.Verdict == decide.No) || r.Max.Less(found) || r.Max.Less(num.Of(ceiling/2)) && !r.Max.Eq(found) {
			t.failf(r, "got %v, brute force finds %v", r.Max, found)
		}
	}
	if r := t.ask(query(decide.Values, q)); r != nil {
		for v, has := range table.Has[q] {
			if got := r.Set.Contains(num.Of(v)); has && !got || got && !has && v <= exact {
				t.failf(r, "%s is wrong about %d", r.Set, v)
			}
		}
		for p := range r.Set.Progressions() {
			far := query(decide.Reach, q)
			far.Counters = []num.Int{num.Min(p.Hi, p.Lo.Add(p.Step.Lsh(70)))}
			t.expect(true, far)
		}
	}
}

// meets reports whether a set holds the target of a reach or cover.
func meets(set natset.Set, q decide.Query) bool {
	target := natset.Progression{Hi: num.Inf(), Step: num.Max(q.Mod, num.Of(1))}
	if q.Counters != nil {
		if target.Lo = q.Counters[0]; q.Kind == decide.Reach {
			target.Hi = target.Lo
		}
	}
	_, hit := set.First(nil, target)
	return hit
}

// stretched returns the system with its constants, but not its updates, multiplied by 2^70.
func stretched(t *testing.T, sys *system.System) *system.System {
	b := system.NewBuilder(sys.Name())
	stretch := func(set natset.Set) natset.Set {
		var values []num.Int
		for v := range set.Values() {
			values = append(values, v.Lsh(70).Add(v))
		}
		return natset.Of(values...)
	}
	for q, name := range sys.States() {
		b.Avoid(b.State(name), stretch(sys.Avoided(system.State(q))))
	}
	for _, in := range sys.Initial() {
		if !sys.Features().Any(system.Branching) { // sums of huge values have astronomically many gaps
			in.Values = stretch(in.Values)
		}
		b.InitSet(in.State, in.Values)
	}
	for _, r := range sys.Rules() {
		tests := r.Tests
		r.Tests = nil
		for _, test := range tests {
			test.Value = test.Value.Lsh(70).Add(test.Value)
			r.Tests = append(r.Tests, test)
		}
		b.Add(r)
	}
	big, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return big
}

// Without acceleration none of these would end. The evidence is the referee.
func TestHugeConstantsAreAccelerated(t *testing.T) {
	shapes := map[string]brute.Shape{"disequalities": oneCounter["disequalities"], "tests": oneCounter["tests"], "branching": oneCounter["branching with tests"]}
	eachSystem(t, shapes, 300, func(t *testing.T, sys *system.System, _ int) {
		trial := newTrial(t, stretched(t, sys), decide.Sets)
		for q := range system.State(len(sys.States())) {
			values := trial.ask(query(decide.Values, q)).Set
			trial.expect(values.IsFinite(), query(decide.Bounded, q))
			for p := range values.Progressions() {
				for _, v := range []num.Int{p.Lo, p.Lo.Plus(1), num.Min(p.Hi, p.Lo.Add(p.Step.Lsh(90)))} {
					trial.expect(values.Contains(v), decide.Query{Kind: decide.Reach, States: []system.State{q}, Counters: []num.Int{v}})
				}
			}
		}
	})
}
