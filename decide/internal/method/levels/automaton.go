package levels

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

const (
	// maxUpdate is the largest update, or modulus, that is unfolded into steps of 1.
	maxUpdate = 4096
	// maxIntervals is the most intervals that a set of initial or avoided values may take.
	maxIntervals = 4096
)

// An automaton has updates of -1, 0 and +1, and no avoid. The question is
// whether it leads from start(0) to goal(0).
type automaton struct {
	meter       *budget.Meter
	edges       []edge
	out         [][]int // edges by state
	start, goal int
}

type edge struct {
	from, to, delta int
	tests           []system.Test
}

func newAutomaton(m *budget.Meter) *automaton {
	a := &automaton{meter: m}
	a.start, a.goal = a.state(), a.state()
	a.add(a.goal, a.goal, -1)
	return a
}

func (a *automaton) state() int {
	a.out = append(a.out, nil)
	return len(a.out) - 1
}

func (a *automaton) add(from, to, delta int, tests ...system.Test) {
	a.meter.Alloc(128)
	a.out[from] = append(a.out[from], len(a.edges))
	a.edges = append(a.edges, edge{from, to, delta, tests})
}

// unfold adds a chain of edges with the given sum.
func (a *automaton) unfold(from, to int, update num.Int, tests ...system.Test) {
	size := update.Abs().Clamp(maxUpdate + 1)
	if size > maxUpdate {
		a.meter.GiveUp("levels unfolds updates and moduli into steps of 1 up to a limit of %d, and this query has %s", maxUpdate, update.Abs())
	}
	for ; size > 1; size-- {
		next := a.state()
		a.add(from, next, update.Sign(), tests...)
		from, tests = next, nil
	}
	a.add(from, to, update.Sign(), tests...)
}

// A port is a state of the system. Rules arrive at in, and leave from out, which avoided values do not reach.
type port struct{ in, out int }

// include adds a copy of the states and the rules between them.
func (a *automaton) include(g *graph.Graph, states []system.State) map[system.State]port {
	ports := make(map[system.State]port, len(states))
	for _, q := range states {
		p := port{a.state(), a.state()}
		ports[q] = p
		var lo num.Int
		for _, avoided := range a.intervals(g.Sys.Avoided(q)) {
			a.add(p.in, p.out, 0, between(lo, avoided.Lo.Plus(-1))...)
			lo = avoided.Hi.Plus(1)
		}
		a.add(p.in, p.out, 0, between(lo, num.Inf())...)
	}
	for _, q := range states {
		for _, i := range g.Into(q) {
			r := &g.Rules[i]
			if from, ok := ports[r.Left]; ok {
				a.unfold(from.out, ports[q].in, r.Update, r.Tests...)
			}
		}
	}
	return ports
}

// begin adds the part of the system that the target depends on, with its initial configurations.
func (a *automaton) begin(g *graph.Graph, target system.State) map[system.State]port {
	cone := g.Cone([]system.State{target})
	ports, counting := a.include(g, cone), a.state()
	a.add(a.start, counting, 0)
	a.add(counting, counting, 1)
	for _, q := range cone {
		for _, in := range g.Initial(q) {
			for _, p := range a.intervals(in.Values) {
				a.add(counting, ports[q].in, 0, between(p.Lo, p.Hi)...)
			}
		}
	}
	return ports
}

// accept lets the wanted values of a state lead to the goal.
func (a *automaton) accept(from int, wanted prog.P) {
	if wanted.Step.Is(1) {
		a.add(from, a.goal, 0, between(wanted.Lo, wanted.Hi)...)
		return
	}
	descent := a.state()
	a.add(from, descent, 0, between(num.Int{}, wanted.Hi)...)
	a.unfold(descent, descent, wanted.Step.Neg())
	a.add(descent, a.goal, 0, between(wanted.Lo, wanted.Lo)...)
}

func between(lo, hi num.Int) []system.Test {
	var tests []system.Test
	if lo.Sign() > 0 {
		tests = append(tests, system.Test{Op: system.AtLeast, Value: lo})
	}
	if !hi.IsInf() {
		tests = append(tests, system.Test{Op: system.AtMost, Value: hi})
	}
	return tests
}

// intervals returns a finite set as intervals that do not touch, in order.
func (a *automaton) intervals(set natset.Set) []prog.P {
	var index prog.Index
	for p := range set.Progressions() {
		for ; !p.Step.Is(1) && index.Size() <= maxIntervals; p, _ = p.Clip(p.Lo.Plus(1), p.Hi) {
			a.meter.Step(4)
			index.Add(prog.Point(p.Lo))
		}
		if index.Size() > maxIntervals {
			a.meter.GiveUp("levels takes initial and avoided values as intervals, up to a limit of %d for a state", maxIntervals)
		}
		index.Add(p)
	}
	return slices.Collect(index.All())
}

// symbols returns what the tests mention: the natural constants with 0, in order, and the parameters.
func (a *automaton) symbols() (constants []num.Int, params []string) {
	constants = []num.Int{{}}
	for _, e := range a.edges {
		for _, t := range e.tests {
			if t.Param == "" && t.Value.Sign() > 0 {
				constants = append(constants, t.Value)
			} else if t.Param != "" && !slices.Contains(params, t.Param) {
				params = append(params, t.Param)
			}
		}
	}
	slices.SortFunc(constants, num.Int.Cmp)
	return slices.CompactFunc(constants, num.Int.Eq), params
}
