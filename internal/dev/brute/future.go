package brute

import (
	"fmt"
	"math/rand/v2"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// Leading returns those of the markings from which a run among them leads to one that meets the condition.
func Leading(n *net.Net, markings map[Marking]int, c *net.Condition) map[Marking]bool {
	leads := map[Marking]bool{}
	for before := -1; before < len(leads); {
		before = len(leads)
		for m := range markings {
			good := leads[m] || c.Holds(m.Tokens)
			for i := 0; !good && i < n.Transitions(); i++ {
				next, ok := after(m, n.Transition(i))
				good = ok && leads[next]
			}
			if good {
				leads[m] = true
			}
		}
	}
	return leads
}

// RandomWorkflow draws a net that starts with a token in its first place, and is often a workflow net that ends in its last.
// Every fourth has a reset. If closed is set, one more transition leads from the end to the start.
func RandomWorkflow(seed int, closed bool) *net.Net {
	random, b := rand.New(rand.NewPCG(uint64(seed), 29)), net.NewBuilder("W")
	inner := 1 + random.IntN(len(Marking{})-2)
	for p := range inner + 2 {
		b.Place(fmt.Sprint("p", p))
	}
	b.Init(0, natset.Of(num.Of(1)))
	side := func(p, least int) []net.Arc {
		arcs := []net.Arc{{Place: net.Place(p), Count: num.Of(1)}}
		if random.IntN(7) == 0 {
			arcs = append(arcs, net.Arc{Place: net.Place(least + random.IntN(inner+1)), Count: num.Of(1)})
		}
		return arcs
	}
	for p := range inner + 1 {
		t := net.Transition{Takes: side(p, 0), Gives: side(p+1, 1)}
		if seed%4 == 0 && p == inner {
			t.Assign = []net.Assignment{{Place: net.Place(1 + random.IntN(inner))}}
		}
		b.Add(t)
	}
	for range random.IntN(4) {
		b.Add(net.Transition{Takes: side(random.IntN(inner+1), 0), Gives: side(1+random.IntN(inner+1), 1)})
	}
	if closed {
		b.Add(net.Transition{Takes: []net.Arc{{Place: net.Place(inner + 1), Count: num.Of(1)}}, Gives: []net.Arc{{Count: num.Of(1)}}})
	}
	n, err := b.Build()
	if err != nil {
		panic(err)
	}
	return n
}
