package run

import (
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// loops returns one state with a loop for each effect, all with the same tests.
func loops(t *testing.T, start num.Int, effects []num.Int, avoid natset.Set, tests ...system.Test) *system.System {
	t.Helper()
	b := system.NewBuilder("loops")
	q := b.State("q")
	b.Init(q, start)
	b.Avoid(q, avoid)
	for _, e := range effects {
		b.Add(system.Rule{Left: q, Right: system.None, To: q, Vector: []num.Int{e}, Tests: tests})
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

func unfold(steps []proof.Step, times num.Int, visit func(rule int)) {
	for range times.Clamp(1 << 30) {
		for _, s := range steps {
			if s.Inner != nil {
				unfold(s.Inner.Cycle.Steps, s.Inner.Times, visit)
			} else {
				visit(s.Rule)
			}
		}
	}
}

func TestWeaveUnfolded(t *testing.T) {
	const level = 200_000
	random, nested := rand.New(rand.NewPCG(1, 2)), 0
	for range 1500 {
		var effects []num.Int
		var turns []Turns
		var left []int
		kinds := map[int]int{}
		for i := range 2 + random.IntN(3) {
			effects, left = append(effects, num.Of((1+random.IntN(90))*(1-i%2*2))), append(left, random.IntN(400))
			turns = append(turns, Turns{Steps([]int{i}), num.Of(left[i])})
			kinds[effects[i].Sign()] += left[i]
		}
		start := num.Of(level - 300 + random.IntN(600))
		hole := start.Plus(1 + random.IntN(100))
		sys := loops(t, start, effects, natset.Of(hole))
		w := &proof.Witness{System: sys, Root: Weave(nil, sys, Start(0, start), num.Of(level), turns)}
		nested += min(1, len(w.Cycles()))
		v, hit, length := start, false, int64(1)
		for _, n := range w.Nodes()[1:] {
			unfold(n.Cycle, n.Times, func(rule int) {
				sign := effects[rule].Sign()
				if kinds[-sign] > 0 && v.Less(num.Of(level)) != (sign > 0) {
					t.Fatalf("%v turns at %v in\n%v", effects[rule], v, w)
				}
				kinds[sign]--
				left[rule]--
				length++
				v = v.Add(effects[rule])
				hit = hit || v.Eq(hole)
			})
		}
		for rule, n := range left {
			if n != 0 {
				t.Fatalf("%d turns of rule %d are left in\n%v", n, rule, w)
			}
		}
		if err := w.Check(nil); (err != nil) != hit || !w.Len().Is(length) || !v.Eq(w.Root.Counters[0]) {
			t.Fatalf("hole %v, hit %v, length %d, but %v for\n%v", hole, hit, length, err, w)
		}
	}
	if nested < 500 {
		t.Errorf("only %d runs have inner cycles", nested)
	}
}

func TestWeaveHuge(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	huge := func() (n num.Int) {
		for range 4 {
			n = n.Lsh(50).Add(num.Of(random.Int64N(1 << 50)))
		}
		return n
	}
	for trial := range 20 {
		var effects []num.Int
		var turns []Turns
		var total, largest num.Int
		for i := range 2 + trial%5 {
			effects, turns = append(effects, huge().Mul(num.Of(1-i%2*2))), append(turns, Turns{Steps([]int{i}), huge()})
			total, largest = total.Add(effects[i].Mul(turns[i].Times)), num.Max(largest, effects[i].Abs())
		}
		// One more loop cancels the total, so that the whole run is in the window.
		last := largest.Mul(num.Of(-total.Sign()))
		effects, turns = append(effects, last), append(turns, Turns{Steps([]int{len(turns)}), total.Abs().Div(largest)})
		sys := loops(t, largest, effects, natset.Set{}, system.Test{Op: system.Less, Value: largest.Lsh(1)})
		w := &proof.Witness{System: sys, Root: Weave(nil, sys, Start(0, largest), largest, turns)}
		want := largest.Add(total).Add(last.Mul(turns[len(turns)-1].Times))
		if err := w.Check(nil); err != nil || !w.Root.Counters[0].Eq(want) || len(w.Nodes())+len(w.Cycles()) > 1000*len(turns) {
			t.Fatalf("%v, with %d nodes and %d cycles", err, len(w.Nodes()), len(w.Cycles()))
		}
		w.System = loops(t, largest, effects, natset.Set{}, system.Test{Op: system.AtMost, Value: largest})
		if w.Check(nil) == nil {
			t.Fatal("a run above the ceiling is accepted")
		}
	}
}

// Both cycles use the rule 0, on either side of a forbidden value. The checker must not unfold the run.
func TestWeaveAroundAHole(t *testing.T) {
	level, a, b, far := num.Of(1).Lsh(90), num.Of(1).Lsh(80).Plus(1), num.Of(1).Lsh(79).Plus(12345), num.Of(1).Lsh(85)
	sys := loops(t, level, []num.Int{num.Of(1), a.Plus(-1), far, far.Add(b).Plus(1).Neg()}, natset.Of(level.Add(far.Div(num.Of(2)))))
	w := &proof.Witness{System: sys, Root: Weave(nil, sys, Start(0, level), level, []Turns{{Steps([]int{0, 1}), b}, {Steps([]int{2, 0, 3}), a}})}
	var fault error
	err := budget.Run(t.Context(), 0, func(m *budget.Meter) {
		if !m.Try(1e6, func() { fault = w.Check(m) }) {
			m.GiveUp("too many steps")
		}
	})
	if err != nil || fault != nil || !w.Root.Counters[0].Eq(level) {
		t.Errorf("%v, %v, for a run to %v", err, fault, w.Root.Counters)
	}
}
