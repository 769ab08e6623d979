package play_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide/internal/check/play"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

func term(r *rand.Rand) net.Term {
	return net.Sum(net.Tokens(0).Times(num.Of(r.IntN(4)-1)), net.Tokens(1).Times(num.Of(r.IntN(3)-1)), net.Constant(num.Of(r.IntN(9)-4)))
}

func condition(r *rand.Rand, depth int) *net.Condition {
	switch op := net.Op(r.IntN(6)); r.IntN(2 + 3*depth) {
	case 0:
		return net.Compare(term(r), op, net.Constant(num.Of(r.IntN(200)-50)))
	case 1:
		return net.Modulo(term(r), num.Of(2+r.IntN(40)), op, num.Of(r.IntN(8)))
	case 2:
		return net.And(condition(r, depth-1), condition(r, depth-1))
	}
	return net.Or(condition(r, depth-1), condition(r, depth-1))
}

// Two nested cycles are played as a family, and turn by turn.
func TestRepeatAgreesWithSingleTurns(t *testing.T) {
	r, failed, passed := rand.New(rand.NewPCG(1, 2)), errors.New("the test fails"), 0
	const cases = 4000
	for range cases {
		test, outer, inner := condition(r, 2), 1+r.IntN(12), 1+r.IntN(12)
		var updates [2][]net.Assignment
		for i := range updates {
			p := net.Place(r.IntN(2))
			updates[i] = []net.Assignment{{Place: p, Value: net.Sum(net.Tokens(p), net.Constant(num.Of(r.IntN(9)-3)))}}
			if r.IntN(4) == 0 {
				updates[i][0].Value = term(r)
			}
		}
		start := []num.Int{num.Of(r.IntN(50)), num.Of(r.IntN(50))}
		f := play.New(nil, start)
		err := f.Repeat(num.Of(outer), func(f *play.Family) error {
			f.Assign(updates[0])
			return f.Repeat(num.Of(inner), func(f *play.Family) error {
				if f.Assign(updates[1]); !f.Meets(test) {
					return failed
				}
				return nil
			})
		})
		holds, value := true, func(p net.Place) num.Int { return start[p] }
		for range outer {
			start[updates[0][0].Place] = updates[0][0].Value.Value(value)
			for range inner {
				start[updates[1][0].Place] = updates[1][0].Value.Value(value)
				holds = holds && test.Holds(value)
			}
		}
		if holds != (err == nil) || holds && !f.Is(start) {
			t.Fatalf("%s, %d by %d turns of %v: got %v and %v, want %t and %v", test.Text(func(p net.Place) string { return "xy"[p : p+1] }), outer, inner, updates, err, f.Values, holds, start)
		}
		if holds {
			passed++
		}
	}
	if passed < cases/5 || passed > cases*4/5 {
		t.Errorf("%d of %d runs pass their test", passed, cases)
	}
}

func TestLongCyclesAreNotUnrolled(t *testing.T) {
	x, big := net.Tokens(0), num.Of(1).Lsh(200)
	along := func(turns num.Int, c *net.Condition) bool {
		return play.New(nil, []num.Int{num.Of(1)}).Over(turns, []num.Int{num.Of(3)}).Meets(c)
	}
	misses := net.Modulo(x, big, net.NotEqual, num.Int{}) // 1 + 3i is first a multiple at i = (2^200 - 1) / 3
	first := big.Div(num.Of(3))
	if !along(first, misses) || along(first.Plus(1), misses) {
		t.Error("the first multiple is misplaced")
	}
	either := net.Or(net.Compare(x, net.Less, net.Constant(big)), net.Modulo(x, num.Of(2), net.Equal, num.Int{}), net.Modulo(x, num.Of(6), net.Equal, num.Of(1)))
	if !along(num.Inf(), either) || along(num.Inf(), net.Compare(x, net.NotEqual, net.Constant(big))) {
		t.Error("a cycle without end is misjudged")
	}
}
