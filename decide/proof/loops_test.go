package proof_test

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	checker "github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Refutations with parameters and of infinite runs must pass, and no mutant of one that brute force refutes may.
func TestMutantsOfAllValuationsAreRejected(t *testing.T) {
	var total tally
	items := map[string]int{`"offsets"`: 0, `"fits"`: 0, `"climbing"`: 0}
	for seed := range 400 {
		random := rand.New(rand.NewPCG(uint64(seed), 12))
		sys := brute.Shape{States: 3, Update: 3, Constant: 5, Params: seed % 3, Disequality: 15, Comparison: 60}.Random(seed)
		c, text := certificateOf(t, sys, randomQuery(sys, []decide.Kind{decide.Reach, decide.Recur}[seed%2], random))
		if c.Refutation == nil {
			continue
		}
		for item := range items {
			items[item] += strings.Count(text, item)
		}
		if strings.Contains(text, `"goal"`) || seed%8 < 2 {
			total.mutate(t, text, random)
		}
	}
	t.Logf("%+v, %v", total, items)
	for item, n := range items {
		if n == 0 || total.falseClaims < 100 {
			t.Errorf("%d of %s and %d false mutants are too few for this test to mean much", n, item, total.falseClaims)
		}
	}
}

// A floor or a ceiling on the axis of a parameter is rare, so this looks for one.
func TestALemmaOnAnAxis(t *testing.T) {
	for seed := range 1000 {
		sys := brute.Shape{States: 4, Update: 9, Constant: 9, Params: 2, Comparison: 70}.Random(seed)
		random := rand.New(rand.NewPCG(uint64(seed), 13))
		q := randomQuery(sys, decide.Recur, random)
		if _, text := certificateOf(t, sys, q); strings.Contains(text, `], "parameter": "`) {
			new(tally).mutate(t, text, random)
			return
		}
	}
	t.Error("no refutation has such a lemma")
}

// sparse returns a system with some of the rules of anything, and random tests.
func sparse(t *testing.T, random *rand.Rand) *system.System {
	b := system.NewBuilder("S")
	b.Param("x")
	for _, name := range anything.States() {
		b.State(name)
	}
	b.Init(0, num.Of(random.IntN(4)))
	for range 2 + random.IntN(3) {
		r, _ := anything.Rule(random.IntN(20))
		if random.IntN(3) == 0 {
			r.Tests = []system.Test{{Op: system.Op(random.IntN(6)), Value: num.Of(random.IntN(6))}}
		}
		b.Add(r)
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

// The checker's product has a run exactly where a lasso is found, and no mutant that a lasso refutes passes.
func TestProductsAgainstLassos(t *testing.T) {
	refutations, falseClaims := 0, 0
	for seed := range 200 {
		random := rand.New(rand.NewPCG(uint64(seed), 14))
		f := randomProperty(random, 3, []string{"x"}, seed%3 == 0, func() num.Int { return num.Of(random.IntN(6)) })
		sys, q := sparse(t, random), decide.Query{Kind: []decide.Kind{decide.SomeRun, decide.EveryRun}[seed%2], Property: f}
		r, err := decide.New(sys).Decide(t.Context(), q)
		claim, _ := checker.NewClaim(sys, checker.Query{Kind: checker.Kind(q.Kind), Property: f}, false)
		product, unflat := claim.Recurrence(nil)
		if (err != nil) != (unflat != nil) {
			t.Fatalf("%s of %v: %v, but the checker says %v", q.Kind, f, err, unflat)
		}
		if err != nil || r.Verdict == decide.Unknown {
			continue
		}
		if recurs(t, product) != r.HasWitness() {
			t.Fatalf("%v, but not in the checker's product\n%s", r, brute.Script(sys))
		}
		if !r.HasWitness() && refutations < 40 {
			_, text := certificateOf(t, sys, q)
			refutations, falseClaims = refutations+1, falseClaims+mutateProperty(t, text, random)
		}
	}
	if t.Log(refutations, falseClaims); falseClaims < 10 {
		t.Error("too few mutants were false for this test to mean much")
	}
}

func recurs(t *testing.T, r checker.Recurrence) bool {
	if len(r.Targets) == 0 {
		return false
	}
	result, err := decide.New(r.System).Decide(t.Context(), decide.Query{Kind: decide.Recur, States: r.Targets})
	if err != nil {
		t.Fatal(err)
	}
	return result.Verdict == decide.Yes
}

// otherProperty exchanges an operator for one that takes as many operands.
func otherProperty(text string, random *rand.Rand) string {
	kinds := [][]string{{"not", "next", "eventually", "always"}, {"and", "or"}, {"until", "release", "implies", "iff"}}[random.IntN(3)]
	kind := func() string { return `"kind": "` + kinds[random.IntN(len(kinds))] + `"` }
	return strings.Replace(text, kind(), kind(), 1)
}

// mutateProperty returns the number of mutants that a lasso shows to be false.
func mutateProperty(t *testing.T, text string, random *rand.Rand) (falseClaims int) {
	for range 12 {
		c, err := proof.Parse(nil, otherProperty(mutated(text, random), random))
		if err != nil {
			continue
		}
		r, err := decide.New(c.System).Decide(t.Context(), decide.Query{Kind: decide.Kind(c.Query.Kind), Property: c.Query.Property})
		if _, refused := errors.AsType[*property.Error](err); refused || !referee.Applies(t, decide.Query{}, err) || !r.HasWitness() {
			continue
		}
		if falseClaims++; c.Check(nil) == nil {
			t.Fatalf("accepted that, %s:\n%s", c.Claim(), written(t, c))
		}
	}
	return falseClaims
}

func TestClaimsCannotBeForged(t *testing.T) {
	for name, want := range map[string]string{
		"done(3) is not reachable. And done": `"done(3) is not reachable. And done"(2) is reachable`,
		"a\u3164b":                           `a\u3164b(2) is reachable`,
		"x” y":                               `"x\u201d y"(2) is reachable`,
		"é[1, -2]":                           `é[1, -2](2) is reachable`,
	} {
		c, err := check(nil, strings.ReplaceAll(saved(t, "reach.json"), `"done"`, `"`+name+`"`))
		if err != nil {
			t.Fatal(err)
		}
		if !strings.HasSuffix(c.Claim(), "rules), "+want) {
			t.Errorf("got %s, want %s", c.Claim(), want)
		}
	}
}

func TestIntegersHaveOneForm(t *testing.T) {
	for old, forms := range map[string][]string{`["3"]`: {`["+3"]`, `["003"]`}, `["0"]`: {`["-0"]`, `["00"]`}, `"rule": "1"`: {`"rule": "+1"`, `"rule": "01"`}} {
		for _, form := range forms {
			if _, err := check(nil, strings.Replace(saved(t, "reach.json"), old, form, 1)); err == nil {
				t.Errorf("%s is accepted", form)
			}
		}
	}
}

func TestBoundedIsNoQuestionWithParameters(t *testing.T) {
	start := &proof.Node{Config: system.State(0).At(num.Int{})}
	pump := &proof.Witness{System: anything, Valuation: []num.Int{{}}, Root: start, Pump: &proof.Pump{At: start, Cycle: []proof.Step{{Rule: rule(0, 0, 1)}}}}
	c := &proof.Certificate{System: anything, Query: proof.Query{Kind: proof.Bounded}, Witness: pump}
	if err := c.Check(nil); err == nil || !strings.Contains(err.Error(), "without parameters") {
		t.Errorf("got %v", err)
	}
}
