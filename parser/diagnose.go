package parser

import (
	"sort"
	"strings"

	"github.com/bva-lang/bva/ast"
)

// diagnosis is what is known where the grammar failed.
type diagnosis struct {
	src      *Source
	before   []token // those that fitted
	found    token
	expected kindSet
	opener   token // the innermost open bracket; of kind 0 if there is none
}

// diagnose words a mismatch in tokens, which begin at a top-level statement.
func diagnose(src *Source, tokens []token, bad *mismatch) *Error {
	d := diagnosis{src: src, before: tokens[:bad.index], found: tokens[bad.index], expected: bad.expected}
	d.found.kind = d.found.kind.written()
	if i := enclosing(d.before); i >= 0 {
		d.opener = d.before[i]
	}
	for _, explain := range explanations {
		if err := explain(&d); err != nil {
			return err
		}
	}
	err := d.here("expected " + d.describeExpected() + ", found " + d.describeFound())
	err.Incomplete = d.found.kind == tEOF && (d.back(1).kind.continuesLine() || d.expected[tBlock] || d.expected[tThen])
	return err
}

// explanations each recognise one sort of mistake, or return nil. The surest
// come first.
var explanations = []func(*diagnosis) *Error{
	(*diagnosis).foreignUpdate,
	(*diagnosis).foreignForm,
	(*diagnosis).foreignSymbol,
	(*diagnosis).badCharacter,
	(*diagnosis).unclosedBracket,
	(*diagnosis).strayCloser,
	(*diagnosis).choiceSlip,
	(*diagnosis).valueSlip,
	(*diagnosis).misplacedItem,
	(*diagnosis).bareCall,
	(*diagnosis).misspeltKeyword,
	(*diagnosis).netSlip,
	(*diagnosis).slip,
}

func (d *diagnosis) at(t token, message string) *Error { return d.src.Errorf(t.Start, "%s", message) }

func (d *diagnosis) here(message string) *Error { return d.at(d.found, message) }

func (d *diagnosis) text(t token) string { return d.src.Text(t.Span) }

// back returns the nth token before the one found, counted from 1.
func (d *diagnosis) back(n int) token {
	if n > len(d.before) {
		return token{kind: tNewline}
	}
	return d.before[len(d.before)-n]
}

func (d *diagnosis) describeFound() string {
	switch d.found.kind {
	case tEOF, tNewline:
		return "the end of the line"
	case tString, tInterpolation:
		return "a string"
	}
	return quote(d.text(d.found))
}

// unclosedBracket blames the innermost open bracket if nothing closes it and
// the token found looks like something that should come after it.
func (d *diagnosis) unclosedBracket() *Error {
	if d.opener.kind == 0 || !d.seemsOutside() || closes(d.src, d.opener) {
		return nil
	}
	err := neverClosed(d.src, d.opener)
	err.Incomplete = d.found.kind == tEOF
	return err
}

func neverClosed(src *Source, opener token) *Error {
	return src.Errorf(opener.Start, "this %s is never closed: missing %s", quote(spelling[opener.kind]), quote(spelling[opener.kind.closer()]))
}

func (d *diagnosis) seemsOutside() bool {
	switch k := d.found.kind; {
	case k == tEOF:
		return true
	case d.opener.kind.opensBlock():
		return k == tSystem || k == tNet || k == tFormula || k == tProperty || k == tImport
	case k.isCloser():
		return k != d.opener.kind.closer()
	case k == tSemicolon || k.opensBlock():
		return true
	}
	return strings.Contains(d.src.text[d.back(1).End:d.found.Start], "\n") &&
		(d.expected[d.opener.kind.closer()] || d.found.kind.isKeyword())
}

// closes reports whether the rest of the source has the right closer for opener.
func closes(src *Source, opener token) bool {
	brackets, depth := src.brackets(), 0
	if i := bracketAt(brackets, opener.Start); i < len(brackets) && brackets[i].pos == opener.Start {
		brackets = brackets[i+1:]
	} else { // it is inside an f-string
		line, _, _ := strings.Cut(src.text[opener.End:], "\n")
		brackets = bracketsIn(line)
	}
	for _, t := range brackets {
		switch {
		case t.kind.closer() != 0:
			depth++
		case t.kind.isCloser() && depth == 0:
			return t.kind == opener.kind.closer()
		case t.kind.isCloser():
			depth--
		}
	}
	return false
}

// A bracket is a token that opens or closes.
type bracket struct {
	pos  ast.Pos
	kind kind
}

func bracketsIn(text string) (brackets []bracket) {
	s := newScanner(text, 0)
	for t := s.next(); t.kind != tEOF; t = s.next() {
		if t.kind.closer() != 0 || t.kind.isCloser() {
			brackets = append(brackets, bracket{t.Start, t.kind})
		}
	}
	return brackets
}

// bracketAt returns the index of the first bracket at or after pos.
func bracketAt(brackets []bracket, pos ast.Pos) int {
	return sort.Search(len(brackets), func(i int) bool { return brackets[i].pos >= pos })
}

func (d *diagnosis) strayCloser() *Error {
	k := d.found.kind
	if !k.isCloser() || k == d.opener.kind.closer() || !d.expected[tNewline] {
		return nil
	}
	return d.here("this " + quote(spelling[k]) + " closes nothing")
}

// startsWith reports whether the text at pos begins with prefix.
func (d *diagnosis) startsWith(pos ast.Pos, prefix string) bool {
	return strings.HasPrefix(d.src.text[pos:], prefix)
}
