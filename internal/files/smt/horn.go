package smt

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/page"
)

// A Target is a configuration of a system or, without Counters, a state.
type Target struct {
	System   *system.System
	State    system.State
	Counters []num.Int
}

// String returns the target as it is written in a script.
func (t Target) String() string {
	if t.Counters == nil {
		return spell.Member(t.System.Name(), t.System.StateName(t.State))
	}
	return spell.Qualified(t.System.Name(), t.System.StateName(t.State), t.System.Describe(t.State.At(t.Counters...)))
}

// Horn writes SMT-LIB Horn clauses that are unsatisfiable iff the target is
// reachable for some valuation of the parameters. Each state is a predicate of
// the counters and the parameters, and each rule is one clause.
func Horn(m *budget.Meter, w io.Writer, t Target) error {
	h := newHorn(page.New(m, w), t.System)
	h.Line("; unsat iff reach(", escape(t.String()), ")")
	h.Line("(set-logic HORN)")
	sorts := strings.Join(slices.Repeat([]string{"Int"}, len(h.to)+len(h.params)), " ")
	for _, name := range view.States(h.sys) {
		h.Line("(declare-fun ", symbol("at", name), " (", sorts, ") Bool)")
	}
	h.derivations()
	h.clause(append([]string{h.at(t.State, h.to)}, equalities(h.to, t.Counters)...), "false", h.to)
	h.Line("(check-sat)")
	return h.Flush()
}

type horn struct {
	page.Page
	sys *system.System
	// The variables for the counters of a rule's three states, and for the parameters.
	left, right, to, params []string
	// clause writes that the body implies the head, for all values of the variables.
	clause func(body []string, head string, variables []string)
	// at says that a state has the counters, and member that a variable is in a set.
	at     func(system.State, []string) string
	member func(string, natset.Set) string
}

func newHorn(p page.Page, sys *system.System) *horn {
	h := &horn{Page: p, sys: sys, params: page.Mapped(sys.Params(), parameter)}
	for i := range sys.Counters() {
		suffix := strconv.Itoa(i + 1)
		h.left, h.right, h.to = append(h.left, "l"+suffix), append(h.right, "r"+suffix), append(h.to, "n"+suffix)
	}
	h.clause, h.at, h.member = h.assert, h.predicate, member
	return h
}

func parameter(name string) string { return symbol("param", name) }

func (h *horn) predicate(q system.State, counters []string) string {
	return apply(symbol("at", view.States(h.sys)[q]), slices.Concat(counters, h.params)...)
}

func (h *horn) assert(body []string, head string, variables []string) {
	h.Line("(assert ", forall(apply("=>", fold("and", body), head), variables, h.params), ")")
}

// derivations writes the clauses of the initial configurations and the rules.
func (h *horn) derivations() {
	for _, in := range view.Initial(h.sys) {
		h.initial(in)
	}
	for i := range view.Rules(h.sys) {
		h.rule(&view.Rules(h.sys)[i])
	}
}

// derive writes the clause by which the body makes q reachable, unless q is avoided there.
func (h *horn) derive(body []string, q system.State, sources []string) {
	if avoided := h.sys.Avoided(q); !avoided.IsEmpty() {
		body = append(body, apply("not", h.member(h.to[0], avoided)))
	}
	h.clause(body, h.at(q, h.to), slices.Concat(sources, h.to))
}

func (h *horn) initial(in system.Initial) {
	body := equalities(h.to, in.Vector)
	if in.Vector == nil {
		body = []string{h.member(h.to[0], in.Values)}
	}
	for _, x := range h.params {
		body = append(body, apply(">=", x, "0"))
	}
	h.derive(body, in.State, nil)
}

func (h *horn) rule(r *system.Rule) {
	body, sources, before := []string{h.at(r.Left, h.left)}, h.left, slices.Clone(h.left)
	if r.Branches() {
		body, sources = append(body, h.at(r.Right, h.right)), slices.Concat(h.left, h.right)
		for i := range before {
			before[i] = apply("+", h.left[i], h.right[i])
		}
	}
	for _, t := range r.Tests {
		body = append(body, apply(smtOps[t.Op], before[0], bound(t)))
	}
	for i, z := range r.Updates() {
		after := before[i]
		if !z.Is(0) {
			after = apply("+", after, numeral(z))
		}
		body = append(body, apply("=", h.to[i], after), apply(">=", h.to[i], "0"))
	}
	h.derive(body, r.To, sources)
}

func bound(t system.Test) string {
	if t.Param != "" {
		return parameter(t.Param)
	}
	return numeral(t.Value)
}
