package formula

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
)

func byTruthTable(prefix []Quantifier, model Model, matrix func(Model) bool) bool {
	if len(prefix) == 0 {
		return matrix(model)
	}
	for _, value := range []bool{false, true} {
		if model[prefix[0].Variable] = value; byTruthTable(prefix[1:], model, matrix) != prefix[0].Universal {
			return !prefix[0].Universal
		}
	}
	return prefix[0].Universal
}

func (f *Formula) satisfiedBy(model Model) bool {
	return !slices.ContainsFunc(f.clauses, func(c Clause) bool { return !slices.ContainsFunc(c, model.Holds) })
}

func randomPrefix(r *rand.Rand, variables int) (prefix []Quantifier) {
	for _, v := range r.Perm(variables)[r.IntN(2):] {
		prefix = append(prefix, Quantifier{r.IntN(5) < 2, Literal(v + 1)})
	}
	return prefix
}

// untidyFormula may have free and unused variables, repeated literals and tautologies.
func untidyFormula(r *rand.Rand) *Formula {
	variables := 1 + r.IntN(10)
	clauses := make([]Clause, r.IntN(3*variables))
	for i := range clauses {
		for range 2 + r.IntN(4) {
			clauses[i] = append(clauses[i], Literal((1+r.IntN(variables))*(1-2*r.IntN(2))))
		}
	}
	return &Formula{variables, randomPrefix(r, variables), clauses}
}

func TestValidAgreesWithTruthTables(t *testing.T) {
	const rounds = 5000
	valid := 0
	for seed := range uint64(rounds) {
		f := untidyFormula(rand.New(rand.NewPCG(seed, 0)))
		want := byTruthTable(slices.Collect(f.Prefix()), Model{}, f.satisfiedBy)
		if f.Valid(nil) != want {
			t.Fatalf("seed %d: %v %v should be %v", seed, f.bound, f.clauses, want)
		}
		if want {
			valid++
		}
	}
	if valid < rounds/5 || valid > rounds*4/5 {
		t.Errorf("%d of %d formulas are valid, which tests one side too little", valid, rounds)
	}
}

func TestModelsAgreeWithTruthTables(t *testing.T) {
	for seed := range uint64(300) {
		f := RandomCNF(nil, Shape{Variables: 9, Clauses: 42, Width: 3, Seed: seed})
		model, ok := f.Model(nil)
		if ok != byTruthTable(slices.Collect(f.Prefix()), Model{}, f.satisfiedBy) || ok && !f.satisfiedBy(model) {
			t.Fatalf("seed %d: got %v, %v", seed, model, ok)
		}
	}
}

func randomProp(r *rand.Rand, variables, depth int) (Prop, func(Model) bool) {
	if depth == 0 {
		v := Literal(1 + r.IntN(variables))
		return Var(v), func(m Model) bool { return m[v] }
	}
	p, x := randomProp(r, variables, depth-1)
	q, y := randomProp(r, variables, r.IntN(depth))
	switch r.IntN(6) {
	case 0:
		return And(p, q), func(m Model) bool { return x(m) && y(m) }
	case 1:
		return Or(p, q, Or()), func(m Model) bool { return x(m) || y(m) }
	case 2:
		return Iff(p, q), func(m Model) bool { return x(m) == y(m) }
	case 3:
		return Or(p, And()), func(Model) bool { return true }
	}
	return Not(p), func(m Model) bool { return !x(m) }
}

func TestConvertKeepsTheTruth(t *testing.T) {
	const variables = 4
	for seed := range uint64(2000) {
		r := rand.New(rand.NewPCG(seed, 0))
		outer := &Formula{variables: variables, bound: randomPrefix(r, variables)}
		p, matrix := randomProp(r, variables, r.IntN(6))
		f, err := Convert(variables, outer.bound, p)
		if err != nil || f.Valid(nil) != byTruthTable(slices.Collect(outer.Prefix()), Model{}, matrix) {
			t.Fatalf("seed %d: got %v and error %v", seed, f, err)
		}
	}
}

func TestEqualComparesWholePrefixes(t *testing.T) {
	for seed := range uint64(3000) {
		r := rand.New(rand.NewPCG(seed, 0))
		f, g := &Formula{3, randomPrefix(r, 3)[r.IntN(3):], nil}, &Formula{3, randomPrefix(r, 3), nil}
		if f.Equal(g) != slices.Equal(slices.Collect(f.Prefix()), slices.Collect(g.Prefix())) {
			t.Fatalf("%v and %v", f.bound, g.bound)
		}
	}
}

func TestRandomFormulasNeverChange(t *testing.T) {
	got := RandomQBF(nil, Shape{Variables: 3, Clauses: 2, Width: 2, Seed: 7})
	want := &Formula{3, []Quantifier{{true, 1}, {false, 2}, {false, 3}}, []Clause{{3, 2}, {-2, -3}}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v %v", got.bound, got.clauses)
	}
}

func TestValidCanBeCancelled(t *testing.T) {
	f := RandomCNF(nil, Shape{Variables: 900, Clauses: 3900, Width: 3})
	ctx, cancel := context.WithCancel(t.Context())
	err := budget.Run(ctx, 0, func(m *budget.Meter) {
		cancel()
		f.Valid(m)
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want a cancellation", err)
	}
}
