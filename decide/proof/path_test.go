package proof_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A walker makes a random run with nested cycles, and follows it step by step.
// Its rule 2p + q leads from p to q. The rule 4 joins two runs to state 0.
type walker struct {
	*rand.Rand
	sys    *system.System
	cycles [2][]*proof.Cycle // by state
	seen   []system.Config
	counts [5]int
}

func newWalker(seed uint64) *walker {
	w, b := &walker{Rand: rand.New(rand.NewPCG(seed, 0))}, system.NewBuilder("S")
	b.Counters(2)
	b.Init(b.State("p"))
	b.State("q")
	for i := range 4 {
		b.Add(system.WithVector(system.Step(system.State(i/2), system.State(i%2), num.Int{}), num.Of(w.IntN(9)), num.Of(i)))
	}
	b.Add(system.Branch(0, 0, 0, num.Int{}))
	w.sys, _ = b.Build()
	w.seen = []system.Config{system.State(0).At(num.Int{}, num.Int{})}
	for i := range 6 {
		w.cycles[i%2] = append(w.cycles[i%2], &proof.Cycle{Steps: w.cycle(i % 2)})
	}
	return w
}

func (w *walker) cycle(home int) (steps []proof.Step) {
	for at := home; len(steps) == 0 || at != home || w.IntN(3) == 0; {
		if inner := w.cycles[at]; len(inner) > 0 && w.IntN(2) == 0 {
			steps = append(steps, proof.Step{Inner: &proof.Turns{Cycle: inner[w.IntN(len(inner))], Times: num.Of(1 + w.IntN(2))}})
		} else {
			next := w.IntN(2)
			steps, at = append(steps, proof.Step{Rule: 2*at + next}), next
		}
	}
	return steps
}

func (w *walker) take(steps []proof.Step, times num.Int) system.Config {
	for range times.Clamp(9) {
		for _, step := range steps {
			if step.Inner != nil {
				w.take(step.Inner.Cycle.Steps, step.Inner.Times)
				continue
			}
			r, _ := w.sys.Rule(step.Rule)
			last := w.seen[len(w.seen)-1].Counters
			w.seen = append(w.seen, r.To.At(last[0].Add(r.Vector[0]), last[1].Add(r.Vector[1])))
			w.counts[step.Rule]++
		}
	}
	return w.seen[len(w.seen)-1]
}

func (w *walker) witness() *proof.Witness {
	n := &proof.Node{Config: w.seen[0]}
	for range w.IntN(5) {
		if n = (&proof.Node{Left: n}); w.IntN(2) == 0 {
			n.Rule = 2*int(n.Left.State) + w.IntN(2)
			n.Config = w.take([]proof.Step{{Rule: n.Rule}}, num.Of(1))
		} else {
			n.Cycle, n.Times = w.cycle(int(n.Left.State)), num.Of(1+w.IntN(3))
			n.Config = w.take(n.Cycle, n.Times)
		}
	}
	return &proof.Witness{System: w.sys, Root: n}
}

func TestPathAndCountsAgreeWithUnfolding(t *testing.T) {
	for seed := range uint64(200) {
		w := newWalker(seed)
		run := w.witness()
		path, err := run.Path(nil)
		if err = errors.Join(err, run.Check(nil)); err != nil || !path.Len().Eq(num.Of(len(w.seen))) {
			t.Fatalf("%v: %v", run, err)
		}
		for i := -1; i <= len(w.seen); i++ {
			got, ok := path.At(nil, num.Of(i))
			if ok != (0 <= i && i < len(w.seen)) || ok && w.sys.Describe(got) != w.sys.Describe(w.seen[i]) {
				t.Fatalf("%v\nat %d: got %v", run, i, got)
			}
		}
		if got := run.Counts(nil); !slices.EqualFunc(got, w.counts[:], func(n num.Int, want int) bool { return n.Eq(num.Of(want)) }) {
			t.Fatalf("%v\ngot %v, want %v", run, got, w.counts)
		}
	}
}

func TestCountsOfASharedTree(t *testing.T) {
	w := newWalker(1)
	leaf := &proof.Node{Config: w.seen[0]}
	side := &proof.Node{Left: leaf, Config: w.take([]proof.Step{{Rule: 0}}, num.Of(1))}
	double := &proof.Node{Left: side, Right: side, Rule: 4}
	run := &proof.Witness{System: w.sys, Root: &proof.Node{Left: double, Cycle: []proof.Step{{Rule: 4, Side: double}}, Times: num.Of(10)}}
	if got := run.Counts(nil); !got[0].Is(22) || !got[4].Is(21) {
		t.Errorf("got %v", got)
	}
	if _, err := run.Path(nil); !errors.Is(err, proof.ErrBranches) {
		t.Errorf("got %v", err)
	}
}
