package proof

import (
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
)

// The words for a condition on numbered places: first its forms, and then its comparisons.
var placeOps = []string{"and", "or", "remainder", "==", "!=", "<", "<=", ">", ">="}

const firstComparison = 3

func (r *reader) inductive(e codec.Element) *exclusion.Inductive {
	inv := &exclusion.Inductive{Control: codec.Map(e.Field("control"), func(p codec.Element) int { return p.Index(math.MaxInt32, "a place") })}
	inv.Conditions = codec.Map(e.Field("conditions"), func(c codec.Element) *net.Condition { return r.onPlaces(c, 0) })
	for t := r.tree(e.Field("tree"), codec.Map(e.Field("splits"), r.sum)); len(t.items) > 0; {
		inv.Refutations = append(inv.Refutations, t.exclusionCase(0))
	}
	return inv
}

func (r *reader) onPlaces(e codec.Element, depth int) *net.Condition {
	op := e.Field("op").Choice(placeOps...)
	if op <= int(net.Any) {
		if depth > net.MaxDepth {
			e.Fail("a condition of an invariant has at most %d levels", net.MaxDepth)
		}
		return []func(...*net.Condition) *net.Condition{net.And, net.Or}[op](codec.Map(e.Field("parts"), func(part codec.Element) *net.Condition { return r.onPlaces(part, depth+1) })...)
	}
	sum := net.Sum(codec.Each(r.terms(e.Field("sum"), "a place", r.Integer), func(a petri.Arc) net.Term { return net.Tokens(net.Place(a.Index)).Times(a.Factor) })...)
	value := net.Constant(r.Integer(e.Field("value")))
	if op >= firstComparison {
		return net.Compare(sum, net.Op(op-firstComparison), value)
	}
	return net.Modulo(net.Sum(sum, value), r.Integer(e.Field("modulus")), net.Less, r.Integer(e.Field("below")))
}

func (w *writer) inductive(inv *exclusion.Inductive) {
	w.Field("by", `"induction"`)
	w.Field("control", codec.List(inv.Control, codec.Ordinal))
	w.Lines("conditions", codec.Each(inv.Conditions, w.onPlaces))
	splits := &splitTable{index: map[string]int{}}
	w.Lines("tree", slices.Concat(codec.Each(inv.Refutations, func(c *exclusion.Case) []string { return w.cases(nil, c, splits) })...))
	w.Lines("splits", splits.texts)
}

func (w *writer) onPlaces(c *net.Condition) string {
	term, op, bound := c.Comparison()
	switch sum := w.terms(petri.Arcs(term.Factors())); c.Form() {
	case net.Comparison:
		return codec.Object("op", codec.Quote(op.String()), "sum", sum, "value", w.Integer(bound))
	case net.Remainder:
		_, mod, below := c.Remainder()
		return codec.Object("op", `"remainder"`, "sum", sum, "value", w.Integer(term.Offset()), "modulus", w.Integer(mod), "below", w.Integer(below))
	}
	return codec.Object("op", codec.Quote(placeOps[c.Form()]), "parts", codec.List(c.Parts(), w.onPlaces))
}
