package budget

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"sync/atomic"
	"testing"
	"time"
)

// onCores runs work with so many jobs, however few cores the machine has.
func onCores(ctx context.Context, jobs int, memory int64, work func(*Meter)) error {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	return Run(ctx, memory, func(m *Meter) {
		m.SetJobs(jobs)
		work(m)
	})
}

// randomRacers returns racers that finish, give up or race others, at uneven speeds. Each counts how far it got.
func randomRacers(random *rand.Rand, depth int, progress *[]*int) []Racer {
	racers := make([]Racer, 2+random.IntN(4))
	for i := range racers {
		done, length, stride, ending := new(int), random.IntN(3000), 1+random.IntN(400), random.IntN(3)
		*progress = append(*progress, done)
		var inner []Racer
		if depth > 0 && random.IntN(3) == 0 {
			inner = randomRacers(random, depth-1, progress)
		}
		racers[i] = Racer{Lead: random.Int64N(20_000), Handicap: random.Int64N(4), Work: func(m *Meter) {
			if ending == 1 {
				m.Race(inner)
			} else {
				m.RaceAbreast(inner, 0)
			}
			for ; *done < length; *done++ {
				if m.Step(stride); rand.IntN(500) == 0 {
					runtime.Gosched()
				}
			}
			if ending == 0 {
				m.GiveUp("no")
			}
		}}
	}
	return racers
}

func TestAbreastRacersStopAtTheSameStepsOnAnyCores(t *testing.T) {
	for seed := range uint64(50) {
		outcome := func(jobs int) (text string) {
			var progress []*int
			racers := randomRacers(rand.New(rand.NewPCG(seed, 0)), 2, &progress)
			err := onCores(t.Context(), jobs, 0, func(m *Meter) {
				m.Try(int64(100_000*(1+seed)), func() { text = fmt.Sprint(m.RaceAbreast(racers, int64(seed*1000))) })
				text += fmt.Sprint(" ", m.Steps())
			})
			for _, r := range racers {
				text += fmt.Sprint(" ", r.Steps, r.Err)
			}
			for _, done := range progress {
				text += fmt.Sprint(" ", *done)
			}
			return fmt.Sprint(text, err)
		}
		want := outcome(1)
		for _, jobs := range []int{2, 4} {
			if got := outcome(jobs); got != want {
				t.Fatalf("seed %d: one core gives\n%s\nand %d give\n%s", seed, want, jobs, got)
			}
		}
	}
}

func TestAbreastRacersUseTheCoresThatTheyMay(t *testing.T) {
	for jobs := 1; jobs <= 3; jobs++ {
		var running, most atomic.Int32
		work := func(m *Meter) {
			m.Step(firstShare) // the first round is in turns
			for range 20 {
				now := running.Add(1)
				for limit := time.Now().Add(time.Minute); int(max(now, most.Load())) < jobs && time.Now().Before(limit); now = running.Load() {
					runtime.Gosched()
				}
				if now > most.Load() {
					most.Store(now)
				}
				runtime.Gosched()
				running.Add(-1)
				m.Step(firstShare)
			}
		}
		racers := []Racer{{Work: work}, {Work: work}, {Work: work}, {Work: work}}
		if err := onCores(t.Context(), jobs, 0, func(m *Meter) { m.RaceAbreast(racers, 0) }); err != nil || int(most.Load()) != jobs {
			t.Errorf("with %d jobs, %d racers ran at once: %v", jobs, most.Load(), err)
		}
	}
}

func TestAShortRaceIsNotRunAbreast(t *testing.T) {
	work := func(m *Meter) {
		for range 100 {
			if m.Step(1000); m.heap.crowded {
				m.GiveUp("it has company")
			}
		}
	}
	racers := []Racer{{Work: work}, {Work: work}}
	if err := onCores(t.Context(), 2, 0, func(m *Meter) { m.RaceAbreast(racers, 100_000) }); errors.Join(err, racers[0].Err, racers[1].Err) != nil {
		t.Error(err, racers)
	}
}

func TestAPanicAbreastReachesTheCaller(t *testing.T) {
	for faulty := range 3 {
		var unwound atomic.Int32
		racers := make([]Racer, 3)
		for i := range racers {
			racers[i].Work = func(m *Meter) {
				defer unwound.Add(1)
				if take(100_000)(m); i == faulty {
					panic("a bug")
				}
				spin(m)
			}
		}
		func() {
			defer func() {
				if value := recover(); value != "a bug" || unwound.Load() != 3 {
					t.Errorf("the caller got %v, after %d racers had ended", value, unwound.Load())
				}
			}()
			_ = onCores(t.Context(), 3, 0, func(m *Meter) { m.RaceAbreast(racers, 0) })
		}()
	}
}

func TestCancellingStopsAllWhoRunAbreast(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	racers := []Racer{{Work: spin}, {Work: func(m *Meter) { take(100_000)(m); cancel(); spin(m) }}, {Work: spin}}
	_ = onCores(ctx, 3, 0, func(m *Meter) { m.RaceAbreast(racers, 0) })
	for i, r := range racers {
		if !errors.Is(r.Err, context.Canceled) {
			t.Errorf("racer %d ended with %v", i, r.Err)
		}
	}
}

func TestACallerThatIsLockedToItsThreadCanRaceAbreast(t *testing.T) {
	if lockedToThread() {
		t.Fatal("a test's goroutine passes for locked")
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	winner, racers := -1, []Racer{{Work: spin}, {Work: take(1e5)}, {Work: spin}}
	if err := onCores(t.Context(), 3, 0, func(m *Meter) { winner = m.RaceAbreast(racers, 0) }); err != nil || winner != 1 {
		t.Errorf("racer %d won, with error %v", winner, err)
	}
}

func TestTheMemoryLimitHoldsAbreast(t *testing.T) {
	const limit, each = 36 << 20, 24 << 20 // each racer fits the limit, and no two do
	for _, block := range []int{1 << 16, 1 << 21, each} {
		for _, nested := range []bool{false, true} {
			var kept [3][][]byte
			var held atomic.Int64
			racers := make([]Racer, len(kept))
			for i := range racers {
				fill := func(m *Meter) {
					for take(50_000)(m); len(kept[i])*block < each; {
						m.Alloc(block)
						if kept[i] = append(kept[i], make([]byte, block)); held.Add(int64(block)) > limit+limit/4 {
							t.Errorf("in blocks of %d, the racers hold %d MiB", block, held.Load()>>20)
						}
					}
					take(100_000)(m)
				}
				racers[i].Release = func() { held.Add(-int64(block * len(kept[i]))); kept[i] = nil }
				if racers[i].Work = fill; nested && i > 0 {
					racers[i].Work = func(m *Meter) {
						if inner := []Racer{{Work: fill}}; m.Race(inner) < 0 {
							m.GiveUp("%w", inner[0].Err)
						}
					}
				}
			}
			runtime.GC()
			winner := -1
			err := onCores(t.Context(), 3, limit, func(m *Meter) { winner = m.RaceAbreast(racers, 0) })
			if err != nil || winner < 0 && !nested || winner >= 0 && len(kept[winner])*block < each {
				t.Errorf("in blocks of %d, racer %d won: %v, %+v", block, winner, err, racers)
			}
		}
	}
}
