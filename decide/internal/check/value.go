package check

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// Bounds prove the answer of Max or Values from both sides. Each side has at most one proof.
type Bounds struct {
	// From below: a run for Max, and facts for Values.
	Witness *Witness
	Facts   []Fact
	// From above. Values needs an invariant.
	Invariant  *Invariant
	Refutation *flow.Refutation
	// The Max of a term has this instead, which package nets checks.
	Exclusion *exclusion.Proof
}

// computes reports whether the query holds a value, and asks whether that is the answer.
func (k Kind) computes() bool { return k == Max || k == Values }

func (q Query) fitsValue(sys *system.System) error {
	switch {
	case sys.Features().Any(system.Parameters | system.SeveralCounters):
		return fmt.Errorf("%s needs one counter and no parameters", q.Kind)
	case len(q.States) != 1 || !sys.Has(q.States[0]) || q.Counters != nil || !q.Mod.Is(0) || q.Property != nil:
		return fmt.Errorf("%s takes one state, and no counters, mod or property", q.Kind)
	case q.Max.Less(num.Of(-1)):
		return errors.New("a maximum is a natural number, infinity, or -1 for none")
	}
	return nil
}

// ByBounds checks that the query's Max or Set is the answer.
func (c Claim) ByBounds(m *budget.Meter, b Bounds) error {
	if !c.Kind.computes() || !c.Holds {
		return c.unfit()
	}
	if c.Kind == Values {
		return c.exactly(m, b)
	}
	lower := Claim{Query{Kind: Cover, States: c.States, Counters: []num.Int{c.Max}}, c.System, true}
	upper := Claim{Query{Kind: Cover, States: c.States, Counters: []num.Int{c.Max.Plus(1)}}, c.System, false}
	if c.Max.IsInf() {
		lower = Claim{Query{Kind: Bounded, States: c.States}, c.System, false}
	}
	if (b.Witness != nil) != (c.Max.Sign() >= 0) || bit(b.Invariant != nil)+bit(b.Refutation != nil) != bit(!c.Max.IsInf()) {
		return errors.New("a maximum has a witness unless it is none, and an invariant or a refutation unless it is infinite")
	}
	var below, above error
	if b.Witness != nil {
		below = lower.ByWitness(m, *b.Witness)
	}
	if b.Invariant != nil {
		above = upper.ByInvariant(m, *b.Invariant)
	} else if b.Refutation != nil {
		above = upper.ByRefutation(m, b.Refutation)
	}
	return bothSides(below, above)
}

func bothSides(below, above error) error {
	if below != nil {
		return fmt.Errorf("from below: %w", below)
	} else if above != nil {
		return fmt.Errorf("from above: %w", above)
	}
	return nil
}

func (c Claim) exactly(m *budget.Meter, b Bounds) error {
	if b.Invariant == nil {
		return errors.New("a set of values has an invariant")
	}
	q, set, inv := c.States[0], arith.Read(m, c.Set), *b.Invariant
	inv.System = c.System
	above := inv.Check(m)
	if above == nil && !coversAll(m, arith.Union(m, set), arith.Read(m, inv.Sets[q])) {
		above = errors.New("the invariant has a value that the set lacks")
	}
	known, below := derive(m, c.System, b.Facts)
	if below == nil && !coversAll(m, known[q], set) {
		below = errors.New("the set has a value that no fact gives")
	}
	return bothSides(below, above)
}
