package smt

import (
	"errors"
	"io"
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/refuted"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/files/page"
)

// Certificate writes SMT-LIB queries that are all unsatisfiable if the certificate's
// invariant, or its refutation, proves its verdict. For an invariant the converse holds too.
func Certificate(m *budget.Meter, w io.Writer, c *proof.Certificate) error {
	if c.Exclusion != nil {
		return exclusionScript(m, w, c)
	}
	if c.Bounds != nil {
		return errors.New("its proof has runs as well as bounds, and SMT-LIB states no run; save it as .json")
	}
	if c.Invariant == nil && c.Refutation == nil {
		return errors.New("this verdict rests on a run, not an invariant; save it as .json")
	}
	if c.Query.Term != nil {
		return errors.New("SMT-LIB states no invariant that bounds a term; save it as .json")
	}
	sys, err := c.Started()
	if err != nil {
		return err
	}
	p := page.New(m, w)
	p.Line("; Every answer is unsat if these sets prove that, ", escape(c.Claim()))
	p.Line("(set-logic QF_LIA)")
	if c.Invariant != nil {
		writeInvariant(p, sys, c)
		return p.Flush()
	}
	goals, err := refuted.Goals(m, c)
	if err != nil {
		return err
	}
	if len(goals) == 0 {
		p.Line("; No cycle of rules passes through a target, so there is nothing to ask.")
	}
	for _, g := range goals {
		writeGoal(p, g)
	}
	return p.Flush()
}

func writeInvariant(p page.Page, sys *system.System, c *proof.Certificate) {
	s := newQueries(p, sys, func(q system.State) []cell {
		if c.Invariant.Boxes == nil {
			return cellsOf(c.Invariant.Sets[q])
		}
		return page.Mapped(c.Invariant.Boxes[q], func(b proof.Box) (spans cell) {
			for i, lo := range b.Lo {
				spans = append(spans, span{lo.Neg(), b.Hi[i], num.Of(1), lo})
			}
			return spans
		})
	})
	s.closure()
	for i, q := range c.Query.Subjects(sys) {
		s.Line("; the set of ", escape(sys.StateName(q)), " has a configuration that the verdict excludes")
		s.query(s.holds(q, s.to), s.excluded(c, i, q))
	}
}

// excluded says that the counters of the nth subject meet its target or, for boundedness, pass a finite bound.
func (s *queries) excluded(c *proof.Certificate, n int, q system.State) string {
	if c.Query.Condition != nil {
		return s.scope(s.to, q).meets(c.Query.Condition)
	}
	if len(c.Query.Targets) > 0 {
		return s.inTarget(c.Query.Targets[n])
	}
	if c.Query.Kind != proof.Bounded {
		wanted := make(cell, len(s.to))
		for i := range wanted {
			wanted[i] = spanOf(c.Query.Wanted(i))
		}
		return s.among(s.to, []cell{wanted})
	}
	bound := c.Invariant.Bound(s.Meter, q)
	if bound.IsInf() {
		return "true"
	}
	return fold("or", page.Mapped(s.to, func(v string) string { return apply(">", v, numeral(bound)) }))
}

func (s *queries) inTarget(t system.Target) string {
	terms := make([]string, len(s.to))
	for i := range terms {
		terms[i] = s.among(s.to[i:i+1], cellsOf(t.Set(i)))
	}
	return fold("and", terms)
}

func writeGoal(p page.Page, g refuted.Goal) {
	if g.Title != "" {
		p.Line("; ", g.Title)
	}
	p.Line("(push 1)")
	cells, goals := map[system.State][]cell{}, map[system.State][]cell{}
	for _, piece := range g.Pieces {
		cells[piece.State] = append(cells[piece.State], cellOf(piece))
	}
	s := newQueries(p, g.System, func(q system.State) []cell { return cells[q] })
	s.closure()
	for _, e := range g.Equations {
		piece := g.Pieces[e.Goal]
		piece.Values = natset.Progression(e.Wanted)
		goals[piece.State] = append(goals[piece.State], cellOf(piece))
		s.Line("; the flow equations of piece ", strconv.Itoa(e.Goal+1), ", with one case of each lemma, have a solution")
		s.equations(e)
	}
	for _, t := range g.Targets {
		q := t.State
		s.Line("; a piece of ", escape(g.System.StateName(q)), " without equations has a configuration that the verdict excludes")
		s.query(s.holds(q, s.to), s.inTarget(t), apply("not", s.among(s.axes(s.to), goals[q])))
	}
	p.Line("(pop 1)")
}

func cellOf(piece refuted.Piece) cell {
	c := cell{spanOf(piece.Values)}
	for _, o := range piece.Offsets {
		c = append(c, span{o.Down, o.Up, o.Step, o.Base})
	}
	return c
}

func (s *queries) equations(e refuted.Equations) {
	for i := range e.Variables {
		s.pending = append(s.pending, declaration(unknown(i))+" "+apply("assert", apply(">=", unknown(i), "0")))
	}
	terms := page.Mapped(e.Rows, row)
	for _, cases := range e.Lemmas {
		terms = append(terms, "\n  "+apply("or", fold("and", page.Mapped(cases[0], row)), fold("and", page.Mapped(cases[1], row))))
	}
	s.query(terms...)
}

func unknown(index int) string { return "x" + strconv.Itoa(index+1) }

func row(r refuted.Row) string {
	var terms []string
	for _, t := range r.Terms {
		terms = append(terms, apply("*", numeral(t.Factor), unknown(t.Index)))
	}
	relation := "<="
	if r.Equal {
		relation = "="
	}
	if terms == nil {
		terms = []string{"0"}
	}
	return apply(relation, fold("+", terms), numeral(r.Bound))
}
