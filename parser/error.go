package parser

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/bva-lang/bva/ast"
)

// Error is a message about a place in a source: a syntax error, or whatever
// else was made with [Source.Errorf].
type Error struct {
	File    string
	Line    int // from 1
	Column  int // from 1, in characters
	Message string

	// Incomplete means that the text is right as far as it goes, and that more
	// lines could finish it.
	Incomplete bool

	pos           ast.Pos // in the Source, if there is one
	before, after string  // the line, split at the column
}

// ErrorIn returns an Error about a line of a file that is no script. The column counts characters from 1.
func ErrorIn(file string, line, column int, text, message string) *Error {
	rest := text
	for range column - 1 {
		_, size := utf8.DecodeRuneInString(rest)
		rest = rest[size:]
	}
	return &Error{File: file, Line: line, Column: column, Message: message, before: text[:len(text)-len(rest)], after: rest}
}

// Error returns the one line "file:line:column: message".
func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Message)
}

// Render returns Error and then Excerpt, on three lines with no final newline.
func (e *Error) Render() string {
	line, caret := e.Excerpt()
	return e.Error() + "\n" + line + "\n" + caret
}

// excerptReach is the number of characters shown on each side of the caret.
const excerptReach = 100

// Excerpt returns the source line, abridged if it is long, and a line with a
// caret under the column. Both are indented and safe to print on a terminal.
func (e *Error) Excerpt() (line, caret string) {
	const indent = "  "
	before := strings.Map(printable, keepEnd(e.before))
	after := strings.Map(printable, keepStart(e.after, excerptReach))
	return strings.TrimRight(indent+before+after, " \t"), indent + blankOut(before) + "^"
}

// keepStart abridges text to its first n characters.
func keepStart(text string, n int) string {
	for i := range text {
		if n == 0 {
			return text[:i] + "…"
		}
		n--
	}
	return text
}

func keepEnd(text string) string {
	start := len(text)
	for range excerptReach {
		_, size := utf8.DecodeLastRuneInString(text[:start])
		start -= size
	}
	if start == 0 {
		return text
	}
	return "…" + text[start:]
}

func printable(r rune) rune {
	switch {
	case r == '\t' || unicode.IsPrint(r):
		return r
	case unicode.IsSpace(r) || unicode.Is(unicode.Cf, r):
		return ' '
	}
	return utf8.RuneError
}

// blankOut returns white space as wide as text is on a terminal.
func blankOut(text string) string {
	var blank strings.Builder
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			blank.WriteByte('\t')
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			blank.WriteString("  ")
		default:
			blank.WriteByte(' ')
		}
	}
	return blank.String()
}
