package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// fromNet turns an answer about the net of a system into one about the system.
func fromNet(m *budget.Meter, sys *system.System, q ask.Question, a ask.Answer) ask.Answer {
	switch {
	case q.AboutFuture():
		if !a.Holds {
			a.Witness = ask.Reached(sys, func(m *budget.Meter) *proof.Node { return nodeOf(m, sys, a.Run) }).Witness
		}
		return a
	case a.Holds == (q.Kind == ask.Bounded):
		return ask.Answer{Holds: a.Holds, Max: a.Max, Exclusion: a.Exclusion, Note: a.Note}
	case sys.Features().Any(system.Branching):
		m.GiveUp("the equations have a solution, which with branching need not be a run")
	case q.Targets != nil && !q.Ends(m)(nodeOf(m, sys, a.Run).Config):
		m.GiveUp("the target has too many gaps for this method, whose run ends in one")
	case q.Kind != ask.Bounded:
		reached := ask.Reached(sys, func(m *budget.Meter) *proof.Node { return nodeOf(m, sys, a.Run) })
		reached.Note = a.Note
		return reached
	}
	w := pumpOf(m, sys, q, a.Run)
	if q.States != nil && !slices.Contains(q.States, w.Root.State) {
		m.GiveUp("the system is not bounded, which says nothing of these states")
	}
	return ask.Answer{Note: a.Note, Witness: func(*budget.Meter) *proof.Witness { return w }}
}

func pumps(f petri.Firing) bool { return f.Times.IsInf() }

// pumpOf returns a run with pumps as a witness. That has the first pump, or all those that choose the start, and feeds the others.
func pumpOf(m *budget.Meter, sys *system.System, q ask.Question, firings []petri.Firing) *proof.Witness {
	if w := endlessStart(sys, q); w != nil {
		return w
	}
	n := petri.OfSystem(m, sys)
	first := slices.IndexFunc(firings, pumps)
	if q.Term == nil && n.Plain() && !n.Transitions[firings[first].Turn()[0].Transition].Setup { // the first pump loses nothing
		at := nodeOf(m, sys, firings[:first])
		return &proof.Witness{System: sys, Root: at, Pump: &proof.Pump{At: at, Cycle: cycleOf(firings[first])}}
	}
	rates, turns := ratesOf(m, n, firings, n.Plain() && (q.Term == nil || netgraph.New(m, n).Raises(m, firings, q.Term)))
	begun, finite, pump := 0, slices.Clone(firings), &proof.Pump{}
	for i, f := range firings {
		if pumps(f) {
			finite[i].Times = rates[i].Mul(turns)
		}
		if !n.Transitions[f.Turn()[0].Transition].Setup {
			continue
		}
		if begun = i + 1; pumps(f) {
			pump.Shift = append(pump.Shift, make([]num.Int, sys.Counters()-len(pump.Shift))...)
			for _, inner := range f.Turn() {
				give(pump.Shift, n.Transitions[inner.Transition].Effect, inner.Times.Mul(rates[i]))
			}
		}
	}
	at := nodeOf(m, sys, finite[:begun])
	if pump.Shift != nil {
		pump.At = at
	}
	for i := begun; i < len(firings); i++ {
		// Nodes of their own, since one that is pumped or fed must not be merged into a longer repetition.
		cycle, times := cycleOf(finite[i]), finite[i].Times
		next := &proof.Node{Config: run.Follow(sys, at, cycle...).Config, Left: at, Rule: finite[i].Transition}
		if finite[i].Block != nil && next.State != at.State {
			next = continued(m, sys, next.Left, finite[i].Block)
		} else if finite[i].Block != nil || pumps(firings[i]) || !times.Is(1) {
			next = &proof.Node{Config: run.Repeat(sys, at, cycle, times).Config, Left: at, Cycle: cycle, Times: times}
		}
		if at = next; pumps(firings[i]) && pump.At != nil {
			pump.Feeds = append(pump.Feeds, proof.Feed{Node: at, Rate: rates[i]})
		} else if pumps(firings[i]) {
			if pump.At, pump.Cycle = at, cycle; !rates[i].Is(1) {
				pump.Cycle = []proof.Step{{Inner: &proof.Turns{Cycle: &proof.Cycle{Steps: cycle}, Times: rates[i]}}}
			}
		}
	}
	return &proof.Witness{System: sys, Root: at, Pump: pump}
}

// ratesOf returns how often each pump of a run must turn for each turn of the last, and a number of turns with which the run
// is valid. Where a surplus does no harm, each pump provides more than the later ones use up. Otherwise they all turn equally often.
func ratesOf(m *budget.Meter, n *petri.Net, firings []petri.Firing, surplus bool) (rates []num.Int, turns num.Int) {
	rates, turns = slices.Repeat([]num.Int{num.Of(1)}, len(firings)), num.Of(1)
	owed := make([]num.Int, len(n.Initial))
	for i := len(firings) - 1; i >= 0 && surplus; i-- {
		m.Step(len(owed))
		effect, times := make([]num.Int, len(owed)), firings[i].Times
		if pumps(firings[i]) {
			times = num.Of(1)
		}
		for _, f := range firings[i].Turn() {
			give(effect, n.Transitions[f.Transition].Effect, f.Times)
			for _, a := range n.Transitions[f.Transition].Takes {
				turns = turns.Add(a.Factor.Mul(f.Times).Mul(times))
			}
		}
		if !pumps(firings[i]) {
			continue
		}
		for p, gain := range effect {
			if gain.Sign() > 0 {
				rates[i] = num.Max(rates[i], owed[p].Plus(1).CeilDiv(gain))
			}
		}
		for p, gain := range effect {
			owed[p] = num.Max(owed[p].Sub(gain.Mul(rates[i])), num.Int{})
		}
	}
	return rates, turns
}

// endlessStart returns a witness if an infinite set of starts alone shows that there is no bound.
func endlessStart(sys *system.System, q ask.Question) *proof.Witness {
	for _, in := range view.Initial(sys) {
		for i := range sys.Counters() {
			if most, _ := in.Set(i).Max(); !most.IsInf() || q.Term != nil && petri.Count(q.Term, i).Sign() <= 0 {
				continue
			}
			values, shift := make([]num.Int, sys.Counters()), make([]num.Int, sys.Counters())
			for j := range values {
				values[j], _ = in.Set(j).Min()
			}
			for p := range in.Set(i).Progressions() {
				if p.Hi.IsInf() {
					values[i], shift[i] = p.Lo, p.Step
				}
			}
			for _, t := range sys.AvoidedSets(in.State) {
				if top, _ := t.Values[i].Max(); !top.Less(values[i]) {
					values[i] = values[i].Add(shift[i].Mul(top.Plus(1)))
				}
			}
			at := run.Start(in.State, values...)
			return &proof.Witness{System: sys, Root: at, Pump: &proof.Pump{At: at, Shift: shift}}
		}
	}
	return nil
}

// give adds to the counters their part of an effect, so many times.
func give(counters []num.Int, effect []petri.Arc, times num.Int) {
	for _, a := range effect {
		if a.Index < len(counters) {
			counters[a.Index] = counters[a.Index].Add(a.Factor.Mul(times))
		}
	}
}

// nodeOf returns a run of the net, which starts by choosing an initial configuration, as one of the system.
func nodeOf(m *budget.Meter, sys *system.System, firings []petri.Firing) *proof.Node {
	var flat []petri.Firing
	for _, f := range firings {
		if f.Block != nil && f.Times.Is(1) {
			flat = append(flat, f.Block...)
		} else {
			flat = append(flat, f)
		}
	}
	k, rules := sys.Counters(), len(view.Rules(sys))
	if !sys.Features().Any(system.Machine) && k > 1 && len(flat) > 0 {
		in := view.Initial(sys)[flat[0].Transition-rules]
		return continued(m, sys, run.Start(in.State, in.Vector...), flat[1:])
	}
	n, tokens := petri.OfSystem(m, sys), make([]num.Int, k+len(view.States(sys)))
	for ; len(flat) > 0 && flat[0].Turn()[0].Transition >= rules; flat = flat[1:] {
		for _, f := range flat[0].Turn() {
			give(tokens, n.Transitions[f.Transition].Effect, f.Times.Mul(flat[0].Times))
		}
	}
	q := slices.IndexFunc(tokens[k:], func(count num.Int) bool { return count.Sign() > 0 })
	if q < 0 {
		m.GiveUp("no run was found that gets to a start")
	}
	return continued(m, sys, run.Start(system.State(q), tokens[:k]...), flat)
}

func continued(m *budget.Meter, sys *system.System, n *proof.Node, firings []petri.Firing) *proof.Node {
	for _, f := range firings {
		m.Alloc((128 + 16*sys.Counters()) * (1 + len(f.Block)))
		if f.Block == nil && f.Times.Is(1) {
			n = run.Apply(sys, f.Transition, n, nil)
		} else {
			n = run.Repeat(sys, n, cycleOf(f), f.Times)
		}
	}
	return n
}

func cycleOf(f petri.Firing) (steps []proof.Step) {
	for _, inner := range f.Turn() {
		step := proof.Step{Rule: inner.Transition}
		if num.Of(1).Less(inner.Times) {
			step = proof.Step{Inner: &proof.Turns{Cycle: &proof.Cycle{Steps: []proof.Step{step}}, Times: inner.Times}}
		}
		steps = append(steps, step)
	}
	return steps
}
