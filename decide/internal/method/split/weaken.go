package split

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A problem is the part of a system on which some targets depend.
type problem struct {
	*graph.Graph
	meter    *budget.Meter
	rules    []int
	params   map[string]int   // the index of each
	testedAt [][]system.State // for each parameter
}

func newProblem(m *budget.Meter, g *graph.Graph, targets []system.State) *problem {
	p := &problem{Graph: g, meter: m, rules: g.IntoAll(g.Cone(targets)), params: map[string]int{}}
	for i, x := range g.Sys.Params() {
		p.params[x], p.testedAt = i, append(p.testedAt, nil)
	}
	for _, i := range p.rules {
		for _, t := range g.Rules[i].Tests {
			m.Step(2)
			if t.Param != "" {
				p.testedAt[p.params[t.Param]] = append(p.testedAt[p.params[t.Param]], g.Rules[i].Left)
			}
		}
	}
	for i, states := range p.testedAt {
		slices.Sort(states)
		p.testedAt[i] = slices.Compact(states)
	}
	return p
}

// weaken returns the exact sets of the system in which a test holds if a value in the box passes it.
func (p *problem) weaken(within box) ask.Procedure {
	p.meter.Alloc(512 * (p.Len() + len(p.rules)))
	b := graph.Blank(p.Sys)
	for _, in := range view.Initial(p.Sys) {
		b.InitSet(in.State, in.Values)
	}
	for _, i := range p.rules {
		r := p.Rules[i]
		r.Tests = nil
		for _, t := range p.Rules[i].Tests {
			if t.Param == "" {
				r.Tests = append(r.Tests, t)
			} else {
				r.Tests = append(r.Tests, within[p.params[t.Param]].weaken(t.Op)...)
			}
		}
		b.Add(r)
	}
	return sets.New(graph.Build(p.meter, b))
}

// weaken returns the tests that say that the counter compares so with some value of the span.
func (s span) weaken(op system.Op) (tests []system.Test) {
	if s.lo.Eq(s.hi) {
		return []system.Test{{Op: op, Value: s.lo}}
	}
	above, below := system.Greater, system.Less
	if op.Holds(0) {
		above, below = system.AtLeast, system.AtMost
	}
	if !op.Holds(-1) {
		tests = append(tests, system.Test{Op: above, Value: s.lo})
	}
	if !op.Holds(1) && !s.hi.IsInf() {
		tests = append(tests, system.Test{Op: below, Value: s.hi})
	}
	return tests
}
