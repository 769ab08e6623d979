package parser

import (
	"strings"

	"github.com/bva-lang/bva/ast"
)

// A Class is what a piece of text is to someone who colours or completes it.
type Class uint8

// The classes.
const (
	Plain    Class = iota // white space, punctuation and mistakes
	Name                  // of a variable, a function or a state
	Keyword               // other than a constant
	Literal               // an integer, true, false, none or inf
	Quoted                // a string
	Unclosed              // a string that reaches the end of the line
	Comment               // without the end of its line
)

// A Piece is one token, or the space between two.
type Piece struct {
	Class Class
	Text  string
}

// Pieces cuts a line, which need not be right or whole, into pieces that add up
// to it. Words that are keywords only in places are judged by their neighbours.
func Pieces(line string) []Piece { return piecesAfter(tNewline, line) }

func piecesAfter(last kind, line string) []Piece {
	var pieces []Piece
	s := newScanner(line, 0)
	for t := s.scan(); t.kind != tEOF; t = s.scan() {
		text := line[t.Start:t.End]
		if text == `"` {
			return append(pieces, Piece{Unclosed, line[t.Start:]})
		}
		if t.kind.isSoftKeyword() && readsAsName(last, t.kind, line[t.End:]) {
			t.kind = tName
		}
		if t.kind == tInterpolation || t.isBrokenInterpolation(text) {
			pieces = append(pieces, interpolationPieces(text)...)
		} else {
			pieces = append(pieces, Piece{t.kind.class(), text})
		}
		if t.kind != tSpace {
			last = t.kind
		}
	}
	return pieces
}

// interpolationPieces cuts an f-string into quoted text, braces included, and the code between.
func interpolationPieces(text string) (pieces []Piece) {
	var done ast.Pos
	addCode := func(start, end ast.Pos) {
		pieces = append(append(pieces, Piece{Quoted, text[done:start]}), piecesAfter(tLParen, text[start:end])...)
		done = end
	}
	s := newScanner(text, ast.Pos(len(`f"`)))
	whole := s.interpolation(func(hole ast.Span) { addCode(hole.Start+1, hole.End-1) })
	if !whole && s.fault.message == unclosedHole {
		addCode(s.fault.pos+1, ast.Pos(len(text)))
		return pieces
	}
	return append(pieces, Piece{Quoted, text[done:]})
}

func readsAsName(last, word kind, rest string) bool {
	first := last == tNewline || last == tSemicolon || last == tLBrace
	switch word {
	case tWhile:
		l := newLayout(newSource("", rest))
		return !first || l.ahead.kind != tEOF && !l.startsLoop()
	case tThen:
		return !last.endsOperand() && (last != tNewline || !strings.HasPrefix(rest, " ") || newScanner(rest, 0).next().kind.continuesLine())
	case tStep, tWhen, tTopdown:
		return !last.endsOperand() && last != tDots
	case tUntil, tRelease, tAs:
		return !last.endsOperand()
	case tNext, tEventually, tAlways, tFreeze, tFires:
		// A bracket that touches the word is more likely to be that of a call.
		after := newScanner(rest, 0).next()
		return last == tDot || after.Start == 0 || !after.kind.startsClaim() || after.kind.infix().level != 0
	}
	if first && (strings.HasPrefix(rest, " (") || word == tInclude && strings.HasPrefix(rest, " [")) && word != tNet {
		l := newLayout(newSource("", rest))
		return !l.startsItem(token{kind: word})
	}
	rest = strings.TrimLeft(rest, " \t")
	if word == tNet || word == tPlace { // common names of variables, so a name must follow
		if after := newScanner(rest, 0).next().kind; after != tString && !after.isWord() || after.infix().level != 0 {
			return true
		}
	}
	return !first || strings.IndexAny(rest, "-→,[(=:.+*|") == 0
}

func (k kind) class() Class {
	switch k {
	case tName:
		return Name
	case tInt, tTrue, tFalse, tNone, tInf:
		return Literal
	case tString:
		return Quoted
	case tComment:
		return Comment
	}
	if k.isKeyword() {
		return Keyword
	}
	return Plain
}
