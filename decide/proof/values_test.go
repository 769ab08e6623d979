package proof_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	checker "github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// certificateOf returns the checked certificate of a query as JSON.
func certificateOf(t *testing.T, sys *system.System, q decide.Query) (*proof.Certificate, string) {
	t.Helper()
	r, err := decide.New(sys).Decide(t.Context(), q)
	if err != nil {
		t.Fatal(err)
	}
	c, err := r.Certificate(t.Context())
	if err != nil {
		t.Fatalf("%v: %v\n%s", r, err, brute.Script(sys))
	}
	text := written(t, c)
	if again, err := check(nil, text); err != nil || refuted(again) || written(t, again) != text {
		t.Fatalf("%v: %v\n%s", r, err, text)
	}
	return c, text
}

// wrongValue reports whether brute force shows the answer of max or values to be wrong.
func wrongValue(sys *system.System, q proof.Query) bool {
	const ceiling = 60
	table := brute.Explore(sys, ceiling)
	if q.Kind == proof.Max {
		greatest := num.Of(table.Max(q.States[0]))
		return q.Max.Less(greatest) || table.Complete && !q.Max.Eq(greatest)
	}
	for v, has := range table.Has[q.States[0]] {
		if claimed := q.Set.Contains(num.Of(v)); has && !claimed || table.Complete && !has && claimed {
			return true
		}
	}
	top, _ := q.Set.Max()
	return table.Complete && num.Of(ceiling).Less(top)
}

func TestMutantsOfValuesAreRejected(t *testing.T) {
	var total tally
	for seed := range 80 {
		random := rand.New(rand.NewPCG(uint64(seed), 11))
		sys := brute.Shape{States: 3, Update: 5, Constant: 14, Branching: seed % 2 * 30, Disequality: 20, Comparison: 60}.Random(seed)
		_, text := certificateOf(t, sys, randomQuery(sys, []decide.Kind{decide.Max, decide.Values}[seed/2%2], random))
		total.mutate(t, text, random)
	}
	if t.Logf("%+v", total); total.falseClaims < 200 {
		t.Error("too few mutants were false for this test to mean much")
	}
}

// window has loops of +up and -down under a ceiling.
func window(t *testing.T, up, down, ceiling num.Int) *system.System {
	b := system.NewBuilder("W")
	q := b.State("q0")
	b.Init(q)
	b.Add(system.Step(q, q, up, system.Test{Op: system.AtMost, Value: ceiling.Sub(up)}))
	b.Add(system.Step(q, q, down.Neg()))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

func TestARotationIsOneFact(t *testing.T) {
	up, down := power(80).Plus(1), power(79).Plus(12346)
	_, text := certificateOf(t, window(t, up, down, up.Add(down)), decide.Query{Kind: decide.Values, States: []system.State{0}})
	if !strings.Contains(text, `}], [{`) {
		t.Errorf("no fact has two cycles in\n%.2000s", text)
	}
}

// A rotation is accepted exactly where its window is wide enough, which is where it gives every value.
func TestARotationNeedsAWholeWindow(t *testing.T) {
	for ceiling := 5; ceiling < 12; ceiling++ {
		sys := window(t, num.Of(5), num.Of(3), num.Of(ceiling))
		all := natset.Span(num.Int{}, num.Of(ceiling), num.Of(1))
		c := &proof.Certificate{System: sys, Holds: true, Query: proof.Query{Kind: proof.Values, States: []system.State{0}, Set: all}}
		c.Bounds = checker.Seal(checker.Bounds{Invariant: &checker.Invariant{Sets: []natset.Set{all}}, Facts: []checker.Fact{
			{Values: []arith.P{arith.Point(num.Int{})}},
			{Values: arith.Read(nil, all), Starts: arith.Point(num.Int{}), Cycles: [][]proof.Step{{{Rule: 0}}, {{Rule: 1}}}},
		}})
		if err := c.Check(nil); (err == nil) != (ceiling >= 7) || err == nil && refuted(c) {
			t.Errorf("under %d: %v", ceiling, err)
		}
	}
}

func TestOnlyBoundsProveAValue(t *testing.T) {
	sys, state := window(t, num.Of(2), num.Of(2), num.Of(4)), []system.State{0}
	for _, target := range []int{1, 2} {
		c, _ := certificateOf(t, sys, decide.Query{Kind: decide.Reach, States: state, Counters: []num.Int{num.Of(target)}})
		if c.Query = (proof.Query{Kind: proof.Max, States: state}); c.Check(nil) == nil {
			t.Errorf("the evidence for reach of %d proves a maximum", target)
		}
	}
}
