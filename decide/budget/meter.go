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
	"time"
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
	alarm    *alarm
	steps    int64
	nextPoll int64
	deadline int64 // the step count at which Try gives up; 0 outside it
	bytes    int64
	unseen   int64 // bytes since the last look at the heap, while other racers run
	jobs     int
	turn     *turn // set while racing
}

// An alarm rings when the context ends, and at intervals for a look at the heap.
// Steps on huge numbers take too much time and memory to wait for a poll.
type alarm struct {
	rung  atomic.Bool
	timer *time.Timer
}

const alarmInterval = 5 * time.Millisecond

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
	m := &Meter{ctx: ctx, heap: &heap{limit: memory}, nextPoll: pollSteps, alarm: new(alarm)}
	ring := func() { m.alarm.rung.Store(true) }
	m.alarm.timer = time.AfterFunc(alarmInterval, ring)
	defer m.alarm.timer.Stop()
	defer context.AfterFunc(ctx, ring)()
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

// Step counts n steps of work. Step(0) counts none, but still lets the meter stop the work.
func (m *Meter) Step(n int) {
	if m == nil || m.alarm == nil {
		return
	}
	if cooperative {
		cooperate(n)
	}
	if m.steps += int64(n); m.steps >= m.nextPoll || m.alarm.rung.Load() {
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
	m.deadline = m.steps + max(steps, 1)
	if outer > 0 {
		m.deadline = min(m.deadline, outer)
	}
	m.nextPoll = min(m.nextPoll, m.deadline)
	err := m.run(func(*Meter) { work() })
	m.deadline = outer
	if err != nil && (!errors.Is(err, errTried) || outer > 0 && m.steps >= outer) {
		panic(stop{err})
	}
	return err == nil
}

// Aside calls work within the limits on time and memory, but does not count its steps.
// So a racer does not pause in it, and may prepare there what it shares with its rivals.
func (m *Meter) Aside(work func(*Meter)) {
	if m == nil || m.alarm == nil {
		work(m)
		return
	}
	m.beAlone()
	work(new(m.offshoot(nil)))
}

// offshoot returns a meter with the same limits and a count of its own.
func (m *Meter) offshoot(t *turn) Meter {
	return Meter{ctx: m.ctx, heap: m.heap, alarm: m.alarm, jobs: m.jobs, nextPoll: pollSteps, turn: t}
}

// heed answers the alarm. It leaves the polls where they are, so that a race does not depend on the clock.
func (m *Meter) heed() {
	m.alarm.rung.Store(false)
	if m.ctx.Err() != nil {
		m.alarm.rung.Store(true) // for the other racers
		panic(stop{context.Cause(m.ctx)})
	}
	m.alarm.timer.Reset(alarmInterval)
	if m.heap.crowded {
		m.unseen = lookBytes
	} else {
		m.heap.unseen = lookBytes
	}
	m.admit(0)
}

func (m *Meter) poll() {
	if m.steps < m.nextPoll {
		m.heed()
		return
	}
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
		m.unseen = 0
		if m.heap.roomy(n) {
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
