package formula

import (
	"math"
	"math/rand/v2"
	"slices"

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
	return randomClauses(m, shape, func(Clause) bool { return true })
}

// PlantedCNF is like RandomCNF, but first draws an assignment, and then only clauses that it satisfies.
// No assignment satisfies an empty clause, so the formula is true only if Variables and Width are positive, or Clauses is 0.
func PlantedCNF(m *budget.Meter, shape Shape) *Formula {
	m.Alloc(shape.Variables)
	hidden, source := make([]bool, shape.Variables), rand.NewPCG(shape.Seed, 2)
	for i := range hidden {
		hidden[i] = source.Uint64()&1 == 1
	}
	return randomClauses(m, shape, func(c Clause) bool {
		return len(c) == 0 || slices.ContainsFunc(c, func(l Literal) bool { return hidden[l.Variable()-1] == (l > 0) })
	})
}

func randomClauses(m *budget.Meter, shape Shape, keep func(Clause) bool) *Formula {
	source, width := rand.NewPCG(shape.Seed, 0), min(shape.Width, shape.Variables)
	// Announcing the whole lets the meter refuse at once.
	const clauseBytes, literalBytes = 24, 4
	each := clauseBytes + literalBytes*min(width, math.MaxInt/8)
	m.Alloc(min(shape.Clauses, math.MaxInt/each) * each)
	f := &Formula{variables: shape.Variables}
	for len(f.clauses) < shape.Clauses {
		m.Alloc(32 + 16*width)
		if c := randomClause(m, source, shape.Variables, width); keep(c) {
			f.clauses = append(f.clauses, c)
		}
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
