package parser

import "strings"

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
func Pieces(line string) []Piece {
	var pieces []Piece
	s, last := newScanner(line, 0), tNewline
	for t := s.scan(); t.kind != tEOF; t = s.scan() {
		text := line[t.Start:t.End]
		if text == `"` {
			return append(pieces, Piece{Unclosed, line[t.Start:]})
		}
		if t.kind.isSoftKeyword() && readsAsName(last, t.kind, line[t.End:]) {
			t.kind = tName
		}
		pieces = append(pieces, Piece{t.kind.class(), text})
		if t.kind != tSpace {
			last = t.kind
		}
	}
	return pieces
}

func readsAsName(last, word kind, rest string) bool {
	switch word {
	case tWhile:
		l := newLayout(newSource("", rest))
		return last != tNewline && last != tSemicolon && last != tLBrace || l.ahead.kind != tEOF && !l.startsLoop()
	case tThen:
		return !last.endsOperand() && (last != tNewline || !strings.HasPrefix(rest, " ") || newScanner(rest, 0).next().kind.continuesLine())
	case tStep, tWhen, tTopdown:
		return !last.endsOperand() && last != tDots
	case tUntil, tRelease:
		return !last.endsOperand()
	case tNext, tEventually, tAlways, tFreeze:
		// A bracket that touches the word is more likely to be that of a call.
		after := newScanner(rest, 0).next()
		return last == tDot || after.Start == 0 || !after.kind.startsClaim() || after.kind.infix().level != 0
	}
	rest = strings.TrimLeft(rest, " \t")
	if word == tNet || word == tPlace { // common names of variables, so a name must follow
		if after := newScanner(rest, 0).next().kind; after != tString && !after.isWord() || after.infix().level != 0 {
			return true
		}
	}
	first := last == tNewline || last == tSemicolon || last == tLBrace
	return !first || strings.IndexAny(rest, "-→,[(=:") == 0
}

func (k kind) class() Class {
	switch k {
	case tName:
		return Name
	case tInt, tTrue, tFalse, tNone, tInf:
		return Literal
	case tString, tInterpolation:
		return Quoted
	case tComment:
		return Comment
	}
	if k.isKeyword() {
		return Keyword
	}
	return Plain
}
