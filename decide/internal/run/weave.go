package run

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Turns are a cycle and how often to take it.
type Turns struct {
	Cycle []proof.Step
	Times num.Int
}

// fewTurns is the count up to which a rotation is easier to read without inner cycles.
const fewTurns = 8

// Weave takes each cycle at n's state its number of times, but drops those of
// effect 0. There is one counter. While both kinds are left, a rising cycle
// starts only below the level and a falling one only at or above it. So the
// value goes straight into [level - largest fall, level + largest rise), stays
// there, and goes straight out. Cycles of one kind are used up in the order given.
//
// The result has a number of nodes and inner cycles that is linear in the digits.
func Weave(m *budget.Meter, sys *system.System, n *proof.Node, level num.Int, turns []Turns) *proof.Node {
	var queues [2][]word
	var counts [2][]num.Int
	for _, t := range turns {
		m.Step(1 + len(t.Cycle))
		if effect := Effect(sys, t.Cycle...)[0]; effect.Sign() != 0 && t.Times.Sign() > 0 {
			w, kind := word{cycle: &proof.Cycle{Steps: t.Cycle}, size: effect.Abs()}, rising
			if effect.Sign() < 0 {
				kind = falling
			}
			w.uses[kind] = num.Of(1)
			queues[kind], counts[kind] = append(queues[kind], w), append(counts[kind], t.Times)
		}
	}
	r := rotation{meter: m, node: n, level: level}
	for len(queues[rising]) > 0 && len(queues[falling]) > 0 {
		r.left = [2]num.Int{counts[rising][0], counts[falling][0]}
		r.rotate(pair{queues[rising][0], queues[falling][0]})
		for kind, left := range r.left {
			counts[kind][0] = left
			if left.Is(0) {
				queues[kind], counts[kind] = queues[kind][1:], counts[kind][1:]
			}
		}
	}
	for kind, queue := range queues {
		for i, w := range queue {
			r.node = Repeat(sys, r.node, w.cycle.Steps, counts[kind][i])
		}
	}
	return r.node
}

// The kinds of cycle, as indices.
const (
	rising = iota
	falling
)

// A word is a cycle made of the two that a rotation starts with.
type word struct {
	cycle *proof.Cycle
	size  num.Int    // the magnitude of its effect
	uses  [2]num.Int // the turns of those two in it
}

// A pair is a rising and a falling word.
type pair [2]word

// A rotation goes up below the level and down from it on, while it has turns left.
type rotation struct {
	meter *budget.Meter
	node  *proof.Node
	level num.Int
	left  [2]num.Int
}

// rotate goes on until the cycle that is due is used up.
//
// Near the level, the larger word of a pair is always followed by as many turns
// of the smaller as fit into it. Joining them is a step of Euclid's algorithm,
// and gives a pair that makes the same run. When the joined words have become too
// long for the turns that are left, the earlier pairs each take a little of the rest.
func (r *rotation) rotate(p pair) {
	pairs := []pair{p}
	for num.Of(fewTurns).Less(num.Min(r.fits(p[rising]), r.fits(p[falling]))) {
		large := rising
		if p[rising].size.Less(p[falling].size) {
			large = falling
		}
		if !r.approach(p, large) {
			break
		}
		if p[large] = r.join(p[large], p[1-large]); p[large].size.Is(0) {
			r.take(p[large], large, r.fits(p[large]))
			break
		}
		pairs = append(pairs, p)
	}
	for _, p := range slices.Backward(pairs) {
		for r.straight(p) {
		}
	}
}

// approach gets to where the larger word is due and the smaller would span the
// gap to the level. It reports whether the turns that are left allow that.
func (r *rotation) approach(p pair, large int) bool {
	for r.due() != large || !r.run(large, p[1-large].size).Is(1) {
		if !r.straight(p) {
			return false
		}
	}
	return true
}

func (r *rotation) join(large, small word) word {
	r.meter.Alloc(nodeBytes + 32*large.size.Words())
	times := large.size.Div(small.size)
	joined := word{size: large.size.Mod(small.size), cycle: &proof.Cycle{Steps: []proof.Step{
		{Inner: &proof.Turns{Cycle: large.cycle, Times: num.Of(1)}},
		{Inner: &proof.Turns{Cycle: small.cycle, Times: times}},
	}}}
	for kind := range joined.uses {
		joined.uses[kind] = large.uses[kind].Add(small.uses[kind].Mul(times))
	}
	return joined
}

// due returns the kind of cycle that comes next.
func (r *rotation) due() int {
	if r.node.Counters[0].Less(r.level) {
		return rising
	}
	return falling
}

// run returns how many steps of the given size and kind cross the level.
func (r *rotation) run(kind int, size num.Int) num.Int {
	if kind == rising {
		return r.level.Sub(r.node.Counters[0]).CeilDiv(size)
	}
	return r.node.Counters[0].Sub(r.level).Div(size).Plus(1)
}

// fits returns how many turns of a word are left.
func (r *rotation) fits(w word) num.Int {
	times := num.Inf()
	for kind, uses := range w.uses {
		if uses.Sign() > 0 {
			times = num.Min(times, r.left[kind].Div(uses))
		}
	}
	return times
}

// straight turns the word that is due towards the level, and reports whether it got across.
func (r *rotation) straight(p pair) bool {
	kind := r.due()
	r.take(p[kind], kind, num.Min(r.run(kind, p[kind].size), r.fits(p[kind])))
	return r.due() != kind
}

func (r *rotation) take(w word, kind int, times num.Int) {
	if times.Is(0) {
		return
	}
	for i, uses := range w.uses {
		r.left[i] = r.left[i].Sub(uses.Mul(times))
	}
	effect := w.size.Mul(times)
	if r.meter.Alloc(nodeBytes + 16*effect.Words()); kind == falling {
		effect = effect.Neg()
	}
	n := r.node
	r.node = &proof.Node{Config: n.State.At(n.Counters[0].Add(effect)), Left: n, Cycle: w.cycle.Steps, Times: times}
}
