package parser

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

func (b *builder) netItem(c gen.INetItemContext) ast.Stmt {
	span := extent(c)
	switch {
	case c.GetShared() != nil:
		return b.control(c.GetShared())
	case c.GetIncluded() != nil:
		return b.inclusion(c.GetIncluded())
	case c.GetKeyword() != nil && own(c.GetKeyword()).kind == tInit:
		return &ast.Marking{Span: span, List: b.arcs(c.GetArcs())}
	case c.GetKeyword() != nil:
		return &ast.Places{Span: span, List: each(c.GetArcs(), b.declaredPlace)}
	case len(c.GetRight()) > 0:
		return b.transition(c)
	}
	head, call := c.GetHead().GetPlace(), c.GetHead().GetCall()
	name, plain := b.ident(head.GetStart()), own(head.GetStart()).kind == tName && head.GetIndex() == nil
	switch {
	case c.GetValue() != nil && plain && call == nil:
		return b.assign(span, &name, c.GetValue())
	case c.GetValue() != nil:
		b.failf(span.Start, "only a name can be assigned to; a place gets its tokens from `init`, as in `init p(3)`")
	case !plain || call == nil:
		b.failf(span.Start, "a place belongs after `init` or `place`, or in a transition such as `p -> q`")
	}
	return &ast.ExprStmt{Span: span, X: b.call(span, &name, call)}
}

func (b *builder) transition(c gen.INetItemContext) ast.Stmt {
	t, first := &ast.Transition{Span: extent(c)}, c.GetHead()
	if c.GetAfterLabel() != nil {
		if call := first.GetCall(); call != nil {
			b.failf(extent(call).Start, "a label takes indices in square brackets, as in `send[i]: p -> q`")
		}
		t.Label, first = new(b.node(first.GetPlace())), c.GetAfterLabel()
	}
	t.Takes, t.Gives = b.arcs(append([]gen.IArcContext{first}, c.GetLeft()...)), b.arcs(c.GetRight())
	lone, changes := b.changes(c.GetChanges())
	switch lone.(type) {
	case *ast.Int, *ast.Unary, *ast.List:
		b.failf(lone.Extent().Start, "an update of a transition names its place, as in `: p += q, q = 0`")
	}
	t.Update, t.Changes, t.When = lone, changes, b.optionalExpr(c.GetTests())
	return t
}

// arcs builds a list of arcs, which is empty if it is written none.
func (b *builder) arcs(trees []gen.IArcContext) []ast.Arc {
	if only := trees[0]; len(trees) == 1 && own(only.GetStop()).kind == tNone {
		return nil
	}
	return each(trees, b.arc)
}

func (b *builder) arc(c gen.IArcContext) ast.Arc {
	if name := own(c.GetStart()); name.kind == tNone {
		b.failf(name.Start, "`none` is an empty side, so it stands alone; a place of that name is written `\"none\"`")
	}
	arc := ast.Arc{Span: extent(c), Place: b.node(c.GetPlace())}
	if call := c.GetCall(); call != nil {
		if items := call.GetItems(); len(items) != 1 || items[0].GetValue() != nil {
			b.failf(extent(call).Start, "a place takes one number of tokens, as in `p(3)`; indices are written `p[1, 2]`")
		}
		arc.Count = b.expr(call.GetItems()[0].GetFirst())
	}
	return arc
}

func (b *builder) declaredPlace(c gen.IArcContext) ast.Ref {
	if call := c.GetCall(); call != nil {
		b.failf(extent(call).Start, "`place` only names places; `init p(3)` gives one its tokens")
	}
	return b.arc(c).Place
}
