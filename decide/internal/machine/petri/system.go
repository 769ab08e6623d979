package petri

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// OfSystem returns a net for a system without parameters.
//
// Its places are the counters, the states, one that holds a token until the run begins, and those that choose a start from sets.
// Its transitions are the rules, and then the setup transitions of each initial configuration. Without branching, the two have the same
// runs. With branching, setup transitions fire any number of times, and all subtrees pool their counters:
// the net then reaches each configuration of the system, and maybe more, unless the system has tests or assignments.
func OfSystem(m *budget.Meter, sys *system.System) *Net {
	k, states := sys.Counters(), len(view.States(sys))
	b := systemNet{&Net{Initial: make([]num.Int, k+states+1)}, m, sys}
	for _, r := range view.Rules(sys) {
		b.addRule(&r)
	}
	var begin []net.Arc
	if !sys.Features().Any(system.Branching) {
		b.Initial[k+states], begin = num.Of(1), token(k+states)
		for p := k; p <= k+states; p++ {
			b.Control = append(b.Control, p)
		}
	}
	for _, in := range view.Initial(sys) {
		b.addStart(in, begin)
	}
	return b.Net
}

// A systemNet is the net of a system while it is built.
type systemNet struct {
	*Net
	m   *budget.Meter
	sys *system.System
}

func token(p int) []net.Arc { return []net.Arc{{Place: net.Place(p), Count: num.Of(1)}} }

func (b systemNet) in(q system.State) []net.Arc { return token(b.sys.Counters() + int(q)) }

// allowed returns the conditions that together say that the counters are not avoided in q.
func (b systemNet) allowed(q system.State, counter func(net.Place) net.Term) (all []*net.Condition) {
	for _, t := range b.sys.AvoidedSets(q) {
		var outside []*net.Condition
		for i, set := range t.Values {
			b.m.Alloc(256 * set.Size())
			var misses []*net.Condition
			for _, o := range slices.SortedFunc(set.Progressions(), prog.ByLo) {
				v := counter(net.Place(i))
				ways := []*net.Condition{net.Compare(v, net.Less, net.Constant(o.Lo)), net.Compare(v, net.Greater, net.Constant(o.Hi))}
				if !o.IsPoint() && !o.Step.Is(1) {
					ways = append(ways, net.Modulo(v, o.Step, net.NotEqual, o.Lo.Mod(o.Step)))
				}
				misses = append(misses, net.Or(ways...))
			}
			outside = append(outside, net.And(misses...))
		}
		all = append(all, net.Or(outside...))
	}
	return all
}

func (b systemNet) addRule(r *system.Rule) {
	b.m.Alloc(256 + b.sys.Counters())
	t, updates := net.Transition{}, r.Updates()
	for i, z := range updates {
		if z.Sign() < 0 {
			t.Takes = append(t.Takes, net.Arc{Place: net.Place(i), Count: z.Neg()})
		} else if z.Sign() > 0 {
			t.Gives = append(t.Gives, net.Arc{Place: net.Place(i), Count: z})
		}
	}
	t.Takes, t.Gives = append(t.Takes, b.in(r.Left)...), append(t.Gives, b.in(r.To)...)
	if r.Branches() {
		t.Takes = append(t.Takes, b.in(r.Right)...)
	}
	for _, a := range r.Assign { // which in a net sees what is left after taking
		t.Assign = append(t.Assign, net.Assignment{Place: a.Place, Value: a.Value.Substitute(func(p net.Place) net.Term {
			return net.Sum(net.Tokens(p), net.Constant(num.Max(updates[p].Neg(), num.Int{})))
		})})
	}
	tests := b.allowed(r.To, func(p net.Place) net.Term {
		if i := slices.IndexFunc(r.Assign, func(a net.Assignment) bool { return a.Place == p }); i >= 0 {
			return r.Assign[i].Value
		}
		return net.Sum(net.Tokens(p), net.Constant(updates[p]))
	})
	if tests = append(b.sys.Condition(r).Conjuncts(), tests...); len(tests) > 0 {
		t.When = net.And(tests...)
	}
	b.add(transitionOf(b.m, t))
}

// addStart adds the setup transitions of an initial configuration. A token moves from place to place: for each counter
// that has a set, to one of the set's progressions, where it may add steps, and on. The last transition puts it in the state.
func (b systemNet) addStart(in system.Initial, at []net.Arc) {
	setup := func(takes, gives []net.Arc, when *net.Condition) {
		b.m.Alloc(256)
		t := transitionOf(b.m, net.Transition{Takes: takes, Gives: gives, When: when})
		t.Setup = true
		b.add(t)
	}
	place := func(control bool) []net.Arc {
		if control && b.Control != nil {
			b.Control = append(b.Control, len(b.Initial))
		}
		b.Initial = append(b.Initial, num.Int{})
		return token(len(b.Initial) - 1)
	}
	b.m.Alloc(b.sys.Counters())
	fixed := make([]num.Int, b.sys.Counters())
	var gives []net.Arc
	for i := range fixed {
		if in.Vector != nil {
			fixed[i] = in.Vector[i]
		} else if options := slices.SortedFunc(in.Set(i).Progressions(), prog.ByLo); len(options) == 1 && options[0].IsPoint() {
			fixed[i] = options[0].Lo
		} else {
			next := place(true)
			for _, o := range options {
				chosen, first := place(true), []net.Arc{{Place: net.Place(i), Count: o.Lo}}
				var stock []net.Arc
				if !o.Hi.IsInf() {
					stock = place(false)
					first = append(first, net.Arc{Place: stock[0].Place, Count: o.Len().Plus(-1)})
				}
				setup(at, slices.Concat(first, chosen), nil)
				setup(slices.Concat(chosen, stock), slices.Concat(chosen, []net.Arc{{Place: net.Place(i), Count: o.Step}}), nil)
				setup(chosen, next, nil)
			}
			at = next
		}
		if fixed[i].Sign() > 0 {
			gives = append(gives, net.Arc{Place: net.Place(i), Count: fixed[i]})
		}
	}
	var when *net.Condition
	if tests := b.allowed(in.State, func(p net.Place) net.Term { return net.Sum(net.Tokens(p), net.Constant(fixed[p])) }); tests != nil {
		when = net.And(tests...)
	}
	setup(at, append(gives, b.in(in.State)...), when)
}

// PlaceOf returns the place, in the net of a system, of a counter or a state.
func PlaceOf(sys *system.System, v net.Place) net.Term {
	if q, isState := system.StateOf(v); isState {
		return net.Tokens(net.Place(sys.Counters() + int(q)))
	}
	return net.Tokens(v)
}

// Begun returns the goal, in the net of a system, that the marking is one configuration.
func Begun(sys *system.System) Goal {
	k := sys.Counters()
	return Goal{Row: new(linear.Exactly(ones(k, k+len(view.States(sys))), num.Of(1)))}
}

// AtConfig returns the goal, in the net of a system, of a configuration, or unless exact is set of all that cover it.
func AtConfig(sys *system.System, c system.Config, exact bool) Goal {
	k, one := sys.Counters(), num.Of(1)
	g := Reaches([]Arc{{Index: k + int(c.State), Factor: one}}, one)
	g = Goal{Parts: []Goal{g}}
	if exact || sys.Features().Any(system.Branching) {
		g.Parts = append(g.Parts, Goal{Row: new(linear.AtMost(ones(k, k+len(view.States(sys))+1), one))})
	}
	for i, v := range c.Counters {
		if term := ones(i, i+1); exact {
			g.Parts = append(g.Parts, Goal{Row: new(linear.Exactly(term, v))})
		} else if v.Sign() > 0 {
			g.Parts = append(g.Parts, Reaches(term, v))
		}
	}
	return g
}

func ones(from, to int) []Arc {
	term := make([]Arc, to-from)
	for i := range term {
		term[i] = Arc{Index: from + i, Factor: num.Of(1)}
	}
	return term
}
