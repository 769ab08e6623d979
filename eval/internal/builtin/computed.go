package builtin

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A computation is a query that gave a number or a set. Such a value does not
// know where it came from, so a built-in finds the query by where it was written.
type computation struct {
	syntax *ast.Call
	*value.Verdict
}

// noteComputed remembers a query that gave a value, and warns if one that should be certified is not.
func (c *call) noteComputed(r *decide.Result, certification *value.Certification) {
	if c.builtin.library.computed = (computation{}); r.Verdict != decide.Computed {
		return
	}
	c.builtin.library.computed = computation{c.syntax, &value.Verdict{Outcome: r.Verdict, Account: r, Certification: certification}}
	if kind := r.Query.Kind; certification != nil && !certification.Certified() && (kind == decide.Max || kind == decide.Values) {
		c.WarnOnce(c.pos, func() string { return phrase.Abridge(r.QueryText()) + " is " + certification.String() })
	}
}

// answer returns the value of an argument or, if that is written as a query that gave a value, the query's outcome.
func (c *call) answer(name string) value.Value {
	a := c.arg(name)
	q := c.builtin.library.computed
	if q.Verdict == nil || a.pos != q.syntax.Start {
		return a.value
	}
	written := slices.Clone(c.syntax.Args)
	for _, named := range c.syntax.Named {
		written = append(written, named.Value)
	}
	if slices.Contains(written, ast.Expr(q.syntax)) {
		return q.Verdict
	}
	return a.value
}
