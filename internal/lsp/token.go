package lsp

import (
	"slices"
	"sort"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser"
)

// A token is a piece of text other than white space.
type token struct {
	ast.Span
	parser.Piece
	line int
}

func (t token) isWord() bool { return t.Class == parser.Name || t.Class == parser.Keyword }

func (t token) is(texts ...string) bool { return slices.Contains(texts, t.Text) }

func (t token) opens() bool  { return t.is("(", "[", "{") }
func (t token) closes() bool { return t.is(")", "]", "}") }

// declares reports whether the name after t is one that a statement declares.
func (t token) declares() bool { return t.is("let", "fn", "system", "net", "formula", "property") }

// lineTokens cuts one line.
func (f *file) lineTokens(line int) (tokens []token) {
	at := f.lines[line]
	for _, piece := range parser.Pieces(f.line(line)) {
		span := ast.Span{Start: at, End: at + ast.Pos(len(piece.Text))}
		if at = span.End; strings.TrimSpace(piece.Text) != "" {
			tokens = append(tokens, token{span, piece, line})
		}
	}
	return tokens
}

// tokens returns all but the comments.
func (f *file) tokens() []token {
	if f.cut == nil {
		f.cut = make([]token, 0, len(f.text)/3)
		for line := range f.lines {
			f.cut = append(f.cut, slices.DeleteFunc(f.lineTokens(line), func(t token) bool { return t.Class == parser.Comment })...)
		}
	}
	return f.cut
}

// token returns an empty one if i is out of range.
func (f *file) token(i int) token {
	if i < 0 || i >= len(f.tokens()) {
		return token{line: -1}
	}
	return f.cut[i]
}

// before returns the index of the last token that starts before a place, or -1.
func (f *file) before(at ast.Pos) int {
	return sort.Search(len(f.tokens()), func(i int) bool { return f.cut[i].Start >= at }) - 1
}

// wordAt returns the index of the word that a place is in or touches, or -1.
func (f *file) wordAt(at ast.Pos) int {
	for _, i := range []int{f.before(at + 1), f.before(at)} {
		if t := f.token(i); t.isWord() && at <= t.End {
			return i
		}
	}
	return -1
}

// lookBack bounds the tokens that are searched for an open bracket.
const lookBack = 2000

// opener returns the index of the innermost bracket of the statement that is open after token i, or -1, and the commas in it so far.
func (f *file) opener(i int) (index int, commas []int) {
	for j, depth := i, 0; j >= max(0, i-lookBack); j-- {
		t, next := f.token(j), f.token(j+1)
		if depth == 0 && j < i && t.line != next.line && (t.Class != parser.Plain || t.closes() || next.is("let", "assert", "return")) {
			break
		}
		switch {
		case t.closes():
			depth++
		case t.opens() && depth == 0:
			return j, commas
		case t.opens():
			depth--
		case t.is(",") && depth == 0:
			commas = append(commas, j)
		}
	}
	return -1, nil
}

// A call is the innermost one around a place.
type call struct {
	callee   int // the token of its name
	argument int // the first token of the argument at the place
	position int // of that among the arguments
}

// callAround returns the call that is open after token i.
func (f *file) callAround(i int) (call, bool) {
	for range parser.MaxNesting {
		open, commas := f.opener(i)
		if open < 0 {
			break
		}
		if f.token(open).is("(") && f.token(open-1).Class == parser.Name {
			return call{open - 1, append(commas, open)[0] + 1, len(commas)}, true
		}
		i = open - 1
	}
	return call{}, false
}
