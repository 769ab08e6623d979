package formula

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestOpeningsWin(t *testing.T) {
	moves := map[bool]int{}
	for seed := range uint64(5000) {
		f := untidyFormula(rand.New(rand.NewPCG(seed, 1)))
		values, valid := f.Opening(nil)
		rest := slices.Collect(f.Prefix())
		if valid != byTruthTable(rest, Model{}, f.satisfiedBy) {
			t.Fatalf("seed %d: %v %v is not %v", seed, f.bound, f.clauses, valid)
		}
		if rest[0].Universal == valid {
			continue // the loser opens
		}
		for len(rest) > 0 && rest[0].Universal != valid {
			rest = rest[1:]
		}
		if moves[valid]++; byTruthTable(rest, values, f.satisfiedBy) != valid {
			t.Fatalf("seed %d: in %v %v, %v loses", seed, f.bound, f.clauses, values)
		}
	}
	if min(moves[false], moves[true]) < 300 {
		t.Errorf("too few winners opened: %v", moves)
	}
}
