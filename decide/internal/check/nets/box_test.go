package nets

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Place 0 counts up while it is not 3, and place 1 may copy it.
func TestADamagedProofWithGapsIsRejected(t *testing.T) {
	three := num.Of(3)
	problem := func() Problem {
		n := &Net{Initial: make([]num.Int, 2)}
		n.add(nil, nil, single(0))
		n.add(nil, nil, nil)
		n.Transitions[0].Test = &Goal{Any: true, Parts: []Goal{atMost(single(0), num.Of(2)), atLeast(single(0), num.Of(4))}}
		n.Transitions[1].Assign = []Assignment{{Place: 1, Terms: single(0)}}
		return Problem{n, atLeast(single(1), num.Of(4))}
	}
	for name, damage := range map[string]func(Problem, *exclusion.Backward){
		"":                   func(Problem, *exclusion.Backward) {},
		"a box is missing":   func(_ Problem, b *exclusion.Backward) { b.Basis = b.Basis[:1] },
		"a gap in the goal":  func(_ Problem, b *exclusion.Backward) { b.Gaps = [][]gap{{{Place: 1, Lo: num.Of(9), Hi: num.Of(9)}}} },
		"a gap before it":    func(_ Problem, b *exclusion.Backward) { b.Gaps = [][]gap{nil, {{Lo: num.Of(9), Hi: num.Inf()}}} },
		"a gap of no place":  func(_ Problem, b *exclusion.Backward) { b.Gaps = [][]gap{{{Place: 2}}} },
		"a limit on a copy":  func(_ Problem, b *exclusion.Backward) { b.Basis, b.Limits = nil, [][]arc{single(1)} },
		"there is no test":   func(q Problem, _ *exclusion.Backward) { q.Transitions[0].Test = nil },
		"the copy is larger": func(q Problem, _ *exclusion.Backward) { q.Transitions[1].Assign[0].Offset = one },
		"the start is bad":   func(q Problem, _ *exclusion.Backward) { q.Initial[0] = three.Plus(1) },
	} {
		q, b := problem(), &exclusion.Backward{Basis: [][]arc{{{Index: 1, Factor: num.Of(4)}}, {{Index: 0, Factor: num.Of(4)}}}}
		damage(q, b)
		if err := q.excludedBy(nil, &exclusion.Proof{Backward: b}); (err == nil) != (name == "") {
			t.Errorf("%q: %v", name, err)
		}
	}
}

// The sum of rows says that no arc fills place 1.
func TestTheEquationSeesWhatATransferMoves(t *testing.T) {
	proof := &exclusion.Proof{Cases: &exclusion.Case{Rows: &linear.Refutation{Sum: single(2)}}}
	for _, transfer := range []bool{false, true} {
		n := &Net{Initial: []num.Int{one, {}}}
		n.add(nil, nil, nil)
		if n.Transitions[0].Assign = []Assignment{{Place: 0}}; transfer {
			n.Transitions[0].Assign = append(n.Transitions[0].Assign, Assignment{Place: 1, Terms: total(0, 2)})
		}
		if err := (Problem{n, atLeast(single(1), one)}).excludedBy(nil, proof); (err != nil) != transfer {
			t.Errorf("with a transfer: %v: %v", transfer, err)
		}
	}
}

func TestNoProofExcludesAMarkingThatIsReached(t *testing.T) {
	accepted := 0
	for seed := range 300 {
		from, random := brute.Everything.Net(seed), rand.New(rand.NewPCG(uint64(seed), 1))
		reached, _ := brute.ExploreNet(from, 5)
		n := expanded(nil, from)
		for range 100 {
			b := &exclusion.Backward{}
			for range 1 + random.IntN(2) {
				lo := num.Of(random.IntN(4))
				b.Basis = append(b.Basis, linear.Merge([]arc{{Index: random.IntN(from.Places()), Factor: num.Of(random.IntN(4))}}))
				b.Gaps = append(b.Gaps, []gap{{Place: random.IntN(from.Places()), Lo: lo, Hi: []num.Int{lo, lo.Plus(1), num.Inf()}[random.IntN(3)]}})
			}
			if (Problem{n, Goal{Any: true}}).excludedBy(nil, &exclusion.Proof{Backward: b}) != nil {
				continue
			}
			accepted++
			g := b.Gaps[0][0]
			for marking := range reached {
				count := marking.Tokens(net.Place(g.Place))
				if (count.Less(g.Lo) || g.Hi.Less(count)) && !slices.ContainsFunc(b.Basis[0], func(a arc) bool { return marking.Tokens(net.Place(a.Index)).Less(a.Factor) }) {
					t.Fatalf("seed %d: %v is reached, but %v is accepted", seed, marking, b)
				}
			}
		}
	}
	if accepted < 500 {
		t.Errorf("only %d proofs were accepted", accepted)
	}
}
