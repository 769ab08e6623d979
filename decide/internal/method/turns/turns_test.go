package turns_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Turns,
		referee.Targets.Gives(5),
		referee.Counters.Gives(600),
		referee.MagnifiedCounters.Gives(250),
		referee.Nets.Gives(260),
		referee.MagnifiedNets.Gives(140),
		referee.Machines.Gives(520),
		referee.MixedNets.Gives(300),
	)
}

// The target lies beyond a zero test, and the two loops must share the distance between them.
func TestAloneReachesADistantConfiguration(t *testing.T) {
	referee.Only(t, decide.Turns, 3_000_000, referee.Case{
		Model: `system S {
			counters x, y
			init fill
			fill -> fill : x += 3
			fill -> move when x % 5 == 2
			move -> move : x -= 1, y += 2
			move -> copy : x = y when x == 0
			copy -> copy : y += 7 when y % 14 != 3
		}`,
		Query: "reach(S.copy and S.x == 6 * 10^30 + 24 and S.y == 6 * 10^30 + 24 + 7 * 10^20)",
		Want:  "yes",
	})
}

// The first pump must turn three times for each turn of the second.
func TestPumpsKeepTheirRates(t *testing.T) {
	b := net.NewBuilder("N")
	raw, made := b.Place("raw"), b.Place("made")
	b.Add(net.Transition{Gives: []net.Arc{{Place: raw, Count: num.Of(1)}}, When: net.Compare(net.Tokens(made), net.Equal, net.Term{})})
	b.Add(net.Transition{Takes: []net.Arc{{Place: raw, Count: num.Of(3)}}, Gives: []net.Arc{{Place: made, Count: num.Of(1)}}})
	n, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	r, err := decide.ForNet(n).Decide(t.Context(), decide.Query{Kind: decide.Bounded, Term: new(net.Tokens(made)), Method: decide.Turns})
	if err != nil || r.Verdict != decide.No {
		t.Fatal(r, err)
	}
	if _, err := referee.Reread(r.Certificate(t.Context())); err != nil {
		t.Error(err)
	}
}
