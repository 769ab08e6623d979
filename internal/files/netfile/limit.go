package netfile

import (
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A limit keeps the tokens of a place in an interval. Both formats state tests only so.
type limit struct {
	place  net.Place
	lo, hi num.Int
}

// limitsOf returns a conjunction over so many places as limits, if it has that form. mist allows only one for each place.
func limitsOf(c *net.Condition, places int) (limits []limit, ok bool) {
	index := map[net.Place]int{}
	for _, part := range c.Conjuncts() {
		if term, _, _ := part.Comparison(); len(term.Factors()) == 0 && len(part.Parts()) == 0 {
			if !part.Holds(nil) {
				return []limit{{lo: num.Of(1)}}, places > 0
			}
			continue
		}
		l, ok := limitOf(part)
		if !ok {
			return nil, false
		}
		if i, seen := index[l.place]; seen {
			limits[i].lo, limits[i].hi = num.Max(limits[i].lo, l.lo), num.Min(limits[i].hi, l.hi)
		} else {
			index[l.place], limits = len(limits), append(limits, l)
		}
	}
	return limits, true
}

// limitOf returns a comparison of a multiple of one place with a number as a limit, if it is one.
func limitOf(c *net.Condition) (limit, bool) {
	term, op, value := c.Comparison()
	factors := term.Factors()
	if c.Form() != net.Comparison || len(factors) != 1 {
		return limit{}, false
	}
	k := factors[0].Count
	if k.Sign() < 0 {
		k, op, value = k.Neg(), op.Mirrored(), value.Neg()
	}
	below, atMost := value.Plus(-1).Div(k), value.Div(k) // the most tokens with which the term is so
	lo, hi := below.Plus(1), atMost
	switch op {
	case net.Less:
		lo, hi = num.Int{}, below
	case net.AtMost:
		lo = num.Int{}
	case net.NotEqual:
		if value.Sign() > 0 {
			return limit{}, false
		}
		fallthrough
	case net.Greater:
		lo, hi = atMost.Plus(1), num.Inf()
	case net.AtLeast:
		hi = num.Inf()
	}
	return limit{factors[0].Place, num.Max(lo, num.Int{}), hi}, true
}
