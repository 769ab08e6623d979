package builtin

import (
	"slices"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func builtinSimpler(c *call) value.Value {
	switch x := c.arg("x").value.(type) {
	case *value.Condition:
		all := c.simplerConditions(x.Lowered(c.Env))
		return c.listOf(len(all), func(i int) value.Value { return c.NewCondition(x.Owner, all[i]) })
	case *value.Term:
		all := c.simplerTerms(x.Lowered(c.Env))
		return c.listOf(len(all), func(i int) value.Value { return value.NewTerm(x.Owner, all[i]) })
	}
	panic(c.wrong("x", "a condition or a term"))
}

func (c *call) simplerConditions(whole *net.Condition) (all []*net.Condition) {
	if whole.Form() == net.Comparison {
		t, op, bound := whole.Comparison()
		for _, less := range c.simplerTerms(net.Sum(t, net.Constant(bound.Neg()))) {
			if len(less.Factors()) > 0 {
				all = append(all, net.Compare(less, op, net.Term{}))
			}
		}
		return all
	}
	parts, join := whole.Parts(), net.And
	if whole.Form() == net.Any {
		join = net.Or
	}
	for i, part := range parts {
		c.Meter.Alloc(16 * len(parts))
		if len(parts) > 1 {
			all = append(all, join(slices.Concat(parts[:i], parts[i+1:])...))
		}
		for _, less := range c.simplerConditions(part) {
			c.Meter.Alloc(16 * len(parts))
			all = append(all, join(slices.Concat(parts[:i], []*net.Condition{less}, parts[i+1:])...))
		}
	}
	return all
}

func (c *call) simplerTerms(t net.Term) (all []net.Term) {
	// lessen moves n, the multiple of unit in t, towards zero: all the way, half of it, a quarter, and so on.
	lessen := func(unit net.Term, n num.Int) {
		for ; !n.Is(0); n = n.Abs().Div(num.Of(2)).Mul(num.Of(n.Sign())) {
			c.Meter.Alloc(64 + 32*len(t.Factors()) + 16*n.Words())
			all = append(all, net.Sum(t, unit.Times(n.Neg())))
		}
	}
	for _, f := range t.Factors() {
		lessen(net.Tokens(f.Place), f.Count)
	}
	lessen(net.Constant(num.Of(1)), t.Offset())
	return all
}
