// Package codec reads and writes the JSON of systems, nets, formulas and what is asked of them.
// Package proof adds the JSON of the evidence.
//
// The text may be hostile. So reading is strict, is charged to a meter, and gives the place of a fault.
package codec

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
)

// Limits on a document. They lie above whatever a script can declare.
const (
	maxDepth  = 12
	maxFields = 16
	maxDigits = 2_000_000
)

// An Element is a JSON value with its place. Unlike json.Unmarshal, it lets no
// field be missing, repeated, unknown or spelt in another case, so that two
// readers cannot take one file for different claims. A field is unknown if no reader has asked for it.
//
// Its methods panic with a fault if the value is not what they ask for.
type Element struct {
	parent *Element
	key    string // in an object
	index  int32  // in a list
	asked  bool   // Field has returned it
	at     int    // where the token before it ends, or the one before its key
	// token is a string, a Boolean, a number, nil or an opening bracket.
	token json.Token
	items []*Element
}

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

// Decode parses one JSON value, and returns what read makes of it.
func Decode[T any](m *budget.Meter, text string, read func(*Reader, *Element) (T, error)) (_ T, err error) {
	var result T
	defer func() {
		switch r := recover().(type) {
		case nil:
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
	d, root := json.NewDecoder(strings.NewReader(text)), &Element{}
	d.UseNumber()
	root.parse(m, d, 0)
	if end := skipping(text, int(d.InputOffset()), jsonSpace); end < len(text) {
		return result, errorAt(text, end, "there is more text after the end of the document")
	}
	if result, err = read(&Reader{Meter: m}, root); err == nil {
		root.Done()
	}
	return result, err
}

func (e *Element) parse(m *budget.Meter, d *json.Decoder, depth int) {
	m.Alloc(128)
	if e.token = nextToken(d); e.token != objectStart && e.token != listStart {
		return
	}
	if depth == maxDepth {
		e.Fail("it is nested too deeply")
	}
	for d.More() {
		item := &Element{parent: e, index: int32(len(e.items)), at: int(d.InputOffset())}
		if e.token == objectStart {
			item.key, _ = nextToken(d).(string)
			if e.Has(item.key) {
				e.failAt(item.at, "the field %.40q occurs twice", item.key)
			} else if len(e.items) == maxFields {
				e.Fail("it has too many fields")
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

// Fail ends the reading with an error at e.
func (e *Element) Fail(format string, args ...any) { e.failAt(e.at, format, args...) }

func (e *Element) failAt(at int, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if e.parent != nil {
		text = e.path() + ": " + text
	}
	panic(fault{at, text})
}

// path returns the place as jq writes it.
func (e *Element) path() string {
	switch {
	case e.parent == nil:
		return ""
	case e.parent.token == listStart:
		return fmt.Sprintf("%s[%d]", e.parent.path(), e.index)
	}
	return e.parent.path() + "." + strings.Trim(fmt.Sprintf("%.40q", e.key), `"`)
}

// Has reports whether e is an object with this field.
func (e *Element) Has(key string) bool {
	return slices.ContainsFunc(e.items, func(item *Element) bool { return item.key == key })
}

// Field requires an object with this field.
func (e *Element) Field(key string) *Element {
	if e.token != objectStart {
		e.Fail("expected an object")
	}
	i := slices.IndexFunc(e.items, func(item *Element) bool { return item.key == key })
	if i < 0 {
		e.Fail("the field %q is missing", key)
	}
	e.items[i].asked = true
	return e.items[i]
}

// Done refuses any unknown field within e. Decode calls it last of all.
func (e *Element) Done() {
	for _, item := range e.items {
		if e.token == objectStart && !item.asked {
			e.failAt(item.at, "the field %.40q is unknown", item.key)
		}
		item.Done()
	}
}

// Null reports whether e is null.
func (e *Element) Null() bool { return e.token == nil }

// Is reports whether e is this string.
func (e *Element) Is(word string) bool { return e.token == word }

// Maybe returns what read makes of e, or the zero value for null.
func Maybe[T any](e *Element, read func(*Element) T) (result T) {
	if e.Null() {
		return result
	}
	return read(e)
}

// List requires a list.
func (e *Element) List() []*Element {
	if e.token != listStart {
		e.Fail("expected a list")
	}
	return e.items
}

// Some requires a list that is not empty.
func (e *Element) Some() []*Element { return e.Sized(1, math.MaxInt) }

// Sized requires a list of so many items.
func (e *Element) Sized(least, most int) []*Element {
	items := func(n int) string { return strconv.Itoa(n) + " item" + If(n != 1, "s") }
	if n := len(e.List()); n < least {
		e.Fail("expected at least %s, found %d", items(least), n)
	} else if n > most {
		e.Fail("expected at most %s, found %d", items(most), n)
	}
	return e.items
}

// Flag requires true or false.
func (e *Element) Flag() bool {
	b, ok := e.token.(bool)
	if !ok {
		e.Fail("expected true or false")
	}
	return b
}

// Text requires a string.
func (e *Element) Text() string {
	s, ok := e.token.(string)
	if number, isNumber := e.token.(json.Number); isNumber {
		e.Fail("expected a string, found the number %.40s; write it in quotes, as %.40q", number, number)
	} else if !ok {
		e.Fail("expected a string")
	}
	return s
}

// Holding returns an element in the place of e that has a part of its text.
func (e *Element) Holding(text string) *Element {
	return &Element{parent: e.parent, key: e.key, index: e.index, token: text}
}

// Name requires a string that can be shown as a name.
func (e *Element) Name() string {
	if !showable(e.Text()) {
		e.Fail("a name is not empty and has no control characters")
	}
	return e.Text()
}

// showable reports whether a name can be printed without hiding or forging other text.
func showable(name string) bool {
	return name != "" && !strings.ContainsFunc(name, func(c rune) bool { return !unicode.IsGraphic(c) })
}

// Choice returns the index of the word that e is.
func (e *Element) Choice(words ...string) int {
	i := slices.Index(words, e.Text())
	if i < 0 {
		e.Fail("expected one of %q, found %.40q", words, e.Text())
	}
	return i
}

// Ordinal reads a number from 1 to most. The complaint tells what such numbers are.
func (e *Element) Ordinal(most int, complaint ...string) int {
	n, err := strconv.Atoi(e.Text())
	if err != nil || !shortest(e.Text()) || n < 1 || n > most {
		e.Fail("%.40q is not %s", e.Text(), strings.Join(complaint, " "))
	}
	return n
}

// Index reads the number of one of so many things, such as "a rule", and counts from 0.
func (e *Element) Index(things int, thing string) int {
	return e.Ordinal(things, "the number of", thing) - 1
}

// shortest reports whether an integer has no plus sign and no leading zero, and is not -0.
func shortest(integer string) bool {
	digits := strings.TrimPrefix(integer, "-")
	return integer == "0" || digits != "" && digits[0] != '+' && digits[0] != '0'
}

// Each returns what convert makes of each item.
func Each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
