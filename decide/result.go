package decide

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// A Verdict is the outcome of a query.
type Verdict uint8

// The verdicts. Computed is that of a query that asks for a value and got it.
const (
	Unknown Verdict = iota
	Yes
	No
	Computed
)

// String returns "unknown", "yes", "no" or "computed".
func (v Verdict) String() string {
	return [...]string{"unknown", "yes", "no", "computed"}[min(v, Computed)]
}

// A Result is the answer to a query. Its slices, and those of its evidence, are the caller's own.
type Result struct {
	Query   Query
	Verdict Verdict
	// Reason is why the verdict is Unknown: the context's cause, budget.ErrMemory, or a limit of the method.
	Reason error
	// Method is the procedure that answered, or the one asked for if none did.
	Method Method
	// Set answers Values, UnboundedStarts, Solutions and Blocked.
	Set natset.Set
	// Pairs answers Pareto, in ascending order.
	Pairs [][2]num.Int
	// Max answers Max. It may be infinite, and is -1 if the state is not reachable.
	Max num.Int
	// Valuation gives, for a Yes, values of the parameters that work, in order of declaration.
	Valuation []num.Int
	// Vacuous is set if a Yes of EveryRun is known to hold only because the system has no infinite run.
	Vacuous bool

	solver    *Solver
	query     Query
	workspace *workspace // nil if the query never got its turn
	question  ask.Question
	answer    ask.Answer
	// bounds builds the invariant for the states that were settled, and dropped from the question, before the answer.
	bounds func(*budget.Meter) *proof.Invariant
	costs  []cost
	// standIn is the method that the evidence is to come from, Flows or Search, if not from the one that gave the verdict.
	standIn Method
	// inner is the Recur of the product that a temporal query comes down to.
	inner *Result
}

func (r *Result) accept(method Method) {
	r.Method, r.Set, r.Max, r.Valuation = method, r.answer.Set, r.answer.Max, slices.Clone(r.answer.Valuation)
	if r.Pairs = slices.Clone(r.answer.Pairs); r.answer.Confirm != nil {
		r.answer.Witness = r.confirm
	}
	switch kind := r.query.Kind; {
	case kind == Max && r.aboutNet():
		r.Verdict, r.Max = Computed, r.Max.Add(r.query.Term.Offset())
	case !slices.Contains([]Kind{Reach, Cover, Bounded, Recur, Deadlock, Shortest}, kind):
		r.Verdict = Computed
	case r.answer.Holds:
		r.Verdict = Yes
	default:
		r.Verdict = No
	}
}

// QueryText returns the query as it is written in a script.
func (r *Result) QueryText() string {
	if r.solver == nil {
		return "no query"
	}
	if r.aboutNet() {
		return r.query.describeNet(r.solver.net)
	}
	return r.query.describe(r.solver.sys)
}

// String returns one line that starts with the verdict, and names the query and the method.
func (r *Result) String() string {
	text := fmt.Sprintf("%s: %s", r.Verdict, r.QueryText())
	if r.solver == nil {
		return text
	}
	word := " with "
	for i, v := range r.answer.Valuation {
		text += word + r.solver.sys.Params()[i] + " = " + v.String()
		word = ", "
	}
	if text += ", by " + string(r.Method); r.Verdict == Unknown {
		text += ": " + describeReason(r.Reason)
	}
	return text
}

func describeReason(err error) string {
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return "out of time"
	case errors.Is(err, context.Canceled):
		return "interrupted"
	}
	return err.Error()
}

// Explain tells how the verdict was reached: the class, what was left out, which
// procedures ran and what each cost.
func (r *Result) Explain() string {
	if r.workspace == nil {
		return r.String()
	}
	r.solver.turn <- struct{}{}
	defer func() { <-r.solver.turn }()
	lines := []string{r.String(), "  class: " + r.solver.class(), "  left out: " + r.leftOut()}
	for _, c := range r.costs {
		outcome := cmp.Or(c.outcome, "overtaken")
		if c.outcome == "" && c.elapsed == 0 {
			outcome = "not needed"
		}
		lines = append(lines, fmt.Sprintf("  %s: %d steps, %s, %s", c.method, c.steps, c.elapsed.Round(time.Microsecond), outcome))
	}
	if r.refutes() {
		lines = append(lines, "  evidence: a refutation of the flow equations")
	}
	return strings.Join(lines, "\n")
}

func (s *Solver) class() string {
	if s.net != nil {
		return "Petri net"
	}
	return s.sys.Class()
}
