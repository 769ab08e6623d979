package budget

import (
	"context"
	"errors"
	"runtime/debug"
	"testing"
	"time"
)

func spin(m *Meter) {
	for {
		m.Step(1)
	}
}

func hoard(m *Meter) {
	for kept := [][]byte{nil}; len(kept) > 0; kept = append(kept, make([]byte, 1<<16)) {
		m.Alloc(1 << 16)
	}
}

func take(steps int) func(*Meter) {
	return func(m *Meter) {
		for range steps {
			m.Step(1)
		}
	}
}

func TestRunSaysWhyItStopped(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	if err := Run(ctx, 0, func(m *Meter) { cancel(); spin(m) }); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled run gave %v", err)
	}
	if err := Run(t.Context(), 8<<20, hoard); !errors.Is(err, ErrMemory) {
		t.Errorf("a run that hoards gave %v", err)
	}
	if err := Run(t.Context(), 0, func(m *Meter) { m.GiveUp("limit %d", 3) }); err == nil || err.Error() != "limit 3" {
		t.Errorf("a run that gives up gave %v", err)
	}
}

func TestTryStopsOnlyItsOwnWork(t *testing.T) {
	err := Run(t.Context(), 0, func(m *Meter) {
		if m.Try(10_000, func() { spin(m) }) || !m.Try(10_000, func() { take(100)(m) }) {
			t.Error("Try misreports whether the work finished")
		}
		if m.Try(10_000, func() { m.Try(1<<40, func() { spin(m) }) }) {
			t.Error("an inner Try outlasts the outer one")
		}
		if !m.Try(1<<40, func() { m.Try(10_000, func() { spin(m) }) }) {
			t.Error("an inner Try stops the outer one")
		}
		take(100_000)(m)
	})
	if err != nil {
		t.Error(err)
	}
}

func TestRaceIsWonByTheFewestSteps(t *testing.T) {
	giveUp := func(m *Meter) { m.GiveUp("no") }
	for name, c := range map[string]struct {
		racers []Racer
		want   int
	}{
		"shortest":           {[]Racer{{Work: spin}, {Work: take(9e6)}, {Work: take(3e6)}}, 2},
		"lead":               {[]Racer{{Work: take(3e6)}, {Work: take(9e6), Lead: 9e6}}, 1},
		"handicap":           {[]Racer{{Work: take(3e6), Handicap: 8}, {Work: take(9e6)}}, 1},
		"outlives a hoarder": {[]Racer{{Work: hoard}, {Work: giveUp}, {Work: take(9e6)}}, 2},
		"all drop out":       {[]Racer{{Work: hoard}, {Work: giveUp}}, -1},
	} {
		var winner int
		if err := Run(t.Context(), 8<<20, func(m *Meter) { winner = m.Race(c.racers) }); err != nil || winner != c.want {
			t.Errorf("%s: racer %d won, with error %v", name, winner, err)
		}
	}
}

func TestGarbageOfEarlierWorkDoesNotRaiseTheLimit(t *testing.T) {
	const limit = 32 << 20
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	for i := range 3 {
		var taken int64
		err := Run(t.Context(), limit, func(m *Meter) {
			defer func() { taken = m.bytes }()
			hoard(m)
		})
		if !errors.Is(err, ErrMemory) || taken > limit+limit/4 {
			t.Errorf("run %d took %d MiB and gave %v", i, taken>>20, err)
		}
		if !littered.Load() {
			t.Errorf("run %d left its garbage to count for the next", i)
		}
	}
}

func TestARacerInheritsTheMemoryOfThoseThatDropOut(t *testing.T) {
	const block, blocks = 1 << 16, 400 // each racer fits the limit, and no two do
	var kept [3][][]byte
	racers := make([]Racer, len(kept))
	for i := range racers {
		racers[i].Release = func() { kept[i] = nil }
		racers[i].Work = func(m *Meter) {
			for len(kept[i]) < blocks {
				m.Alloc(block)
				kept[i] = append(kept[i], make([]byte, block))
			}
		}
	}
	winner := -1
	if err := Run(t.Context(), 3*block*blocks/2, func(m *Meter) { winner = m.Race(racers) }); err != nil || winner < 0 {
		t.Errorf("no racer finished: %v, %+v", err, racers)
	}
}

func TestFewStepsWithMuchUnannouncedMemoryAreStopped(t *testing.T) {
	var kept [][]byte
	err := Run(t.Context(), 16<<20, func(m *Meter) {
		for range 500 {
			kept = append(kept, make([]byte, 1<<20))
			time.Sleep(time.Millisecond)
			m.Step(0)
		}
	})
	if !errors.Is(err, ErrMemory) {
		t.Errorf("got %v after %d MiB", err, len(kept))
	}
}

func TestAsideCountsNoStepsButKeepsTheLimits(t *testing.T) {
	err := Run(t.Context(), 16<<20, func(m *Meter) {
		if !m.Try(1, func() { m.Aside(func(m *Meter) { m.Step(1 << 20) }) }) || m.Steps() != 0 {
			t.Errorf("%d steps were counted", m.Steps())
		}
		m.Aside(func(m *Meter) { m.Alloc(1 << 30) })
	})
	if !errors.Is(err, ErrMemory) {
		t.Errorf("got %v", err)
	}
}
