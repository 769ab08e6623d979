package decide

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

// A counterWorker puts a procedure for nets to work on a system with several counters.
type counterWorker struct {
	petri.Procedure
	sys   *system.System
	scale netgraph.Scale
}

// startOnNet starts a procedure for nets on whatever the workspace is of.
func (w *workspace) startOnNet(m *budget.Meter, p procedure) ask.Procedure {
	if w.graph == nil {
		return netWorker{p.onNet(w.net), w.scale}
	}
	if w.net == nil {
		m.Aside(func(m *budget.Meter) { w.setNet(m, petri.OfSystem(m, w.graph.Sys)) })
	}
	return counterWorker{p.onNet(w.net), w.graph.Sys, w.scale}
}

func (w counterWorker) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	asked, measure := w.scale.Question(m, w.question(m, q))
	a := w.Procedure.Decide(m, asked)
	switch {
	case a.Holds == (q.Kind == ask.Bounded):
		return ask.Answer{Holds: a.Holds, Max: measure.Value(a.Bound), Exclusion: w.scale.Proof(a.Proof), Note: a.Note}
	case w.sys.Features().Any(system.Branching):
		m.GiveUp("the equations have a solution, which with branching need not be a run")
	case q.Targets != nil && !q.Ends(m)(w.node(m, a.Run).Config):
		m.GiveUp("the target has too many gaps for this method, whose run ends in one")
	case q.Kind != ask.Bounded:
		return ask.Answer{Holds: true, Note: a.Note, Witness: func(m *budget.Meter) *proof.Witness {
			return &proof.Witness{System: w.sys, Root: w.node(m, a.Run)}
		}}
	}
	// A net that is not bounded has a pump that loses nothing: the first of the run.
	first := slices.IndexFunc(a.Run, func(f petri.Firing) bool { return f.Times.IsInf() })
	at := w.node(m, a.Run[:first])
	if !slices.Contains(q.States, at.State) {
		m.GiveUp("the system is not bounded, which says nothing of these states")
	}
	return ask.Answer{Note: a.Note, Witness: func(*budget.Meter) *proof.Witness {
		return &proof.Witness{System: w.sys, Root: at, Pump: &proof.Pump{At: at, Cycle: cycleOf(a.Run[first])}}
	}}
}

func (w counterWorker) question(m *budget.Meter, q ask.Question) petri.Question {
	asked := petri.Question{Effort: q.Effort}
	switch {
	case q.Kind == ask.Bounded:
		asked.Kind, asked.Term = petri.Bounded, petri.Total(w.sys.Counters())
	case q.Targets != nil:
		asked.Goal = petri.AtTargets(m, w.sys, q.Targets)
	default:
		asked.Goal = petri.AtConfig(w.sys, q.States[0].At(q.Counters...), q.Kind == ask.Reach)
	}
	if q.Shortest != nil && !w.sys.Features().Any(system.Branching) {
		asked.Kind = petri.Shortest
	}
	return asked
}

// node returns a run of the net, which starts by choosing an initial configuration, as one of the system.
func (w counterWorker) node(m *budget.Meter, firings []petri.Firing) (n *proof.Node) {
	rules := len(view.Rules(w.sys))
	for _, f := range firings {
		m.Alloc((128 + 16*w.sys.Counters()) * (1 + len(f.Block)))
		switch {
		case f.Times.Is(1) && f.Block != nil:
			for _, inner := range f.Block {
				n = w.apply(n, inner, rules)
			}
		case f.Block != nil:
			n = run.Repeat(w.sys, n, cycleOf(f), f.Times)
		default:
			n = w.apply(n, f, rules)
		}
	}
	return n
}

func (w counterWorker) apply(n *proof.Node, f petri.Firing, rules int) *proof.Node {
	switch {
	case f.Transition >= rules:
		in := view.Initial(w.sys)[f.Transition-rules]
		return run.Start(in.State, in.Vector...)
	case f.Times.Is(1):
		return run.Apply(w.sys, f.Transition, n, nil)
	}
	return run.Repeat(w.sys, n, cycleOf(f), f.Times)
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

// excludeCounters gives the certificate of a system with several counters its proof.
// That is an invariant if one comes cheaply, since more programs can read it.
func (r *Result) excludeCounters(m *budget.Meter, c *proof.Certificate) {
	const cheap = 50_000
	if attempt(m, func(m *budget.Meter) { m.Try(cheap, func() { c.Invariant = r.buildInvariant(m) }) }) == nil && c.Invariant != nil {
		return
	}
	if r.answer.Exclusion == nil {
		chosen := automatic(r.question, r.workspace.features(r.question))
		if r = r.again(m, r.question, chosen); r.answer.Exclusion == nil {
			c.Invariant = r.buildInvariant(m)
			return
		}
	}
	c.Exclusion = r.buildExclusion(m)
}
