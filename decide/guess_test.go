package decide_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// The first two rules limit the capacity to what a run just needs, so no large or small guess works.
func TestACapacityIsGuessedAtItsOwnBound(t *testing.T) {
	for op, most := range map[system.Op]int{system.AtLeast: 123160, system.Greater: 123161} {
		b := system.NewBuilder("S")
		start, check, level, full := b.State("start"), b.State("check"), b.State("level"), b.State("full")
		b.Param("capacity")
		b.Init(start)
		b.Add(system.Step(start, check, num.Of(most)))
		b.Add(system.Step(check, level, num.Of(-most), system.Test{Op: op, Param: "capacity"}))
		b.Add(system.Step(level, full, num.Of(58489)))
		b.Add(system.Step(level, full, num.Of(38459)))
		b.Add(system.Step(full, level, num.Int{}, system.Test{Op: system.AtMost, Param: "capacity"}))
		b.Add(system.Step(level, level, num.Of(-64671)))
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		asked := referee.Query(decide.Reach, level, 1)
		asked.Method = decide.Flows
		r, err := decide.New(sys).DecideWithin(t.Context(), 1<<23, asked)
		if err != nil || r.Verdict != decide.Yes {
			t.Fatalf("got %v, %v", r, err)
		}
		if err := new(decide.Certifier).Certify(t.Context(), r); err != nil {
			t.Error(err)
		}
	}
}
