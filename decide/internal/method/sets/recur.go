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
	repeats = "a configuration repeats"
	// spinAfter and spinUntil bound the turns, in steps, that the exact search for a loop takes between those of spin.
	// Most searches end within the first. Each turn repeats some work, so after the last the exact search goes on alone.
	spinAfter, spinUntil = 1 << 16, 1 << 23
)

// recur looks for a target that is unbounded and lies on a walk that gains for
// ever, or that has a configuration which repeats. The question's counter, if
// it has one, is the only value tried for that.
func (s *solver) recur(m *budget.Meter, q ask.Question) ask.Answer {
	loops := peaks.NewLoops(m, s.Sys, peaks.Uncapped(s.Sys))
	for _, f := range q.States {
		if !s.Cyclic(s.Component(f)) {
			continue
		}
		if loops.Gains(m, f) {
			if tail, ok := s.table.find(m, []system.State{f}, isInfinite); ok {
				return s.escape(tail, loops)
			}
		}
		if a, ok := s.repeating(m, f, q.Counters); ok {
			return a
		}
	}
	return ask.Answer{Note: "no configuration repeats and no run escapes upwards"}
}

// repeating looks for a configuration of f that comes back, among the given values if there are any.
// While the exact search is slow, it takes turns with a search for a rotation.
func (s *solver) repeating(m *budget.Meter, f system.State, given []num.Int) (a ask.Answer, ok bool) {
	var pending []natset.Set
	if given != nil {
		pending = append(pending, natset.Intersect(m, s.valuesOf(m, f), natset.Of(given...)))
	}
	exact := func() {
		if pending == nil {
			pending = append(pending, s.valuesOf(m, f))
		}
		if v, loop := s.findLoop(m, f, &pending); loop != nil {
			a, ok = s.lasso(hit{s.table, f, prog.Point(v)}, repeats, loop.replay), true
		}
	}
	var fused *table
	for steps := int64(spinAfter + 256*len(s.Rules)); given == nil && steps < spinUntil; steps *= 4 {
		if m.Try(steps, exact) {
			return a, ok
		}
		if fused == nil {
			if !s.swings(m, s.Inner(s.Component(f)), f) { // then no run comes back, however long the exact search would take to show it
				return a, false
			}
			fused = newTable(s.Fuse(f))
		}
		if m.Try(steps/4, func() { a, ok = s.spin(m, fused, f) }) {
			break
		}
	}
	if !ok {
		exact()
	}
	return a, ok
}

// lasso returns a yes whose run goes to the hit's least value, and from there round a loop.
func (s *solver) lasso(stem hit, note string, loop func(*budget.Meter, *proof.Node) *proof.Node) ask.Answer {
	return ask.Answer{Holds: true, Note: note, Witness: func(m *budget.Meter) *proof.Witness {
		// The loop is built on a bare node, so that none of its turns is merged into the stem.
		start := run.Start(stem.state, stem.values.Lo)
		root := loop(m, start)
		*start = *stem.run(m, stem.values.Lo)
		return &proof.Witness{System: s.Sys, Root: root, Loop: start}
	}}
}

func (s *solver) escape(tail hit, loops *peaks.Loops) ask.Answer {
	there, cycle, back := loops.Walk(tail.state)
	least, _ := s.Clearance(slices.Concat(there, cycle, back))
	_, gain := s.Clearance(cycle)
	_, detour := s.Clearance(slices.Concat(there, back))
	turns := num.Max(detour.Neg().CeilDiv(gain), num.Of(1))
	tail.values, _ = tail.values.Clip(least, num.Inf())
	return s.lasso(tail, "a run escapes upwards", func(_ *budget.Meter, n *proof.Node) *proof.Node {
		n = run.Repeat(s.Sys, run.Follow(s.Sys, n, run.Steps(there)...), run.Steps(cycle), turns)
		return run.Follow(s.Sys, n, run.Steps(back)...)
	})
}

// A departure is the runs of at least one step from some values of a state.
type departure struct {
	*solver
	sys    *system.System // the one that it is derived from
	firsts []int          // the rules that the copies for the first step stand for
}

func (s *solver) depart(m *budget.Meter, f system.State, values natset.Set, change func(system.Rule) system.Rule) *departure {
	d, sketch := &departure{sys: s.Sys}, graph.Sketch(m, s.Sys, change)
	source := sketch.Fresh()
	for i, r := range s.Rules {
		if r = change(r); r.Left == f {
			r.Left, d.firsts = source, append(d.firsts, i)
			sketch.Add(r)
		}
	}
	supply(sketch, source, values)
	d.solver = newSolver(graph.Build(m, sketch))
	return d
}

// replay continues a run from the departure's one value until it has that value again.
func (d *departure) replay(m *budget.Meter, n *proof.Node) *proof.Node {
	return d.follow(n, d.table.derive(m, n.State, n.Counters[0]))
}

// follow continues a run as one of the departure does.
func (d *departure) follow(n, last *proof.Node) *proof.Node {
	w := proof.Witness{Root: last}
	for _, step := range w.Nodes()[1:] {
		switch copied := step.Rule - len(view.Rules(d.sys)); {
		case len(step.Cycle) > 0:
			n = run.Repeat(d.sys, n, step.Cycle, step.Times)
		case copied >= 0:
			n = run.Apply(d.sys, d.firsts[copied], n, nil)
		default:
			n = run.Apply(d.sys, step.Rule, n, nil)
		}
	}
	return n
}

// findLoop returns one of the pending values from which f comes back with the same
// value, with its runs, or nil. It halves sets of them until each is ruled out as
// a whole: none of it lies on a run from it to it, or all such runs drift one way.
// If the meter stops it, what is left to do is still pending.
func (s *solver) findLoop(m *budget.Meter, f system.State, pending *[]natset.Set) (num.Int, *departure) {
	for ; len(*pending) > 0; *pending = (*pending)[1:] {
		values := s.mayLoop(m, f, (*pending)[0])
		lo, ok := values.Min()
		if !ok {
			continue
		}
		if hi, _ := values.Max(); !hi.IsInf() {
			lo = lo.Add(hi).Div(num.Of(2))
		} else {
			lo = num.Max(lo.Lsh(1), farAbove(s.Sys))
		}
		pivot, _ := values.First(m, prog.P{Lo: lo, Hi: num.Inf(), Step: num.Of(1)})
		if d := s.depart(m, f, natset.Of(pivot), unchanged); d.valuesOf(m, f).Contains(pivot) {
			return pivot, d
		}
		*pending = append(*pending, natset.Clip(m, values, num.Int{}, pivot.Plus(-1)), natset.Clip(m, values, pivot.Plus(1), num.Inf()))
	}
	return num.Int{}, nil
}

// mayLoop returns those of the values that it cannot rule out.
func (s *solver) mayLoop(m *budget.Meter, f system.State, values natset.Set) natset.Set {
	if values.IsEmpty() {
		return values
	}
	after, before := s.depart(m, f, values, unchanged), s.depart(m, f, values, reversed)
	values = natset.Intersect(m, values, natset.Intersect(m, after.valuesOf(m, f), before.valuesOf(m, f)))
	if values.IsEmpty() {
		return values
	}
	var used []int // on a loop, every configuration is both after and before the values
	for _, i := range s.IntoAll(s.Members(s.Component(f))) {
		r := &s.Rules[i]
		guard := r.Guard()
		ends := natset.Shift(m, natset.Clip(m, after.valuesOf(m, r.Left), guard.Lo, guard.Hi), r.Update)
		if !natset.Intersect(m, ends, before.valuesOf(m, r.To)).IsEmpty() {
			used = append(used, i)
		}
	}
	if s.swings(m, used, f) {
		return values
	}
	return natset.Set{}
}
