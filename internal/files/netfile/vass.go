package netfile

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/naming"
	"github.com/bva-lang/bva/internal/files/page"
)

// maxAlternatives limits those that a system's target is spelled out as.
const maxAlternatives = 100_000

// A vassNet builds the net of a system. The first places are the states, with their numbers.
type vassNet struct {
	*net.Builder
	meter    *budget.Meter
	names    naming.Namer
	counters []net.Place
}

// OfSystem returns a net with a place for each state and each counter of a system, and a transition for each rule, in order.
// A configuration is reachable iff some marking is that has a token in its state and its values in the counters.
// The net has one initial marking. It has the system's target only if that is asked for, in the form that .spec states.
func OfSystem(m *budget.Meter, sys *system.System, withTarget bool) (*net.Net, error) {
	switch f := sys.Features(); {
	case f.Any(system.Branching):
		return nil, errors.New("this system branches, and a net cannot add up two runs")
	case f.Any(system.Parameters):
		return nil, errors.New("this system has parameters, and a net has none")
	}
	for q := range system.State(len(view.States(sys))) {
		if len(sys.AvoidedSets(q)) > 0 {
			return nil, errors.New("this system avoids values, and a net avoids none")
		}
	}
	b := vassNet{Builder: net.NewBuilder(sys.Name()), meter: m, names: naming.NewNamer(naming.Showable, view.States(sys))}
	for _, name := range view.States(sys) {
		m.Alloc(128)
		b.Place(name)
	}
	names := sys.CounterNames()
	for i := range sys.Counters() {
		name := "c"
		if names != nil {
			name = names[i]
		} else if sys.Counters() > 1 {
			name += strconv.Itoa(i + 1)
		}
		b.counters = append(b.counters, b.fresh(name))
	}
	for _, r := range view.Rules(sys) {
		b.rule(&r)
	}
	b.start(view.Initial(sys))
	if targets := view.Targets(sys); withTarget && targets != nil {
		goal, err := b.goal(targets)
		if err != nil {
			return nil, err
		}
		b.Target(goal)
	}
	return b.Build()
}

func (b vassNet) fresh(name string) net.Place { return b.Place(b.names.Fresh("", name)) }

// step returns a transition that moves a token, and changes the tokens of the places by the updates.
func (b vassNet) step(from, to net.Place, places []net.Place, updates []num.Int) net.Transition {
	b.meter.Alloc(256 + 32*len(updates))
	t := net.Transition{Takes: []net.Arc{{Place: from, Count: num.Of(1)}}, Gives: []net.Arc{{Place: to, Count: num.Of(1)}}}
	for i, z := range updates {
		if z.Sign() < 0 {
			t.Takes = append(t.Takes, net.Arc{Place: places[i], Count: z.Neg()})
		} else {
			t.Gives = append(t.Gives, net.Arc{Place: places[i], Count: z})
		}
	}
	return t
}

func (b vassNet) move(from, to net.Place, places []net.Place, updates ...num.Int) {
	b.Add(b.step(from, to, places, updates))
}

// rule adds the transition of a rule. Its assignments come after it has taken tokens, so they add those back.
func (b vassNet) rule(r *system.Rule) {
	updates := r.Updates()
	t := b.step(net.Place(r.Left), net.Place(r.To), b.counters, updates)
	t.Label = r.Label
	tokens := func(counter net.Place) net.Term { return net.Tokens(b.counters[counter]) }
	before := func(counter net.Place) net.Term {
		return net.Sum(tokens(counter), net.Constant(num.Max(updates[counter].Neg(), num.Int{})))
	}
	if r.When != nil {
		t.When = r.When.Substitute(tokens)
	}
	if len(r.Tests) > 0 {
		t.When = net.And(append(t.When.Conjuncts(), page.Mapped(r.Tests, func(test system.Test) *net.Condition { return compare(b.counters[0], test.Op, test.Value) })...)...)
	}
	for _, a := range r.Assign {
		t.Assign = append(t.Assign, net.Assignment{Place: b.counters[a.Place], Value: a.Value.Substitute(before)})
	}
	b.Add(t)
}

// start marks the one initial configuration, or else adds transitions that choose one.
func (b vassNet) start(initial []system.Initial) {
	if len(initial) == 1 {
		if _, point := b.values(initial[0]); point != nil {
			for i, n := range point {
				b.Init(b.counters[i], natset.Of(n))
			}
			b.Init(net.Place(initial[0].State), natset.Of(num.Of(1)))
			return
		}
	}
	start := b.fresh("start")
	b.Init(start, natset.Of(num.Of(1)))
	for _, in := range initial {
		sets, point := b.values(in)
		if point != nil {
			b.move(start, net.Place(in.State), b.counters, point...)
			continue
		}
		from := start
		for i, parts := range sets {
			to := net.Place(in.State)
			if i < len(sets)-1 {
				to = b.fresh("chosen")
			}
			for _, p := range parts {
				b.choose(from, to, b.counters[i], p)
			}
			from = to
		}
	}
}

// values returns those with which each counter may start, and the vector of them if there is only one.
func (b vassNet) values(in system.Initial) (sets [][]natset.Progression, point []num.Int) {
	for i := range b.counters {
		set := in.Set(i)
		if in.Terms != nil {
			set = natset.Shift(b.meter, set, in.Terms[i].Offset())
		}
		if sets = append(sets, set.Sorted()); len(sets[i]) == 1 && sets[i][0].IsPoint() {
			point = append(point, sets[i][0].Lo)
		}
	}
	if len(point) < len(sets) {
		return sets, nil
	}
	return sets, point
}

// choose moves a token, and puts any value of a progression into a counter. If that is finite, each step up costs a spare token.
func (b vassNet) choose(from, to, counter net.Place, p natset.Progression) {
	places := []net.Place{counter}
	if p.IsPoint() {
		b.move(from, to, places, p.Lo)
		return
	}
	choosing, first, next := b.fresh("choosing"), []num.Int{p.Lo}, []num.Int{p.Step}
	if !p.Hi.IsInf() {
		places, first, next = append(places, b.fresh("spare")), append(first, p.Hi.Sub(p.Lo).Div(p.Step)), append(next, num.Of(-1))
	}
	b.move(from, choosing, places, first...)
	b.move(choosing, choosing, places, next...)
	b.move(choosing, to, nil)
}

var errGaps = fmt.Errorf("a target in .spec is a list of intervals, and this one needs more than %d; save the system as .json or .smt2", maxAlternatives)

// goal returns the targets as alternatives of bounds on single places.
func (b vassNet) goal(targets []system.Target) (*net.Condition, error) {
	var all []*net.Condition
	for _, t := range targets {
		boxes := []*net.Condition{compare(net.Place(t.State), net.AtLeast, num.Of(1))}
		for i, values := range t.Values {
			spans, ok := b.intervals(b.counters[i], values)
			if !ok || len(all)+len(boxes)*len(spans) > maxAlternatives {
				return nil, errGaps
			}
			var longer []*net.Condition
			for _, box := range boxes {
				for _, span := range spans {
					b.meter.Alloc(256 + 16*i)
					longer = append(longer, net.And(box, span))
				}
			}
			boxes = longer
		}
		all = append(all, boxes...)
	}
	if all == nil { // the format needs an alternative, and no state ever has two tokens
		return compare(net.Place(targets[0].State), net.AtLeast, num.Of(2)), nil
	}
	return net.Or(all...), nil
}

// intervals returns a condition for each interval of the values, unless there are too many.
func (b vassNet) intervals(counter net.Place, values natset.Set) (spans []*net.Condition, ok bool) {
	for _, p := range values.Sorted() {
		switch {
		case p.Step.Is(1) && p.Hi.IsInf():
			spans = append(spans, compare(counter, net.AtLeast, p.Lo))
		case p.Step.Is(1):
			spans = append(spans, net.And(compare(counter, net.AtLeast, p.Lo), compare(counter, net.AtMost, p.Hi)))
		case p.Hi.IsInf() || len(spans)+p.Hi.Sub(p.Lo).Div(p.Step).Clamp(maxAlternatives) >= maxAlternatives:
			return nil, false
		default:
			for n := p.Lo; !p.Hi.Less(n); n = n.Add(p.Step) {
				b.meter.Alloc(256 + 8*n.Words())
				spans = append(spans, compare(counter, net.Equal, n))
			}
		}
	}
	return spans, true
}

func compare(p net.Place, op system.Op, n num.Int) *net.Condition {
	return net.Compare(net.Tokens(p), op, net.Constant(n))
}
