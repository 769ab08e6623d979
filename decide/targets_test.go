package decide_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var everyClass = map[string]brute.Shape{
	"plain":               {States: 4, Update: 7, Constant: 8},
	"unary":               {States: 5, Update: 1, Constant: 5, Branching: 20},
	"disequalities":       {States: 4, Update: 6, Constant: 14, Disequality: 45},
	"tests":               {States: 4, Update: 6, Constant: 16, Disequality: 15, Comparison: 35},
	"branching":           {States: 4, Update: 6, Constant: 14, Branching: 30, Disequality: 10, Comparison: 25},
	"parameters":          {States: 3, Update: 3, Constant: 6, Params: 1, Disequality: 15, Comparison: 50},
	"counters":            {States: 3, Update: 2, Counters: 2},
	"counters, branching": {States: 3, Update: 1, Counters: 2, Branching: 30},
}

var googol = num.Of(1_000_003).Lsh(310).Plus(1)

// randomTargets returns the targets of a seed, with their values multiplied by a factor.
func randomTargets(sys *system.System, seed int, factor num.Int) []system.Target {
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
		targets[i].State = system.State(random.IntN(len(sys.States())))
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

// fewestNodes returns the size of the smallest run to a target among those with small values, or 0 if there is none.
func fewestNodes(sys *system.System, targets []system.Target) (fewest int) {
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

// soon returns the answer, or nil if the method does not apply or has none within a few steps.
func soon(t *testing.T, sys *system.System, q decide.Query, method decide.Method) *decide.Result {
	t.Helper()
	q.Method, q.Effort = method, 500
	r, err := decide.New(sys).DecideWithin(t.Context(), 1<<19, q)
	if err != nil && method == decide.Auto {
		t.Fatal(err)
	}
	if !referee.Answered(t, q, r, err) {
		return nil
	}
	return r
}

// saved returns the certificate as it is read back from a file, once it has been checked.
// It returns nil for a no with several counters that no procedure with proofs reaches.
func saved(t *testing.T, sys *system.System, r *decide.Result) *proof.Certificate {
	t.Helper()
	var text strings.Builder
	c, err := r.Certificate(t.Context())
	if unproved := r.Method == decide.Stubborn || r.Method == decide.Breadth; err != nil && unproved && r.Verdict == decide.No && sys.Counters() > 1 {
		return nil
	}
	if err == nil {
		err = proof.Write(nil, &text, c)
	}
	if err == nil {
		c, err = proof.Parse(nil, text.String())
	}
	if err == nil {
		err = c.Check(nil)
	}
	if err != nil {
		t.Fatalf("%s: %v\n%s", r, err, brute.Script(sys))
	}
	return c
}

// A tally fails a test in which more than a tenth of the questions get no answer.
type tally struct{ asked, answered int }

func (n *tally) count(r *decide.Result) {
	if n.asked++; r != nil {
		n.answered++
	}
}

func eachClass(t *testing.T, count int, check func(t *testing.T, sys *system.System, seed int, n *tally)) {
	for name, shape := range everyClass {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var n tally
			for seed := range count * *scale {
				check(t, shape.Random(seed), seed, &n)
			}
			if 10*n.answered < 9*n.asked {
				t.Errorf("only %d of %d questions got an answer", n.answered, n.asked)
			}
		})
	}
}

// A yes has a run that the checker accepts, so brute force is needed only against a no, or a run that is too long.
func TestTargetsAndShortestRunsAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, referee.Least{
		decide.Auto: 270, decide.Breadth: 70, decide.Flows: 120, decide.Sets: 50, decide.Levels: 45, decide.Equation: 30,
		decide.Explicit: 20, decide.Backward: 20, decide.KarpMiller: 15, decide.Stubborn: 10,
	})
	eachClass(t, 12, func(t *testing.T, sys *system.System, seed int, n *tally) {
		from := (*system.Config)(nil)
		started := sys
		if seed%4 == 0 {
			from = new(system.State(seed % len(sys.States())).At(slices.Repeat([]num.Int{num.Of(2)}, sys.Counters())...))
			started, _ = sys.From(*from)
		}
		fewest := fewestNodes(started, randomTargets(sys, seed, num.Of(1)))
		check := func(sys *system.System, q decide.Query, method decide.Method) {
			r := soon(t, sys, q, method)
			if method == decide.Auto {
				n.count(r)
			}
			switch {
			case r == nil:
			case r.Verdict == decide.No && fewest > 0:
				t.Fatalf("%s, but there is a run\n%s", r, brute.Script(sys))
			case r.Verdict == decide.No && method != decide.Auto && method != decide.Flows && method != decide.Equation:
			default:
				c := saved(t, sys, r)
				if q.Kind == decide.Shortest && fewest > 0 && num.Of(fewest).Less(c.Witness.Len()) {
					t.Fatalf("%s has %v nodes, and %d will do\n%s", r, c.Witness.Len(), fewest, brute.Script(sys))
				}
			}
		}
		for _, kind := range []decide.Kind{decide.Reach, decide.Shortest} {
			for _, method := range decide.Methods() {
				check(sys, decide.Query{Kind: kind, Targets: randomTargets(sys, seed, num.Of(1)), From: from}, method)
			}
			if sys.Counters() == 1 && from == nil {
				check(magnified(t, sys, googol), decide.Query{Kind: kind, Targets: randomTargets(sys, seed, googol)}, decide.Auto)
			}
		}
	})
}

func TestTheProofOfANoProvesNoneWithAReachableTarget(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 90, decide.Flows: 60, decide.Equation: 15})
	eachClass(t, 12, func(t *testing.T, sys *system.System, seed int, _ *tally) {
		for _, method := range []decide.Method{decide.Auto, decide.Flows, decide.Equation} {
			r := soon(t, sys, decide.Query{Kind: decide.Reach, Targets: randomTargets(sys, seed, num.Of(1))}, method)
			if r == nil {
				continue
			}
			c := saved(t, sys, r)
			for other := seed + 1; c != nil && other < seed+4; other++ {
				c.Query.Targets = randomTargets(sys, other, num.Of(1))
				if c.Check(nil) == nil && (fewestNodes(sys, c.Query.Targets) > 0) != c.Holds {
					t.Fatalf("the proof of %s also passes for: %s\n%s", r, c.Claim(), brute.Script(sys))
				}
			}
		}
	})
}

func TestStartsAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 250, decide.Flows: 200})
	eachClass(t, 15, func(t *testing.T, sys *system.System, seed int, n *tally) {
		if sys.Features().Any(system.Branching | system.SeveralCounters) {
			return
		}
		p, f := system.State(seed%2%len(sys.States())), system.State(seed%len(sys.States()))
		targets := randomTargets(sys, seed, num.Of(1))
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
		for _, factor := range []num.Int{num.Of(1), googol} {
			large := magnified(t, sys, factor)
			for want, q := range map[*[20]bool]decide.Query{&reaches: {Targets: randomTargets(sys, seed, factor)}, &recurs: {Recurring: []system.State{f}}} {
				q.Kind, q.States = decide.Starts, []system.State{p}
				for _, method := range []decide.Method{decide.Auto, decide.Flows} {
					r := soon(t, large, q, method)
					if method == decide.Auto && len(sys.Params()) == 0 {
						n.count(r)
					}
					// A parameter of the magnified system can lie between two multiples, and so pass more tests.
					for v := 0; r != nil && v < len(want); v++ {
						if got := r.Set.Contains(factor.Mul(num.Of(v))); got != want[v] && (want[v] || factor.Is(1) || len(sys.Params()) == 0) {
							t.Fatalf("%s is %s, which is wrong about %d\n%s", r, r.Set, v, brute.Script(sys))
						}
					}
				}
			}
		}
	})
}

func TestSolutionsForTargetsAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, referee.Least{decide.Levels: 35, decide.Flows: 35})
	for seed := range 40 * *scale {
		sys := everyClass["parameters"].Random(seed)
		if len(sys.Params()) == 0 {
			continue
		}
		targets := randomTargets(sys, seed, num.Of(1))
		for _, method := range []decide.Method{decide.Levels, decide.Flows} {
			r := soon(t, sys, decide.Query{Kind: decide.Solutions, Targets: targets, Param: sys.Params()[0]}, method)
			for x := 0; r != nil && x < 10; x++ {
				if bound, _ := sys.Valuate([]num.Int{num.Of(x)}); r.Set.Contains(num.Of(x)) != (fewestNodes(bound, targets) > 0) {
					t.Fatalf("%s is %s, which is wrong about %d\n%s", r, r.Set, x, brute.Script(sys))
				}
			}
		}
	}
}

func TestAnOrdinaryWitnessTakesTheShortWay(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 2, decide.Sets: 2, decide.Flows: 2})
	for _, far := range []num.Int{num.Of(1000), googol} {
		b := system.NewBuilder("detour")
		p, a, q := b.State("p"), b.State("a"), b.State("q")
		b.Init(p)
		for _, r := range []system.Rule{system.Step(p, a, num.Of(1)), system.Step(a, a, num.Of(1)), system.Step(a, q, num.Of(0)), system.Step(p, q, far)} {
			b.Add(r)
		}
		sys, _ := b.Build()
		for _, method := range decide.Methods() {
			if r := soon(t, sys, decide.Query{Kind: decide.Reach, States: []system.State{q}, Counters: []num.Int{far}}, method); r != nil {
				if w := saved(t, sys, r).Witness; !w.Len().Is(2) {
					t.Errorf("%s has the witness\n%s", r, w)
				}
			}
		}
	}
}

func TestMalformedTargetsAreErrors(t *testing.T) {
	sys := everyClass["plain"].Random(1)
	first, all := []system.State{0}, []system.Target{system.State(0).In()}
	for want, q := range map[string]decide.Query{
		"no state number 99":    {Kind: decide.Reach, Targets: []system.Target{system.State(99).In()}},
		"gives 2 values":        {Kind: decide.Shortest, Targets: []system.Target{system.State(0).In(natset.Set{}, natset.Set{})}},
		"takes no set or list":  {Kind: decide.Cover, Targets: all},
		"not both":              {Kind: decide.Reach, States: first, Targets: all},
		"either targets":        {Kind: decide.Starts, States: first, Targets: all, Recurring: first},
		"needs a state":         {Kind: decide.Starts, Targets: all},
		"does not have":         {Kind: decide.Starts, States: first, Recurring: []system.State{-1}},
		"only starts":           {Kind: decide.Recur, States: first, Recurring: first},
		"takes no from":         {Kind: decide.Starts, States: first, Targets: all, From: new(first[0].At(num.Of(1)))},
		"use flows, breadth or": {Kind: decide.Shortest, Targets: all, Method: decide.Sets},
	} {
		if _, err := decide.New(sys).Decide(t.Context(), q); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
