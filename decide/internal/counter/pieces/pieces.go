// Package pieces is an interval analysis that respects tests, for one counter.
//
// The range of each state is cut into cells. The analysis finds for each cell
// one progression, a piece, that holds all its reachable values. Bounds are
// iterated as in the Bellman–Ford algorithm, and a cycle that moves a bound is
// turned at once as far as its tests allow.
//
// Each parameter adds an axis: the counter less that parameter. Rules move all
// axes alike, and a test of the parameter is a test of that axis against 0.
package pieces

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An Axis is one of those of a state's boxes.
type Axis struct {
	State system.State
	Index int
}

// Cuts gives, for some axes, the values at which a new cell starts, in order.
type Cuts map[Axis][]num.Int

// Add makes a cell start at v, and reports whether none did.
func (c Cuts) Add(axis Axis, v num.Int) bool {
	at, found := slices.BinarySearchFunc(c[axis], v, num.Int.Cmp)
	if found || v.IsInf() {
		return false
	}
	c[axis] = slices.Insert(c[axis], at, v)
	return true
}

// A Cover is pieces that hold all the reachable configurations of some states, and of all that these depend on.
type Cover struct {
	*graph.Graph
	// Pieces is in order of state and value.
	Pieces []flow.Piece
	// Boxes has, for each piece, its values and how far they are from each parameter.
	Boxes  []Box
	Params []string
	// Moves has every way to get into a piece by a rule.
	Moves []flow.Move

	states []system.State
	first  map[system.State][2]int // the range of each state's pieces
	into   graph.Lists[int]
}

// Find analyses the targets and all that they depend on.
func Find(m *budget.Meter, g *graph.Graph, targets []system.State, cuts Cuts) *Cover {
	c := &Cover{Graph: g, Params: g.Sys.Params(), states: g.Cone(targets)}
	m.Alloc(512 * len(c.states))
	cells := analyse(m, c, cuts)
	slices.Sort(c.states)
	c.first = make(map[system.State][2]int, len(c.states))
	for _, q := range c.states {
		from := len(c.Pieces)
		for _, cell := range cells[q] {
			c.Pieces, c.Boxes = append(c.Pieces, flow.Piece{State: q, Values: cell.box[0].progression()}), append(c.Boxes, cell.box)
		}
		c.first[q] = [2]int{from, len(c.Pieces)}
	}
	for _, i := range g.IntoAll(c.states) {
		c.addMoves(m, i)
	}
	c.into = graph.Group(len(c.Pieces), func(add func(int, int)) {
		for j, mv := range c.Moves {
			add(mv.To, j)
		}
	})
	return c
}

// Of returns the range of indices of q's pieces.
func (c *Cover) Of(q system.State) (from, to int) { return c.first[q][0], c.first[q][1] }

// MovesInto returns the indices of the moves into a piece.
func (c *Cover) MovesInto(piece int) []int { return c.into.Of(piece) }

// Values returns those of a piece, or only 0 for flow.None.
func (c *Cover) Values(piece int) prog.P {
	if piece == flow.None {
		return prog.Point(num.Int{})
	}
	return c.Pieces[piece].Values
}

// Set returns the union of q's pieces.
func (c *Cover) Set(m *budget.Meter, q system.State) natset.Set {
	var ps []prog.P
	for i, end := c.Of(q); i < end; i++ {
		ps = append(ps, c.Pieces[i].Values)
	}
	return natset.From(m, ps...)
}

// Whole returns pieces for all the system's states, and the index there of each of the cover's own.
func (c *Cover) Whole() (all []flow.Piece, index []int) {
	for q := range system.State(c.Len()) {
		own, analysed := c.first[q]
		for i := own[0]; i < own[1]; i++ {
			all, index = append(all, c.Boxes[i].piece(q)), append(index, len(all))
		}
		if !analysed && c.Derivable(q) {
			all = append(all, c.StartBox(prog.P{Hi: num.Inf(), Step: num.Of(1)}).piece(q))
		}
	}
	return all, index
}

// piece returns the box as a refutation has it.
func (b Box) piece(q system.State) flow.Piece {
	piece := flow.Piece{State: q, Values: b[0].progression()}
	for _, s := range b[1:] {
		piece.Offsets = append(piece.Offsets, flow.Offset{Down: s.Down, Up: s.Up, Base: s.Base, Step: num.Max(s.Step, num.Of(1))})
	}
	return piece
}

func (c *Cover) addMoves(m *budget.Meter, rule int) {
	r := &c.Rules[rule]
	guard, rights := GuardOf(r, c.Params), [2]int{flow.None, flow.None + 1}
	if r.Branches() {
		rights = c.first[r.Right]
	}
	for left, end := c.Of(r.Left); left < end; left++ {
		for right := rights[0]; right < rights[1]; right++ {
			m.Step(c.cost(r))
			made, ok := image(m, r, guard, c.Boxes[left], spanOf(c.Values(right)))
			for to, last := c.Of(r.To); ok && to < last; to++ {
				if m.Step(2); c.Meets(m, to, made) {
					m.Alloc(prog.Bytes)
					c.Moves = append(c.Moves, flow.Move{To: to, Rule: rule, Left: left, Right: right})
				}
			}
		}
	}
}

// Meets reports whether a piece and a box share a value on each axis.
func (c *Cover) Meets(m *budget.Meter, piece int, box Box) bool {
	return slices.EqualFunc(c.Boxes[piece], box, func(s, t Span) bool { return s.meets(m, t) })
}

// cost is the steps that one image by a rule takes.
func (c *Cover) cost(r *system.Rule) int { return 16 * (1 + r.Update.Words()) * (1 + len(c.Params)) }
