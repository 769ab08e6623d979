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
// It fires if its Test holds: it takes, makes its assignments, none of which may be negative, and gives.
type Transition struct {
	Takes, Gives, Effect []arc
	Test                 *Goal
	Assign               []Assignment
}

// An Assignment gives a place the sum of the Terms and the Offset.
type Assignment struct {
	Place  int
	Terms  []arc
	Offset num.Int
}

// Plain reports whether no transition has a test or an assignment.
func (n *Net) Plain() bool {
	return !slices.ContainsFunc(n.Transitions, func(t Transition) bool { return t.Test != nil || t.Assign != nil })
}

// extend gives the last transition a condition and assignments. Each
// conjunct of the form p >= k or p > k becomes tokens that are taken and given back, and the others are its Test.
func (n *Net) extend(when Goal, assign []Assignment) {
	t := &n.Transitions[len(n.Transitions)-1]
	var rest []Goal
	var read []arc // in order of place
	for _, g := range when.conjuncts(nil) {
		if r := g.Row; r == nil || r.Equal || len(r.Terms) != 1 || !r.Terms[0].Factor.Is(-1) {
			rest = append(rest, g)
		} else if p := r.Terms[0].Index; tokens(t.Takes, p).Add(tokens(read, p)).Less(r.Bound.Neg()) {
			read = linear.Merge(read, []arc{{Index: p, Factor: r.Bound.Neg().Sub(tokens(t.Takes, p)).Sub(tokens(read, p))}})
		}
	}
	if rest != nil {
		t.Test = new(Goal{Parts: rest}.unwrapped())
	}
	t.Takes, t.Gives = linear.Merge(t.Takes, read), linear.Merge(t.Gives, read)
	for _, own := range assign {
		own.Offset = own.Offset.Add(valueAt(nil, own.Terms, read))
		t.Assign, t.Gives = append(t.Assign, own), linear.Merge(t.Gives, []arc{{Index: own.Place, Factor: tokens(read, own.Place).Neg()}})
	}
	t.Effect = linear.Merge(t.Gives, linear.Negate(t.Takes))
}

func assignmentsOf(list []net.Assignment) (all []Assignment) {
	for _, a := range list {
		all = append(all, Assignment{int(a.Place), arcsOf(a.Value.Factors()), a.Value.Offset()})
	}
	return all
}

// add appends a transition, whose arcs may come in any order.
func (n *Net) add(m *budget.Meter, takes, gives []arc) {
	m.Alloc(256)
	m.Step(4 * (len(takes) + len(gives)))
	for _, a := range takes {
		m.Alloc(8 * a.Factor.Words()) // its negation
	}
	n.Transitions = append(n.Transitions, Transition{Takes: linear.Merge(takes), Gives: linear.Merge(gives), Effect: linear.Merge(gives, linear.Negate(takes))})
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
	sets := make([][]natset.Progression, from.Places())
	for p := range sets {
		sets[p] = sorted(from.Initial(net.Place(p)))
	}
	var gate, open []arc // where it matters, setup transitions fire only before all others
	if !from.Plain() && slices.ContainsFunc(sets, hasChoice) {
		gate = single(n.place(one))
		open = single(n.place(num.Int{}))
	}
	n.addOwn(m, from, open)
	if gate != nil {
		n.add(m, gate, open)
	}
	for p, set := range sets {
		n.setUp(p, set, func(takes, gives []arc) { n.add(m, slices.Concat(takes, gate), slices.Concat(gives, gate)) })
	}
	return n
}

// addOwn appends the transitions of a net, each of which also takes and gives the open tokens.
func (n *Net) addOwn(m *budget.Meter, from *net.Net, open []arc) {
	for i := range from.Transitions() {
		t := from.Transition(i)
		n.add(m, append(arcsOf(t.Takes), open...), append(arcsOf(t.Gives), open...))
		if t.When != nil {
			n.extend(goalOf(t.When), assignmentsOf(t.Assign))
		} else if t.Assign != nil {
			n.extend(Goal{}, assignmentsOf(t.Assign))
		}
	}
}

func sorted(set natset.Set) []natset.Progression {
	return slices.SortedFunc(set.Progressions(), func(a, b natset.Progression) int { return cmp.Or(a.Lo.Cmp(b.Lo), a.Step.Cmp(b.Step)) })
}

// hasChoice reports whether sorted progressions have more than one member.
func hasChoice(set []natset.Progression) bool {
	return slices.ContainsFunc(set, func(o natset.Progression) bool { return set[0].Lo.Less(o.Hi) })
}

// setUp lets a place start with any member of the progressions, of which the first has the least.
func (n *Net) setUp(p int, set []natset.Progression, add func(takes, gives []arc)) {
	least := set[0].Lo
	n.Initial[p] = least
	switch step := []arc{{Index: p, Factor: set[0].Step}}; {
	case !hasChoice(set):
	case len(set) == 1 && set[0].Hi.IsInf():
		add(nil, step)
	case len(set) == 1:
		add(single(n.place(strides(set[0]))), step)
	default:
		choice := n.place(one)
		for _, o := range set {
			stock := n.place(num.Int{})
			filled, kept := one, one
			if !o.Hi.IsInf() {
				filled, kept = strides(o), num.Int{}
			}
			add(single(choice), []arc{{Index: p, Factor: o.Lo.Sub(least)}, {Index: stock, Factor: filled}})
			add(single(stock), []arc{{Index: p, Factor: o.Step}, {Index: stock, Factor: kept}})
		}
	}
}

// strides returns how many steps lead from the first member of a finite progression to the last.
func strides(o natset.Progression) num.Int { return o.Hi.Sub(o.Lo).Div(o.Step) }
