package induction_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Induction,
		referee.Targets.Gives(5),
		referee.Counters.Gives(600),
		referee.MagnifiedCounters.Gives(250),
		referee.Nets.Gives(260),
		referee.MagnifiedNets.Gives(140),
		referee.Machines.Gives(400),
		referee.MixedNets.Gives(300),
	)
}

func TestAloneFindsAnEqualityThatATestCompletes(t *testing.T) {
	referee.Only(t, decide.Induction, 1_000_000, referee.Case{
		Model: `system S {
			counters x, y
			init loop(10^40, 0)
			loop -> loop : x -= 1, y += 2
			loop -> done when x == 0
		}`,
		Query: "reach(S.done and S.y != 2 * 10^40)",
		Want:  "no",
	})
}

// The proof of a true claim must not pass for a claim that is false, nor without one of its parts.
func TestDamagedInvariantsAreRejected(t *testing.T) {
	b := system.NewBuilder("S")
	x, y, q := b.Counter("x"), b.Counter("y"), b.State("q")
	b.Init(q)
	r := system.WithVector(system.Step(q, q, num.Int{}), num.Of(3), num.Of(1))
	r.When = net.Compare(net.Tokens(x), net.Less, net.Constant(num.Of(1000)))
	b.Add(r)
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	over := net.Compare(net.Sum(net.Tokens(x), net.Tokens(y)), net.Greater, net.Constant(num.Of(1336)))
	result, err := decide.New(sys).Decide(t.Context(), decide.Query{Kind: decide.Reach, Condition: over, Method: decide.Induction})
	if err != nil || result.Verdict != decide.No {
		t.Fatal(result, err)
	}
	var text strings.Builder
	if c, err := result.Certificate(t.Context()); err != nil || proof.Write(nil, &text, c) != nil {
		t.Fatal(err)
	}
	check := func(text string) error {
		c, err := proof.Parse(nil, text)
		if err != nil {
			return err
		}
		return c.Check(nil)
	}
	if err := check(text.String()); err != nil {
		t.Fatal(err)
	}
	for old, damaged := range map[string]string{`"1336"`: `"1335"`, `"1000"`: `"1003"`, `"update": ["3", "1"]`: `"update": ["3", "2"]`, `"control": ["3", "4"]`: `"control": ["3", "1"]`} {
		if changed := strings.Replace(text.String(), old, damaged, 1); changed == text.String() || check(changed) == nil {
			t.Errorf("%s in place of %s is not rejected in\n%s", damaged, old, changed)
		}
	}
}
