package peaks

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An iteration raises the maxima of one component until none rises.
type iteration struct {
	*Table
	meter     *budget.Meter
	component int
	all       []*class
	queue     []*class
	unbounded []*class // these go first, so that no cycle of links rests on one
	raised    int      // since the last search for a cycle
	walks     int
}

func (it *iteration) run() {
	states := it.graph.Members(it.component)
	for _, q := range states { // forget what an interrupted run left
		for _, c := range it.classes[q] {
			delete(it.byResidue, classKey{q, c.residue.Key()})
		}
		it.classes[q] = nil
	}
	for _, q := range states {
		it.seed(q)
	}
	for {
		var c *class
		switch {
		case len(it.unbounded) > 0:
			c, it.unbounded = it.unbounded[0], it.unbounded[1:]
		case it.raised > len(it.all):
			it.raised = 0
			it.findCycle()
			continue
		case len(it.queue) > 0:
			c, it.queue = it.queue[0], it.queue[1:]
		default:
			return
		}
		c.queued = false
		for _, i := range it.graph.Uses(c.state) {
			if it.graph.Component(it.graph.Rules[i].To) == it.component {
				it.apply(i, c.best)
			}
		}
	}
}

// seed gives q its initial values and those from other components.
func (it *iteration) seed(q system.State) {
	for _, in := range it.graph.Initial(q) {
		for p := range in.Values.Progressions() {
			residues := num.Min(p.Len(), it.modulus.Div(num.MeteredGCD(it.meter, it.modulus, p.Step)))
			for v := p.Hi; residues.Sign() > 0; v, residues = v.Sub(p.Step), residues.Plus(-1) {
				it.raise(q, v.Mod(it.modulus), record{value: v})
			}
		}
	}
	for _, i := range it.graph.Into(q) {
		if r := &it.graph.Rules[i]; it.graph.Enters(r) {
			for _, c := range it.classes[r.Left] {
				it.apply(i, c.best)
			}
		}
	}
}

// apply applies a rule to main, with each class of the other source if it branches.
func (it *iteration) apply(rule int, main *record) {
	r := &it.graph.Rules[rule]
	value, residue := main.value.Add(r.Update), main.class.residue.Add(r.Update)
	if !r.Branches() {
		it.raise(r.To, residue.Mod(it.modulus), record{value: value, main: main, rule: int32(rule)})
		return
	}
	other, first := graph.Other(r, main.class.state)
	for _, c := range it.classes[other] {
		made := record{value: value.Add(c.best.value), main: main, side: c.best, rule: int32(rule), sideFirst: first}
		it.raise(r.To, residue.Add(c.residue).Mod(it.modulus), made)
	}
}

// raise makes the record the best of its class, if it is.
func (it *iteration) raise(q system.State, residue num.Int, made record) {
	it.meter.Step(2)
	c := it.find(q, residue)
	if made.value.Sign() < 0 || c != nil && !c.best.value.Less(made.value) {
		return
	}
	it.meter.Alloc(recordBytes + 8*made.value.Words())
	if c == nil {
		c = it.open(q, residue)
		it.all = append(it.all, c)
	}
	best := made
	best.class, c.best = c, &best
	it.raised++
	if best.value.IsInf() {
		it.unbounded = append(it.unbounded, c)
	} else if !c.queued {
		c.queued, it.queue = true, append(it.queue, c)
	}
}

// link returns the class whose rise last raised c, if c is still bounded and that class is of this component.
func (it *iteration) link(c *class) *class {
	if main := c.best.main; main != nil && !c.best.value.IsInf() && it.graph.Component(main.class.state) == it.component {
		return main.class
	}
	return nil
}

// findCycle makes one class unbounded on each cycle of links.
func (it *iteration) findCycle() {
	it.meter.Step(len(it.all))
	before := it.walks
	for _, c := range it.all {
		for it.walks++; c != nil && c.walk <= before; c = it.link(c) {
			c.walk = it.walks
		}
		if c == nil || c.walk != it.walks {
			continue
		}
		cycle := []*record{c.best}
		for d := it.link(c); d != c; d = it.link(d) {
			cycle = append(cycle, d.best)
		}
		slices.Reverse(cycle)
		it.raise(c.state, c.residue, record{value: num.Inf(), main: c.best, cycle: cycle})
	}
}
