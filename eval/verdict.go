package eval

import (
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/fatih/color"
)

// A verdict is yes, no or unknown, with the query that it answers.
type verdict struct {
	outcome decide.Verdict
	account
	certification *Certification // nil until the checker has run
	subject       value          // the system or net that it is about, or nil
}

// An account tells of a verdict: a *decide.Result for a system, a formulaResult for a formula.
type account interface {
	// String is one line that starts with the outcome.
	String() string
	Explain() string
}

func (*verdict) kind() string { return "a verdict" }

func (v *verdict) holds() bool { return v.outcome == decide.Yes }

var verdictHues = [...]color.Attribute{decide.Yes: color.FgGreen, decide.No: color.FgRed, decide.Unknown: color.FgYellow, decide.Computed: color.Reset}

func (v *verdict) write(p *printer) {
	word := v.outcome.String()
	p.highlighted(word, verdictHues[v.outcome])
	p.text(strings.TrimPrefix(v.String(), word))
	if p.t.options.Certify && v.outcome != decide.Unknown {
		p.text(" (" + v.certification.String() + ")")
	}
	p.unknown = p.unknown || v.outcome == decide.Unknown
}

func isUnknown(v value) bool {
	verdict, ok := v.(*verdict)
	return ok && verdict.outcome == decide.Unknown
}

// needKnown stops the script if v is an unknown verdict.
func (t *thread) needKnown(pos ast.Pos, v value) {
	if isUnknown(v) {
		panic(t.errorf(NeededUnknown, pos, "an answer is needed here, but it is %s; known(v) tests for that", t.brief(v)))
	}
}
