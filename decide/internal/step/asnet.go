package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// AsNet takes a question about a system with several counters to the net of [petri.OfSystem].
// That net may reach more than the system does, and then the way back gives up on its runs.
func AsNet(sys *system.System) ask.Step {
	return func(m *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		asked := ask.Question{Kind: ask.Reach, Effort: q.Effort}
		switch {
		case q.Kind == ask.Bounded:
			asked.Kind, asked.Term = ask.Bounded, linear.Total(sys.Counters())
		case q.Targets != nil:
			asked.Goal = petri.AtTargets(m, sys, q.Targets)
		default:
			asked.Goal = petri.AtConfig(sys, q.States[0].At(q.Counters...), q.Kind == ask.Reach)
		}
		if !sys.Features().Any(system.Branching) {
			asked.Shortest = q.Shortest
		}
		return asked, func(m *budget.Meter, a ask.Answer) ask.Answer { return fromNet(m, sys, q, a) }
	}
}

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
	// A net that is not bounded has a pump that loses nothing: the first of the run.
	first := slices.IndexFunc(a.Run, func(f petri.Firing) bool { return f.Times.IsInf() })
	at := nodeOf(m, sys, a.Run[:first])
	if !slices.Contains(q.States, at.State) {
		m.GiveUp("the system is not bounded, which says nothing of these states")
	}
	return ask.Answer{Note: a.Note, Witness: func(*budget.Meter) *proof.Witness {
		return &proof.Witness{System: sys, Root: at, Pump: &proof.Pump{At: at, Cycle: cycleOf(a.Run[first])}}
	}}
}

// nodeOf returns a run of the net, which starts by choosing an initial configuration, as one of the system.
func nodeOf(m *budget.Meter, sys *system.System, firings []petri.Firing) (n *proof.Node) {
	for _, f := range firings {
		m.Alloc((128 + 16*sys.Counters()) * (1 + len(f.Block)))
		if f.Block == nil || !f.Times.Is(1) {
			n = fire(sys, n, f)
			continue
		}
		for _, inner := range f.Block {
			n = fire(sys, n, inner)
		}
	}
	return n
}

func fire(sys *system.System, n *proof.Node, f petri.Firing) *proof.Node {
	switch rules := len(view.Rules(sys)); {
	case f.Block == nil && f.Transition >= rules:
		in := view.Initial(sys)[f.Transition-rules]
		return run.Start(in.State, in.Vector...)
	case f.Block == nil && f.Times.Is(1):
		return run.Apply(sys, f.Transition, n, nil)
	}
	return run.Repeat(sys, n, cycleOf(f), f.Times)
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
