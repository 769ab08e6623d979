package parser

import (
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

// scanner cuts text into tokens with the generated lexer. It drives the
// lexer's automaton directly, so that a token allocates nothing.
type scanner struct {
	chars     charStream
	automaton antlr.ILexerATNSimulator
	depth     int   // of the interpolations being read
	fault     fault // of the last one that was wrong
}

func newScanner(text string, from ast.Pos) *scanner {
	s := &scanner{chars: charStream{text: text, offset: int(from)}}
	s.automaton = gen.NewBvaLexer(&s.chars).Interpreter
	return s
}

// scan returns the next token, be it white space or a comment.
func (s *scanner) scan() token {
	t := token{kind: tEOF}
	t.Start = ast.Pos(s.chars.offset)
	if s.chars.offset < len(s.chars.text) {
		t.kind = kind(s.automaton.Match(&s.chars, antlr.LexerDefaultMode))
	}
	if t.kind == tInterpolation && !s.interpolation(nil) {
		t.kind = tUnknown
	}
	t.End = ast.Pos(s.chars.offset)
	return t
}

// next returns the next token that is neither white space nor a comment.
func (s *scanner) next() token {
	for {
		// Most gaps are one space, which is not worth a run of the automaton.
		if c := &s.chars; c.offset < len(c.text) && c.text[c.offset] == ' ' {
			c.offset++
		}
		if t, ok := s.simple(); ok {
			return t
		}
		if t := s.scan(); t.kind != tSpace && t.kind != tComment {
			return t
		}
	}
}

// lone has the characters that are a token whatever follows them.
var lone = [256]kind{'(': tLParen, ')': tRParen, '[': tLBracket, ']': tRBracket, ',': tComma, '\n': tNewline}

// simple returns the next token if that is such a character, or digits before one. Those are most of a saved model.
func (s *scanner) simple() (token, bool) {
	text, start, end := s.chars.text, s.chars.offset, s.chars.offset
	for end < len(text) && '0' <= text[end] && text[end] <= '9' {
		end++
	}
	if end == len(text) || lone[text[end]] == 0 {
		return token{}, false
	}
	t := token{kind: tInt}
	if end == start {
		t.kind, end = lone[text[end]], end+1
	}
	t.Start, t.End, s.chars.offset = ast.Pos(start), ast.Pos(end), end
	return t, true
}

// charStream feeds the lexer from a string, indexed by byte, where ANTLR's own
// stream would copy it into runes. It is an antlr.CharStream only as far as the
// automaton needs: the embedded interface is nil.
type charStream struct {
	antlr.CharStream
	text   string
	offset int
}

// LA returns the next character: the automaton looks no further.
func (c *charStream) LA(int) int {
	if c.offset == len(c.text) {
		return antlr.TokenEOF
	}
	r, _ := utf8.DecodeRuneInString(c.text[c.offset:])
	return int(r)
}

func (c *charStream) Consume() {
	_, size := utf8.DecodeRuneInString(c.text[c.offset:])
	c.offset += size
}

func (c *charStream) Index() int      { return c.offset }
func (c *charStream) Seek(offset int) { c.offset = offset }
func (c *charStream) Mark() int       { return -1 }
func (c *charStream) Release(int)     {}
