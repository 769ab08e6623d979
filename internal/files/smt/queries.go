package smt

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/page"
)

// A span is the integers from -down to up that are congruent to base modulo step. Either end may be infinite.
type span struct{ down, up, step, base num.Int }

// A cell has a span for each axis: each counter, and then the counter less each parameter.
type cell []span

func spanOf(p natset.Progression) span { return span{p.Lo.Neg(), p.Hi, p.Step, p.Lo} }

func cellsOf(set natset.Set) []cell {
	return page.Mapped(set.Sorted(), func(p natset.Progression) cell { return cell{spanOf(p)} })
}

// A division is of the value on an axis by a step.
type division struct {
	axis int
	step string
}

// queries writes a system's clauses in QF_LIA, each as a query that is unsatisfiable
// if the clause holds. That logic has no mod, so each remainder is a variable.
type queries struct {
	*horn
	divisions  [][]division // by state: the remainders that its predicate takes after the axes
	periods    []num.Int    // by state: a common multiple of the steps of its values
	pending    []string     // the declarations of the query that is being written
	remainders map[[2]string]string
	// small gives, for a counter of the query, a bounded term with the same remainders by the steps of its state.
	small map[string]string
}

// newQueries defines each state's predicate as a union of cells.
func newQueries(p page.Page, sys *system.System, cells func(system.State) []cell) *queries {
	s := &queries{horn: newHorn(p, sys), remainders: map[[2]string]string{}}
	s.clause, s.at = func(body []string, head string, _ []string) { s.query(append(body, apply("not", head))...) }, s.holds
	s.member = func(variable string, set natset.Set) string { return s.among([]string{variable}, cellsOf(set)) }
	s.modulo = s.remainder
	for _, v := range slices.Concat(s.left, s.right, s.to, s.params) {
		s.Line(declaration(v))
	}
	for _, x := range s.params {
		s.Line("(assert (>= ", x, " 0))")
	}
	for q := range view.States(sys) {
		s.define(system.State(q), cells(system.State(q)))
	}
	return s
}

func declaration(variable string) string { return "(declare-fun " + variable + " () Int)" }

func (s *queries) define(q system.State, cells []cell) {
	axes := make([]string, len(s.to)+len(s.params))
	for i := range axes {
		axes[i] = "a" + strconv.Itoa(i+1)
	}
	formals, names, divisions := slices.Clone(axes), map[division]string{}, []division(nil)
	body := union(axes, cells, func(d division) string {
		if names[d] == "" {
			divisions = append(divisions, d)
			names[d] = "b" + strconv.Itoa(len(divisions))
			formals = append(formals, names[d])
		}
		return names[d]
	})
	period := num.Of(1)
	for _, c := range cells {
		s.Meter.Step(period.Words())
		period = num.LCM(period, c[0].step)
	}
	s.divisions, s.periods = append(s.divisions, divisions), append(s.periods, period)
	sorted := strings.Join(page.Mapped(formals, func(v string) string { return apply(v, "Int") }), " ")
	s.Line("(define-fun ", symbol("at", view.States(s.sys)[q]), " (", sorted, ") Bool ", body, ")")
}

// union says that the values on the axes are in one of the cells.
func union(axes []string, cells []cell, remainder func(division) string) string {
	return anyOf(page.Mapped(cells, func(c cell) string {
		var terms []string
		for i, s := range c {
			if s.down.Add(s.up).Is(0) && s.step.Divides(s.up.Sub(s.base)) {
				terms = append(terms, apply("=", axes[i], numeral(s.up)))
				continue
			}
			if !s.down.IsInf() {
				terms = append(terms, apply("<=", numeral(s.down.Neg()), axes[i]))
			}
			if !s.up.IsInf() {
				terms = append(terms, apply("<=", axes[i], numeral(s.up)))
			}
			if !s.step.Is(1) {
				terms = append(terms, apply("=", remainder(division{i, numeral(s.step)}), numeral(s.base.Mod(s.step))))
			}
		}
		return fold("and", terms)
	}))
}

func (s *queries) axes(counters []string) []string {
	return slices.Concat(counters, page.Mapped(s.params, func(x string) string { return apply("-", counters[0], x) }))
}

// holds applies a state's predicate.
func (s *queries) holds(q system.State, counters []string) string {
	axes := s.axes(counters)
	remainders := page.Mapped(s.divisions[q], func(d division) string { return s.remainder(cmp.Or(s.small[axes[d.axis]], axes[d.axis]), d.step) })
	return apply(symbol("at", view.States(s.sys)[q]), append(axes, remainders...)...)
}

func (s *queries) among(axes []string, cells []cell) string {
	return union(axes, cells, func(d division) string { return s.remainder(axes[d.axis], d.step) })
}

// remainder returns a variable of the query that is being written.
func (s *queries) remainder(term, step string) string {
	key := [2]string{term, step}
	if s.remainders[key] == "" {
		number := strconv.Itoa(len(s.remainders) + 1)
		k, m := "k"+number, "m"+number
		defined := apply("and", apply("=", term, apply("+", apply("*", step, k), m)), apply("<=", "0", m), apply("<", m, step))
		s.remainders[key], s.pending = m, append(s.pending, declaration(k)+" "+declaration(m)+" "+apply("assert", defined))
	}
	return s.remainders[key]
}

// query asks whether the terms can all hold.
func (s *queries) query(terms ...string) {
	terms = append(terms, s.ranges()...)
	s.Line("(push 1)")
	for _, line := range s.pending {
		s.Line(line)
	}
	s.Line(apply("assert", fold("and", terms)))
	s.Line(checkUnsat, " (pop 1)")
	s.pending, s.remainders, s.small = nil, map[[2]string]string{}, nil
}

// reduce takes a rule's sources modulo a common period of its states' sets, and works out all
// other remainders from those. A solver's search among unbounded quotients need not end.
func (s *queries) reduce(r *system.Rule) {
	period := num.LCM(s.periods[r.Left], s.periods[r.To])
	if r.Branches() {
		period = num.LCM(period, s.periods[r.Right])
	}
	if period.Is(1) || len(s.to) > 1 || r.Assign != nil {
		return
	}
	s.small = map[string]string{s.left[0]: s.remainder(s.left[0], numeral(period))}
	sum := []string{s.small[s.left[0]], numeral(r.Update.Mod(period))}
	if r.Branches() {
		s.small[s.right[0]] = s.remainder(s.right[0], numeral(period))
		sum = append(sum, s.small[s.right[0]])
	}
	s.small[s.to[0]] = apply("+", sum...)
}

// closure writes the queries that make the predicates an invariant.
func (s *queries) closure() {
	for _, in := range view.Initial(s.sys) {
		s.Line("; an initial configuration of ", escape(s.sys.StateName(in.State)), " is missing")
		s.initial(in)
	}
	for i := range view.Rules(s.sys) {
		s.Line("; rule ", strconv.Itoa(i+1), " leads out of the sets: ", escape(s.sys.DescribeRule(&view.Rules(s.sys)[i])))
		s.reduce(&view.Rules(s.sys)[i])
		s.rule(&view.Rules(s.sys)[i])
	}
}
