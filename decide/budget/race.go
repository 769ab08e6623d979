package budget

import (
	"errors"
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
// Only one racer runs at a time, so they may share data.
func (m *Meter) Race(racers []Racer) int {
	r := m.newRace(racers)
	defer r.stop()
	for r.open() {
		r.takeTurns()
	}
	return r.winner()
}

// A race goes in rounds. In each, every racer gets a share of steps.
type race struct {
	host  *Meter
	turns []turn
	given int64 // the sum of the shares so far
}

func (m *Meter) newRace(racers []Racer) *race {
	r := &race{host: m, turns: make([]turn, len(racers))}
	for i := range racers {
		t := &r.turns[i]
		t.racer, t.race, t.until = &racers[i], r, racers[i].Lead
		t.meter = m.offshoot(t)
	}
	return r
}

// takeTurns runs a round on the host's goroutine, up to the first racer that finishes.
func (r *race) takeTurns() {
	share := min(r.given+firstShare, lastShare)
	r.given += share
	for i := range r.turns {
		t := &r.turns[i]
		if !t.grant(share) {
			continue
		}
		r.runAlone(t)
		if r.bill(t); t.finished {
			return
		}
	}
}

// runAlone lets a racer take the rest of its share while its rivals pause. Those of the host may be running.
func (r *race) runAlone(t *turn) {
	for t.run(); t.waiting; t.run() {
		r.host.beAlone()
	}
	t.settle()
}

// bill passes a racer's latest steps on, if the race is itself part of one, or of a Try.
func (r *race) bill(t *turn) {
	steps := t.meter.steps - t.billed
	t.billed = t.meter.steps
	if r.host.turn != nil || r.host.deadline > 0 {
		r.host.Step(int(steps))
	}
}

// open reports whether nobody has finished, and somebody still may.
func (r *race) open() bool { return r.winner() < 0 && r.running() > 0 }

func (r *race) running() (n int) {
	for i := range r.turns {
		if r.turns[i].racer.Err == nil {
			n++
		}
	}
	return n
}

func (r *race) winner() int {
	for i := range r.turns {
		if r.turns[i].finished {
			return i
		}
	}
	return -1
}

func (r *race) stop() {
	for i := range r.turns {
		r.turns[i].stop()
		r.host.unseen += r.turns[i].meter.unseen
	}
}
