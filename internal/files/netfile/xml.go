package netfile

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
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
	at    int // where the next piece starts
	parts int // of the element that is being read whole
	depth int
}

// An element is a piece of XML. Names are in lower case, without their namespace.
type element struct {
	at       int
	name     string
	attrs    []xml.Attr
	text     []byte
	children []*element

	tag         xml.Name // as it is written
	empty       bool     // its tag closes it too
	isAttribute bool     // it stands for one, as a label
}

// These are compiled on demand, for the sake of start-up.
var (
	declaration      = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*<\?xml\s[^>]*\?>`) })
	declaredEncoding = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*<\?xml\s[^>]*encoding\s*=\s*["']([^"']*)["']`) })
)

func newXMLReader(s *source, data []byte) xmlReader {
	s.decodeXML(data)
	start := len(declaration().FindString(s.text)) // the decoder would object to its version and encoding
	return xmlReader{source: s, at: start}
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

// each visits the children of an element that was just opened, or of the document, and collects its text.
// The visitor gets a child without its content, and must call each, whole or skip on it.
func (r *xmlReader) each(parent *element, visit func(*element)) {
	if r.depth++; r.depth > maxDepth+1 {
		r.fail(parent.at, "elements are nested too deeply: the limit is %d levels", maxDepth)
	}
	defer func() { r.depth-- }()
	for open := !parent.empty; open && (r.depth > 1 || r.at < len(r.text)); {
		at := r.at
		p, ok := plainPiece(r.text[at:])
		if !ok {
			p = r.decodePiece()
		}
		r.at += p.size
		r.meter.Step(8 + p.size/4)
		switch {
		case p.opens:
			visit(&element{at: at, name: strings.ToLower(p.tag.Local), attrs: p.attrs, tag: p.tag, empty: p.closes})
		case p.closes:
			r.checkClosing(parent.tag, p.tag)
			open = false
		case len(parent.text) > 0 || strings.TrimSpace(p.text) != "":
			if parent.text = append(parent.text, p.text...); len(parent.text) > maxPiece {
				r.tooLong(parent.at)
			}
		}
	}
}

// decodePiece reads the next piece, of whatever kind.
func (r *xmlReader) decodePiece() piece {
	decoder := xml.NewDecoder(newXMLInput(r.source, r.at))
	token, err := decoder.RawToken()
	p := piece{size: int(decoder.InputOffset())}
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		r.malformed(r.at+p.size, syntax.Msg)
	} else if errors.Is(err, io.EOF) {
		r.malformed(r.at, io.ErrUnexpectedEOF.Error())
	} else if err != nil {
		r.malformed(r.at+p.size, err.Error())
	}
	switch t := token.(type) {
	case xml.StartElement:
		p.tag, p.attrs, p.opens, p.closes = t.Name, t.Attr, true, strings.HasSuffix(r.text[:r.at+p.size], "/>")
	case xml.EndElement:
		p.tag, p.closes = t.Name, true
	case xml.CharData:
		p.text = string(t)
	case xml.Directive:
		if bytes.Contains(t, []byte("<!ENTITY")) || bytes.Contains(t, []byte("<!ATTLIST")) {
			r.fail(r.at, "the file declares entities or default attributes, which bva does not expand; write them out")
		}
	}
	return p
}

func (r *xmlReader) checkClosing(open, closing xml.Name) {
	switch {
	case open.Local == "":
		r.malformed(r.at, fmt.Sprintf("unexpected end element </%s>", closing.Local))
	case open.Local != closing.Local:
		r.malformed(r.at, fmt.Sprintf("element <%s> closed by </%s>", open.Local, closing.Local))
	case open.Space != closing.Space:
		r.malformed(r.at, fmt.Sprintf("element <%s> in space %s closed by </%[1]s> in space %[3]s", open.Local, open.Space, cmp.Or(closing.Space, `""`)))
	}
}

func (r *xmlReader) malformed(at int, reason string) {
	if strings.HasSuffix(reason, "U+001B") {
		r.fail(at, textfile.EscapeAdvice)
	}
	if strings.HasPrefix(reason, "unexpected EOF") {
		r.fail(len(strings.TrimRight(r.text, "\n")), "the file ends before its elements are closed")
	}
	r.fail(at, "the file is not well-formed XML: %s", quote(reason))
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
