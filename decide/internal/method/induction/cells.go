package induction

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/located"
	"github.com/bva-lang/bva/decide/internal/machine/logic"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A bound is dropped once it has risen so often. Afterwards all are tightened so many times.
const mostRises, tightenings = 3, 2

// A cell is the configurations of a location that agree on its tests, as far as they may be reachable.
type cell struct {
	location int
	tests    []*net.Condition // each of them, or its negation
	lattice
	bounds []num.Int // for each of the analysis's terms
	rises  []int
	queued bool
}

// An analysis finds an invariant with given tests and terms.
type analysis struct {
	*located.Program
	m *budget.Meter
	// tests has those that divide each location, which is left out if they are nil.
	tests [][]*net.Condition
	terms []net.Term
	// byEdge keeps apart what different edges lead to.
	byEdge bool

	cells []*cell
	named map[cellName]*cell
	queue []*cell
}

type cellName struct {
	location int
	edge     *located.Edge
	truths   string
}

func (a *analysis) facts(c *cell) []*net.Condition {
	facts := slices.Concat(c.facts, c.tests)
	for i, bound := range c.bounds {
		if !bound.IsInf() && len(c.rows) > 0 {
			facts = append(facts, upright(a.terms[i], net.AtMost, bound))
		}
	}
	return facts
}

// upright returns a comparison whose first factor is positive, which is easier to read.
func upright(t net.Term, op net.Op, bound num.Int) *net.Condition {
	if t.Factors()[0].Count.Sign() < 0 {
		t, op, bound = t.Times(num.Of(-1)), op.Mirrored(), bound.Neg()
	}
	return net.Compare(t, op, net.Constant(bound))
}

func (a *analysis) solve(parts ...*net.Condition) ([]num.Int, bool) {
	return logic.Solve(a.m, len(a.Places), net.And(parts...))
}

// An image is what an edge makes of the points that meet a condition, all of which land in one cell.
type image struct {
	where  *net.Condition
	update located.Values
	sample []num.Int
}

// images visits the parts of what a cell, or without one the start, leads to.
func (a *analysis) images(c *cell, visit func(*cell, image)) {
	if c == nil {
		a.divide(cellName{location: a.Start}, nil, image{net.Truth(true), located.Constants(a.Initial), a.Initial}, visit)
		return
	}
	facts := net.And(a.facts(c)...)
	for _, e := range a.From[c.location] {
		if a.tests[e.To] == nil {
			continue
		}
		name := cellName{location: e.To}
		if a.byEdge {
			name.edge = e
		}
		if sample, ok := a.solve(facts, e.Guard); ok {
			a.divide(name, nil, image{net.And(facts, e.Guard), e.Update, sample}, visit)
		}
	}
}

// divide cuts an image by those tests of its location that are not yet settled.
func (a *analysis) divide(name cellName, settled []*net.Condition, im image, visit func(*cell, image)) {
	tests := a.tests[name.location]
	if len(settled) == len(tests) {
		if a.named[name] == nil {
			a.m.Alloc(512 + 32*len(a.terms))
			a.named[name] = &cell{location: name.location, tests: settled, rises: make([]int, len(a.terms))}
			a.cells = append(a.cells, a.named[name])
		}
		visit(a.named[name], im)
		return
	}
	test, truths := tests[len(settled)], [2]string{"+", "-"}
	if !test.Substitute(im.update.Of).Holds(located.At(im.sample)) {
		test, truths = net.Not(test), [2]string{"-", "+"}
	}
	before, here, there := test.Substitute(im.update.Of), name, name
	here.truths, there.truths = name.truths+truths[0], name.truths+truths[1]
	if other, ok := a.solve(im.where, net.Not(before)); ok {
		a.divide(there, append(slices.Clip(settled), net.Not(test)), image{net.And(im.where, net.Not(before)), im.update, other}, visit)
		im.where = net.And(im.where, before)
	}
	a.divide(here, append(slices.Clip(settled), test), im, visit)
}

func (im image) at(point []num.Int) []num.Int {
	after := make([]num.Int, len(point))
	for i, t := range im.update {
		after[i] = t.Value(located.At(point))
	}
	return after
}

func (a *analysis) most(im image, t net.Term) num.Int {
	most, _ := logic.Maximise(a.m, len(a.Places), im.where, t.Substitute(im.update.Of))
	return most
}

// absorb widens a cell until it has an image.
func (a *analysis) absorb(c *cell, im image) {
	changed := c.base == nil
	if changed {
		c.join(a.m, im.at(im.sample))
	}
	for {
		outside, ok := a.solve(im.where, net.Not(net.And(c.facts...).Substitute(im.update.Of)))
		if !ok {
			break
		}
		c.join(a.m, im.at(outside))
		changed = true
	}
	for i, t := range a.terms {
		if i == len(c.bounds) {
			c.bounds = append(c.bounds, a.most(im, t))
		} else if !c.bounds[i].IsInf() {
			if most := a.most(im, t); c.bounds[i].Less(most) {
				if c.bounds[i], c.rises[i], changed = most, c.rises[i]+1, true; c.rises[i] > mostRises {
					c.bounds[i] = num.Inf()
				}
			}
		}
	}
	if changed && !c.queued {
		c.queued, a.queue = true, append(a.queue, c)
	}
}

// run computes the cells.
func (a *analysis) run() {
	if a.named = map[cellName]*cell{}; a.tests[a.Start] == nil {
		return
	}
	for a.images(nil, a.absorb); len(a.queue) > 0; {
		c := a.queue[0]
		a.queue, c.queued = a.queue[1:], false
		a.images(c, a.absorb)
	}
}

// tighten lowers each bound that was dropped to the most that any image has, and drops the cells that none reaches.
// What was closed under the edges still is.
func (a *analysis) tighten() {
	bounds := map[*cell][]num.Int{}
	note := func(c *cell, im image) {
		for i, t := range a.terms {
			switch {
			case i == len(bounds[c]) && c.rises[i] <= mostRises:
				bounds[c] = append(bounds[c], c.bounds[i])
			case i == len(bounds[c]):
				bounds[c] = append(bounds[c], a.most(im, t))
			case c.rises[i] > mostRises && !bounds[c][i].IsInf():
				bounds[c][i] = num.Max(bounds[c][i], a.most(im, t))
			}
		}
	}
	if len(a.cells) == 0 {
		return
	}
	a.images(nil, note)
	for _, c := range a.cells {
		a.images(c, note)
	}
	a.cells = slices.DeleteFunc(a.cells, func(c *cell) bool {
		c.bounds = bounds[c]
		return c.bounds == nil
	})
}

// within returns the cells of a location as conditions.
func (a *analysis) within(location int) (cells []*net.Condition) {
	for _, c := range a.cells {
		if c.location == location {
			cells = append(cells, net.And(a.facts(c)...))
		}
	}
	return cells
}

// plainly returns a conjunction without the parts that the others imply.
func (a *analysis) plainly(c *net.Condition) *net.Condition {
	parts := c.Conjuncts()
	for i := len(parts) - 1; i >= 0; i-- {
		others := slices.Delete(slices.Clone(parts), i, i+1)
		if _, needed := a.solve(net.And(others...), net.Not(parts[i])); !needed {
			parts = others
		}
	}
	return net.And(parts...)
}
