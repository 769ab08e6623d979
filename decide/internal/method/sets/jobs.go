package sets

import (
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
)

const (
	// promptRows is the most rows of a sum that are written out at once. So few cost less than a job, and may reveal a cycle.
	promptRows = 4
	// never is a time that the clock does not reach.
	never = 1 << 30
)

// A job writes out the rows of a ragged sum. It waits until as many facts have
// been accepted as it has rows, since by then other facts often cover it. A job
// for a rule must be run in the end; one for a cycle only saves time.
type job struct {
	origin fact
	sum    prog.Sum
	rows   num.Int
	due    num.Int
}

func dueFirst(a, b *job) bool { return a.due.Less(b.due) }

// emitSum emits the core of a sum now, and its rows now or later.
func (t *saturation) emitSum(origin fact, sum prog.Sum) {
	if core, ok := sum.Core(); ok {
		first := origin
		first.urgent = origin.urgent || !sum.IsFlat()
		t.emit(first, core)
	}
	if sum.IsFlat() {
		return
	}
	// The target may be in a sum whose rows are too many ever to be written out.
	if t.probe.Counters != nil && t.probe.State == origin.state {
		if v := t.probe.Counters[0].Sub(t.updateOf(origin)); sum.Contains(t.meter, v) {
			t.emit(origin, prog.Point(v))
		}
	}
	if c := origin.cycle; c == nil {
		sum = sum.Shortest()
	} else if turned := sum.Transposed(); turned.Rows().Less(sum.Rows()) && turned.Rows().Lsh(1).Less(c.deferred) {
		sum = turned
	} else {
		return // the rules alone find the rows as quickly, or a job is under way
	}
	j := &job{origin, sum, sum.Rows(), sum.Rows().Plus(t.clock)}
	if j.rows.Clamp(never) <= promptRows {
		t.writeOut(j)
		return
	}
	t.meter.Alloc(4 * factBytes)
	if c := origin.cycle; c != nil {
		c.deferred = j.rows
		if t.coarse(c) {
			j.due = j.due.Add(j.rows.Lsh(1)) // so that the finest cycle's job goes first
		}
	}
	t.jobs.Push(j)
}

// runJob runs the next job if it is due or nothing else waits, and reports whether it did.
func (t *saturation) runJob() bool {
	idle := t.waiting.size == 0
	if t.running == nil {
		if t.jobs.Len() == 0 || !idle && t.clock < t.jobs.Peek().due.Clamp(never) {
			return false
		}
		t.running = t.jobs.Pop()
	}
	j := t.running
	if c := j.origin.cycle; c != nil {
		c.deferred = num.Inf()
	}
	if j.origin.cycle == nil || !idle && !t.crowded(j) && !t.yields(j) {
		t.writeLacking(j)
	}
	t.running = nil
	return true
}

// yields reports whether a cycle's job gives way to the finest cycle, which may have filled many residues while it waited.
func (t *saturation) yields(j *job) bool {
	return t.coarse(j.origin.cycle) && t.postpones(j.origin.cycle, j.origin.parent)
}

// crowded reports whether the rules alone are well on their way through the
// residues of a cycle's job. Inclusion is slow to test between two large
// families of different steps, so the job would then cost more than it saves.
func (t *saturation) crowded(j *job) bool {
	const share = 64 // they are, with one in so many of the residues; this is what a row of states with several loops needs
	residues := t.cyclic[j.origin.state].queued.Residues(j.origin.operand.Step)
	return replacingRows < j.rows.Clamp(never) && j.sum.Transposed().Rows().Less(num.Of(share*residues))
}

// updateOf returns what emit adds to the members of a sum.
func (t *saturation) updateOf(origin fact) num.Int {
	if origin.cycle != nil {
		return num.Int{}
	}
	return t.Rules[origin.rule].Update
}

// writeLacking emits the job's sum where its state lacks values. If that is in
// few places, looking there is cheaper than writing out all the rows, which may be as many as a constant is large.
func (t *saturation) writeLacking(j *job) {
	update := t.updateOf(j.origin)
	var gaps []prog.P
	var members num.Int
	for gap := range t.cyclic[j.origin.state].known.Gaps(t.meter, j.sum.Hull().Shift(update)) {
		if members = members.Add(gap.Len()); j.rows.Less(members) {
			t.writeOut(j)
			return
		}
		gaps = append(gaps, gap.Shift(update.Neg()))
	}
	for _, gap := range gaps {
		for v := gap.Lo; !gap.Hi.Less(v); v = v.Add(gap.Step) {
			if t.meter.Step(6); j.sum.Contains(t.meter, v) {
				t.emit(j.origin, prog.Point(v))
			}
		}
	}
}

func (t *saturation) writeOut(j *job) {
	for row, ok := range j.sum.All() {
		if t.meter.Step(2); ok {
			t.emit(j.origin, row)
		}
	}
}
