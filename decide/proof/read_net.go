package proof

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
)

// netConnectives is indexed by net.Form.
var netConnectives = []string{net.All: "and", net.Any: "or"}

// ParseModel reads what [ParseSystem] reads, or a saved net. It returns one of the two.
func ParseModel(m *budget.Meter, text string) (sys *system.System, n *net.Net, err error) {
	n, err = decode(m, text, func(e *element) *net.Net {
		if e.field("format").token != netFormat && format(e) == certificateFormat && e.find("net") != nil {
			return newNetReader(m).certificate(e).Net
		} else if e.field("format").token != netFormat {
			sys = savedSystem(m, e)
			return nil
		}
		e.field("version").version(version1)
		e.only("format", "version", "net")
		return newNetReader(m).net(e.field("net"))
	})
	return sys, n, err
}

// A netReader turns elements into a net, and then into what refers to its places.
type netReader struct {
	*reader
	places map[string]net.Place // by name, and not by alias
}

func newNetReader(m *budget.Meter) *netReader {
	return &netReader{&reader{meter: m}, map[string]net.Place{}}
}

func (r *netReader) net(e *element) *net.Net {
	e.only("name", "places", "transitions", "target")
	b := net.NewBuilder(name(e.field("name")))
	taken := map[string]bool{}
	for _, item := range e.field("places").list() {
		r.declarePlace(b, item, taken)
	}
	for _, item := range e.field("transitions").list() {
		b.Add(r.transition(item))
	}
	if target := e.field("target"); !target.null() {
		b.Target(r.condition(target))
	}
	n, err := b.Build()
	if err != nil {
		e.fail("%.300v", err)
	}
	return n
}

func (r *netReader) declarePlace(b *net.Builder, e *element, taken map[string]bool) {
	e.only("name", "aliases", "initial")
	p := b.Place(name(e.field("name")))
	r.places[e.field("name").text()] = p
	for _, item := range append([]*element{e.field("name")}, e.field("aliases").list()...) {
		if r.meter.Alloc(256); taken[name(item)] {
			item.fail("this name is declared twice")
		}
		taken[item.text()] = true
		b.Alias(p, item.text())
	}
	b.Init(p, r.listed(e.field("initial")))
}

func (r *netReader) transition(e *element) net.Transition {
	e.only("label", "takes", "gives")
	t := net.Transition{Takes: r.arcs(e.field("takes")), Gives: r.arcs(e.field("gives"))}
	if slices.ContainsFunc(slices.Concat(t.Takes, t.Gives), func(a net.Arc) bool { return a.Count.Sign() < 0 }) {
		e.fail("a number of tokens is never negative")
	}
	if label := e.field("label"); !label.null() {
		t.Label = name(label)
	}
	return t
}

func (r *netReader) place(e *element) net.Place {
	p, ok := r.places[e.text()]
	if !ok {
		e.fail("the net has no place %.40q", e.text())
	}
	return p
}

// arcs reads a list of pairs of a place and an integer of either sign.
func (r *netReader) arcs(e *element) []net.Arc {
	return each(e.list(), func(item *element) net.Arc {
		pair := item.sized(2, 2)
		return net.Arc{Place: r.place(pair[0]), Count: r.integer(pair[1])}
	})
}

func (r *netReader) term(e *element) net.Term {
	e.only("factors", "constant")
	terms := each(r.arcs(e.field("factors")), func(a net.Arc) net.Term { return net.Tokens(a.Place).Times(a.Count) })
	return net.Sum(append(terms, net.Constant(r.integer(e.field("constant"))))...)
}

// condition reads the list that netWriter.condition makes. Its size is left to Net.Check.
func (r *netReader) condition(e *element) *net.Condition {
	c, rest := r.firstCondition(e.sized(1, MaxBytes), 0)
	if len(rest) > 0 {
		rest[0].fail("this is no part of the condition")
	}
	return c
}

// firstCondition reads the condition that starts a list, which is not empty, and returns what follows it.
func (r *netReader) firstCondition(rows []*element, depth int) (*net.Condition, []*element) {
	e, rest := rows[0], rows[1:]
	op := e.field("op").choice(slices.Concat(netConnectives, operators)...)
	if op >= len(netConnectives) {
		e.only("op", "term", "value")
		return net.Compare(r.term(e.field("term")), system.Op(op-len(netConnectives)), net.Constant(r.integer(e.field("value")))), rest
	}
	if e.only("op", "parts"); depth > net.MaxDepth {
		e.fail("a condition has at most %d levels", net.MaxDepth)
	}
	var parts []*net.Condition
	count, ok := r.integer(e.field("parts")).Int()
	for len(parts) < count && len(rest) > 0 {
		var part *net.Condition
		part, rest = r.firstCondition(rest, depth+1)
		parts = append(parts, part)
	}
	if !ok || len(parts) != count {
		e.field("parts").fail("so many parts do not follow")
	}
	if r.meter.Step(len(rows) - len(rest)); net.Form(op) == net.All {
		return net.And(parts...), rest
	}
	return net.Or(parts...), rest
}
