package builtin

import (
	"context"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Report tells of one answered query. Package eval documents its fields.
type Report struct {
	Query, Verdict, Value string
	Valuation             []Binding
	Reason, Method        string
	Elapsed               time.Duration
	Certification         *value.Certification
}

// A Binding is the value of a parameter.
type Binding struct {
	Name  string
	Value num.Int
}

// Methods returns the names that a query's method can have.
func Methods() []string {
	var names []string
	for _, method := range decide.Methods() {
		names = append(names, string(method))
	}
	return names
}

// optionHelp describes the named arguments of queries. A key that starts with a query's name is for that one alone.
var optionHelp = map[string]string{
	"mod":          "mod = d            counts only the values m ≡ n modulo d",
	"forever":      "forever = true     repeats the cycle for ever",
	"recur":        "recur = true       the target must be visited infinitely often",
	"to":           "to = target        what is to be reached",
	"starts recur": "recur = states     what is to be visited infinitely often",
	"encoded":      "encoded = true     one letter, and one position for each parameter",
	"from":         "from = S.p(n)      replaces the initial configurations; in a net, a marking or a map such as {N.p: 2}",
	"timeout":      "timeout = seconds  after which the answer is unknown",
	"method":       `method = "auto"    or the name of the one procedure to use`,
	"effort":       "effort = n         configurations or markings to try",
	"x":            `x = "n"                the column that goes across a chart`,
	"y":            `y = ["a", "b"]         the columns that a chart draws`,
	"log":          `log = true             a logarithmic y axis; or "x" or "xy"`,
	"target":       "target = S.q(0)        saves this question with the system or net",
	"answer":       "answer = true          whether the target is reachable, for .smt2; or the verdict of reach",
	"layout":       `layout = "horizontal"  draws a picture from left to right`,
	"highlight":    "highlight = w          marks the rules that the run w uses",
	"plot":         "plot = true            draws the counters along a run",
	"topdown":      "topdown = true         draws from the root, with the rules in top-down form",
}

// ask completes a query from the call's named arguments. It returns the verdict, or the value that the query asks for.
func (c *call) ask(subject value.Model, q decide.Query) value.Value {
	var params []string
	s, isSystem := subject.(*value.System)
	if isSystem {
		q.From, params = c.from(s), s.Params()
	} else if a := c.arg("from"); !a.absent() {
		q.Marking = subject.(*value.Net).MarkingOf(c.Env, a.pos, c.role("from"), a.value)
	}
	solver := subject.Solver()
	q.Method, q.Effort, q.Memory = c.method(), c.effort(), c.Options.Memory
	began := time.Now()
	result, err := within(c, c.timeout(), func(ctx context.Context) (*decide.Result, error) { return solver.Decide(ctx, q) })
	if err != nil {
		panic(c.refusal(s, err))
	}
	elapsed := time.Since(began)
	certification := c.certifyIfAsked(result)
	c.noteComputed(result, certification)
	cost := c.noteCost(value.Cost{Method: string(result.Method), Steps: result.Steps(key.Key{}), Elapsed: elapsed})
	answer := c.answerOf(subject, result, certification, cost)
	c.report(result, params, answer, elapsed, certification)
	return answer
}

// within returns the outcome of work that has so much time, or any if that is 0. An interrupt stops the script.
func within[T any](c *call, timeout time.Duration, work func(context.Context) (T, error)) (T, error) {
	ctx, cancel := c.Deadline(timeout)
	defer cancel()
	result, err := work(ctx)
	c.CheckInterrupt()
	return result, err
}

// budgeted is within for work that takes a meter. The error says why it was stopped.
func budgeted[T any](c *call, timeout time.Duration, work func(*budget.Meter) T) (T, error) {
	return within(c, timeout, func(ctx context.Context) (result T, err error) {
		err = budget.Run(ctx, c.Options.Memory, func(m *budget.Meter) { result = work(m) })
		return result, err
	})
}

func (c *call) answerOf(subject value.Model, r *decide.Result, certification *value.Certification, cost value.Cost) value.Value {
	switch {
	case r.Verdict != decide.Computed:
		return &value.Verdict{Outcome: r.Verdict, Account: r, Certification: certification, Subject: subject, Cost: cost}
	case r.Query.Kind == decide.Max:
		return value.Optional(r.Max, r.Max.Sign() >= 0 || r.Query.Term != nil) // a term can be negative
	case r.Query.Kind == decide.Markings:
		return c.listed(subject, r)
	case r.Query.Kind == decide.Pareto:
		pairs := make([]value.Value, len(r.Pairs))
		for i, p := range r.Pairs {
			pairs[i] = value.NewList(value.Integer{Int: p[0]}, value.Integer{Int: p[1]})
		}
		return value.NewList(pairs...)
	}
	return value.Set{Set: r.Set}
}

func (c *call) report(r *decide.Result, params []string, answer value.Value, elapsed time.Duration, certification *value.Certification) {
	if c.builtin.library.Observe == nil {
		return
	}
	report := Report{Query: r.QueryText(), Method: string(r.Method), Elapsed: elapsed, Certification: certification}
	if r.Verdict == decide.Computed {
		report.Value = c.Format(c.pos, false, answer)
	} else {
		report.Verdict = r.Verdict.String()
	}
	for i, v := range r.Valuation {
		report.Valuation = append(report.Valuation, Binding{params[i], v})
	}
	if r.Verdict == decide.Unknown {
		report.Reason = r.Reason.Error()
	}
	c.observe(report)
}

func (c *call) observe(report Report) {
	if err := c.builtin.library.Observe(report); err != nil {
		c.Fail(c.pos, "cannot report this query: %v", err)
	}
}

func (c *call) from(s *value.System) *system.Config {
	a := c.arg("from")
	if a.absent() {
		return nil
	}
	from, ok := a.value.(value.Configuration)
	if !ok {
		panic(c.wrong("from", "a configuration such as S.p(0)"))
	}
	return new(c.stateOf(a, s, from.State).At(from.Counters...))
}

// stateOf returns the number in s of a state of s or of an equal system.
func (c *call) stateOf(a argument, s *value.System, q value.State) system.State {
	if q.Owner == s {
		return q.ID
	}
	c.needOwner(a, s, q.Owner)
	id, _ := s.Lookup(q.Name())
	return id
}

// needOwner checks that an argument is of the system that the query is about, or of an equal one.
func (c *call) needOwner(a argument, s, owner *value.System) {
	switch {
	case c.EqualSystems(owner, s):
	case owner != nil && owner.Name() == s.Name():
		c.Fail(a.pos, "this belongs to another system named %s, which differs from the one that the query is about", s.Name())
	default:
		c.Fail(a.pos, "this does not belong to %s, which the query is about", s.Name())
	}
}

func (c *call) method() decide.Method {
	a := c.arg("method")
	if a.absent() {
		return decide.Method(c.Options.Method)
	}
	name := argAs[value.Text](c, "method")
	if methods := Methods(); !slices.Contains(methods, string(name)) {
		advice := phrase.Suggest(string(name), slices.Values(methods))
		if advice == "" {
			advice = "; the methods are " + strings.Join(methods, ", ")
		}
		c.Fail(a.pos, "there is no method %s%s", c.Brief(name), advice)
	}
	return decide.Method(name)
}

func (c *call) timeout() time.Duration {
	switch {
	case c.arg("timeout").absent():
		return c.Options.Timeout
	case argAs[value.Integer](c, "timeout").IsInf():
		return 0
	}
	return time.Duration(c.positive("timeout").Clamp(math.MaxInt32)) * time.Second
}

func (c *call) effort() int { return c.positive("effort").Clamp(math.MaxInt) }

// positive returns an argument that must be at least 1, or 0 if it is absent.
func (c *call) positive(name string) num.Int {
	a := c.arg(name)
	if a.absent() {
		return num.Int{}
	}
	n := c.AsFinite(a.pos, name, a.value)
	if n.Sign() <= 0 {
		c.Fail(a.pos, "%s must be at least 1, not %s", name, c.Brief(a.value))
	}
	return n
}
