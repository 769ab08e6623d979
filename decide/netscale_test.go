package decide_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestProofInUnitsExcludesNothingThatIsReached(t *testing.T) {
	t.Parallel()
	tried := 0
	for seed := range 100 * *referee.Scale {
		small, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 6))
		g := referee.RandomLens(random)
		n := g.Net(small)
		found, complete := brute.ExploreNet(small, 8)
		if !complete {
			continue
		}
		text := certificateText(t, decide.ForNet(n), decide.Query{Kind: decide.Reach, Condition: g.Condition(random, n)})
		c, err := proof.Parse(nil, text)
		if err != nil {
			t.Fatal(err)
		}
		for try := 0; try < 20 && !c.Holds; try++ {
			c.Query.Condition = g.Condition(random, n)
			for m := range found {
				if !c.Query.Condition.Holds(g.Marking(m)) {
					continue
				} else if tried++; c.Check(nil) == nil {
					t.Fatalf("seed %d: a condition that is met passes for excluded by\n%s", seed, text)
				}
				break
			}
		}
	}
	if tried == 0 {
		t.Error("no condition was met")
	}
}

func TestUnitMustDivideEveryLiveArc(t *testing.T) {
	t.Parallel()
	b := net.NewBuilder("N")
	p := b.Place("p")
	b.Init(p, natset.Of(num.Of(150)))
	b.Add(net.Transition{Takes: []net.Arc{{Place: p, Count: num.Of(100)}}})
	n, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	empty := net.Compare(net.Tokens(p), net.Less, net.Constant(num.Of(50)))
	text := certificateText(t, decide.ForNet(n), decide.Query{Kind: decide.Reach, Condition: empty, Method: decide.Explicit})
	// In units of 100, rounded up, an arc of 75 looks the same. But it empties the place.
	c, err := proof.Parse(nil, strings.Replace(text, `"100"`, `"75"`, 1))
	if err == nil {
		err = c.Check(nil)
	}
	if err == nil || !strings.Contains(err.Error(), "does not divide") {
		t.Errorf("got %v for\n%s", err, text)
	}
}
