package smt

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/internal/files/page"
)

// A scope states terms and conditions, given what stands for each variable, and for the remainder of a term.
type scope struct {
	meter    *budget.Meter
	variable func(net.Place) string
	modulo   func(term, modulus string) string
}

func mod(term, modulus string) string { return apply("mod", term, modulus) }

func (s scope) value(t net.Term) string {
	terms := page.Mapped(t.Factors(), func(a net.Arc) string { return apply("*", numeral(a.Count), s.variable(a.Place)) })
	if !t.Offset().Is(0) {
		terms = append(terms, numeral(t.Offset()))
	}
	return total(terms)
}

func (s scope) meets(c *net.Condition) string {
	switch s.meter.Step(8); c.Form() {
	case net.All:
		return allOf(page.Mapped(c.Parts(), s.meets))
	case net.Any:
		return anyOf(page.Mapped(c.Parts(), s.meets))
	case net.Remainder:
		t, modulus, bound := c.Remainder()
		return apply("<", s.modulo(s.value(t), numeral(modulus)), numeral(bound))
	}
	t, op, bound := c.Comparison()
	return apply(smtOps[op], s.value(t), numeral(bound))
}
