// Package parser turns the text of a bva script into a syntax tree, and words
// the diagnostics that point into that text.
//
// Text passes through the generated lexer (scanner.go), the rules that depend
// on context (layout.go), the generated parser (matcher.go) and the builder
// of syntax trees (build*.go). ANTLR's trees are many times larger than ours, so
// a long script, block, list or set is recognised and built a batch at a time.
package parser

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/base/memory"
	"github.com/bva-lang/bva/parser/gen"
)

// batchTokens is the least number of tokens worth a batch of their own.
const batchTokens = 2000

// treeBytes is about what a token costs once ANTLR has made a tree of it.
const treeBytes = 400

// Prepare starts to unpack the grammar's tables in the background. That is most of what the first Parse of a short script costs.
func Prepare() {
	go gen.BvaParserInit()
	go gen.BvaLexerInit()
}

// Parse returns the statements of src. Its error is an *[Error] for the first
// mistake; a prompt should read another line if that is [Error.Incomplete].
func Parse(src *Source) ([]ast.Stmt, error) {
	stmts, err := parse(src, batchTokens)
	if err != nil {
		return nil, err
	}
	return stmts, nil
}

// batcher parses a script. Whenever the innermost block, list or set has
// gathered a batch of whole items, it builds them, hands them to the builder to
// keep until the bracket closes, and forgets their tokens.
//
// Mistakes travel as panics of type *Error.
type batcher struct {
	layout
	builder builder
	stmts   []ast.Stmt
	count   int // of the tokens read
}

func parse(src *Source, batchSize int) (stmts []ast.Stmt, err *Error) {
	defer catch(&err)
	if len(src.text) > MaxFileSize {
		return nil, src.Errorf(0, "the script is too large: the limit is %d MiB", MaxFileSize>>20)
	}
	b := batcher{layout: newLayout(src), builder: newBuilder(src)}
	for t := b.next(); t.kind != tEOF && b.push(t); t = b.next() {
		b.checkLimits(t)
		if len(b.tokens)-b.top().index > batchSize {
			b.flushAfter(t.kind)
		}
	}
	b.flushScript()
	return b.stmts, nil
}

func (b *batcher) checkLimits(last token) {
	if len(b.frames) > MaxNesting+1 {
		b.builder.failf(last.Start, "brackets and blocks are nested too deeply: the limit is %d levels", MaxNesting)
	}
	if top := b.top(); top.outerForms+top.forms > MaxNesting {
		b.builder.failf(last.Start, tooDeep, MaxNesting)
	}
	if len(b.tokens) > MaxTokens {
		b.builder.failf(last.Start, "the statement is too long: the limit is %d tokens", MaxTokens)
	}
	if b.count++; b.count%batchTokens == 0 {
		if err := memory.Check(int64(len(b.tokens)) * treeBytes); err != nil {
			b.builder.failf(last.Start, "%v", err)
		}
	}
}

// flushAfter builds a batch if a token of this kind ends an item.
func (b *batcher) flushAfter(last kind) {
	switch top := b.top(); {
	case last == tComma && top.list && top.opener == tLBrace:
		b.flushSet(top)
	case last == tComma && top.list:
		b.flushList(top)
	case last != tNewline && last != tSemicolon || !top.opener.opensBlock():
	case len(b.frames) > 1:
		b.flushBlock(top)
	default:
		b.flushScript()
	}
}

func (b *batcher) flushScript() {
	b.stmts = b.builder.statements(b.stmts, b.matchScript().GetItems())
	b.tokens = b.tokens[:0]
}

// matchScript recognises all the tokens held, or reports the first that does
// not fit. A batch that does not fit is also reported this way, since an
// earlier mistake may lie before it.
func (b *batcher) matchScript() gen.IScriptContext {
	tokens := b.ended(0, tEOF)
	tree, bad := match(tokens, (*gen.BvaParser).Script)
	if bad != nil {
		panic(diagnose(b.src, tokens, bad))
	}
	return tree
}

func (b *batcher) flushBlock(f *frame) {
	start := b.tokens[f.index].Start
	kept := b.builder.kept[start]
	if stmts, ok := b.builder.plainItems(kept.stmts, f.opener, b.tokens[f.index+1:]); ok {
		b.builder.kept[start] = items{stmts: stmts, depth: kept.depth}
	} else if tree, bad := match(b.ended(f.index, tRBrace, tEOF), (*gen.BvaParser).Block); bad != nil {
		b.matchScript()
	} else {
		b.builder.keepBlock(tree)
	}
	b.tokens = b.tokens[:f.index+1]
}

func (b *batcher) flushList(f *frame) {
	tree, bad := match(b.closedAtComma(f), (*gen.BvaParser).List)
	if bad != nil || len(tree.GetItems()) == 0 {
		b.matchScript()
	}
	b.builder.keepList(tree)
	b.tokens = b.tokens[:f.index+1]
}

func (b *batcher) flushSet(f *frame) {
	tree, bad := match(b.closedAtComma(f), (*gen.BvaParser).Set)
	if bad != nil || len(tree.GetItems()) == 0 {
		b.matchScript()
	}
	b.builder.keepSet(tree)
	b.tokens = b.tokens[:f.index+1]
}

// closedAtComma returns a copy of the tokens of f, with its closing bracket in
// place of the comma that they end in.
func (b *batcher) closedAtComma(f *frame) []token {
	tokens := slices.Clone(b.ended(f.index, tEOF))
	tokens[len(tokens)-2].kind = f.opener.closer()
	return tokens
}
