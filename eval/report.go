package eval

import (
	"slices"
	"time"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/builtin"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A Report tells of one answered query.
type Report struct {
	// Query is the query in the syntax of a call. It names the system as it was
	// declared, with the arguments of its template, whatever variable holds it.
	Query string
	// Verdict is "yes", "no" or "unknown". For a query that gave a value it is
	// empty, and Value is that value as it prints.
	Verdict, Value string
	// Reason is why the verdict is unknown.
	Reason  string
	Method  string
	Elapsed time.Duration
	// Certification is nil unless [Options.Certify] is set. Elapsed does not include it.
	Certification *Certification

	valuation *[]Binding // a pointer, so that reports can be compared
}

// Valuation returns the parameters' values that come with the verdict, in order of declaration.
func (r Report) Valuation() []Binding {
	if r.valuation == nil {
		return nil
	}
	return slices.Clone(*r.valuation)
}

// A Binding is the value of a parameter.
type Binding struct {
	Name  string
	Value num.Int
}

// A Certification is what came of checking an answer's evidence.
type Certification struct {
	// Obstacle is why the answer is not certified. It is empty if it is.
	Obstacle string
}

// Certified reports whether the checker accepted a certificate.
func (c *Certification) Certified() bool { return (*value.Certification)(c).Certified() }

func (c *Certification) String() string { return (*value.Certification)(c).String() }

// Methods returns the names that a query's method can have.
func Methods() []string { return builtin.Methods() }

func publicReport(r builtin.Report) Report {
	report := Report{
		Query: r.Query, Verdict: r.Verdict, Value: r.Value, Reason: r.Reason, Method: r.Method,
		Elapsed: r.Elapsed, Certification: (*Certification)(r.Certification),
	}
	var valuation []Binding
	for _, b := range r.Valuation {
		valuation = append(valuation, Binding(b))
	}
	if valuation != nil {
		report.valuation = &valuation
	}
	return report
}
