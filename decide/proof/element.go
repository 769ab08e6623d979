package proof

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// Limits on a document. They lie above whatever a script can declare.
const (
	maxDepth  = 12
	maxFields = 16
	maxDigits = 2_000_000
)

// An element is a JSON value with its place. Unlike json.Unmarshal, it lets no
// field be missing, repeated, unknown or spelt in another case, so that two
// readers cannot take one file for different claims.
//
// Its methods panic with a fault if the value is not what they ask for.
type element struct {
	parent *element
	key    string // in an object
	index  int    // in a list
	at     int    // where the token before it ends, or the one before its key
	// token is a string, a Boolean, a number, nil or an opening bracket.
	token json.Token
	items []*element
}

// A malformed is the panic for an error that has no place in the text.
type malformed struct{ error }

// A fault is the panic for an error in an element.
type fault struct {
	at      int
	message string
}

// notJSON is the panic for an error of syntax.
type notJSON struct{}

const (
	objectStart = json.Delim('{')
	listStart   = json.Delim('[')
)

// decode parses one JSON value, and returns what read makes of it.
func decode[T any](m *budget.Meter, text string, read func(*element) T) (result T, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case malformed:
			err = r.error
		case fault:
			err = errorAt(text, skipping(text, r.at, jsonSpace+",:"), r.message)
		case notJSON:
			err = syntaxError(text)
		default:
			panic(r)
		}
	}()
	if strings.TrimSpace(text) == "" {
		return result, errors.New("the file is empty")
	}
	if !utf8.ValidString(text) { // the decoder would turn different names into the same one
		return result, errors.New("the text is not UTF-8")
	}
	d, root := json.NewDecoder(strings.NewReader(text)), &element{}
	d.UseNumber()
	root.parse(m, d, 0)
	if end := skipping(text, int(d.InputOffset()), jsonSpace); end < len(text) {
		return result, errorAt(text, end, "there is more text after the end of the document")
	}
	return read(root), nil
}

func (e *element) parse(m *budget.Meter, d *json.Decoder, depth int) {
	m.Alloc(128)
	if e.token = nextToken(d); e.token != objectStart && e.token != listStart {
		return
	}
	if depth == maxDepth {
		e.fail("it is nested too deeply")
	}
	for d.More() {
		item := &element{parent: e, index: len(e.items), at: int(d.InputOffset())}
		if e.token == objectStart {
			if item.key, _ = nextToken(d).(string); e.find(item.key) != nil {
				e.failAt(item.at, "the field %.40q occurs twice", item.key)
			} else if len(e.items) == maxFields {
				e.fail("it has too many fields")
			}
		}
		e.items = append(e.items, item)
		item.parse(m, d, depth+1)
	}
	nextToken(d)
}

func nextToken(d *json.Decoder) json.Token {
	token, err := d.Token()
	if err != nil {
		panic(notJSON{})
	}
	return token
}

func (e *element) fail(format string, args ...any) { e.failAt(e.at, format, args...) }

func (e *element) failAt(at int, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if e.parent != nil {
		text = e.path() + ": " + text
	}
	panic(fault{at, text})
}

func (e *element) root() *element {
	for e.parent != nil {
		e = e.parent
	}
	return e
}

// path returns the place as jq writes it.
func (e *element) path() string {
	switch {
	case e.parent == nil:
		return ""
	case e.parent.token == listStart:
		return fmt.Sprintf("%s[%d]", e.parent.path(), e.index)
	}
	return e.parent.path() + "." + strings.Trim(fmt.Sprintf("%.40q", e.key), `"`)
}

func (e *element) find(key string) *element {
	if i := slices.IndexFunc(e.items, func(item *element) bool { return item.key == key }); i >= 0 {
		return e.items[i]
	}
	return nil
}

func (e *element) field(key string) *element {
	if e.token != objectStart {
		e.fail("expected an object")
	}
	item := e.find(key)
	if item == nil {
		e.fail("the field %q is missing", key)
	}
	return item
}

// only requires an object with exactly these fields.
func (e *element) only(keys ...string) {
	for _, key := range keys {
		e.field(key)
	}
	for _, item := range e.items {
		if !slices.Contains(keys, item.key) {
			e.failAt(item.at, "the field %.40q is unknown", item.key)
		}
	}
}

func (e *element) null() bool { return e.token == nil }

func (e *element) list() []*element {
	if e.token != listStart {
		e.fail("expected a list")
	}
	return e.items
}

// sized requires a list of so many items.
func (e *element) sized(least, most int) []*element {
	if n := len(e.list()); n < least {
		e.fail("expected at least %s, found %d", count(num.Of(least), "item"), n)
	} else if n > most {
		e.fail("expected at most %s, found %d", count(num.Of(most), "item"), n)
	}
	return e.items
}

func (e *element) flag() bool {
	b, ok := e.token.(bool)
	if !ok {
		e.fail("expected true or false")
	}
	return b
}

func (e *element) text() string {
	s, ok := e.token.(string)
	if number, isNumber := e.token.(json.Number); isNumber {
		e.fail("expected a string, found the number %.40s; write it in quotes, as %.40q", number, number)
	} else if !ok {
		e.fail("expected a string")
	}
	return s
}

// version requires one of the known versions, which count from 1.
func (e *element) version(known ...string) {
	if n, err := strconv.Atoi(e.text()); err == nil && n > len(known) {
		e.fail("this bva reads such a file up to version %q; a later version needs a later bva", known[len(known)-1])
	}
	e.choice(known...)
}

// choice returns the index of the word that e is.
func (e *element) choice(words ...string) int {
	i := slices.Index(words, e.text())
	if i < 0 {
		e.fail("expected one of %q, found %.40q", words, e.text())
	}
	return i
}

// ordinal reads a number from 1 to most. The complaint tells what such numbers are.
func (e *element) ordinal(most int, complaint string) int {
	n, err := strconv.Atoi(e.text())
	if err != nil || !shortest(e.text()) || n < 1 || n > most {
		e.fail("%.40q is not %s", e.text(), complaint)
	}
	return n
}

func (e *element) integer(m *budget.Meter) num.Int {
	if len(e.text()) > maxDigits {
		e.fail("an integer has at most %d digits", maxDigits)
	}
	m.Step(1 + len(e.text()))
	n, ok := num.MeteredParse(m, e.text())
	if !ok || !shortest(e.text()) {
		e.fail("%.40q is not a decimal integer in its shortest form", e.text())
	}
	return n
}

// shortest reports whether an integer has no plus sign and no leading zero, and is not -0.
func shortest(integer string) bool {
	digits := strings.TrimPrefix(integer, "-")
	return integer == "0" || digits != "" && digits[0] != '+' && digits[0] != '0'
}

func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
