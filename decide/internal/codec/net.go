package codec

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// netConnectives is indexed by net.Form.
var netConnectives = []string{net.All: "and", net.Any: "or"}

// Net reads a net, to which later elements refer.
func (r *Reader) Net(e Element) *net.Net {
	b := net.NewBuilder(e.Field("name").Name())
	r.places = map[string]net.Place{}
	taken := map[string]bool{}
	for _, item := range e.Field("places").List() {
		r.declarePlace(b, item, taken)
	}
	for _, item := range e.Field("transitions").List() {
		b.Add(r.transition(item))
		r.Rules++
	}
	if target := e.Field("target"); !target.Null() {
		b.Target(r.Condition(target))
	}
	n, err := b.Build()
	if err != nil {
		e.Fail("%.300v", err)
	}
	return n
}

func (r *Reader) declarePlace(b *net.Builder, e Element, taken map[string]bool) {
	name := e.Field("name").Name()
	p := b.Place(name)
	r.places[name] = p
	for _, item := range append([]Element{e.Field("name")}, e.Field("aliases").Items()...) {
		alias := item.Name()
		if r.Meter.Alloc(256); taken[alias] {
			item.Fail("this name is declared twice")
		}
		taken[alias] = true
		b.Alias(p, alias)
	}
	b.Init(p, r.Listed(e.Field("initial")))
}

func (r *Reader) transition(e Element) net.Transition {
	t := net.Transition{Takes: r.Arcs(e.Field("takes"), r.Integer), Gives: r.Arcs(e.Field("gives"), r.Integer)}
	if slices.ContainsFunc(slices.Concat(t.Takes, t.Gives), func(a net.Arc) bool { return a.Count.Sign() < 0 }) {
		e.Fail("a number of tokens is never negative")
	}
	t.Label = Maybe(e.Field("label"), Element.Name)
	return t
}

// Arcs reads a list of pairs of a place and what count reads.
func (r *Reader) Arcs(e Element, count func(Element) num.Int) []net.Arc {
	return Map(e, func(item Element) net.Arc {
		place, number := item.Pair()
		p, ok := r.places[place.Text()]
		if !ok {
			place.Fail("the net has no place %.40q", place.Text())
		}
		return net.Arc{Place: p, Count: count(number)}
	})
}

// Term reads a sum of places with their factors, and a constant.
func (r *Reader) Term(e Element) net.Term {
	terms := Each(r.Arcs(e.Field("factors"), r.Integer), func(a net.Arc) net.Term { return net.Tokens(a.Place).Times(a.Count) })
	return net.Sum(append(terms, net.Constant(r.Integer(e.Field("constant"))))...)
}

// Condition reads the list that Writer.Condition makes. Its size is left to Net.Check.
func (r *Reader) Condition(e Element) *net.Condition {
	c, rest := r.firstCondition(e.Some().Items(), 0)
	if len(rest) > 0 {
		rest[0].Fail("this is no part of the condition")
	}
	return c
}

// firstCondition reads the condition that starts a list, which is not empty, and returns what follows it.
func (r *Reader) firstCondition(rows []Element, depth int) (*net.Condition, []Element) {
	e, rest := rows[0], rows[1:]
	op := e.Field("op").Choice(slices.Concat(netConnectives, operators)...)
	if op >= len(netConnectives) {
		return net.Compare(r.Term(e.Field("term")), system.Op(op-len(netConnectives)), net.Constant(r.Integer(e.Field("value")))), rest
	}
	if depth > net.MaxDepth {
		e.Fail("a condition has at most %d levels", net.MaxDepth)
	}
	var parts []*net.Condition
	count, ok := r.Integer(e.Field("parts")).Int()
	for len(parts) < count && len(rest) > 0 {
		var part *net.Condition
		part, rest = r.firstCondition(rest, depth+1)
		parts = append(parts, part)
	}
	if !ok || len(parts) != count {
		e.Field("parts").Fail("so many parts do not follow")
	}
	if r.Meter.Step(len(rows) - len(rest)); net.Form(op) == net.All {
		return net.And(parts...), rest
	}
	return net.Or(parts...), rest
}

// OfNet returns the model that Reader.Net reads.
func OfNet(m *budget.Meter, n *net.Net) Model {
	names, aliases := []string{n.Name()}, n.Aliases()
	for p := range net.Place(n.Places()) {
		m.Step(16)
		names = append(append(names, n.PlaceName(p)), aliases[p]...)
	}
	for i := range n.Transitions() {
		if m.Step(4); n.Transition(i).Label != "" {
			names = append(names, n.Transition(i).Label)
		}
	}
	return Model{Names: names, key: "net", write: func(w *Writer) { w.writeNet(n, aliases) }}
}

func (w *Writer) writeNet(n *net.Net, aliases map[net.Place][]string) {
	w.Field("name", Quote(n.Name()))
	w.Rows("places", n.Places(), func(p int) string {
		w.places = append(w.places, Quote(n.PlaceName(net.Place(p))))
		return Object("name", w.places[p], "aliases", List(aliases[net.Place(p)], Quote), "initial", w.Set(n.Initial(net.Place(p))))
	})
	w.Rows("transitions", n.Transitions(), func(i int) string { return w.transition(n.Transition(i)) })
	if n.Target() == nil {
		w.Field("target", "null")
	} else {
		w.Lines("target", w.Condition(nil, n.Target()))
	}
}

func (w *Writer) transition(t net.Transition) string {
	return Object("label", cmp.Or(If(t.Label != "", Quote(t.Label)), "null"), "takes", w.Arcs(t.Takes), "gives", w.Arcs(t.Gives))
}

// Arcs returns a list of pairs of a place and a number.
func (w *Writer) Arcs(arcs []net.Arc) string {
	return List(arcs, func(a net.Arc) string { return "[" + w.places[a.Place] + ", " + w.Integer(a.Count) + "]" })
}

// Term returns what Reader.Term reads.
func (w *Writer) Term(t net.Term) string {
	return Object("factors", w.Arcs(t.Factors()), "constant", w.Integer(t.Offset()))
}

// Condition appends the items of a list: each connective, and after it its parts. However deep the condition, the JSON is flat.
func (w *Writer) Condition(rows []string, c *net.Condition) []string {
	w.Meter.Alloc(128)
	if c.Form() == net.Comparison {
		t, op, bound := c.Comparison()
		return append(rows, Object("op", Quote(op.String()), "term", w.Term(t), "value", w.Integer(bound)))
	}
	parts := c.Parts()
	rows = append(rows, Object("op", Quote(netConnectives[c.Form()]), "parts", Ordinal(len(parts)-1)))
	for _, part := range parts {
		rows = w.Condition(rows, part)
	}
	return rows
}
