package formula

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAssignAgreesWithTruthTables(t *testing.T) {
	for seed := range uint64(2000) {
		r := rand.New(rand.NewPCG(seed, 0))
		f, fixed := untidyFormula(r), Model{}
		var literals []Literal
		var rest []Quantifier
		for q := range f.Prefix() {
			if r.IntN(3) > 0 {
				rest = append(rest, q)
				continue
			}
			l := q.Variable * Literal(1-2*r.IntN(2))
			literals, fixed[q.Variable] = append(literals, l, l), l > 0
		}
		g, err := f.Assign(nil, literals)
		if want := byTruthTable(rest, fixed, f.satisfiedBy); err != nil || g.Valid(nil) != want || g.variables != f.variables {
			t.Fatalf("seed %d: %v with %v should be %v, with error %v", seed, f, literals, want, err)
		}
	}
}

func TestNegateAgreesWithTruthTables(t *testing.T) {
	for seed := range uint64(1000) {
		f := untidyFormula(rand.New(rand.NewPCG(seed, 0)))
		g, err := f.Negate(nil)
		if want := !byTruthTable(slices.Collect(f.Prefix()), Model{}, f.satisfiedBy); err != nil || g.Valid(nil) != want {
			t.Fatalf("seed %d: the negation of %v should be %v, with error %v", seed, f, want, err)
		}
	}
}

func TestPlantedFormulasAreTrue(t *testing.T) {
	for seed := range uint64(200) {
		f := PlantedCNF(nil, Shape{Variables: 6, Clauses: 80, Width: 1 + int(seed%3), Seed: seed})
		if f.Len() != 80 || !byTruthTable(slices.Collect(f.Prefix()), Model{}, f.satisfiedBy) {
			t.Fatalf("seed %d: got %v", seed, f.clauses)
		}
	}
}
