package export

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// invariantScript writes SMT-LIB that is unsatisfiable iff the certificate's sets
// are an invariant that proves its verdict. The sets define the predicates of the
// system's Horn clauses, and the script asks for values that falsify a clause.
func invariantScript(m *budget.Meter, w io.Writer, c *proof.Certificate) error {
	if c.Invariant == nil {
		return errors.New("this verdict rests on a run, not an invariant; save it as .json")
	}
	sys, err := c.Started()
	if err != nil {
		return err
	}
	h := newHorn(newPage(m, w), sys)
	h.clause = func(body []string, head string, _ []string) {
		h.line("  ", apply("and", append(body, apply("not", head))...))
	}
	h.line("; unsat iff these sets prove that, ", escape(c.Claim()))
	h.line("(set-logic QF_LIA)")
	h.define(c.Invariant)
	h.line("(assert (or false")
	h.line("  ; an initial configuration is missing, or a rule leads out of the sets")
	h.derivations()
	h.line("  ; the sets hold a configuration that the verdict excludes")
	for _, q := range c.Query.Subjects(sys) {
		h.clause([]string{h.at(q, h.to), h.excluded(c, q)}, "false", nil)
	}
	h.line("))")
	h.line("(check-sat)")
	return h.Flush()
}

func (h *horn) define(inv *proof.Invariant) {
	formals := strings.Join(mapped(h.to, func(v string) string { return apply(v, "Int") }), " ")
	for q, name := range view.States(h.sys) {
		var body string
		if inv.Boxes == nil {
			body = member(h.to[0], inv.Sets[q])
		} else {
			body = anyOf(mapped(inv.Boxes[q], h.inBox))
		}
		h.line("(define-fun ", symbol("at", name), " (", formals, ") Bool ", body, ")")
	}
	for _, v := range slices.Concat(h.left, h.right, h.to) {
		h.line("(declare-fun ", v, " () Int)")
	}
}

func (h *horn) inBox(b proof.Box) string {
	return fold("and", h.eachCounter(func(i int, v string) string {
		return within(v, natset.Progression{Lo: b.Lo[i], Hi: b.Hi[i], Step: num.Of(1)})
	}))
}

// excluded says that the counters meet the target or, for boundedness, pass a finite bound.
func (h *horn) excluded(c *proof.Certificate, q system.State) string {
	if c.Query.Kind != proof.Bounded {
		return fold("and", h.eachCounter(func(i int, v string) string { return within(v, c.Query.Wanted(i)) }))
	}
	bound := c.Invariant.Bound(h.meter, q)
	if bound.IsInf() {
		return "true"
	}
	return fold("or", mapped(h.to, func(v string) string { return apply(">", v, numeral(bound)) }))
}

func (h *horn) eachCounter(term func(int, string) string) []string {
	terms := make([]string, len(h.to))
	for i, v := range h.to {
		terms[i] = term(i, v)
	}
	return terms
}
