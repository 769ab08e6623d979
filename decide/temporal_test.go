package decide_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// remade returns a system with other initial values and rules.
func remade(t *testing.T, sys *system.System, value func(num.Int) num.Int, rule func(system.Rule) system.Rule) *system.System {
	b := system.NewBuilder("S")
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for _, name := range sys.States() {
		q := b.State(name)
		b.Avoid(q, sys.Avoided(q))
	}
	for _, in := range sys.Initial() {
		for v := range in.Values.Values() {
			b.InitSet(in.State, natset.Of(value(v)))
		}
	}
	for _, r := range sys.Rules() {
		b.Add(rule(r))
	}
	return built(t, b)
}

func built(t *testing.T, b *system.Builder) *system.System {
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

// askProperty returns the certified answer, or nil if the property is not flat or a forced method does not answer.
func askProperty(t *testing.T, sys *system.System, q decide.Query) *decide.Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), referee.Hang)
	defer cancel()
	r, err := decide.New(sys).Decide(ctx, q)
	if _, unflat := errors.AsType[*property.Error](err); unflat || !referee.Answered(t, q, r, err) && q.Method != "" {
		return nil
	}
	if err == nil && r.Verdict == decide.Unknown {
		err = r.Reason
	} else if err == nil && r.HasWitness() {
		err = new(decide.Certifier).Certify(ctx, r)
	}
	if err != nil {
		t.Fatalf("%s of %s by %q: %v\n%s", q.Kind, q.Property, q.Method, err, brute.Script(sys))
	}
	return r
}

func TestPropertiesAgreeWithDirectEvaluation(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 600, decide.Split: 60, decide.Levels: 130, decide.Flows: 120, decide.Sets: 60})
	const ceiling = 14
	shapes := map[string]brute.Shape{
		"plain":      {States: 4, Update: 2, Constant: 6, Disequality: 10, Comparison: 15},
		"parameters": {States: 3, Update: 2, Constant: 6, Params: 1, Disequality: 10, Comparison: 25},
	}
	referee.EachSystem(t, shapes, 200, func(t *testing.T, sys *system.System, seed int) {
		// Some systems keep to a residue class, which their constants do not. One in five is left infinite.
		unit := num.Of([]int{1, 1, 3}[seed%3])
		sys = remade(t, sys, func(v num.Int) num.Int { return v.Mod(num.Of(4)).Mul(unit).Plus(seed % 2) }, func(r system.Rule) system.Rule {
			update := r.Update.Mul(unit)
			if update.Sign() > 0 && seed%5 > 0 {
				r.Tests = append(r.Tests, system.Test{Op: system.AtMost, Value: num.Of(8)})
			}
			return system.Step(r.Left, r.To, update, r.Tests...)
		})
		f := brute.Shape{Constant: 9}.Property(sys, seed, 4)
		for kind, sought := range map[decide.Kind]*property.Property{decide.SomeRun: f, decide.EveryRun: property.Not(f)} {
			if sought.Unflat() != nil {
				continue
			}
			exists := slices.ContainsFunc(brute.Valuations(len(sys.Params()), ceiling+1), func(valuation []num.Int) bool {
				bound, _ := sys.Valuate(valuation)
				registers := map[string]int{}
				for i, x := range sys.Params() {
					registers[x], _ = valuation[i].Int()
				}
				return brute.Explore(bound, ceiling).Satisfies(bound, sought, registers)
			})
			for _, method := range []decide.Method{"", []decide.Method{decide.Split, decide.Levels, decide.Flows, decide.Sets}[seed%4]} {
				r := askProperty(t, sys, decide.Query{Kind: kind, Property: f, Method: method})
				if r != nil && r.HasWitness() != exists && (exists || seed%5 > 0) {
					t.Fatalf("%s\n%s", r, brute.Script(sys))
				}
			}
		}
	})
}

func TestFairnessCostsNoStateForEachSubset(t *testing.T) {
	const n = 40
	b, fair := system.NewBuilder("ring"), []*property.Property{}
	at := func(i int) system.State { return b.State(fmt.Sprint("q", i%n)) }
	for i := range n {
		b.Add(system.Step(at(i), at(i+1), num.Of(1)))
		b.Add(system.Step(at(i), at(i), num.Of(-1)))
		fair = append(fair, property.Always(property.Eventually(property.State(fmt.Sprint("q", i*7%n)))))
	}
	b.Init(at(0))
	ring, moves := built(t, b), property.Always(property.Eventually(property.Not(property.State("q3"))))
	for _, q := range []decide.Query{
		{Kind: decide.SomeRun, Property: property.And(fair...)},
		{Kind: decide.EveryRun, Property: property.Implies(property.And(fair...), moves)},
	} {
		q.Memory = budget.DefaultMemory / 16
		if r := askProperty(t, ring, q); r.Verdict != decide.Yes {
			t.Error(r)
		}
	}
}

func TestVacuity(t *testing.T) {
	for update, want := range map[int]bool{-1: true, 0: false} {
		b := system.NewBuilder("S")
		b.Init(b.State("p"), num.Of(1).Lsh(100))
		b.Add(system.Step(0, 0, num.Of(update)))
		if r := askProperty(t, built(t, b), decide.Query{Kind: decide.EveryRun, Property: property.State("p")}); r.Verdict != decide.Yes || r.Vacuous != want {
			t.Errorf("with a loop of %d: %s, vacuous: %v", update, r, r.Vacuous)
		}
	}
}
