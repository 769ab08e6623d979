package breadth_test

import (
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/breadth"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestGoingBackAgreesWithBruteForceAndIsCertified(t *testing.T) {
	endless := 0 // the answers no in systems that brute force cannot finish
	for seed := range 500 {
		sys := (brute.Everything | brute.Branches).Machine(seed)
		if seed%2 == 0 {
			sys = brute.Shape{States: 3, Update: 2, Counters: 2, Branching: 40}.Random(seed)
		}
		if !sys.Features().Any(system.Branching) {
			continue
		}
		found, complete := brute.ExploreVectors(sys, 6)
		for try := range 4 {
			target := brute.Vector{State: system.State(try % len(sys.States())), Counters: [3]int{seed % 3, try}}
			counters := []num.Int{num.Of(seed % 3), num.Of(try), {}}[:sys.Counters()]
			q := ask.Question{Kind: ask.Reach, States: []system.State{target.State}, Counters: counters, Mod: num.Of(1), Effort: 200}
			c := proof.Certificate{System: sys, Query: proof.Query{Kind: proof.Reach, States: q.States, Counters: counters}}
			if budget.Run(t.Context(), 1<<30, func(m *budget.Meter) {
				a := breadth.New(graph.New(sys)).Decide(m, q)
				if c.Holds = a.Holds; a.Holds {
					c.Witness = a.Witness(m)
				} else {
					c.Invariant = a.Invariant(m)
				}
			}) != nil {
				continue
			}
			if err := c.Check(nil); err != nil || !c.Holds && slices.Contains(found, target) {
				t.Fatalf("%v is answered %v: %v\n%s", target, c.Holds, err, brute.Script(sys))
			}
			if !c.Holds && !complete {
				endless++
			}
			if c.Holds {
				continue
			}
			for _, v := range found[:min(len(found), 12)] { // no invariant does without a configuration that is reached
				if without := lacking(c.Invariant, v); without.Check(nil) == nil {
					t.Fatalf("an invariant does without %v\n%s", v, brute.Script(sys))
				}
			}
		}
	}
	if endless < 200 {
		t.Errorf("only %d answers needed the way back", endless)
	}
}

func lacking(inv *proof.Invariant, v brute.Vector) *proof.Invariant {
	boxes := slices.Clone(inv.Boxes)
	boxes[v.State] = slices.DeleteFunc(slices.Clone(boxes[v.State]), func(b proof.Box) bool {
		for i, lo := range b.Lo {
			if n := num.Of(v.Counters[i]); n.Less(lo) || b.Hi[i].Less(n) {
				return false
			}
		}
		return true
	})
	return &proof.Invariant{System: inv.System, Boxes: boxes}
}

// The target can be covered, and the state equation has a solution.
func TestABranchingSystemMissesATargetBelowItsLastUpdate(t *testing.T) {
	b := system.NewBuilder("S")
	b.Counters(2)
	p, end, one := b.State("p"), b.State("t"), num.Of(1)
	b.Init(p, one, one)
	b.Add(system.Branch(p, p, p, num.Int{}))
	b.Add(system.WithVector(system.Step(p, p, num.Int{}), one.Neg(), num.Int{}))
	b.Add(system.WithVector(system.Step(p, end, num.Int{}), num.Of(2), num.Int{}))
	b.Add(system.WithVector(system.Step(end, p, num.Int{}), num.Of(-2), num.Int{}))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	for _, kind := range []decide.Kind{decide.Reach, decide.Shortest} {
		r, err := decide.New(sys).Decide(t.Context(), decide.Query{Kind: kind, States: []system.State{end}, Counters: []num.Int{one, one}, Effort: 1000})
		if err != nil || r.Verdict != decide.No {
			t.Fatalf("%v, %v; want no", r, err)
		}
		if err := new(decide.Certifier).Certify(t.Context(), r); err != nil {
			t.Error(err)
		}
	}
}
