package decide_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestTheProofOfANoProvesNoneWithAReachableTarget(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 90, decide.Flows: 60, decide.Equation: 15})
	referee.EachSystem(t, referee.EveryClass, 12, func(t *testing.T, sys *system.System, seed int) {
		for _, method := range []decide.Method{decide.Auto, decide.Flows, decide.Equation} {
			r := referee.Soon(t, sys, decide.Query{Kind: decide.Reach, Targets: referee.RandomTargets(sys, seed, num.Of(1))}, method)
			if r == nil {
				continue
			}
			c := referee.Saved(t, sys, r)
			for other := seed + 1; c != nil && other < seed+4; other++ {
				c.Query.Targets = referee.RandomTargets(sys, other, num.Of(1))
				if c.Check(nil) == nil && (referee.FewestNodes(sys, c.Query.Targets) > 0) != c.Holds {
					t.Fatalf("the proof of %s also passes for: %s\n%s", r, c.Claim(), brute.Script(sys))
				}
			}
		}
	})
}

func TestAnOrdinaryWitnessTakesTheShortWay(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 2, decide.Sets: 2, decide.Flows: 2})
	for _, far := range []num.Int{num.Of(1000), referee.Googol} {
		b := system.NewBuilder("detour")
		p, a, q := b.State("p"), b.State("a"), b.State("q")
		b.Init(p)
		for _, r := range []system.Rule{system.Step(p, a, num.Of(1)), system.Step(a, a, num.Of(1)), system.Step(a, q, num.Of(0)), system.Step(p, q, far)} {
			b.Add(r)
		}
		sys, _ := b.Build()
		for _, method := range decide.Methods() {
			if r := referee.Soon(t, sys, decide.Query{Kind: decide.Reach, States: []system.State{q}, Counters: []num.Int{far}}, method); r != nil {
				if w := referee.Saved(t, sys, r).Witness; !w.Len().Is(2) {
					t.Errorf("%s has the witness\n%s", r, w)
				}
			}
		}
	}
}

func TestMalformedTargetsAreErrors(t *testing.T) {
	sys := referee.EveryClass["plain"].Random(1)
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
