package netfile

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/bva-lang/bva/internal/base/textfile"
)

// The limits of XML. The decoder keeps a whole piece in memory, and cannot be stopped inside one.
const (
	maxDepth      = 500
	maxAttributes = 1_000    // of one tag
	maxPiece      = 16 << 20 // bytes in one tag, text or comment
	maxParts      = 100_000  // elements and attributes in one that is read whole
)

// An xmlReader walks the elements of a file, and keeps only those that it is asked for.
type xmlReader struct {
	*source
	decoder *xml.Decoder
	input   *xmlInput
	start   int // of the decoder's input in the text
	parts   int // of the element that is being read whole
	depth   int
}

// An element is a piece of XML. Names are in lower case, without their namespace.
type element struct {
	at       int
	name     string
	attrs    []xml.Attr
	text     []byte
	children []*element

	isAttribute bool // it stands for one, as a label
}

// These are compiled on demand, for the sake of start-up.
var (
	declaration      = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*<\?xml\s[^>]*\?>`) })
	declaredEncoding = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*<\?xml\s[^>]*encoding\s*=\s*["']([^"']*)["']`) })
)

func newXMLReader(s *source, data []byte) xmlReader {
	s.decodeXML(data)
	start := len(declaration().FindString(s.text)) // the decoder would object to its version and encoding
	input := &xmlInput{source: s, at: start}
	return xmlReader{source: s, start: start, input: input, decoder: xml.NewDecoder(input)}
}

// decodeXML sets the text. Editors change a file's encoding without its declaration,
// so a byte-order mark overrules that, and so does valid UTF-8 in a file that claims to be Latin-1.
func (s *source) decodeXML(data []byte) {
	if match := declaredEncoding().FindSubmatch(data); match != nil {
		label := strings.ToLower(string(match[1]))
		encoding, err := htmlindex.Get(label)
		switch {
		case strings.HasPrefix(label, "utf"), utf8.Valid(data) && (err != nil || encoding == charmap.Windows1252):
		case err != nil:
			s.text = textfile.Decode(data)
			s.fail(0, "the encoding %s is unknown; save the file as UTF-8", quote(label))
		default:
			s.meter.Alloc(3 * len(data))
			if data, err = encoding.NewDecoder().Bytes(data); err != nil {
				panic(refusal{err})
			}
		}
	}
	s.meter.Alloc(len(data))
	text, warning, err := textfile.DecodeNames(data)
	if err != nil {
		panic(refusal{err})
	}
	s.text = text
	if warning != "" {
		s.warn(0, "%s", warning)
	}
}

func (r *xmlReader) offset() int { return r.start + int(r.decoder.InputOffset()) }

// each visits the children of an element that was just opened, or of the document, and collects its text.
// The visitor gets a child without its content, and must call each, whole or skip on it.
func (r *xmlReader) each(parent *element, visit func(*element)) {
	if r.depth++; r.depth > maxDepth+1 {
		r.fail(parent.at, "elements are nested too deeply: the limit is %d levels", maxDepth)
	}
	defer func() { r.depth-- }()
	for {
		at := r.offset()
		r.input.admit(at)
		token, err := r.decoder.Token()
		r.meter.Step(8 + (r.offset()-at)/4)
		if errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			r.malformed(err)
		}
		switch t := token.(type) {
		case xml.StartElement:
			visit(&element{at: at, name: strings.ToLower(t.Name.Local), attrs: t.Attr})
		case xml.EndElement:
			return
		case xml.CharData:
			if len(parent.text) > 0 || len(bytes.TrimSpace(t)) > 0 {
				parent.text = append(parent.text, t...)
			}
			if len(parent.text) > maxPiece {
				r.tooLong(parent.at)
			}
		case xml.Directive:
			if bytes.Contains(t, []byte("<!ENTITY")) || bytes.Contains(t, []byte("<!ATTLIST")) {
				r.fail(at, "the file declares entities or default attributes, which bva does not expand; write them out")
			}
		}
	}
}

func (r *xmlReader) malformed(err error) {
	reason := err.Error()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		reason = syntax.Msg
	}
	if strings.HasSuffix(reason, "U+001B") {
		r.fail(r.offset(), textfile.EscapeAdvice)
	}
	if strings.HasPrefix(reason, "unexpected EOF") {
		r.fail(len(strings.TrimRight(r.text, "\n")), "the file ends before its elements are closed")
	}
	r.fail(r.offset(), "the file is not well-formed XML: %s", quote(reason))
}

func (r *xmlReader) skip(e *element) { r.each(e, r.skip) }

// whole reads the content of an element, but for how it is drawn.
func (r *xmlReader) whole(e *element) *element {
	r.parts = 0
	return r.keep(e)
}

func (r *xmlReader) keep(e *element) *element {
	if r.parts += 1 + len(e.attrs); r.parts > maxParts {
		r.fail(e.at, "a node, an arc or a label is too large: the limit is %d elements and attributes", maxParts)
	}
	r.each(e, func(child *element) {
		if child.name == "graphics" {
			r.skip(child)
		} else {
			e.children = append(e.children, r.keep(child))
		}
	})
	return e
}

// attr returns the value of an attribute, or "".
func (e *element) attr(name string) string {
	for _, a := range e.attrs {
		if strings.EqualFold(a.Name.Local, name) && a.Name.Space != "xmlns" {
			return a.Value
		}
	}
	return ""
}

// drop removes attributes that have been dealt with. Their names are given in lower case.
func (e *element) drop(names ...string) {
	e.attrs = slices.DeleteFunc(e.attrs, func(a xml.Attr) bool { return slices.Contains(names, strings.ToLower(a.Name.Local)) })
}

// child returns the first child of that name, or nil.
func (e *element) child(name string) *element {
	for _, child := range e.children {
		if child.name == name {
			return child
		}
	}
	return nil
}

// value returns what a label says, wherever the tool put it: in a child text or value, in an attribute, or in the element itself.
func (e *element) value() string {
	for _, child := range e.children {
		if child.name == "text" || child.name == "value" {
			return child.value()
		}
	}
	if v := e.attr("value"); v != "" {
		return strings.TrimSpace(v)
	}
	return string(bytes.TrimSpace(e.text))
}

// labels returns the children of an element, and its attributes as if they were children too.
func (e *element) labels() []*element {
	labels := make([]*element, 0, len(e.attrs)+len(e.children))
	for _, a := range e.attrs {
		if a.Name.Space != "xmlns" && a.Name.Local != "xmlns" {
			labels = append(labels, &element{at: e.at, name: strings.ToLower(a.Name.Local), text: []byte(a.Value), isAttribute: true})
		}
	}
	return append(labels, e.children...)
}
