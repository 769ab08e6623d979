package levels

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// A gap is the values strictly between two neighbouring levels, where a fixed
// set of edges is enabled. Its width is the difference of the levels, so it has
// one cell fewer. All that is computed here holds for every width at once.
type gap struct {
	meter *budget.Meter
	// next and previous hold the enabled edges by delta + 1 and state.
	next, previous [3][][]int
	loops          map[int][][]loop // by direction and state
	back, all      map[entry][]exit // the exits at the level that was left, and those at both levels
}

// A loop leaves a cell in one direction and is back there in another state,
// using so many cells, its own among them. An edge that stays is a loop in one cell.
type loop struct{ to, cells int }

// An entry is a state in which a run has just left a level, upwards (+1) or downwards (-1).
type entry struct{ state, direction int }

// An exit is a state in which a run meets a level again, for some widths.
type exit struct {
	state   int
	crosses bool // or else it is back at the level that it left
	widths  natset.Set
}

func newGap(a *automaton, enabled func(edge) bool) *gap {
	g := &gap{meter: a.meter, loops: map[int][][]loop{}, back: map[entry][]exit{}, all: map[entry][]exit{}}
	a.meter.Alloc(144*len(a.out) + 32*len(a.edges))
	for d := range 3 {
		g.next[d], g.previous[d] = make([][]int, len(a.out)), make([][]int, len(a.out))
	}
	for _, e := range a.edges {
		if d := e.delta + 1; enabled(e) {
			g.next[d][e.from], g.previous[d][e.to] = append(g.next[d][e.from], e.to), append(g.previous[d][e.to], e.from)
		}
	}
	return g
}

// exitsOf returns what a run can do in the gap. The gap above the last level cannot be crossed.
func (g *gap) exitsOf(e entry, last bool) []exit {
	if _, known := g.back[e]; !known {
		g.back[e] = g.returns(e)
	}
	if last {
		return g.back[e]
	}
	if _, known := g.all[e]; !known {
		g.all[e] = slices.Concat(g.back[e], g.crossings(e))
	}
	return g.all[e]
}

// returns lists the exits at the level that was left. Each needs only enough room.
func (g *gap) returns(e entry) (exits []exit) {
	loops, inside, outside := g.loopsToward(e.direction), map[int]bool{}, map[int]bool{}
	waiting := queue.New(func(a, b loop) bool { return a.cells < b.cells })
	for waiting.Push(loop{e.state, 1}); waiting.Len() > 0; {
		at := waiting.Pop()
		if g.meter.Step(4); inside[at.to] {
			continue
		}
		inside[at.to] = true
		for _, q := range g.next[1-e.direction][at.to] {
			if !outside[q] {
				outside[q] = true
				exits = append(exits, exit{state: q, widths: natset.Span(num.Of(at.cells+1), num.Inf(), num.Of(1))})
			}
		}
		for _, l := range loops[at.to] {
			waiting.Push(loop{l.to, max(l.cells, at.cells)})
		}
	}
	return exits
}

func (g *gap) loopsToward(direction int) [][]loop {
	if g.loops[direction] == nil {
		g.loops[direction] = g.findLoops(direction)
	}
	return g.loops[direction]
}

// findLoops finds the loops in one direction, each with the fewest cells, by
// rounds of one cell more. A loop is a step out, a walk along loops, and a step back.
func (g *gap) findLoops(direction int) [][]loop {
	type pair struct{ from, to int }
	n := len(g.next[1])
	loops, walksTo := make([][]loop, n), make([][]int, n)
	isLoop, isWalk := map[pair]bool{}, map[pair]bool{}
	var fresh, walks []pair
	walk := func(w pair) {
		if g.meter.Step(2); !isWalk[w] {
			g.meter.Alloc(64)
			isWalk[w], walksTo[w.to], walks = true, append(walksTo[w.to], w.from), append(walks, w)
		}
	}
	found := func(from []int, to []int) {
		for _, p := range from {
			for _, q := range to {
				if g.meter.Step(2); p != q && !isLoop[pair{p, q}] {
					isLoop[pair{p, q}], fresh = true, append(fresh, pair{p, q})
				}
			}
		}
	}
	for q := range n {
		if found([]int{q}, g.next[1][q]); len(g.previous[1+direction][q]) > 0 {
			walk(pair{q, q})
		}
	}
	for cells := 1; len(fresh)+len(walks) > 0; cells++ {
		for _, l := range fresh {
			loops[l.from] = append(loops[l.from], loop{l.to, cells})
			for _, start := range walksTo[l.from] {
				walk(pair{start, l.to})
			}
		}
		for fresh = nil; len(walks) > 0; walks = walks[1:] {
			w := walks[0]
			for _, l := range loops[w.to] {
				walk(pair{w.from, l.to})
			}
			found(g.previous[1+direction][w.from], g.next[1-direction][w.to])
		}
	}
	return loops
}
