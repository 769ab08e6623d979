package nets

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A Claim says that a verdict answers a query about a net. A claim of max holds, and its value is where its run ends.
type Claim struct {
	Net *net.Net
	// Kind is reach, deadlock, bounded or max.
	Kind      string
	Condition *net.Condition
	// Term may be nil for bounded, which is then about all places.
	Term  *net.Term
	Holds bool
}

// A Run starts with so many tokens, and none in other places.
type Run struct {
	Start []net.Arc
	Steps []net.Firing
}

// Fits tells why the query is none about the net, if it is none.
func (c Claim) Fits() error {
	switch {
	case c.Kind == "reach" && c.Term == nil:
		return c.Net.Check(c.Condition)
	case c.Condition != nil:
	case (c.Kind == "bounded" || c.Kind == "max" && c.Holds) && c.Term != nil:
		return c.Net.CheckTerm(*c.Term)
	case (c.Kind == "bounded" || c.Kind == "deadlock") && c.Term == nil:
		return nil
	}
	return errors.New("of a net, one asks reach with a condition, deadlock, bounded with or without a term, or max with a term")
}

// Check returns nil if the run, the proof, or for a finite max both together, show the claim.
func (c Claim) Check(m *budget.Meter, run *Run, p *exclusion.Proof) error {
	if err := c.Fits(); err != nil {
		return fmt.Errorf("the query: %w", err)
	}
	needsRun := c.Holds != (c.Kind == "bounded")
	if (run != nil) != needsRun || c.Kind != "max" && (p != nil) == needsRun {
		return errors.New("the evidence is of the wrong kind for the verdict")
	}
	if run != nil {
		if err := c.shownBy(m, run, p); err != nil || p == nil {
			return err
		}
	}
	return excludes(m, petri.Expand(m, c.Net), c.Goal(p.Bound), p)
}

// Goal returns what a proof must exclude. Only a query about a term has a use for the bound.
func (c Claim) Goal(bound num.Int) petri.Goal {
	if c.Kind == "bounded" || c.Kind == "max" {
		return petri.Reaches(petri.Arcs(c.factors()), bound.Plus(1))
	}
	return petri.GoalOf(c.condition())
}

func (c Claim) condition() *net.Condition {
	if c.Kind == "deadlock" {
		return c.Net.Deadlock()
	}
	return c.Condition
}

func (c Claim) factors() (term []net.Arc) {
	if c.Term != nil {
		return c.Term.Factors()
	}
	for place := range net.Place(c.Net.Places()) {
		term = append(term, net.Arc{Place: place, Count: one})
	}
	return term
}

func (c Claim) shownBy(m *budget.Meter, run *Run, p *exclusion.Proof) error {
	aboutTerm := c.Kind == "bounded" || c.Kind == "max"
	if aboutTerm && p == nil {
		return unbounded(m, c.Net, run.Start, run.Steps, c.factors())
	}
	end, err := last(m, c.Net, run.Start, run.Steps)
	switch {
	case err != nil:
		return err
	case aboutTerm && !c.Term.Value(end).Eq(p.Bound.Add(c.Term.Offset())):
		return errors.New("the run does not reach the bound")
	case !aboutTerm && !c.condition().Holds(end):
		return errors.New("the run ends in a marking that the query does not ask for")
	}
	return nil
}

// CheckSystem returns nil if the proof shows a claim about a system with several counters.
func CheckSystem(m *budget.Meter, c check.Claim, p *exclusion.Proof) error {
	if c.System.Counters() < 2 || c.NeedsRun() || c.Kind != check.Reach && c.Kind != check.Cover && c.Kind != check.Bounded {
		return errors.New("an exclusion proves only a no of reach or cover, or a yes of bounded, for several counters")
	}
	return excludes(m, petri.OfSystem(m, c.System), SystemGoal(m, c, p.Bound), p)
}

// SystemGoal is Goal for a claim that CheckSystem takes.
func SystemGoal(m *budget.Meter, c check.Claim, bound num.Int) petri.Goal {
	switch {
	case c.Kind == check.Bounded:
		return petri.Reaches(petri.Total(c.System.Counters()), bound.Plus(1))
	case len(c.Targets) > 0:
		return petri.AtTargets(m, c.System, c.Targets)
	}
	return petri.AtConfig(c.System, c.States[0].At(c.Counters...), c.Kind == check.Reach)
}
