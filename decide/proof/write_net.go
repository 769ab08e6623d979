package proof

import (
	"bufio"
	"io"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
)

const netFormat = "bva-net"

// WriteNet writes a net as the JSON that [ParseModel] reads.
func WriteNet(m *budget.Meter, out io.Writer, n *net.Net) error {
	return writeNetDocument(m, out, netFormat, version1, n, func(*netWriter) {})
}

// A netWriter writes a net, and what refers to its places.
type netWriter struct {
	*writer
	places []string // quoted
}

// writeNetDocument writes the fields format, version and net. Rest may add more, each after a comma.
func writeNetDocument(m *budget.Meter, out io.Writer, format, version string, n *net.Net, rest func(*netWriter)) error {
	aliases := n.Aliases()
	w := &netWriter{writer: &writer{Writer: bufio.NewWriterSize(out, 1<<16), meter: m}}
	names := []string{n.Name()}
	for p := range net.Place(n.Places()) {
		m.Step(16)
		names = append(append(names, n.PlaceName(p)), aliases[p]...)
		w.places = append(w.places, quote(n.PlaceName(p)))
	}
	for i := range n.Transitions() {
		if m.Step(4); n.Transition(i).Label != "" {
			names = append(names, n.Transition(i).Label)
		}
	}
	if err := checkNames(names); err != nil {
		return err
	}
	w.put("{\n  \"format\": ", quote(format), ",\n  \"version\": ", quote(version), ",\n  \"net\": {")
	w.net(n, aliases)
	w.put("\n  }")
	rest(w)
	w.put("\n}\n")
	return w.Flush()
}

func (w *netWriter) net(n *net.Net, aliases map[net.Place][]string) {
	w.put("\n    \"name\": ", quote(n.Name()))
	w.rows("places", n.Places(), func(p int) string {
		return object("name", w.places[p], "aliases", list(aliases[net.Place(p)], quote), "initial", w.set(n.Initial(net.Place(p))))
	})
	w.rows("transitions", n.Transitions(), func(i int) string { return w.transition(n.Transition(i)) })
	if n.Target() == nil {
		w.field("target", "null")
		return
	}
	rows := w.condition(nil, n.Target())
	w.rows("target", len(rows), func(i int) string { return rows[i] })
}

func (w *netWriter) transition(t net.Transition) string {
	label := "null"
	if t.Label != "" {
		label = quote(t.Label)
	}
	return object("label", label, "takes", w.arcs(t.Takes), "gives", w.arcs(t.Gives))
}

// arcs returns a list of pairs of a place and a number.
func (w *netWriter) arcs(arcs []net.Arc) string {
	return list(arcs, func(a net.Arc) string { return "[" + w.places[a.Place] + ", " + w.integer(a.Count) + "]" })
}

func (w *netWriter) term(t net.Term) string {
	return object("factors", w.arcs(t.Factors()), "constant", w.integer(t.Offset()))
}

// condition appends the items of a list: each connective, and after it its parts. However deep the condition, the JSON is flat.
func (w *netWriter) condition(rows []string, c *net.Condition) []string {
	w.meter.Alloc(128)
	if c.Form() == net.Comparison {
		t, op, bound := c.Comparison()
		return append(rows, object("op", quote(op.String()), "term", w.term(t), "value", w.integer(bound)))
	}
	parts := c.Parts()
	rows = append(rows, object("op", quote(netConnectives[c.Form()]), "parts", ordinal(len(parts)-1)))
	for _, part := range parts {
		rows = w.condition(rows, part)
	}
	return rows
}
