package net_test

import (
	"testing"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

func xy(p net.Place) string { return "xy"[p : p+1] }

// agrees compares a condition on x - y, its negation and its instances with what it should mean.
func agrees(t *testing.T, c *net.Condition, want func(difference int) bool) {
	t.Helper()
	for x := range 15 {
		at := func(p net.Place) num.Int { return num.Of([]int{x, 4}[p]) }
		fixed := c.Substitute(func(p net.Place) net.Term { return net.Constant(at(p)) })
		for i, got := range []bool{c.Holds(at), !net.Not(c).Holds(at), !net.Not(c).Substitute(net.Tokens).Holds(at), fixed.Holds(nil)} {
			if got != want(x-4) {
				t.Errorf("%s at x = %d, y = 4: form %d gives %t", c.Text(xy), x, i, got)
			}
		}
	}
}

func TestRemaindersAndSets(t *testing.T) {
	d := net.Sum(net.Tokens(0), net.Tokens(1).Times(num.Of(-1)))
	for op := range net.AtLeast + 1 {
		for r := -1; r <= 5; r++ {
			agrees(t, net.Modulo(d, num.Of(4), op, num.Of(r)), func(v int) bool { return op.Holds(num.Of((v + 8) % 4).Cmp(num.Of(r))) })
		}
	}
	for _, set := range []natset.Set{{}, natset.Of(num.Of(2)), natset.Of(num.Of(0), num.Of(1), num.Of(7)), natset.Span(num.Of(1), num.Inf(), num.Of(3))} {
		agrees(t, net.In(d, set), func(v int) bool { return v >= 0 && set.Contains(num.Of(v)) })
	}
	if net.Modulo(d, num.Int{}, net.Equal, num.Int{}).Check(func(net.Term) error { return nil }) == nil {
		t.Error("a modulus of 0 passes")
	}
}

func TestTextOfTestsAndUpdates(t *testing.T) {
	x, y := net.Tokens(0), net.Tokens(1)
	mod := func(op net.Op, r int) *net.Condition { return net.Modulo(x, num.Of(5), op, num.Of(r)) }
	for want, got := range map[string]string{
		"x % 5 == 2":      mod(net.Equal, 2).Text(xy),
		"x % 5 != 2":      mod(net.NotEqual, 2).Text(xy),
		"x % 5 >= 3":      mod(net.Greater, 2).Text(xy),
		"x % 5 < 3":       mod(net.AtMost, 2).Text(xy),
		"y not in {2..9}": net.Not(net.In(y, natset.Span(num.Of(2), num.Of(9), num.Of(1)))).Text(xy),
		"x -= y":          net.Assignment{Value: net.Sum(x, y.Times(num.Of(-1)))}.Text(xy),
		"x = 2 * x":       net.Assignment{Value: x.Times(num.Of(2))}.Text(xy),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEnabledTestsBeforeTakingAndAssignsAfter(t *testing.T) {
	move := net.Transition{
		Takes: []net.Arc{{Place: 0, Count: num.Of(2)}}, When: net.Compare(net.Tokens(0), net.Less, net.Constant(num.Of(9))),
		Assign: []net.Assignment{{Place: 1, Value: net.Sum(net.Tokens(0), net.Tokens(1).Times(num.Of(-1)))}},
	}
	agrees(t, move.Enabled(), func(v int) bool { return 2 <= v && v < 5 })
}

func TestJoinOfOnePartIsThatPart(t *testing.T) {
	c := net.Compare(net.Tokens(0), net.Less, net.Tokens(1))
	if net.Or(net.Truth(false), c) != c || net.And(c, net.Truth(true)) != c {
		t.Error("a connective of one part is kept")
	}
}
