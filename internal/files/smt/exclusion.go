package smt

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/refuted"
	"github.com/bva-lang/bva/internal/files/page"
)

// A netScript writes an exclusion as queries in QF_LIA. Only places that can be marked get a variable.
type netScript struct {
	page.Page
	refuted.Exclusion
	places []int
}

func exclusionScript(m *budget.Meter, w io.Writer, c *proof.Certificate) error {
	e, err := refuted.Excluded(m, c)
	if err != nil {
		return err
	}
	s := &netScript{Page: page.New(m, w), Exclusion: e}
	s.Line("; Every answer is unsat if this proves that, ", escape(c.Claim()))
	if c.Firings != nil {
		s.Line("; That the value is reached is left out: save the verdict as .json for its run.")
	}
	if e.Proof.Reversed {
		s.Line("; The net runs backwards: it starts from the target, and must not get to the initial marking.")
	}
	if e.Relaxed {
		s.Line("; The net is relaxed: it has no tests, and further transitions move tokens for assignments and count quotients for remainders.")
	}
	s.Line("; pN is the tokens of place N of the expanded net. The places that are left out stay empty.")
	for _, u := range e.Units {
		s.Line("; p", strconv.Itoa(u.Index+1), " counts whole units of ", numeral(u.Factor), " tokens.")
	}
	s.Line("(set-logic QF_LIA)")
	for p, markable := range e.Markable {
		if markable {
			s.places = append(s.places, p)
			s.Line(declaration(s.tokens(p)), " (assert (>= ", s.tokens(p), " 0))")
		}
	}
	if e.Cases != nil {
		s.equation()
	} else {
		s.invariant()
	}
	return s.Flush()
}

func (s *netScript) tokens(p int) string {
	if !s.Markable[p] {
		return "0"
	}
	return "p" + strconv.Itoa(p+1)
}

func (s *netScript) sum(arcs []refuted.Arc) string {
	return total(page.Mapped(arcs, func(a refuted.Arc) string { return apply("*", numeral(a.Factor), s.tokens(a.Index)) }))
}

func (s *netScript) covers(arcs []refuted.Arc) string {
	return allOf(page.Mapped(arcs, func(a refuted.Arc) string { return apply(">=", s.tokens(a.Index), numeral(a.Factor)) }))
}

func (s *netScript) meets(c refuted.Condition) string {
	switch s.Meter.Step(8); {
	case c.Row != nil && c.Row.Equal:
		return apply("=", s.sum(c.Row.Terms), numeral(c.Row.Bound))
	case c.Row != nil:
		return apply("<=", s.sum(c.Row.Terms), numeral(c.Row.Bound))
	case c.Remainder != nil:
		r := c.Remainder
		return apply("<", apply("mod", apply("+", s.sum(r.Terms), numeral(r.Offset)), numeral(r.Mod)), numeral(r.Below))
	case c.Any:
		return anyOf(page.Mapped(c.Parts, s.meets))
	}
	return allOf(page.Mapped(c.Parts, s.meets))
}

func (s *netScript) ask(comment string, terms ...string) {
	s.Line("; ", comment)
	s.Line("(push 1) ", apply("assert", allOf(terms)), " ", checkUnsat, " (pop 1)")
}

func (s *netScript) unmarkable(a refuted.Arc) bool { return !s.Markable[a.Index] }

// equation writes the state equation with the lemmas. The solver is left to find the cases.
func (s *netScript) equation() {
	s.Line("; tN is how often transition N fires. Those that take from a place that stays empty are left out.")
	changes, takers, givers := make([][]string, len(s.Initial)), make([][]string, len(s.Initial)), make([][]string, len(s.Initial))
	for i, t := range s.Transitions {
		if !t.Live(s.Markable) {
			continue
		}
		fired := "t" + strconv.Itoa(i+1)
		s.Line(declaration(fired), " (assert (>= ", fired, " 0))")
		for _, a := range t.Effect {
			changes[a.Index] = append(changes[a.Index], apply("*", numeral(a.Factor), fired))
		}
		for _, a := range t.Takes {
			takers[a.Index] = append(takers[a.Index], fired)
		}
		for _, a := range t.Gives {
			givers[a.Index] = append(givers[a.Index], fired)
		}
	}
	for _, p := range s.places {
		s.Line(apply("assert", apply("=", s.tokens(p), total(append(changes[p], numeral(s.Initial[p]))))))
	}
	around := func(lists [][]string, places []int) []string {
		return slices.Compact(slices.Sorted(slices.Values(slices.Concat(page.Mapped(places, func(p int) []string { return lists[p] })...))))
	}
	first := func(places []int) []string {
		return page.Mapped(places, func(p int) string { return numeral(s.Initial[p]) })
	}
	traps, siphons := s.Lemmas()
	for _, places := range traps {
		from, to := around(takers, places), around(givers, places)
		s.implies("places that ever have a token keep one, unless it is taken away", append(first(places), to...), append(page.Mapped(places, s.tokens), minus(from, to)...))
	}
	for _, places := range siphons {
		from, to := around(takers, places), around(givers, places)
		s.implies("what is taken from places was there, or was brought in", from, append(first(places), minus(to, from)...))
	}
	s.ask("the equation has a solution that the verdict excludes", s.meets(s.Condition))
}

// implies asserts that if one sum is positive, so is another.
func (s *netScript) implies(comment string, cause, effect []string) {
	s.Line("; ", comment)
	s.Line(apply("assert", apply("=>", apply(">", total(cause), "0"), apply(">", total(effect), "0"))))
}

// minus takes sorted lists.
func minus(list, others []string) []string {
	return slices.DeleteFunc(slices.Clone(list), func(item string) bool { _, found := slices.BinarySearch(others, item); return found })
}

// invariant writes a set of markings, and the queries that show it to hold all that are reachable.
// The marking after a step is written once for all transitions, so that the script grows no faster than the proof.
func (s *netScript) invariant() {
	formals := page.Mapped(s.places, func(p int) string { return apply(s.tokens(p), "Int") })
	s.Line("(define-fun inside (", strings.Join(formals, " "), ") Bool ", s.set(), ")")
	inside := func(tokens func(p int) string) string {
		if len(s.places) == 0 {
			return "inside"
		}
		return apply("inside", page.Mapped(s.places, tokens)...)
	}
	s.ask("the initial marking is missing", apply("not", inside(func(p int) string { return numeral(s.Initial[p]) })))
	s.ask("a marking of the set is one that the verdict excludes", inside(s.tokens), s.meets(s.Condition))
	fires := func(i int) string { return apply("=", "t", strconv.Itoa(i+1)) }
	leaves := func(i int) string { return "transition " + strconv.Itoa(i+1) + " leads out of the set" }
	var live []int
	changes, guards := make([][]string, len(s.Initial)), make([][]string, len(s.Transitions))
	for i, t := range s.Transitions {
		if slices.ContainsFunc(t.Takes, s.unmarkable) || slices.ContainsFunc(t.Gives, s.unmarkable) {
			s.ask(leaves(i), s.covers(t.Takes))
			continue
		}
		live = append(live, i)
		for _, a := range t.Effect {
			s.Meter.Alloc(64)
			changes[a.Index] = append(changes[a.Index], apply("ite", fires(i), numeral(a.Factor), "0"))
		}
		if guards[i] = []string{fires(i), s.covers(t.Takes)}; t.Test != nil {
			guards[i] = append(guards[i], s.meets(*t.Test))
		}
		taken := map[int]num.Int{}
		for _, a := range t.Takes {
			taken[a.Index] = a.Factor
		}
		left := func(p int) string { return apply("-", s.tokens(p), numeral(taken[p])) }
		for _, a := range t.Assign {
			s.Meter.Alloc(128 * (1 + len(a.Terms)))
			value := total(append(page.Mapped(a.Terms, func(f refuted.Arc) string { return apply("*", numeral(f.Factor), left(f.Index)) }), numeral(a.Offset)))
			guards[i] = append(guards[i], apply(">=", value, "0"))
			changes[a.Place] = append(changes[a.Place], apply("ite", fires(i), apply("-", value, left(a.Place)), "0"))
		}
	}
	s.Line("; From here on, transition number t leads from a marking of the set to one outside it.")
	s.Line(declaration("t"))
	s.Line(apply("assert", inside(s.tokens)))
	s.Line(apply("assert", apply("not", inside(func(p int) string { return total(append(changes[p], s.tokens(p))) }))))
	for _, i := range live {
		s.ask(leaves(i), guards[i]...)
	}
}

// inductive says that one control place has a token, and that its condition holds.
func (s *netScript) inductive() string {
	control := page.Mapped(s.Inductive.Control, s.tokens)
	cases := page.Mapped(s.Conditions(), s.meets)
	if len(control) == 0 {
		return cases[0]
	}
	for l, tokens := range control {
		cases[l] = apply("=>", apply("=", tokens, "1"), cases[l])
	}
	return allOf(append(cases, apply("=", total(control), "1")))
}

func (s *netScript) set() string {
	if s.Inductive != nil {
		return s.inductive()
	}
	if s.Forward != nil {
		return "(let ((all " + total(page.Mapped(s.places, s.tokens)) + ")) " + anyOf(page.Mapped(s.Forward.Markings, s.marking)) + ")"
	}
	terms := page.Mapped(s.Empty, func(p int) string { return apply("=", s.tokens(p), "0") })
	for i, at := range s.Backward.Basis {
		s.Meter.Alloc(64 * len(at))
		outside := []string{apply("not", s.covers(at))}
		for _, g := range s.Backward.GapsOf(i) {
			within := []string{apply(">=", s.tokens(g.Place), numeral(g.Lo))}
			if s.Meter.Alloc(128); !g.Hi.IsInf() {
				within = append(within, apply("<=", s.tokens(g.Place), numeral(g.Hi)))
			}
			outside = append(outside, allOf(within))
		}
		terms = append(terms, anyOf(outside))
	}
	for _, limit := range s.Backward.Limits {
		var most num.Int
		for _, a := range limit {
			most = most.Add(a.Factor.Mul(s.Initial[a.Index]))
		}
		terms = append(terms, apply("<=", s.sum(limit), numeral(most)))
	}
	return allOf(terms)
}

// marking bounds the places that are listed, and says that those hold all the tokens.
func (s *netScript) marking(at []refuted.Arc) string {
	s.Meter.Alloc(64 * (1 + len(at)))
	op := "="
	if s.Forward.Downward {
		op = "<="
	}
	terms := []string{apply("=", "all", total(page.Mapped(at, func(a refuted.Arc) string { return s.tokens(a.Index) })))}
	for _, a := range at {
		if !a.Factor.IsInf() {
			terms = append(terms, apply(op, s.tokens(a.Index), numeral(a.Factor)))
		}
	}
	return allOf(terms)
}
