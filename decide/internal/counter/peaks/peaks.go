// Package peaks finds, for a one-counter system without tests, the largest
// reachable value of each state in each residue class modulo some d.
//
// Without tests a larger value is never worse than a smaller one of its class,
// so the maxima are iterated as Bellman and Ford's distances are. Each remembers
// the one whose rise last raised it. If these links close a cycle, that cycle
// gains, and all that it leads to is unbounded. If the maxima still rise after
// as many rounds as there are classes, the links must close a cycle. So the time
// is polynomial in d and in the size of the system, with updates in binary.
package peaks

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A Table holds the maxima of the components that have been asked for.
type Table struct {
	graph     *graph.Graph
	modulus   num.Int
	done      []bool
	classes   [][]*class // by state
	byResidue map[classKey]*class
}

type classKey struct {
	state   system.State
	residue num.Key
}

// A class is the reachable values of a state with one residue.
type class struct {
	state   system.State
	queued  bool
	walk    int // the last search for a cycle that passed here
	residue num.Int
	best    *record
}

// A record is a reachable value of a class, or infinity, with its derivation. It is
//
//   - initial, if main is nil;
//   - a cycle that gains, repeated on main;
//   - a rule on main, the source whose rise led here, and on side if it branches.
type record struct {
	class      *class
	value      num.Int
	main, side *record
	cycle      []*record // those that the cycle's rules made, in order
	rule       int32
	sideFirst  bool
}

const recordBytes = 80

// New returns an empty table for a positive modulus.
func New(g *graph.Graph, modulus num.Int) *Table {
	return &Table{g, modulus, make([]bool, g.Components()), make([][]*class, g.Len()), map[classKey]*class{}}
}

// Solve computes the maxima of the targets and all that they depend on.
func (t *Table) Solve(m *budget.Meter, targets []system.State) {
	for _, c := range t.graph.Needed(targets, t.done) {
		(&iteration{Table: t, meter: m, component: c}).run()
		t.done[c] = true
	}
}

// Max returns the largest value of a solved state that is congruent to n:
// infinity if there are infinitely many, -1 if there is none.
func (t *Table) Max(q system.State, n num.Int) num.Int {
	if c := t.find(q, n.Mod(t.modulus)); c != nil {
		return c.best.value
	}
	return num.Of(-1)
}

// Covers answers whether q has a value that is at least n and congruent to it.
func (t *Table) Covers(m *budget.Meter, q system.State, n num.Int) ask.Answer {
	target := []system.State{q}
	if t.Solve(m, target); t.Max(q, n).Less(n) {
		return ask.Answer{Invariant: t.Invariant(target)}
	}
	return ask.Reached(t.graph.Sys, func(m *budget.Meter) *proof.Node { return t.Cover(m, q, n) })
}

// Invariant builds, for solved targets, the invariant of all values up to the maximum of their class.
func (t *Table) Invariant(targets []system.State) func(*budget.Meter) *proof.Invariant {
	return func(m *budget.Meter) *proof.Invariant {
		return t.graph.Invariant(targets, func(q system.State) natset.Set {
			ps := make([]natset.Progression, len(t.classes[q]))
			for i, c := range t.classes[q] {
				ps[i] = natset.Progression{Lo: c.residue, Hi: c.best.value, Step: t.modulus}
			}
			return natset.From(m, ps...)
		})
	}
}

func (t *Table) find(q system.State, residue num.Int) *class {
	if classes := t.classes[q]; len(classes) == 0 {
		return nil
	} else if classes[0].residue.Eq(residue) {
		return classes[0]
	}
	return t.byResidue[classKey{q, residue.Key()}]
}

func (t *Table) open(q system.State, residue num.Int) *class {
	c := &class{state: q, residue: residue}
	if t.classes[q] = append(t.classes[q], c); len(t.classes[q]) > 1 {
		t.byResidue[classKey{q, residue.Key()}] = c
	}
	return c
}
