package sets

import (
	"iter"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A fact is a progression of reachable values of a state, with where it came from:
//
//   - the inflow of the state, if parent is nil;
//   - turns of a cycle on those values of the parent that are in operand;
//   - a rotation, whose rising cycle is cycle, from the parent's value operand;
//   - a rule on the parent, and on the values operand of the rule's other source if it has one.
type fact struct {
	values  prog.P
	operand prog.P
	// rise is its least value, less the state's offset.
	rise      num.Int
	parent    *fact
	cycle     *cycle
	rotation  *rotation
	rule      int32
	state     system.State
	magnitude int32 // the number of bits in its length
	urgent    bool  // it is a whole acceleration, or the core of a ragged sum
	filled    bool  // it is a rotation, or as fine a progression that comes from one
	taken     bool  // from the agenda
}

const (
	factBytes = 160
	// tidiedSizes is the size from which an index is taken to be as large as it must be. Tidying a smaller one merges
	// steps, which makes inclusion cheap to test. Tidying a larger one costs more than it saves.
	tidiedSizes = 1 << 10
)

// A state is what is known of a state on a cycle.
type state struct {
	facts  []*fact // in order of discovery, each with a value that none before it has
	known  *prog.Index
	queued prog.Index // all that has been on the agenda
	// offset cancels the update of the state's rule, if it has only one, so that a
	// detour far up and down again does not upset the order of the agenda.
	offset  num.Int
	tidied  int // the number of facts when known was last normalised
	cycles  []*cycle
	avoided *prog.Index
	monoid  *monoid
}

// A saturation is the unfinished work on a cyclic component. The meter may
// stop it anywhere: the step that was under way is then taken again.
type saturation struct {
	*table
	meter     *budget.Meter
	component int
	waiting   agenda
	current   *fact
	jobs      *queue.Heap[*job]
	running   *job
	clock     int    // the number of facts accepted
	finest    *cycle // the endless cycle of least effect that has been found
	rising    bool   // a cycle that rises has been found
	credit    int    // how many steps of derivations may be traced
	filler    filler
}

// saturation returns the work on a component, begun if need be.
func (t *table) saturation(m *budget.Meter, c int) *saturation {
	if t.open[c] == nil {
		work := &saturation{table: t, meter: m, component: c, waiting: newAgenda(), jobs: queue.New(dueFirst)}
		work.filler.due = work.firstFill()
		work.begin()
		t.open[c] = work
	}
	t.open[c].meter = m
	return t.open[c]
}

func (t *saturation) begin() {
	for _, q := range t.Members(t.component) {
		t.cyclic[q] = &state{known: &prog.Index{}, avoided: indexOf(t.Sys.Avoided(q)), monoid: t.findMonoid(q)}
		for _, i := range t.Into(q) {
			if r := &t.Rules[i]; r.Left == q && !r.Branches() { // known at once, so that the first facts take the finest
				t.learn(t.cyclic[q], []move{{rule: i, side: system.None}})
			}
		}
		for p := range t.inflow(t.meter, q).Progressions() {
			t.propose(fact{state: q}, p)
		}
	}
}

// indexOf returns the index of a set, or nil for the empty one.
func indexOf(set natset.Set) *prog.Index {
	if set.IsEmpty() {
		return nil
	}
	return prog.Normalise(nil, slices.Collect(set.Progressions()))
}

// runUntil saturates until some values of q pass the filter, or to the end.
func (t *saturation) runUntil(q system.State, wanted filter) (prog.P, bool) {
	s := t.cyclic[q]
	hit, ok := least(t.meter, s.known.All(), wanted)
	for seen := len(s.facts); !ok && t.step(); seen = len(s.facts) {
		if len(s.facts) > seen {
			hit, ok = wanted(s.facts[seen].values)
		}
	}
	return hit, ok
}

// least returns the lowest part of the progressions that passes the filter.
func least(m *budget.Meter, ps iter.Seq[prog.P], wanted filter) (best prog.P, found bool) {
	for p := range ps {
		m.Step(1)
		if hit, ok := wanted(p); ok && (!found || hit.Lo.Less(best.Lo)) {
			best, found = hit, true
		}
	}
	return best, found
}

// runFor saturates for about so many steps, and reports whether there is more to do.
func (t *saturation) runFor(steps int64) bool {
	for start := t.meter.Steps(); t.meter.Steps()-start < steps; t.meter.Step(1) {
		if !t.step() {
			return false
		}
	}
	return true
}

// finish saturates to the end and stores the sets.
func (t *saturation) finish() {
	t.runFor(math.MaxInt64)
	for _, q := range t.Members(t.component) {
		t.values[q] = natset.From(t.meter, slices.Collect(t.cyclic[q].known.All())...)
	}
	for _, q := range t.Members(t.component) {
		t.cyclic[q] = &state{facts: t.cyclic[q].facts}
	}
}

// step does one piece of work, and reports whether there was any.
func (t *saturation) step() bool {
	t.fillIfDue()
	start := t.meter.Steps()
	more := t.advance()
	t.filler.spent += t.meter.Steps() - start
	return more
}

// advance runs a job or takes a fact, and reports whether there was one.
func (t *saturation) advance() bool {
	if t.current == nil && t.runJob() {
		return true
	}
	if t.current == nil {
		if t.waiting.size == 0 {
			return false
		}
		t.current = t.waiting.pop()
	}
	f := t.current
	s := t.cyclic[f.state]
	t.meter.Step(8)
	if len(s.facts) > 0 && s.facts[len(s.facts)-1] == f || t.accept(f, s) {
		t.accelerate(f, s)
		t.propagate(f)
	}
	t.current = nil
	return true
}

// accept records f if it has a new value and no acceleration takes its place.
func (t *saturation) accept(f *fact, s *state) bool {
	if s.known.Size() < tidiedSizes && len(s.facts) > 2*s.tidied+3 {
		s.known = prog.Normalise(t.meter, slices.Collect(s.known.All()))
		s.tidied = len(s.facts)
	}
	fresh, ok := s.known.Lacks(t.meter, f.values)
	if !ok {
		return false
	}
	if t.accepted != nil {
		t.accepted(f)
	}
	if t.credit += tracedPerFact; len(s.facts) > 0 && t.credit > 0 && f.cycle == nil {
		if t.trace(f, fresh); t.Sys.Features().Any(system.Remainders) {
			t.traceLap(f, fresh)
		}
	}
	replaced, generates := t.replace(f, s), s.monoid.generates(f)
	if generates {
		s.monoid.generators.Add(f.values)
	}
	if generates || !replaced { // runs take generators as sides
		s.facts = append(s.facts, f)
	}
	if !replaced {
		s.known.Add(f.values)
		t.clock++
	}
	return !replaced
}

// propose queues the values as a fact of the given origin, unless they plainly have been.
func (t *saturation) propose(origin fact, values prog.P) {
	s := t.cyclic[origin.state]
	if t.meter.Step(2 + 2*s.queued.Steps()); !s.queued.Holds(values) {
		t.enqueue(origin, values)
	}
}

func (t *saturation) enqueue(origin fact, values prog.P) {
	if s := t.cyclic[origin.state]; !s.known.Holds(values) {
		t.meter.Alloc(2*factBytes + 8*values.Lo.Words())
		f := origin
		if s.queued.Size() == 0 && f.parent != nil && len(t.Into(f.state)) == 1 {
			s.offset = values.Lo.Sub(f.parent.rise)
		}
		f.values, f.rise = values, values.Lo.Sub(s.offset)
		t.waiting.push(&f)
		s.queued.Add(values)
	}
}

// propagate applies the component's rules to f.
func (t *saturation) propagate(f *fact) {
	for _, i := range t.Uses(f.state) {
		r := &t.Rules[i]
		if t.Component(r.To) != t.component {
			continue
		}
		guard, origin := r.Guard(), fact{state: r.To, parent: f, rule: int32(i)}
		if !r.Branches() {
			if p, ok := f.values.Clip(guard.Lo, guard.Hi); ok {
				t.emit(origin, p)
			}
			continue
		}
		side, _ := graph.Other(r, f.state)
		sides := t.progressions(side)
		if o := t.cyclic[r.To].monoid; o != nil && o.rule == i {
			sides = o.generators.All()
		}
		for origin.operand = range sides {
			t.meter.Step(2)
			if sum, ok := prog.Add(t.meter, f.values, origin.operand, guard.Lo, guard.Hi); ok {
				t.emitSum(origin, sum)
			}
		}
	}
}

// progressions yields what is known of a state so far.
func (t *saturation) progressions(q system.State) iter.Seq[prog.P] {
	if t.Component(q) == t.component {
		return t.cyclic[q].known.All()
	}
	return t.values[q].Progressions()
}

// emit proposes what the origin makes of p. For a cycle p is the result; for a
// rule it is values before the update, within the ends of the guard.
func (t *saturation) emit(origin fact, p prog.P) {
	if origin.cycle != nil {
		t.propose(origin, p)
		return
	}
	r := &t.Rules[origin.rule]
	avoided := t.cyclic[r.To].avoided
	parts := without(p, r.Guard().Holes)
	if r.When != nil {
		whole := parts
		parts = nil
		for _, p := range whole {
			for part := range graph.RemaindersOf(r).Passing(t.meter, p) {
				t.meter.Alloc(prog.Bytes)
				parts = append(parts, part)
			}
		}
	}
	for _, p := range parts {
		p = p.Shift(r.Update)
		if avoided == nil {
			t.propose(origin, p)
			continue
		}
		for p := range avoided.Gaps(t.meter, p) {
			t.propose(origin, p)
		}
	}
}

// without returns the stretches of p between the holes.
func without(p prog.P, holes []num.Int) []prog.P {
	if len(holes) == 0 {
		return []prog.P{p}
	}
	var index prog.Index
	for _, h := range holes {
		index.Add(prog.Point(h))
	}
	return slices.Collect(index.Gaps(nil, p))
}
