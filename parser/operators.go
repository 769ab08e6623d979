package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

// level is how tightly an operator binds.
type level int8

const (
	levelOr level = iota + 1
	levelAnd
	levelNot
	levelCompare
	levelRange
	levelUnion
	levelMeet
	levelSum
	levelProduct
	levelSign
	levelPower
)

type operator struct {
	op    ast.Op
	level level
}

// infixOperators has level 0 for every token that is not one.
var infixOperators = [tOnwards + 1]operator{
	tOr: {ast.Or, levelOr}, tAnd: {ast.And, levelAnd},
	tEq: {ast.Eq, levelCompare}, tNe: {ast.Ne, levelCompare},
	tLt: {ast.Lt, levelCompare}, tLe: {ast.Le, levelCompare},
	tGt: {ast.Gt, levelCompare}, tGe: {ast.Ge, levelCompare},
	tIn: {ast.In, levelCompare}, tNot: {ast.NotIn, levelCompare},
	tDots: {level: levelRange}, tStep: {level: levelRange},
	tBar: {ast.Union, levelUnion}, tAmpersand: {ast.Meet, levelMeet},
	tPlus: {ast.Add, levelSum}, tMinus: {ast.Sub, levelSum},
	tStar: {ast.Mul, levelProduct}, tSlash: {ast.Div, levelProduct}, tPercent: {ast.Mod, levelProduct},
	tCaret: {ast.Pow, levelPower},
}

// infix returns what k means between two operands.
func (k kind) infix() operator { return infixOperators[max(k, 0)] }

// grouper groups a flat run of operands and operators by precedence.
type grouper struct {
	*builder
	operand  gen.IOperandContext // the one being read, or last read
	prefixes []antlr.Token       // those of operand not yet read
	ops      []antlr.Token       // the operators not yet read
	rest     []gen.IOperandContext
}

func (b *builder) expr(c gen.IExprContext) ast.Expr {
	first := c.GetFirst()
	if first == nil {
		return b.choiceOrLambda(c.GetForm())
	}
	g := grouper{b, first, first.GetPrefixes(), c.GetOps(), c.GetRest()}
	return g.nested(levelOr)
}

// peek returns the kind of the next operator, or 0.
func (g *grouper) peek() kind {
	if len(g.ops) == 0 {
		return 0
	}
	return own(g.ops[0]).kind
}

// take reads an operator and moves to the operand after it.
func (g *grouper) take() *token {
	op := own(g.ops[0])
	g.operand, g.prefixes = g.rest[0], g.rest[0].GetPrefixes()
	g.ops, g.rest = g.ops[1:], g.rest[1:]
	return op
}

// position returns where the unread text begins.
func (g *grouper) position() ast.Pos {
	if len(g.prefixes) > 0 {
		return own(g.prefixes[0]).Start
	}
	return primaryStart(g.operand)
}

// since returns the text read from start on.
func (g *grouper) since(start ast.Pos) ast.Span {
	return ast.Span{Start: start, End: extent(g.operand).End}
}

// nested is group for the cases that can recur without bound.
func (g *grouper) nested(loosest level) ast.Expr {
	g.descend(g.position(), 1)
	x := g.group(loosest)
	g.ascend(1)
	return x
}

// group reads as far as the operators bind at least as tightly as loosest.
func (g *grouper) group(loosest level) ast.Expr {
	start := g.position()
	x := g.prefixed(loosest)
	for g.peek().infix().level >= loosest {
		switch g.peek().infix().level {
		case levelCompare:
			x = g.compare(start, x)
		case levelRange:
			x = g.rangeFrom(start, x)
		case levelPower:
			pos, exponent := g.take().Start, g.nested(levelSign)
			x = &ast.Power{Span: g.since(start), OpPos: pos, Base: x, Exponent: exponent}
		default:
			x = g.chain(start, x)
		}
	}
	return x
}

func (g *grouper) prefixed(loosest level) ast.Expr {
	if len(g.prefixes) == 0 {
		return g.suffixed(g.operand)
	}
	prefix := own(g.prefixes[0])
	g.prefixes = g.prefixes[1:]
	if prefix.kind != tNot {
		return g.signed(prefix)
	}
	if loosest > levelNot {
		g.failf(prefix.Start, "`not` binds loosely, so here it needs parentheses: `(not …)`")
	}
	x := g.nested(levelNot)
	return &ast.Unary{Span: g.since(prefix.Start), Op: ast.Not, X: x}
}

// signed folds a sign into a literal, since flat systems have millions.
func (g *grouper) signed(sign *token) ast.Expr {
	x := g.nested(levelSign)
	literal, ok := x.(*ast.Int)
	if !ok || literal.Value.IsInf() {
		return &ast.Unary{Span: g.since(sign.Start), Op: sign.kind.infix().op, X: x}
	}
	literal.Span = g.since(sign.Start)
	if sign.kind == tMinus {
		literal.Value = literal.Value.Neg()
	}
	return literal
}

func (g *grouper) chain(start ast.Pos, first ast.Expr) ast.Expr {
	var links []ast.Link
	for same := g.peek().infix().level; g.peek().infix().level == same; {
		op := g.take()
		links = append(links, ast.Link{Op: op.kind.infix().op, OpPos: op.Start, X: g.group(same + 1)})
	}
	return &ast.Chain{Span: g.since(start), First: first, Rest: links}
}

func (g *grouper) compare(start ast.Pos, x ast.Expr) ast.Expr {
	op, y := g.take(), g.group(levelCompare+1)
	if g.peek().infix().level == levelCompare {
		g.failf(g.take().Start, "comparisons do not chain; join them with `and`, as in `a < b and b < c`")
	}
	return &ast.Compare{Span: g.since(start), Op: op.kind.infix().op, OpPos: op.Start, X: x, Y: y}
}

func (g *grouper) rangeFrom(start ast.Pos, from ast.Expr) ast.Expr {
	if op := g.take(); op.kind == tStep {
		g.failf(op.Start, "`step` follows a range, as in `0..9 step 3`")
	}
	r := &ast.Range{From: from, To: g.group(levelRange + 1)}
	if g.peek() == tStep {
		g.take()
		r.Step = g.group(levelRange + 1)
	}
	if g.peek().infix().level == levelRange {
		g.failf(g.take().Start, "a range has two ends and at most one step, as in `0..9 step 3`")
	}
	r.Span = g.since(start)
	return r
}
