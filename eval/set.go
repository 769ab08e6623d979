package eval

import (
	"iter"
	"math"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// A set is an eventually periodic set of naturals.
type set struct{ natset.Set }

func (set) kind() string { return "a set" }

func (s set) size(t *thread, pos ast.Pos) num.Int { return metered(t, pos, s.Len) }

func (s set) contains(t *thread, _ ast.Pos, v value) bool {
	t.step(s.Size())
	n, ok := v.(integer)
	return ok && !n.IsInf() && s.Contains(n.Int)
}

func (s set) all() iter.Seq[value] {
	return func(yield func(value) bool) {
		for n := range s.Values() {
			if !yield(integer{n}) {
				return
			}
		}
	}
}

func (s set) write(p *printer) {
	p.text("{")
	for i, part := range costly(p.t, s.Size(), s.Sorted) {
		if p.full() {
			return
		}
		if i > 0 {
			p.text(", ")
		}
		p.text(costly(p.t, part.Lo.Words()+part.Hi.Words()+part.Step.Words(), part.String))
	}
	p.text("}")
}

// bytesPerMember is what an element takes while its set is being written.
const bytesPerMember = 48

func (t *thread) evalSet(e *ast.Set) set {
	parts := make([]natset.Progression, 0, len(e.Elems))
	expect := func(more int) { t.meter.Alloc(min(more, math.MaxInt/bytesPerMember) * bytesPerMember) }
	t.generate(e.Generators, expect, func() {
		for _, elem := range e.Elems {
			if r := t.evalSetElement(elem); !r.length().Is(0) {
				lo, hi := r.ends()
				t.natural(start(elem), "a member of a set", integer{lo})
				parts = append(parts, natset.Progression{Lo: lo, Hi: hi, Step: r.step.Abs()})
			}
		}
	})
	return set{metered(t, e.Start, func(m *budget.Meter) natset.Set { return natset.From(m, parts...) })}
}

func (t *thread) evalSetElement(e ast.Expr) span {
	if r, ok := e.(*ast.Range); ok {
		return t.evalOpenRange(r)
	}
	v := t.eval(e)
	if r, ok := v.(span); ok {
		return r
	}
	n := t.finite(start(e), "a member of a set", v)
	return span{n, n, num.Of(1)}
}

// combineSets applies |, & or -.
func (t *thread) combineSets(pos ast.Pos, op ast.Op, a, b set) set {
	return set{metered(t, pos, func(m *budget.Meter) natset.Set {
		switch op {
		case ast.Union:
			return natset.Union(m, a.Set, b.Set)
		case ast.Meet:
			return natset.Intersect(m, a.Set, b.Set)
		}
		return natset.Minus(m, a.Set, b.Set)
	})}
}

// orderSets applies <, <=, > or >=, which compare by inclusion.
func (t *thread) orderSets(pos ast.Pos, op ast.Op, a, b set) bool {
	if op == ast.Gt || op == ast.Ge {
		a, b = b, a
	}
	strict := op == ast.Lt || op == ast.Gt
	return metered(t, pos, func(m *budget.Meter) bool {
		return natset.Subset(m, a.Set, b.Set) && (!strict || !natset.Subset(m, b.Set, a.Set))
	})
}

func (t *thread) equalSets(pos ast.Pos, a, b set) bool {
	return metered(t, pos, func(m *budget.Meter) bool { return natset.Equal(m, a.Set, b.Set) })
}
