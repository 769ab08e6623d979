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
	return b.withSuffixes(start, b.primary(c), suffixes)
}

// withSuffixes ascends one level for each suffix, which the caller has descended.
func (b *builder) withSuffixes(start ast.Pos, x ast.Expr, suffixes []gen.ISuffixContext) ast.Expr {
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
		return &ast.Index{Span: span, X: x, Indices: b.subscripts(c.GetIndex())}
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
	return appendEach(b.earlier(extent(c).Start).exprs, c.GetItems(), b.expr)
}

// generators count as nesting, since each runs inside the one before.
func (b *builder) generators(trees []gen.IGeneratorContext) []ast.Generator {
	b.descend(extent(trees[0]).Start, len(trees))
	defer b.ascend(len(trees))
	return each(trees, func(c gen.IGeneratorContext) ast.Generator {
		name, more := b.names(c.GetNames())
		return ast.Generator{Var: name, More: more, Over: b.expr(c.GetOver()), Filters: each(c.GetFilters(), b.expr)}
	})
}

// set builds a set or a map.
func (b *builder) set(c gen.ISetContext) ast.Expr {
	elems, entries := b.setElements(c)
	var generators []ast.Generator
	if trees := c.GetGenerators(); len(trees) > 0 {
		if len(elems)+len(entries) > 1 { // as for a list
			b.failf(extent(trees[0]).Start, forAfterMembers)
		}
		generators = b.generators(trees)
	}
	if colon := c.GetColon(); colon != nil && len(elems)+len(entries) > 0 { // the others were in earlier batches
		b.failf(own(colon).Start, "expected an expression, found `:`")
	}
	if len(entries) > 0 || c.GetColon() != nil {
		return &ast.Map{Span: extent(c), Entries: entries, Generators: generators}
	}
	return &ast.Set{Span: extent(c), Elems: elems, Generators: generators}
}

// setElements returns the members of a set or the entries of a map, never both.
func (b *builder) setElements(c gen.ISetContext) ([]ast.Expr, []ast.Entry) {
	all := b.earlier(extent(c).Start)
	for _, item := range c.GetItems() {
		x := b.expr(item.GetValue())
		switch {
		case item.GetMapped() != nil:
			all.entries = append(all.entries, ast.Entry{Key: x, Value: b.expr(item.GetMapped())})
		case item.GetOnwards() != nil:
			all.exprs = append(all.exprs, &ast.Range{Span: extent(item), From: x, Step: b.optionalExpr(item.GetStride())})
		default:
			all.exprs = append(all.exprs, x)
		}
		if len(all.exprs) > 0 && len(all.entries) > 0 {
			b.failf(extent(item).Start, "in a map every key has a value, as in `{\"a\": 1, \"b\": 2}`, and in a set none has")
		}
	}
	return all.exprs, all.entries
}

// subscripts builds what stands in the square brackets after a value.
func (b *builder) subscripts(c gen.IIndicesContext) []ast.Expr {
	indices := each(c.GetItems(), b.expr)
	if c.GetOnwards() != nil {
		r := &ast.Range{Span: ast.Span{Start: extent(c.GetItems()[0]).Start, End: own(c.GetOnwards()).End}, From: indices[0]}
		if stride := c.GetStride(); stride != nil {
			r.End, r.Step = extent(stride).End, b.expr(stride)
		}
		indices[0] = r
	}
	return indices
}

func (b *builder) choiceOrLambda(c gen.IChoiceOrLambdaContext) ast.Expr {
	span := extent(c)
	b.descend(span.Start, 1)
	defer b.ascend(1)
	if c.GetLambda() == nil {
		return &ast.Choice{Span: span, Cond: b.expr(c.GetCondition()), Then: b.expr(c.GetYes()), Else: b.expr(c.GetNo())}
	}
	params, body := b.function(c.GetLambda())
	return &ast.Lambda{Span: span, Params: params, Body: body}
}
