package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

const (
	// tracedPerFact keeps the search for cycles within a constant of the other work.
	tracedPerFact = 4
	// keptCycles is how many cycles a state keeps, since each is tried on every fact. A dropped one is found again when needed.
	keptCycles = 8
	// doubtfulTries is how often a cycle is tried on progressions that it is unlikely to help.
	// With tests, one of the first tries often saves a walk through all the residues.
	doubtfulTries = 8
	// replacingRows is the most progressions that take the place of one. A cycle with more residues than that counts as large.
	replacingRows = 64
)

// source returns the value of the parent from which f has v, and the move if a rule made it.
func (t *table) source(m *budget.Meter, f *fact, v num.Int) (num.Int, move) {
	if f.rotation != nil {
		return f.operand.Lo, move{}
	}
	if f.cycle != nil {
		return f.cycle.start(m, f.operand, v), move{}
	}
	r := &t.Rules[f.rule]
	mv, before := move{rule: int(f.rule), side: system.None}, v.Sub(r.Update)
	if !r.Branches() {
		return before, mv
	}
	mains, _ := prog.Split(m, f.parent.values, f.operand, before)
	mv.side, mv.sideFirst = graph.Other(r, f.parent.state)
	mv.sideValue = before.Sub(mains.Hi)
	return mains.Hi, mv
}

// trace walks back along the derivation of f's value v and learns the cycles
// on it, until it meets f's state again. Cycles that are passed are cut out.
func (t *saturation) trace(f *fact, v num.Int) {
	// A loop of one rule is the commonest case, and needs no walk.
	if r := &t.Rules[f.rule]; f.parent != nil && f.parent.state == f.state && !r.Branches() {
		t.learn(t.cyclic[f.state], []move{{rule: int(f.rule), side: system.None}})
		return
	}
	var moves []move // latest first
	states := []system.State{f.state}
	position := map[system.State]int{f.state: 0}
	for ; f.parent != nil; f = f.parent {
		t.credit--
		t.meter.Step(4)
		var mv move
		v, mv = t.source(t.meter, f, v)
		if f.cycle != nil {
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
	t.keep(s, newCycle(t.meter, t.Graph, moves))
}

func (t *saturation) keep(s *state, c *cycle) {
	if c.effect.Is(0) || c.single() || c.hi.Less(c.lo) || slices.ContainsFunc(s.cycles, func(d *cycle) bool { return d.subsumes(c) }) {
		return
	}
	if c.endless() && (t.finest == nil || c.effect.Less(t.finest.effect)) {
		t.finest = c
	}
	t.rising = t.rising || c.rises()
	t.waiting.face(!t.rising)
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

// replace proposes, in place of f, what a cycle makes of the whole of it, if that
// is one larger progression or a few of the cycle's own step. A state's values so
// come to share one step, without which inclusion is costly to test.
func (t *saturation) replace(f *fact, s *state) bool {
	for _, c := range s.cycles {
		if f.values.Lo.Less(c.lo) || c.hi.Less(f.values.Hi) || c.doubtful(f) || t.postpones(c, f) {
			continue
		}
		t.meter.Step(10)
		windows := c.windows(t.meter, f.values)
		i := slices.IndexFunc(windows, func(w cluster) bool { return !f.values.Lo.Less(w.lo) && !w.hi.Less(f.values.Hi) })
		if i < 0 {
			continue
		}
		sum := c.turns(t.meter, f.values, windows[i])
		turned := sum.Transposed()
		few := turned.Rows().Less(num.Min(sum.Rows(), num.Of(replacingRows)))
		// Each replacement has a larger set or a finer step than the last, so they end.
		if sum.IsFlat() && !f.values.Covers(sum.Hull()) || few && (f.cycle == nil || c.effect.Abs().Less(f.values.Step)) {
			if core, ok := sum.Core(); ok && !sum.IsFlat() {
				t.propose(f.turned(c, f.values, true), core)
			}
			for row, ok := range turned.All() {
				if ok {
					t.enqueue(f.turned(c, f.values, sum.IsFlat()), row)
				}
			}
			return true
		}
	}
	return false
}

// doubtful reports whether c can add no more to f than the rules alone, which
// take an infinite progression through its residues in the best order.
func (c *cycle) doubtful(f *fact) bool {
	p := f.values
	return c.rises() && !c.effect.Less(p.Step) && p.Hi.IsInf()
}

// coarse reports whether c is endless, and a finer such cycle is known.
func (t *saturation) coarse(c *cycle) bool { return c.endless() && t.finest.effect.Less(c.effect) }

// postpones reports whether f had better wait for the component's finest cycle
// than take c's large step, which would start a second family of many residues.
// That cycle may be still to find, or out of f's reach, so c waits only so often:
// longer, the more residues the finest cycle has filled at f's state.
func (t *saturation) postpones(c *cycle, f *fact) bool {
	const (
		forAny     = 16  // the facts that a state collects while the short cycles are still being found
		forKnown   = 256 // the waits for a finer cycle that is known
		perResidue = 8   // more waits while that cycle makes progress, as it does on a ring of states with large loops
	)
	// The finest loop of a lone state has nothing to wait for, and a long row of such states would pay for each wait.
	if !c.endless() || f.values.Hi.IsInf() || c.effect.Less(num.Of(replacingRows)) || len(t.Members(t.component)) == 1 && c == t.finest {
		return false
	}
	if t.coarse(c) {
		c.waits++
		return c.waits <= forKnown+perResidue*t.cyclic[f.state].known.Residues(t.finest.effect)
	}
	return t.waiting.taken < breadthFirst && len(t.cyclic[f.state].facts) < forAny
}

// accelerate emits what the state's cycles make of f.
func (t *saturation) accelerate(f *fact, s *state) {
	for _, c := range s.cycles {
		if c.doubtful(f) {
			if c.tries++; c.tries > doubtfulTries {
				continue
			}
		}
		if starts, ok := f.values.Clip(c.lo, c.hi); ok && !t.postpones(c, f) {
			t.turn(f, c, starts)
		}
	}
}

func (t *saturation) turn(f *fact, c *cycle, starts prog.P) {
	for _, window := range c.windows(t.meter, starts) {
		t.meter.Step(10)
		if starts, ok := starts.Clip(window.lo, window.hi); ok {
			sum := c.turns(t.meter, starts, window)
			t.emitSum(f.turned(c, starts, sum.IsFlat()), sum)
		}
	}
}

// turned returns the origin of what c makes of some of f's values.
func (f *fact) turned(c *cycle, starts prog.P, urgent bool) fact {
	return fact{state: f.state, parent: f, cycle: c, operand: starts, urgent: urgent}
}
