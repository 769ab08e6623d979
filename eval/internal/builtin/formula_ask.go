package builtin

import (
	"fmt"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A formulaResult is the account of a query about a formula.
type formulaResult struct {
	Report
	formula *formula.Formula
	outcome decide.Verdict
	move    []formula.Literal // the winning literals that the query gave, if it gave any
	cost    value.Cost
}

func (r *formulaResult) String() string {
	line := fmt.Sprintf("%s: %s, by %s", r.Verdict, r.Query, r.Method)
	if r.Reason != "" {
		line += ": " + r.Reason
	}
	return line
}

func (r *formulaResult) Explain() string {
	return fmt.Sprintf("%v\n  formula: %v\n  %s: %d steps, %v", r, r.formula, r.Method, r.cost.Steps, r.Elapsed.Round(time.Microsecond))
}

// advice tells where to find the values behind the verdict.
func (r *formulaResult) advice() string {
	switch {
	case r.formula.Universals() == 0:
		return "model(phi) gives an assignment that satisfies a formula, or none"
	case r.outcome == decide.Yes:
		return "model(phi) gives winning literals for the outermost existential block of a true QBF"
	}
	return "countermodel(phi) gives winning literals for the outermost universal block of a false QBF, as model(phi) does for a true one"
}

// solve runs a solver within the limits of one query.
func (c *call) solve(f *formula.Formula, solver func(*budget.Meter) (valid bool, move []formula.Literal)) *formulaResult {
	r := &formulaResult{Report: Report{Query: c.Quote(c.syntax), Method: "cdcl"}, formula: f}
	if f.Universals() > 0 {
		r.Method = "cegar"
	}
	began, steps := time.Now(), int64(0)
	valid, err := budgeted(c, c.timeout(), func(m *budget.Meter) (valid bool) {
		defer func() { steps = m.Steps() }()
		valid, r.move = solver(m)
		return valid
	})
	switch {
	case err != nil:
		r.outcome, r.Reason = decide.Unknown, err.Error()
	case valid:
		r.outcome = decide.Yes
	default:
		r.outcome = decide.No
	}
	r.Verdict, r.Elapsed = r.outcome.String(), time.Since(began)
	r.cost = c.noteCost(value.Cost{Method: r.Method, Steps: steps, Elapsed: r.Elapsed})
	r.Certification = c.certifyIfAsked(r)
	return r
}

func builtinValid(c *call) value.Value {
	f := c.formulaArg()
	return c.formulaVerdict(c.solve(f, func(m *budget.Meter) (bool, []formula.Literal) { return f.Valid(m), nil }))
}

func (c *call) formulaVerdict(r *formulaResult) *value.Verdict {
	if c.builtin.library.Observe != nil {
		c.observe(r.Report)
	}
	return &value.Verdict{Outcome: r.outcome, Account: r, Certification: r.Certification, Cost: r.cost}
}
