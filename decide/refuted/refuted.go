// Package refuted lays a refutation open, so that it can be written for another solver.
package refuted

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A Goal is configurations of a system that are not reachable under any valuation.
type Goal struct {
	// Title tells what the system is, if it is not the certificate's own.
	Title   string
	System  *system.System
	Targets []system.Target
	// Pieces hold all that is reachable. Each that has a wanted value is the goal of some Equations.
	Pieces    []Piece
	Equations []Equations
}

// The parts of a goal.
type (
	// A Piece is a progression of values of a state, with a range of their distances from each parameter.
	Piece = flow.Piece
	// Equations have a solution in the naturals if there is a run to their goal.
	Equations = check.Equations
	// A Row is a linear equation or inequality.
	Row = linear.Row
)

// Goals checks a certificate that has a refutation, and returns the goals that it comes down to.
func Goals(m *budget.Meter, c *proof.Certificate) (goals []Goal, err error) {
	if err := c.Check(m); err != nil {
		return nil, err
	}
	q, r := c.Query, flow.Open(c.Refutation)
	claim := claimOf(c) // Check has accepted all that follows too
	if q.Kind != proof.Recur && q.Property == nil {
		return []Goal{goal(m, "", claim, r)}, nil
	}
	recurrence, _ := claim.Recurrence(m)
	for i, target := range recurrence.Targets {
		for kind, refutation := range []*flow.Refutation{r.Loops[i].Returning, r.Loops[i].Climbing} {
			loop, _ := recurrence.NoLoop(m, target, kind == 1)
			title := fmt.Sprintf("the system in which a %s loop closes at target %d", []string{"returning", "climbing"}[kind], i+1)
			goals = append(goals, goal(m, title, loop, refutation))
		}
	}
	return goals, nil
}

// claimOf takes a certificate about a system that has passed its check.
func claimOf(c *proof.Certificate) check.Claim {
	q := c.Query
	claim, _ := check.NewClaim(c.System, check.Query{
		Kind: check.Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, From: q.From, Property: q.Property, Targets: q.Targets,
	}, c.Holds)
	return claim
}

func goal(m *budget.Meter, title string, c check.Claim, r *flow.Refutation) Goal {
	g := Goal{Title: title, System: c.System, Targets: c.Targets, Pieces: r.Pieces}
	if wanted := natset.Progression(c.Wanted(0)); len(c.Targets) == 0 {
		if c.Kind == check.Bounded {
			wanted.Lo = r.Above
		}
		for _, q := range c.Subjects(c.System) {
			g.Targets = append(g.Targets, q.In(natset.From(m, wanted)))
		}
	}
	g.Equations, _ = c.Equations(m, r)
	return g
}
