package builtin

import (
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/table"
)

// meantForBva reports whether a JSON text is in one of bva's formats, though perhaps broken:
// it names one, or it has a version and a model.
func meantForBva(text string) bool {
	var top struct {
		Format  string
		Version json.RawMessage
		System  struct{ States json.RawMessage }
		Net     struct{ Places json.RawMessage }
		Formula struct{ Clauses json.RawMessage }
	}
	_ = json.Unmarshal([]byte(text), &top) // a field of another type stays empty
	hasModel := top.System.States != nil || top.Net.Places != nil || top.Formula.Clauses != nil
	return strings.HasPrefix(top.Format, "bva-") || top.Version != nil && hasModel
}

// A dataReader turns valid JSON into maps and lists.
type dataReader struct {
	*call
	*json.Decoder
	text string
}

func (c *call) readData(text string) (value.Value, error) {
	r := dataReader{c, json.NewDecoder(strings.NewReader(text)), text}
	if !json.Valid([]byte(text)) {
		return nil, r.problem(textfile.JSONFault(text))
	}
	r.UseNumber()
	return r.next()
}

func (r dataReader) problem(at int, message string) error {
	start := strings.LastIndexByte(r.text[:at], '\n') + 1
	line, _, _ := strings.Cut(r.text[start:], "\n")
	return &formula.Problem{Line: 1 + strings.Count(r.text[:at], "\n"), Column: 1 + utf8.RuneCountInString(r.text[start:at]), Text: line, Message: message}
}

func (r dataReader) next() (value.Value, error) {
	r.Step(8)
	token, err := r.Token()
	switch token := token.(type) {
	case json.Delim:
		if token == '[' {
			return r.list()
		}
		return r.object()
	case json.Number:
		v, err := r.number(string(token))
		if err != nil {
			return nil, r.problem(int(r.InputOffset())-len(token), err.Error())
		}
		return v, nil
	case string:
		return value.Text(token), nil
	case bool:
		return value.Boolean(token), nil
	}
	return value.None{}, err
}

// shortNumber is one whose exact value is cheap to find.
var shortNumber = page.LazyPattern(`^[-\d.]{1,400}([eE][-+]?\d{1,3})?$`)

// number keeps the text of a number that is not whole.
func (r dataReader) number(text string) (value.Value, error) {
	if table.IsInteger(text) {
		return r.integerInFile(text)
	}
	if shortNumber().MatchString(text) {
		if exact, ok := new(big.Rat).SetString(text); ok && exact.IsInt() {
			return r.integerInFile(exact.Num().String())
		}
	}
	return value.Text(text), nil
}

func (r dataReader) list() (value.Value, error) {
	l := value.NewList()
	for r.More() {
		v, err := r.next()
		if err != nil {
			return nil, err
		}
		r.Meter.Alloc(32)
		r.Append(r.pos, l, v)
	}
	_, err := r.Token()
	return l, err
}

func (r dataReader) object() (value.Value, error) {
	m := &value.Map{}
	for r.More() {
		before := int(r.InputOffset())
		key, err := r.next()
		if err != nil {
			return nil, err
		}
		if m.Has(r.Env, r.pos, key) {
			return nil, r.problem(before+strings.IndexByte(r.text[before:], '"'), "the field "+r.Brief(key)+" occurs twice")
		}
		v, err := r.next()
		if err != nil {
			return nil, err
		}
		r.Put(r.pos, m, key, v)
	}
	_, err := r.Token()
	return m, err
}

// A dataWriter writes values as JSON. One that JSON lacks becomes a string, as print shows it.
type dataWriter struct {
	*call
	out page.Page
	err error
}

// writeRows writes a table as a list of objects, one on each line.
func (c *call) writeRows(m *budget.Meter, out io.Writer, t *value.Table) error {
	w := &dataWriter{call: c, out: page.New(m, out)}
	before := "\n  "
	w.put("[")
	for _, row := range t.Elems() {
		w.put(before)
		w.write(row)
		before = ",\n  "
	}
	w.put("\n]\n")
	if w.err != nil {
		return w.err
	}
	return w.out.Flush()
}

func (w *dataWriter) put(s string) {
	w.Step(1 + len(s)/4)
	_, _ = w.out.WriteString(s) // Flush reports it
}

func (w *dataWriter) write(v value.Value) {
	switch v := value.Plain(v).(type) {
	case value.None:
		w.put("null")
	case value.Boolean:
		w.put(w.Format(w.pos, false, v))
	case value.Integer:
		if v.IsInf() {
			w.text("inf")
		} else {
			w.put(w.Format(w.pos, false, v))
		}
	case *value.Table:
		w.write(v.List)
	case *value.List:
		w.put("[")
		for i, elem := range v.Elems() {
			if i > 0 {
				w.put(", ")
			}
			w.write(elem)
		}
		w.put("]")
	case *value.Map:
		w.object(v)
	default:
		w.text(w.Format(w.pos, false, v))
	}
}

func (w *dataWriter) object(m *value.Map) {
	seen := map[string]bool{}
	w.put("{")
	for key, v := range m.Items() {
		name := w.Format(w.pos, false, key)
		if seen[name] {
			w.err = fmt.Errorf("two keys would both be saved as %.40q", name)
		} else if len(seen) > 0 {
			w.put(", ")
		}
		seen[name] = true
		w.text(name)
		w.put(": ")
		w.write(v)
	}
	w.put("}")
}

func (w *dataWriter) text(s string) {
	if !utf8.ValidString(s) {
		w.err = fmt.Errorf("the string %.40q is not valid UTF-8", s)
	}
	var quoted strings.Builder
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string always encodes
	w.put(strings.TrimSuffix(quoted.String(), "\n"))
}
