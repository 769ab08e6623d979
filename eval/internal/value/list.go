package value

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A List is a sequence of any values.
type List struct {
	Elems []Value
	depth int          // how deep lists nest within this one
	roll  *roll[Value] // with start, as in a strip
	start int
}

// Kind implements [Value].
func (*List) Kind() string { return "a list" }

// Length implements [Sized].
func (l *List) Length(*Env, ast.Pos) num.Int { return num.Of(len(l.Elems)) }
func (l *List) all() iter.Seq[Value]         { return slices.Values(l.Elems) }

// Nth implements [Sequence].
func (l *List) Nth(i num.Int) Value { return l.Elems[i.Clamp(MaxListLength)] }

// Has implements [Collection].
func (l *List) Has(env *Env, pos ast.Pos, v Value) bool {
	return slices.ContainsFunc(l.Elems, func(elem Value) bool { return env.equal(pos, elem, v) })
}

// Write implements [Value].
func (l *List) Write(p *Printer) {
	p.Text("[")
	for i, elem := range l.Elems {
		if p.full() {
			return
		}
		if i > 0 {
			p.Text(", ")
		}
		elem.Write(p)
	}
	p.Text("]")
}

// Append appends to a list that is still being built.
func (env *Env) Append(pos ast.Pos, l *List, v Value) {
	env.CheckListLength(pos, len(l.Elems)+1)
	if inner, ok := v.(*List); ok {
		if l.depth = max(l.depth, inner.depth+1); l.depth >= maxListDepth {
			env.Fail(pos, "lists nest too deep here: the limit is %d", maxListDepth)
		}
	}
	l.Elems = append(l.Elems, v)
}

func (l *List) strip() strip[Value] { return strip[Value]{l.Elems, l.roll, l.start} }

// concat returns a + b.
func (env *Env) concat(pos ast.Pos, a, b *List) *List {
	env.CheckListLength(pos, len(a.Elems)+len(b.Elems))
	both := join(env, a.strip(), b.strip(), 16)
	return &List{both.elems, max(a.depth, b.depth), both.roll, both.start}
}

// CheckListLength stops the script if a list of this length is over the limit.
func (env *Env) CheckListLength(pos ast.Pos, length int) {
	if length > MaxListLength {
		env.Fail(pos, "this list is too large: the limit is %d elements", MaxListLength)
	}
}

// IntegerList returns the numbers as a list.
func IntegerList(numbers []num.Int) *List {
	l := &List{Elems: make([]Value, len(numbers))}
	for i, n := range numbers {
		l.Elems[i] = Integer{n}
	}
	return l
}
