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

// OfSystem returns a net with a place for each state and each counter of a VASS, and a transition for each rule, in order.
// A configuration is reachable iff some marking is that has a token in its state and its values in the counters.
// The net has one initial marking. It has the system's target only if that is asked for, in the form that .spec states.
func OfSystem(m *budget.Meter, sys *system.System, withTarget bool) (*net.Net, error) {
	switch f := sys.Features(); {
	case f.Any(system.Branching):
		return nil, errors.New("this system branches, and a net cannot add up two runs")
	case f.Any(system.Parameters):
		return nil, errors.New("this system has parameters, and a net has none")
	case f.Any(system.Comparisons | system.Disequalities):
		return nil, errors.New("this system has tests or avoids values, and a plain net can do neither")
	case f.Any(system.Machine):
		return nil, errors.New("this system has conditions, resets, transfers or a set of starts, which bva does not turn into a net; save it as .json")
	}
	b := vassNet{Builder: net.NewBuilder(sys.Name()), meter: m, names: naming.NewNamer(naming.Showable, view.States(sys))}
	for _, name := range view.States(sys) {
		m.Alloc(128)
		b.Place(name)
	}
	for i := range sys.Counters() {
		name := "c"
		if sys.Counters() > 1 {
			name += strconv.Itoa(i + 1)
		}
		b.counters = append(b.counters, b.fresh(name))
	}
	for _, r := range view.Rules(sys) {
		b.move(r.Label, net.Place(r.Left), net.Place(r.To), b.counters, r.Updates()...)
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

// move adds a transition that moves a token, and changes the tokens of the places by the updates.
func (b vassNet) move(label string, from, to net.Place, places []net.Place, updates ...num.Int) {
	b.meter.Alloc(256 + 32*len(updates))
	t := net.Transition{Label: label, Takes: []net.Arc{{Place: from, Count: num.Of(1)}}, Gives: []net.Arc{{Place: to, Count: num.Of(1)}}}
	for i, z := range updates {
		if z.Sign() < 0 {
			t.Takes = append(t.Takes, net.Arc{Place: places[i], Count: z.Neg()})
		} else {
			t.Gives = append(t.Gives, net.Arc{Place: places[i], Count: z})
		}
	}
	b.Add(t)
}

// start marks the one initial configuration, or else adds transitions that choose one.
func (b vassNet) start(initial []system.Initial) {
	if len(initial) == 1 {
		counters := initial[0].Vector
		if parts := initial[0].Values.Sorted(); len(parts) == 1 && parts[0].IsPoint() {
			counters = []num.Int{parts[0].Lo}
		}
		for i, n := range counters {
			b.Init(b.counters[i], natset.Of(n))
		}
		if counters != nil {
			b.Init(net.Place(initial[0].State), natset.Of(num.Of(1)))
			return
		}
	}
	start := b.fresh("start")
	b.Init(start, natset.Of(num.Of(1)))
	for _, in := range initial {
		if in.Vector != nil {
			b.move("", start, net.Place(in.State), b.counters, in.Vector...)
		}
		for _, p := range in.Values.Sorted() {
			b.choose(start, net.Place(in.State), p)
		}
	}
}

// choose leads from start to q with any value of a finite progression. Each step up costs a spare token.
func (b vassNet) choose(start, q net.Place, p natset.Progression) {
	if p.IsPoint() {
		b.move("", start, q, b.counters, p.Lo)
		return
	}
	choosing, places := b.fresh("choosing"), []net.Place{b.counters[0], b.fresh("spare")}
	b.move("", start, choosing, places, p.Lo, p.Hi.Sub(p.Lo).Div(p.Step))
	b.move("", choosing, choosing, places, p.Step, num.Of(-1))
	b.move("", choosing, q, nil)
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
