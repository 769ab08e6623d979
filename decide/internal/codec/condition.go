package codec

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// netConnectives is indexed by net.Form.
var netConnectives = []string{net.All: "and", net.Any: "or"}

// The words before the name of a system's variable, since a state may be called as a counter or a parameter is.
const (
	counterWord   = "counter "
	stateWord     = "state "
	parameterWord = "parameter "
)

// variable reads the name of a place, or of a counter, a state or a parameter of a system.
func (r *Reader) variable(e Element) net.Place {
	if name, ok := strings.CutPrefix(e.Text(), stateWord); ok && r.States != nil {
		return r.State(e.Holding(name)).Variable()
	}
	p, ok := r.places[e.Text()]
	if !ok && r.States != nil {
		e.Fail("the system has no variable %.40q; expected counter, state or parameter, and then its name", e.Text())
	} else if !ok {
		e.Fail("the net has no place %.40q", e.Text())
	}
	return p
}

func (w *Writer) variable(v net.Place) string {
	if w.system == nil {
		return w.places[v]
	}
	_, isState := system.StateOf(v)
	switch _, isParam := system.ParamOf(v); {
	case isState:
		return Quote(stateWord + w.system.VariableName(v))
	case isParam:
		return Quote(parameterWord + w.system.VariableName(v))
	}
	return w.places[v]
}

// counterName returns what a term calls a counter. Those without names count from 1.
func counterName(names []string, i int) string {
	if names == nil {
		return counterWord + strconv.Itoa(i+1)
	}
	return counterWord + names[i]
}

// extra reports whether e has a field that only the versions with counter machines allow.
func (r *Reader) extra(e Element, key string) bool {
	if e.Has(key) && !r.machines {
		e.Field(key).Fail("this field needs a later version than %q", r.Version)
	}
	return e.Has(key)
}

// extras reads the condition and the assignments of a rule or a transition.
func (r *Reader) extras(e Element) (when *net.Condition, assign []net.Assignment) {
	if r.extra(e, "when") {
		when = r.Condition(e.Field("when"))
	}
	if r.extra(e, "assign") {
		assign = Map(e.Field("assign").Some(), func(item Element) net.Assignment {
			place, value := item.Pair()
			return net.Assignment{Place: r.variable(place), Value: r.Term(value)}
		})
	}
	return when, assign
}

// withExtras is Object, with the further fields that Reader.extras reads.
func (w *Writer) withExtras(when *net.Condition, assign []net.Assignment, pairs ...string) string {
	if when != nil {
		pairs = append(pairs, "when", "["+strings.Join(w.Condition(nil, when), ", ")+"]")
	}
	if assign != nil {
		pairs = append(pairs, "assign", List(assign, func(a net.Assignment) string { return "[" + w.variable(a.Place) + ", " + w.Term(a.Value) + "]" }))
	}
	return Object(pairs...)
}

// Admit makes the document's version one that can hold a condition, which may be nil.
func (model *Model) Admit(c *net.Condition) {
	if c == nil {
		return
	}
	if _, _, _, isSet := c.Membership(); isSet || c.Form() == net.Remainder {
		model.Since = Version4
		return
	}
	for _, part := range c.Parts() {
		model.Admit(part)
	}
}

// Arcs reads a list of pairs of a place and what count reads.
func (r *Reader) Arcs(e Element, count func(Element) num.Int) []net.Arc {
	return Map(e, func(item Element) net.Arc {
		place, number := item.Pair()
		return net.Arc{Place: r.variable(place), Count: count(number)}
	})
}

// Term reads a sum of places, or of the variables of a system, with their factors, and a constant.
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
	if word := e.Field("op"); word.Is("remainder") || word.Is("in") || word.Is("not in") {
		return r.periodic(e), rest
	}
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

// periodic reads a test of a remainder, or against a set.
func (r *Reader) periodic(e Element) *net.Condition {
	op, t := e.Field("op"), r.Term(e.Field("term"))
	if !r.machines {
		op.Fail("this test needs a later version than %q", r.Version)
	}
	if op.Is("remainder") {
		modulus, below := r.Integer(e.Field("modulus")), r.Integer(e.Field("below"))
		if r.Meter.Step(modulus.Words() * t.Offset().Words()); below.Sign() <= 0 || !below.Less(modulus) {
			e.Fail("expected 0 < below < modulus")
		}
		return net.Modulo(t, modulus, net.Less, below)
	}
	// Each progression has up to three copies of the term.
	values := e.Field("values").Sized(0, net.MaxSize/(1+len(t.Factors())))
	r.Meter.Alloc(values.count() * (8*itemBytes + 8*len(e.Field("term").raw)))
	if op.Is("in") {
		return net.In(t, r.Listed(values))
	}
	return net.Not(net.In(t, r.Listed(values)))
}

// Arcs returns a list of pairs of a place and a number.
func (w *Writer) Arcs(arcs []net.Arc) string {
	return List(arcs, func(a net.Arc) string { return "[" + w.variable(a.Place) + ", " + w.Integer(a.Count) + "]" })
}

// Term returns what Reader.Term reads.
func (w *Writer) Term(t net.Term) string {
	return Object("factors", w.Arcs(t.Factors()), "constant", w.Integer(t.Offset()))
}

// Condition appends the items of a list: each connective, and after it its parts. However deep the condition, the JSON is flat.
func (w *Writer) Condition(rows []string, c *net.Condition) []string {
	w.Meter.Alloc(128)
	if t, set, negated, ok := c.Membership(); ok {
		return append(rows, Object("op", Quote(If(negated, "not ")+"in"), "term", w.Term(t), "values", w.Set(set)))
	}
	if c.Form() == net.Remainder {
		t, modulus, below := c.Remainder()
		return append(rows, Object("op", `"remainder"`, "term", w.Term(t), "modulus", w.Integer(modulus), "below", w.Integer(below)))
	}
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
