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
	depth int // how deep lists nest within this one
	// extended means that a longer list has taken the spare capacity of elems.
	extended bool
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

// concat returns a + b. The first list to extend a does so in place, which
// makes xs = xs + [x] take amortised constant time.
func (t *thread) concat(pos ast.Pos, a, b *list) *list {
	t.checkListLength(pos, len(a.elems)+len(b.elems))
	elems := a.elems
	if a.extended {
		elems = slices.Clip(elems)
	}
	a.extended = true
	if length := len(elems) + len(b.elems); length > cap(elems) {
		t.meter.Alloc(16 * length)
	}
	t.step(len(b.elems))
	return &list{elems: append(elems, b.elems...), depth: max(a.depth, b.depth)}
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
	t.generate(e.Generators, func() { t.add(e.Start, l, t.eval(e.Elem)) })
	return l
}

// generate calls visit with the variables bound to each combination that passes the filters.
func (t *thread) generate(generators []ast.Generator, visit func()) {
	if len(generators) == 0 {
		visit()
		return
	}
	t.descend()
	g, outer := generators[0], t.scope
	rejects := func(filter ast.Expr) bool { return !t.condition(filter) }
	for v := range t.elements(start(g.Over), "what follows in", t.eval(g.Over)) {
		t.bind(g.Var.Name, v)
		if !slices.ContainsFunc(g.Filters, rejects) {
			t.generate(generators[1:], visit)
		}
		t.scope = outer
	}
	t.ascend()
}
