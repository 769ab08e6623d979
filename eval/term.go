package eval

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A term is a sum of multiples of places, and a constant. A place may occur in
// it several times, so that adding to a long term does not copy it.
type term struct {
	owner    *netValue // nil for an integer
	factors  strip[net.Arc]
	constant num.Int
}

const bytesPerArc = 24

func (*term) kind() string { return "a term" }

func (x *term) write(p *printer) { p.text(x.lowered(p.t).Text(x.owner.spelling(p.t))) }

func newTerm(owner *netValue, x net.Term) *term {
	return &term{owner, strip[net.Arc]{elems: x.Factors()}, x.Offset()}
}

// isLinear reports whether v is a place or a term.
func isLinear(v value) bool {
	switch v.(type) {
	case netPlace, *term:
		return true
	}
	return false
}

// areTerms reports whether one value is a place or a term, and the other that or an integer.
func areTerms(x, y value) bool {
	_, xIsInteger := x.(integer)
	_, yIsInteger := y.(integer)
	return isLinear(x) && (isLinear(y) || yIsInteger) || xIsInteger && isLinear(y)
}

// termOf returns a place, a term or a finite integer as a term.
func (t *thread) termOf(pos ast.Pos, v value) *term {
	switch v := v.(type) {
	case netPlace:
		return newTerm(v.owner, net.Tokens(v.id))
	case *term:
		return v
	}
	return &term{constant: t.finite(pos, "a number in a term or condition", v)}
}

func (x *term) lowered(t *thread) net.Term {
	t.meter.Alloc(4 * bytesPerArc * len(x.factors.elems))
	parts := append(make([]net.Term, 0, 1+len(x.factors.elems)), net.Constant(x.constant))
	for _, a := range x.factors.elems {
		t.step(4 + a.Count.Words())
		parts = append(parts, net.Tokens(a.Place).Times(a.Count))
	}
	return net.Sum(parts...)
}

// combineTerms applies an operator of a chain to values that areTerms.
func (t *thread) combineTerms(pos ast.Pos, op ast.Op, x, y value) *term {
	a, b := t.termOf(pos, x), t.termOf(pos, y)
	switch {
	case op == ast.Add:
		return t.addTerms(pos, a, b)
	case op == ast.Sub:
		return t.addTerms(pos, a, t.scale(pos, b, num.Of(-1)))
	case op == ast.Mul && a.owner == nil:
		return t.scale(pos, b, a.constant)
	case op == ast.Mul && b.owner == nil:
		return t.scale(pos, a, b.constant)
	}
	panic(t.misapplied(pos, op, x, y))
}

func (t *thread) addTerms(pos ast.Pos, a, b *term) *term {
	owner := a.owner
	if owner == nil {
		owner = b.owner
	}
	sum := &term{owner, join(t, a.factors, t.termFor(pos, owner, b).factors, bytesPerArc), t.arithmetic(pos, ast.Add, a.constant, b.constant)}
	// Merging a term that is twice as long as it need be is paid for by its growth.
	if owner != nil && len(sum.factors.elems) > 2*owner.Places()+shortStrip {
		return newTerm(owner, sum.lowered(t))
	}
	return sum
}

func (t *thread) scale(pos ast.Pos, x *term, k num.Int) *term {
	factors := meteredClone(t, x.factors.elems)
	for i := range factors {
		t.step(1)
		factors[i].Count = t.arithmetic(pos, ast.Mul, factors[i].Count, k)
	}
	return &term{x.owner, strip[net.Arc]{elems: factors}, t.arithmetic(pos, ast.Mul, x.constant, k)}
}

// termFor returns x in the places of owner, which must equal its own net.
func (t *thread) termFor(pos ast.Pos, owner *netValue, x *term) *term {
	if x.owner == nil || x.owner == owner {
		return x
	}
	t.needSameNet(pos, owner, x.owner)
	factors := meteredClone(t, x.factors.elems)
	for i := range factors {
		t.step(1)
		factors[i].Place, _ = owner.Lookup(x.owner.PlaceName(factors[i].Place))
	}
	return &term{owner, strip[net.Arc]{elems: factors}, x.constant}
}

func (t *thread) needSameNet(pos ast.Pos, a, b *netValue) {
	switch {
	case t.equalNets(a, b):
	case a.Name() == b.Name():
		t.fail(pos, "this mixes the places of two different nets named %s", a.Name())
	default:
		t.fail(pos, "this mixes the places of the nets %s and %s", a.Name(), b.Name())
	}
}

// equalTerms compares places and terms where they are elements, so that == makes no condition of them.
func (t *thread) equalTerms(pos ast.Pos, x, y value) bool {
	if !areTerms(x, y) {
		return false
	}
	if p, ok := x.(netPlace); ok {
		if q, ok := y.(netPlace); ok && p.owner == q.owner {
			return p == q
		}
	}
	a, b := t.termOf(pos, x), t.termOf(pos, y)
	if a.owner == nil || b.owner == nil {
		t.fail(pos, "a place has no single value to look for; write a condition, as in N.p == 1 or N.p == 2")
	}
	return t.equalNets(a.owner, b.owner) && sameTerm(a.lowered(t), t.termFor(pos, a.owner, b).lowered(t))
}

func sameTerm(a, b net.Term) bool {
	return a.Offset().Eq(b.Offset()) && slices.CompareFunc(a.Factors(), b.Factors(), compareArcs) == 0
}

// sumOfTerms is sum, if a place or a term is among what it adds.
func (c *call) sumOfTerms() (*term, bool) {
	x := c.arg("x")
	summands := []value{x.value}
	if l, ok := x.value.(*list); ok && len(c.rest) == 0 {
		summands = l.elems
	}
	for _, a := range c.rest {
		summands = append(summands, a.value)
	}
	if c.step(len(summands) / 4); !slices.ContainsFunc(summands, isLinear) {
		return nil, false
	}
	total := &term{}
	for _, v := range summands {
		c.step(4)
		total = c.addTerms(c.pos, total, c.termOf(x.pos, v))
	}
	return total, true
}
