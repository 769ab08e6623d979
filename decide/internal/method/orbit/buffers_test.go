package orbit_test

import (
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestBuffersAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, referee.Least{decide.Orbit: 4000})
	for seed := range 400 * *referee.Scale {
		random, b := rand.New(rand.NewPCG(uint64(seed), 3)), system.NewBuilder("S")
		test := func(op system.Op, v int) system.Test { return system.Test{Op: op, Value: num.Of(v)} }
		start, hub, high, end := b.State("start"), b.State("hub"), b.State("high"), b.State("end")
		up, down := 1+random.IntN(30), 1+random.IntN(30)
		level := down + random.IntN(2)*random.IntN(40)
		b.Init([]system.State{start, hub, high}[seed%3], num.Of(random.IntN(2)*random.IntN(90)))
		b.Add(system.Step(start, hub, num.Of(random.IntN(5))))
		b.Add(system.Step(hub, high, num.Of(up), test(system.AtLeast, random.IntN(2)*random.IntN(9))))
		b.Add(system.Step(high, hub, num.Of(0), test(system.Less, level+up-random.IntN(4))))
		b.Add(system.Step(hub, hub, num.Of(-down), test(system.AtLeast, level), test(system.Less, level+random.IntN(90))))
		b.Add(system.Step([]system.State{hub, high}[seed%2], end, num.Of(-random.IntN(9)), test(system.Less, random.IntN(99))))
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		table, trial := brute.Explore(sys, 250), referee.NewTrial(t, sys, decide.Orbit)
		for i := range 24 {
			q, n := system.State(1+i%3), random.IntN(70)
			asked, want := referee.Query(decide.Reach, q, n), table.Has[q][n]
			if i%4 == 0 {
				asked.Kind, asked.Mod, want = decide.Cover, num.Of(1+i/4), table.Covers(q, n, 1+i/4)
			}
			trial.Expect(want, asked)
		}
	}
}
