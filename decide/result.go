package decide

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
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
	// Markings answers Markings of a net, each with the places that are not empty, and Configs that of a system.
	// They are in the order of a breadth-first search.
	Markings [][]net.Arc
	Configs  []system.Config
	// Valuation gives, for a Yes, values of the parameters that work, in order of declaration.
	Valuation []num.Int
	// Vacuous is set if a Yes of EveryRun is known to hold only because the system has no infinite run.
	Vacuous bool

	solver *Solver
	// written is the query as it was put, and query is the same with targets in place of a condition, if they can say it.
	written, query Query
	question       ask.Question
	// The rest is set once the query has had its turn. The answer is that of the outcome, come back.
	problem problem
	outcome *race.Outcome
	back    ask.Back
	answer  ask.Answer
}

func (r *Result) accept(a ask.Answer) {
	r.answer, r.Method = a, Method(r.outcome.Winner.Name)
	r.Set, r.Max, r.Valuation, r.Pairs = a.Set, a.Max, slices.Clone(a.Valuation), slices.Clone(a.Pairs)
	switch {
	case !r.question.Decides():
		r.Verdict = Computed
	case a.Holds != (r.query.Kind == EveryRun): // whose question is for a run that violates the property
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
	return r.solver.model.describe(r.written)
}

// String returns one line that starts with the verdict, and names the query and the method.
func (r *Result) String() string {
	text := fmt.Sprintf("%s: %s", r.Verdict, r.QueryText())
	if r.solver == nil {
		return text
	}
	word := " with "
	for i, v := range r.answer.Valuation {
		text += word + r.solver.System().Params()[i] + " = " + v.String()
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
