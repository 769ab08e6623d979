package lsp

import (
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/internal/resolve"
	"github.com/bva-lang/bva/parser"
)

const byteOrderMark = "\ufeff"

// A file is one version of a script.
type file struct {
	uri, path string
	// text is as the parser has it, with "\n" for each line end of the protocol. The client's also has mark before it, and ends its lines in eol.
	text, mark, eol string
	lines           []ast.Pos // where each starts

	src      *parser.Source
	stmts    []ast.Stmt
	errors   []*parser.Error
	resolved *resolve.File

	cut     []token // see tokens
	indexed *index  // see index
}

func newFile(uri, content string) *file {
	f := &file{uri: uri, text: textfile.Decode([]byte(content)), eol: "\n", lines: []ast.Pos{0}}
	f.path = pathOf(uri)
	if f.path == "" {
		f.path = uri
	}
	if strings.HasPrefix(content, byteOrderMark) {
		f.mark = byteOrderMark
	}
	if strings.Contains(content, "\r\n") {
		f.eol = "\r\n"
	}
	for i := range len(f.text) {
		if f.text[i] == '\n' {
			f.lines = append(f.lines, ast.Pos(i+1))
		}
	}
	f.src = parser.NewSource(f.path, content)
	f.stmts, f.errors = parser.Recover(f.src)
	f.resolved = resolve.Script(f.stmts)
	return f
}

// changed returns the file with other text in a part, or in the whole if that is nil.
func (f *file) changed(part *extent, text string) *file {
	if part != nil {
		start := f.offset(part.Start)
		text = f.mark + f.withLineEnds(f.text[:start]) + text + f.withLineEnds(f.text[max(start, f.offset(part.End)):])
	}
	return newFile(f.uri, text)
}

func (f *file) withLineEnds(text string) string { return strings.ReplaceAll(text, "\n", f.eol) }

func (f *file) end() ast.Pos { return ast.Pos(len(f.text)) }

// line returns the text of a line, without its end.
func (f *file) line(n int) string {
	line, _, _ := strings.Cut(f.text[f.lines[n]:], "\n")
	return line
}

func (f *file) lineOf(at ast.Pos) int {
	next, _ := slices.BinarySearch(f.lines, at+1)
	return next - 1
}

// units returns the length of text in UTF-16.
func units(text string) (n int) {
	for _, r := range text {
		n += utf16.RuneLen(r)
	}
	return n
}

// offset returns the place in the text that is nearest to p.
func (f *file) offset(p position) ast.Pos {
	switch {
	case p.Line < 0:
		return 0
	case p.Line >= len(f.lines):
		return f.end()
	}
	line, column := f.line(p.Line), f.position(f.lines[p.Line]).Character
	for i, r := range line {
		if column += utf16.RuneLen(r); column > p.Character {
			return f.lines[p.Line] + ast.Pos(i)
		}
	}
	return f.lines[p.Line] + ast.Pos(len(line))
}

func (f *file) position(at ast.Pos) position {
	line := f.lineOf(at)
	p := position{line, units(f.text[f.lines[line]:at])}
	if line == 0 {
		p.Character += units(f.mark)
	}
	return p
}

func (f *file) extent(s ast.Span) extent { return extent{f.position(s.Start), f.position(s.End)} }

// placeOf returns what an error points at.
func (f *file) placeOf(e *parser.Error) ast.Pos {
	at := f.lines[e.Line-1]
	for range e.Column - 1 {
		_, size := utf8.DecodeRuneInString(f.text[at:])
		at += ast.Pos(size)
	}
	return at
}
