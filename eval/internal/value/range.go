package value

import (
	"iter"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A Range is the value of a range: from, from+step, … as far as to. Only while
// it is an element of a set being written, or a subscript, may to be infinite.
type Range struct{ From, To, Step num.Int }

// Kind implements [Value].
func (Range) Kind() string { return "a range" }

// Length implements [Sized].
func (r Range) Length(*Env, ast.Pos) num.Int { return r.Len() }

// Nth implements [Sequence].
func (r Range) Nth(i num.Int) Value      { return Integer{r.member(i)} }
func (r Range) member(i num.Int) num.Int { return r.From.Add(i.Mul(r.Step)) }

// Len returns the number of members.
func (r Range) Len() num.Int {
	return num.Max(r.To.Sub(r.From).Div(r.Step).Plus(1), num.Int{})
}

func (r Range) passed(n num.Int) bool { return n.Cmp(r.To) == r.Step.Sign() }

func (r Range) all() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for n := r.From; !r.passed(n); n = n.Add(r.Step) {
			if !yield(Integer{n}) {
				return
			}
		}
	}
}

// Has implements [Collection].
func (r Range) Has(_ *Env, _ ast.Pos, v Value) bool {
	n, ok := v.(Integer)
	return ok && !n.IsInf() && !r.passed(n.Int) && r.From.Cmp(n.Int) != r.Step.Sign() && r.Step.Divides(n.Sub(r.From))
}

// Write implements [Value].
func (r Range) Write(p *Printer) {
	Integer{r.From}.Write(p)
	p.Text("..")
	Integer{r.To}.Write(p)
	if !r.Step.Is(1) {
		p.Text(" step ")
		Integer{r.Step}.Write(p)
	}
}

// Ends returns the least and the greatest member of a range that is not empty.
func (r Range) Ends() (lo, hi num.Int) {
	last := r.member(r.Len().Plus(-1))
	return num.Min(r.From, last), num.Max(r.From, last)
}

func (r Range) equal(other Range) bool {
	n := r.Len()
	return n.Eq(other.Len()) && (n.Is(0) || r.From.Eq(other.From) && (n.Is(1) || r.Step.Eq(other.Step)))
}
