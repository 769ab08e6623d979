package smt_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/smt"
)

func one(n int) natset.Set { return natset.Of(num.Of(n)) }

func TestMachineHornAgreesWithBruteForce(t *testing.T) {
	for seed, asked := 0, 0; asked < 8; seed++ {
		sys := (brute.Everything | brute.Branches).Machine(seed)
		found, complete := brute.ExploreVectors(sys, 8)
		if !complete || len(found) < 3 {
			continue
		}
		asked++
		for more := range 2 {
			v := found[len(found)-1]
			v.Counters[0] += more
			sets := []natset.Set{one(v.Counters[0]), one(v.Counters[1]), one(v.Counters[2])}
			filetest.CheckWithZ3(t, sys, v.State.In(sets[:sys.Counters()]...), slices.Contains(found, v))
		}
	}
}

func TestMachineHornHasParameters(t *testing.T) {
	for v, reachable := range map[int]bool{5: false, 7: true, 9: false, 11: true, 13: false} {
		filetest.CheckWithZ3(t, filetest.Metered(t), system.State(1).In(one(0), one(v)), reachable)
	}
}

func TestMachineHornOfNets(t *testing.T) {
	for seed, asked := 0, 0; asked < 8; seed++ {
		n := brute.Everything.Net(seed)
		found, complete := brute.ExploreNet(n, 8)
		if !complete || len(found) < 3 {
			continue
		}
		asked++
		// The clauses hold of the reachable markings, and of no fewer. A solver can take long to find them itself.
		var formals, markings []string
		for p := range n.Places() {
			formals = append(formals, fmt.Sprintf("(p%d Int)", p))
		}
		for m := range found {
			text := ""
			for p := range net.Place(n.Places()) {
				text += fmt.Sprintf(" (= p%d %v)", p, m.Tokens(p))
			}
			markings = append(markings, "(and"+text+")")
		}
		slices.Sort(markings)
		aimed, err := n.WithTarget(net.Truth(false))
		if err != nil {
			t.Fatal(err)
		}
		_, clauses, _ := strings.Cut(filetest.Exported(t, smt.Unknown.NetHorn, aimed), "Bool)")
		for dropped, want := range []string{"sat\n", "unsat\n"} {
			reached := fmt.Sprintf("(define-fun reached (%s) Bool (or %s))", strings.Join(formals, " "), strings.Join(markings[dropped:], " "))
			if got := filetest.Pipe(t, reached+clauses, "z3", "-in"); got != want {
				t.Errorf("seed %d: got %s, want %s", seed, got, want)
			}
		}
	}
}

func TestMachineInvariantIsStated(t *testing.T) {
	for reset, closed := range map[int]bool{4: true, 5: false} {
		b := system.NewBuilder("S")
		p, q := b.State("p"), b.State("q")
		b.Init(p)
		b.Add(system.Step(p, p, num.Of(1)))
		r := system.Step(p, q, num.Int{})
		r.When = net.Modulo(net.Tokens(0), num.Of(2), net.Equal, num.Int{})
		b.Add(r)
		r.When, r.Assign = nil, []net.Assignment{{Value: net.Constant(num.Of(reset))}}
		b.Add(r)
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		c := &proof.Certificate{
			System: sys, Query: proof.Query{Kind: proof.Reach, States: []system.State{q}, Counters: []num.Int{num.Of(7)}},
			Invariant: &proof.Invariant{Sets: []natset.Set{natset.Naturals(), natset.Span(num.Int{}, num.Inf(), num.Of(2))}},
		}
		text := strings.ReplaceAll(filetest.Exported(t, smt.Certificate, c), "(set-info :status unsat)", "")
		if got := filetest.Pipe(t, text, "z3", "-in"); slices.Contains(strings.Fields(got), "sat") == closed {
			t.Errorf("reset to %d: got %s", reset, got)
		}
	}
}
