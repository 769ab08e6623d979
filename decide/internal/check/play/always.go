package play

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A test is a condition on the unknowns. An atom compares its form with 0, or has a remainder of it below a bound.
type test struct {
	kind       net.Form
	parts      []test
	form       Form
	op         net.Op
	mod, below num.Int
}

func truth(holds bool) test {
	if holds {
		return test{kind: net.All}
	}
	return test{kind: net.Any}
}

func (t test) is(kind net.Form) bool { return t.kind == kind && len(t.parts) == 0 }

func (t test) convex() bool {
	return t.kind == net.Comparison && t.op != net.NotEqual || t.kind == net.All && !slices.ContainsFunc(t.parts, func(part test) bool { return !part.convex() })
}

func comparison(a Form, op net.Op, bound num.Int) test {
	a.Offset = a.Offset.Sub(bound)
	return test{kind: net.Comparison, form: a, op: op}
}

func (f *Family) read(c *net.Condition) test {
	t := test{kind: c.Form()}
	switch t.kind {
	case net.Comparison:
		term, op, bound := c.Comparison()
		return comparison(f.Of(term), op, bound)
	case net.Remainder:
		term, mod, below := c.Remainder()
		t.form, t.mod, t.below = f.Of(term), mod, below
	default:
		for _, part := range c.Parts() {
			t.parts = append(t.parts, f.read(part))
		}
	}
	return t
}

// Meets reports whether all the family meets a condition on the counters, which may be nil.
func (f *Family) Meets(c *net.Condition) bool { return c == nil || f.blind || f.always(f.read(c)) }

// Compares reports whether a counter always compares so with a bound.
func (f *Family) Compares(counter int, op net.Op, bound num.Int) bool {
	return f.blind || f.always(comparison(f.Values[counter], op, bound))
}

// Misses reports whether no member of the family has each counter in its set.
func (f *Family) Misses(sets []natset.Set) bool {
	outside := test{kind: net.Any}
	for i, set := range sets {
		v, all := f.Values[i], test{kind: net.All}
		for p := range set.Progressions() {
			f.meter.Step(8)
			ways := []test{comparison(v, net.Less, p.Lo)}
			if !p.Hi.IsInf() {
				ways = append(ways, comparison(v, net.Greater, p.Hi))
			}
			if one.Less(p.Step) {
				ways = append(ways, test{kind: net.Remainder, form: Form{v.Terms, v.Offset.Sub(p.Lo).Plus(-1)}, mod: p.Step, below: p.Step.Plus(-1)})
			}
			all.parts = append(all.parts, test{kind: net.Any, parts: ways})
		}
		outside.parts = append(outside.parts, all)
	}
	return f.blind || f.always(outside)
}

// A region is the values of the unknowns from lo to hi, with a test that must hold on all of it.
type region struct {
	test
	lo, hi []num.Int
}

// always settles what it can of the test on a region, and halves the region for the rest.
func (f *Family) always(t test) bool {
	if f.convex && !t.convex() {
		return false
	}
	whole := region{t, make([]num.Int, len(f.turns)), make([]num.Int, len(f.turns))}
	for i, n := range f.turns {
		whole.hi[i] = n.Plus(-1)
	}
	for stack := []region{whole}; len(stack) > 0; {
		r := stack[len(stack)-1]
		stack, r.test = stack[:len(stack)-1], r.settled(f.meter, r.test)
		switch {
		case r.is(net.All):
		case region{lo: r.lo, hi: r.lo}.settled(f.meter, r.test).is(net.Any):
			return false
		case r.kind == net.All:
			for _, part := range r.parts {
				stack = append(stack, region{part, r.lo, r.hi})
			}
		default:
			parts := r.halves(f.meter)
			if parts == nil {
				return false
			}
			stack = append(stack, parts...)
		}
	}
	return true
}

// settled returns the test without the parts that are seen to have one truth value on the region.
func (r region) settled(m *budget.Meter, t test) test {
	m.Step(2 + len(t.form.Terms)*(1+t.form.Offset.Words()))
	switch t.kind {
	case net.Comparison:
		return r.compared(t)
	case net.Remainder:
		if r.leavesLess(m, t) {
			return truth(true)
		}
		other := t
		if other.form.Offset, other.below = t.form.Offset.Sub(t.below), t.mod.Sub(t.below); r.leavesLess(m, other) {
			return truth(false)
		}
		return t
	}
	open := test{kind: t.kind}
	for _, part := range t.parts {
		if part = r.settled(m, part); part.is(net.All + net.Any - t.kind) {
			return part
		} else if !part.is(t.kind) {
			open.parts = append(open.parts, part)
		}
	}
	if len(open.parts) == 1 {
		return open.parts[0]
	}
	return open
}

// moving returns the value of a form at the region's least corner, and its terms that vary.
func (r region) moving(a Form) (num.Int, []linear.Term) {
	return a.Offset.Add(linear.Value(a.Terms, r.lo)), slices.DeleteFunc(slices.Clone(a.Terms), func(t linear.Term) bool { return r.lo[t.Index].Eq(r.hi[t.Index]) })
}

func (r region) compared(t test) test {
	first, terms := r.moving(t.form)
	var up, down, stride num.Int
	for _, a := range terms {
		if size := r.hi[a.Index].Sub(r.lo[a.Index]).Mul(a.Factor.Abs()); a.Factor.Sign() > 0 {
			up = up.Add(size)
		} else {
			down = down.Add(size)
		}
		stride = num.GCD(stride, a.Factor)
	}
	var holds, fails bool
	note := func(possible bool, ops ...net.Op) {
		if possible {
			yes := slices.Contains(ops, t.op)
			holds, fails = holds || yes, fails || !yes
		}
	}
	note(first.Less(down), net.NotEqual, net.Less, net.AtMost)
	note(first.Neg().Less(up), net.NotEqual, net.Greater, net.AtLeast)
	note(!down.Less(first) && !up.Less(first.Neg()) && (first.Is(0) || stride.Divides(first)), net.Equal, net.AtMost, net.AtLeast)
	if holds && fails {
		return t
	}
	return truth(holds)
}

// leavesLess reports whether a remainder holds on all the region. With several unknowns it may miss that.
func (r region) leavesLess(m *budget.Meter, t test) bool {
	first, terms := r.moving(t.form)
	terms = slices.DeleteFunc(terms, func(a linear.Term) bool { return t.mod.Divides(a.Factor) })
	first, step, count := first.Mod(t.mod), t.mod, t.mod
	for _, a := range terms {
		step = num.MeteredGCD(m, step, a.Factor)
	}
	if len(terms) == 0 {
		return first.Less(t.below)
	} else if a := terms[0]; len(terms) == 1 {
		step, count = a.Factor.Mod(t.mod), num.Min(count, r.hi[a.Index].Sub(r.lo[a.Index]).Plus(1))
	}
	// The quotient of v + mod - below exceeds that of v exactly if v leaves at least below.
	return quotients(m, count, t.mod, step, first).Eq(quotients(m, count, t.mod, step, first.Add(t.mod).Sub(t.below)))
}

// quotients returns the sum of (a*i + b) / mod, rounded down, for i below n. It takes the steps of Euclid's algorithm.
func quotients(m *budget.Meter, n, mod, a, b num.Int) (sum num.Int) {
	for {
		m.Step(8 * mod.Words() * n.Words())
		sum = sum.Add(n.Mul(n.Plus(-1)).Div(num.Of(2)).Mul(a.Div(mod))).Add(n.Mul(b.Div(mod)))
		a, b = a.Mod(mod), b.Mod(mod)
		top := a.Mul(n).Add(b)
		if top.Less(mod) {
			return sum
		}
		n, b, mod, a = top.Div(mod), top.Mod(mod), a, mod
	}
}

func (t test) eachAtom(visit func(test)) {
	if t.kind > net.Any {
		visit(t)
	}
	for _, part := range t.parts {
		part.eachAtom(visit)
	}
}

// halves returns smaller regions on which the test holds only if it does on r, or nil if it finds none.
// An unknown that only remainders read needs one period. Otherwise a finite range is halved, or the infinite one cut where all comparisons settle.
func (r region) halves(m *budget.Meter) []region {
	periods, beyond := make([]num.Int, len(r.lo)), num.Int{}
	r.eachAtom(func(t test) {
		first, terms := r.moving(t.form)
		for _, a := range terms {
			if t.kind == net.Comparison {
				periods[a.Index], beyond = num.Inf(), num.Max(beyond, first.Abs())
			} else if !periods[a.Index].IsInf() {
				periods[a.Index] = num.MeteredLCM(m, num.Max(periods[a.Index], one), t.mod.Div(num.MeteredGCD(m, t.mod, a.Factor)))
			}
		}
	})
	lower, upper := region{r.test, r.lo, slices.Clone(r.hi)}, region{r.test, slices.Clone(r.lo), r.hi}
	longest, length, endless := -1, num.Int{}, []int(nil)
	for i, period := range periods {
		switch n := r.hi[i].Sub(r.lo[i]); {
		case period.Is(0):
		case !period.IsInf() && !n.Less(period):
			lower.hi[i] = r.lo[i].Add(period).Plus(-1)
			return []region{lower}
		case n.IsInf():
			endless = append(endless, i)
		case length.Less(n):
			longest, length = i, n
		}
	}
	if longest < 0 && len(endless) != 1 {
		return nil
	} else if longest < 0 {
		longest, length = endless[0], beyond.Lsh(1)
	}
	lower.hi[longest] = r.lo[longest].Add(length.Div(num.Of(2)))
	upper.lo[longest] = lower.hi[longest].Plus(1)
	return []region{upper, lower}
}

// Widen makes the size suit a condition, which may be nil: on its multiples no remainder changes, and they lie beyond its constants.
func (s *Size) Widen(m *budget.Meter, c *net.Condition) {
	if c == nil {
		return
	}
	_, _, bound := c.Comparison()
	if s.Exceed(bound); c.Form() == net.Remainder {
		_, mod, _ := c.Remainder()
		s.Stride = num.MeteredLCM(m, s.Stride, mod)
	}
	for _, part := range c.Parts() {
		s.Widen(m, part)
	}
}

// Exceed makes the size far larger than a finite number.
func (s *Size) Exceed(n num.Int) {
	if s.Stride = num.Max(s.Stride, one); s.Least.BitLen() <= 2*n.BitLen()+64 {
		s.Least = one.Lsh(2*n.BitLen() + 64)
	}
}
