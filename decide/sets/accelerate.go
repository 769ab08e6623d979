package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

const (
	// tracedPerFact keeps the search for cycles within a constant of the other work.
	tracedPerFact = 4
	// keptCycles is how many cycles a state keeps. A dropped one is found again when needed.
	keptCycles = 8
	// earlyFacts is for how many of a state's facts even a doubtful acceleration is tried.
	earlyFacts = 8
)

// source returns the value of the parent from which f has v, and the move if a rule made it.
func (s *solver) source(f *fact, v num.Int) (num.Int, move) {
	if f.cycle != nil {
		return f.cycle.start(f.operand, v), move{}
	}
	r := &s.Rules[f.rule]
	mv, before := move{rule: int(f.rule), side: system.None}, v.Sub(r.Update)
	if !r.Branches() {
		return before, mv
	}
	mains, _ := prog.Split(f.parent.values, f.operand, before)
	mv.side, mv.sideFirst = graph.Other(r, f.parent.state)
	mv.sideValue = before.Sub(mains.Hi)
	return mains.Hi, mv
}

// trace walks back along the derivation of f's value v and learns the cycles
// on it, until it meets f's state again. Cycles that are passed are cut out.
func (t *saturation) trace(f *fact, v num.Int) {
	var moves []move // latest first
	states := []system.State{f.state}
	position := map[system.State]int{f.state: 0}
	for ; f.parent != nil; f = f.parent {
		t.credit--
		t.meter.Step(4)
		var mv move
		if v, mv = t.source(f, v); f.cycle != nil {
			continue
		}
		q := f.parent.state
		moves = append(moves, mv)
		at, seen := position[q]
		if !seen {
			position[q], states = len(moves), append(states, q)
			continue
		}
		forwards := slices.Clone(moves[at:])
		slices.Reverse(forwards)
		if t.learn(t.cyclic[q], forwards); at == 0 {
			return
		}
		for _, p := range states[at+1:] {
			delete(position, p)
		}
		moves, states = moves[:at], states[:at+1]
	}
}

// learn adds a cycle to those of a state, which are kept with the smallest effects first.
func (t *saturation) learn(s *state, moves []move) {
	if slices.ContainsFunc(s.cycles, func(c *cycle) bool { return slices.EqualFunc(c.moves, moves, move.equal) }) {
		return
	}
	c := newCycle(t.meter, t.Sys, moves)
	if c.effect.Is(0) || c.hi.Less(c.lo) || slices.ContainsFunc(s.cycles, func(d *cycle) bool { return d.subsumes(c) }) {
		return
	}
	s.cycles = slices.DeleteFunc(s.cycles, c.subsumes)
	if drop := len(s.cycles) - 1; drop+1 >= keptCycles {
		if slices.IndexFunc(s.cycles, (*cycle).endless) == drop {
			drop-- // termination rests on keeping one
		}
		s.cycles = slices.Delete(s.cycles, drop, drop+1)
	}
	s.cycles = append(s.cycles, c)
	slices.SortStableFunc(s.cycles, func(c, d *cycle) int { return c.effect.Abs().Cmp(d.effect.Abs()) })
}

// accelerate applies the state's cycles to f. In each direction it stops at the
// first that extends the whole of f, since the others will meet the extension.
func (t *saturation) accelerate(f *fact, s *state) {
	extended := map[bool]bool{}
	for _, c := range s.cycles {
		// The rules alone take an infinite progression through its residues in the best order.
		futile := c.rises() && f.values.Hi.IsInf() && !c.effect.Less(f.values.Step) && len(s.facts) > earlyFacts
		if !futile && !extended[c.rises()] {
			extended[c.rises()] = t.turn(f, c)
		}
	}
}

// turn emits what turns of c make of f, and reports whether that is one progression that extends it.
func (t *saturation) turn(f *fact, c *cycle) (extends bool) {
	starts, ok := f.values.Clip(c.lo, c.hi)
	if !ok {
		return false
	}
	for _, window := range c.windows(t.meter, starts) {
		t.meter.Step(10)
		origin := fact{state: f.state, parent: f, cycle: c}
		if origin.operand, ok = starts.Clip(window.lo, window.hi); !ok {
			continue
		}
		if sum, ok := c.turns(origin.operand, window); ok {
			t.emitSum(origin, sum)
			extends = extends || sum.IsFlat() && sum.Hull().Covers(f.values) && !f.values.Covers(sum.Hull())
		}
	}
	return extends
}
