package net

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// An Assignment gives a place, or a counter, a new value. The assignments of one rule all see the old values.
type Assignment struct {
	Place Place
	Value Term
}

// Change returns what the assignment adds.
func (a Assignment) Change() Term { return Sum(a.Value, Tokens(a.Place).Times(num.Of(-1))) }

// Text returns the assignment as it is written in a script, such as x += y, given how places are.
func (a Assignment) Text(name func(Place) string) string {
	switch change := a.Change(); {
	case !a.Value.Factor(a.Place).Is(1):
		return name(a.Place) + " = " + a.Value.Text(name)
	case change.constant.Sign() <= 0 && !slices.ContainsFunc(change.factors, func(f Arc) bool { return f.Count.Sign() > 0 }):
		return name(a.Place) + " -= " + change.Times(num.Of(-1)).Text(name)
	default:
		return name(a.Place) + " += " + change.Text(name)
	}
}

// mayBeNegative reports whether the term is negative for some tokens.
func (t Term) mayBeNegative() bool {
	return t.constant.Sign() < 0 || slices.ContainsFunc(t.factors, func(f Arc) bool { return f.Count.Sign() < 0 })
}

// Enabled returns the condition that the transition, of a built net, can fire.
func (t Transition) Enabled() *Condition {
	var needs []*Condition
	for _, a := range t.Takes {
		needs = append(needs, Compare(Tokens(a.Place), AtLeast, Constant(a.Count)))
	}
	if t.When != nil {
		needs = append(needs, t.When)
	}
	left := func(p Place) Term { return Sum(Tokens(p), Constant(Term{factors: t.Takes}.Factor(p).Neg())) }
	for _, a := range t.Assign {
		if a.Value.mayBeNegative() {
			needs = append(needs, Compare(a.Value.Substitute(left), AtLeast, Term{}))
		}
	}
	return And(needs...)
}

// Settle is for bva's own packages. It checks a rule's condition and assignments, and returns them
// in order and without what does nothing.
func Settle(_ key.Key, when *Condition, assign []Assignment, check func(Term) error, name func(Place) string) (*Condition, []Assignment, error) {
	if when != nil {
		if err := when.Check(check); err != nil {
			return nil, nil, err
		}
		if when = when.Substitute(Tokens); when.form == All && len(when.parts) == 0 {
			when = nil
		}
	}
	var kept []Assignment
	assign = slices.SortedStableFunc(slices.Values(assign), func(a, b Assignment) int { return int(a.Place) - int(b.Place) })
	for i, a := range assign {
		if err := check(a.Value); err != nil {
			return nil, nil, err
		}
		if i > 0 && assign[i-1].Place == a.Place {
			return nil, nil, fmt.Errorf("%s is updated twice in one rule", name(a.Place))
		}
		if change := a.Change(); len(change.factors) > 0 || !change.constant.Is(0) {
			kept = append(kept, a)
		}
	}
	return when, kept, nil
}

// Uses is for bva's own packages. It says what rules have beyond constant updates, as far as that bears on what is decidable.
type Uses uint8

const (
	lowerBounds Uses = 1 << iota
	disequalities
	otherTests
	resets
	transfers
	subtractions
)

// UsesOf is for bva's own packages. It returns what one rule uses.
func UsesOf(_ key.Key, when *Condition, assign []Assignment) (u Uses) {
	for c := range when.Atoms() {
		t, op := c.term, c.op
		if len(t.factors) > 0 && t.factors[0].Count.Sign() < 0 {
			t, op = t.Times(num.Of(-1)), op.Mirrored()
		}
		switch {
		case c.form == Remainder || t.mayBeNegative():
			u |= otherTests
		case op == AtLeast || op == Greater:
			u |= lowerBounds
		case op == NotEqual && len(t.factors) == 1:
			u |= disequalities
		default:
			u |= otherTests
		}
	}
	for _, a := range assign {
		switch {
		case len(a.Value.factors) == 0:
			u |= resets
		case len(a.Change().factors) == 0:
			u |= lowerBounds
		case (Term{factors: a.Value.factors}).mayBeNegative():
			u |= subtractions
		default:
			u |= transfers
		}
	}
	return u
}

// String lists the uses in words.
func (u Uses) String() string {
	var words []string
	add := func(use Uses, word string) {
		if u&use != 0 {
			words = append(words, word)
		}
	}
	if u&otherTests != 0 {
		words = append(words, "tests")
	} else {
		add(lowerBounds, "lower bounds")
		add(disequalities, "disequalities")
	}
	add(resets, "resets")
	add(transfers|subtractions, "transfers")
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last]
	}
	return strings.Join(words, "")
}

// Decidable says what is decidable for several counters with these uses. For resets and transfers
// see Dufourd, Finkel and Schnoebelen, "Reset nets between decidability and undecidability".
func (u Uses) Decidable() string {
	switch {
	case u&(otherTests|subtractions) != 0 || u&disequalities != 0 && u&transfers != 0:
		return "such questions are undecidable in general, so bva may answer unknown"
	case u&(resets|transfers) != 0:
		return "coverability is decidable, reachability is undecidable in general"
	case u&disequalities != 0:
		return "coverability is decidable, and bva does not always decide reachability"
	}
	return "coverability and boundedness are in EXPSPACE, reachability is decidable but bva does not always decide it"
}

// Plain reports whether no transition has a test or an assignment.
func (n *Net) Plain() bool { return !n.extended }
