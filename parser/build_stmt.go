package parser

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

func (b *builder) statements(earlier []ast.Stmt, items []gen.IStatementContext) []ast.Stmt {
	return appendEach(earlier, items, b.statement)
}

// block builds whichever of the kinds of item c holds.
func (b *builder) block(c gen.IBlockContext) []ast.Stmt {
	start := extent(c).Start
	if b.depth > 0 { // in the body of a lambda, blocks deepen the expression
		b.descend(start, 1)
		defer b.ascend(1)
	}
	stmts := b.statements(b.earlier(start).stmts, c.GetItems())
	stmts = appendEach(stmts, c.GetSystemItems(), b.systemItem)
	stmts = appendEach(stmts, c.GetNetItems(), b.netItem)
	for _, item := range c.GetFormulaItems() {
		stmts = b.appendFormulaItem(stmts, item)
	}
	return appendEach(stmts, c.GetPropertyItems(), b.propertyItem)
}

func (b *builder) statement(c gen.IStatementContext) ast.Stmt {
	span := extent(c)
	switch {
	case c.GetShared() != nil:
		return b.control(c.GetShared())
	case c.GetKeyword() != nil:
		return b.keywordStatement(c)
	case c.GetValue() != nil:
		return b.update(span, b.expr(c.GetTarget()), own(c.GetOp()), c.GetValue())
	}
	return &ast.ExprStmt{Span: span, X: b.expr(c.GetTarget())}
}

func (b *builder) keywordStatement(c gen.IStatementContext) ast.Stmt {
	span, keyword := extent(c), own(c.GetKeyword())
	switch keyword.kind {
	case tImport:
		return &ast.Import{Span: span, Path: *b.stringLiteral(own(c.GetPath()))}
	case tReturn:
		if keyword.stray {
			b.failf(span.Start, "`return` is not inside a function")
		}
		return &ast.Return{Span: span, Value: b.optionalExpr(c.GetValue())}
	}
	name, params, body := b.ident(c.GetName()), b.parameters(c.GetParams()), b.block(c.GetBody())
	template := c.GetParams() != nil
	switch keyword.kind {
	case tSystem:
		topDown := c.GetTopdown() != nil
		return &ast.System{Span: span, Name: name, Template: template, TopDown: topDown, Params: params, Body: body}
	case tNet:
		return &ast.Net{Span: span, Name: name, Template: template, Params: params, Body: body}
	case tProperty:
		return &ast.Property{Span: span, Name: name, Template: template, Params: params, Body: body}
	}
	return &ast.Formula{Span: span, Name: name, Template: template, Params: params, Body: body}
}

func (b *builder) function(c gen.IFunctionContext) ([]ast.Param, []ast.Stmt) {
	params := b.parameters(c.GetParams())
	if value := c.GetValue(); value != nil {
		return params, []ast.Stmt{&ast.Return{Span: extent(value), Value: b.expr(value)}}
	}
	return params, b.block(c.GetBody())
}

func (b *builder) parameters(c gen.IParametersContext) []ast.Param {
	if c == nil {
		return nil
	}
	seen := map[string]bool{}
	return each(c.GetItems(), func(p gen.IParameterContext) ast.Param {
		name := b.ident(p.GetName())
		if seen[name.Name] {
			b.failf(name.Start, "the parameter %s is declared twice", quote(name.Name))
		}
		seen[name.Name] = true
		return ast.Param{Name: name, Default: b.optionalExpr(p.GetValue())}
	})
}

// update builds a statement whose operator is = or one like +=.
func (b *builder) update(span ast.Span, target ast.Expr, op *token, value gen.IExprContext) ast.Stmt {
	if name, ok := target.(*ast.Ident); ok && op.kind == tAssign {
		return b.assign(span, name, value)
	}
	s := &ast.Update{Span: span, Target: target, OpPos: op.Start, Op: b.updateOp(op)}
	if s.Variable() == nil && op.kind == tAssign {
		b.failf(span.Start, notAssignable+"; to compare, write `==`")
	} else if s.Variable() == nil {
		b.failf(span.Start, notAssignable)
	}
	s.Value = b.expr(value)
	return s
}

// updateOp returns the operator of a token like +=, or 0 for =.
func (b *builder) updateOp(op *token) ast.Op {
	switch b.src.text[op.Start] {
	case '=':
		return 0
	case '+':
		return ast.Add
	case '*':
		return ast.Mul
	case '|':
		return ast.Union
	}
	return ast.Sub // any of the minus signs
}

const notAssignable = "only a variable or an element of one can be assigned to, as in `x = 1`, `xs[i] += 1` or `m.name = 1`"

func (b *builder) assign(span ast.Span, target ast.Node, value gen.IExprContext) ast.Stmt {
	return &ast.Assign{Span: span, Name: b.assignable(target), Value: b.expr(value)}
}

func (b *builder) assignable(target ast.Node) ast.Ident {
	switch target := target.(type) {
	case *ast.Ident:
		return *target
	case *ast.Ref:
		if len(target.Indices) == 0 {
			return ast.Ident{Span: target.Span, Name: target.Name}
		}
	}
	panic(b.src.Errorf(target.Extent().Start, "only a name can be assigned to; to compare, write `==`"))
}

func (b *builder) control(c gen.IControlContext) ast.Stmt {
	span, keyword := extent(c), own(c.GetKeyword())
	if keyword.stray {
		b.failf(span.Start, "`%s` is not inside a loop", spelling[keyword.kind])
	}
	switch keyword.kind {
	case tLet:
		name, more := b.names(c.GetNames())
		return &ast.Let{Span: span, Name: name, More: more, Value: b.expr(c.GetValue())}
	case tAssert:
		return &ast.Assert{Span: span, Cond: b.expr(c.GetValue()), Message: b.optionalExpr(c.GetMessage())}
	case tFor:
		name, more := b.names(c.GetNames())
		return &ast.For{Span: span, Var: name, More: more, Over: b.expr(c.GetValue()), Body: b.block(c.GetBody())}
	case tWhile:
		return &ast.While{Span: span, Cond: b.expr(c.GetValue()), Body: b.block(c.GetBody())}
	case tFn:
		params, body := b.function(c.GetDefinition())
		return &ast.Fn{Span: span, Name: b.ident(c.GetName()), Params: params, Body: body}
	case tTarget:
		b.descend(span.Start, len(c.GetSuffixes()))
		target := b.withSuffixes(span.Start, new(b.ident(keyword)), c.GetSuffixes())
		return b.update(span, target, own(c.GetOp()), c.GetValue())
	case tIf:
		return b.ifStatement(c)
	case tBreak:
		return &ast.Break{Span: span}
	}
	return &ast.Continue{Span: span}
}

func (b *builder) ifStatement(c gen.IControlContext) ast.Stmt {
	stmt := &ast.If{Span: extent(c), Branches: []ast.Branch{{Cond: b.expr(c.GetValue()), Body: b.block(c.GetBody())}}}
	for i, alt := range c.GetAlternatives() {
		switch {
		case i >= len(stmt.Branches):
			b.failf(extent(alt).Start, "this `if` already has its last `else`")
		case alt.GetCondition() == nil:
			stmt.Else = b.block(alt.GetBody())
		default:
			stmt.Branches = append(stmt.Branches, ast.Branch{Cond: b.expr(alt.GetCondition()), Body: b.block(alt.GetBody())})
		}
	}
	return stmt
}
