// Package budget bounds the time and memory of a computation.
//
// Work runs inside [Run] and reports to a [Meter]. When a limit is passed the
// meter unwinds the work and Run returns why, so the code in between needs no
// error paths. Whatever the work keeps for later must therefore be complete
// before it is stored.
package budget

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
)

// DefaultMemory is the limit, in bytes, where none is given.
const DefaultMemory int64 = 4 << 30

// ErrMemory is the reason given when the memory limit is reached.
var ErrMemory = errors.New("out of memory")

// pollSteps is the number of steps between two looks at the limits.
const pollSteps = 2048

// A Meter counts the work of one goroutine. A step is meant to cost some tens
// of nanoseconds. A nil or zero Meter sets no limit.
type Meter struct {
	ctx      context.Context
	heap     *heap
	done     *atomic.Bool // set when ctx ends; a step on huge numbers is too slow to wait for a poll
	steps    int64
	nextPoll int64
	deadline int64 // the step count at which Try gives up; 0 outside it
	bytes    int64
	unseen   int64 // bytes since the last look at the heap, while other racers run
	jobs     int
	turn     *turn // set while racing
}

// stop is the panic that unwinds metered work.
type stop struct{ reason error }

// Run calls work with a meter that stops it once ctx is done or the heap has
// grown by more than memory bytes (0 means [DefaultMemory]). It returns the
// context's cause, [ErrMemory], the reason given to [Meter.GiveUp], or nil.
func Run(ctx context.Context, memory int64, work func(*Meter)) error {
	if memory <= 0 {
		memory = DefaultMemory
	}
	if err := context.Cause(ctx); err != nil {
		return err
	}
	m := &Meter{ctx: ctx, heap: &heap{limit: memory}, nextPoll: pollSteps, done: new(atomic.Bool)}
	defer context.AfterFunc(ctx, func() { m.done.Store(true) })()
	defer m.heap.end()
	return m.run(work)
}

func (m *Meter) run(work func(*Meter)) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case stop:
			err = r.reason
		default:
			panic(r)
		}
	}()
	work(m)
	return nil
}

// Step counts n steps of work.
func (m *Meter) Step(n int) {
	if m == nil || m.done == nil {
		return
	}
	if m.steps += int64(n); m.steps >= m.nextPoll || m.done.Load() {
		m.poll()
	}
}

// Alloc announces that about n bytes are about to be allocated.
func (m *Meter) Alloc(n int) {
	if m == nil || m.heap == nil {
		return
	}
	m.bytes += int64(n)
	m.admit(int64(n))
	m.Step(n / 64)
	if n >= lookBytes && m.turn != nil { // it may have paused, and a rival taken the room
		m.admit(int64(n))
	}
}

// Steps returns the number of steps counted so far.
func (m *Meter) Steps() int64 {
	if m == nil {
		return 0
	}
	return m.steps
}

// Heavy reports whether the work has taken a large part of its memory.
func (m *Meter) Heavy() bool { return m != nil && m.heap != nil && m.heap.heavy }

// Context returns the context that the meter watches.
func (m *Meter) Context() context.Context {
	if m == nil || m.ctx == nil {
		return context.Background()
	}
	return m.ctx
}

// GiveUp stops the work with the given reason. It does not return.
func (m *Meter) GiveUp(format string, args ...any) {
	panic(stop{fmt.Errorf(format, args...)})
}

var errTried = errors.New("out of steps")

// Try calls work, stops it after about so many steps, and reports whether it
// finished. The meter must not be nil.
func (m *Meter) Try(steps int64, work func()) bool {
	outer := m.deadline
	if m.deadline = m.steps + max(steps, 1); outer > 0 {
		m.deadline = min(m.deadline, outer)
	}
	m.nextPoll = min(m.nextPoll, m.deadline)
	err := m.run(func(*Meter) { work() })
	if m.deadline = outer; err != nil && (!errors.Is(err, errTried) || outer > 0 && m.steps >= outer) {
		panic(stop{err})
	}
	return err == nil
}

func (m *Meter) poll() {
	m.nextPoll = m.steps + pollSteps
	if m.deadline > 0 && m.steps >= m.deadline {
		panic(stop{errTried})
	}
	if m.ctx.Err() != nil {
		panic(stop{context.Cause(m.ctx)})
	}
	// Unannounced garbage is caught by charging each step a little.
	m.admit(16 * pollSteps)
	if m.turn != nil && m.steps >= m.turn.until {
		m.turn.pause()
	}
}

// admit returns if n more bytes may be allocated. While other racers run, it only reads
// what they share, and leaves every case of doubt until it is alone.
func (m *Meter) admit(n int64) {
	if m.heap.crowded {
		if m.unseen += n; m.unseen < lookBytes {
			return
		}
		if m.unseen = 0; m.heap.roomy(n) {
			return
		}
		if m.beAlone(); m.heap.fits(n) {
			return
		}
	} else if m.heap.admit(n) {
		return
	}
	m.outOfMemory(n)
}

// outOfMemory stops the work, unless a rival in a race can be stopped instead.
func (m *Meter) outOfMemory(wanted int64) {
	for m.turn != nil && wanted < m.heap.limit && m.turn.evictRival() {
		if m.heap.fits(wanted) {
			return
		}
	}
	panic(stop{ErrMemory})
}
