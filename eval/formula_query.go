package eval

import (
	"fmt"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/num"
)

// A formulaResult is the account of a query about a formula.
type formulaResult struct {
	Report
	formula *formula.Formula
	steps   int64
}

func (r *formulaResult) String() string {
	line := fmt.Sprintf("%s: %s, by %s", r.Verdict, r.Query, r.Method)
	if r.Reason != "" {
		line += ": " + r.Reason
	}
	return line
}

func (r *formulaResult) Explain() string {
	return fmt.Sprintf("%v\n  formula: %v\n  %s: %d steps, %v", r, r.formula, r.Method, r.steps, r.Elapsed.Round(time.Microsecond))
}

// advice tells where to find the values behind the verdict.
func (r *formulaResult) advice() string {
	switch {
	case r.formula.Universals() == 0:
		return "model(phi) gives an assignment that satisfies a formula, or none"
	case r.Verdict == decide.Yes.String():
		return "model(phi) gives winning literals for the outermost existential block of a true QBF"
	}
	return "countermodel(phi) gives winning literals for the outermost universal block of a false QBF, as model(phi) does for a true one"
}

// solve runs a solver within the limits of one query.
func (c *call) solve(f *formula.Formula, solver func(*budget.Meter) bool) (decide.Verdict, *formulaResult) {
	r := &formulaResult{Report: Report{Query: c.quote(c.syntax), Method: "cdcl"}, formula: f}
	if f.Universals() > 0 {
		r.Method = "cegar"
	}
	ctx, cancel := c.deadline(c.timeout())
	defer cancel()
	began, outcome := time.Now(), decide.No
	err := budget.Run(ctx, c.options.Memory, func(m *budget.Meter) {
		defer func() { r.steps = m.Steps() }()
		if solver(m) {
			outcome = decide.Yes
		}
	})
	if c.checkInterrupt(); err != nil {
		outcome, r.Reason = decide.Unknown, err.Error()
	}
	r.Verdict, r.Elapsed = outcome.String(), time.Since(began)
	r.Certification = c.certifyIfAsked(r)
	return outcome, r
}

func builtinValid(c *call) value {
	f := c.formulaArg()
	return c.formulaVerdict(c.solve(f, f.Valid))
}

func (c *call) formulaVerdict(outcome decide.Verdict, r *formulaResult) *verdict {
	if c.options.Observe != nil {
		c.observe(r.Report)
	}
	return &verdict{outcome, r, r.Certification, nil}
}

func builtinModel(c *call) value {
	f := c.formulaArg()
	if f.Universals() > 0 {
		c.fail(c.pos, "only a formula without universal quantifiers has a model; valid(phi) decides this one")
	}
	c.checkListLength(c.pos, f.Variables())
	var model formula.Model
	outcome, r := c.solve(f, func(m *budget.Meter) (ok bool) {
		model, ok = f.Model(m)
		return ok
	})
	var answer value = none{}
	switch outcome {
	case decide.Unknown:
		return c.formulaVerdict(outcome, r)
	case decide.Yes:
		answer = c.literals(model, f.Variables())
	}
	if c.options.Observe != nil {
		r.Verdict, r.Value = "", c.format(c.pos, false, answer)
		c.observe(r.Report)
	}
	return answer
}

func (t *thread) literals(model formula.Model, variables int) *list {
	t.meter.Alloc(32 * variables)
	literals := &list{elems: make([]value, variables)}
	for i := range literals.elems {
		l := formula.Literal(i + 1)
		if !model.Holds(l) {
			l = -l
		}
		literals.elems[i] = integer{num.Of(l)}
	}
	return literals
}
