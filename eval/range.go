package eval

import (
	"iter"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A span is the value of a range: from, from+step, … as far as to. Only while
// it is an element of a set being written may to be infinite.
type span struct{ from, to, step num.Int }

func (span) kind() string { return "a range" }

func (r span) size(*thread, ast.Pos) num.Int { return r.length() }
func (r span) at(i num.Int) value            { return integer{r.member(i)} }
func (r span) member(i num.Int) num.Int      { return r.from.Add(i.Mul(r.step)) }

func (r span) length() num.Int {
	return num.Max(r.to.Sub(r.from).Div(r.step).Plus(1), num.Int{})
}

func (r span) passed(n num.Int) bool { return n.Cmp(r.to) == r.step.Sign() }

func (r span) all() iter.Seq[value] {
	return func(yield func(value) bool) {
		for n := r.from; !r.passed(n); n = n.Add(r.step) {
			if !yield(integer{n}) {
				return
			}
		}
	}
}

func (r span) contains(_ *thread, _ ast.Pos, v value) bool {
	n, ok := v.(integer)
	return ok && !n.IsInf() && !r.passed(n.Int) && r.from.Cmp(n.Int) != r.step.Sign() && r.step.Divides(n.Sub(r.from))
}

func (r span) write(p *printer) {
	integer{r.from}.write(p)
	p.text("..")
	integer{r.to}.write(p)
	if !r.step.Is(1) {
		p.text(" step ")
		integer{r.step}.write(p)
	}
}

// ends returns the least and the greatest member of a range that is not empty.
func (r span) ends() (lo, hi num.Int) {
	last := r.member(r.length().Plus(-1))
	return num.Min(r.from, last), num.Max(r.from, last)
}

func (r span) equal(other span) bool {
	n := r.length()
	return n.Eq(other.length()) && (n.Is(0) || r.from.Eq(other.from) && (n.Is(1) || r.step.Eq(other.step)))
}

func (t *thread) evalRange(e *ast.Range) span {
	r := t.evalOpenRange(e)
	if r.to.IsInf() {
		t.fail(e.Start, "a range cannot be infinite; a set can, as in {0..}")
	}
	return r
}

func (t *thread) evalOpenRange(e *ast.Range) span {
	r := span{from: t.evalFinite(e.From, "the start of a range"), to: num.Inf(), step: num.Of(1)}
	if e.To != nil {
		r.to = as[integer](t, start(e.To), "the end of a range", t.eval(e.To)).Int
	}
	if e.Step != nil {
		r.step = t.evalFinite(e.Step, "a step")
	}
	switch {
	case r.step.Is(0):
		t.fail(start(e.Step), "a step cannot be 0")
	case r.to.IsInf() && r.step.Sign() < 0:
		t.fail(start(e.Step), "a span without an end needs a positive step")
	}
	return r
}
