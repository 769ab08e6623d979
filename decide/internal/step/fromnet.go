package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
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
	if q.Term == nil && !slices.Contains(q.States, w.Root.State) {
		m.GiveUp("the system is not bounded, which says nothing of these states")
	}
	return ask.Answer{Note: a.Note, Witness: func(m *budget.Meter) *proof.Witness {
		if w == nil {
			m.GiveUp("%w: the term grows only by one pump feeding another, which a witness cannot show", ask.ErrNoEvidence)
		}
		return w
	}}
}

// pumpOf returns a run with pumps as a witness, which has only one. It returns nil if the term needs several.
func pumpOf(m *budget.Meter, sys *system.System, q ask.Question, firings []petri.Firing) *proof.Witness {
	pumps := func(f petri.Firing) bool { return f.Times.IsInf() }
	first := slices.IndexFunc(firings, pumps)
	if w := endlessStart(sys, q); w != nil {
		return w
	} else if q.Term == nil { // the first pump of all loses nothing
		firings = firings[:first+1]
	} else if slices.ContainsFunc(firings[first+1:], pumps) {
		return nil
	}
	once, rules := slices.Clone(firings), len(view.Rules(sys))
	once[first].Times = num.Of(1)
	if pump := firings[first]; pump.Turn()[0].Transition < rules {
		at := nodeOf(m, sys, firings[:first])
		w := &proof.Witness{System: sys, Root: at, Pump: &proof.Pump{At: at, Cycle: cycleOf(pump)}}
		if rest := once[first:]; len(rest) > 1 {
			w.Root = continued(m, sys, &proof.Node{Config: run.Repeat(sys, at, w.Pump.Cycle, num.Of(1)).Config, Left: at, Cycle: w.Pump.Cycle, Times: num.Of(1)}, rest[1:])
		}
		return w
	}
	w := &proof.Witness{System: sys, Root: nodeOf(m, sys, once)}
	start := w.Root
	for start.Left != nil {
		start = start.Left
	}
	w.Pump = &proof.Pump{At: start, Shift: make([]num.Int, sys.Counters())}
	setups := petri.OfSystem(m, sys).Transitions
	for _, f := range firings[first].Turn() {
		give(w.Pump.Shift, setups[f.Transition].Effect, f.Times)
	}
	return w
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
