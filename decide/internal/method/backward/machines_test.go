package backward_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// certified returns an answer of backward that the checker has accepted.
func certified(t *testing.T, n *net.Net, kind decide.Kind, c *net.Condition) *decide.Result {
	t.Helper()
	r, err := referee.Within(t, decide.ForNet(n), 20_000_000, decide.Query{Kind: kind, Condition: c, Method: decide.Backward})
	if err != nil || r.Verdict == decide.Unknown {
		t.Fatalf("%s: %v, %v", n.Name(), r, err)
	}
	if err := new(decide.Certifier).Certify(t.Context(), r); err != nil {
		t.Fatalf("%s: %v", r, err)
	}
	return r
}

func TestAlwaysAnswersACoverInTheDecidableClasses(t *testing.T) {
	for seed := range 300 * *referee.Scale {
		n := []brute.Mix{brute.Monotone, brute.Disequalities | brute.Resets}[seed%2].Net(seed)
		c := brute.RandomCondition(rand.New(rand.NewPCG(uint64(seed), 2)), n, true, 2)
		if a, b := certified(t, n, decide.Reach, c), certified(t, n, decide.Shortest, c); a.Verdict != b.Verdict {
			t.Fatalf("seed %d: %s, but %s", seed, a, b)
		}
	}
}

func tokens(places ...net.Place) (arcs []net.Arc) {
	for _, p := range places {
		arcs = append(arcs, net.Arc{Place: p, Count: num.Of(1)})
	}
	return arcs
}

// The way to the target reads 40 switches, each in either position, so it has 2^40 least markings.
// It starts from a and b, each of which resets the other unless the net is faulty.
func TestGuessesPastWhatDoesNotMatter(t *testing.T) {
	for faulty, want := range map[bool]decide.Verdict{false: decide.No, true: decide.Yes} {
		build := net.NewBuilder("switches")
		a, b, at := build.Place("a"), build.Place("b"), build.Place("start")
		build.Add(net.Transition{Gives: tokens(a), Assign: []net.Assignment{{Place: b}}})
		build.Add(net.Transition{Gives: tokens(b), Assign: []net.Assignment{{Place: a}}})
		build.Add(net.Transition{Takes: tokens(a, b), Gives: tokens(at)})
		if faulty {
			build.Add(net.Transition{Gives: tokens(b)})
		}
		for i := range 40 {
			on, off, next := build.Place(fmt.Sprint("on", i)), build.Place(fmt.Sprint("off", i)), build.Place(fmt.Sprint("past", i))
			build.Init(off, natset.Of(num.Of(1)))
			for _, flip := range [][2]net.Place{{on, off}, {off, on}} {
				build.Add(net.Transition{Takes: tokens(flip[0]), Gives: tokens(flip[1])})
				build.Add(net.Transition{Takes: tokens(at, flip[0]), Gives: tokens(next, flip[0])})
			}
			at = next
		}
		n, err := build.Build()
		if err != nil {
			t.Fatal(err)
		}
		if r := certified(t, n, decide.Reach, net.Compare(net.Tokens(at), net.AtLeast, net.Constant(num.Of(1)))); r.Verdict != want {
			t.Errorf("faulty: %v: %s", faulty, r)
		}
	}
}
