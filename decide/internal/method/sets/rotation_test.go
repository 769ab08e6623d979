package sets

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// capped returns a random system whose values stay within a capacity, with all constants times a factor.
func capped(t *testing.T, seed, capacity int, branching bool, factor num.Int) *system.System {
	t.Helper()
	random, b := rand.New(rand.NewPCG(uint64(seed), 0)), system.NewBuilder("S")
	scaled := func(n int) num.Int { return num.Of(n).Mul(factor) }
	states := make([]system.State, 1+random.IntN(4))
	for i := range states {
		if states[i] = b.Fresh(); random.IntN(5) == 0 {
			b.Avoid(states[i], natset.Of(scaled(1+random.IntN(capacity)), scaled(1+random.IntN(capacity))))
		}
	}
	b.Init(states[0], num.Int{})
	pick := func() system.State { return states[random.IntN(len(states))] }
	for i := range len(states) + 1 + random.IntN(4) {
		update := random.IntN(41) - 18
		r := system.Step(pick(), pick(), scaled(update), system.Test{Op: system.AtMost, Value: scaled(capacity - max(update, 0))})
		if i < len(states) {
			r.Left, r.To = states[i], states[(i+1)%len(states)]
		}
		if random.IntN(4) == 0 {
			op := []system.Op{system.AtMost, system.AtLeast, system.NotEqual}[random.IntN(3)]
			r.Tests = append(r.Tests, system.Test{Op: op, Value: scaled(random.IntN(capacity))})
		}
		if side := pick(); branching && random.IntN(4) == 0 {
			r.Right = side
		}
		b.Add(r)
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

func metered(t *testing.T, work func(*budget.Meter)) {
	t.Helper()
	if err := budget.Run(context.Background(), 1<<30, work); err != nil {
		t.Fatal(err)
	}
}

// fillEagerly completes a table, searching for rotations of any period from the start.
func fillEagerly(m *budget.Meter, t *table, q system.State) {
	for _, c := range t.Needed([]system.State{q}, t.done) {
		if t.Cyclic(c) {
			work := t.saturation(m, c)
			for i := 0; i < 12 && work.step(); i++ {
				work.filler.tries = i % 2 // lenient and strict in turn
				work.fill(leastSurvey)
			}
		}
		t.complete(m, c)
	}
}

var factors = []num.Int{num.Of(1), num.Of(1).Lsh(70).Plus(12345)}

func TestRotationsAgreeWithBruteForceAtAnyScale(t *testing.T) {
	rotated, nested := 0, 0
	for seed := range 600 {
		capacity, factor, q := 25+seed%150, factors[seed%2], system.State(0)
		small, sys := capped(t, seed, capacity, seed%3 == 0, num.Of(1)), capped(t, seed, capacity, seed%3 == 0, factor)
		var want []num.Int
		for v, has := range brute.Explore(small, capacity).Has[q] {
			if has {
				want = append(want, num.Of(v).Mul(factor))
			}
		}
		table := newTable(graph.New(sys).Shortcut())
		metered(t, func(m *budget.Meter) { fillEagerly(m, table, q) })
		if got := table.values[q]; !natset.Equal(nil, got, natset.Of(want...)) {
			t.Fatalf("the values are %s, not %s, in %s", got, natset.Of(want...), brute.Script(sys))
		}
		for i := seed % 5; i < len(want); i += 5 {
			w := proof.Witness{System: sys, Root: table.derive(nil, q, want[i])}
			if err := w.Check(nil); err != nil || !w.Root.Counters[0].Eq(want[i]) {
				t.Fatalf("the run to %s is wrong (%v) in %s", want[i], err, brute.Script(sys))
			}
		}
		for _, s := range table.cyclic {
			for i := 0; s != nil && i < len(s.facts); i++ {
				if r := s.facts[i].rotation; r != nil {
					if rotated++; slices.ContainsFunc(slices.Concat(r.up.moves, r.down.moves), func(mv move) bool { return mv.inner != nil }) {
						nested++
					}
				}
			}
		}
	}
	if rotated < 120 || nested < 30 {
		t.Errorf("only %d rotations were used, %d of them with inner cycles", rotated, nested)
	}
}

func TestSpinFindsOnlyTrueLassos(t *testing.T) {
	found := 0
	for seed := range 500 {
		sys := capped(t, seed, 25+seed%150, false, factors[seed%2])
		s, f := newSolver(graph.New(sys)), system.State(seed%len(sys.States()))
		var w *proof.Witness
		metered(t, func(m *budget.Meter) {
			if !s.Cyclic(s.Component(f)) {
				return
			}
			if a, ok := s.spin(m, newTable(s.Fuse(f)), f); ok {
				w = a.Witness(m)
			}
		})
		if w == nil {
			continue
		}
		if found++; w.Check(nil) != nil || w.Loop.State != f {
			t.Fatalf("the lasso is wrong (%v) in %s", w.Check(nil), brute.Script(sys))
		}
	}
	if found < 100 {
		t.Errorf("only %d lassos were found", found)
	}
}

func TestABufferFillsFromTheThresholdOn(t *testing.T) {
	a, b := num.Of(1).Lsh(100).Plus(1), num.Of(int64(877329965204690299)).Lsh(41)
	if !num.GCD(a, b).Is(1) {
		t.Fatal("the steps share a factor")
	}
	for _, capacity := range []num.Int{a.Add(b).Plus(-1), a.Add(b), a.Lsh(20)} {
		builder := system.NewBuilder("B")
		q := builder.State("q")
		builder.Init(q, num.Int{})
		builder.Add(system.Step(q, q, a, system.Test{Op: system.AtMost, Value: capacity.Sub(a)}))
		builder.Add(system.Step(q, q, b.Neg()))
		sys, err := builder.Build()
		if err != nil {
			t.Fatal(err)
		}
		s, at := New(graph.New(sys)), []system.State{q}
		metered(t, func(m *budget.Meter) {
			if got := s.Decide(m, ask.Question{Kind: ask.Values, States: at}).Set; !natset.Equal(m, got, natset.Span(num.Int{}, capacity, num.Of(1))) {
				t.Errorf("the values up to %s are %s", capacity, got)
			}
			for _, question := range []ask.Question{{Kind: ask.Recur, States: at}, {Kind: ask.Reach, States: at, Counters: []num.Int{capacity}}} {
				if answer := s.Decide(m, question); !answer.Holds {
					t.Errorf("%v fails with capacity %s", question, capacity)
				} else if err := answer.Witness(m).Check(m); err != nil {
					t.Errorf("%v with capacity %s: %v", question, capacity, err)
				}
			}
		})
	}
}
