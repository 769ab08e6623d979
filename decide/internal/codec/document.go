package codec

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
)

// The versions of the formats.
const (
	Version1 = "1"
	Version2 = "2"
	Version3 = "3"
	Version4 = "4"
)

// A Reader turns elements into a model, and then into what refers to it.
type Reader struct {
	Meter   *budget.Meter
	Version string
	// Counters, States and Params are those of the system that was read, and Rules counts its rules, or the net's transitions.
	Counters int
	States   map[string]system.State
	Params   []string
	Rules    int
	places   map[string]net.Place // by name, and not by alias; of a system, its counters and parameters
	machines bool                 // the version allows conditions, assignments and all else that counter machines brought
}

// ReadVersion requires a document of one of the known versions, which count from 1.
func (r *Reader) ReadVersion(document Element, known ...string) {
	e := document.Field("version")
	if n, err := strconv.Atoi(e.Text()); err == nil && n > len(known) {
		e.Fail("this bva reads such a file up to version %q; a later version needs a later bva", known[len(known)-1])
	}
	r.Version = known[e.Choice(known...)]
	r.machines = r.Version >= Version4
}

// A Writer writes a model, and then what refers to it. It keeps its first error for the end.
type Writer struct {
	Meter   *budget.Meter
	Version string
	// States has the quoted names of the system's states.
	States []string
	places []string // quoted; of a system, its counters
	system *system.System
	out    *bufio.Writer
	opened bool // an object has begun, and has no field yet
}

// A Model is a system, a net or a formula that is ready to be written.
type Model struct {
	// Names are those that a reader would refuse if they cannot be shown.
	Names []string
	// Late is set if version 1 cannot hold the document.
	Late bool
	// Since is the first version that can hold it, if that is later than 2.
	Since string
	key   string
	write func(*Writer)
}

// Write writes a document with the fields format and version, the model, and those that rest adds with Section.
func (model Model) Write(m *budget.Meter, out io.Writer, format string, rest func(*Writer)) error {
	for _, name := range model.Names {
		if !utf8.ValidString(name) {
			return fmt.Errorf("the name %.80q is not valid UTF-8", name)
		}
		if !showable(name) {
			return fmt.Errorf("the name %q is empty or has a control character", name)
		}
	}
	return Text(m, out, func(w *Writer) {
		w.Version = Version1
		if model.Late {
			w.Version = Version2
		}
		w.Version = max(w.Version, model.Since)
		w.Put("{\n  \"format\": ", Quote(format))
		w.Section("version", Quote(w.Version))
		w.Section(model.key, "")
		w.Nested("\n  ", func() { model.write(w) })
		rest(w)
		w.Put("\n}\n")
	})
}

// Text sends to out what write puts.
func Text(m *budget.Meter, out io.Writer, write func(*Writer)) error {
	w := &Writer{Meter: m, out: bufio.NewWriterSize(out, 1<<16)}
	write(w)
	return w.out.Flush()
}

// Put writes text as it is.
func (w *Writer) Put(parts ...string) {
	for _, part := range parts {
		w.Meter.Step(1 + len(part)/4)
		_, _ = w.out.WriteString(part)
	}
}

// Section writes a field of the document.
func (w *Writer) Section(key, value string) { w.Put(",\n  \"", key, "\": ", value) }

// Nested writes an object with a line for each Field. The margin comes before its closing brace.
func (w *Writer) Nested(margin string, fields func()) {
	w.opened = true
	fields()
	w.Put(margin, "}")
}

// Field writes a field of a Nested object, which must have one.
func (w *Writer) Field(key, value string) {
	before := ","
	if w.opened {
		before, w.opened = "{", false
	}
	w.Put(before, "\n    \"", key, "\": ", value)
}

// Rows writes a field that is a list, one item a line.
func (w *Writer) Rows(key string, n int, text func(int) string) {
	w.Field(key, "[")
	separator, end := "\n      ", "]"
	for i := range n {
		w.Put(separator, text(i))
		separator, end = ",\n      ", "\n    ]"
	}
	w.Put(end)
}

// Lines is Rows for items that are already written out.
func (w *Writer) Lines(key string, items []string) {
	w.Rows(key, len(items), func(i int) string { return items[i] })
}

// Indented returns a list within a row, one item a line.
func Indented(items []string) string {
	if len(items) == 0 {
		return "[]"
	}
	return "[\n        " + strings.Join(items, ",\n        ") + "\n      ]"
}

// Quote leaves < and > as they are, for the sake of those who read tests.
func Quote(s string) string {
	if !strings.ContainsFunc(s, func(c rune) bool { return c < ' ' || c > '~' || c == '"' || c == '\\' }) {
		return `"` + s + `"` // an encoder would cost more than all else
	}
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string always encodes
	return strings.TrimSuffix(b.String(), "\n")
}

// List returns a list on one line.
func List[T any](items []T, text func(T) string) string {
	return "[" + strings.Join(Each(items, text), ", ") + "]"
}

// Object takes keys and encoded values in turn. It leaves out a pair whose key is empty.
func Object(pairs ...string) string {
	var fields []string
	for pair := range slices.Chunk(pairs, 2) {
		if pair[0] != "" {
			fields = append(fields, `"`+pair[0]+`": `+pair[1])
		}
	}
	return "{" + strings.Join(fields, ", ") + "}"
}

// If returns the text or nothing, as for the key of a field that may be left out.
func If(present bool, text string) string {
	if present {
		return text
	}
	return ""
}

// OrNull returns the text of what p points to, or null.
func OrNull[T any](p *T, text func(T) string) string {
	if p == nil {
		return "null"
	}
	return text(*p)
}
