package picture

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A plot is made coarser to stay within the first number of points, and refused beyond the second.
const (
	mostReadablePoints = 200
	maxPlottedPoints   = 2000
)

// A sample is a configuration of a run, after so many steps.
type sample struct {
	system.Config
	step num.Int
	// leap means that turns of a cycle are left out before it.
	leap bool
}

// A trace follows a run, and leaves out the middle turns of its long cycles. Of a run that branches it follows one branch.
type trace struct {
	meter   *budget.Meter
	sys     *system.System // without parameters
	rules   []system.Rule
	samples []sample
	most    int // samples, after which it stops
	shown   int // turns of a cycle before a leap; with 0 the last turn is left out too
	laps    map[lapKey]lap
}

// A lap is what one turn of a cycle adds to the steps and to the counters.
type lap struct {
	length num.Int
	effect []num.Int
}

// A lapKey identifies a list of steps.
type lapKey struct {
	first  *proof.Step
	length int
}

// traced returns the finest trace along some nodes that is readable, or else the coarsest.
func traced(m *budget.Meter, sys *system.System, nodes []*proof.Node) []sample {
	t := trace{meter: m, sys: sys, rules: view.Rules(sys), most: mostReadablePoints, laps: map[lapKey]lap{}}
	for _, t.shown = range []int{mostReadablePoints, 4, 2, 1, 0} {
		if t.shown == 0 {
			t.most = maxPlottedPoints
		}
		if t.follow(nodes); !t.full() {
			break
		}
	}
	return t.samples
}

// branchTo returns the nodes from an initial one to the given one, by the first source of each.
func branchTo(n *proof.Node) (nodes []*proof.Node) {
	for ; n != nil; n = n.Left {
		nodes = append(nodes, n)
	}
	slices.Reverse(nodes)
	return nodes
}

func (t *trace) full() bool { return len(t.samples) > t.most }

func (t *trace) last() sample { return t.samples[len(t.samples)-1] }

func (t *trace) follow(nodes []*proof.Node) {
	t.samples = []sample{{Config: nodes[0].Config}}
	for _, n := range nodes[1:] {
		if len(n.Cycle) > 0 {
			t.turn(n.Cycle, n.Times)
		} else if !t.full() {
			t.samples = append(t.samples, sample{Config: n.Config, step: t.last().step.Plus(1)})
		}
	}
}

func (t *trace) turn(steps []proof.Step, times num.Int) {
	first, last := times.Clamp(t.shown), min(t.shown, 1)
	if times.Less(num.Of(first+last+2)) && t.shown > 0 {
		first, last = times.Clamp(first+last+1), 0
	}
	for range first {
		t.walk(steps)
	}
	if skipped := times.Plus(-first - last); skipped.Sign() > 0 && !t.full() {
		t.advance(t.last().State, steps, skipped, true)
	}
	for range last {
		t.walk(steps)
	}
}

func (t *trace) walk(steps []proof.Step) {
	for i, s := range steps {
		switch {
		case t.full():
			return
		case s.Inner != nil:
			t.turn(s.Inner.Cycle.Steps, s.Inner.Times)
		default:
			t.advance(t.rules[s.Rule].To, steps[i:i+1], num.Of(1), false)
		}
	}
}

func (t *trace) advance(to system.State, steps []proof.Step, times num.Int, leap bool) {
	now := lap{t.last().step, t.last().Counters}.plus(t.lap(steps).times(times))
	if t.sys.Features().Any(system.Resets | system.Transfers) {
		now.effect = proof.Turned(t.meter, key.Key{}, t.sys, t.last().Counters, steps, times)
	}
	t.meter.Step(16 + now.effect[0].Words())
	t.samples = append(t.samples, sample{to.At(now.effect...), now.length, leap})
}

func (t *trace) effect(s proof.Step) lap {
	if s.Inner != nil {
		return t.lap(s.Inner.Cycle.Steps).times(s.Inner.Times)
	}
	one := lap{num.Of(1), t.rules[s.Rule].Updates()}
	if s.Side != nil {
		return one.plus(lap{effect: s.Side.Counters})
	}
	return one
}

func (t *trace) lap(steps []proof.Step) lap {
	key := lapKey{&steps[0], len(steps)}
	sum, known := t.laps[key]
	if !known {
		sum = t.effect(steps[0])
		for _, s := range steps[1:] {
			t.meter.Step(16 + sum.length.Words())
			sum = sum.plus(t.effect(s))
		}
		t.laps[key] = sum
	}
	return sum
}

func (a lap) plus(b lap) lap {
	sum := lap{a.length.Add(b.length), slices.Clone(a.effect)}
	for i, v := range b.effect {
		sum.effect[i] = sum.effect[i].Add(v)
	}
	return sum
}

func (a lap) times(k num.Int) lap {
	product := lap{a.length.Mul(k), slices.Clone(a.effect)}
	for i, v := range a.effect {
		product.effect[i] = v.Mul(k)
	}
	return product
}
