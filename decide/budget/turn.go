package budget

import (
	"cmp"
	"errors"
	"iter"
	"time"
)

// turn is a racer's coroutine.
type turn struct {
	racer    *Racer
	race     *race
	meter    Meter
	until    int64         // the step count at which the racer pauses
	billed   int64         // the steps that the race's host knows of
	lately   time.Duration // what it last ran for
	waiting  bool          // it has paused within its share, to go on alone
	finished bool
	released bool
	escape   func() // repeats its panic on the host's goroutine
	yield    func(struct{}) bool
	resume   func() (struct{}, bool)
	cancel   func()
}

// grant gives the racer its part of a share, and reports whether it can run: it may have overdrawn.
func (t *turn) grant(share int64) bool {
	t.until += max(1, share/max(1, t.racer.Handicap))
	return t.racer.Err == nil && t.meter.steps < t.until
}

// run resumes the racer until it pauses or ends. It touches nothing of the others.
func (t *turn) run() {
	if t.resume == nil {
		t.resume, t.cancel = iter.Pull(t.body)
	}
	start := time.Now()
	t.waiting = false
	_, paused := t.resume()
	t.lately = time.Since(start)
	t.racer.Elapsed += t.lately
	t.racer.Steps = t.meter.steps
	t.finished = !paused && t.racer.Err == nil
}

func (t *turn) body(yield func(struct{}) bool) {
	t.yield = yield
	if err := t.meter.run(t.racer.Work); !errors.Is(err, errOvertaken) {
		t.racer.Err = cmp.Or(t.racer.Err, err)
	}
}

// settle frees what the racer kept, if it has run out of memory.
func (t *turn) settle() {
	if !t.released && errors.Is(t.racer.Err, ErrMemory) {
		t.release()
	}
}

func (t *turn) release() {
	t.meter.bytes, t.released = 0, true
	if t.racer.Release != nil {
		t.racer.Release()
	}
}

func (t *turn) pause() {
	if !t.yield(struct{}{}) {
		panic(stop{errOvertaken})
	}
}

func (t *turn) stop() {
	t.waiting = false
	if t.cancel != nil {
		t.cancel()
	}
}

// evictRival frees memory by dropping a racer: one that has given up, or else the one that has
// announced the most and not finished. It reports whether that was another than t, which must be alone.
func (t *turn) evictRival() bool {
	largest := t
	for i := range t.race.turns {
		r := &t.race.turns[i]
		if r.racer.Err != nil && r.meter.bytes > 0 {
			largest = r
			break
		}
		if r.meter.bytes > largest.meter.bytes && !r.finished {
			largest = r
		}
	}
	if largest != t {
		largest.stop()
		largest.racer.Err = cmp.Or(largest.racer.Err, ErrMemory)
		largest.release()
	}
	return largest != t
}
