package parser

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

func (b *builder) optionalExpr(c gen.IExprContext) ast.Expr {
	if c == nil {
		return nil
	}
	return b.expr(c)
}

// primaryStart returns where an operand begins, its prefixes apart.
func primaryStart(c gen.IOperandContext) ast.Pos {
	switch {
	case c.GetAtom() != nil:
		return own(c.GetAtom()).Start
	case c.GetOpen() != nil:
		return own(c.GetOpen()).Start
	case c.GetListValue() != nil:
		return extent(c.GetListValue()).Start
	}
	return extent(c.GetSetValue()).Start
}

// suffixed builds an operand without its prefixes.
func (b *builder) suffixed(c gen.IOperandContext) ast.Expr {
	start, suffixes := primaryStart(c), c.GetSuffixes()
	b.descend(start, len(suffixes))
	x := b.primary(c)
	for _, suffix := range suffixes {
		b.ascend(1)
		x = b.suffix(ast.Span{Start: start, End: extent(suffix).End}, x, suffix)
	}
	return x
}

func (b *builder) primary(c gen.IOperandContext) ast.Expr {
	switch {
	case c.GetAtom() != nil:
		return b.atom(own(c.GetAtom()))
	case c.GetInner() != nil:
		return b.expr(c.GetInner())
	case c.GetListValue() != nil:
		return b.list(c.GetListValue())
	}
	return b.set(c.GetSetValue())
}

func (b *builder) suffix(span ast.Span, x ast.Expr, c gen.ISuffixContext) ast.Expr {
	switch {
	case c.GetCall() != nil:
		return b.call(span, x, c.GetCall())
	case c.GetIndex() != nil:
		return &ast.Index{Span: span, X: x, Indices: each(c.GetIndex().GetItems(), b.expr)}
	}
	return &ast.Select{Span: span, X: x, Name: b.ident(c.GetName())}
}

func (b *builder) call(span ast.Span, fn ast.Expr, c gen.IArgumentsContext) ast.Expr {
	call := &ast.Call{Span: span, Fn: fn}
	seen := map[string]bool{}
	for _, arg := range c.GetItems() {
		switch {
		case arg.GetValue() != nil:
			call.Named = append(call.Named, b.namedArg(arg, seen))
		case len(call.Named) > 0:
			b.failf(extent(arg).Start, "positional arguments come before named ones")
		default:
			call.Args = append(call.Args, b.expr(arg.GetFirst()))
		}
	}
	return call
}

func (b *builder) namedArg(c gen.IArgumentContext, seen map[string]bool) ast.NamedArg {
	name, ok := b.expr(c.GetFirst()).(*ast.Ident)
	if !ok {
		b.failf(extent(c).Start, "`=` in a call follows the name of an argument; to compare, write `==`")
	}
	if seen[name.Name] {
		b.failf(name.Start, "the argument %s is given twice", quote(name.Name))
	}
	seen[name.Name] = true
	return ast.NamedArg{Name: *name, Value: b.expr(c.GetValue())}
}

func (b *builder) list(c gen.IListContext) ast.Expr {
	span, elems := extent(c), b.listElements(c)
	generators := c.GetGenerators()
	if len(generators) == 0 {
		return &ast.List{Span: span, Elems: elems}
	}
	// The grammar saw only the last batch.
	if len(elems) > 1 {
		b.failf(extent(generators[0]).Start, forAfterElements)
	}
	return &ast.Comprehension{Span: span, Elem: elems[0], Generators: b.generators(generators)}
}

func (b *builder) listElements(c gen.IListContext) []ast.Expr {
	return appendEach(b.earlierElements(extent(c).Start), c.GetItems(), b.expr)
}

// generators count as nesting, since each runs inside the one before.
func (b *builder) generators(trees []gen.IGeneratorContext) []ast.Generator {
	b.descend(extent(trees[0]).Start, len(trees))
	defer b.ascend(len(trees))
	return each(trees, func(c gen.IGeneratorContext) ast.Generator {
		return ast.Generator{Var: b.ident(c.GetName()), Over: b.expr(c.GetOver()), Filters: each(c.GetFilters(), b.expr)}
	})
}

func (b *builder) set(c gen.ISetContext) ast.Expr {
	set := &ast.Set{Span: extent(c), Elems: b.setElements(c)}
	if generators := c.GetGenerators(); len(generators) > 0 {
		if len(set.Elems) > 1 { // as for a list
			b.failf(extent(generators[0]).Start, forAfterMembers)
		}
		set.Generators = b.generators(generators)
	}
	return set
}

func (b *builder) setElements(c gen.ISetContext) []ast.Expr {
	return appendEach(b.earlierElements(extent(c).Start), c.GetItems(), b.setElement)
}

func (b *builder) setElement(c gen.IElementContext) ast.Expr {
	x := b.expr(c.GetValue())
	if c.GetOnwards() == nil {
		return x
	}
	return &ast.Range{Span: extent(c), From: x, Step: b.optionalExpr(c.GetStride())}
}
