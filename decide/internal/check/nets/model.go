package nets

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// An arc is a number for the place, or the transition, with the given index.
type arc = linear.Term

// A Net is the checker's own model of a net with one initial marking.
// The procedures have another, so that a mistake in theirs cannot be certified.
type Net struct {
	Initial     []num.Int // by place
	Transitions []Transition
}

// A Transition has its arcs in order of place, without zeros. Its Effect is Gives less Takes.
type Transition struct{ Takes, Gives, Effect []arc }

// add appends a transition, whose arcs may come in any order.
func (n *Net) add(m *budget.Meter, takes, gives []arc) {
	m.Alloc(256)
	m.Step(4 * (len(takes) + len(gives)))
	for _, a := range takes {
		m.Alloc(8 * a.Factor.Words()) // its negation
	}
	n.Transitions = append(n.Transitions, Transition{linear.Merge(takes), linear.Merge(gives), linear.Merge(gives, linear.Negate(takes))})
}

// place appends a place, and returns its index.
func (n *Net) place(tokens num.Int) int {
	n.Initial = append(n.Initial, tokens)
	return len(n.Initial) - 1
}

// single returns one token in a place, which is also the sum that counts that place's tokens.
func single(p int) []arc { return []arc{{Index: p, Factor: one}} }

// total returns the sum of the places from the first up to the end, without it.
func total(first, end int) (sum []arc) {
	for p := first; p < end; p++ {
		sum = append(sum, arc{Index: p, Factor: one})
	}
	return sum
}

func arcsOf(list []net.Arc) []arc {
	arcs := make([]arc, len(list))
	for i, a := range list {
		arcs[i] = arc{Index: int(a.Place), Factor: a.Count}
	}
	return arcs
}

// expanded returns the net in which setup transitions choose the initial marking.
func expanded(m *budget.Meter, from *net.Net) *Net {
	m.Alloc(24 * from.Places())
	n := &Net{Initial: make([]num.Int, from.Places()), Transitions: make([]Transition, 0, from.Transitions())}
	for i := range from.Transitions() {
		t := from.Transition(i)
		n.add(m, arcsOf(t.Takes), arcsOf(t.Gives))
	}
	for p := range from.Places() {
		n.setUp(m, p, slices.SortedFunc(from.Initial(net.Place(p)).Progressions(), func(a, b natset.Progression) int {
			return cmp.Or(a.Lo.Cmp(b.Lo), a.Step.Cmp(b.Step))
		}))
	}
	return n
}

// setUp lets a place start with any member of the progressions, of which the first has the least.
func (n *Net) setUp(m *budget.Meter, p int, set []natset.Progression) {
	least := set[0].Lo
	n.Initial[p] = least
	switch step := []arc{{Index: p, Factor: set[0].Step}}; {
	case !slices.ContainsFunc(set, func(o natset.Progression) bool { return least.Less(o.Hi) }):
	case len(set) == 1 && set[0].Hi.IsInf():
		n.add(m, nil, step)
	case len(set) == 1:
		n.add(m, single(n.place(strides(set[0]))), step)
	default:
		choice := n.place(one)
		for _, o := range set {
			stock := n.place(num.Int{})
			filled, kept := one, one
			if !o.Hi.IsInf() {
				filled, kept = strides(o), num.Int{}
			}
			n.add(m, single(choice), []arc{{Index: p, Factor: o.Lo.Sub(least)}, {Index: stock, Factor: filled}})
			n.add(m, single(stock), []arc{{Index: p, Factor: o.Step}, {Index: stock, Factor: kept}})
		}
	}
}

// strides returns how many steps lead from the first member of a finite progression to the last.
func strides(o natset.Progression) num.Int { return o.Hi.Sub(o.Lo).Div(o.Step) }
