package referee

import (
	"math/rand/v2"
	"sync"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Runs to values up to Exact stay below Ceiling in systems of the [OneCounterShapes].
const (
	Exact   = 40
	Ceiling = 300
)

// OneCounterShapes are those of the systems with one counter and no parameters.
var OneCounterShapes = map[string]brute.Shape{
	"unary":                {States: 7, Update: 1, Constant: 6, Branching: 30},
	"binary":               {States: 5, Update: 12, Constant: 12, Branching: 25},
	"plain":                {States: 6, Update: 12, Constant: 12},
	"disequalities":        {States: 5, Update: 9, Constant: 30, Disequality: 45},
	"tests":                {States: 5, Update: 9, Constant: 40, Disequality: 15, Comparison: 35},
	"branching with tests": {States: 5, Update: 9, Constant: 40, Branching: 30, Disequality: 15, Comparison: 35},
}

// OneCounter asks about the values of states, in systems without parameters.
var OneCounter = onSystems("one counter", OneCounterShapes, 160, Trial.compareStates)

// Acyclic is [OneCounter] for systems without cycles.
var Acyclic = onSystems("acyclic", map[string]brute.Shape{
	"plain":     {Acyclic: true, States: 9, Update: 9, Constant: 20},
	"branching": {Acyclic: true, States: 6, Update: 5, Constant: 12, Branching: 40},
	"tests":     {Acyclic: true, States: 6, Update: 5, Constant: 12, Branching: 25, Disequality: 20, Comparison: 30},
}, 100, Trial.compareStates)

func (t Trial) compareStates(seed int) {
	table := sync.OnceValue(func() brute.Table { return brute.Explore(t.sys, Ceiling) })
	random, states := rand.New(rand.NewPCG(uint64(seed), 2)), len(view.States(t.sys))
	for _, q := range random.Perm(states)[:min(3, states)] {
		t.compareState(table, system.State(q), random)
	}
	if r := t.Ask(decide.Query{Kind: decide.Bounded}); r != nil && r.Verdict != decide.Yes && table().Complete {
		t.Failf(r, "brute force finds it finite")
	}
}

// compareState asks every query about q. Where the table is not conclusive, the evidence is.
func (t Trial) compareState(table func() brute.Table, q system.State, random *rand.Rand) {
	for _, n := range []int{random.IntN(4), random.IntN(Exact)} {
		t.agree(Query(decide.Reach, q, n), func() bool { return table().Has[q][n] })
		t.agree(Query(decide.Cover, q, n), func() bool { return table().Covers(q, n, 1) })
		d := 2 + random.IntN(8)
		modular := Query(decide.Cover, q, n)
		modular.Mod = num.Of(d)
		if r := t.Ask(modular); r != nil && r.Verdict == decide.No && table().Covers(q, n, d) {
			t.Failf(r, "brute force covers it")
		}
	}
	t.agree(Query(decide.Reach, q), func() bool { return table().Max(q) >= 0 })
	bounded := t.Ask(Query(decide.Bounded, q))
	if r := t.Ask(Query(decide.Max, q)); r != nil {
		found := num.Of(table().Max(q))
		if bounded != nil && r.Max.IsInf() != (bounded.Verdict == decide.No) || r.Max.Less(found) || r.Max.Less(num.Of(Ceiling/2)) && !r.Max.Eq(found) {
			t.Failf(r, "got %v, brute force finds %v", r.Max, found)
		}
	}
	if r := t.Ask(Query(decide.Values, q)); r != nil {
		for v, has := range table().Has[q] {
			if got := r.Set.Contains(num.Of(v)); has && !got || got && !has && v <= Exact {
				t.Failf(r, "%s is wrong about %d", r.Set, v)
			}
		}
		for p := range r.Set.Progressions() {
			far := Query(decide.Reach, q)
			far.Counters = []num.Int{num.Min(p.Hi, p.Lo.Add(p.Step.Lsh(70)))}
			t.Expect(true, far)
		}
	}
}

// agree is Expect for a verdict that is costly to know.
func (t Trial) agree(q decide.Query, want func() bool) {
	t.Helper()
	if r := t.Ask(q); r != nil && (r.Verdict == decide.Yes) != want() {
		t.Failf(r, "want %v", want())
	}
}

// Recurrence asks whether a state recurs, in systems without parameters.
var Recurrence = onSystems("recurrence", map[string]brute.Shape{
	"unary":  {States: 6, Update: 1, Constant: 8, Disequality: 25, Comparison: 35},
	"binary": {States: 4, Update: 5, Constant: 16, Disequality: 25, Comparison: 35},
}, 500, func(t Trial, seed int) {
	q := system.State(seed % len(view.States(t.sys)))
	t.agree(Query(decide.Recur, q), func() bool { return brute.Explore(t.sys, 120).Recurs(t.sys, q, 16) })
})
