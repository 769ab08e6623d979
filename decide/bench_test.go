package decide_test

import (
	"fmt"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

func measure(b *testing.B, builder *system.Builder, want decide.Verdict, q decide.Query) {
	sys, err := builder.Build()
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if r, err := decide.New(sys).Decide(b.Context(), q); err != nil || r.Verdict != want {
			b.Fatal(r, err)
		}
	}
}

// BenchmarkCantor asks about a unary system whose set has 2^n isolated values:
// those with no digit 1 in base 3, lowered by multiples of 9.
func BenchmarkCantor(b *testing.B) {
	for _, n := range []int{50, 100, 200, 400} {
		b.Run(fmt.Sprint("n=", n), func(b *testing.B) {
			s := system.NewBuilder("cantor")
			zero, power, number, down := s.Fresh(), s.Fresh(), s.Fresh(), s.Fresh()
			s.Init(zero)
			s.Add(system.Step(zero, power, num.Of(1)))
			s.Add(system.Step(zero, number, num.Int{}))
			for range n {
				twice, thrice, longer := s.Fresh(), s.Fresh(), s.Fresh()
				s.Add(system.Branch(power, power, twice, num.Of(0)))
				s.Add(system.Branch(twice, power, thrice, num.Of(0)))
				s.Add(system.Step(number, longer, num.Int{}))
				s.Add(system.Branch(number, twice, longer, num.Of(0)))
				power, number = thrice, longer
			}
			s.Add(system.Step(number, down, num.Int{}))
			at := down
			for range 8 {
				next := s.Fresh()
				s.Add(system.Step(at, next, num.Of(-1)))
				at = next
			}
			s.Add(system.Step(at, down, num.Of(-1)))
			measure(b, s, decide.No, referee.Query(decide.Reach, down, 4))
		})
	}
}

// BenchmarkChains asks whether guards near a power of ten stop every residue of eight loops in a row.
func BenchmarkChains(b *testing.B) {
	for _, digits := range []int{9, 18, 36, 72} {
		b.Run(fmt.Sprint("guards=1e", digits), func(b *testing.B) {
			unit, _ := num.Parse(fmt.Sprintf("1%0*d", digits, 0))
			s := system.NewBuilder("stages")
			stage := s.Fresh()
			s.Init(stage)
			for i, prime := range []int{2, 3, 5, 7, 11, 13, 17, 19} {
				first, next := unit.Mul(num.Of(i+1)), s.Fresh()
				s.Add(system.Step(stage, stage, num.Of(prime)))
				s.Add(system.Step(stage, next, num.Int{}))
				s.Avoid(stage, natset.Span(first, first.Plus(prime-1), num.Of(1)))
				stage = next
			}
			measure(b, s, decide.No, decide.Query{Kind: decide.Cover, States: []system.State{stage}, Counters: []num.Int{unit.Lsh(3)}, Method: decide.Chains})
		})
	}
}

// BenchmarkLive asks about independent rings with a million markings in all.
func BenchmarkLive(b *testing.B) {
	for _, size := range []struct{ rings, places int }{{6, 10}, {20, 2}} {
		b.Run(fmt.Sprintf("%d^%d", size.places, size.rings), func(b *testing.B) {
			rings := net.NewBuilder("rings")
			for i := range size.rings {
				at := func(k int) []net.Arc {
					return []net.Arc{{Place: rings.Place(fmt.Sprint("p", i, "_", k%size.places)), Count: num.Of(1)}}
				}
				rings.Init(at(0)[0].Place, natset.Of(num.Of(1)))
				for k := range size.places {
					rings.Add(net.Transition{Takes: at(k), Gives: at(k + 1)})
				}
			}
			n, err := rings.Build()
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				if r, err := decide.ForNet(n).Decide(b.Context(), decide.Query{Kind: decide.Live, Memory: 1 << 30}); err != nil || r.Verdict != decide.Yes {
					b.Fatal(r, err)
				}
			}
		})
	}
}
