package parser

import (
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
	err := d.at(d.opener, "this "+quote(spelling[d.opener.kind])+" is never closed: missing "+quote(spelling[d.opener.kind.closer()]))
	err.Incomplete = d.found.kind == tEOF
	return err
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
	s, depth := newScanner(src.text, opener.End), 0
	for t := s.next(); t.kind != tEOF; t = s.next() {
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
