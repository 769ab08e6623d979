package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A condition stays as it is beyond so many boxes for a state, or so many classes for a remainder.
const mostBoxes, mostClasses = 256, 1 << 16

// A box has a set for each counter.
type box = []natset.Set

// Targets returns targets that are exactly the configurations which meet a checked condition, or nil if it finds none.
func Targets(sys *system.System, c *net.Condition) (targets []system.Target) {
	named := map[system.State]bool{}
	for atom := range c.Atoms() {
		term, _, _ := atom.Comparison()
		for _, a := range term.Factors() {
			if q, isState := system.StateOf(a.Place); isState {
				named[q] = true
			}
		}
	}
	in := func(q system.State) ([]box, bool) {
		return boxes(sys.Counters(), c.Substitute(func(v net.Place) net.Term {
			if v == q.Variable() {
				return net.Constant(num.Of(1))
			} else if _, isState := system.StateOf(v); isState {
				return net.Term{}
			}
			return net.Tokens(v)
		}))
	}
	elsewhere, known := in(system.None)
	for i := range view.States(sys) {
		q, own, ok := system.State(i), elsewhere, known
		if named[q] {
			own, ok = in(q)
		}
		if !ok {
			return nil
		}
		for _, b := range own {
			targets = append(targets, q.In(b...))
		}
	}
	if targets == nil && sys.Has(0) {
		return []system.Target{system.State(0).In(make(box, sys.Counters())...)}
	}
	return targets
}

func boxes(k int, c *net.Condition) (all []box, ok bool) {
	everything := slices.Repeat(box{natset.Naturals()}, k)
	if term, set, negated, ok := c.Membership(); ok && !negated && k == 1 && len(term.Factors()) == 1 && term.Factor(0).Is(1) {
		return []box{{natset.Shift(nil, set, term.Offset().Neg())}}, true
	}
	if c.Form() > net.Any {
		term, _, _ := c.Comparison()
		factors := term.Factors()
		if len(factors) != 1 || int(factors[0].Place) >= k || k > 1 && c.Form() == net.Remainder {
			return nil, false
		}
		everything[factors[0].Place], ok = valuesOf(c, factors[0].Count)
		return []box{everything}, ok
	}
	if c.Form() == net.All {
		all = []box{everything}
	}
	for _, part := range c.Parts() {
		some, ok := boxes(k, part)
		if c.Form() == net.All && ok {
			all, ok = common(all, some)
		} else {
			all = append(all, some...)
		}
		if !ok || k > 1 && len(all) > mostBoxes {
			return nil, false
		}
	}
	if k == 1 && len(all) > 1 {
		all = []box{{natset.Union(nil, slices.Concat(all...)...)}}
	}
	return all, true
}

// common returns the intersections of some boxes with others, unless one could have too many progressions.
func common(as, bs []box) (all []box, ok bool) {
	for _, a := range as {
		for _, b := range bs {
			both := make(box, len(a))
			for i := range both {
				if progressions(a[i])*progressions(b[i]) > 4*mostClasses {
					return nil, false
				}
				both[i] = natset.Intersect(nil, a[i], b[i])
			}
			if !slices.ContainsFunc(both, natset.Set.IsEmpty) {
				all = append(all, both)
			}
		}
	}
	return all, true
}

func progressions(s natset.Set) (n int) {
	for range s.Progressions() {
		n++
	}
	return n
}

// valuesOf returns the values that meet an atom of one variable, which has this factor.
func valuesOf(c *net.Condition, factor num.Int) (natset.Set, bool) {
	var parts []natset.Set
	one := num.Of(1)
	if c.Form() == net.Remainder {
		term, mod, below := c.Remainder()
		shared := num.GCD(factor, mod)
		step := mod.Div(shared)
		if num.Of(mostClasses).Less(below.Div(shared)) {
			return natset.Set{}, false
		}
		inverse := num.Inverse(factor.Div(shared).Mod(step), step)
		for r := term.Offset().Mod(shared); r.Less(below); r = r.Add(shared) {
			parts = append(parts, natset.Span(r.Sub(term.Offset()).Div(shared).Mul(inverse).Mod(step), num.Inf(), step))
		}
		return natset.Union(nil, parts...), true
	}
	_, op, bound := c.Comparison()
	if factor.Sign() < 0 {
		factor, op, bound = factor.Neg(), op.Mirrored(), bound.Neg()
	}
	floor, ceiling := bound.Div(factor), bound.CeilDiv(factor)
	for sign, ends := range [][2]num.Int{{{}, ceiling.Plus(-1)}, {ceiling, floor}, {floor.Plus(1), num.Inf()}} {
		if lo := num.Max(ends[0], num.Int{}); op.Holds(sign-1) && !ends[1].Less(lo) {
			parts = append(parts, natset.Span(lo, ends[1], one))
		}
	}
	return natset.Union(nil, parts...), true
}
