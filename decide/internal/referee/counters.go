package referee

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var shapesForNets = map[string]brute.Shape{
	"plain":     {States: 3, Update: 2, Counters: 3},
	"branching": {States: 3, Update: 2, Counters: 2, Branching: 35},
}

// concludeOnNet compares the verdict if the right one is known, and certifies it.
func (t Trial) concludeOnNet(shown, known bool, q decide.Query) {
	q.Method, q.Effort = t.method, 100
	steps := 0
	if t.sys.Features().Any(system.Machine) { // on which a method may never end
		steps = undecidable
	}
	r, err := Within(t.T, t.solver, steps, q)
	if !Answered(t.T, q, r, err) {
		return
	}
	if known && shown != (r.Verdict == decide.Yes) {
		t.Failf(r, "want %v", shown)
	}
	err = new(decide.Certifier).Certify(t.Context(), r)
	if err != nil && (r.Method != decide.Stubborn || errors.Is(err, decide.ErrRejected)) {
		t.Failf(r, "certificate: %v", err)
	}
}

// Counters asks reach, cover and bounded of systems with several counters.
var Counters = onSystems("counters", shapesForNets, 100, Trial.compareVectors)

func (t Trial) compareVectors(seed int) {
	sys := t.sys
	found, complete := brute.ExploreVectors(sys, 7)
	if len(found) == 0 { // all starts are avoided
		t.concludeOnNet(false, complete, Query(decide.Reach, 0))
		return
	}
	random := rand.New(rand.NewPCG(uint64(seed), 5))
	t.concludeOnNet(true, complete, decide.Query{Kind: decide.Bounded})
	for try := range 4 {
		target := found[random.IntN(len(found))]
		if try > 0 {
			target.Counters[random.IntN(sys.Counters())] = random.IntN(5)
		}
		reached := slices.Contains(found, target)
		t.concludeOnNet(reached, reached || complete, Query(decide.Reach, target.State, target.Counters[:sys.Counters()]...))
		t.concludeOnNet(true, reached, Query(decide.Cover, target.State, target.Counters[:sys.Counters()]...))
		t.concludeOnNet(true, complete, Query(decide.Bounded, target.State))
	}
	t.concludeOnNet(false, complete, Query(decide.Cover, found[0].State, []int{12, 0, 9}[:sys.Counters()]...))
}

// MagnifiedCounters is [Counters] with each counter in a huge unit of its own.
var MagnifiedCounters = onSystems("magnified counters", shapesForNets, 60, func(t Trial, seed int) {
	small := t.sys
	found, complete := brute.ExploreVectors(small, 7)
	random := rand.New(rand.NewPCG(uint64(seed), 7))
	g := RandomLens(random)
	trial := NewTrial(t.T, g.system(small), t.method)
	trial.concludeOnNet(true, complete, decide.Query{Kind: decide.Bounded})
	for try := range 4 {
		target := found[random.IntN(len(found))]
		if try > 0 {
			target.Counters[random.IntN(small.Counters())] = random.IntN(5)
		}
		reached, q := slices.Contains(found, target), Query(decide.Reach, target.State, target.Counters[:small.Counters()]...)
		q.Counters = g.vector(q.Counters)
		trial.concludeOnNet(reached, reached || complete, q)
		q.Kind = decide.Cover
		trial.concludeOnNet(true, reached, q)
		q.Kind, q.Counters[0] = decide.Reach, q.Counters[0].Plus(1)
		trial.concludeOnNet(false, true, q)
	}
})

// mixes take turns in the suites with tests and assignments.
var mixes = []brute.Mix{brute.Everything, brute.Monotone, brute.Everything, brute.Disequalities | brute.Resets, brute.Tests | brute.Remainders}

// Machines is [Counters] for systems with tests, assignments, sets to start from and avoid. One in seven may branch.
var Machines = Suite{name: "machines", count: 140, run: func(t *testing.T, s Suite, method decide.Method) {
	for seed := range s.count * *Scale {
		mix := mixes[seed%len(mixes)]
		if seed%7 == 6 {
			mix |= brute.Branches
		}
		NewTrial(t, mix.Machine(seed), method).compareVectors(seed)
	}
}}
