package proof

import (
	"errors"
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Counts returns how often the unfolded run uses each of the system's rules. A Pump
// counts as no turns, and a Loop as one. The witness must pass Check. The meter may be nil.
func (w *Witness) Counts(m *budget.Meter) []num.Int {
	if w.System == nil || w.Root == nil {
		return nil
	}
	counts := make([]num.Int, len(view.Rules(w.System)))
	nodes, cycles := map[*Node]num.Int{w.Root: num.Of(1)}, map[*Cycle]num.Int{}
	turn := func(steps []Step, times num.Int) {
		for _, step := range steps {
			if m.Step(4 + times.Words()); step.Inner != nil {
				cycles[step.Inner.Cycle] = cycles[step.Inner.Cycle].Add(times.Mul(step.Inner.Times))
			} else {
				counts[step.Rule], nodes[step.Side] = counts[step.Rule].Add(times), nodes[step.Side].Add(times)
			}
		}
	}
	for _, p := range slices.Backward((*check.Witness)(w).Parts()) {
		n, uses := p.Node, nodes[p.Node]
		switch m.Step(8 + uses.Words()); {
		case n == nil:
			turn(p.Cycle.Steps, cycles[p.Cycle])
			continue
		case len(n.Cycle) > 0:
			turn(n.Cycle, uses.Mul(n.Times))
		case n.Left != nil:
			counts[n.Rule] = counts[n.Rule].Add(uses)
		}
		nodes[n.Left] = nodes[n.Left].Add(uses)
		nodes[n.Right] = nodes[n.Right].Add(uses)
	}
	return counts
}

// ErrBranches is the error for a run that is a tree, where a sequence is wanted.
var ErrBranches = errors.New("this run branches, so its configurations form a tree and not a sequence")

// A Path finds the configurations of a run without branching by their positions. It never unfolds the run.
type Path struct {
	sys   *system.System
	nodes []*Node
	ends  []num.Int // the position of each node's configuration
	laps  []*lap    // of each node's cycle, or nil
}

// A lap is one turn of a cycle, with what its first steps add up to.
type lap struct {
	cycle []Step
	steps []stride
	total stride
}

// A stride is the part of a lap up to the end of one step.
type stride struct {
	length num.Int
	effect []num.Int
	state  system.State
	inner  *lap // that the last step turns, or nil
}

// Path indexes the run, in time and space linear in the witness, which must pass Check. The meter may be nil.
func (w *Witness) Path(m *budget.Meter) (*Path, error) {
	sys := w.System
	if sys != nil && sys.Features().Any(system.ParameterTerms) {
		var err error
		if sys, err = sys.Valuate(w.Valuation); err != nil {
			return nil, err
		}
	}
	p, inner := &Path{sys: sys}, map[*Cycle]*lap{}
	w = &Witness{System: sys, Root: w.Root}
	for _, c := range w.Cycles() {
		inner[c] = w.lapOf(m, c.Steps, inner)
	}
	for n := w.Root; n != nil; n = n.Left {
		m.Alloc(128)
		p.nodes = append(p.nodes, n)
	}
	slices.Reverse(p.nodes)
	end := num.Of(-1)
	for _, n := range p.nodes {
		l, length := w.lapOf(m, n.Cycle, inner), num.Of(1)
		if n.Right != nil || l == nil && len(n.Cycle) > 0 {
			return nil, ErrBranches
		} else if l != nil {
			length = l.total.length.Mul(n.Times)
		}
		end = end.Add(length)
		p.ends, p.laps = append(p.ends, end), append(p.laps, l)
	}
	return p, nil
}

// lapOf returns nil if there are no steps, or if one branches.
func (w *Witness) lapOf(m *budget.Meter, steps []Step, inner map[*Cycle]*lap) *lap {
	if len(steps) == 0 {
		return nil
	}
	l := &lap{cycle: steps, total: stride{effect: make([]num.Int, w.System.Counters())}}
	for _, step := range steps {
		var one stride
		times, turned := num.Of(1), (*lap)(nil)
		switch {
		case step.Inner == nil && step.Side == nil:
			r := &view.Rules(w.System)[step.Rule]
			one = stride{length: times, effect: r.Updates(), state: r.To}
		case step.Inner != nil && inner[step.Inner.Cycle] != nil:
			times, turned = step.Inner.Times, inner[step.Inner.Cycle]
			one = turned.total
		default:
			return nil
		}
		l.total = stride{l.total.length.Add(one.length.Mul(times)), advanced(m, l.total.effect, one.effect, times), one.state, turned}
		l.steps = append(l.steps, l.total)
	}
	return l
}

// advanced returns from + times * effect.
func advanced(m *budget.Meter, from, effect []num.Int, times num.Int) []num.Int {
	to := make([]num.Int, len(from))
	for i := range to {
		to[i] = from[i].Add(effect[i].Mul(times))
		m.Alloc(16 + 8*to[i].Words())
	}
	return to
}

// after returns the counters after some turns of steps, which have this effect unless a rule assigns.
func (p *Path) after(m *budget.Meter, from []num.Int, steps []Step, effect []num.Int, times num.Int) []num.Int {
	if p.sys.Features().Any(system.Resets | system.Transfers) {
		return Turned(m, key.Key{}, p.sys, from, steps, times)
	}
	return advanced(m, from, effect, times)
}

// Turned is for bva's own packages. It returns the counters after some turns of steps whose rules may assign, and checks nothing.
// Once two turns in a row add the same, all later ones do.
func Turned(m *budget.Meter, k key.Key, sys *system.System, at []num.Int, steps []Step, times num.Int) []num.Int {
	var last []num.Int
	for ; times.Sign() > 0; times = times.Plus(-1) {
		before := at
		for _, s := range steps {
			if s.Inner != nil {
				at = Turned(m, k, sys, at, s.Inner.Cycle.Steps, s.Inner.Times)
				continue
			} else if s.Side != nil {
				at = advanced(m, at, s.Side.Counters, num.Of(1))
			}
			at = view.Rules(sys)[s.Rule].After(at)
		}
		change := advanced(m, at, before, num.Of(-1))
		if slices.EqualFunc(change, last, num.Int.Eq) {
			return advanced(m, at, change, times.Plus(-1))
		}
		last = change
	}
	return at
}

// Len returns the number of configurations.
func (p *Path) Len() num.Int {
	if len(p.ends) == 0 {
		return num.Int{}
	}
	return p.ends[len(p.ends)-1].Plus(1)
}

// At returns the configuration after i steps, and whether there is one. The meter may be nil.
func (p *Path) At(m *budget.Meter, i num.Int) (system.Config, bool) {
	k, exact := slices.BinarySearchFunc(p.ends, i, num.Int.Cmp)
	if m.Step(8); exact {
		return p.nodes[k].State.At(slices.Clone(p.nodes[k].Counters)...), true
	} else if k == 0 || k == len(p.ends) {
		return system.None.At(), false
	}
	at, left := p.nodes[k-1].Config, i.Sub(p.ends[k-1])
	for l := p.laps[k]; !left.Is(0); {
		at.Counters, left = p.after(m, at.Counters, l.cycle, l.total.effect, left.Div(l.total.length)), left.Mod(l.total.length)
		done := sort.Search(len(l.steps), func(j int) bool { return left.Less(l.steps[j].length) })
		if done > 0 {
			s := l.steps[done-1]
			at, left = s.state.At(p.after(m, at.Counters, l.cycle[:done], s.effect, num.Of(1))...), left.Sub(s.length)
		}
		l = l.steps[done].inner // if steps are left, the next one is longer than they are
	}
	return at, true
}
