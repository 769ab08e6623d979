package brute

import (
	"slices"

	"github.com/bva-lang/bva/decide/net"
)

func valueOf(t net.Term, at []int) int {
	sum := small(t.Offset())
	for _, f := range t.Factors() {
		sum += small(f.Count) * at[f.Place]
	}
	return sum
}

// passes reports whether small values meet a condition, which may be nil.
func passes(c *net.Condition, at []int) bool {
	if c == nil {
		return true
	}
	switch c.Form() {
	case net.Comparison:
		t, op, bound := c.Comparison()
		return op.Holds(valueOf(t, at) - small(bound))
	case net.Remainder:
		t, mod, below := c.Remainder()
		return (valueOf(t, at)%small(mod)+small(mod))%small(mod) < small(below)
	case net.Any:
		return slices.ContainsFunc(c.Parts(), func(part *net.Condition) bool { return passes(part, at) })
	}
	return !slices.ContainsFunc(c.Parts(), func(part *net.Condition) bool { return !passes(part, at) })
}
