package value

import (
	"strings"
	"time"

	"github.com/fatih/color"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
)

// A Verdict is yes, no or unknown, with the query that it answers.
type Verdict struct {
	Outcome decide.Verdict
	Account
	Certification *Certification // nil until the checker has run
	Subject       Model          // what it is about, or nil for a formula
	Cost          Cost
}

// A Cost is what a query took.
type Cost struct {
	Method  string
	Steps   int64
	Elapsed time.Duration
}

// An Account tells of a verdict: a *decide.Result for a system or a net, and the like for a formula.
type Account interface {
	// String is one line that starts with the outcome.
	String() string
	Explain() string
}

// Kind implements [Value].
func (*Verdict) Kind() string { return "a verdict" }

// Holds reports whether v is yes.
func (v *Verdict) Holds() bool { return v.Outcome == decide.Yes }

// HasWitness reports whether there is a run behind v.
func (v *Verdict) HasWitness() bool {
	r, ok := v.Account.(*decide.Result)
	if !ok {
		return false
	}
	switch r.Query.Kind {
	case decide.Reach, decide.Shortest, decide.Cover, decide.Recur, decide.Deadlock, decide.SomeRun:
		return v.Outcome == decide.Yes
	case decide.Bounded, decide.EveryRun:
		return v.Outcome == decide.No
	}
	return false
}

var verdictHues = [...]color.Attribute{decide.Yes: color.FgGreen, decide.No: color.FgRed, decide.Unknown: color.FgYellow, decide.Computed: color.Reset}

// Write implements [Value].
func (v *Verdict) Write(p *Printer) {
	word := v.Outcome.String()
	p.highlighted(word, verdictHues[v.Outcome])
	p.Text(strings.TrimPrefix(v.String(), word))
	if p.env.Options.Certify && v.Outcome != decide.Unknown {
		p.Text(" (" + v.Certification.String() + ")")
	}
	p.unknown = p.unknown || v.Outcome == decide.Unknown
}

// IsUnknown reports whether v is an unknown verdict.
func IsUnknown(v Value) bool {
	verdict, ok := v.(*Verdict)
	return ok && verdict.Outcome == decide.Unknown
}

// NeedKnown stops the script if v is an unknown verdict.
func (env *Env) NeedKnown(pos ast.Pos, v Value) {
	if IsUnknown(v) {
		panic(env.Errorf(NeededUnknown, pos, "an answer is needed here, but it is %s; known(v) tests for that", env.Brief(v)))
	}
}

// A Certification is what came of checking an answer's evidence.
type Certification struct {
	// Obstacle is why the answer is not certified. It is empty if it is.
	Obstacle string
}

// Certified reports whether the checker accepted a certificate.
func (c *Certification) Certified() bool { return c.Obstacle == "" }

func (c *Certification) String() string {
	if c.Certified() {
		return "certified"
	}
	return "not certified: " + c.Obstacle
}
