package levels

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// A crossing follows the states in which a run can first enter each further cell.
// In a cell it takes loops back into the cells behind it, then one step on. Once
// every loop has room, that is a one-way automaton over a single letter.
// It has its own numbers for the states that it meets, and starts at 0.
type crossing struct {
	*gap
	states []int
	loops  [][]loop
	steps  [][]int
	room   int // the most cells that a loop takes
}

func (g *gap) newCrossing(e entry) *crossing {
	c, number := &crossing{gap: g}, map[int]int{}
	local := func(q int) int {
		if _, ok := number[q]; !ok {
			number[q], c.states = len(c.states), append(c.states, q)
		}
		return number[q]
	}
	behind := g.loopsToward(-e.direction)
	for i := local(e.state); i < len(c.states); i++ {
		q := c.states[i]
		c.loops, c.steps = append(c.loops, nil), append(c.steps, nil)
		g.meter.Step(8 + 4*len(behind[q]))
		for _, l := range behind[q] {
			c.loops[i], c.room = append(c.loops[i], loop{local(l.to), l.cells}), max(c.room, l.cells)
		}
		for _, to := range g.next[1+e.direction][q] {
			c.steps[i] = append(c.steps[i], local(to))
		}
	}
	return c
}

// advance returns the states that enter the next cell, from those that enter one with so many cells to use.
func (c *crossing) advance(states []int, cells int) (next []int) {
	seen := make([]bool, len(c.states))
	c.meter.Step(4 + len(seen)/128)
	for pending := slices.Clone(states); len(pending) > 0; pending = pending[1:] {
		q := pending[0]
		if seen[q] {
			continue
		}
		seen[q], next = true, append(next, c.steps[q]...)
		c.meter.Step(2 + len(c.loops[q])/4)
		for _, l := range c.loops[q] {
			if l.cells <= cells && !seen[l.to] {
				pending = append(pending, l.to)
			}
		}
	}
	slices.Sort(next)
	return slices.Compact(next)
}

// crossings lists the exits at the other level. The widths of each are a few
// early ones, and then residues modulo the periods of the components on the way.
func (g *gap) crossings(e entry) (exits []exit) {
	c := g.newCrossing(e)
	widths := make([][]prog.P, len(c.states))
	arriving, width := []int{0}, 1
	record := func() {
		for _, q := range arriving {
			g.meter.Alloc(prog.Bytes)
			widths[q] = append(widths[q], prog.Point(num.Of(width)))
		}
		arriving, width = c.advance(arriving, width), width+1
	}
	for width < c.room {
		record()
	}
	// The periodic prediction advances as the real states do, so once they agree they always will.
	base, classes := width, c.periodicArrivals(arriving)
	var predicted []int
	for _, k := range classes {
		if k.residue == 0 {
			predicted = append(predicted, k.state)
		}
	}
	slices.Sort(predicted)
	for predicted = slices.Compact(predicted); !slices.Equal(arriving, predicted); record() {
		predicted = c.advance(predicted, width)
	}
	for _, k := range classes {
		p, _ := prog.P{Lo: num.Of(base + k.residue), Hi: num.Inf(), Step: num.Of(k.period)}.Clip(num.Of(width), num.Inf())
		widths[k.state] = append(widths[k.state], p)
	}
	for q, ps := range widths {
		if len(ps) > 0 {
			exits = append(exits, exit{c.states[q], true, natset.From(g.meter, ps...)})
		}
	}
	return exits
}

// A class says that a state is entered after every large number of steps with this residue.
type class struct{ state, period, residue int }

// periodicArrivals finds the classes of the walks from the given states that pass through a component with a period.
func (c *crossing) periodicArrivals(from []int) (classes []class) {
	periods := c.periods()
	for _, d := range slices.Compact(slices.Sorted(slices.Values(periods))) {
		if d == 0 {
			continue
		}
		type node struct {
			state, residue int
			passed         bool
		}
		seen, arrived := map[node]bool{}, map[class]bool{}
		var pending []node
		visit := func(n node) {
			n.passed = n.passed || periods[n.state] == d
			c.meter.Step(3)
			if !seen[n] {
				seen[n], pending = true, append(pending, n)
			}
		}
		for _, q := range from {
			visit(node{state: q})
		}
		for ; len(pending) > 0; pending = pending[1:] {
			n := pending[0]
			for _, l := range c.loops[n.state] {
				visit(node{l.to, n.residue, n.passed})
			}
			for _, q := range c.steps[n.state] {
				k := class{q, d, (n.residue + 1) % d}
				visit(node{q, k.residue, n.passed})
				if n.passed && !arrived[k] {
					arrived[k], classes = true, append(classes, k)
				}
			}
		}
	}
	return classes
}

// periods returns, for each state, the greatest common divisor of the numbers of steps on its component's cycles.
func (c *crossing) periods() []int {
	targets := func(q int) []int {
		all := slices.Clone(c.steps[q])
		for _, l := range c.loops[q] {
			all = append(all, l.to)
		}
		return all
	}
	component, count := graph.Components(len(c.states), targets)
	period, depth := make([]num.Int, count), map[int]int{}
	for root := range c.states {
		if _, seen := depth[root]; seen {
			continue
		}
		depth[root] = 0
		for pending := []int{root}; len(pending) > 0; pending = pending[1:] {
			q := pending[0]
			for i, to := range targets(q) {
				here := depth[q]
				if c.meter.Step(3); i < len(c.steps[q]) {
					here++
				}
				if there, seen := depth[to]; component[to] == component[q] && seen {
					period[component[q]] = num.GCD(period[component[q]], num.Of(here-there))
				} else if component[to] == component[q] {
					depth[to], pending = here, append(pending, to)
				}
			}
		}
	}
	periods := make([]int, len(c.states))
	for q := range periods {
		periods[q], _ = period[component[q]].Int()
	}
	return periods
}
