package value

import (
	"cmp"
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A course indexes the steps of a net's run, or of a block in it. To find a marking then
// costs about as much as to copy it, wherever it lies in the run.
type course struct {
	legs   []leg
	stops  []stop
	length num.Int // in firings, with one turn of each pump
}

// A leg is a step, with the number of firings before it and the effect of one turn.
type leg struct {
	before, times num.Int
	effect        []net.Arc
	block         *course // nil for a single transition
}

// A stop has the tokens before a leg. Within a block they count from the start of the turn, and may be negative.
type stop struct {
	leg    int
	tokens []net.Arc
}

// newCourse also returns the tokens at the end.
func newCourse(env *Env, n *net.Net, start []net.Arc, steps []net.Firing) (*course, []net.Arc) {
	env.Meter.Alloc(128 * len(steps))
	tokens := addArcs(env, nil, slices.Clone(start))
	c := &course{legs: make([]leg, len(steps)), stops: []stop{{0, tokens}}}
	var changes []net.Arc // since the last stop
	for i, step := range steps {
		l, turns := leg{before: c.length, times: step.Times}, step.Times
		if step.Block != nil {
			l.block, l.effect = newCourse(env, n, nil, step.Block)
		} else {
			tr := n.Transition(step.Transition)
			l.effect = addArcs(env, tr.Gives, appendTimes(env, nil, tr.Takes, num.Of(-1)))
		}
		if turns.IsInf() {
			turns = num.Of(1)
		}
		c.legs[i], c.length = l, c.length.Add(turns.Mul(l.turnLength()))
		// A stop is paid for by the changes that lead to it, which keeps the index linear in the run.
		if changes = appendTimes(env, changes, l.effect, l.times); len(changes)+i-c.stops[len(c.stops)-1].leg > 8+len(tokens)/4 {
			tokens, changes = addArcs(env, tokens, changes), changes[:0]
			c.stops = append(c.stops, stop{i + 1, tokens})
		}
	}
	return c, addArcs(env, tokens, changes)
}

func (l leg) turnLength() num.Int {
	if l.block == nil {
		return num.Of(1)
	}
	return l.block.length
}

// at returns the tokens after i firings, which are at most the length.
func (c *course) at(env *Env, i num.Int) []net.Arc {
	done := len(c.legs)
	if i.Less(c.length) {
		done = sort.Search(done, func(k int) bool { return i.Less(c.legs[k].before) }) - 1
	}
	from := c.stops[sort.Search(len(c.stops), func(k int) bool { return c.stops[k].leg > done })-1]
	var changes []net.Arc
	for _, l := range c.legs[from.leg:done] {
		changes = appendTimes(env, changes, l.effect, l.times)
	}
	if done < len(c.legs) {
		l := c.legs[done]
		i = i.Sub(l.before)
		if changes = appendTimes(env, changes, l.effect, i.Div(l.turnLength())); l.block != nil {
			changes = append(changes, l.block.at(env, i.Mod(l.turnLength()))...)
		}
	}
	return addArcs(env, from.tokens, changes)
}

// appendTimes appends a multiple of an effect. A pump makes infinite what it raises, and lowers only what is so already.
func appendTimes(env *Env, out, effect []net.Arc, times num.Int) []net.Arc {
	for _, a := range effect {
		env.Meter.Alloc(bytesPerArc + 8*(a.Count.Words()+times.Words()))
		if !times.IsInf() {
			out = append(out, net.Arc{Place: a.Place, Count: a.Count.Mul(times)})
		} else if a.Count.Sign() > 0 {
			out = append(out, net.Arc{Place: a.Place, Count: times})
		}
	}
	return out
}

// addArcs returns the sum of tokens, which are in order of place, and changes, which it sorts. The sum is in order and has no zeros.
func addArcs(env *Env, tokens, changes []net.Arc) []net.Arc {
	env.Step(len(changes) + len(tokens)/8)
	env.Meter.Alloc(bytesPerArc * (len(tokens) + len(changes)))
	slices.SortFunc(changes, func(a, b net.Arc) int { return cmp.Compare(a.Place, b.Place) })
	sum := make([]net.Arc, 0, len(tokens)+len(changes))
	for _, a := range changes {
		for len(tokens) > 0 && tokens[0].Place <= a.Place {
			sum, tokens = append(sum, tokens[0]), tokens[1:]
		}
		if last := len(sum) - 1; last >= 0 && sum[last].Place == a.Place {
			a.Count, sum = a.Count.Add(sum[last].Count), sum[:last]
		}
		if !a.Count.Is(0) {
			sum = append(sum, a)
		}
	}
	return append(sum, tokens...)
}
