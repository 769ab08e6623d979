package value

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Term is a sum of multiples of the variables of a model, and a constant. A variable may occur in
// it several times, so that adding to a long term does not copy it.
type Term struct {
	Owner    Model // nil for an integer
	factors  strip[net.Arc]
	constant num.Int
}

const bytesPerArc = 24

// Kind implements [Value].
func (*Term) Kind() string { return "a term" }

// Write implements [Value].
func (x *Term) Write(p *Printer) { p.Text(x.Lowered(p.env).Text(x.Owner.spelling(p.env))) }

// NewTerm returns a term over the variables of owner as a value.
func NewTerm(owner Model, x net.Term) *Term {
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

// areTerms reports whether one value is a place, a parameter or a term, and the other that or an integer.
func areTerms(x, y Value) bool {
	_, xIsInteger := x.(Integer)
	_, yIsInteger := y.(Integer)
	xVaries, yVaries := IsLinear(x) || isParameter(x), IsLinear(y) || isParameter(y)
	return xVaries && (yVaries || yIsInteger) || xIsInteger && yVaries
}

// isParameter reports whether v is a parameter of a finished system.
func isParameter(v Value) bool {
	x, ok := v.(Parameter)
	return ok && x.Owner != nil
}

// TermOf returns a place, a term or a finite integer as a term.
func (env *Env) TermOf(pos ast.Pos, v Value) *Term {
	switch v := v.(type) {
	case Place:
		return NewTerm(v.Owner, net.Tokens(v.ID))
	case *Term:
		return v
	case Parameter:
		return NewTerm(v.Owner, net.Tokens(system.Param(slices.Index(v.Owner.Params(), v.Name))))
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
func (env *Env) CombineTerms(pos ast.Pos, op ast.Op, x, y Value) Value {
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
	case op == ast.Mul:
		env.Fail(pos, "a term is linear, so it takes no product of %s and %s; one side of * must be an integer", env.Brief(x), env.Brief(y))
	case op == ast.Mod && b.Owner == nil:
		if b.constant.Sign() <= 0 {
			env.Fail(pos, "a modulus must be positive, and this is %s", env.Brief(y))
		}
		return remainder{a, b.constant}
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
	if owner != nil && len(sum.factors.elems) > 2*owner.variables()+shortStrip {
		return NewTerm(owner, sum.Lowered(env))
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

// termFor returns x in the variables of owner, which must equal its own model.
func (env *Env) termFor(pos ast.Pos, owner Model, x *Term) *Term {
	if x.Owner == nil || x.Owner == owner {
		return x
	}
	env.needSameModel(pos, owner, x.Owner)
	factors := meteredClone(env, x.factors.elems)
	for i := range factors {
		env.Step(1)
		factors[i].Place = owner.counterpart(x.Owner, factors[i].Place)
	}
	return &Term{owner, strip[net.Arc]{elems: factors}, x.constant}
}

func (env *Env) needSameModel(pos ast.Pos, a, b Model) {
	_, aIsNet := a.(*Net)
	_, bIsNet := b.(*Net)
	switch {
	case env.equalModels(a, b):
	case !aIsNet || !bIsNet:
		env.Fail(pos, "this mixes two different models, %s and %s; a term or a condition is about one", a.Name(), b.Name())
	case a.Name() == b.Name():
		env.Fail(pos, "this mixes the places of two different nets named %s", a.Name())
	default:
		env.Fail(pos, "this mixes the places of the nets %s and %s", a.Name(), b.Name())
	}
}

// equalTerms compares places and terms where they are elements, so that == makes no condition of them.
func (env *Env) equalTerms(pos ast.Pos, x, y Value) bool {
	if !areTerms(x, y) || isParameter(x) || isParameter(y) {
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
	return env.equalModels(a.Owner, b.Owner) && orderTerms(a.Lowered(env), env.termFor(pos, a.Owner, b).Lowered(env)) == 0
}

func orderTerms(a, b net.Term) int {
	return cmp.Or(a.Offset().Cmp(b.Offset()), slices.CompareFunc(a.Factors(), b.Factors(), compareArcs))
}

func renamedTerm(t net.Term, to renumbering[net.Place]) net.Term {
	return t.Substitute(func(v net.Place) net.Term { return net.Tokens(to(v)) })
}

// renamedAssignments returns assignments in other variables, and in their order.
func renamedAssignments(all []net.Assignment, to renumbering[net.Place]) (others []net.Assignment) {
	for _, a := range all {
		others = append(others, net.Assignment{Place: to(a.Place), Value: renamedTerm(a.Value, to)})
	}
	slices.SortFunc(others, compareAssignments)
	return others
}

func compareAssignments(a, b net.Assignment) int {
	return cmp.Or(cmp.Compare(a.Place, b.Place), orderTerms(a.Value, b.Value))
}
