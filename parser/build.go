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
	kept map[ast.Pos]items

	depth   int // of the expression being built
	deepest int // the greatest depth since the current batch began
}

// items are the first of a block, list, set or map, and how deep they nest.
type items struct {
	stmts   []ast.Stmt
	exprs   []ast.Expr
	entries []ast.Entry
	depth   int
}

func newBuilder(src *Source) builder {
	return builder{src: src, kept: map[ast.Pos]items{}}
}

func (b *builder) failf(pos ast.Pos, format string, args ...any) {
	panic(b.src.Errorf(pos, format, args...))
}

const tooDeep = "the expression is nested too deeply: the limit is %d levels"

// descend accounts for more levels of nesting, until a matching ascend.
func (b *builder) descend(pos ast.Pos, levels int) {
	b.depth += levels
	b.deepest = max(b.deepest, b.depth)
	if b.depth > MaxNesting {
		b.failf(pos, tooDeep, MaxNesting)
	}
}

func (b *builder) ascend(levels int) { b.depth -= levels }

func (b *builder) keepBlock(c gen.IBlockContext) {
	b.deepest = 0
	stmts := b.block(c)
	b.kept[extent(c).Start] = items{stmts: stmts, depth: b.deepest}
}

func (b *builder) keepList(c gen.IListContext) {
	b.deepest = 0
	exprs := b.listElements(c)
	b.kept[extent(c).Start] = items{exprs: exprs, depth: b.deepest}
}

func (b *builder) keepSet(c gen.ISetContext) {
	b.deepest = 0
	exprs, entries := b.setElements(c)
	b.kept[extent(c).Start] = items{exprs: exprs, entries: entries, depth: b.deepest}
}

// earlier returns what was kept of the bracket that opens at pos.
func (b *builder) earlier(pos ast.Pos) items {
	kept := b.kept[pos]
	b.descend(pos, kept.depth)
	b.ascend(kept.depth)
	return kept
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

// names builds those that a let or a for declares.
func (b *builder) names(tokens []antlr.Token) (first ast.Ident, more []ast.Ident) {
	first, more = b.ident(tokens[0]), each(tokens[1:], b.ident)
	seen := map[string]bool{first.Name: true}
	for _, name := range more {
		if seen[name.Name] {
			b.failf(name.Start, "the name %s is declared twice; give each element a name of its own", quote(name.Name))
		}
		seen[name.Name] = true
	}
	return first, more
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
