package nets

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/play"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// played replays a run of a net that is not plain, where more tokens may do harm. So all its pumps
// turn equally often, an infinite start grows far faster, and the rest of the run must work for ever more turns.
func played(m *budget.Meter, n *net.Net, start []num.Int, steps []net.Firing) (*play.Family, error) {
	var size play.Size
	if slices.ContainsFunc(start, num.Int.IsInf) || slices.ContainsFunc(steps, func(f net.Firing) bool { return f.Times.IsInf() }) {
		size = sizeFor(m, n, start, steps)
	}
	first, stride := slices.Clone(start), make([]num.Int, len(start))
	for p, count := range start {
		if count.IsInf() {
			set := sorted(n.Initial(net.Place(p)))
			o := set[slices.IndexFunc(set, func(o natset.Progression) bool { return o.Hi.IsInf() })]
			first[p], stride[p] = o.Lo, o.Step
		}
	}
	f := play.New(m, first)
	f.Raise(stride, play.Size{Least: size.Least, Stride: size.Stride.Mul(size.Least)})
	for i, step := range steps {
		err := errors.New("a firing is taken a positive number of times")
		if turn := turnOf(n, step); step.Times.IsInf() {
			if err = turn(f); err == nil {
				err = f.Pump(turn, size)
			}
		} else if step.Times.Sign() > 0 {
			err = f.Repeat(step.Times, turn)
		}
		if err != nil {
			return nil, fmt.Errorf("step %d: %w", i+1, err)
		}
	}
	return f, nil
}

func sizeFor(m *budget.Meter, n *net.Net, start []num.Int, steps []net.Firing) (size play.Size) {
	numbers := append([]num.Int{one}, start...)
	for _, f := range steps {
		numbers = append(numbers, f.Times)
	}
	for i := range n.Transitions() {
		t := n.Transition(i)
		size.Widen(m, t.When)
		for _, a := range t.Takes {
			numbers = append(numbers, a.Count)
		}
	}
	for _, v := range slices.DeleteFunc(numbers, num.Int.IsInf) {
		size.Exceed(v)
	}
	return size
}

func turnOf(n *net.Net, step net.Firing) play.Turn {
	return func(f *play.Family) error {
		for _, inner := range step.Block {
			if inner.Block != nil || inner.Times.IsInf() || inner.Times.Sign() <= 0 {
				return errors.New("a block holds a block, a pump, or a firing that is not taken")
			}
			if err := f.Repeat(inner.Times, turnOf(n, inner)); err != nil {
				return err
			}
		}
		if step.Block != nil {
			return nil
		}
		return fireAll(f, n, step.Transition)
	}
}

func fireAll(f *play.Family, n *net.Net, i int) error {
	if i < 0 || i >= n.Transitions() {
		return errors.New("the net has no such transition")
	}
	t := n.Transition(i)
	if !f.Meets(t.When) {
		return fmt.Errorf("the test of transition %d fails", i+1)
	}
	for _, a := range t.Takes {
		if f.Add(int(a.Place), a.Count.Neg()); !f.Compares(int(a.Place), net.AtLeast, num.Int{}) {
			return fmt.Errorf("transition %d lacks tokens in %q", i+1, n.PlaceName(a.Place))
		}
	}
	f.Assign(t.Assign)
	for _, a := range t.Assign {
		if !f.Compares(int(a.Place), net.AtLeast, num.Int{}) {
			return fmt.Errorf("transition %d takes %q below zero", i+1, n.PlaceName(a.Place))
		}
	}
	for _, a := range t.Gives {
		f.Add(int(a.Place), a.Count)
	}
	return nil
}

// raises is unbounded for pumps that all turn equally often.
func raises(m *budget.Meter, n *net.Net, start []net.Arc, steps []net.Firing, term []arc) error {
	tokens, err := started(m, n, start)
	if err != nil {
		return err
	}
	f, err := played(m, n, tokens, steps)
	if err != nil {
		return err
	}
	var gain num.Int
	for _, a := range term {
		gain = gain.Add(a.Factor.Mul(linear.Value(f.Values[a.Index].Terms, []num.Int{one})))
	}
	if gain.Sign() <= 0 {
		return errors.New("the run's pumps do not raise the term")
	}
	return nil
}
