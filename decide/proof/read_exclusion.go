package proof

import (
	"math"
	"strings"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
)

func (r *netReader) certificate(e *element) *Certificate {
	e.only("format", "version", "net", "query", "verdict", "run", "proof")
	if e.field("version").token != version2 {
		e.field("version").fail("a certificate about a net needs version 2")
	}
	c, q := &Certificate{Net: r.net(e.field("net")), Holds: e.field("verdict").choice("no", "yes") == 1}, e.field("query")
	q.only("kind", "condition", "term")
	c.Query.Kind = Kind(q.field("kind").text())
	if condition := q.field("condition"); !condition.null() {
		c.Query.Condition = r.condition(condition)
	}
	if term := q.field("term"); !term.null() {
		c.Query.Term = new(r.term(term))
	}
	if err := c.netClaim().Fits(); err != nil {
		q.fail("%.300v", err)
	}
	if run := e.field("run"); !run.null() {
		run.only("start", "steps")
		r.rules = c.Net.Transitions()
		c.Firings = &Firings{c.Net, each(run.field("start").list(), r.start), each(run.field("steps").list(), r.firing)}
	}
	if p := e.field("proof"); !p.null() {
		c.Exclusion = r.exclusion(p)
	}
	return c
}

func (r *netReader) start(e *element) net.Arc {
	pair := e.sized(2, 2)
	return net.Arc{Place: r.place(pair[0]), Count: r.upperEnd(pair[1])}
}

func (r *netReader) firing(e *element) net.Firing {
	f := net.Firing{Times: r.upperEnd(e.field("times"))}
	if e.find("block") != nil {
		e.only("block", "times")
		f.Block = each(e.field("block").sized(1, MaxBytes), r.firing)
	} else {
		e.only("transition", "times")
		f.Transition = e.field("transition").ordinal(r.rules, "the number of a transition") - 1
	}
	return f
}

func (r *reader) exclusion(e *element) *Exclusion {
	e.field("kind").choice("exclusion")
	p := &exclusion.Proof{Bound: r.integer(e.field("bound"))}
	fields := []string{"kind", "bound", "by"}
	if units := e.find("units"); units != nil {
		p.Units, fields = r.marking(units), append(fields, "units")
	}
	switch by := e.field("by").choice("equation", "backward", "forward", "downward", "reversed"); by {
	case 0:
		e.only(append(fields, "tree", "splits")...)
		cases := &caseReader{flowReader{reader: r, splits: each(e.field("splits").list(), r.terms)}, e.field("tree"), e.field("tree").list()}
		if p.Cases = cases.read(0); len(cases.items) > 0 {
			cases.items[0].fail("the tree has ended before it")
		}
	case 1:
		e.only(append(fields, "basis", "limits")...)
		p.Backward = &exclusion.Backward{Basis: each(e.field("basis").list(), r.marking), Limits: each(e.field("limits").list(), r.marking)}
	default:
		e.only(append(fields, "markings")...)
		p.Forward = &exclusion.Forward{Markings: each(e.field("markings").list(), r.marking), Downward: by == 3}
		p.Reversed = by == 4
	}
	return exclusion.Seal(p)
}

// marking is terms for counts that may be infinite.
func (r *reader) marking(e *element) (arcs []petri.Arc) {
	for pair := range strings.FieldsSeq(e.text()) {
		r.meter.Alloc(32)
		place, tokens, _ := strings.Cut(pair, ":")
		arcs = append(arcs, petri.Arc{Index: placeNumber(e.holding(place)), Factor: r.upperEnd(e.holding(tokens))})
	}
	return arcs
}

func placeNumber(e *element) int { return e.ordinal(math.MaxInt32, "the number of a place") - 1 }

// A caseReader reads a list in which each item comes before its cases.
type caseReader struct {
	flowReader
	tree  *element
	items []*element // still to be read
}

func (r *caseReader) take() *element {
	if r.meter.Alloc(256); len(r.items) == 0 {
		r.tree.fail("a case is missing")
	}
	item := r.items[0]
	r.items = r.items[1:]
	return item
}

func (r *caseReader) read(depth int) *exclusion.Case {
	e := r.take()
	if e.find("lemma") == nil {
		c := &exclusion.Case{Rows: &linear.Refutation{}}
		for rows := r.split(e, c.Rows); len(rows) > 0; {
			rows = append(rows[:len(rows)-1], r.split(r.take(), rows[len(rows)-1])...)
		}
		return c
	} else if depth >= exclusion.MaxDepth {
		e.fail("lemmas are nested at most %d deep", exclusion.MaxDepth)
	}
	c := &exclusion.Case{Lemma: exclusion.Lemma(1 + e.field("lemma").choice(netLemmas[1:]...))}
	switch c.Lemma {
	case exclusion.Choice:
		e.only("lemma", "cases", "of")
		c.Index = e.field("of").ordinal(math.MaxInt32, "the number of a disjunction") - 1
	case exclusion.Split:
		e.only("lemma", "cases", "of", "at")
		c.Index, c.At = e.field("of").ordinal(math.MaxInt32, "the number of a transition")-1, r.integer(e.field("at"))
	default:
		e.only("lemma", "cases", "places")
		c.Places = each(e.field("places").list(), placeNumber)
	}
	for range r.integer(e.field("cases")).Clamp(len(r.items) + 1) {
		c.Children = append(c.Children, r.read(depth+1))
	}
	return c
}
