package smt_test

import (
	"testing"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
)

func TestHornAgreesWithBruteForce(t *testing.T) {
	shape := brute.Shape{States: 4, Update: 4, Constant: 8, Branching: 30, Disequality: 30, Comparison: 40}
	for seed := range 60 {
		sys := shape.Random(seed)
		if table, q, n := brute.Explore(sys, 12), system.State(len(sys.States())-1), seed%3; table.Complete {
			filetest.CheckWithZ3(t, sys, q.In(natset.Of(num.Of(n))), table.Has[q][n])
		}
	}
}

func TestHornCoversEveryClass(t *testing.T) {
	for body, reachable := range map[string]bool{
		"param x; init p; p -> p : +3; p -> é when c == x and c > 4; é -> q":            true,
		"param x; init p(2); p -> r when c < x; r -> q when c >= x":                     false,
		"param x; init p; p -> q when c > x":                                            false,
		"counters 2; init p(1, 0), xor(0, 1); p, xor -> q : [-1, -1]":                   true,
		"counters 2; init p(1, 0); p, p -> q : [0, -1]":                                 false,
		"init p({0..9 step 3}); avoid p({0..20 step 2}), q({3..8}); p -> q : -1":        true,
		"init p({0..9 step 3}); avoid p({0..20 step 2}), q({2..8 step 6}); p -> q : -1": false,
	} {
		sys := filetest.Declared(t, "system S { "+body+" }")
		q, _ := sys.Lookup("q")
		filetest.CheckWithZ3(t, sys, q.In(), reachable)
	}
}

func TestHornEscapesNames(t *testing.T) {
	b := system.NewBuilder("S\n(exit)")
	b.Init(b.State("a|\\"))
	q := b.State("a%7C%5C")
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	filetest.CheckWithZ3(t, sys, q.In(), false)
}
