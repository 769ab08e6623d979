package budget

import (
	"bytes"
	"cmp"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// Racers that run abreast all take their whole share of the last round, although one has finished.
// So a share is a small part of all that went before. It is still long enough to be worth waking a core for.
const (
	sharePart    = 16
	longestShare = 1 << 21
)

// SetJobs limits the cores that the work may use from now on. With 0, the default, it may use all.
func (m *Meter) SetJobs(n int) {
	if m != nil {
		m.jobs = n
	}
}

// Jobs returns how many goroutines the work may keep busy at present.
func (m *Meter) Jobs() int {
	switch {
	case m != nil && m.heap != nil && m.heap.crowded:
		return 1
	case m != nil && m.jobs > 0:
		return min(m.jobs, runtime.GOMAXPROCS(0))
	}
	return runtime.GOMAXPROCS(0)
}

// RaceAbreast is [Meter.Race] for racers that write to no shared data. They take turns until each
// has been given so many steps, and for at least one round. From then on they run at the same
// time, on up to [Meter.Jobs] cores, and wait for each other at the end of each round. The
// winner is the first in the list of those that finish in the earliest round.
//
// Neither the winner nor the step at which a loser stops depends on the cores, unless time or memory runs short.
// Work runs alone up to its first step. Release runs alone. A racer's panic reaches the caller.
func (m *Meter) RaceAbreast(racers []Racer, after int64) int {
	r := m.newRace(racers)
	defer r.stop()
	for r.open() && (r.given < max(after, 1) || r.running() == 1) {
		r.takeTurns()
	}
	if r.open() {
		pinned := lockedToThread()
		for r.open() {
			r.runAbreast(pinned)
		}
	}
	return r.winner()
}

// runAbreast runs a round in which no racer is cut short by another's finish.
func (r *race) runAbreast(pinned bool) {
	share := min(max(r.given/sharePart, firstShare), longestShare)
	r.given += share
	var due []*turn
	for i := range r.turns {
		if t := &r.turns[i]; t.grant(share) {
			due = append(due, t)
		}
	}
	if jobs := min(r.host.Jobs(), len(due)); jobs > 1 && !pinned {
		r.crowd(due, jobs)
		due = slices.DeleteFunc(due, func(t *turn) bool { t.settle(); return !t.waiting })
	}
	for _, t := range due {
		if t.racer.Err == nil { // an earlier one may have evicted it
			r.runAlone(t)
		}
	}
	for i := range r.turns {
		r.bill(&r.turns[i])
	}
}

// crowd runs the racers on so many goroutines, of which the caller's is one, until each pauses or ends.
func (r *race) crowd(due []*turn, jobs int) {
	// With the slowest first, the cores end at about the same time.
	queue := slices.SortedStableFunc(slices.Values(due), func(a, b *turn) int { return cmp.Compare(b.lately, a.lately) })
	var next atomic.Int32
	work := func() {
		for i := int(next.Add(1)); i <= len(queue); i = int(next.Add(1)) {
			queue[i-1].runCaught()
		}
	}
	var helpers sync.WaitGroup
	r.host.heap.crowded = true
	defer func() {
		helpers.Wait()
		r.host.heap.crowded = false
		for _, t := range due {
			if t.escape != nil {
				t.escape()
			}
		}
	}()
	for range jobs - 1 {
		helpers.Go(work)
	}
	work()
}

// runCaught is run for any goroutine. If the racer panics or exits, that is kept for the host to repeat.
func (t *turn) runCaught() {
	defer func() {
		if value := recover(); value != nil {
			t.escape = func() { panic(value) }
		}
	}()
	t.escape = runtime.Goexit
	t.run()
	t.escape = nil
}

// beAlone returns once no other racer runs. That lasts until the end of the caller's share.
func (m *Meter) beAlone() {
	if m.heap.crowded {
		m.turn.waiting = true
		m.turn.pause()
	}
}

// lockedToThread reports whether the caller is under runtime.LockOSThread. A coroutine that was
// made there is fatal to resume from another goroutine. Only the heading of a stack trace tells.
func lockedToThread() bool {
	var trace [256]byte
	heading, _, _ := bytes.Cut(trace[:runtime.Stack(trace[:], false)], []byte("\n"))
	return bytes.Contains(heading, []byte("locked to thread"))
}
