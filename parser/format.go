package parser

import (
	"strings"
	"unicode"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/base/textfile"
)

// Format returns src in the standard layout, or the error that [Parse] would.
//
// Only white space changes: indentation, the spaces between tokens and runs of
// blank lines. Lines are neither joined nor split, so the meaning and the
// comments stay as they are.
func Format(src *Source) (string, error) {
	if _, err := Parse(src); err != nil {
		return "", err
	}
	f := formatter{layout: newLayout(src), indents: make([]indentation, 1)}
	for t := f.next(); t.kind != tEOF; t = f.next() {
		if t.kind != tNewline {
			f.write(t)
		}
		f.push(t)
		f.forget()
	}
	f.writeGap(ast.Pos(len(src.text)), 0)
	text := f.page.finish()
	if textfile.Decode([]byte(text)) != text {
		return "", src.Errorf(0, "the formatted script would not read back: it has too many zero bytes for a text file")
	}
	return text, nil
}

// A formatter copies the tokens of a valid script to a page.
type formatter struct {
	layout
	page    page
	indents []indentation // one for each frame
	last    token         // the last one written
	glued   bool          // no space follows last
}

// indentation holds the levels that belong to an open bracket or block.
type indentation struct {
	inner     int // of the lines inside; the closer stands one level further out
	statement int // of the line on which the current statement began
}

// forget drops the tokens that the layout will not look at again.
func (f *formatter) forget() {
	if keep := f.top().index + 1; f.back(1) == tNewline && len(f.tokens) > keep {
		f.tokens = append(f.tokens[:keep], token{kind: tNewline})
	}
}

func (f *formatter) write(t token) {
	level := f.levelOf(t)
	if t.kind.isCloser() {
		f.writeGap(t.Start, level+1)
		f.page.dropBlank()
	} else {
		f.writeGap(t.Start, level)
	}
	f.page.write(level, f.spaceBefore(t), f.src.Text(t.Span))
	f.nest(t)
	f.last, f.glued = t, f.gluesNext(t)
}

// levelOf returns the indentation of t, should it start a line.
func (f *formatter) levelOf(t token) int {
	in := f.indents[len(f.indents)-1]
	switch top := f.top(); {
	case t.kind.isCloser():
		return in.inner - 1
	case !top.opener.opensBlock() || top.head == 0:
		return in.inner
	case t.kind == tElse || t.kind.opensBlock():
		return in.statement
	}
	return in.statement + 1
}

// nest updates the indentation once t is on the page.
func (f *formatter) nest(t token) {
	in := &f.indents[len(f.indents)-1]
	if f.top().head == 0 {
		in.statement = f.page.level()
	}
	switch {
	case t.kind.opensBlock() && (!f.top().awaitsBody || f.top().head == tFn):
		f.indents = append(f.indents, indentation{inner: in.statement + 1})
	case t.kind.closer() != 0:
		f.indents = append(f.indents, indentation{inner: f.page.level() + 1})
	case t.kind.isCloser():
		f.indents = f.indents[:len(f.indents)-1]
	}
}

// writeGap copies the comments and line ends between the last token and end.
func (f *formatter) writeGap(end ast.Pos, level int) {
	gap := f.src.text[f.last.End:end]
	opening := f.last.kind.closer() != 0
	for {
		line, rest, ended := cutLine(gap)
		if i := strings.IndexByte(line, '#'); i >= 0 {
			opening = opening && !f.page.atLineStart()
			f.page.comment(level, strings.TrimRightFunc(line[i:], unicode.IsSpace))
		}
		if !ended {
			return
		}
		if gap = rest; !opening || !f.page.atLineStart() {
			f.page.endLine()
		}
	}
}

// cutLine cuts text around its first NEWLINE of the grammar.
func cutLine(text string) (line, rest string, found bool) {
	for i, r := range text {
		if r == '\n' || r == '\u0085' || r == '\u2028' || r == '\u2029' {
			return text[:i], text[i+len(string(r)):], true
		}
	}
	return text, "", false
}

func (f *formatter) spaceBefore(t token) bool {
	switch t.kind {
	case tComma, tSemicolon, tRParen, tRBracket, tDot, tDots, tCaret:
		return false
	case tRBrace:
		return f.top().opener.opensBlock() && !f.last.kind.opensBlock()
	case tColon:
		return f.top().opener != tLBrace && !f.inQuantifiers() && f.back(2) != tFreeze && (f.top().pastArrow || !f.top().opener.holdsRules())
	case tStep:
		return true
	case tLParen, tLBracket:
		return !f.glued && !f.last.kind.endsOperand()
	}
	return !f.glued
}

// gluesNext reports whether t, which is not yet pushed, takes no space after it.
func (f *formatter) gluesNext(t token) bool {
	switch t.kind {
	case tLParen, tLBracket, tLBrace, tDots, tCaret, tBang, tLambda:
		return true
	case tDot:
		return !f.inQuantifiers()
	case tPlus, tMinus, tAnd, tOr:
		return !f.back(1).endsOperand()
	case tNot, tForall, tExists:
		return f.src.Text(t.Span) != spelling[t.kind]
	}
	return false
}

func (f *formatter) inQuantifiers() bool { return f.top().head == tForall || f.top().head == tExists }
