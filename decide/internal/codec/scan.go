package codec

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
)

// A document is a JSON text that is read in place. One pass checks its form, and
// later ones find the elements that are asked for, so no tree of it is ever built.
type document struct {
	meter *budget.Meter
	text  string
	// unasked has a bit for each byte, which is set where a key starts that no reader has asked for.
	unasked []uint64
}

// A level is one depth of a document. It keeps the fields of the last object in which one was looked up.
type level struct {
	*document
	below  *level
	object int // where that starts
	fields []field
}

type field struct {
	key   string
	at    int // of the key
	value Element
}

// top returns the level of the document's one value.
func (d *document) top() (l *level) {
	for range maxDepth + 1 {
		l = &level{document: d, below: l, object: -1}
	}
	return l
}

// check requires a value from the offset on, within the limits, and returns its end.
func (d *document) check(at, depth int) int {
	d.meter.Step(2)
	at = d.pastSpace(at)
	opening := d.byteAt(at)
	if opening != '{' && opening != '[' {
		return d.checkScalar(at)
	}
	if depth == maxDepth {
		d.fail(at, "it is nested too deeply")
	}
	closing, next := opening+2, d.pastSpace(at+1) // in ASCII, both kinds of bracket are two apart
	if d.byteAt(next) == closing {
		return next + 1
	}
	for keys := make([]string, 0, maxFields); ; next = d.past(next, ',') {
		if opening == '{' {
			start := d.pastSpace(next)
			d.past(start, '"')
			end := d.checkScalar(start)
			key := unquote(d.text[start:end])
			if slices.Contains(keys, key) {
				d.fail(start, "the field %.40q occurs twice", key)
			} else if len(keys) == maxFields {
				d.fail(at, "it has too many fields")
			}
			d.unasked[start/64] |= 1 << (start % 64)
			keys, next = append(keys, key), d.past(d.pastSpace(end), ':')
		}
		if next = d.pastSpace(d.check(next, depth+1)); d.byteAt(next) == closing {
			return next + 1
		}
	}
}

func (d *document) checkScalar(at int) int {
	rest := d.text[at:]
	if strings.HasPrefix(rest, `"`) {
		end, plain := d.stringEnd(at)
		if !plain && !json.Valid([]byte(d.text[at:end])) {
			panic(notJSON{})
		}
		return end
	}
	for _, word := range []string{"null", "true", "false"} {
		if strings.HasPrefix(rest, word) {
			return at + len(word)
		}
	}
	var number json.Number
	if json.NewDecoder(strings.NewReader(rest)).Decode(&number) != nil {
		panic(notJSON{})
	}
	return at + len(number)
}

// past requires this byte at the offset, and returns the next offset.
func (d *document) past(at int, c byte) int {
	if d.byteAt(at) != c {
		panic(notJSON{})
	}
	return at + 1
}

// byteAt returns 0 past the end.
func (d *document) byteAt(at int) byte {
	if at >= len(d.text) {
		return 0
	}
	return d.text[at]
}

func (d *document) pastSpace(at int) int {
	for c := d.byteAt(at); c == ' ' || c == '\n' || c == '\t' || c == '\r'; c = d.byteAt(at) {
		at++
	}
	return at
}

// stringEnd returns the end of the string that opens at the offset. A plain one is closed, and has no escape or control character.
func (d *document) stringEnd(at int) (end int, plain bool) {
	text, plain := d.text, true
	for at++; at < len(text); at++ {
		switch c := text[at]; {
		case c == '"':
			return at + 1, plain
		case c == '\\':
			at, plain = at+1, false
		case c < ' ':
			plain = false
		}
	}
	return len(text), false
}

// bracketsEnd returns the end of the list or object that opens at the offset, or that of the text.
func (d *document) bracketsEnd(at int) int {
	text := d.text
	for open := 0; at < len(text); at++ {
		switch text[at] {
		case '"':
			at, _ = d.stringEnd(at)
			at--
		case '[', '{':
			open++
		case ']', '}':
			if open--; open == 0 {
				return at + 1
			}
		}
	}
	return len(text)
}

// element returns the first key or value from the offset on, where check has been. At a closing bracket it is one that does not exist.
func (l *level) element(from int) Element {
	d := l.document
	at := d.pastSpace(from)
	if d.text[at] == ',' || d.text[at] == ':' {
		at = d.pastSpace(at + 1)
	}
	end := at
	switch d.text[at] {
	case ']', '}':
	case '[', '{':
		end = d.bracketsEnd(at)
	case '"':
		end, _ = d.stringEnd(at)
	default:
		for end < len(d.text) && strings.IndexByte(jsonSpace+",]}", d.text[end]) < 0 {
			end++
		}
	}
	if end-from > longSkip {
		d.meter.Step((end - from) / 32)
	}
	return Element{l, at, d.text[at:end]}
}

// longSkip is the most bytes that are passed without a charge of their own.
const longSkip = 256

// unquote takes a string that check has passed.
func unquote(quoted string) string {
	if strings.IndexByte(quoted, '\\') < 0 {
		return quoted[1 : len(quoted)-1]
	}
	var text string
	_ = json.Unmarshal([]byte(quoted), &text)
	return text
}

// The items of a list, and the keys and values of an object in turn, are e.first(), its next(), and so on while they exist.
func (e Element) first() Element { return e.level.below.element(e.at + 1) }
func (e Element) next() Element  { return e.level.element(e.end()) }
func (e Element) exists() bool   { return e.raw != "" }
func (e Element) end() int       { return e.at + len(e.raw) }
