package eval

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// comparison applies the operator of e to the values of its two sides. Terms give a condition, and all else a Boolean.
func (t *thread) comparison(e *ast.Compare, x, y operand) value {
	if (isLinear(x.other) || isLinear(y.other)) && e.Op != ast.In && e.Op != ast.NotIn && areTerms(x.box(), y.box()) {
		return t.compareTerms(e, x.box(), y.box())
	}
	return boolean(t.compare(e, x, y))
}

func (t *thread) compare(e *ast.Compare, x, y operand) bool {
	if x.other == nil && y.other == nil && e.Op != ast.In && e.Op != ast.NotIn {
		return comparisons[e.Op].Holds(x.number.Cmp(y.number))
	}
	if s, ok := y.other.(*editedSet); ok && x.other == nil && (e.Op == ast.In || e.Op == ast.NotIn) {
		return s.has(x.number) == (e.Op == ast.In)
	}
	x.other, y.other = t.resolved(x.other), t.resolved(y.other)
	switch e.Op {
	case ast.In, ast.NotIn:
		return t.isIn(e, x.box(), y.box()) == (e.Op == ast.In)
	case ast.Eq, ast.Ne:
		t.checkEquality(e, x.box(), y.box())
		return t.equal(e.OpPos, x.box(), y.box()) == (e.Op == ast.Eq)
	}
	a, isSet := x.other.(set)
	b, bothSets := y.other.(set)
	if !isSet || !bothSets {
		panic(t.misapplied(e.OpPos, e.Op, x.box(), y.box()))
	}
	return t.orderSets(e.OpPos, e.Op, a, b)
}

func (t *thread) isIn(e *ast.Compare, x, y value) bool {
	t.needKnown(start(e.X), x)
	t.checkMembership(e, x, y)
	c, ok := y.(collection)
	if !ok {
		panic(t.mismatch(start(e.Y), "what follows in", "a list, a range or a set", y))
	}
	return c.contains(t, e.OpPos, x)
}

// equal is ==. Values of different kinds differ, except that a verdict equals
// its truth value and a range the list of its members.
func (t *thread) equal(pos ast.Pos, x, y value) bool {
	t.step(1)
	x, y = t.settled(pos, x), t.settled(pos, y)
	switch a := x.(type) {
	case integer:
		t.step(a.Words())
		b, ok := y.(integer)
		return ok && a.Eq(b.Int) || !ok && t.equalTerms(pos, x, y)
	case text:
		t.step(len(a) / 64)
	case *systemValue:
		b, ok := y.(*systemValue)
		return ok && t.equalSystems(a, b)
	case state:
		b, ok := y.(state)
		return ok && t.equalStates(a, b)
	case configuration:
		b, ok := y.(configuration)
		return ok && slices.EqualFunc(a.counters, b.counters, num.Int.Eq) && t.equalStates(a.state, b.state)
	case region:
		b, ok := y.(region)
		return ok && t.equalRegions(pos, a, b)
	case parameter:
		b, ok := y.(parameter)
		return ok && a.name == b.name && t.equalSystems(a.owner, b.owner)
	case *netValue:
		b, ok := y.(*netValue)
		return ok && t.equalNets(a, b)
	case netPlace, *term:
		return t.equalTerms(pos, x, y)
	case *condition:
		b, ok := y.(*condition)
		return ok && t.equalConditions(pos, a, b)
	case *marking:
		b, ok := y.(*marking)
		return ok && t.equalMarkings(a, b)
	case record:
		return t.equalRecords(pos, a, y)
	case formulaValue:
		t.step(a.Len())
		b, ok := y.(formulaValue)
		return ok && a.Equal(b.Formula)
	case *propertyValue:
		t.step(len(a.origins))
		b, ok := y.(*propertyValue)
		return ok && a.Equal(b.Property)
	case collection:
		b, ok := y.(collection)
		return ok && t.equalCollections(pos, a, b)
	}
	return x == y
}

// settled replaces a verdict by its truth value.
func (t *thread) settled(pos ast.Pos, v value) value {
	if _, ok := v.(*verdict); ok {
		return boolean(t.truth(pos, "", v))
	}
	return v
}

func (t *thread) equalCollections(pos ast.Pos, x, y collection) bool {
	a, xIsSet := x.(set)
	b, yIsSet := y.(set)
	r, xIsRange := x.(span)
	s, yIsRange := y.(span)
	switch {
	case xIsSet && yIsSet:
		return t.equalSets(pos, a, b)
	case xIsRange && yIsRange:
		return r.equal(s)
	case xIsSet && yIsRange || xIsRange && yIsSet:
		// A silent false would hide the forgotten braces of values(S.q) == 0..5.
		panic(t.misapplied(pos, ast.Eq, x, y))
	case xIsSet || yIsSet:
		return false
	}
	return t.equalSequences(pos, x.(sequence), y.(sequence))
}

func (t *thread) equalSequences(pos ast.Pos, x, y sequence) bool {
	length := x.size(t, pos)
	if !length.Eq(y.size(t, pos)) {
		return false
	}
	for i := num.Of(0); i.Less(length); i = i.Plus(1) {
		if !t.equal(pos, x.at(i), y.at(i)) {
			return false
		}
	}
	return true
}
