package net

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A condition is refused beyond these limits, on its nesting and on its places and connectives written out as a tree.
const (
	MaxDepth = 500
	MaxSize  = 10_000_000
)

// A Form says what a condition is made of.
type Form uint8

// The forms. Negation is pushed down to the comparisons.
const (
	// All holds if each of its parts does, so always if it has none.
	All Form = iota
	// Any holds if one of its parts does, so never if it has none.
	Any
	// Comparison compares a term without a constant with a bound.
	Comparison
	// Remainder says that a term, divided by a modulus, leaves less than a bound.
	Remainder
)

// A Condition is true or false of a marking, or of the variables of a system. The zero value is always true.
type Condition struct {
	form        Form
	parts       []*Condition
	term        Term
	op          Op
	bound       num.Int
	modulus     num.Int
	written     *membership // set if [In] made it
	depth, size int
}

// Compare returns the condition a op b.
func Compare(a Term, op Op, b Term) *Condition {
	if a.constant.IsInf() || b.constant.IsInf() {
		return &Condition{form: Comparison, bound: num.Inf()} // which Check refuses
	}
	d := Sum(a, b.Times(num.Of(-1)))
	return &Condition{form: Comparison, term: Term{factors: d.factors}, op: op, bound: d.constant.Neg(), size: len(d.factors)}
}

// And returns the condition that all the parts hold.
func And(parts ...*Condition) *Condition { return join(All, parts) }

// Or returns the condition that one of the parts holds.
func Or(parts ...*Condition) *Condition { return join(Any, parts) }

func join(form Form, parts []*Condition) *Condition {
	if len(parts) == 1 {
		return parts[0]
	}
	c := &Condition{form: form}
	for _, part := range parts {
		if part == nil {
			c.size = MaxSize + 1
			continue
		}
		if c.size = min(c.size+1+part.size, MaxSize+1); part.form == form && part.written == nil && c.size <= MaxSize {
			c.parts, c.depth = append(c.parts, part.parts...), max(c.depth, part.depth)
		} else {
			c.parts, c.depth = append(c.parts, part), max(c.depth, part.depth+1)
		}
	}
	if len(c.parts) == 1 && !c.oversized() {
		return c.parts[0]
	}
	return c
}

// Not returns the condition that c fails.
func Not(c *Condition) *Condition {
	if c.oversized() { // it stays so, and is refused
		return c
	}
	not := *c
	if c.written != nil {
		not.written = &membership{c.written.term, c.written.set, !c.written.negated}
	}
	if c.form == Remainder {
		not.term.constant, not.bound = c.term.constant.Sub(c.bound).Mod(c.modulus), c.modulus.Sub(c.bound)
		return &not
	}
	if c.form == Comparison {
		not.op = c.op.negated()
		return &not
	}
	not.form, not.parts = All+Any-c.form, make([]*Condition, len(c.parts))
	for i, part := range c.parts {
		not.parts[i] = Not(part)
	}
	return &not
}

func (c *Condition) oversized() bool { return c == nil || c.depth > MaxDepth || c.size > MaxSize }

// Form returns what the condition is made of.
func (c *Condition) Form() Form { return c.form }

// Parts returns a copy of the list of parts of an All or an Any.
func (c *Condition) Parts() []*Condition { return slices.Clone(c.parts) }

// Comparison returns the sides of a comparison.
func (c *Condition) Comparison() (Term, Op, num.Int) { return c.term, c.op, c.bound }

// Holds reports whether a condition that passed Check is true, given the tokens in each place.
func (c *Condition) Holds(tokens func(Place) num.Int) bool {
	if c.form == Comparison {
		return c.op.Holds(c.term.Value(tokens).Cmp(c.bound))
	}
	if c.form == Remainder {
		return c.term.Value(tokens).Mod(c.modulus).Less(c.bound)
	}
	decisive := c.form == Any
	return slices.ContainsFunc(c.parts, func(part *Condition) bool { return part.Holds(tokens) == decisive }) == decisive
}

// Check reports why c is no condition on the net's markings, if it is none.
func (n *Net) Check(c *Condition) error { return c.Check(n.CheckTerm) }

// Check reports why c is malformed, or the first error that one of its terms has.
func (c *Condition) Check(term func(Term) error) error {
	switch {
	case c.oversized():
		return fmt.Errorf("the condition is missing or too large: the limits are %d levels and %d places and connectives", MaxDepth, MaxSize)
	case c.op > AtLeast || c.bound.IsInf():
		return errors.New("a condition compares finite terms, and a modulus is positive")
	}
	for _, part := range c.parts {
		if err := part.Check(term); err != nil {
			return err
		}
	}
	return term(c.term)
}

// Atoms yields the comparisons and remainders of c, which may be nil.
func (c *Condition) Atoms() iter.Seq[*Condition] {
	return func(yield func(*Condition) bool) { c.atoms(yield) }
}

func (c *Condition) atoms(yield func(*Condition) bool) bool {
	if c == nil {
		return true
	}
	if c.form > Any {
		return yield(c)
	}
	return !slices.ContainsFunc(c.parts, func(part *Condition) bool { return !part.atoms(yield) })
}

// Conjuncts returns conditions, none of them an All, that together say what c does. Of nil there are none.
func (c *Condition) Conjuncts() (all []*Condition) {
	if c == nil {
		return nil
	}
	if c.form != All {
		return []*Condition{c}
	}
	for _, part := range c.parts {
		all = append(all, part.Conjuncts()...)
	}
	return all
}

// Truth returns the condition that is always true, or never.
func Truth(holds bool) *Condition {
	if holds {
		return And()
	}
	return Or()
}

// Renamed is for bva's own packages. It is Substitute for terms that are single places, in the same order, and keeps the shape of c.
func (c *Condition) Renamed(k key.Key, with func(Place) Term) *Condition {
	other := *c
	other.term, other.written, other.parts = c.term.Substitute(with), nil, slices.Clone(c.parts)
	for i, part := range c.parts {
		other.parts[i] = part.Renamed(k, with)
	}
	return &other
}

// Substitute returns c with a term for each of its places, and without the parts that this settles.
func (c *Condition) Substitute(with func(Place) Term) *Condition {
	if c.written != nil {
		return c.written.substitute(with)
	}
	if c.form > Any {
		atom := Compare(c.term.Substitute(with), c.op, Constant(c.bound))
		if c.form == Remainder {
			atom = remainder(c.term.Substitute(with), c.modulus, c.bound)
		}
		if atom.form > Any && len(atom.term.factors) == 0 {
			return Truth(atom.Holds(nil))
		}
		return atom
	}
	var parts []*Condition
	for _, part := range c.parts {
		switch part = part.Substitute(with); {
		case part.form > Any || len(part.parts) > 0:
			parts = append(parts, part)
		case part.form != c.form:
			return part
		}
	}
	return join(c.form, parts)
}

// CheckTerm reports why t is no term over the net's places, if it is none.
func (n *Net) CheckTerm(t Term) error {
	if !n.hasAll(t.factors) || t.constant.IsInf() {
		return fmt.Errorf("a term is finite, and names only places of %s", n.name)
	}
	return nil
}

// Text returns a condition that passed Check as it is written in a script, given how its places are.
func (c *Condition) Text(name func(Place) string) string {
	return c.Worded(key.Key{}, name, func(Place) bool { return false })
}

// Beside is for bva's own packages. It is Text, in parentheses if it needs them to be joined to other tests by "and".
func (c *Condition) Beside(_ key.Key, joined bool, name func(Place) string) string {
	if joined && c.form == Any && c.written == nil {
		return "(" + c.Text(name) + ")"
	}
	return c.Text(name)
}

// Worded is for bva's own packages. It is Text where some places are flags, 0 or 1, whose name alone is a condition.
func (c *Condition) Worded(k key.Key, name func(Place) string, flag func(Place) bool) string {
	switch f := c.term.factors; {
	case c.form == Comparison && len(f) == 1 && flag(f[0].Place) && f[0].Count.Is(1) && c.bound.Is(1) && (c.op == AtLeast || c.op == Less):
		return map[Op]string{Less: "not "}[c.op] + name(f[0].Place)
	case c.written != nil:
		return c.written.text(name)
	case c.form == Remainder:
		return c.remainderText(name)
	case c.form == Comparison:
		return c.term.Text(name) + " " + c.op.String() + " " + c.bound.String()
	case len(c.parts) == 0:
		return fmt.Sprint(c.form == All)
	}
	texts := make([]string, len(c.parts))
	for i, part := range c.parts {
		texts[i] = part.Worded(k, name, flag)
		if part.form == Any && len(part.parts) > 0 && part.written == nil {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	return strings.Join(texts, [...]string{" and ", " or "}[c.form])
}
