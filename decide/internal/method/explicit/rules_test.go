package explicit_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

const on, x, y net.Place = 0, 1, 2

// netOf returns a net that starts with one token in the places on and x.
func netOf(t *testing.T, transitions ...net.Transition) *decide.Solver {
	t.Helper()
	b := net.NewBuilder("N")
	b.Init(b.Place("on"), natset.Of(num.Of(1)))
	b.Init(b.Place("x"), natset.Of(num.Of(1)))
	b.Place("y")
	for _, tr := range transitions {
		b.Add(tr)
	}
	n, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return decide.ForNet(n)
}

func TestBoundsWithTestsAndAssignments(t *testing.T) {
	one := func(p net.Place) []net.Arc { return net.Tokens(p).Factors() }
	count := func(when *net.Condition) net.Transition {
		return net.Transition{Takes: one(on), Gives: append(one(on), one(x)...), When: when}
	}
	below := func(p net.Place, n int) *net.Condition {
		return net.Compare(net.Tokens(p), net.Less, net.Constant(num.Of(n)))
	}
	scale := func(by num.Int) net.Transition {
		return net.Transition{Assign: []net.Assignment{{Place: x, Value: net.Tokens(x).Times(by)}}}
	}
	hand := net.Transition{Takes: one(on), Assign: []net.Assignment{{Place: x}, {Place: y, Value: net.Tokens(x)}}}
	for name, c := range map[string]struct {
		solver *decide.Solver
		place  net.Place
		want   decide.Verdict
	}{
		"a test stops the growth":       {netOf(t, count(below(x, 1000))), x, decide.Yes},
		"a remainder stops it":          {netOf(t, count(net.Modulo(net.Tokens(x), num.Of(700), net.NotEqual, num.Int{}))), x, decide.Yes},
		"it is stopped beyond effort":   {netOf(t, count(below(x, 1<<30))), x, decide.Unknown},
		"a test does not stop it":       {netOf(t, count(below(y, 1))), x, decide.No},
		"a transfer follows the pump":   {netOf(t, count(nil), hand), y, decide.No},
		"the pump is beside the term":   {netOf(t, count(below(y, 1))), y, decide.Unknown},
		"doubling does not wrap around": {netOf(t, scale(num.Of(2))), x, decide.Unknown},
		"nor does a huge factor":        {netOf(t, scale(num.Of(1).Lsh(64))), x, decide.Unknown},
	} {
		r, err := c.solver.Decide(t.Context(), decide.Query{Kind: decide.Bounded, Term: new(net.Tokens(c.place)), Method: decide.Explicit, Effort: 500})
		if err != nil || r.Verdict != c.want {
			t.Errorf("%s: %v, %v; want %v", name, r, err, c.want)
		} else if err := new(decide.Certifier).Certify(t.Context(), r); err != nil && c.want != decide.Unknown {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestMethodsThatTakeNoResetSaySoAndNameThisOne(t *testing.T) {
	solver := netOf(t, net.Transition{Assign: []net.Assignment{{Place: x}}})
	for _, method := range []decide.Method{decide.Omega, decide.KarpMiller, decide.Reverse} {
		_, err := solver.Decide(t.Context(), decide.Query{Kind: decide.Deadlock, Method: method})
		if err == nil || !strings.Contains(err.Error(), "explicit") {
			t.Errorf("%s: %v", method, err)
		}
		t.Log(err)
	}
}
