package parser

import (
	"github.com/antlr4-go/antlr/v4"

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

// connectives are the binary operators of formulas and properties.
var connectives = [tOnwards + 1]ast.Op{
	tIff: ast.Iff, tArrow: ast.Implies, tBar: ast.Or, tOr: ast.Or, tAmpersand: ast.And, tAnd: ast.And,
	tUntil: ast.Until, tRelease: ast.Release,
}

// propRun is literals with one connective between each two.
type propRun struct {
	literals []gen.ILiteralContext
	ops      []antlr.Token
}

func (r propRun) span() ast.Span {
	return ast.Span{Start: extent(r.literals[0]).Start, End: extent(r.literals[len(r.ops)]).End}
}

// cut splits r round its first op.
func (r propRun) cut(op ast.Op) (before, after propRun, found bool) {
	for i, t := range r.ops {
		if connectives[own(t).kind] == op {
			return propRun{r.literals[:i+1], r.ops[:i]}, propRun{r.literals[i+1:], r.ops[i+1:]}, true
		}
	}
	return r, propRun{}, false
}

func (b *builder) prop(c gen.IPropContext) ast.Prop {
	literals := append([]gen.ILiteralContext{c.GetFirst()}, c.GetRest()...)
	return b.conditional(propRun{literals, c.GetOps()})
}

func (b *builder) conditional(run propRun) ast.Prop {
	b.descend(run.span().Start, 1)
	defer b.ascend(1)
	for _, op := range []ast.Op{ast.Iff, ast.Implies} {
		if x, y, found := run.cut(op); found {
			return &ast.Conditional{Span: run.span(), Op: op, X: b.conditional(x), Y: b.conditional(y)}
		}
	}
	return junction(run, ast.Or, func(term propRun) ast.Prop {
		return junction(term, ast.And, func(factor propRun) ast.Prop { return b.literal(factor.literals[0]) })
	})
}

// junction joins the parts into which op splits run.
func junction(run propRun, op ast.Op, build func(propRun) ast.Prop) ast.Prop {
	part, rest, more := run.cut(op)
	if !more {
		return build(part)
	}
	operands := []ast.Prop{build(part)}
	for more {
		part, rest, more = rest.cut(op)
		operands = append(operands, build(part))
	}
	return &ast.Junction{Span: run.span(), Op: op, Operands: operands}
}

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
	switch {
	case c.GetAtom() != nil:
		return new(b.variable(c.GetAtom()))
	case c.GetConstant() != nil:
		t := own(c.GetConstant())
		return &ast.Bool{Span: t.Span, Value: t.kind == tTrue}
	case c.GetJunction() != nil:
		t := own(c.GetJunction())
		span := ast.Span{Start: t.Start, End: extent(c).End}
		return &ast.BigJunction{Span: span, Op: connectives[t.kind], Body: b.prop(c.GetInner()), Generators: b.generators(c.GetGenerators())}
	}
	return b.prop(c.GetInner())
}
