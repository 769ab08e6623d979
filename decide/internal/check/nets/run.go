// Package nets checks evidence about Petri nets: runs, and proofs that a goal is never met.
package nets

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A marking has the tokens of each place. An infinite count stands for as many as one likes.
type marking struct {
	m      *budget.Meter
	net    *net.Net
	tokens []num.Int
}

// Replay returns the tokens of each place at the end of a run, or why it is no run.
// They are infinite where the start or a pump makes them as many as one likes.
func Replay(m *budget.Meter, n *net.Net, start []net.Arc, steps []net.Firing) ([]num.Int, error) {
	tokens, err := started(m, n, start)
	if err != nil {
		return nil, err
	}
	if !monotone(m, n) {
		f, err := played(m, n, tokens, steps)
		for p := 0; err == nil && p < len(tokens); p++ {
			if tokens[p] = f.Values[p].Offset; f.Values[p].Grows() {
				tokens[p] = num.Inf()
			}
		}
		return tokens, err
	}
	at := marking{m, n, tokens}
	for i, f := range steps {
		if err := at.repeat(f); err != nil {
			return nil, fmt.Errorf("step %d: %w", i+1, err)
		}
	}
	return at.tokens, nil
}

// monotone reports whether the net has no assignment, and no test but lower bounds on single places.
func monotone(m *budget.Meter, n *net.Net) bool { return n.Plain() || expanded(m, n).Plain() }

// started returns the tokens of each place at a start, or why the net has no such start.
func started(m *budget.Meter, n *net.Net, start []net.Arc) ([]num.Int, error) {
	at := marking{m, n, make([]num.Int, n.Places())}
	for _, a := range start {
		if !n.Has(a.Place) || !at.tokens[a.Place].Is(0) {
			return nil, errors.New("the start names a place twice, or one that the net does not have")
		}
		at.tokens[a.Place] = a.Count
	}
	for p, count := range at.tokens {
		m.Step(1)
		if !mayStart(n, net.Place(p), count) {
			return nil, fmt.Errorf("the place %q cannot start with %s tokens", n.PlaceName(net.Place(p)), count.Compact())
		}
	}
	return at.tokens, nil
}

func mayStart(n *net.Net, p net.Place, count num.Int) bool {
	for o := range n.Initial(p).Progressions() {
		if count.IsInf() && o.Hi.IsInf() {
			return true
		}
		if !count.IsInf() && !count.Less(o.Lo) && !o.Hi.Less(count) && (count.Eq(o.Lo) || o.Step.Divides(count.Sub(o.Lo))) {
			return true
		}
	}
	return false
}

// repeat plays the first turn and the last. The tokens change linearly, so those between are possible too.
func (at marking) repeat(f net.Firing) error {
	if f.Times.Sign() <= 0 {
		return errors.New("a firing is taken a positive number of times")
	}
	if err := at.turn(f); err != nil || f.Times.Is(1) {
		return err
	}
	for p, change := range effect(at.m, at.net, f) {
		at.m.Alloc(8 * (change.Words() + f.Times.Words()))
		switch {
		case at.tokens[p].IsInf() || change.Is(0):
		case !f.Times.IsInf():
			at.tokens[p] = at.tokens[p].Add(change.Mul(f.Times.Plus(-2)))
		case change.Sign() > 0:
			at.tokens[p] = num.Inf()
		default:
			return errors.New("a pump loses tokens of which there are not as many as one likes")
		}
	}
	if f.Times.IsInf() {
		return nil
	}
	return at.turn(f)
}

func (at marking) turn(f net.Firing) error {
	for _, inner := range f.Block {
		if inner.Block != nil || inner.Times.IsInf() {
			return errors.New("a block holds a block or a pump")
		}
		if err := at.repeat(inner); err != nil {
			return err
		}
	}
	if f.Block != nil {
		return nil
	}
	if f.Transition < 0 || f.Transition >= at.net.Transitions() {
		return errors.New("the net has no such transition")
	}
	t := at.net.Transition(f.Transition)
	at.m.Step(4 + len(t.Takes) + len(t.Gives))
	if t.When != nil && !goalOf(t.When).mayHold(at.m, sparse(at.tokens), true) {
		return fmt.Errorf("the test of transition %d fails", f.Transition+1)
	}
	for _, a := range t.Takes {
		if at.tokens[a.Place] = at.tokens[a.Place].Add(a.Count.Neg()); at.tokens[a.Place].Sign() < 0 {
			return fmt.Errorf("transition %d lacks tokens in %q", f.Transition+1, at.net.PlaceName(a.Place))
		}
	}
	for _, a := range t.Gives {
		at.tokens[a.Place] = at.tokens[a.Place].Add(a.Count)
	}
	return nil
}

// effect returns what one turn of a well-formed firing adds to each place.
func effect(m *budget.Meter, n *net.Net, f net.Firing) map[net.Place]num.Int {
	sum := map[net.Place]num.Int{}
	for _, inner := range f.Turn() {
		t := n.Transition(inner.Transition)
		m.Alloc((1 + len(t.Takes) + len(t.Gives)) * (256 + 8*inner.Times.Words()))
		for _, a := range t.Takes {
			sum[a.Place] = sum[a.Place].Sub(a.Count.Mul(inner.Times))
		}
		for _, a := range t.Gives {
			sum[a.Place] = sum[a.Place].Add(a.Count.Mul(inner.Times))
		}
	}
	return sum
}

// unbounded returns nil if the run shows that the term has no largest value.
// Either the start has any number of tokens where they raise it, or the last step is a pump that does.
func unbounded(m *budget.Meter, n *net.Net, start []net.Arc, steps []net.Firing, term []arc) error {
	if !monotone(m, n) {
		return raises(m, n, start, steps, term)
	}
	err := outgrows(m, n, start, steps, term)
	if err != nil && raises(m, n, start, steps, term) == nil {
		return nil
	}
	return err
}

// outgrows is unbounded where more tokens never do harm, so that each pump may turn far more often than the next.
func outgrows(m *budget.Meter, n *net.Net, start []net.Arc, steps []net.Firing, term []arc) error {
	final := max(len(steps)-1, 0)
	before, err := Replay(m, n, start, steps[:final])
	if err == nil {
		_, err = Replay(m, n, start, steps)
	}
	if err != nil {
		return err
	}
	unlimited := func(sign int) bool {
		return slices.ContainsFunc(term, func(a arc) bool { return a.Factor.Sign() == sign && before[a.Index].IsInf() })
	}
	if unlimited(-1) {
		return errors.New("the run fills a place that lowers the term")
	} else if unlimited(1) {
		return nil
	}
	var gain num.Int
	if len(steps) > 0 && steps[final].Times.IsInf() {
		change := effect(m, n, steps[final])
		for _, a := range term {
			gain = gain.Add(a.Factor.Mul(change[net.Place(a.Index)]))
		}
	}
	if gain.Sign() <= 0 {
		return errors.New("the run does not end in a pump that raises the term")
	}
	return nil
}
