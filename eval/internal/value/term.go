package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A Term is a sum of multiples of places, and a constant. A place may occur in
// it several times, so that adding to a long term does not copy it.
type Term struct {
	Owner    *Net // nil for an integer
	factors  strip[net.Arc]
	constant num.Int
}

const bytesPerArc = 24

// Kind implements [Value].
func (*Term) Kind() string { return "a term" }

// Write implements [Value].
func (x *Term) Write(p *Printer) { p.Text(x.Lowered(p.env).Text(x.Owner.spelling(p.env))) }

func newTerm(owner *Net, x net.Term) *Term {
	return &Term{owner, strip[net.Arc]{elems: x.Factors()}, x.Offset()}
}

// IsLinear reports whether v is a place or a term.
func IsLinear(v Value) bool {
	switch v.(type) {
	case Place, *Term:
		return true
	}
	return false
}

// areTerms reports whether one value is a place or a term, and the other that or an integer.
func areTerms(x, y Value) bool {
	_, xIsInteger := x.(Integer)
	_, yIsInteger := y.(Integer)
	return IsLinear(x) && (IsLinear(y) || yIsInteger) || xIsInteger && IsLinear(y)
}

// TermOf returns a place, a term or a finite integer as a term.
func (env *Env) TermOf(pos ast.Pos, v Value) *Term {
	switch v := v.(type) {
	case Place:
		return newTerm(v.Owner, net.Tokens(v.ID))
	case *Term:
		return v
	}
	return &Term{constant: env.AsFinite(pos, "a number in a term or condition", v)}
}

// Lowered returns x as package net has it.
func (x *Term) Lowered(env *Env) net.Term {
	env.Meter.Alloc(4 * bytesPerArc * len(x.factors.elems))
	parts := append(make([]net.Term, 0, 1+len(x.factors.elems)), net.Constant(x.constant))
	for _, a := range x.factors.elems {
		env.Step(4 + a.Count.Words())
		parts = append(parts, net.Tokens(a.Place).Times(a.Count))
	}
	return net.Sum(parts...)
}

// CombineTerms applies an operator of a chain to values that areTerms.
func (env *Env) CombineTerms(pos ast.Pos, op ast.Op, x, y Value) *Term {
	a, b := env.TermOf(pos, x), env.TermOf(pos, y)
	switch {
	case op == ast.Add:
		return env.AddTerms(pos, a, b)
	case op == ast.Sub:
		return env.AddTerms(pos, a, env.scale(pos, b, num.Of(-1)))
	case op == ast.Mul && a.Owner == nil:
		return env.scale(pos, b, a.constant)
	case op == ast.Mul && b.Owner == nil:
		return env.scale(pos, a, b.constant)
	}
	panic(env.misapplied(pos, op, x, y))
}

// AddTerms returns a + b.
func (env *Env) AddTerms(pos ast.Pos, a, b *Term) *Term {
	owner := a.Owner
	if owner == nil {
		owner = b.Owner
	}
	sum := &Term{owner, join(env, a.factors, env.termFor(pos, owner, b).factors, bytesPerArc), env.Arithmetic(pos, ast.Add, a.constant, b.constant)}
	// Merging a term that is twice as long as it need be is paid for by its growth.
	if owner != nil && len(sum.factors.elems) > 2*owner.Places()+shortStrip {
		return newTerm(owner, sum.Lowered(env))
	}
	return sum
}

func (env *Env) scale(pos ast.Pos, x *Term, k num.Int) *Term {
	factors := meteredClone(env, x.factors.elems)
	for i := range factors {
		env.Step(1)
		factors[i].Count = env.Arithmetic(pos, ast.Mul, factors[i].Count, k)
	}
	return &Term{x.Owner, strip[net.Arc]{elems: factors}, env.Arithmetic(pos, ast.Mul, x.constant, k)}
}

// termFor returns x in the places of owner, which must equal its own net.
func (env *Env) termFor(pos ast.Pos, owner *Net, x *Term) *Term {
	if x.Owner == nil || x.Owner == owner {
		return x
	}
	env.needSameNet(pos, owner, x.Owner)
	factors := meteredClone(env, x.factors.elems)
	for i := range factors {
		env.Step(1)
		factors[i].Place, _ = owner.Lookup(x.Owner.PlaceName(factors[i].Place))
	}
	return &Term{owner, strip[net.Arc]{elems: factors}, x.constant}
}

func (env *Env) needSameNet(pos ast.Pos, a, b *Net) {
	switch {
	case env.equalNets(a, b):
	case a.Name() == b.Name():
		env.Fail(pos, "this mixes the places of two different nets named %s", a.Name())
	default:
		env.Fail(pos, "this mixes the places of the nets %s and %s", a.Name(), b.Name())
	}
}

// equalTerms compares places and terms where they are elements, so that == makes no condition of them.
func (env *Env) equalTerms(pos ast.Pos, x, y Value) bool {
	if !areTerms(x, y) {
		return false
	}
	if p, ok := x.(Place); ok {
		if q, ok := y.(Place); ok && p.Owner == q.Owner {
			return p == q
		}
	}
	a, b := env.TermOf(pos, x), env.TermOf(pos, y)
	if a.Owner == nil || b.Owner == nil {
		env.Fail(pos, "a place has no single value to look for; write a condition, as in N.p == 1 or N.p == 2")
	}
	return env.equalNets(a.Owner, b.Owner) && sameTerm(a.Lowered(env), env.termFor(pos, a.Owner, b).Lowered(env))
}

func sameTerm(a, b net.Term) bool {
	return a.Offset().Eq(b.Offset()) && slices.CompareFunc(a.Factors(), b.Factors(), compareArcs) == 0
}
