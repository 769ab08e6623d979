package referee

import (
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// EveryClass has a shape of each class of system.
var EveryClass = map[string]brute.Shape{
	"plain":               {States: 4, Update: 7, Constant: 8},
	"unary":               {States: 5, Update: 1, Constant: 5, Branching: 20},
	"disequalities":       {States: 4, Update: 6, Constant: 14, Disequality: 45},
	"tests":               {States: 4, Update: 6, Constant: 16, Disequality: 15, Comparison: 35},
	"branching":           {States: 4, Update: 6, Constant: 14, Branching: 30, Disequality: 10, Comparison: 25},
	"parameters":          {States: 3, Update: 3, Constant: 6, Params: 1, Disequality: 15, Comparison: 50},
	"counters":            {States: 3, Update: 2, Counters: 2},
	"counters, branching": {States: 3, Update: 1, Counters: 2, Branching: 30},
}

// Googol is a factor of about a hundred digits.
var Googol = num.Of(1_000_003).Lsh(310).Plus(1)

// RandomTargets returns the targets of a seed, with their values multiplied by a factor.
func RandomTargets(sys *system.System, seed int, factor num.Int) []system.Target {
	random, top := rand.New(rand.NewPCG(uint64(seed), 18)), 20/sys.Counters()/sys.Counters()
	span := func() natset.Set {
		lo, hi := num.Of(random.IntN(top)), num.Inf()
		if n := []int{0, 1, 4, 19, -1, -1}[random.IntN(6)]; n >= 0 {
			hi = lo.Plus(n).Mul(factor)
		}
		return natset.Span(lo.Mul(factor), hi, factor.Mul(num.Of([]int{1, 1, 2, 5}[random.IntN(4)])))
	}
	targets := make([]system.Target, 1+random.IntN(3))
	for i := range targets {
		targets[i].State = system.State(random.IntN(len(view.States(sys))))
		for range sys.Counters() * min(1, random.IntN(12)) {
			set := span()
			if random.IntN(4) == 0 {
				set = natset.Union(nil, set, span())
			}
			targets[i].Values = append(targets[i].Values, set)
		}
	}
	return targets
}

// FewestNodes returns the size of the smallest run to a target among those with small values, or 0 if there is none.
func FewestNodes(sys *system.System, targets []system.Target) (fewest int) {
	for _, valuation := range brute.Valuations(len(sys.Params()), 9) {
		bound, _ := sys.Valuate(valuation)
		for v, size := range brute.Sizes(bound, []int{44, 6}[sys.Counters()-1]) {
			c := v.State.At(num.Of(v.Counters[0]), num.Of(v.Counters[1]))
			c.Counters = c.Counters[:sys.Counters()]
			if (fewest == 0 || size < fewest) && slices.ContainsFunc(targets, func(t system.Target) bool { return t.Contains(c) }) {
				fewest = size
			}
		}
	}
	return fewest
}

// Soon returns the answer, or nil if the method does not apply or has none within a few steps.
func Soon(t *testing.T, sys *system.System, q decide.Query, method decide.Method) *decide.Result {
	t.Helper()
	q.Method, q.Effort = method, 500
	r, err := Within(t, decide.New(sys), 1<<19, q)
	if err != nil && method == decide.Auto {
		t.Fatal(err)
	}
	if !Answered(t, q, r, err) {
		return nil
	}
	return r
}

// Saved returns the certificate as it is read back from a file, once it has been checked.
// It returns nil for a no with several counters that no procedure with proofs reaches.
func Saved(t *testing.T, sys *system.System, r *decide.Result) *proof.Certificate {
	t.Helper()
	c, err := r.Certificate(t.Context())
	if unproved := r.Method == decide.Stubborn || r.Method == decide.Breadth; err != nil && unproved && r.Verdict == decide.No && sys.Counters() > 1 {
		return nil
	}
	c, err = Reread(c, err)
	if err != nil {
		t.Fatalf("%s: %v\n%s", r, err, brute.Script(sys))
	}
	return c
}

// Targets asks for any run and for a shortest one to sets of configurations. A yes has a run that the checker accepts,
// so brute force is needed only against a no, or a run that is too long.
var Targets = onSystems("targets", EveryClass, 12, func(t Trial, seed int) {
	from, started := (*system.Config)(nil), t.sys
	if seed%4 == 0 {
		from = new(system.State(seed % len(view.States(t.sys))).At(slices.Repeat([]num.Int{num.Of(2)}, t.sys.Counters())...))
		started, _ = t.sys.From(*from)
	}
	fewest := sync.OnceValue(func() int { return FewestNodes(started, RandomTargets(t.sys, seed, num.Of(1))) })
	check := func(sys *system.System, q decide.Query) {
		switch r := Soon(t.T, sys, q, t.method); {
		case r == nil:
		case r.Verdict == decide.No && fewest() > 0:
			t.Failf(r, "there is a run")
		case r.Verdict == decide.No && t.method != decide.Auto && t.method != decide.Flows && t.method != decide.Equation:
		default:
			c := Saved(t.T, sys, r)
			if q.Kind == decide.Shortest && fewest() > 0 && num.Of(fewest()).Less(c.Witness.Len()) {
				t.Failf(r, "the run has %v nodes, and %d will do", c.Witness.Len(), fewest())
			}
		}
	}
	for _, kind := range []decide.Kind{decide.Reach, decide.Shortest} {
		check(t.sys, decide.Query{Kind: kind, Targets: RandomTargets(t.sys, seed, num.Of(1)), From: from})
		if t.method == decide.Auto && t.sys.Counters() == 1 && from == nil {
			check(Magnified(t.T, t.sys, Googol), decide.Query{Kind: kind, Targets: RandomTargets(t.sys, seed, Googol)})
		}
	}
})

// Solutions asks for the values of a parameter with which some target is reachable.
var Solutions = onSystems("solutions", map[string]brute.Shape{"parameters": EveryClass["parameters"]}, 40, func(t Trial, seed int) {
	targets := RandomTargets(t.sys, seed, num.Of(1))
	r := Soon(t.T, t.sys, decide.Query{Kind: decide.Solutions, Targets: targets, Param: t.sys.Params()[0]}, t.method)
	for x := 0; r != nil && x < 10; x++ {
		bound, _ := t.sys.Valuate([]num.Int{num.Of(x)})
		if r.Set.Contains(num.Of(x)) != (FewestNodes(bound, targets) > 0) {
			t.Failf(r, "%s is wrong about %d", r.Set, x)
		}
	}
})

// Starts asks for the values from which some target is reachable, or a state recurs.
var Starts = onSystems("starts", EveryClass, 15, func(t Trial, seed int) {
	if t.sys.Features().Any(system.Branching | system.SeveralCounters) {
		return
	}
	states := len(view.States(t.sys))
	p, f := system.State(seed%2%states), system.State(seed%states)
	known := sync.OnceValue(func() [2][20]bool { return startsOf(t.sys, p, f, RandomTargets(t.sys, seed, num.Of(1))) })
	for _, factor := range []num.Int{num.Of(1), Googol} {
		large := Magnified(t.T, t.sys, factor)
		for i, q := range []decide.Query{{Targets: RandomTargets(t.sys, seed, factor)}, {Recurring: []system.State{f}}} {
			q.Kind, q.States = decide.Starts, []system.State{p}
			r := Soon(t.T, large, q, t.method)
			if r == nil {
				continue
			}
			// A parameter of the magnified system can lie between two multiples, and so pass more tests.
			for v, want := range known()[i] {
				if r.Set.Contains(factor.Mul(num.Of(v))) != want && (want || factor.Is(1) || len(t.sys.Params()) == 0) {
					t.Failf(r, "magnified by %v: %s is wrong about %d", factor, r.Set, v)
				}
			}
		}
	}
})

// startsOf tells for each small value of p whether a target is reachable from it, and whether f recurs.
func startsOf(sys *system.System, p, f system.State, targets []system.Target) [2][20]bool {
	var reaches, recurs [20]bool
	for _, valuation := range brute.Valuations(len(sys.Params()), 50) {
		bound, _ := sys.Valuate(valuation)
		for v := range reaches {
			started, _ := bound.From(p.At(num.Of(v)))
			table := brute.Explore(started, 130)
			recurs[v] = recurs[v] || table.Recurs(started, f, 50)
			for _, target := range targets {
				for value, has := range table.Has[target.State] {
					reaches[v] = reaches[v] || has && target.Set(0).Contains(num.Of(value))
				}
			}
		}
	}
	return [2][20]bool{reaches, recurs}
}
