package nets

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A Claim says that a verdict answers a query about a net. A claim of max holds, and its value is where its run ends.
type Claim struct {
	Net *net.Net
	// Kind is reach, deadlock, bounded, max, home, live or sound.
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
	case (c.Kind == "reach" || c.Kind == "home") && c.Term == nil:
		return c.Net.Check(c.Condition)
	case c.Condition != nil:
	case (c.Kind == "bounded" || c.Kind == "max" && c.Holds) && c.Term != nil:
		return c.Net.CheckTerm(*c.Term)
	case (c.Kind == "bounded" || c.Kind == "deadlock" || c.aboutFuture()) && c.Term == nil:
		return nil
	}
	return errors.New("of a net, one asks reach or home with a condition, deadlock, live, sound, bounded with or without a term, or max with a term")
}

// Check returns nil if the run, the proof, or for a finite max both together, show the claim.
func (c Claim) Check(m *budget.Meter, run *Run, p *exclusion.Proof) error {
	if err := c.Fits(); err != nil {
		return fmt.Errorf("the query: %w", err)
	}
	if c.aboutFuture() {
		return c.future(m, run, p)
	}
	needsRun := c.Holds != (c.Kind == "bounded")
	if (run != nil) != needsRun || c.Kind != "max" && (p != nil) == needsRun {
		return errWrongKind
	}
	if run != nil {
		if err := c.shownBy(m, run, p); err != nil || p == nil {
			return err
		}
	}
	return c.Problem(m, p.Bound).excludedBy(m, p)
}

// Problem returns what a proof must exclude. Only a query about a term has a use for the bound.
func (c Claim) Problem(m *budget.Meter, bound num.Int) Problem {
	return Problem{expanded(m, c.Net), c.goal(bound)}
}

func (c Claim) goal(bound num.Int) Goal {
	switch c.Kind {
	case "reach":
		return goalOf(c.Condition)
	case "deadlock":
		return stuck(c.Net)
	}
	return atLeast(c.sum(), bound.Plus(1))
}

// sum returns the term without its constant.
func (c Claim) sum() []arc {
	if c.Term == nil {
		return total(0, c.Net.Places())
	}
	return arcsOf(c.Term.Factors())
}

func (c Claim) shownBy(m *budget.Meter, run *Run, p *exclusion.Proof) error {
	aboutTerm := c.Kind == "bounded" || c.Kind == "max"
	if aboutTerm && p == nil {
		return unbounded(m, c.Net, run.Start, run.Steps, c.sum())
	}
	end, err := Replay(m, c.Net, run.Start, run.Steps)
	switch {
	case err != nil:
		return err
	case slices.ContainsFunc(end, num.Int.IsInf):
		return errors.New("only a run that shows a term to have no bound has pumps")
	case aboutTerm && !exactly(c.sum(), p.Bound).mayHold(m, sparse(end), false):
		return errors.New("the run does not reach the bound")
	case !aboutTerm && !c.goal(num.Int{}).mayHold(m, sparse(end), false):
		return errors.New("the run ends in a marking that the query does not ask for")
	}
	return nil
}
