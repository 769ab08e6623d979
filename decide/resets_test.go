package decide_test

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

const resetStates, resetTop = 3, 12

func resetTo(r system.Rule, value int) system.Rule {
	r.Update, r.Assign = num.Int{}, []net.Assignment{{Value: net.Constant(num.Of(value))}}
	return r
}

// randomResets returns a system whose values stay below resetTop. Its first rule has the label a.
func randomResets(t *testing.T, seed int, branching bool) *system.System {
	random, b := rand.New(rand.NewPCG(uint64(seed), 1)), system.NewBuilder("S")
	for _, name := range []string{"p", "q", "r"} {
		b.State(name)
	}
	state := func() system.State { return system.State(random.IntN(resetStates)) }
	b.Init(0, num.Of(random.IntN(3)))
	b.Avoid(state(), natset.Of(num.Of(3+random.IntN(5))))
	for i := range 6 {
		r := system.Step(state(), state(), num.Of(random.IntN(6)-2), system.Test{Op: system.Less, Value: num.Of(resetTop - 3)})
		if random.IntN(3) == 0 {
			r.Tests = append(r.Tests, system.Test{Op: system.Op(random.IntN(6)), Value: num.Of(random.IntN(7))})
		}
		if branching && random.IntN(3) == 0 {
			r.Right = state()
		}
		if i == 0 || random.IntN(3) == 0 {
			r = resetTo(r, random.IntN(7)-1)
		}
		r.Label = string(rune('a' + i))
		b.Add(r)
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

// treeSizes returns the fewest nodes of a run to each configuration, or 0 if there is none.
func treeSizes(sys *system.System, from system.Config) (size [resetStates][resetTop]int) {
	size[from.State][from.Counters[0].Clamp(resetTop)] = 1
	for changed := true; changed; {
		changed = false
		for _, r := range sys.Rules() {
			right := [resetTop]int{}
			if r.Branches() {
				right = size[r.Right]
			}
			for v, m := range size[r.Left] {
				for w, n := range right {
					after, ok := sys.Fire(&r, []num.Int{num.Of(v + w)})
					if !ok || m == 0 || r.Branches() && n == 0 || !r.Branches() && w > 0 {
						continue
					}
					if old := &size[r.To][after[0].Clamp(resetTop)]; *old == 0 || m+n+1 < *old {
						*old, changed = m+n+1, true
					}
				}
			}
		}
	}
	return size
}

// firesForever reports whether some run takes a wanted rule again and again.
func firesForever(sys *system.System, size [resetStates][resetTop]int, wanted func(system.Rule) bool) bool {
	for _, r := range sys.Rules() {
		for v, n := range size[r.Left] {
			if after, ok := sys.Fire(&r, []num.Int{num.Of(v)}); ok && n > 0 && wanted(r) && treeSizes(sys, r.To.At(after...))[r.Left][v] > 0 {
				return true
			}
		}
	}
	return false
}

// provedResult answers a query, and checks its certificate after a trip through JSON.
func provedResult(t *testing.T, s *decide.Solver, q decide.Query) *decide.Result {
	t.Helper()
	r, err := s.Decide(context.Background(), q)
	if err != nil {
		t.Fatal(q.Kind, err)
	}
	var text strings.Builder
	c, err := r.Certificate(context.Background())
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
		t.Fatalf("%s: %v\n%s", r, err, text.String())
	}
	if c.Holds = !c.Holds; c.Check(nil) == nil {
		t.Fatalf("%s: the proof shows the opposite too", r)
	}
	return r
}

func TestResetsAgreeWithBruteForce(t *testing.T) {
	for seed := range 60 {
		sys := randomResets(t, seed, seed%4 == 3)
		start, _ := sys.Initial()[0].Values.Min()
		s, size, q := decide.New(sys), treeSizes(sys, system.State(0).At(start)), system.State(seed%resetStates)
		at := []system.State{q}
		expect := func(query decide.Query, want bool) *decide.Result {
			r := provedResult(t, s, query)
			if (r.Verdict == decide.Yes) != want {
				t.Fatalf("seed %d: %s", seed, r)
			}
			return r
		}
		values, top := provedResult(t, s, decide.Query{Kind: decide.Values, States: at}).Set, -1
		for v, n := range size[q] {
			if values.Contains(num.Of(v)) != (n > 0) {
				t.Fatalf("seed %d: the values are not %s", seed, values)
			}
			if n > 0 {
				top = v
			}
			query := decide.Query{Kind: decide.Reach, States: at, Counters: []num.Int{num.Of(v)}}
			if expect(query, n > 0); n == 0 || sys.Features().Any(system.Branching) {
				continue
			}
			query.Kind = decide.Shortest
			if w, err := expect(query, true).Witness(context.Background()); err != nil || !w.Len().Eq(num.Of(n)) {
				t.Fatalf("seed %d: no run of %d nodes to %d: %v", seed, n, v, err)
			}
		}
		if r := provedResult(t, s, decide.Query{Kind: decide.Max, States: at}); !r.Max.Eq(num.Of(top)) {
			t.Fatalf("seed %d: the maximum is %d, not %s", seed, top, r.Max)
		}
		if expect(decide.Query{Kind: decide.Bounded}, true); sys.Features().Any(system.Branching) {
			continue
		}
		expect(decide.Query{Kind: decide.Recur, States: at}, firesForever(sys, size, func(r system.Rule) bool { return r.Left == q }))
		again := func(f *property.Property) *property.Property { return property.Always(property.Eventually(f)) }
		expect(decide.Query{Kind: decide.SomeRun, Property: again(property.Fires("a"))}, firesForever(sys, size, func(r system.Rule) bool { return r.Label == "a" }))
		expect(decide.Query{Kind: decide.EveryRun, Property: property.Not(again(property.Not(property.Fires("b"))))}, !firesForever(sys, size, func(r system.Rule) bool { return r.Label != "b" }))
	}
}

func TestInfinitelyManyStarts(t *testing.T) {
	b := system.NewBuilder("S")
	p, q, r := b.State("p"), b.State("q"), b.State("r")
	b.InitSet(p, natset.From(nil, natset.Progression{Lo: num.Of(2), Hi: num.Inf(), Step: num.Of(5)}))
	b.Add(system.Step(p, q, num.Of(-8)))
	b.Add(resetTo(system.Step(q, r, num.Int{}, system.Test{Op: system.Greater, Value: num.Of(1_000_000)}), 3))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	s := decide.New(sys)
	for state, want := range map[system.State]string{q: "{4.. step 5}", r: "{3}"} {
		at := []system.State{state}
		if got := provedResult(t, s, decide.Query{Kind: decide.Values, States: at}).Set; got.String() != want {
			t.Errorf("the values are %s, not %s", want, got)
		}
		if got := provedResult(t, s, decide.Query{Kind: decide.Bounded, States: at}); (got.Verdict == decide.Yes) != (state == r) {
			t.Error(got)
		}
		if got := provedResult(t, s, decide.Query{Kind: decide.Max, States: at}); got.Max.IsInf() != (state == q) {
			t.Error(got)
		}
	}
}

// A frozen value is compared with what a reset makes, however far the counter falls.
func TestFreezeAcrossAReset(t *testing.T) {
	b := system.NewBuilder("S")
	p := b.State("p")
	b.Init(p, num.Of(9))
	b.Add(resetTo(system.Step(p, p, num.Int{}), 4))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	for op, want := range map[system.Op]decide.Verdict{system.Less: decide.Yes, system.Equal: decide.No} {
		f := property.Freeze("x", property.Next(property.CompareWith(op, "x")))
		if r := provedResult(t, decide.New(sys), decide.Query{Kind: decide.SomeRun, Property: f}); r.Verdict != want {
			t.Error(r)
		}
	}
}
