package nets

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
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
func (c Claim) Check(m *budget.Meter, run *Run, p *petri.Proof) error {
	if err := c.Fits(); err != nil {
		return fmt.Errorf("the query: %w", err)
	}
	needsRun := c.Holds != (c.Kind == "bounded")
	if (run != nil) != needsRun || c.Kind != "max" && (p != nil) == needsRun {
		return errors.New("the evidence is of the wrong kind for the verdict")
	}
	if c.Kind == "bounded" || c.Kind == "max" {
		return c.checkTerm(m, run, p)
	}
	if c.Kind == "deadlock" {
		c.Condition = c.Net.Deadlock()
	}
	if p != nil {
		return Excludes(m, petri.Expand(m, c.Net), petri.GoalOf(c.Condition), p)
	}
	end, err := End(m, c.Net, run.Start, run.Steps)
	if err == nil && !c.Condition.Holds(end) {
		err = errors.New("the run ends in a marking that the query does not ask for")
	}
	return err
}

func (c Claim) checkTerm(m *budget.Meter, run *Run, p *petri.Proof) error {
	var term []net.Arc
	if c.Term != nil {
		term = c.Term.Factors()
	} else {
		for place := range net.Place(c.Net.Places()) {
			term = append(term, net.Arc{Place: place, Count: one})
		}
	}
	if p == nil {
		return Unbounded(m, c.Net, run.Start, run.Steps, term)
	}
	if run != nil {
		end, err := End(m, c.Net, run.Start, run.Steps)
		if err != nil {
			return err
		} else if !c.Term.Value(end).Eq(p.Bound.Add(c.Term.Offset())) {
			return errors.New("the run does not reach the bound")
		}
	}
	return bounds(m, petri.Expand(m, c.Net), petri.Arcs(term), p)
}

func bounds(m *budget.Meter, n *petri.Net, term []arc, p *petri.Proof) error {
	if p.Bound.IsInf() {
		return errors.New("a bound is finite")
	}
	return Excludes(m, n, petri.Reaches(term, p.Bound.Plus(1)), p)
}

// ExcludesConfig returns nil if the proof shows that a system with several counters does not
// reach the configuration, or unless exact is set any that covers it.
func ExcludesConfig(m *budget.Meter, sys *system.System, c system.Config, exact bool, p *petri.Proof) error {
	if sys.Counters() < 2 {
		return errFewCounters
	}
	if c.Counters == nil {
		c.Counters, exact = make([]num.Int, sys.Counters()), false
	}
	return Excludes(m, petri.OfSystem(m, sys), petri.AtConfig(sys, c, exact), p)
}

// ExcludesTargets returns nil if the proof shows that a system with several counters reaches none of the targets.
func ExcludesTargets(m *budget.Meter, sys *system.System, targets []system.Target, p *petri.Proof) error {
	if sys.Counters() < 2 {
		return errFewCounters
	}
	return Excludes(m, petri.OfSystem(m, sys), petri.AtTargets(m, sys, targets), p)
}

// BoundsSystem returns nil if the proof shows that a system with several counters reaches finitely many configurations.
func BoundsSystem(m *budget.Meter, sys *system.System, p *petri.Proof) error {
	if sys.Counters() < 2 {
		return errFewCounters
	}
	return bounds(m, petri.OfSystem(m, sys), petri.Total(sys.Counters()), p)
}

var errFewCounters = errors.New("only a system with several counters is taken as a net")
