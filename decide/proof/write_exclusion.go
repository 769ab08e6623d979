package proof

import (
	"io"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
)

// netLemmas is indexed by exclusion.Lemma.
var netLemmas = []string{"solved", "choice", "split", "siphon", "trap"}

func writeNetCertificate(m *budget.Meter, out io.Writer, c *Certificate) error {
	if err := c.netClaim().Fits(); err != nil {
		return err
	}
	if c.Firings != nil {
		if err := (&Firings{c.Net, c.Firings.Start, c.Firings.Steps}).Check(m); err != nil {
			return err
		}
	}
	return writeNetDocument(m, out, certificateFormat, version2, c.Net, func(w *netWriter) {
		condition, term := "null", "null"
		if c.Query.Condition != nil {
			condition = indented(w.condition(nil, c.Query.Condition))
		} else if c.Query.Term != nil {
			term = w.term(*c.Query.Term)
		}
		w.put(",\n  \"query\": ", object("kind", quote(string(c.Query.Kind)), "condition", condition, "term", term), ",\n  \"verdict\": ", quote(c.verdict()))
		if w.put(",\n  \"run\": "); c.Firings == nil {
			w.put("null")
		} else {
			w.put("{\n    \"start\": ", w.arcs(c.Firings.Start))
			w.rows("steps", len(c.Firings.Steps), func(i int) string { return w.firing(c.Firings.Steps[i]) })
			w.put("\n  }")
		}
		if w.put(",\n  \"proof\": "); c.Exclusion == nil {
			w.put("null")
		} else {
			w.put("{")
			w.exclusion(exclusion.Open(c.Exclusion))
			w.put("\n  }")
		}
	})
}

func (w *writer) firing(f net.Firing) string {
	if f.Block != nil {
		return object("block", list(f.Block, w.firing), "times", w.integer(f.Times))
	}
	return object("transition", ordinal(f.Transition), "times", w.integer(f.Times))
}

func (w *writer) exclusion(p *exclusion.Proof) {
	w.put("\n    \"kind\": \"exclusion\"")
	w.field("bound", w.integer(p.Bound))
	if len(p.Units) > 0 {
		w.field("units", w.terms(p.Units))
	}
	lists := func(key string, items [][]petri.Arc) {
		w.rows(key, len(items), func(i int) string { return w.terms(items[i]) })
	}
	switch {
	case p.Backward != nil:
		w.field("by", `"backward"`)
		lists("basis", p.Backward.Basis)
		lists("limits", p.Backward.Limits)
	case p.Reversed:
		w.field("by", `"reversed"`)
		lists("markings", p.Forward.Markings)
	case p.Forward != nil:
		w.field("by", map[bool]string{false: `"forward"`, true: `"downward"`}[p.Forward.Downward])
		lists("markings", p.Forward.Markings)
	default:
		w.field("by", `"equation"`)
		splits := &splitTable{index: map[string]int{}}
		items := w.cases(nil, p.Cases, splits)
		w.rows("tree", len(items), func(i int) string { return items[i] })
		w.rows("splits", len(splits.texts), func(i int) string { return splits.texts[i] })
	}
}

// cases appends the lemmas, splits and sums, each before its cases.
func (w *writer) cases(items []string, c *exclusion.Case, splits *splitTable) []string {
	if c == nil {
		return items
	} else if c.Lemma == exclusion.Solved {
		return w.splits(items, c.Rows, splits)
	}
	fields := []string{"lemma", quote(netLemmas[c.Lemma]), "cases", ordinal(len(c.Children) - 1)}
	switch c.Lemma {
	case exclusion.Choice:
		fields = append(fields, "of", ordinal(c.Index))
	case exclusion.Split:
		fields = append(fields, "of", ordinal(c.Index), "at", w.integer(c.At))
	default:
		fields = append(fields, "places", list(c.Places, ordinal))
	}
	items = append(items, object(fields...))
	for _, child := range c.Children {
		items = w.cases(items, child, splits)
	}
	return items
}
