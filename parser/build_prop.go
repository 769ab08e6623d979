package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

// connectives are the binary operators of formulas and properties.
var connectives = [tOnwards + 1]ast.Op{
	tIff: ast.Iff, tArrow: ast.Implies, tBar: ast.Or, tOr: ast.Or, tAmpersand: ast.And, tAnd: ast.And,
	tUntil: ast.Until, tRelease: ast.Release,
}

// The levels at which the connectives bind, loosest first.
const (
	levelIff level = iota + 1
	levelImplies
	levelEither
	levelBoth
	levelUntil
)

var connectiveLevels = [...]level{
	ast.Iff: levelIff, ast.Implies: levelImplies, ast.Or: levelEither, ast.And: levelBoth,
	ast.Until: levelUntil, ast.Release: levelUntil,
}

// A propGrouper groups a flat run of operands and connectives by precedence,
// in a formula or a property. C is the tree of an operand.
type propGrouper[C antlr.ParserRuleContext] struct {
	*builder
	operand  C             // the one being read, or last read
	prefixes int           // how many of its prefixes are read
	ops      []antlr.Token // the connectives not yet read
	rest     []C
	// read builds what is left of operand. It may go on to read the rest of the run, as freeze does.
	read func(*propGrouper[C]) ast.Prop
}

// peek returns the next connective, or 0.
func (g *propGrouper[C]) peek() ast.Op {
	if len(g.ops) == 0 {
		return 0
	}
	return connectives[own(g.ops[0]).kind]
}

// take reads a connective and moves to the operand after it.
func (g *propGrouper[C]) take() {
	g.operand, g.prefixes, g.ops, g.rest = g.rest[0], 0, g.ops[1:], g.rest[1:]
}

// since returns the text read from start on.
func (g *propGrouper[C]) since(start ast.Pos) ast.Span {
	return ast.Span{Start: start, End: extent(g.operand).End}
}

// nested is group, as one more level of nesting.
func (g *propGrouper[C]) nested(loosest level) ast.Prop {
	g.descend(extent(g.operand).Start, 1)
	defer g.ascend(1)
	return g.group(loosest)
}

// group reads as far as the connectives bind at least as tightly as loosest.
// The operands of & and | cost no nesting, since each binds tighter than the last.
func (g *propGrouper[C]) group(loosest level) ast.Prop {
	start := extent(g.operand).Start
	x := g.read(g)
	for op := g.peek(); connectiveLevels[op] >= loosest; op = g.peek() {
		same := connectiveLevels[op]
		if op == ast.And || op == ast.Or {
			operands := []ast.Prop{x}
			for g.peek() == op {
				g.take()
				operands = append(operands, g.group(same+1))
			}
			x = &ast.Junction{Span: g.since(start), Op: op, Operands: operands}
			continue
		}
		g.take()
		if y := g.nested(same); same == levelUntil {
			x = &ast.Succession{Span: g.since(start), Op: op, X: x, Y: y}
		} else {
			x = &ast.Conditional{Span: g.since(start), Op: op, X: x, Y: y}
		}
	}
	return x
}

// An atomTree is a literal of a formula or a claim of a property.
type atomTree interface {
	antlr.ParserRuleContext
	GetConstant() antlr.Token
	GetJunction() antlr.Token
	GetGenerators() []gen.IGeneratorContext
}

// commonAtom builds true, false, or what has a proposition in brackets, which inner builds.
func (b *builder) commonAtom(c atomTree, inner func() ast.Prop) ast.Prop {
	switch {
	case c.GetConstant() != nil:
		t := own(c.GetConstant())
		return &ast.Bool{Span: t.Span, Value: t.kind == tTrue}
	case c.GetJunction() != nil:
		t := own(c.GetJunction())
		span := ast.Span{Start: t.Start, End: extent(c).End}
		return &ast.BigJunction{Span: span, Op: connectives[t.kind], Body: inner(), Generators: b.generators(c.GetGenerators())}
	}
	return inner()
}
