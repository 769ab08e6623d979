package value

import (
	"iter"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	private "github.com/bva-lang/bva/internal/base/view/key"
)

// A Set is an eventually periodic set of naturals.
type Set struct{ natset.Set }

// Kind implements [Value].
func (Set) Kind() string { return "a set" }

// Length implements [Sized].
func (s Set) Length(env *Env, pos ast.Pos) num.Int { return Metered(env, pos, s.Len) }

// Has implements [Collection].
func (s Set) Has(env *Env, _ ast.Pos, v Value) bool {
	env.Step(s.Size())
	n, ok := v.(Integer)
	return ok && !n.IsInf() && s.Contains(n.Int)
}

func (s Set) all() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for n := range s.Values() {
			if !yield(Integer{n}) {
				return
			}
		}
	}
}

// Write implements [Value].
func (s Set) Write(p *Printer) {
	p.Text("{")
	for i, part := range Costly(p.env, s.Size(), s.Sorted) {
		if p.full() {
			return
		}
		if i > 0 {
			p.Text(", ")
		}
		p.Text(Costly(p.env, part.Lo.Words()+part.Hi.Words()+part.Step.Words(), part.String))
	}
	p.Text("}")
}

// combineSets applies |, & or -.
func (env *Env) combineSets(pos ast.Pos, op ast.Op, a, b Set) Set {
	return Set{Metered(env, pos, func(m *budget.Meter) natset.Set {
		switch op {
		case ast.Union:
			return natset.Union(m, a.Set, b.Set)
		case ast.Meet:
			return natset.Intersect(m, a.Set, b.Set)
		}
		return natset.Minus(m, a.Set, b.Set)
	})}
}

// mapSet applies +, -, * or % with k to each member, and drops the results below zero.
func (env *Env) mapSet(pos ast.Pos, op ast.Op, s Set, k num.Int) Set {
	if k.IsInf() {
		env.Fail(pos, "%v does not apply to a set and inf", op)
	}
	// The largest number that s is written with fails if any does: the divisor is zero, or the result too long.
	var largest num.Int
	for p := range s.Progressions() {
		if env.Step(1); p.Hi.IsInf() {
			p.Hi = num.Max(p.Lo, p.Step)
		}
		largest = num.Max(largest, p.Hi)
	}
	env.Arithmetic(pos, op, largest, k)
	return Set{Metered(env, pos, func(m *budget.Meter) natset.Set {
		switch op {
		case ast.Add:
			return natset.Shift(m, s.Set, k)
		case ast.Sub:
			return natset.Shift(m, s.Set, k.Neg())
		case ast.Mul:
			return natset.Scale(m, private.Key{}, s.Set, k)
		}
		return natset.Mod(m, private.Key{}, s.Set, k)
	})}
}

// orderSets applies <, <=, > or >=, which compare by inclusion.
func (env *Env) orderSets(pos ast.Pos, op ast.Op, a, b Set) bool {
	if op == ast.Gt || op == ast.Ge {
		a, b = b, a
	}
	strict := op == ast.Lt || op == ast.Gt
	return Metered(env, pos, func(m *budget.Meter) bool {
		return natset.Subset(m, a.Set, b.Set) && (!strict || !natset.Subset(m, b.Set, a.Set))
	})
}

func (env *Env) equalSets(pos ast.Pos, a, b Set) bool {
	return Metered(env, pos, func(m *budget.Meter) bool { return natset.Equal(m, a.Set, b.Set) })
}
