package smt

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/page"
)

// An Answer is what is known of whether a target is reachable.
type Answer uint8

// The answers.
const (
	Unknown Answer = iota
	Reachable
	Unreachable
)

// Known returns the answer that a target is reachable, or that it is not.
func Known(reachable bool) Answer {
	if reachable {
		return Reachable
	}
	return Unreachable
}

// begin starts Horn clauses about a target, with the status that a solver must find if that is known.
func (a Answer) begin(p page.Page, target string) {
	p.Line("; unsat iff reach(", escape(target), ")")
	p.Line("(set-logic HORN)")
	if a != Unknown {
		p.Line("(set-info :status ", [...]string{Reachable: "unsat", Unreachable: "sat"}[a], ")")
	}
}

// Horn writes SMT-LIB Horn clauses that are unsatisfiable iff one of the targets that
// the system holds is reachable for some valuation of the parameters. Each state is a
// predicate of the counters and the parameters, and each rule is one clause.
func (a Answer) Horn(m *budget.Meter, w io.Writer, sys *system.System) error {
	targets := view.Targets(sys)
	if len(targets) == 0 {
		return errors.New("the clauses need a target")
	}
	h := a.declare(page.New(m, w), sys, describe(sys, targets))
	for _, t := range targets {
		body := []string{h.at(t.State, h.to)}
		for i, values := range t.Values {
			body = append(body, member(h.to[i], values))
		}
		h.clause(body, "false", h.to)
	}
	h.Line("(check-sat)")
	return h.Flush()
}

// HornFor is Horn for a condition on the system's states, counters and parameters, in place of the targets that it holds.
func (a Answer) HornFor(goal *net.Condition) page.Format[*system.System] {
	return func(m *budget.Meter, w io.Writer, sys *system.System) error {
		h := a.declare(page.New(m, w), sys, goal.Text(func(v net.Place) string { return spell.Member(sys.Name(), sys.VariableName(v)) }))
		for q := range system.State(len(view.States(sys))) {
			h.clause([]string{h.at(q, h.to), h.scope(h.to, q).meets(goal)}, "false", h.to)
		}
		h.Line("(check-sat)")
		return h.Flush()
	}
}

// declare writes all of the Horn clauses but those of the target.
func (a Answer) declare(p page.Page, sys *system.System, target string) *horn {
	h := newHorn(p, sys)
	a.begin(p, target)
	sorts := strings.Join(slices.Repeat([]string{"Int"}, len(h.to)+len(h.params)), " ")
	for _, name := range view.States(sys) {
		h.Line("(declare-fun ", symbol("at", name), " (", sorts, ") Bool)")
	}
	h.derivations()
	return h
}

// describe returns the targets as they are written in a script.
func describe(sys *system.System, targets []system.Target) string {
	texts := page.Mapped(targets, func(t system.Target) string {
		if len(t.Values) == 0 {
			return spell.Member(sys.Name(), sys.StateName(t.State))
		}
		return spell.Qualified(sys.Name(), sys.StateName(t.State), sys.DescribeTarget(t))
	})
	if len(texts) == 1 {
		return texts[0]
	}
	return "[" + strings.Join(texts, ", ") + "]"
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
	modulo func(term, modulus string) string
}

func newHorn(p page.Page, sys *system.System) *horn {
	h := &horn{Page: p, sys: sys, params: page.Mapped(sys.Params(), parameter)}
	for i := range sys.Counters() {
		suffix := strconv.Itoa(i + 1)
		h.left, h.right, h.to = append(h.left, "l"+suffix), append(h.right, "r"+suffix), append(h.to, "n"+suffix)
	}
	h.clause, h.at, h.member, h.modulo = h.assert, h.predicate, member, mod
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
	for _, t := range h.sys.AvoidedSets(q) {
		var within []string
		for i, values := range t.Values {
			within = append(within, h.member(h.to[i], values))
		}
		body = append(body, apply("not", allOf(within)))
	}
	h.clause(body, h.at(q, h.to), slices.Concat(sources, h.to))
}

func (h *horn) initial(in system.Initial) {
	body := equalities(h.to, in.Vector)
	if in.Vector == nil || in.Terms != nil {
		body = nil
		for i, v := range h.to {
			if in.Terms != nil {
				body, v = append(body, apply(">=", v, "0")), apply("-", v, h.scope(nil, system.None).value(in.Terms[i]))
			}
			body = append(body, h.member(v, in.Set(i)))
		}
	}
	for _, x := range h.params {
		body = append(body, apply(">=", x, "0"))
	}
	h.derive(append(body, h.ranges()...), in.State, nil)
}

// ranges says that the parameters are within their ranges.
func (h *horn) ranges() (terms []string) {
	if h.sys.Features().Any(system.Ranges) {
		for j, name := range h.sys.Params() {
			terms = append(terms, h.member(h.params[j], h.sys.Range(name)))
		}
	}
	return terms
}

// scope is that of a configuration.
func (h *horn) scope(counters []string, at system.State) scope {
	return scope{h.Meter, func(v net.Place) string {
		q, isState := system.StateOf(v)
		switch j, isParam := system.ParamOf(v); {
		case isParam:
			return h.params[j]
		case !isState:
			return counters[v]
		case q == at:
			return "1"
		}
		return "0"
	}, h.modulo}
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
	old, after := h.scope(before, system.None), slices.Clone(before)
	if r.When != nil {
		body = append(body, old.meets(r.When))
	}
	for _, a := range r.Assign {
		after[a.Place] = old.value(a.Value)
	}
	for i, z := range r.Updates() {
		if !z.Is(0) {
			after[i] = apply("+", after[i], numeral(z))
		}
		body = append(body, apply("=", h.to[i], after[i]), apply(">=", h.to[i], "0"))
	}
	h.derive(body, r.To, sources)
}

func bound(t system.Test) string {
	if t.Param != "" {
		return parameter(t.Param)
	}
	return numeral(t.Value)
}
