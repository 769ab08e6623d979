package codec

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
)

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
	t.When, t.Assign = r.extras(e)
	return t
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
	model := Model{Names: names, Since: If(!n.Plain(), Version4), key: "net", write: func(w *Writer) { w.writeNet(n, aliases) }}
	model.Admit(n.Target())
	return model
}

// OfNetFile is OfNet for a file of its own, whose version 2 holds what a certificate's version 4 does.
func OfNetFile(m *budget.Meter, n *net.Net) Model {
	model := OfNet(m, n)
	model.Since = If(model.Since != "", Version2)
	return model
}

// NetFile reads the version and the net of the document that OfNetFile is for.
func (r *Reader) NetFile(document Element) *net.Net {
	r.ReadVersion(document, Version1, Version2)
	r.machines = r.Version == Version2
	return r.Net(document.Field("net"))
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
	return w.withExtras(t.When, t.Assign, "label", cmp.Or(If(t.Label != "", Quote(t.Label)), "null"), "takes", w.Arcs(t.Takes), "gives", w.Arcs(t.Gives))
}
