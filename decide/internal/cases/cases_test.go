package cases_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

const last, ceiling = system.State(2), 14

func constant(n int) net.Term { return net.Constant(num.Of(n)) }

// draw returns a system with the parameters x and y, whose rules fire only up to the ceiling.
// Every third has them in tests alone.
func draw(t *testing.T, seed int) *system.System {
	random, b := rand.New(rand.NewPCG(uint64(seed), 1)), system.NewBuilder("S")
	k, branching, testsOnly := 1, seed%4 == 1, seed%3 == 0
	if seed%4 == 2 && !testsOnly {
		k = 2
	}
	b.Counters(k)
	b.ParamIn("x", natset.Span(num.Of(random.IntN(4)), num.Of(40), num.Of(1+random.IntN(2))))
	b.ParamIn("y", natset.Of(num.Of(1), num.Of(2+random.IntN(5))))
	for _, name := range []string{"p", "q", "r"} {
		b.State(name)
	}
	param := func() net.Term { return net.Tokens(system.Param(random.IntN(2))) }
	sets, terms := slices.Repeat([]natset.Set{natset.Of(num.Of(random.IntN(3)), num.Of(2))}, k), make([]net.Term, k)
	if !testsOnly && random.IntN(2) == 0 {
		terms[0] = net.Sum(param(), constant(-3))
	}
	b.InitSets(0, sets, terms)
	b.AvoidSets(system.State(random.IntN(3)), slices.Repeat([]natset.Set{natset.Of(num.Of(random.IntN(6)))}, k)...)
	for i := range 5 {
		r := system.Step(system.State(min(i, random.IntN(3))), system.State(random.IntN(3)), num.Int{})
		if branching && random.IntN(3) == 0 {
			r.Right = system.State(random.IntN(2))
		}
		c := system.Counter(random.IntN(k))
		change, bound := constant(random.IntN(7)-2), param()
		if !testsOnly {
			bound = net.Sum(bound, constant(random.IntN(5)))
			change = []net.Term{change, param(), param().Times(num.Of(-1))}[random.IntN(3)]
		}
		if r.Assign = []net.Assignment{{Place: c, Value: net.Sum(net.Tokens(c), change)}}; random.IntN(8) == 0 {
			r.Assign[0].Value = change
		}
		if r.When = net.Compare(net.Tokens(c), net.AtMost, constant(ceiling)); random.IntN(2) == 0 {
			r.When = net.And(r.When, net.Compare(net.Tokens(0), net.Op(random.IntN(6)), bound))
		}
		b.Add(r)
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

type reached struct {
	system.Config
	size int
}

// explore lists the configurations of a system without parameters, each with the size of its smallest run.
func explore(sys *system.System) (all []reached) {
	index, changed := map[string]int{}, true
	add := func(c system.Config, size int) {
		switch i, known := index[sys.Describe(c)]; {
		case !known:
			index[sys.Describe(c)], all, changed = len(all), append(all, reached{c, size}), true
		case size < all[i].size:
			all[i].size, changed = size, true
		}
	}
	for _, in := range sys.Initial() {
		for first := range in.Set(0).Values() {
			for second := range in.Set(sys.Counters() - 1).Values() {
				if c := in.State.At([]num.Int{first, second}[:sys.Counters()]...); !sys.Avoids(c) {
					add(c, 1)
				}
			}
		}
	}
	for changed {
		changed = false
		for _, r := range sys.Rules() {
			fire := func(counters []num.Int, size int) {
				if after, ok := sys.Fire(&r, counters); ok {
					add(r.To.At(after...), size+1)
				}
			}
			for _, left := range all {
				if left.State == r.Left && !r.Branches() {
					fire(left.Counters, left.size)
				}
				for i := 0; left.State == r.Left && r.Branches() && i < len(all); i++ {
					if all[i].State == r.Right {
						fire([]num.Int{left.Counters[0].Add(all[i].Counters[0])}, left.size+all[i].size)
					}
				}
			}
		}
	}
	return all
}

func ask(t *testing.T, sys *system.System, q decide.Query) *decide.Result {
	r, err := decide.New(sys).Decide(t.Context(), q)
	if err != nil {
		t.Fatalf("%v\n%s", err, brute.Script(sys))
	} else if r.Verdict == decide.Unknown {
		t.Fatalf("%v\n%s", r, brute.Script(sys))
	}
	return r
}

// saved returns a result's certificate after a round trip through JSON, and checks it.
func saved(t *testing.T, r *decide.Result) *proof.Certificate {
	c, err := referee.Reread(r.Certificate(t.Context()))
	if err != nil {
		t.Fatalf("%v: %v", r, err)
	}
	return c
}

func TestAgreesWithBruteForce(t *testing.T) {
	for seed := range 48 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			sys := draw(t, seed)
			least := slices.Repeat([]num.Int{num.Of(seed % 7)}, sys.Counters())
			var solutions []num.Int
			shortest, covers, equals, recurs := 0, false, false, false
			sequential := !sys.Features().Any(system.Branching | system.SeveralCounters)
			for x := range sys.Range("x").Values() {
				for y := range sys.Range("y").Values() {
					bound, _ := sys.Valuate([]num.Int{x, y})
					recurs = recurs || sequential && ask(t, bound, decide.Query{Kind: decide.Recur, States: []system.State{last}}).Verdict == decide.Yes
					for _, c := range explore(bound) {
						if c.State != last {
							continue
						} else if shortest == 0 || c.size < shortest {
							shortest = c.size
						}
						solutions, equals = append(solutions, x), equals || c.Counters[0].Eq(x.Plus(1))
						covers = covers || !slices.ContainsFunc(c.Counters, func(v num.Int) bool { return v.Less(least[0]) })
					}
				}
			}
			expect := func(holds bool, q decide.Query) *proof.Certificate {
				r := ask(t, sys, q)
				if holds != (r.Verdict == decide.Yes) {
					t.Fatalf("%v\n%s", r, brute.Script(sys))
				}
				return saved(t, r)
			}
			at := []system.State{last}
			expect(covers, decide.Query{Kind: decide.Cover, States: at, Counters: least})
			expect(equals, decide.Query{Kind: decide.Reach, Condition: net.And(
				net.Compare(net.Tokens(last.Variable()), net.Equal, constant(1)),
				net.Compare(net.Tokens(0), net.Equal, net.Sum(net.Tokens(system.Param(0)), constant(1))))})
			if c := expect(shortest > 0, decide.Query{Kind: decide.Shortest, States: at}); c.Holds && !c.Witness.Len().Is(int64(shortest)) {
				t.Errorf("the shortest run has %d nodes, not %v", shortest, c.Witness.Len())
			}
			if sequential {
				expect(recurs, decide.Query{Kind: decide.Recur, States: at})
			}
			if r := ask(t, sys, decide.Query{Kind: decide.Solutions, States: at, Param: "x"}); !natset.Equal(nil, r.Set, natset.Of(solutions...)) {
				t.Errorf("the solutions are %v, not %v", natset.Of(solutions...), r.Set)
			}
		})
	}
}

// adding returns the system that adds x until the counter is 91.
func adding(values natset.Set) *system.System {
	b := system.NewBuilder("S")
	p, q := b.State("p"), b.State("q")
	b.ParamIn("x", values)
	b.Init(p)
	b.Add(system.Rule{Left: p, Right: system.None, To: p, Assign: []net.Assignment{{Value: net.Sum(net.Tokens(0), net.Tokens(system.Param(0)))}}})
	b.Add(system.Step(p, q, num.Int{}, system.Test{Op: system.Equal, Value: num.Of(91)}))
	sys, _ := b.Build()
	return sys
}

func TestCasesMustCoverTheRange(t *testing.T) {
	from := func(lo int) *system.System {
		return adding(natset.Union(nil, natset.Span(num.Of(lo), num.Of(90), num.Of(1)), natset.Span(num.Of(92), num.Inf(), num.Of(1))))
	}
	c := saved(t, ask(t, from(14), decide.Query{Kind: decide.Reach, States: []system.State{1}}))
	if c.Holds {
		t.Fatal("91 has no such divisor")
	}
	wider, shorter := *c, *c
	wider.System, shorter.Cases = from(13), c.Cases[:len(c.Cases)-1]
	if wider.Check(nil) == nil || shorter.Check(nil) == nil {
		t.Error("a proof that leaves out a value is accepted")
	}
}
