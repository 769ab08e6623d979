package parser

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

// appendFormulaItem appends several statements for a line like `∀a ∃b. a | b`.
func (b *builder) appendFormulaItem(stmts []ast.Stmt, c gen.IFormulaItemContext) []ast.Stmt {
	stmts = appendEach(stmts, c.GetQuantifiers(), b.quantifier)
	switch {
	case c.GetShared() != nil:
		return append(stmts, b.control(c.GetShared()))
	case c.GetValue() != nil:
		return append(stmts, b.formulaAssign(c))
	case c.GetBody() != nil:
		return append(stmts, &ast.Constraint{Span: extent(c.GetBody()), Prop: b.prop(c.GetBody())})
	}
	return stmts
}

func (b *builder) formulaAssign(c gen.IFormulaItemContext) ast.Stmt {
	target := b.prop(c.GetBody())
	if ref, ok := target.(*ast.Ref); !ok || len(ref.Indices) > 0 {
		b.failf(target.Extent().Start, "only a name can be assigned to; for an equivalence, write `<->`")
	}
	return b.assign(extent(c), target, c.GetValue())
}

func (b *builder) quantifier(c gen.IQuantifierContext) ast.Stmt {
	return &ast.Quantifier{Span: extent(c), Universal: own(c.GetStart()).kind == tForall, Vars: each(c.GetVars(), b.variable)}
}

func (b *builder) variable(c gen.IVariableContext) ast.Ref { return b.ref(c.GetName(), c.GetIndex()) }

func (b *builder) prop(c gen.IPropContext) ast.Prop {
	g := literalGrouper{builder: b, operand: c.GetFirst(), ops: c.GetOps(), rest: c.GetRest(), read: readLiteral}
	return g.nested(levelIff)
}

type literalGrouper = propGrouper[gen.ILiteralContext]

func readLiteral(g *literalGrouper) ast.Prop { return g.literal(g.operand) }

func (b *builder) literal(c gen.ILiteralContext) ast.Prop {
	span, negations := extent(c), c.GetNegations()
	b.descend(span.Start, len(negations))
	defer b.ascend(len(negations))
	x := b.positive(c)
	for i := len(negations) - 1; i >= 0; i-- {
		x = &ast.Negation{Span: ast.Span{Start: own(negations[i]).Start, End: span.End}, X: x}
	}
	return x
}

// positive builds a literal without its negations.
func (b *builder) positive(c gen.ILiteralContext) ast.Prop {
	if c.GetAtom() != nil {
		return new(b.variable(c.GetAtom()))
	}
	return b.commonAtom(c, func() ast.Prop { return b.prop(c.GetInner()) })
}
