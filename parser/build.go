package parser

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
	"golang.org/x/text/unicode/norm"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

// builder turns ANTLR's trees into ours, and refuses what the grammar is too
// loose to refuse. It reports a mistake by panicking with an *Error.
type builder struct {
	src *Source

	// The items of earlier batches, by the position of their opening bracket.
	keptStmts map[ast.Pos][]ast.Stmt
	keptElems map[ast.Pos]elements

	depth   int // of the expression being built
	deepest int // the greatest depth since the current batch of elements began
}

// elements are the first of a list or set, and how deep they nest.
type elements struct {
	exprs []ast.Expr
	depth int
}

func newBuilder(src *Source) builder {
	return builder{src: src, keptStmts: map[ast.Pos][]ast.Stmt{}, keptElems: map[ast.Pos]elements{}}
}

func (b *builder) failf(pos ast.Pos, format string, args ...any) {
	panic(b.src.Errorf(pos, format, args...))
}

// descend accounts for more levels of nesting, until a matching ascend.
func (b *builder) descend(pos ast.Pos, levels int) {
	b.depth += levels
	b.deepest = max(b.deepest, b.depth)
	if b.depth > MaxNesting {
		b.failf(pos, "the expression is nested too deeply: the limit is %d levels", MaxNesting)
	}
}

func (b *builder) ascend(levels int) { b.depth -= levels }

func (b *builder) keepBlock(c gen.IBlockContext) {
	b.keptStmts[extent(c).Start] = b.block(c)
}

func (b *builder) keepList(c gen.IListContext) {
	b.deepest = 0
	exprs := b.listElements(c)
	b.keptElems[extent(c).Start] = elements{exprs, b.deepest}
}

func (b *builder) keepSet(c gen.ISetContext) {
	b.deepest = 0
	exprs := b.setElements(c)
	b.keptElems[extent(c).Start] = elements{exprs, b.deepest}
}

// earlierElements returns what was kept of the list or set that opens at pos.
func (b *builder) earlierElements(pos ast.Pos) []ast.Expr {
	kept := b.keptElems[pos]
	b.descend(pos, kept.depth)
	b.ascend(kept.depth)
	return kept.exprs
}

var plainPrimes = strings.NewReplacer("′", "'", "’", "'")

// ident builds a name. Ways of writing it that look alike give the same name.
func (b *builder) ident(t antlr.Token) ast.Ident {
	span := own(t).Span
	name := b.src.text[span.Start:span.End]
	if utf8.RuneCountInString(name) != len(name) {
		name = norm.NFC.String(plainPrimes.Replace(name))
	}
	return ast.Ident{Span: span, Name: name}
}

// each builds every tree in turn. The result is nil if there are none.
func each[Tree, Node any](trees []Tree, build func(Tree) Node) []Node {
	return appendEach(nil, trees, build)
}

func appendEach[Tree, Node any](nodes []Node, trees []Tree, build func(Tree) Node) []Node {
	nodes = slices.Grow(nodes, len(trees))
	for _, tree := range trees {
		nodes = append(nodes, build(tree))
	}
	return nodes
}
