package formula

import (
	"math"
	"math/rand/v2"

	"github.com/bva-lang/bva/decide/budget"
)

// A Shape says which random formula to make. Equal shapes give equal formulas on every platform.
type Shape struct {
	// None of these is negative, and Variables is at most MaxVariable.
	Variables, Clauses, Width int
	Seed                      uint64
}

// RandomCNF returns clauses that each have Width different variables, or all of
// them if they are fewer, with variables and signs chosen uniformly.
func RandomCNF(m *budget.Meter, shape Shape) *Formula {
	source, width := rand.NewPCG(shape.Seed, 0), min(shape.Width, shape.Variables)
	// Announcing the whole lets the meter refuse at once.
	const clauseBytes, literalBytes = 24, 4
	each := clauseBytes + literalBytes*min(width, math.MaxInt/8)
	m.Alloc(min(shape.Clauses, math.MaxInt/each) * each)
	f := &Formula{variables: shape.Variables}
	for range shape.Clauses {
		m.Alloc(32 + 16*width)
		f.clauses = append(f.clauses, randomClause(m, source, shape.Variables, width))
	}
	return f
}

// RandomQBF returns the clauses of RandomCNF with the variables quantified in
// order. The last is existential, and a fair coin decides each of the others.
func RandomQBF(m *budget.Meter, shape Shape) *Formula {
	f, source := RandomCNF(m, shape), rand.NewPCG(shape.Seed, 1)
	m.Alloc(8 * shape.Variables)
	f.bound = make([]Quantifier, shape.Variables)
	for i := range f.bound {
		f.bound[i] = Quantifier{Universal: i+1 < shape.Variables && source.Uint64()&1 == 1, Variable: Literal(i + 1)}
	}
	return f
}

// randomClause uses only the generator's raw output, which no release of Go may change.
func randomClause(m *budget.Meter, source *rand.PCG, variables, width int) Clause {
	clause, taken := make(Clause, 0, width), map[Literal]bool{}
	for len(clause) < width {
		m.Step(1)
		bits := source.Uint64()
		if v := Literal(bits>>1%uint64(variables)) + 1; !taken[v] {
			taken[v] = true
			clause = append(clause, v*(1-2*Literal(bits&1)))
		}
	}
	return clause
}
