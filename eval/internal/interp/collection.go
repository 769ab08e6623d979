package interp

import (
	"math"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func (t *Thread) evalList(e *ast.List) *value.List {
	l := value.NewList(make([]value.Value, 0, len(e.Elems))...)
	for _, elem := range e.Elems {
		t.Append(e.Start, l, t.Eval(elem))
	}
	return l
}

func (t *Thread) evalComprehension(e *ast.Comprehension) *value.List {
	l := &value.List{}
	expect := func(more int) { t.Reserve(e.Start, l, more) }
	elem := t.unit.cached(e.Elem)
	t.Generate(e.Generators, expect, func() { t.Append(e.Start, l, t.plain(elem(t))) })
	return l
}

func (t *Thread) evalMap(e *ast.Map) *value.Map {
	m := &value.Map{}
	t.Generate(e.Generators, func(int) {}, func() {
		for _, entry := range e.Entries {
			t.Put(entry.Key.Extent().Start, m, t.Eval(entry.Key), t.Eval(entry.Value))
		}
	})
	return m
}

// Generate calls visit with the variables bound to each combination that passes the filters.
// Before each loop it tells expect of a number of visits that are sure to come.
func (t *Thread) Generate(generators []ast.Generator, expect func(int), visit func()) {
	if len(generators) == 0 {
		visit()
		return
	}
	t.descend()
	g := &generators[0]
	over, filters := t.Eval(g.Over), make([]term, len(g.Filters))
	for i, filter := range g.Filters {
		filters[i] = t.unit.cached(filter)
	}
	expect(t.leastCombinations(generators, over))
	t.each(&g.Var, g.More, g.Over, over, func(t *Thread) flow {
		for i, filter := range filters {
			if !t.truth(g.Filters[i], filter(t)) {
				return onward
			}
		}
		t.Generate(generators[1:], expect, visit)
		return onward
	})
	t.ascend()
}

func (t *Thread) evalRange(e *ast.Range) value.Range {
	r := t.evalOpenRange(e)
	if r.To.IsInf() {
		t.Fail(e.Start, "a range cannot be infinite; a set can, as in {0..}")
	}
	return r
}

func (t *Thread) evalOpenRange(e *ast.Range) value.Range {
	r := value.Range{From: t.EvalFinite(e.From, "the start of a range"), To: num.Inf(), Step: num.Of(1)}
	if e.To != nil {
		r.To = value.As[value.Integer](t.Env, e.To.Extent().Start, "the end of a range", t.Eval(e.To)).Int
	}
	if e.Step != nil {
		r.Step = t.EvalFinite(e.Step, "a step")
	}
	switch {
	case r.Step.Is(0):
		t.Fail(e.Step.Extent().Start, "a step cannot be 0")
	case r.To.IsInf() && r.Step.Sign() < 0:
		t.Fail(e.Step.Extent().Start, "a span without an end needs a positive step")
	}
	return r
}

// bytesPerMember is what an element takes while its set is being written.
const bytesPerMember = 48

func (t *Thread) evalSet(e *ast.Set) value.Set {
	parts := make([]natset.Progression, 0, len(e.Elems))
	expect := func(more int) { t.Meter.Alloc(min(more, math.MaxInt/bytesPerMember) * bytesPerMember) }
	t.Generate(e.Generators, expect, func() {
		for _, elem := range e.Elems {
			if r := t.evalSetElement(elem); !r.Len().Is(0) {
				lo, hi := r.Ends()
				t.AsNatural(elem.Extent().Start, "a member of a set", value.Integer{Int: lo})
				parts = append(parts, natset.Progression{Lo: lo, Hi: hi, Step: r.Step.Abs()})
			}
		}
	})
	return value.Set{Set: value.Metered(t.Env, e.Start, func(m *budget.Meter) natset.Set { return natset.From(m, parts...) })}
}

func (t *Thread) evalSetElement(e ast.Expr) value.Range {
	if r, ok := e.(*ast.Range); ok {
		return t.evalOpenRange(r)
	}
	v := t.Eval(e)
	if r, ok := v.(value.Range); ok {
		return r
	}
	n := t.AsFinite(e.Extent().Start, "a member of a set", v)
	return value.Range{From: n, To: n, Step: num.Of(1)}
}
