// Package codec reads and writes the JSON of systems, nets, formulas and what is asked of them.
// Package proof adds the JSON of the evidence.
//
// The text may be hostile. So reading is strict, is charged to a meter, and gives the place of a fault.
package codec

import (
	"errors"
	"iter"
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
	maxDepth  = 16
	maxFields = 16
	maxDigits = 2_000_000
)

// itemBytes is about what a reader keeps of an item of a list.
const itemBytes = 64

// An Element is a JSON value with its place. Unlike json.Unmarshal, it lets no
// field be missing, repeated, unknown or spelt in another case, so that two
// readers cannot take one file for different claims. A field is unknown if no reader has asked for it.
//
// Its methods panic with a fault if the value is not what they ask for.
type Element struct {
	level *level
	at    int
	raw   string // as it is written
}

// A fault is the panic for an error in an element.
type fault struct {
	at      int
	message string
}

// notJSON is the panic for an error of syntax.
type notJSON struct{}

// Decode parses one JSON value, and returns what read makes of it.
func Decode[T any](m *budget.Meter, text string, read func(*Reader, Element) (T, error)) (_ T, err error) {
	var result T
	defer func() {
		switch r := recover().(type) {
		case nil:
		case fault:
			err = errorAt(text, r.at, r.message)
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
	m.Alloc(len(text) / 8)
	d := &document{meter: m, text: text, unasked: make([]uint64, len(text)/64+1)}
	start, end := d.pastSpace(0), d.check(0, 0)
	if rest := d.pastSpace(end); rest < len(text) {
		return result, errorAt(text, rest, "there is more text after the end of the document")
	}
	root := Element{d.top(), start, text[start:end]}
	if result, err = read(&Reader{Meter: m}, root); err == nil {
		root.Done()
	}
	return result, err
}

// Fail ends the reading with an error at e.
func (e Element) Fail(format string, args ...any) { e.level.fail(e.at, format, args...) }

// opening returns the first byte, which tells the kind of value.
func (e Element) opening() byte { return e.raw[0] }

// Has reports whether e is an object with this field.
func (e Element) Has(key string) bool { return e.lookUp(key) != nil }

// Null reports whether e is null.
func (e Element) Null() bool { return e.opening() == 'n' }

// Is reports whether e is this string.
func (e Element) Is(word string) bool { return e.opening() == '"' && unquote(e.raw) == word }

// Maybe returns what read makes of e, or the zero value for null.
func Maybe[T any](e Element, read func(Element) T) (result T) {
	if e.Null() {
		return result
	}
	return read(e)
}

// count requires a list, and returns its length.
func (e Element) count() (n int) {
	if e.opening() != '[' {
		e.Fail("expected a list")
	}
	for item := e.first(); item.exists(); item = item.next() {
		n++
	}
	return n
}

// List requires a list, and yields its items one by one.
func (e Element) List() iter.Seq2[int, Element] {
	return func(yield func(int, Element) bool) {
		if e.opening() != '[' {
			e.Fail("expected a list")
		}
		for i, item := 0, e.first(); item.exists() && yield(i, item); i, item = i+1, item.next() {
			e.level.meter.Alloc(itemBytes)
		}
	}
}

// Map requires a list, and returns what read makes of each item.
func Map[T any](e Element, read func(Element) T) []T {
	n := e.count()
	e.level.meter.Alloc(n * itemBytes)
	results := make([]T, n)
	for i, item := range e.List() {
		results[i] = read(item)
	}
	return results
}

// Items requires a list, and returns all its items at once.
func (e Element) Items() []Element { return Map(e, func(item Element) Element { return item }) }

// Some requires a list that is not empty, and returns it.
func (e Element) Some() Element { return e.Sized(1, math.MaxInt) }

// Sized requires a list of so many items, and returns it.
func (e Element) Sized(least, most int) Element {
	items := func(n int) string { return strconv.Itoa(n) + " item" + If(n != 1, "s") }
	if n := e.count(); n < least {
		e.Fail("expected at least %s, found %d", items(least), n)
	} else if n > most {
		e.Fail("expected at most %s, found %d", items(most), n)
	}
	return e
}

// Only requires a list of one item, and returns that.
func (e Element) Only() Element { return e.Sized(1, 1).first() }

// Pair requires a list of two items, and returns them.
func (e Element) Pair() (Element, Element) {
	first := e.Sized(2, 2).first()
	return first, first.next()
}

// Flag requires true or false.
func (e Element) Flag() bool {
	if e.opening() != 't' && e.opening() != 'f' {
		e.Fail("expected true or false")
	}
	return e.opening() == 't'
}

// Text requires a string. The result keeps the whole document in memory.
func (e Element) Text() string {
	if c := e.opening(); c == '-' || '0' <= c && c <= '9' {
		e.Fail("expected a string, found the number %.40s; write it in quotes, as %.40q", e.raw, e.raw)
	} else if c != '"' {
		e.Fail("expected a string")
	}
	return unquote(e.raw)
}

// Holding returns an element in the place of the string e that has a part of its text.
func (e Element) Holding(text string) Element {
	e.raw = Quote(text)
	return e
}

// Name requires a string that can be shown as a name, and returns a copy to keep.
func (e Element) Name() string {
	name := e.Text()
	if !showable(name) {
		e.Fail("a name is not empty and has no control characters")
	}
	return strings.Clone(name)
}

// showable reports whether a name can be printed without hiding or forging other text.
func showable(name string) bool {
	return name != "" && !strings.ContainsFunc(name, func(c rune) bool { return !unicode.IsGraphic(c) })
}

// Choice returns the index of the word that e is.
func (e Element) Choice(words ...string) int {
	i := slices.Index(words, e.Text())
	if i < 0 {
		e.Fail("expected one of %q, found %.40q", words, e.Text())
	}
	return i
}

// Ordinal reads a number from 1 to most. The complaint tells what such numbers are.
func (e Element) Ordinal(most int, complaint ...string) int {
	n, err := strconv.Atoi(e.Text())
	if err != nil || !shortest(e.Text()) || n < 1 || n > most {
		e.Fail("%.40q is not %s", e.Text(), strings.Join(complaint, " "))
	}
	return n
}

// Index reads the number of one of so many things, such as "a rule", and counts from 0.
func (e Element) Index(things int, thing string) int {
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
