package equation_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

func TestSeesThatARemainderIsNeverLeft(t *testing.T) {
	b := net.NewBuilder("N")
	p, q := b.Place("p"), b.Place("q")
	b.Add(net.Transition{Gives: []net.Arc{{Place: p, Count: num.Of(6)}}})
	b.Add(net.Transition{Assign: []net.Assignment{{Place: p}, {Place: q, Value: net.Sum(net.Tokens(p), net.Tokens(q))}}})
	n, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	for left, want := range map[int]decide.Verdict{2: decide.Yes, 3: decide.No} {
		c := net.Modulo(net.Sum(net.Tokens(p), net.Tokens(q)), num.Of(4), net.Equal, num.Of(left))
		r, err := decide.ForNet(n).Decide(t.Context(), decide.Query{Kind: decide.Reach, Condition: c, Method: decide.Equation})
		if err != nil || r.Verdict != want {
			t.Fatalf("%v, %v", r, err)
		}
		if err := new(decide.Certifier).Certify(t.Context(), r); err != nil {
			t.Error(err)
		}
	}
}

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Equation,
		referee.Targets.Gives(30),
		referee.Counters.Gives(1500),
		referee.MagnifiedCounters.Gives(1000),
		referee.Nets.Gives(1000),
		referee.MagnifiedNets.Gives(480),
		referee.Machines.Gives(1050),
		referee.MixedNets.Gives(1100),
	)
}

// The run has about 10^20 firings.
func TestAloneAnswersAHugeExactTarget(t *testing.T) {
	referee.Only(t, decide.Equation, 40_000, referee.Case{
		Model: `net N {
			init hydrogen(10^20 + 1), oxygen(10^20)
			hydrogen(2), oxygen -> steam(2)
			hydrogen(3) -> oxygen(2)
			steam -> hydrogen
		}`,
		Query: "reach(N.steam == 10^19 and N.oxygen == 10^19 + 1)",
		Want:  "yes",
	})
}
