package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

const (
	// A system is unrolled at once if that takes at most fewUnrolled states and rules, and never beyond mostUnrolled.
	fewUnrolled, mostUnrolled = 1 << 12, 1 << 24
	// mostLaps is how often the values that may recur are narrowed, and how many loops recurring starts may need.
	mostLaps = 64
)

// infinite answers Recur, UnboundedStarts and the Starts that recur. It first asks only what is reachable if the period
// is long, and for Starts, which would take each remainder apart.
func (p *periodic) infinite(m *budget.Meter, q ask.Question) ask.Answer {
	if q.Kind == ask.Starts || !p.unroll(m, fewUnrolled) {
		if a, ok := p.byLaps(m, q); ok {
			return a
		} else if !p.unroll(m, mostUnrolled) {
			m.GiveUp("these infinite runs need a state for each remainder modulo %s", graph.Period(m, p.Sys))
		}
	}
	return p.unrolled.decide(m, q)
}

// unroll reports whether the unrolled system is at hand, or could be made of so many states and rules.
func (p *periodic) unroll(m *budget.Meter, most int) bool {
	if p.unrolled == nil {
		if u := graph.Unroll(m, p.Sys, most); u != nil {
			p.unrolled = &unrolled{newSolver(graph.New(u.System)), u}
		}
	}
	return p.unrolled != nil
}

func (p *periodic) byLaps(m *budget.Meter, q ask.Question) (a ask.Answer, ok bool) {
	switch q.Kind {
	case ask.UnboundedStarts:
		return ask.Answer{Set: startsOf(m, p.Sys, q.States[0], escapes(m, p.Sys)), Note: "it ran the system backwards from where nothing stops it"}, true
	case ask.Starts:
		return lappingStarts(m, p.Sys, q)
	}
	if p.loose != nil {
		if a, ok = p.loose.lap(m, q.States); ok && (!a.Holds || p.adopts(m, &a)) {
			return a, true
		}
	}
	return p.lap(m, q.States)
}

// aloft returns the change that confines rules to the values from a floor on, which is above every constant.
func aloft(floor num.Int) func(system.Rule) system.Rule {
	return func(r system.Rule) system.Rule {
		test := system.Test{Op: system.AtLeast, Value: floor}
		if !r.Guard().Hi.IsInf() {
			test = system.Test{Op: system.Less}
		}
		r.Tests = []system.Test{test}
		return r
	}
}

// heights returns a floor above every constant, and a bound on what a walk changes without repeating a state and a remainder.
func heights(m *budget.Meter, sys *system.System) (floor, span num.Int) {
	for _, r := range view.Rules(sys) {
		span = span.Add(r.Update.Abs())
	}
	return farAbove(sys), span.Plus(1).Mul(graph.Period(m, sys))
}

// escapes returns goals from which the counter grows without bound, and one of which each run meets that grows so.
// Two spans above the floor only the remainder matters, and a run that climbs a further span has a cycle that gains.
func escapes(m *budget.Meter, sys *system.System) (goals []ask.Goal) {
	floor, span := heights(m, sys)
	period, lo := graph.Period(m, sys), floor.Add(span.Lsh(1))
	back := graph.Sketch(m, sys, func(r system.Rule) system.Rule { return reversed(aloft(floor)(r)) })
	for q := range view.States(sys) {
		supply(back, system.State(q), natset.Span(lo.Add(span.Lsh(1)), num.Inf(), num.Of(1)))
	}
	climbing := newSolver(graph.Build(m, back))
	for q := range system.State(len(view.States(sys))) {
		window := natset.Clip(m, climbing.valuesOf(m, q), lo, lo.Add(period).Plus(-1))
		all := natset.Sum(m, window, natset.Span(num.Int{}, num.Inf(), period), lo, num.Inf())
		goals = append(goals, ask.Goal{State: q, Values: slices.Collect(all.Progressions())})
	}
	return goals
}

// lap is recur for a system that tests remainders, and reports whether it has an answer. Late in a run that recurs, each
// value of the target both follows and precedes another. It narrows the values so, and tries to close a loop at some of them.
func (s *solver) lap(m *budget.Meter, targets []system.State) (a ask.Answer, ok bool) {
	ok = true
	for _, f := range targets {
		if s.Cyclic(s.Component(f)) {
			found, sure := s.lapAt(m, f)
			if ok = ok && sure; found.Holds {
				return found, true
			}
		}
	}
	return ask.Answer{Note: "no configuration repeats and no run escapes upwards"}, ok
}

func (s *solver) lapAt(m *budget.Meter, f system.State) (a ask.Answer, sure bool) {
	floor, span := heights(m, s.Sys)
	period, values := graph.Period(m, s.Sys), s.valuesOf(m, f)
	gains := peaks.NewLoops(m, s.Sys, peaks.Uncapped(s.Sys)).Gains(m, f)
	for range mostLaps {
		if values.IsFinite() || !gains {
			pending := []natset.Set{values}
			search := func() {
				if v, loop := s.findLoop(m, f, &pending); loop != nil {
					a = s.lasso(hit{s.table, f, prog.Point(v)}, repeats, loop.replay)
				}
			}
			if !values.IsFinite() { // remainders may keep the search from ever ruling out the high values
				sure = m.Try(spinUntil/16, search)
				return a, sure
			}
			search()
			return a, true
		}
		for p := range natset.Clip(m, values, floor.Add(span.Lsh(1)), num.Inf()).Progressions() {
			d := s.depart(m, f, natset.Of(p.Lo), aloft(floor))
			if end, ok := d.table.find(m, []system.State{f}, prog.P{Lo: p.Lo, Hi: num.Inf(), Step: period}.Intersect); ok {
				return s.lasso(hit{s.table, f, prog.Point(p.Lo)}, "a loop keeps the remainder and loses nothing", func(m *budget.Meter, n *proof.Node) *proof.Node {
					return d.follow(n, end.run(m, num.Int{}))
				}), true
			}
		}
		least, _ := values.Min()
		if d := s.depart(m, f, natset.Of(least), unchanged); d.valuesOf(m, f).Contains(least) {
			return s.lasso(hit{s.table, f, prog.Point(least)}, repeats, d.replay), true
		}
		after, before := s.depart(m, f, values, unchanged), s.depart(m, f, values, reversed)
		values = natset.Intersect(m, values, natset.Intersect(m, after.valuesOf(m, f), before.valuesOf(m, f)))
	}
	return a, false
}

// lappingStarts is recurringStarts for a system that tests remainders, and reports whether it has an answer.
// It begins with the loops that test none. Any other loop stands for the heights with the same remainder.
func lappingStarts(m *budget.Meter, sys *system.System, q ask.Question) (ask.Answer, bool) {
	plain := graph.Blank(sys)
	for _, r := range view.Rules(sys) {
		if r.When == nil {
			plain.Add(r)
		}
	}
	var goals []ask.Goal
	period, untested := graph.Period(m, sys), graph.Build(m, plain).Sys
	for _, f := range q.States {
		values := recurringStarts(m, untested, ask.Question{Start: f, States: q.States}).Set
		goals = append(goals, ask.Goal{State: f, Values: slices.Collect(values.Progressions())})
	}
	for range mostLaps {
		known, rest := startsOf(m, sys, q.Start, goals), graph.Sketch(m, sys, unchanged)
		supply(rest, q.Start, natset.Minus(m, natset.Naturals(), known))
		a, ok := newSolver(graph.Build(m, rest)).lap(m, q.States)
		if !a.Holds {
			return ask.Answer{Set: known, Note: "it ran the system backwards from its loops"}, ok
		}
		lasso := a.Witness(m)
		v := lasso.Loop.Counters[0]
		class := prog.P{Lo: v, Hi: num.Inf(), Step: period}
		if v.Eq(lasso.Root.Counters[0]) {
			class, _ = prog.Intersect(m, run.Heights(m, lasso), prog.P{Lo: v.Mod(period), Hi: num.Inf(), Step: period})
		}
		goals = append(goals, ask.Goal{State: lasso.Loop.State, Values: []prog.P{class}})
	}
	return ask.Answer{}, false
}
