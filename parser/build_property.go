package parser

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

func (b *builder) propertyItem(c gen.IPropertyItemContext) ast.Stmt {
	if c.GetShared() != nil {
		return b.control(c.GetShared())
	}
	body := b.temporal(c.GetBody())
	if c.GetValue() == nil {
		return &ast.Constraint{Span: extent(c), Prop: body}
	}
	if ref, ok := body.(*ast.Ref); !ok || own(c.GetStart()).kind == tString || len(ref.Indices) > 0 {
		b.failf(extent(c).Start, "only a name can be assigned to; to compare the counter, write `==`")
	}
	return b.assign(extent(c), body, c.GetValue())
}

var modalOperators = map[kind]ast.Op{tNext: ast.Next, tEventually: ast.Eventually, tAlways: ast.Always}

func (b *builder) temporal(c gen.ITemporalContext) ast.Prop {
	g := claimGrouper{builder: b, operand: c.GetFirst(), ops: c.GetOps(), rest: c.GetRest(), read: readClaim}
	return g.nested(levelIff)
}

type claimGrouper = propGrouper[gen.IClaimContext]

func readClaim(g *claimGrouper) ast.Prop {
	unread := g.operand.GetPrefixes()[g.prefixes:]
	if len(unread) == 0 {
		return g.bareClaim(g.operand)
	}
	prefix, word := unread[0], own(unread[0].GetStart())
	g.prefixes++
	if word.kind == tFreeze {
		register := g.ident(prefix.GetRegister())
		if isCounter(&register) {
			g.failf(register.Start, "`c` is the counter; give the register another name")
		}
		x := g.nested(levelIff)
		return &ast.Freeze{Span: g.since(word.Start), Register: register, X: x}
	}
	g.descend(word.Start, 1)
	defer g.ascend(1)
	x := readClaim(g)
	if op, ok := modalOperators[word.kind]; ok {
		return &ast.Modal{Span: g.since(word.Start), Op: op, X: x}
	}
	return &ast.Negation{Span: g.since(word.Start), X: x}
}

// bareClaim builds a claim without its prefixes.
func (b *builder) bareClaim(c gen.IClaimContext) ast.Prop {
	switch {
	case c.GetComparison() != nil:
		return b.counterTest(c)
	case c.GetName() != nil:
		return new(b.ref(c.GetName(), c.GetIndex()))
	case c.GetLabel() != nil:
		return &ast.Fires{Span: ast.Span{Start: extent(c.GetLabel()).Start, End: extent(c).End}, Label: b.node(c.GetLabel())}
	case c.GetQuoted() != nil:
		name := b.stringLiteral(own(c.GetQuoted()))
		return &ast.Ref{Span: name.Span, Name: name.Value}
	}
	return b.commonAtom(c, func() ast.Prop { return b.temporal(c.GetInner()) })
}

func (b *builder) counterTest(c gen.IClaimContext) ast.Prop {
	name, bound := b.ident(c.GetName()), c.GetValue()
	var left ast.Expr = &name
	if index := c.GetIndex(); index != nil {
		left = &ast.Index{Span: ast.Span{Start: name.Start, End: extent(index).End}, X: left, Indices: each(index.GetItems(), b.expr)}
	}
	g := grouper{b, bound.GetFirst(), bound.GetFirst().GetPrefixes(), bound.GetOps(), bound.GetRest()}
	span := ast.Span{Start: name.Start, End: extent(c).End}
	test, ok := asTest(&ast.Compare{Span: span, Op: own(c.GetComparison()).kind.infix().op, X: left, Y: g.nested(levelSum)})
	if !ok {
		b.failf(span.Start, "a test compares the counter `c` with a value, as in `c < 9` or `c != x`")
	}
	return &test
}
