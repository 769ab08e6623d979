package net

import (
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// Modulo returns the condition t % modulus op r. The modulus is positive, and a remainder is never negative.
func Modulo(t Term, modulus num.Int, op Op, r num.Int) *Condition {
	if modulus.Sign() <= 0 || modulus.IsInf() || r.IsInf() || t.constant.IsInf() || op > AtLeast {
		return &Condition{form: Comparison, bound: num.Inf()} // which Check refuses
	}
	switch op {
	case Less:
		return remainder(t, modulus, r)
	case AtMost:
		return remainder(t, modulus, r.Plus(1))
	case Equal:
		if r.Sign() < 0 || !r.Less(modulus) {
			return Truth(false)
		}
		return remainder(Sum(t, Constant(r.Neg())), modulus, num.Of(1))
	}
	return Not(Modulo(t, modulus, op.negated(), r))
}

func remainder(t Term, modulus, bound num.Int) *Condition {
	if bound.Sign() <= 0 || !bound.Less(modulus) {
		return Truth(bound.Sign() > 0)
	}
	t.constant = t.constant.Mod(modulus)
	return &Condition{form: Remainder, term: t, modulus: modulus, bound: bound, size: len(t.factors)}
}

// Remainder returns the parts of a condition t % modulus < bound, in which 0 < bound < modulus.
func (c *Condition) Remainder() (t Term, modulus, bound num.Int) { return c.term, c.modulus, c.bound }

func (c *Condition) remainderText(name func(Place) string) string {
	bare, first := Term{factors: c.term.factors}, c.term.constant.Neg().Mod(c.modulus)
	t := bare
	var test string
	switch end := first.Add(c.bound); {
	case c.bound.Is(1):
		test = "== " + first.String()
	case c.bound.Plus(1).Eq(c.modulus):
		test = "!= " + end.Mod(c.modulus).String()
	case end.Eq(c.modulus):
		test = ">= " + first.String()
	default:
		t, test = c.term, "< "+c.bound.String()
	}
	text := t.Text(name)
	if len(t.factors) != 1 || !t.factors[0].Count.Is(1) || !t.constant.Is(0) {
		text = "(" + text + ")"
	}
	return text + " % " + c.modulus.String() + " " + test
}

// A membership is how the user wrote a condition that is made of comparisons and remainders.
type membership struct {
	term    Term
	set     natset.Set
	negated bool
}

// In returns the condition that a term's value is in a set. It is an Any with a part for each
// of the set's progressions, or that part if there is only one.
func In(t Term, set natset.Set) *Condition {
	var parts []*Condition
	for _, p := range set.Sorted() {
		within := []*Condition{Compare(t, AtLeast, Constant(p.Lo))}
		if p.IsPoint() {
			within[0] = Compare(t, Equal, Constant(p.Lo))
		} else if !p.Hi.IsInf() {
			within = append(within, Compare(t, AtMost, Constant(p.Hi)))
		}
		if !p.IsPoint() && !p.Step.Is(1) {
			within = append(within, Modulo(t, p.Step, Equal, p.Lo.Mod(p.Step)))
		}
		parts = append(parts, And(within...))
	}
	c := *Or(parts...)
	if len(c.parts) > 0 {
		c.written = &membership{term: t, set: set}
	}
	return &c
}

// Membership returns what [In] was given, if it made c or the negation of c from several comparisons.
func (c *Condition) Membership() (t Term, set natset.Set, negated, ok bool) {
	if c.written == nil {
		return t, set, false, false
	}
	return c.written.term, c.written.set, c.written.negated, true
}

func (w *membership) substitute(with func(Place) Term) *Condition {
	t := w.term.Substitute(with)
	switch {
	case len(t.factors) == 0:
		return Truth(w.set.Contains(t.constant) != w.negated)
	case w.negated:
		return Not(In(t, w.set))
	}
	return In(t, w.set)
}

func (w *membership) text(name func(Place) string) string {
	if w.negated {
		return w.term.Text(name) + " not in " + w.set.String()
	}
	return w.term.Text(name) + " in " + w.set.String()
}
