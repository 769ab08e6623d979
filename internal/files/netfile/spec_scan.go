package netfile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/textfile"
)

type tokenKind uint8

const (
	end tokenKind = iota
	word
	keyword
	number
	symbol
)

// A scanner holds the next token of a .spec file.
type scanner struct {
	*source
	kind  tokenKind
	token string
	at    int
}

// isSpecName reports whether a .spec file can call a place so, for mist as well as for bva.
func isSpecName(name string) bool {
	foreign := func(r rune) bool { return r >= utf8.RuneSelf || !inWord(r) }
	return name != "" && !isDigit(rune(name[0])) && !isKeyword(name) && !strings.ContainsFunc(name, foreign)
}

func isKeyword(token string) bool {
	switch token {
	case "vars", "rules", "init", "target", "invariants", "true", "in":
		return true
	}
	return false
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func inWord(r rune) bool {
	return isDigit(r) || r == '_' || unicode.IsLetter(r) || r >= utf8.RuneSelf && unicode.IsMark(r)
}

func (s *scanner) next() {
	s.meter.Step(1)
	rest := strings.TrimLeftFunc(s.text[s.at+len(s.token):], unicode.IsSpace)
	for strings.HasPrefix(rest, "#") {
		s.meter.Step(1)
		_, rest, _ = strings.Cut(rest, "\n")
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
	}
	s.at = len(s.text) - len(rest)
	first, size := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "":
		s.kind, s.token = end, ""
	case isDigit(first):
		s.kind, s.token = number, rest[:len(rest)-len(strings.TrimLeftFunc(rest, inWord))]
		if strings.TrimLeftFunc(s.token, isDigit) != "" {
			s.fail(s.at, "%s is neither a number nor a name", quote(s.token))
		}
	case inWord(first):
		s.kind, s.token = word, rest[:len(rest)-len(strings.TrimLeftFunc(rest, inWord))]
		if isKeyword(s.token) {
			s.kind = keyword
		}
	case first == '\x1b':
		s.fail(s.at, textfile.EscapeAdvice)
	case strings.HasPrefix(rest, "->"), strings.HasPrefix(rest, ">="), strings.HasPrefix(rest, "<="):
		s.kind, s.token = symbol, rest[:2]
	default:
		s.kind, s.token = symbol, rest[:size]
	}
}

// accept skips the next token if it is the given one.
func (s *scanner) accept(token string) bool {
	if s.token != token {
		return false
	}
	s.next()
	return true
}

func (s *scanner) expect(token string) {
	if !s.accept(token) {
		s.expected(quote(token))
	}
}

func (s *scanner) expected(what string) {
	if s.kind == end {
		s.fail(len(strings.TrimRight(s.text, "\n")), "expected %s, but the file ends", what)
	}
	s.fail(s.at, "expected %s, found %s", what, quote(s.token))
}

func (s *scanner) number() num.Int {
	if s.kind != number {
		s.expected("a number")
	}
	n := s.natural(s.at, s.token)
	s.next()
	return n
}
