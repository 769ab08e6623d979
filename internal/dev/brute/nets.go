package brute

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Marking has the tokens of a net with up to five places.
type Marking [5]int

// Tokens returns the count of a place.
func (m Marking) Tokens(p net.Place) num.Int { return num.Of(m[p]) }

// RandomNet draws a net. Every other one keeps its number of tokens from growing, and every third has sets to start from.
// Some move single tokens while they read others, which the state equation does not see.
func RandomNet(seed int) *net.Net {
	random, b := rand.New(rand.NewPCG(uint64(seed), 16)), net.NewBuilder("N")
	places := 2 + random.IntN(len(Marking{})-1)
	small := func(n int) num.Int { return num.Of(random.IntN(n)) }
	reading := seed%5 >= 3
	for p := range places {
		set := natset.Of(small(3))
		if reading {
			set = natset.Of(small(2))
		}
		if seed%3 == 0 && random.IntN(3) == 0 {
			set = []natset.Set{
				natset.Of(small(2), small(5), small(7)), natset.Span(small(2), num.Of(4), num.Of(1)),
				natset.Span(small(2), num.Inf(), small(2).Plus(1)), natset.Union(nil, natset.Of(num.Int{}), natset.Span(num.Of(3), num.Inf(), num.Of(2))),
			}[random.IntN(4)]
		}
		b.Init(b.Place(fmt.Sprint("p", p)), set)
	}
	side := func(tokens int) (arcs []net.Arc) {
		for range tokens {
			arcs = append(arcs, net.Arc{Place: net.Place(random.IntN(places)), Count: num.Of(1)})
		}
		return arcs
	}
	for range 1 + random.IntN(6) {
		takes, gives := random.IntN(4), random.IntN(4)
		if seed%2 == 0 {
			gives = max(0, takes-random.IntN(4)/3)
		}
		t := net.Transition{Takes: side(takes), Gives: side(gives)}
		if reading {
			read := side(random.IntN(2))
			t = net.Transition{Takes: append(side(1), read...), Gives: append(side(1), read...)}
		}
		b.Add(t)
	}
	n, err := b.Build()
	if err != nil {
		panic(err)
	}
	return n
}

// RandomTerm draws a term, whose factors are positive unless mixed is set.
func RandomTerm(random *rand.Rand, n *net.Net, mixed bool) net.Term {
	term := net.Tokens(net.Place(random.IntN(n.Places())))
	for random.IntN(3) == 0 {
		factor := 1 + random.IntN(2)
		if mixed && random.IntN(2) == 0 {
			factor = -factor
		}
		term = net.Sum(term, net.Tokens(net.Place(random.IntN(n.Places()))).Times(num.Of(factor)))
	}
	return term
}

// RandomCondition draws a condition. If upward is set, more tokens never make it fail.
func RandomCondition(random *rand.Rand, n *net.Net, upward bool, depth int) *net.Condition {
	if form := random.IntN(4); depth > 0 && form < 3 {
		a, b := RandomCondition(random, n, upward, depth-1), RandomCondition(random, n, upward, depth-1)
		if form == 0 {
			return net.Or(a, b)
		}
		return net.And(a, b)
	}
	op := net.AtLeast
	if !upward {
		op = system.Op(random.IntN(6))
	}
	return net.Compare(RandomTerm(random, n, !upward), op, net.Constant(num.Of(random.IntN(5))))
}

// RandomMarking draws a condition that only one marking meets.
func RandomMarking(random *rand.Rand, n *net.Net) *net.Condition {
	var parts []*net.Condition
	for p := range net.Place(n.Places()) {
		parts = append(parts, net.Compare(net.Tokens(p), net.Equal, net.Constant(num.Of(random.IntN(3)))))
	}
	return net.And(parts...)
}

// ExploreNet returns the markings that have a run within a ceiling on every place, each with
// the fewest firings that it takes, and whether nothing started or led above the ceiling.
func ExploreNet(n *net.Net, ceiling int) (distance map[Marking]int, complete bool) {
	found, complete := []Marking{{}}, true
	for p := range net.Place(n.Places()) {
		var longer []Marking
		for v := range n.Initial(p).Values() {
			if small(v) > ceiling {
				complete = false
				break
			}
			for _, m := range found {
				m[p] = small(v)
				longer = append(longer, m)
			}
		}
		found = longer
	}
	distance = map[Marking]int{}
	for _, m := range found {
		distance[m] = 0
	}
	for ; len(found) > 0; found = found[1:] {
		for i := range n.Transitions() {
			m, ok := after(found[0], n.Transition(i))
			if _, seen := distance[m]; ok && slices.Max(m[:]) > ceiling {
				complete = false
			} else if ok && !seen {
				distance[m], found = distance[found[0]]+1, append(found, m)
			}
		}
	}
	return distance, complete
}

func after(m Marking, t net.Transition) (Marking, bool) {
	if !passes(t.When, m[:]) {
		return m, false
	}
	for _, a := range t.Takes {
		if m[a.Place] -= small(a.Count); m[a.Place] < 0 {
			return m, false
		}
	}
	left := m
	for _, a := range t.Assign {
		if m[a.Place] = valueOf(a.Value, left[:]); m[a.Place] < 0 {
			return m, false
		}
	}
	for _, a := range t.Gives {
		m[a.Place] += small(a.Count)
	}
	return m, true
}
