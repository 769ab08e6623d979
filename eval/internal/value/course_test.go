package value

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestCourseAgreesWithReplay(t *testing.T) {
	env, compared := &Env{}, 0
	for seed := range 60 {
		n, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 1))
		run := &proof.Firings{Net: n}
		for p := range net.Place(n.Places()) {
			for first := range n.Initial(p).Progressions() {
				if !first.Lo.Is(0) {
					run.Start = append(run.Start, net.Arc{Place: p, Count: first.Lo})
				}
				break
			}
		}
		firing := func() net.Firing {
			return net.Firing{Transition: random.IntN(n.Transitions()), Times: num.Of(1 + random.IntN(2))}
		}
		for range 60 {
			step := firing()
			if random.IntN(3) == 0 {
				step.Block = []net.Firing{firing(), firing()}
			}
			if random.IntN(12) == 0 {
				step.Times = num.Inf()
			}
			if run.Steps = append(run.Steps, step); run.Check(nil) != nil {
				run.Steps = run.Steps[:len(run.Steps)-1]
			}
		}
		f := NewFirings(&Net{Net: n}, run)
		if got := f.Length(env, 0); !got.Eq(run.Len()) {
			t.Fatalf("seed %d: the length is %v, not %v", seed, run.Len(), got)
		}
		for i := num.Of(0); i.Less(run.Len()); i = i.Plus(1) {
			want, _ := run.At(i)
			if got := f.Nth(env, 0, i).(*marking).tokens; slices.CompareFunc(got, want, compareArcs) != 0 {
				t.Fatalf("seed %d: marking %v is %v, not %v, in the %v", seed, i, want, got, run)
			}
			compared++
		}
	}
	if compared < 1000 {
		t.Errorf("only %d markings were compared", compared)
	}
}
