package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// overPlaces returns a goal over the variables of a system with k counters as one over the places of its net.
func (g Goal) overPlaces(k int) Goal {
	placed := func(sum []arc) []arc {
		sum = slices.Clone(sum)
		for i, a := range sum {
			if q, isState := system.StateOf(net.Place(a.Index)); isState {
				sum[i].Index = k + int(q)
			}
		}
		return sum
	}
	if g.Row != nil {
		g.Row = new(*g.Row)
		g.Row.Terms = placed(g.Row.Terms)
	} else if g.Remainder != nil {
		g.Remainder = new(*g.Remainder)
		g.Remainder.Terms = placed(g.Remainder.Terms)
	}
	g.Parts = slices.Clone(g.Parts)
	for i, part := range g.Parts {
		g.Parts[i] = part.overPlaces(k)
	}
	return g
}

// CheckMax returns nil if a term of a system is largest where the run ends or, without a proof, if the run's pump raises it for ever.
//
// The proof's bound may be higher than that value. It is then about the term with the difference added in each state,
// which keeps out of the way the markings in which the run has not begun.
func CheckMax(m *budget.Meter, c check.Claim, w check.Witness, p *exclusion.Proof) error {
	if c.Kind != check.Max || !c.Holds {
		return errors.New("bounds on a term prove only a yes of max")
	}
	c.Kind, c.Holds = check.Bounded, p != nil
	if p == nil {
		return c.ByWitness(m, w)
	}
	if w.System = c.System; w.Pump != nil || w.Loop != nil || p.Bound.IsInf() {
		return errors.New("a finite maximum has a plain run")
	}
	if err := w.Check(m); err != nil {
		return err
	}
	return CheckSystem(m, Lifted(c, w.Root.Config, p.Bound), p)
}

// Lifted returns the claim that a term has a bound, with so much added in each state that it reaches the bound at the configuration.
func Lifted(c check.Claim, at system.Config, bound num.Int) check.Claim {
	lift := bound.Sub(ValueAt(*c.Term, at)).Add(c.Term.Offset())
	terms := []net.Term{*c.Term}
	for q := range view.States(c.System) {
		terms = append(terms, net.Tokens(system.State(q).Variable()).Times(lift))
	}
	c.Kind, c.Term = check.Bounded, new(net.Sum(terms...))
	return c
}

// ValueAt returns the value of a term without parameters at a configuration.
func ValueAt(t net.Term, c system.Config) num.Int {
	sum := t.Offset()
	for _, a := range t.Factors() {
		if int(a.Place) < len(c.Counters) {
			sum = sum.Add(a.Count.Mul(c.Counters[a.Place]))
		} else if a.Place == c.State.Variable() {
			sum = sum.Add(a.Count)
		}
	}
	return sum
}
