package check

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/check/play"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// pump checks that the cycle can turn for ever at its node, gaining each time,
// and that the run from there to the root has no upper bound. The run then
// works for all but finitely many numbers of turns, since disequalities are finite.
func (r replay) pump(p *Pump, nodes []*Node, root *Node, raised *net.Term) error {
	if !r.reached[p.At] {
		return errors.New("it is not at a node of the run")
	}
	if r.sys.Features().Any(system.Machine) || p.Shift != nil || p.Feeds != nil || raised != nil {
		f, err := r.pumped(p, nodes, root)
		if err != nil {
			return err
		}
		if f.Fixed = known(root.State, nil); raised == nil && slices.ContainsFunc(f.Values, play.Form.Grows) || raised != nil && f.Of(*raised).Grows() {
			return nil
		}
		return errors.New("what it adds cannot reach the root")
	}
	moves, effect, err := r.follow(p.At.Config, p.Cycle, p.At.State)
	if err != nil {
		return err
	}
	signs := make([]int, len(effect))
	for i, e := range effect {
		signs[i] = e.Sign()
	}
	if slices.Min(signs) < 0 || slices.Max(signs) == 0 {
		return errors.New("its cycle does not increase the counters")
	}
	if err := r.allowed(moves, effect, num.Inf()); err != nil {
		return err
	}
	grows := map[*Node]bool{p.At: true}
	for _, n := range nodes {
		if n.Left != nil && (grows[n.Left] || len(n.Cycle) == 0 && grows[n.Right]) && !r.capped(n) {
			grows[n] = true
		}
	}
	if !grows[root] {
		return errors.New("what it adds cannot reach the root")
	}
	return nil
}

// capped reports whether a test bounds the counter from above at the node.
func (r replay) capped(n *Node) bool {
	steps, _ := n.steps()
	return slices.ContainsFunc(steps, r.caps)
}

func (r replay) caps(s Step) bool {
	if s.Inner != nil {
		return r.cycles[s.Inner.Cycle].capped
	}
	return slices.ContainsFunc(view.Rules(r.sys)[s.Rule].Tests, func(t system.Test) bool { return !compares(t.Op, 1) })
}

// loop checks that the run from start to root can be repeated for ever: it
// returns to its configuration, or it gains and would also work from any higher value.
func (r replay) loop(start, root *Node) error {
	if r.sys.Features().Any(system.Branching | system.SeveralCounters) {
		return errors.New("it needs one counter and no branching")
	}
	if !r.reached[start] || start == root || start.State != root.State || root.Counters[0].Less(start.Counters[0]) {
		return errors.New("it does not return to its state with at least its value")
	}
	gains, machine := start.Counters[0].Less(root.Counters[0]), r.sys.Features().Any(system.Machine)
	for n := root; n != start; n = n.Left {
		if n.Left == nil {
			return errors.New("it does not start on the run")
		}
		if gains && !machine {
			if err := r.clearAbove(n); err != nil {
				return err
			}
		}
	}
	if gains && machine {
		return r.gainsForEver(start, root)
	}
	return nil
}

// clearAbove checks that the node's rules would apply at any higher value too.
func (r replay) clearAbove(n *Node) error {
	steps, times := n.steps()
	moves, effect, err := r.follow(n.Left.Config, steps, n.State)
	if err != nil {
		return err
	}
	drop := num.Min(effect[0].Mul(times.Plus(-1)), num.Int{})
	for i := range moves {
		moves[i].counters = []num.Int{moves[i].counters[0].Add(drop)}
	}
	return r.allowed(moves, []num.Int{num.Of(1)}, num.Inf())
}
