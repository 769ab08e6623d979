package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// Compare applies the operator of e to the values of its two sides. Terms give a condition, and all else a Boolean.
func (env *Env) Compare(e *ast.Compare, x, y Operand) Value {
	if varies(x.Other) || varies(y.Other) {
		if c, ok := env.conditionOf(e, x.Box(), y.Box()); ok {
			return c
		}
	}
	return Boolean(env.compare(e, x, y))
}

func varies(v Value) bool {
	switch v.(type) {
	case Place, *Term, Parameter, remainder:
		return true
	}
	return false
}

func (env *Env) compare(e *ast.Compare, x, y Operand) bool {
	if x.Other == nil && y.Other == nil && e.Op != ast.In && e.Op != ast.NotIn {
		return Comparisons[e.Op].Holds(x.Number.Cmp(y.Number))
	}
	if s, ok := y.Other.(*editedSet); ok && x.Other == nil && (e.Op == ast.In || e.Op == ast.NotIn) {
		return s.has(x.Number) == (e.Op == ast.In)
	}
	x.Other, y.Other = env.Resolved(x.Other), env.Resolved(y.Other)
	switch e.Op {
	case ast.In, ast.NotIn:
		return env.isIn(e, x.Box(), y.Box()) == (e.Op == ast.In)
	case ast.Eq, ast.Ne:
		env.checkEquality(e, x.Box(), y.Box())
		return env.equal(e.OpPos, x.Box(), y.Box()) == (e.Op == ast.Eq)
	}
	if ordered(x.Box(), y.Box()) {
		return Comparisons[e.Op].Holds(env.Order(e.OpPos, x.Box(), y.Box()))
	}
	a, isSet := x.Other.(Set)
	b, bothSets := y.Other.(Set)
	if !isSet || !bothSets {
		panic(env.misapplied(e.OpPos, e.Op, x.Box(), y.Box()))
	}
	return env.orderSets(e.OpPos, e.Op, a, b)
}

func (env *Env) isIn(e *ast.Compare, x, y Value) bool {
	env.NeedKnown(e.X.Extent().Start, x)
	env.checkMembership(e, x, y)
	if s, ok := y.(Text); ok {
		return s.contains(env, e.X.Extent().Start, x)
	}
	c, ok := y.(Collection)
	if !ok {
		panic(env.Mismatch(e.Y.Extent().Start, "what follows in", "a list, a range, a set or a map", y))
	}
	return c.Has(env, e.OpPos, x)
}

// equal is ==. Values of different kinds differ, except that a verdict equals
// its truth value and a range the list of its members.
func (env *Env) equal(pos ast.Pos, x, y Value) bool {
	env.Step(1)
	x, y = env.settled(pos, x), env.settled(pos, y)
	switch a := x.(type) {
	case Integer:
		env.Step(a.Words())
		b, ok := y.(Integer)
		return ok && a.Eq(b.Int) || !ok && env.equalTerms(pos, x, y)
	case Decimal:
		b, ok := y.(Decimal)
		return ok && a.millionths.Eq(b.millionths)
	case Text:
		env.Step(len(a) / 64)
	case *System:
		b, ok := y.(*System)
		return ok && env.EqualSystems(a, b)
	case State:
		b, ok := y.(State)
		return ok && env.equalStates(a, b)
	case Configuration:
		b, ok := y.(Configuration)
		return ok && slices.EqualFunc(a.Counters, b.Counters, num.Int.Eq) && env.equalStates(a.State, b.State)
	case Region:
		b, ok := y.(Region)
		return ok && env.equalRegions(pos, a, b)
	case Parameter:
		b, ok := y.(Parameter)
		return ok && a.Name == b.Name && env.EqualSystems(a.Owner, b.Owner)
	case *Net:
		b, ok := y.(*Net)
		return ok && env.equalNets(a, b)
	case Place, *Term:
		return env.equalTerms(pos, x, y)
	case *Condition:
		b, ok := y.(*Condition)
		return ok && env.equalConditions(pos, a, b)
	case *marking:
		b, ok := y.(*marking)
		return ok && env.equalMarkings(a, b)
	case Run:
		return env.equalRuns(pos, a, y)
	case Record:
		return env.equalRecords(pos, a, y)
	case Formula:
		env.Step(a.Len())
		b, ok := y.(Formula)
		return ok && a.Equal(b.Formula)
	case *Property:
		env.Step(len(a.Origins))
		b, ok := y.(*Property)
		return ok && a.Equal(b.Property)
	case *Map:
		b, ok := y.(*Map)
		return ok && env.equalMaps(pos, a, b)
	case Collection:
		b, ok := y.(Collection)
		return ok && y.Kind() != (*Map)(nil).Kind() && env.equalCollections(pos, a, b)
	}
	return x == y
}

// settled replaces a verdict, or a comparison of parameters, by its truth value.
func (env *Env) settled(pos ast.Pos, v Value) Value {
	if _, ok := v.(*Verdict); ok {
		return Boolean(env.AsTruth(pos, "", v))
	}
	return Plain(v)
}

func (env *Env) equalCollections(pos ast.Pos, x, y Collection) bool {
	a, xIsSet := x.(Set)
	b, yIsSet := y.(Set)
	r, xIsRange := x.(Range)
	s, yIsRange := y.(Range)
	switch {
	case xIsSet && yIsSet:
		return env.equalSets(pos, a, b)
	case xIsRange && yIsRange:
		return r.equal(s)
	case xIsSet && yIsRange || xIsRange && yIsSet:
		// A silent false would hide the forgotten braces of values(S.q) == 0..5.
		panic(env.misapplied(pos, ast.Eq, x, y))
	case xIsSet || yIsSet:
		return false
	}
	return env.equalSequences(pos, x.(Sequence), y.(Sequence))
}

func (env *Env) equalSequences(pos ast.Pos, x, y Sequence) bool {
	length := x.Length(env, pos)
	if !length.Eq(y.Length(env, pos)) {
		return false
	}
	if equal, told := env.equalChoices(pos, x, y); told {
		return equal
	}
	for i := num.Of(0); i.Less(length); i = i.Plus(1) {
		if !env.equal(pos, env.nth(pos, x, i), env.nth(pos, y, i)) {
			return false
		}
	}
	return true
}

// Comparisons maps the operators of the syntax to those of package system.
var Comparisons = [...]system.Op{
	ast.Eq: system.Equal, ast.Ne: system.NotEqual,
	ast.Lt: system.Less, ast.Le: system.AtMost,
	ast.Gt: system.Greater, ast.Ge: system.AtLeast,
}

// Equal is x == y as a truth value, also for terms.
func (env *Env) Equal(pos ast.Pos, x, y Value) bool { return env.equal(pos, x, y) }
