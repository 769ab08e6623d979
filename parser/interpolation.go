package parser

import (
	"fmt"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

// An interpolation, f"n = {n}", is one token to the layout and the grammar. The
// builder parses each of its holes, the expressions in braces, on its own.

// fault is why an interpolation cannot be read.
type fault struct {
	pos     ast.Pos
	message string
}

const (
	unclosedString = "this string is never closed: missing `\"` before the end of the line"
	unclosedHole   = "this `{` is never closed: missing `}`; a brace itself is written `{{`"
)

// interpolation reads on from an opening f" to past the closing quote, and gives
// each hole, with its braces, to visit unless that is nil. After a mistake it
// sets s.fault, skips the rest of the line and reports false.
func (s *scanner) interpolation(visit func(hole ast.Span)) bool {
	c := &s.chars
	start := c.offset - len(`f"`)
	if s.depth == maxRereads {
		return s.fail(start, fmt.Sprintf("f-strings are nested too deeply: the limit is %d levels", maxRereads))
	}
	s.depth++
	defer func() { s.depth-- }()
	for c.offset < len(c.text) && c.text[c.offset] != '\n' {
		at, rest := c.offset, c.text[c.offset:]
		c.offset++
		switch {
		case rest[0] == '"':
			return true
		case strings.HasPrefix(rest, "{{"), strings.HasPrefix(rest, "}}"), rest[0] == '\\' && len(rest) > 1 && rest[1] != '\n':
			c.offset++
		case rest[0] == '}':
			return s.fail(at, "this `}` closes nothing; a brace itself is written `}}`")
		case rest[0] == '{' && !s.hole():
			return false
		case rest[0] == '{' && visit != nil:
			visit(ast.Span{Start: ast.Pos(at), End: ast.Pos(c.offset)})
		}
	}
	return s.fail(start, unclosedString)
}

// hole reads on from an opening brace to past the one that closes it.
func (s *scanner) hole() bool {
	start := s.chars.offset - 1
	for depth := 1; depth > 0; {
		t := s.scan()
		switch text := s.chars.text[t.Start:t.End]; {
		case t.kind == tLBrace:
			depth++
		case t.kind == tRBrace:
			depth--
		case text == `\`:
			return s.fail(int(t.Start), "between the braces of an f-string, write a string as anywhere else, with no `\\` before its quotes")
		case t.isBrokenInterpolation(text) && s.fault.message != unclosedString:
			return false
		case t.kind == tEOF, t.kind == tNewline, text == `"`:
			s.chars.offset = int(t.Start)
			return s.fail(start, unclosedHole)
		}
	}
	return true
}

func (s *scanner) fail(offset int, message string) bool {
	s.fault = fault{ast.Pos(offset), message}
	line, _, _ := strings.Cut(s.chars.text[s.chars.offset:], "\n")
	s.chars.offset += len(line)
	return false
}

func (t *token) isBrokenInterpolation(text string) bool {
	return t.kind == tUnknown && strings.HasPrefix(text, `f"`)
}

func (b *builder) interpolation(t *token) ast.Expr {
	x, from := &ast.Interpolation{Span: t.Span}, t.Start+ast.Pos(len(`f"`))
	addText := func(to ast.Pos) {
		if span := (ast.Span{Start: from, End: to}); from < to {
			x.Parts = append(x.Parts, &ast.String{Span: span, Value: b.unescape(span, true)})
		}
	}
	newScanner(b.src.text, from).interpolation(func(hole ast.Span) {
		addText(hole.Start)
		x.Parts, from = append(x.Parts, b.hole(hole)), hole.End
	})
	addText(t.End - 1)
	return x
}

func (b *builder) hole(span ast.Span) ast.Expr {
	inner := batcher{layout: layoutOf(b.src, span), builder: *b}
	for t := inner.next(); t.kind != tEOF && inner.push(t); t = inner.next() {
		inner.checkLimits(t)
	}
	tokens := inner.ended(0, tEOF)
	tree, bad := match(tokens, (*gen.BvaParser).Hole)
	if bad != nil {
		panic(diagnoseHole(b.src, tokens, bad))
	}
	return b.expr(tree.GetValue())
}

func diagnoseHole(src *Source, tokens []token, bad *mismatch) *Error {
	found := tokens[bad.index]
	switch outermost := enclosing(tokens[:bad.index]) == 0; {
	case bad.index == 1 && found.kind == tRBrace:
		return src.Errorf(found.Start, "expected an expression between the braces, as in `f\"n = {n}\"`; braces themselves are written `{{}}`")
	case outermost && bad.expected[tRBrace] && (found.kind == tColon || found.kind == tBang || found.kind == tAssign || found.kind == tComma || found.kind == tFor):
		return src.Errorf(found.Start, "the braces of an f-string hold one expression and no format, as in `f\"n = {n}\"`; a brace itself is written `{{`")
	}
	err := diagnose(src, tokens, bad)
	err.Incomplete = false
	return err
}
