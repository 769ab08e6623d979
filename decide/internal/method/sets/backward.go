package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

func unchanged(r system.Rule) system.Rule { return r }

// reversed returns the rule that undoes r, which does not branch.
func reversed(r system.Rule) system.Rule {
	tests := slices.Clone(r.Tests)
	for i := range tests {
		tests[i].Value = tests[i].Value.Add(r.Update)
	}
	back := system.Step(r.To, r.Left, r.Update.Neg(), tests...)
	back.When = graph.Shifted(r.When, back.Update)
	return back
}

// supply gives q the values of a set, which may be infinite.
func supply(b *system.Builder, q system.State, values natset.Set) {
	for p := range values.Progressions() {
		if !p.Hi.IsInf() {
			b.InitSet(q, natset.From(nil, p))
			continue
		}
		tail := b.Fresh()
		b.Init(tail, p.Lo)
		b.Add(system.Step(tail, tail, p.Step))
		b.Add(system.Step(tail, q, num.Int{}))
	}
}

// farAbove returns a value from which a simple path and then a simple cycle stay above every constant.
func farAbove(sys *system.System) num.Int {
	var top, swing num.Int
	for _, r := range view.Rules(sys) {
		swing = swing.Add(r.Update.Abs())
		for _, t := range r.Tests {
			top = num.Max(top, t.Value)
		}
		if avoided, ok := sys.Avoided(r.To).Max(); ok {
			top = num.Max(top, avoided)
		}
	}
	return top.Add(swing.Lsh(1)).Plus(1)
}

// unboundedStarts returns the values of q from which infinitely many
// configurations are reachable: those that can get far above every constant at
// a state where a walk without upper bounds gains.
func (s *solver) unboundedStarts(m *budget.Meter, q system.State) natset.Set {
	if s.starts == nil {
		loops, back := peaks.NewLoops(m, s.Sys, peaks.Uncapped(s.Sys)), graph.Sketch(m, s.Sys, reversed)
		high := back.Fresh()
		supply(back, high, natset.Span(farAbove(s.Sys), num.Inf(), num.Of(1)))
		for p := range system.State(s.Len()) {
			if loops.Gains(m, p) {
				back.Add(system.Step(high, p, num.Int{}))
			}
		}
		s.starts = newSolver(graph.Build(m, back))
	}
	return s.starts.valuesOf(m, q)
}
