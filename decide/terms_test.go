package decide_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// withoutTests returns a machine's starts and constant updates.
func withoutTests(t *testing.T, sys *system.System) *system.System {
	b := system.NewBuilder("S")
	b.Counters(sys.Counters())
	for _, name := range sys.States() {
		b.State(name)
	}
	for _, in := range sys.Initial() {
		sets := make([]natset.Set, sys.Counters())
		for i := range sets {
			sets[i] = in.Set(i)
		}
		b.InitSets(in.State, sets, nil)
	}
	for _, r := range sys.Rules() {
		r.When, r.Assign = nil, nil
		b.Add(r)
	}
	plain, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return plain
}

// listed returns some reachable configurations, and whether they are all.
func listed(sys *system.System) (found []system.Config, all bool) {
	const most = 400
	seen, all := map[string]bool{}, !sys.Features().Any(system.Branching)
	add := func(c system.Config) {
		if key := sys.Describe(c); !seen[key] && !sys.Avoids(c) {
			seen[key], found = true, append(found, c)
		}
	}
	var choose func(in system.Initial, values []num.Int)
	choose = func(in system.Initial, values []num.Int) {
		if len(values) == sys.Counters() {
			add(in.State.At(values...))
			return
		}
		all = all && in.Set(len(values)).IsFinite()
		for v := range natset.Clip(nil, in.Set(len(values)), num.Int{}, num.Of(6)).Values() {
			choose(in, append(values[:len(values):len(values)], v))
		}
	}
	for _, in := range sys.Initial() {
		choose(in, nil)
	}
	for i := 0; i < len(found) && len(found) < most; i++ {
		for _, r := range sys.Rules() {
			if after, ok := sys.Fire(&r, found[i].Counters); ok && r.Left == found[i].State && !r.Branches() {
				add(r.To.At(after...))
			}
		}
	}
	return found, all && len(found) < most
}

func valuesAt(c system.Config) func(net.Place) num.Int {
	return func(v net.Place) (value num.Int) {
		if v == c.State.Variable() {
			return num.Of(1)
		} else if int(v) < len(c.Counters) {
			return c.Counters[v]
		}
		return value
	}
}

func TestConditionsAndTermsOfSystemsAgreeWithAListing(t *testing.T) {
	seeds := 150 * *referee.Scale
	verdicts, infinite := map[decide.Verdict]int{}, 0
	for seed := range seeds {
		sys, random := brute.Everything.Machine(seed), rand.New(rand.NewPCG(uint64(seed), 1))
		if seed%10 == 0 {
			sys = (brute.Everything | brute.Branches).Machine(seed)
		}
		if seed%2 == 0 {
			sys = withoutTests(t, sys)
		}
		term := func() net.Term {
			return net.Sum(net.Tokens(0).Times(num.Of(random.IntN(4)-1)), net.Tokens(1).Times(num.Of(random.IntN(3)-1)),
				net.Tokens(system.State(0).Variable()).Times(num.Of(random.IntN(3)-1)), net.Constant(num.Of(2)))
		}
		last := net.Tokens(system.State(len(sys.States()) - 1).Variable())
		condition, sum := net.And(net.Compare(last, net.AtLeast, net.Constant(num.Of(1))), net.Compare(term(), net.Op(random.IntN(6)), net.Constant(num.Of(4)))), term()
		found, all := listed(sys)
		met, best := false, num.Of(-1000)
		for _, c := range found {
			met, best = met || condition.Holds(valuesAt(c)), num.Max(best, sum.Value(valuesAt(c)))
		}
		for _, q := range []decide.Query{{Kind: decide.Reach, Condition: condition, Effort: 300}, {Kind: decide.Max, Term: &sum, Effort: 300}} {
			r := briefly(t, sys, q)
			if verdicts[r.Verdict]++; r.Verdict == decide.Unknown {
				continue
			}
			if r.Verdict == decide.No && met || r.Verdict == decide.Yes && all && !met || r.Verdict == decide.Computed && (r.Max.Less(best) || all && !r.Max.Eq(best)) {
				t.Fatalf("seed %d: %s with %s, but the listing has %t and %s", seed, r, r.Max, met, best)
			}
			if _, err := referee.Reread(r.Certificate(t.Context())); err != nil && (r.Method != decide.Stubborn || !errors.Is(err, decide.ErrNoEvidence)) {
				t.Fatalf("seed %d: %s: %v", seed, r, err)
			}
			if r.Max.IsInf() {
				infinite++
			}
		}
	}
	if min(verdicts[decide.Yes], verdicts[decide.No], verdicts[decide.Computed]-infinite, infinite) < seeds/8 {
		t.Errorf("too few of some kind among %v, with %d infinite", verdicts, infinite)
	}
}

func briefly(t *testing.T, sys *system.System, q decide.Query) *decide.Result {
	r, err := referee.Within(t, decide.New(sys), 1_000_000, q)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// A lower bound is no reason to keep pumps in step, and a place that lowers the term is one even in a plain net.
func TestUnboundedTermsOfMonotoneNetsAreCertified(t *testing.T) {
	for _, c := range []struct {
		method decide.Method
		read   bool
		lowers int
	}{{decide.Omega, true, 0}, {decide.Turns, false, -1}} {
		b := net.NewBuilder("N")
		raw, made, key := b.Place("raw"), b.Place("made"), b.Place("key")
		b.Init(key, natset.Of(num.Of(1)))
		use := net.Transition{Takes: []net.Arc{{Place: raw, Count: num.Of(3)}}, Gives: []net.Arc{{Place: made, Count: num.Of(1)}}}
		if c.read {
			use.When = net.Compare(net.Tokens(key), net.AtLeast, net.Constant(num.Of(1)))
		}
		b.Add(net.Transition{Gives: []net.Arc{{Place: raw, Count: num.Of(1)}}})
		b.Add(use)
		n, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		term := net.Sum(net.Tokens(made), net.Tokens(raw).Times(num.Of(c.lowers)))
		r, err := decide.ForNet(n).Decide(t.Context(), decide.Query{Kind: decide.Bounded, Term: &term, Method: c.method})
		if err != nil || r.Verdict != decide.No {
			t.Fatal(r, err)
		}
		if _, err := referee.Reread(r.Certificate(t.Context())); err != nil {
			t.Errorf("%s: %v", r, err)
		}
	}
}
