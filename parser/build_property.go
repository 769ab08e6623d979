package parser

import (
	"github.com/antlr4-go/antlr/v4"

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

// The levels at which the connectives of a property bind, loosest first.
const (
	levelIff level = iota + 1
	levelImplies
	levelEither
	levelBoth
	levelUntil
)

var temporalLevels = [...]level{
	ast.Iff: levelIff, ast.Implies: levelImplies, ast.Or: levelEither, ast.And: levelBoth,
	ast.Until: levelUntil, ast.Release: levelUntil,
}

var modalOperators = map[kind]ast.Op{tNext: ast.Next, tEventually: ast.Eventually, tAlways: ast.Always}

// claimGrouper groups a flat run of claims and connectives by precedence.
type claimGrouper struct {
	*builder
	claim    gen.IClaimContext      // the one being read, or last read
	prefixes []gen.IModalityContext // those of claim not yet read
	ops      []antlr.Token          // the connectives not yet read
	rest     []gen.IClaimContext
}

func (b *builder) temporal(c gen.ITemporalContext) ast.Prop {
	first := c.GetFirst()
	g := claimGrouper{b, first, first.GetPrefixes(), c.GetOps(), c.GetRest()}
	return g.group(levelIff)
}

// peek returns the next connective, or 0.
func (g *claimGrouper) peek() ast.Op {
	if len(g.ops) == 0 {
		return 0
	}
	return connectives[own(g.ops[0]).kind]
}

// operand reads a connective, and then as far as group does.
func (g *claimGrouper) operand(loosest level) ast.Prop {
	g.claim, g.prefixes = g.rest[0], g.rest[0].GetPrefixes()
	g.ops, g.rest = g.ops[1:], g.rest[1:]
	return g.group(loosest)
}

// since returns the text read from start on.
func (g *claimGrouper) since(start ast.Pos) ast.Span {
	return ast.Span{Start: start, End: extent(g.claim).End}
}

// group reads as far as the connectives bind at least as tightly as loosest.
func (g *claimGrouper) group(loosest level) ast.Prop {
	start := extent(g.claim).Start
	g.descend(start, 1)
	defer g.ascend(1)
	x := g.prefixed()
	for op := g.peek(); temporalLevels[op] >= loosest; op = g.peek() {
		switch same := temporalLevels[op]; op {
		case ast.And, ast.Or:
			operands := []ast.Prop{x}
			for g.peek() == op {
				operands = append(operands, g.operand(same+1))
			}
			x = &ast.Junction{Span: g.since(start), Op: op, Operands: operands}
		case ast.Until, ast.Release:
			y := g.operand(same)
			x = &ast.Succession{Span: g.since(start), Op: op, X: x, Y: y}
		default:
			y := g.operand(same)
			x = &ast.Conditional{Span: g.since(start), Op: op, X: x, Y: y}
		}
	}
	return x
}

func (g *claimGrouper) prefixed() ast.Prop {
	if len(g.prefixes) == 0 {
		return g.bareClaim(g.claim)
	}
	prefix, word := g.prefixes[0], own(g.prefixes[0].GetStart())
	g.prefixes = g.prefixes[1:]
	if word.kind == tFreeze {
		register := g.ident(prefix.GetRegister())
		if isCounter(&register) {
			g.failf(register.Start, "`c` is the counter; give the register another name")
		}
		x := g.group(levelIff)
		return &ast.Freeze{Span: g.since(word.Start), Register: register, X: x}
	}
	g.descend(word.Start, 1)
	defer g.ascend(1)
	x := g.prefixed()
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
	case c.GetQuoted() != nil:
		name := b.stringLiteral(own(c.GetQuoted()))
		return &ast.Ref{Span: name.Span, Name: name.Value}
	case c.GetConstant() != nil:
		t := own(c.GetConstant())
		return &ast.Bool{Span: t.Span, Value: t.kind == tTrue}
	case c.GetJunction() != nil:
		t := own(c.GetJunction())
		span := ast.Span{Start: t.Start, End: extent(c).End}
		return &ast.BigJunction{Span: span, Op: connectives[t.kind], Body: b.temporal(c.GetInner()), Generators: b.generators(c.GetGenerators())}
	}
	return b.temporal(c.GetInner())
}

func (b *builder) counterTest(c gen.IClaimContext) ast.Prop {
	name, bound := b.ident(c.GetName()), c.GetValue()
	var left ast.Expr = &name
	if index := c.GetIndex(); index != nil {
		left = &ast.Index{Span: ast.Span{Start: name.Start, End: extent(index).End}, X: left, Indices: each(index.GetItems(), b.expr)}
	}
	g := grouper{b, bound.GetFirst(), bound.GetFirst().GetPrefixes(), bound.GetOps(), bound.GetRest()}
	span := ast.Span{Start: name.Start, End: extent(c).End}
	return new(b.test(&ast.Compare{Span: span, Op: own(c.GetComparison()).kind.infix().op, X: left, Y: g.nested(levelSum)}))
}
