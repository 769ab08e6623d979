package eval

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A list is a sequence of any values.
type list struct {
	elems []value
	depth int          // how deep lists nest within this one
	roll  *roll[value] // with start, as in a strip
	start int
}

func (*list) kind() string { return "a list" }

func (l *list) size(*thread, ast.Pos) num.Int { return num.Of(len(l.elems)) }
func (l *list) all() iter.Seq[value]          { return slices.Values(l.elems) }
func (l *list) at(i num.Int) value            { return l.elems[i.Clamp(maxListLength)] }

func (l *list) contains(t *thread, pos ast.Pos, v value) bool {
	return slices.ContainsFunc(l.elems, func(elem value) bool { return t.equal(pos, elem, v) })
}

func (l *list) write(p *printer) {
	p.text("[")
	for i, elem := range l.elems {
		if p.full() {
			return
		}
		if i > 0 {
			p.text(", ")
		}
		elem.write(p)
	}
	p.text("]")
}

// add appends to a list that is still being built.
func (t *thread) add(pos ast.Pos, l *list, v value) {
	t.checkListLength(pos, len(l.elems)+1)
	if inner, ok := v.(*list); ok {
		if l.depth = max(l.depth, inner.depth+1); l.depth >= maxListDepth {
			t.fail(pos, "lists nest too deep here: the limit is %d", maxListDepth)
		}
	}
	l.elems = append(l.elems, v)
}

func (l *list) strip() strip[value] { return strip[value]{l.elems, l.roll, l.start} }

// concat returns a + b.
func (t *thread) concat(pos ast.Pos, a, b *list) *list {
	t.checkListLength(pos, len(a.elems)+len(b.elems))
	both := join(t, a.strip(), b.strip(), 16)
	return &list{both.elems, max(a.depth, b.depth), both.roll, both.start}
}

func (t *thread) checkListLength(pos ast.Pos, length int) {
	if length > maxListLength {
		t.fail(pos, "this list is too large: the limit is %d elements", maxListLength)
	}
}

func integerList(numbers []num.Int) *list {
	l := &list{elems: make([]value, len(numbers))}
	for i, n := range numbers {
		l.elems[i] = integer{n}
	}
	return l
}

func (t *thread) evalList(e *ast.List) *list {
	l := &list{elems: make([]value, 0, len(e.Elems))}
	for _, elem := range e.Elems {
		t.add(e.Start, l, t.eval(elem))
	}
	return l
}

func (t *thread) evalComprehension(e *ast.Comprehension) *list {
	l := &list{}
	expect := func(more int) { t.checkListLength(e.Start, len(l.elems)+min(more, maxListLength+1)) }
	t.generate(e.Generators, expect, func() { t.add(e.Start, l, t.eval(e.Elem)) })
	return l
}

// generate calls visit with the variables bound to each combination that passes the filters.
// Before each loop it tells expect of a number of visits that are sure to come.
func (t *thread) generate(generators []ast.Generator, expect func(int), visit func()) {
	if len(generators) == 0 {
		visit()
		return
	}
	t.descend()
	g, outer := generators[0], t.scope
	rejects := func(filter ast.Expr) bool { return !t.condition(filter) }
	over := t.eval(g.Over)
	expect(t.leastCombinations(generators, over))
	for v := range t.elements(start(g.Over), "what follows in", over) {
		t.bind(g.Var.Name, v)
		if !slices.ContainsFunc(g.Filters, rejects) {
			t.generate(generators[1:], expect, visit)
		}
		t.scope = outer
	}
	t.ascend()
}
