package proof_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

func TestLassosAgainstUnfolding(t *testing.T) {
	accepted := 0
	for seed := range 2500 {
		random := rand.New(rand.NewPCG(uint64(seed), 15))
		w := randomLasso(random)
		run := unfold(w, 0)
		// A loop that gains has no end of values to freeze.
		f := randomProperty(random, 4, []string{"x"}, run.gain == 0, run.near(random))
		for _, v := range run.values() {
			if run.gain == 0 {
				w.Frozen = append(w.Frozen, proof.Frozen{Register: "r", Value: num.Of(v)}, proof.Frozen{Register: "x", Value: num.Of(v)})
			}
		}
		want := holds(w, f)
		for _, kind := range []proof.Kind{proof.SomeRun, proof.EveryRun} {
			c := lassoCertificate(kind, f, w)
			if err := c.Check(nil); (err == nil) != (want == c.Holds) {
				t.Fatalf("seed %d: %s of %v is %v, but got %v on\n%v", seed, kind, f, want, err, w)
			} else if err == nil && seed%10 == 0 {
				if back, err := check(nil, written(t, c)); err != nil || !back.Query.Property.Equal(f) {
					t.Fatalf("seed %d: %v does not read back: %v", seed, f, err)
				}
			}
		}
		if w.Frozen = w.Frozen[:random.IntN(1+len(w.Frozen))]; lassoCertificate(proof.SomeRun, f, w).Check(nil) == nil {
			if accepted++; !want {
				t.Fatalf("seed %d: accepted %v on\n%v", seed, f, w)
			}
		}
	}
	if accepted < 500 {
		t.Errorf("only %d were accepted", accepted)
	}
}

func TestMutantLassosWithFalseClaimsAreRejected(t *testing.T) {
	passed, refused := 0, 0
	for seed := range 150 {
		random := rand.New(rand.NewPCG(uint64(seed), 16))
		w := randomLasso(random)
		run := unfold(w, 0)
		f := randomProperty(random, 3, []string{"x"}, run.gain == 0, run.near(random))
		w.Frozen = []proof.Frozen{{Register: "r", Value: num.Of(run.positions[0].value)}}
		kind := map[bool]proof.Kind{true: proof.SomeRun, false: proof.EveryRun}[holds(w, f)]
		text := written(t, lassoCertificate(kind, f, w))
		for range 20 {
			c, err := check(nil, mutated(text, random))
			if err != nil {
				refused++
			} else if !strings.Contains(c.Query.Property.String(), "00000") {
				if passed++; holds(c.Witness, c.Query.Property) != c.Holds {
					t.Fatalf("seed %d: accepted\n%s", seed, written(t, c))
				}
			}
		}
	}
	if passed < 50 || refused < 50 {
		t.Errorf("%d mutants passed and %d were refused", passed, refused)
	}
}

func power(n int) num.Int {
	v, _ := num.Parse("1" + strings.Repeat("0", n))
	return v
}

// hugeLasso climbs from p(0) to p(10^100) by 10^50 turns of 10^50 turns, and then gains for ever in q.
func hugeLasso() *proof.Witness {
	inner := &proof.Cycle{Steps: []proof.Step{{Rule: rule(0, 0, 1)}}}
	steps := []proof.Step{{Inner: &proof.Turns{Cycle: inner, Times: power(50)}}}
	top := &proof.Node{Config: system.State(0).At(power(100)), Left: &proof.Node{Config: system.State(0).At(num.Of(0))}, Cycle: steps, Times: power(50)}
	loop := &proof.Node{Config: system.State(1).At(power(100)), Left: top, Rule: rule(0, 1, 0)}
	root := &proof.Node{Config: system.State(1).At(power(100).Plus(2)), Left: loop, Rule: rule(1, 1, 2)}
	return &proof.Witness{System: anything, Valuation: []num.Int{power(70)}, Root: root, Loop: loop, Frozen: []proof.Frozen{{Register: "r", Value: power(100)}}}
}

var returns = property.Eventually(property.Freeze("r", property.Next(property.Eventually(property.CompareWith(system.Equal, "r")))))

func TestHugeLassos(t *testing.T) {
	is := func(v num.Int) *property.Property { return property.Compare(system.Equal, v) }
	chain := property.State("p")
	for range 200 {
		chain = property.Iff(property.State("p"), chain)
	}
	for f, want := range map[*property.Property]bool{
		returns: true,
		chain:   true,
		property.Eventually(property.And(property.CompareWith(system.Equal, "x"), property.Next(is(power(70).Plus(1))))): true,
		property.Eventually(property.And(is(power(70)), property.Next(is(power(70).Plus(2))))):                           false,
		property.Eventually(is(power(200))):                  true,
		property.Eventually(is(power(200).Plus(1))):          false,
		property.Always(property.Eventually(is(power(200)))): false,
		property.Until(property.State("p"), is(power(100))):  true,
		property.Until(property.State("p"), is(power(101))):  false,
	} {
		for _, kind := range []proof.Kind{proof.SomeRun, proof.EveryRun} {
			c := lassoCertificate(kind, f, hugeLasso())
			if err := checkWithin(t, 100_000, c); (err == nil) != (want == c.Holds) {
				t.Errorf("%s of %v: got %v", kind, f, err)
			}
		}
	}
}

// The run crosses the constant 2^300 times.
func TestDeeplySharedCycles(t *testing.T) {
	cycle := &proof.Cycle{Steps: []proof.Step{{Rule: rule(0, 1, 2)}, {Rule: rule(1, 0, -2)}}}
	for range 300 {
		turn := proof.Step{Inner: &proof.Turns{Cycle: cycle, Times: num.Of(1)}}
		cycle = &proof.Cycle{Steps: []proof.Step{turn, turn}}
	}
	start := &proof.Node{Config: system.State(0).At(num.Of(0))}
	w := &proof.Witness{System: anything, Valuation: []num.Int{num.Of(1)}, Loop: start}
	w.Root = &proof.Node{Config: start.Config, Left: start, Cycle: cycle.Steps, Times: power(100)}
	f := property.Always(property.Iff(property.State("q"), property.CompareWith(system.AtLeast, "x")))
	if err := checkWithin(t, 1_000_000, lassoCertificate(proof.SomeRun, f, w)); err != nil {
		t.Error(err)
	}
}

func checkWithin(t *testing.T, steps int64, c *proof.Certificate) (fault error) {
	t.Helper()
	done := false
	if err := budget.Run(t.Context(), 0, func(m *budget.Meter) { done = m.Try(steps, func() { fault = c.Check(m) }) }); err != nil || !done {
		t.Fatalf("%v takes more than %d steps: %v", c.Query.Property, steps, err)
	}
	return fault
}

func TestLassoCertificatesSayWhatAndWhy(t *testing.T) {
	c := lassoCertificate(proof.SomeRun, returns, hugeLasso())
	if !strings.HasSuffix(c.Claim(), "an infinite run satisfies "+returns.String()) || !strings.Contains(c.Witness.String(), ", frozen r = ") {
		t.Errorf("got %s\n%v", c.Claim(), c.Witness)
	}
	text := written(t, c)
	for _, test := range []struct{ old, new, reason string }{
		{`"version": "2"`, `"version": "1"`, "needs version 2"},
		{`"verdict": "yes"`, `"verdict": "no"`, "a no of some_run is proved by a refutation"},
		{`"some_run"`, `"every_run"`, "a yes of every_run is proved by a refutation"},
		{`"name": "r"`, `"name": "s"`, "unbound"},
		{`"register": "r", "value": "1`, `"register": "r", "value": "2`, "does not satisfy"},
		{`"register": "r", "value": "1`, `"register": "r", "value": "-1`, "natural"},
		{`"next", "on": ["2"]`, `"next", "on": ["1"]`, "an operand twice"},
		{`"next", "on": ["2"]`, `"next", "on": ["3"]`, "an earlier part"},
		{`"next", "on": ["2"]`, `"and", "on": []`, "no part of the property"},
		{`"loop": "3"`, `"loop": null`, "a loop exactly if"},
		{`"states": []`, `"states": ["p"]`, "no states"},
	} {
		if _, err := check(nil, strings.Replace(text, test.old, test.new, 1)); err == nil || !strings.Contains(err.Error(), test.reason) {
			t.Errorf("%s: got %v, want %q", test.new, err, test.reason)
		}
	}
}

func lassoCertificate(kind proof.Kind, f *property.Property, w *proof.Witness) *proof.Certificate {
	return &proof.Certificate{System: w.System, Query: proof.Query{Kind: kind, Property: f}, Holds: kind == proof.SomeRun, Witness: w}
}

func randomProperty(random *rand.Rand, depth int, names []string, freezes bool, constant func() num.Int) *property.Property {
	sub := func() *property.Property { return randomProperty(random, depth-1, names, freezes, constant) }
	switch op, n := system.Op(random.IntN(6)), random.IntN(13); {
	case depth == 0 && n < 3:
		return property.State([]string{"p", "q"}[n%2])
	case depth == 0 && n < 8:
		return property.Compare(op, constant())
	case depth == 0:
		return property.CompareWith(op, names[random.IntN(len(names))])
	case n < 4:
		return []func(*property.Property) *property.Property{property.Not, property.Next, property.Eventually, property.Always}[n](sub())
	case n < 8:
		return []func(f, g *property.Property) *property.Property{property.Implies, property.Iff, property.Until, property.Release}[n-4](sub(), sub())
	case n < 10:
		return []func(...*property.Property) *property.Property{property.And, property.Or}[n-8](sub(), sub())
	case n < 12 && freezes:
		register := []string{"r", "x"}[n-10] // x hides the parameter
		names = append(slices.Clip(names), register)
		return property.Freeze(register, sub())
	}
	return randomProperty(random, 0, names, freezes, constant)
}
