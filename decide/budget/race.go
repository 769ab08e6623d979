package budget

import (
	"cmp"
	"errors"
	"iter"
	"time"
)

// A Racer is one of several ways to do the same work.
type Racer struct {
	Work func(*Meter)
	// Release, if set, lets go of what Work has kept, when its memory is needed for the others.
	Release func()
	// Lead is a number of steps that the racer may take before the others start.
	Lead int64
	// Handicap, if above 1, divides the racer's shares.
	Handicap int64

	// Race fills in what the racer cost, and why it dropped out if it did.
	Steps   int64
	Elapsed time.Duration
	Err     error
}

const (
	firstShare = 1 << 12
	lastShare  = 1 << 19
)

var errOvertaken = errors.New("overtaken")

// Race runs the racers in turns, with growing shares of steps, and
// returns the index of the first to finish, or -1 if all drop out. Shares are
// counted in steps so that the winner does not depend on the machine.
func (m *Meter) Race(racers []Racer) int {
	turns := make([]*turn, len(racers))
	for i := range racers {
		turns[i] = &turn{racer: &racers[i], rivals: turns, until: racers[i].Lead}
		turns[i].meter = Meter{ctx: m.ctx, heap: m.heap, done: m.done, nextPoll: pollSteps, turn: turns[i]}
	}
	defer func() {
		for _, t := range turns {
			t.stop()
		}
	}()
	for share, running := int64(firstShare), true; running; share = min(2*share, lastShare) {
		running = false
		for i, t := range turns {
			before := t.meter.steps
			won := t.racer.Err == nil && t.take(share)
			if m.turn != nil || m.deadline > 0 { // the race is itself part of one, or of a Try
				m.Step(int(t.meter.steps - before))
			}
			if won {
				return i
			}
			running = running || t.racer.Err == nil
		}
	}
	return -1
}

// turn is a racer's coroutine.
type turn struct {
	racer  *Racer
	rivals []*turn
	meter  Meter
	until  int64 // the step count at which the racer pauses
	yield  func(struct{}) bool
	resume func() (struct{}, bool)
	cancel func()
}

// take lets the racer take share more steps, and reports whether it finished.
func (t *turn) take(share int64) bool {
	if t.until += share / max(1, t.racer.Handicap); t.until <= t.meter.steps {
		return false // it has overdrawn
	}
	if t.resume == nil {
		t.resume, t.cancel = iter.Pull(t.body)
	}
	start := time.Now()
	_, paused := t.resume()
	t.racer.Elapsed += time.Since(start)
	t.racer.Steps = t.meter.steps
	return !paused && t.racer.Err == nil
}

func (t *turn) body(yield func(struct{}) bool) {
	t.yield = yield
	if err := t.meter.run(t.racer.Work); !errors.Is(err, errOvertaken) {
		t.dropOut(err)
	}
}

func (t *turn) dropOut(reason error) {
	t.racer.Err = cmp.Or(t.racer.Err, reason)
	if !errors.Is(reason, ErrMemory) {
		return
	}
	if t.meter.bytes = 0; t.racer.Release != nil {
		t.racer.Release()
	}
}

func (t *turn) pause() {
	if !t.yield(struct{}{}) {
		panic(stop{errOvertaken})
	}
}

func (t *turn) stop() {
	if t.cancel != nil {
		t.cancel()
	}
}

// evictRival frees memory by dropping a racer: one that has given up, or else the
// one that has announced the most. It reports whether that was another than t.
func (t *turn) evictRival() bool {
	largest := t
	for _, r := range t.rivals {
		if r.racer.Err != nil && r.meter.bytes > 0 {
			largest = r
			break
		}
		if r.meter.bytes > largest.meter.bytes {
			largest = r
		}
	}
	if largest != t {
		largest.stop()
		largest.dropOut(ErrMemory)
	}
	return largest != t
}
