package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

const (
	// repeatedMoves is the length of the longest cycle that a survey repeats. It bounds the look back from each stop in a large component.
	repeatedMoves = 24
	// pairedCycles is how many of the shortest walks of each sign a survey returns, and how many of the least effect.
	// Short walks fit narrow windows, and those of little effect give fine steps. Every pair is tried, so they are few.
	pairedCycles = 5
	// cellBits is how many leading bits of the distance from home tell cells apart. With few, a short survey gets far.
	cellBits = 2
)

// A survey looks for closed walks from one reachable configuration, its home.
// It searches breadth first, repeats the cycles that it meets, and visits one
// configuration in each cell. Cells are small near home and large far from it,
// so the search goes far, and yet finds walks of small effect.
type survey struct {
	*saturation
	home    *stop
	seen    map[cell]bool
	queue   []*stop
	returns []*stop
	sides   map[system.State][]num.Int
}

// A stop is a configuration on a walk from home.
type stop struct {
	state  system.State
	value  num.Int
	parent *stop
	move   move
}

type cell struct {
	state   system.State
	shift   int
	leading num.Key
}

// closedWalks returns cycles at q that can be taken at or near the value v, after about so many steps.
func (t *saturation) closedWalks(q system.State, v num.Int, steps int64) []*cycle {
	s := survey{saturation: t, home: &stop{state: q, value: v}, seen: map[cell]bool{}, sides: map[system.State][]num.Int{}}
	s.visit(s.home)
	for end := t.meter.Steps() + steps; len(s.queue) > 0 && t.meter.Steps() < end && int64(len(s.seen)) < steps; s.queue = s.queue[1:] {
		s.leave(s.queue[0])
	}
	return s.cycles()
}

func (s *survey) visit(at *stop) {
	s.meter.Step(8)
	distance := at.value.Sub(s.home.value)
	shift := max(0, distance.BitLen()-cellBits)
	key := cell{at.state, shift, distance.Div(num.Of(1).Lsh(shift)).Key()}
	if s.seen[key] {
		return
	}
	s.seen[key], s.queue = true, append(s.queue, at)
	if at.state == s.home.state && !distance.Is(0) {
		s.returns = append(s.returns, at)
	}
}

// leave visits what the rules make of a stop.
func (s *survey) leave(at *stop) {
	for _, i := range s.Uses(at.state) {
		r := &s.Rules[i]
		guard := r.Guard()
		if s.meter.Step(1); s.Component(r.To) != s.component {
			continue
		}
		mv, sides := move{rule: i, side: system.None}, []num.Int{{}}
		if r.Branches() {
			mv.side, mv.sideFirst = graph.Other(r, at.state)
			sides = s.sideValues(mv.side)
		}
		for _, mv.sideValue = range sides {
			tested := at.value.Add(mv.sideValue)
			next := &stop{r.To, tested.Add(r.Update), at, mv}
			if avoided := s.cyclic[r.To].avoided; guard.Admits(tested) && graph.RemaindersOf(r).Hold(tested) && (avoided == nil || !avoided.Contains(next.value)) {
				s.visit(next)
				s.repeat(next)
			}
		}
	}
}

// sideValues returns a few small values that q is known to have. Two of them can give cycles whose effects have a small gcd.
func (s *survey) sideValues(q system.State) []num.Int {
	values, ok := s.sides[q]
	if !ok {
		if p, ok := least(s.meter, s.progressions(q), func(p prog.P) (prog.P, bool) { return p, true }); ok {
			values = []num.Int{p.Lo}
			if !p.IsPoint() {
				values = append(values, p.Lo.Add(p.Step))
			}
		}
		s.sides[q] = values
	}
	return values
}

// repeat visits what more turns make of a stop at which a simple cycle has just
// closed: all that are possible, half of them, and those that lead closest to home.
func (s *survey) repeat(at *stop) {
	start := at.parent
	for length := 1; start.state != at.state; length, start = length+1, start.parent {
		if start.parent == nil || start.move.inner != nil || length == repeatedMoves {
			return
		}
	}
	if start.value.Eq(at.value) {
		return
	}
	c := s.cycleOf(at.since(start))
	end := c.lo
	if c.rises() {
		if end = c.hi; end.IsInf() {
			end = num.Max(s.far(), at.value)
		}
	}
	most := end.Sub(start.value).Abs().Div(c.effect.Abs()).Plus(1)
	homewards := s.home.value.Sub(start.value).Mul(num.Of(c.effect.Sign())).Div(c.effect.Abs())
	for _, times := range []num.Int{homewards, homewards.Plus(1), most.Div(num.Of(2)), most} {
		if num.Of(1).Less(times) && !most.Less(times) {
			s.visit(&stop{at.state, start.value.Add(times.Mul(c.effect)), start, move{side: system.None, inner: &repetition{c, times}}})
		}
	}
}

// since returns the moves from an earlier stop.
func (at *stop) since(start *stop) (moves []move) {
	for ; at != start; at = at.parent {
		moves = append(moves, at.move)
	}
	slices.Reverse(moves)
	return moves
}

func (s *survey) cycleOf(moves []move) *cycle {
	s.meter.Step(4 + 4*len(moves))
	return newCycle(s.meter, s.Graph, moves)
}

// cycles returns the most promising of the walks that came home.
func (s *survey) cycles() (cycles []*cycle) {
	for _, sign := range []int{1, -1} {
		returns := slices.DeleteFunc(slices.Clone(s.returns), func(at *stop) bool { return at.value.Cmp(s.home.value) != sign })
		slices.SortFunc(returns[min(len(returns), pairedCycles):], func(x, y *stop) int { return sign * x.value.Cmp(y.value) })
		for _, at := range returns[:min(len(returns), 2*pairedCycles)] {
			c := s.cycleOf(at.since(s.home))
			cycles = append(append(cycles, c), s.balanced(c)...)
		}
	}
	return cycles
}

// balanced returns c with the turns of its last inner cycle changed, so that it only just rises or only just falls.
func (s *survey) balanced(c *cycle) (cycles []*cycle) {
	for i, mv := range slices.Backward(c.moves) {
		if mv.inner == nil {
			continue
		}
		effect := mv.inner.cycle.effect
		fewer := mv.inner.times.Sub(c.effect.Mul(num.Of(effect.Sign())).CeilDiv(effect.Abs()))
		for _, times := range []num.Int{fewer, fewer.Plus(1)} {
			if times.Sign() > 0 && !times.Eq(mv.inner.times) {
				moves := slices.Clone(c.moves)
				moves[i].inner = &repetition{mv.inner.cycle, times}
				cycles = append(cycles, s.cycleOf(moves))
			}
		}
		break
	}
	return cycles
}
