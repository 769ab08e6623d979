package system_test

import (
	"fmt"
	"testing"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/filetest"
)

func TestMachineIsBoundAndFired(t *testing.T) {
	open := filetest.Metered(t)
	if _, err := open.Valuate([]num.Int{num.Of(6)}); err == nil {
		t.Error("a value outside the range is bound")
	}
	sys, err := open.Valuate([]num.Int{num.Of(4)})
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(sys.Initial()[0].Vector, " ", sys.Class()); got != "[4 0] 2-counter machine with tests and transfers" {
		t.Errorf("got %s", got)
	}
	for before, want := range map[[2]int]string{{0, 6}: "[0 11]", {1, 6}: "", {0, 7}: "", {0, 8}: "", {0, 18}: ""} {
		after, ok := sys.Fire(&sys.Rules()[1], []num.Int{num.Of(before[0]), num.Of(before[1])})
		if ok != (want != "") || ok && fmt.Sprint(after) != want {
			t.Errorf("from %v: got %v, %t", before, after, ok)
		}
	}
}

func TestMachineRulesArePlainWhereTheyCanBe(t *testing.T) {
	c, three := net.Tokens(0), net.Constant(num.Of(3))
	for want, r := range map[string]system.Rule{
		"p -> p : +3 when c > 3: one-counter automaton": {When: net.Compare(three, net.Less, c), Assign: []net.Assignment{{Value: net.Sum(c, three)}}},
		"p -> p when c % 2 == 0: one-counter machine":   {When: net.Modulo(c, num.Of(2), net.Equal, num.Int{})},
		"p -> p : c = 3: one-counter machine":           {Assign: []net.Assignment{{Value: three}}},
		"p -> p: 1-VASS":                                {When: net.Truth(true), Assign: []net.Assignment{{Value: c}}},
	} {
		b := system.NewBuilder("S")
		b.Init(b.State("p"))
		r.Right = system.None
		b.Add(r)
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		if got := sys.DescribeRule(&sys.Rules()[0]) + ": " + sys.Class(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
