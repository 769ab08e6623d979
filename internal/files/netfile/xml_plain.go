package netfile

import (
	"encoding/xml"
	"strings"
)

// A piece is a tag, a text or something to ignore.
type piece struct {
	size          int
	opens, closes bool // a tag does either or both
	tag           xml.Name
	attrs         []xml.Attr
	text          string
}

// plainPiece reads the piece that starts a text, if it is of the kind that makes up nearly all of a file:
// well formed, within the limits, with names in ASCII and nothing to expand. The decoder, which is slow, judges all others.
func plainPiece(text string) (p piece, ok bool) {
	text = text[:min(len(text), maxPiece)]
	rest, isTag := strings.CutPrefix(text, "<")
	if !isTag {
		p.text, _, ok = plainText(text, '<')
		p.size = len(p.text)
		return p, ok
	}
	rest, p.closes = strings.CutPrefix(rest, "/")
	p.opens = !p.closes
	p.tag, rest, ok = plainXMLName(rest)
	attrs := make([]xml.Attr, 0, 8)
	for ok && p.opens && len(attrs) < maxAttributes && rest != "" && rest[0] != '>' {
		if rest, p.closes = strings.CutPrefix(rest, "/"); p.closes {
			break
		}
		var a xml.Attr
		a, rest, ok = plainAttribute(rest)
		attrs = append(attrs, a)
	}
	p.attrs, p.size = append(p.attrs, attrs...), len(text)-len(rest)+len(">")
	return p, ok && strings.HasPrefix(rest, ">")
}

func plainAttribute(text string) (a xml.Attr, rest string, ok bool) {
	a.Name, rest, ok = plainXMLName(text)
	if !ok || !strings.HasPrefix(rest, `="`) && !strings.HasPrefix(rest, `='`) {
		return a, "", false
	}
	a.Value, rest, ok = plainText(rest[2:], rest[1])
	return a, pastSpace(rest), ok
}

// plainXMLName also skips the space after the name.
func plainXMLName(text string) (name xml.Name, rest string, ok bool) {
	name.Local, rest = cutWord(text)
	if name.Local != "" && strings.HasPrefix(rest, ":") {
		name.Space = name.Local
		name.Local, rest = cutWord(rest[1:])
	}
	return name, pastSpace(rest), name.Local != "" && rest != "" && strings.IndexByte(" \t\n=/>", rest[0]) >= 0
}

func cutWord(text string) (word, rest string) {
	for i := range len(text) {
		c := text[i]
		if letter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_'; !letter && (i == 0 || !isDigit(rune(c)) && c != '-' && c != '.') {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

func pastSpace(text string) string {
	for text != "" && (text[0] == ' ' || text[0] == '\n' || text[0] == '\t') {
		text = text[1:]
	}
	return text
}

// plainText cuts a text around the byte that ends it.
func plainText(text string, end byte) (before, after string, ok bool) {
	const nonCharacter = 0xef // U+FFFE and U+FFFF start with it
	for i := range len(text) {
		switch c := text[i]; {
		case c == end:
			return text[:i], text[i+1:], true
		case c == '&', c == '<', c == '>', c == nonCharacter, c < ' ' && c != '\n' && c != '\t':
			return "", "", false
		}
	}
	return "", "", false
}
