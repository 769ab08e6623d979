// Package formula holds quantified Boolean formulas in conjunctive normal form.
// It reads and writes them as DIMACS and QDIMACS, reads them from QCIR, and decides them.
//
// A Formula is immutable. It shares no slice with its callers.
package formula

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/bva-lang/bva/internal/base/spell"
)

// MaxVariable is the highest number that a variable can have.
const MaxVariable = math.MaxInt32

// A Literal is a variable, numbered from 1, or if negative its negation.
type Literal int32

// Variable returns the positive literal of l's variable.
func (l Literal) Variable() Literal { return max(l, -l) }

// A Clause is a disjunction. It is false if empty.
type Clause []Literal

// A Quantifier binds one variable.
type Quantifier struct {
	Universal bool
	Variable  Literal
}

// A Formula is a conjunction of clauses under quantifiers. Variables that no
// quantifier binds are existential and outermost. Those that are never mentioned take no memory.
// The zero Formula has no variables and no clauses, and is true.
type Formula struct {
	variables int
	bound     []Quantifier
	clauses   []Clause
}

// New returns the formula over the variables up to the highest one mentioned, or
// up to atLeast if that is more. The prefix is outermost first. New copies the slices.
func New(atLeast int, prefix []Quantifier, clauses []Clause) (*Formula, error) {
	if atLeast < 0 || atLeast > MaxVariable {
		return nil, fmt.Errorf("a formula has from 0 to %d variables", MaxVariable)
	}
	f := &Formula{atLeast, slices.Clone(prefix), cloneClauses(clauses)}
	bound := make(map[Literal]bool, len(prefix))
	for _, q := range prefix {
		if q.Variable <= 0 {
			return nil, fmt.Errorf("cannot quantify %d: variables are numbered from 1", q.Variable)
		}
		if bound[q.Variable] {
			return nil, fmt.Errorf("variable %d is quantified twice", q.Variable)
		}
		bound[q.Variable], f.variables = true, max(f.variables, int(q.Variable))
	}
	for _, c := range clauses {
		for _, l := range c {
			if l.Variable() <= 0 {
				return nil, fmt.Errorf("%d is no literal: variables are numbered from 1 to %d", l, MaxVariable)
			}
			f.variables = max(f.variables, int(l.Variable()))
		}
	}
	return f, nil
}

// cloneClauses returns a deep copy in two allocations. Appending to one clause leaves the next alone.
func cloneClauses(clauses []Clause) []Clause {
	total := 0
	for _, c := range clauses {
		total += len(c)
	}
	copies, literals := slices.Clone(clauses), make(Clause, total)
	for i, c := range clauses {
		n := copy(literals, c)
		copies[i], literals = literals[:n:n], literals[n:]
	}
	return copies
}

// Variables returns the number of variables, used or not.
func (f *Formula) Variables() int { return f.variables }

// Clauses returns a copy of the clauses as they were given, with any repetitions and tautologies.
func (f *Formula) Clauses() []Clause { return cloneClauses(f.clauses) }

// Len returns the number of clauses.
func (f *Formula) Len() int { return len(f.clauses) }

// Universals returns the number of universally quantified variables.
func (f *Formula) Universals() (n int) {
	for _, q := range f.bound {
		if q.Universal {
			n++
		}
	}
	return n
}

// Bound returns a copy of the quantifiers as they were given. Unlike Prefix, it leaves the free variables out.
func (f *Formula) Bound() []Quantifier { return slices.Clone(f.bound) }

// Prefix yields a quantifier for every variable, outermost first. The free ones come first, in ascending order.
func (f *Formula) Prefix() iter.Seq[Quantifier] {
	return func(yield func(Quantifier) bool) {
		bound := make(map[Literal]bool, len(f.bound))
		for _, q := range f.bound {
			bound[q.Variable] = true
		}
		for i := range f.variables {
			if v := Literal(i + 1); !bound[v] && !yield(Quantifier{Variable: v}) {
				return
			}
		}
		slices.Values(f.bound)(yield)
	}
}

// Equal reports whether the formulas have the same Prefix and Clauses.
func (f *Formula) Equal(g *Formula) bool {
	if f == nil || g == nil {
		return f == g
	}
	return f.variables == g.variables && slices.Equal(f.essentialPrefix(), g.essentialPrefix()) &&
		slices.EqualFunc(f.clauses, g.clauses, slices.Equal)
}

// essentialPrefix returns the Prefix without its longest start of ascending
// existentials, which the rest determines. It never lists the free variables.
func (f *Formula) essentialPrefix() []Quantifier {
	bound := make(map[Literal]bool, len(f.bound))
	for _, q := range f.bound {
		bound[q.Variable] = true
	}
	last := Literal(f.variables)
	for bound[last] {
		last--
	}
	rest := f.bound
	for len(rest) > 0 && !rest[0].Universal && rest[0].Variable > last {
		last, rest = rest[0].Variable, rest[1:]
	}
	return rest
}

// String returns the formula's kind and size.
func (f *Formula) String() string {
	variables, clauses := spell.Count(f.variables, "variable"), spell.Count(len(f.clauses), "clause")
	if n := f.Universals(); n > 0 {
		return fmt.Sprintf("QBF, %s (%d universal), %s", variables, n, clauses)
	}
	return fmt.Sprintf("CNF, %s, %s", variables, clauses)
}
