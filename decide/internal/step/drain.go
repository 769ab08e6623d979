package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Drain is a system with one counter that does without the resets and the infinite sets of starts of another.
//
// A reset leads to a new state, which counts down to zero and then adds the constant. An infinite progression
// of starts is a new state that counts up in its steps. The other system's states and rules keep their numbers,
// and each state its values and whether it recurs. Only the lengths of runs differ.
type Drain struct {
	Sys *system.System
	Of  *system.System
}

// Drains reports whether a system with these features has a Drain.
func Drains(f system.Features) bool {
	return f.Any(system.Resets|system.SetStarts) && !f.Any(system.SeveralCounters|system.Transfers|system.ParameterTerms|system.Ranges)
}

// NewDrain returns the Drain of a system that has one.
func NewDrain(sys *system.System) *Drain {
	b := system.NewBuilder(sys.Name())
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for q, name := range view.States(sys) {
		b.Avoid(b.State(name), sys.Avoided(system.State(q)))
	}
	var added []system.Rule
	drains := map[string]system.State{}
	for _, r := range view.Rules(sys) {
		if r.Assign != nil {
			value := r.Assign[0].Value.Offset()
			key := sys.Describe(r.To.At(value))
			if _, known := drains[key]; !known {
				d := b.Fresh()
				drains[key], added = d, append(added, system.Step(d, d, num.Of(-1)), system.Step(d, r.To, value, system.Test{Op: system.Equal}))
			}
			r.To, r.Assign = drains[key], nil
		}
		b.Add(r)
	}
	for _, in := range view.Initial(sys) {
		for p := range in.Values.Progressions() {
			if !p.Hi.IsInf() {
				b.InitSet(in.State, natset.From(nil, p))
				continue
			}
			source := b.Fresh()
			b.Init(source, p.Lo)
			added = append(added, system.Step(source, source, p.Step), system.Step(source, in.State, num.Int{}))
		}
	}
	for _, r := range added {
		b.Add(r)
	}
	drained, _ := b.Build() // all its parts are those of a built system
	return &Drain{drained, sys}
}

// Step leaves a question as it is, and brings a witness back.
func (d *Drain) Step(_ *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
	return q, func(_ *budget.Meter, a ask.Answer) ask.Answer {
		if build := a.Witness; build != nil {
			a.Witness = func(m *budget.Meter) *proof.Witness {
				return (&splicer{m, d.Of, map[*proof.Node]*proof.Node{}, map[*proof.Cycle]*proof.Cycle{}}).witness(build(m))
			}
		}
		return a
	}
}

// A splicer cuts the added rules out of a run.
type splicer struct {
	meter *budget.Meter
	sys   *system.System
	// nodes has nil for a node before a start. For one within a reset it has the node after that.
	nodes map[*proof.Node]*proof.Node
	// cycles has the copy of each inner cycle that uses no added rule.
	cycles map[*proof.Cycle]*proof.Cycle
}

func (s *splicer) witness(w *proof.Witness) *proof.Witness {
	var pumped *proof.Node // the start to which the pump leads, if it comes before one
	for _, p := range (*check.Witness)(w).Parts() {
		switch n := p.Node; {
		case n == nil:
			if steps := s.plain(p.Cycle.Steps); steps != nil {
				s.cycles[p.Cycle] = &proof.Cycle{Steps: steps}
			}
		case s.nodes[n.Left] == nil && s.sys.Has(n.State):
			s.nodes[n] = run.Start(n.State, slices.Clone(n.Counters)...)
			for before := n.Left; before != nil && w.Pump != nil; before = before.Left {
				if s.meter.Step(1); before == w.Pump.At {
					pumped = s.nodes[n]
				}
			}
		case s.nodes[n.Left] == nil:
		case len(n.Cycle) > 0:
			s.nodes[n] = s.turn(s.nodes[n.Left], n.Cycle, n.Times)
		default:
			s.nodes[n] = s.apply(s.nodes[n.Left], proof.Step{Rule: n.Rule, Side: n.Right})
		}
	}
	out := &proof.Witness{System: s.sys, Valuation: w.Valuation, Frozen: w.Frozen, Root: s.nodes[w.Root], Loop: s.nodes[w.Loop]}
	if pumped != nil {
		out.Pump = &proof.Pump{At: pumped, Shift: run.Effect(w.System, w.Pump.Cycle...)}
	} else if w.Pump != nil {
		out.Pump = &proof.Pump{At: s.nodes[w.Pump.At], Cycle: s.plain(w.Pump.Cycle), Shift: w.Pump.Shift}
	}
	for i := 0; w.Pump != nil && i < len(w.Pump.Feeds); i++ {
		if f := w.Pump.Feeds[i]; s.sys.Has(f.Node.State) {
			out.Pump.Feeds = append(out.Pump.Feeds, proof.Feed{Node: s.nodes[f.Node], Rate: f.Rate})
		}
	}
	return out
}

// plain returns a copy of some steps, or nil if they use an added rule.
func (s *splicer) plain(steps []proof.Step) []proof.Step {
	s.meter.Alloc(48 * len(steps))
	steps = slices.Clone(steps)
	for i, step := range steps {
		switch {
		case step.Inner != nil && s.cycles[step.Inner.Cycle] != nil:
			steps[i].Inner = &proof.Turns{Cycle: s.cycles[step.Inner.Cycle], Times: step.Inner.Times}
		case step.Inner != nil || step.Rule >= len(view.Rules(s.sys)):
			return nil
		default:
			steps[i].Side = s.nodes[step.Side]
		}
	}
	return steps
}

// turn repeats a cycle. One with a reset ends every turn alike, so a single turn will do.
func (s *splicer) turn(n *proof.Node, steps []proof.Step, times num.Int) *proof.Node {
	if cycle := s.plain(steps); cycle != nil {
		value := n.Counters[0].Add(run.Effect(s.sys, cycle...)[0].Mul(times))
		return &proof.Node{Config: n.State.At(value), Left: n, Cycle: cycle, Times: times}
	}
	for _, step := range steps {
		if step.Inner != nil {
			n = s.turn(n, step.Inner.Cycle.Steps, step.Inner.Times)
		} else {
			n = s.apply(n, step)
		}
	}
	return n
}

func (s *splicer) apply(n *proof.Node, step proof.Step) *proof.Node {
	if s.meter.Alloc(192); step.Rule >= len(view.Rules(s.sys)) {
		return n
	}
	r, sum, next := &view.Rules(s.sys)[step.Rule], n.Counters[0], &proof.Node{Rule: step.Rule, Left: n, Right: s.nodes[step.Side]}
	if next.Right != nil {
		sum = sum.Add(next.Right.Counters[0])
	}
	if step.SideFirst {
		next.Left, next.Right = next.Right, n
	}
	next.Config = r.To.At(r.After([]num.Int{sum})...)
	return next
}
