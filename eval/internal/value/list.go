package value

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A List is a sequence of any values. It starts out flat, and a long one gets a trie once another list is to share most of it.
type List struct {
	nest
	flat []Value // nil if only the trie has the elements
	trie *trie
}

// NewList returns the list of the elements, which it keeps.
func NewList(elems ...Value) *List {
	l := &List{flat: elems}
	for _, v := range elems {
		l.depth = max(l.depth, depthAround(v))
	}
	return l
}

// IntegerList returns the numbers as a list.
func IntegerList(numbers []num.Int) *List {
	l := &List{flat: make([]Value, len(numbers))}
	for i, n := range numbers {
		l.flat[i] = Integer{n}
	}
	return l
}

// Kind implements [Value].
func (*List) Kind() string { return "a list" }

// Len returns the number of elements.
func (l *List) Len() int {
	if l.trie != nil {
		return l.trie.hi - l.trie.lo
	}
	return len(l.flat)
}

// At returns the element at an index.
func (l *List) At(i int) Value {
	if l.flat != nil {
		return l.flat[i]
	}
	return l.trie.at(l.trie.lo + i)
}

// Elems returns all the elements, which nobody may change.
func (l *List) Elems() []Value {
	if l.flat == nil && l.trie != nil {
		l.flat = slices.AppendSeq(make([]Value, 0, l.Len()), l.all())
	}
	return l.flat
}

// Length implements [Sized].
func (l *List) Length(*Env, ast.Pos) num.Int { return num.Of(l.Len()) }

func (l *List) all() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for i := 0; i < l.Len() && yield(l.At(i)); {
			i++
		}
	}
}

// Nth implements [Sequence].
func (l *List) Nth(i num.Int) Value { return l.At(i.Clamp(MaxListLength)) }

// Has implements [Collection].
func (l *List) Has(env *Env, pos ast.Pos, v Value) bool {
	for i := range l.Len() {
		if env.equal(pos, l.At(i), v) {
			return true
		}
	}
	return false
}

// Write implements [Value].
func (l *List) Write(p *Printer) {
	p.Text("[")
	for i := range l.Len() {
		if p.full() {
			return
		}
		if i > 0 {
			p.Text(", ")
		}
		l.At(i).Write(p)
	}
	p.Text("]")
}

// Append appends to a list that is still being built.
func (env *Env) Append(pos ast.Pos, l *List, v Value) {
	env.CheckListLength(pos, len(l.flat)+1)
	l.flat, l.depth = append(l.flat, v), max(l.depth, depthAround(v))
	env.checkDepth(pos, l.depth)
}

// Reserve makes room for more elements in a list that is still being built.
func (env *Env) Reserve(pos ast.Pos, l *List, more int) {
	env.CheckListLength(pos, len(l.flat)+min(more, MaxListLength+1))
	if more > cap(l.flat)-len(l.flat) {
		env.Meter.Alloc(16 * more)
		l.flat = slices.Grow(l.flat, more)
	}
}

// CheckListLength stops the script if a list of this length is over the limit.
func (env *Env) CheckListLength(pos ast.Pos, length int) {
	if length > MaxListLength {
		env.Fail(pos, "this list is too large: the limit is %d elements", MaxListLength)
	}
}

func (env *Env) checkDepth(pos ast.Pos, depth int) {
	if depth >= maxListDepth {
		env.Fail(pos, "lists and maps nest too deep here: the limit is %d", maxListDepth)
	}
}

// fork returns a long list as one that may be changed through its trie.
func (l *List) fork(env *Env, o *owner) *List {
	if l.trie == nil {
		env.Meter.Alloc(2 * len(l.flat))
		l.trie = newTrie(l.flat)
	}
	return &List{nest: nest{o, l.depth}, trie: new(*l.trie)}
}

// with returns l with another element at an index. It writes into whatever o owns.
func (l *List) with(env *Env, o *owner, i int, v Value) *List {
	switch {
	case l.owner == o:
	case l.Len() <= width:
		l = &List{nest: nest{o, l.depth}, flat: slices.Clone(l.flat)}
	default:
		l = l.fork(env, o)
	}
	l.depth = max(l.depth, depthAround(v))
	if l.trie == nil {
		l.flat[i] = v
	} else {
		l.flat = nil
		l.trie.set(o, l.trie.lo+i, v, false)
	}
	return l
}

// concat returns a + b. If one is far longer, the cost follows the other.
func (env *Env) concat(pos ast.Pos, a, b *List) *List {
	const far = 8
	env.CheckListLength(pos, a.Len()+b.Len())
	depth, long, short := max(a.depth, b.depth), a, b
	if a.Len() < b.Len() {
		long, short = b, a
	}
	if long.Len() <= width || long.Len() < far*short.Len() {
		env.Meter.Alloc(16 * (a.Len() + b.Len()))
		return &List{nest: nest{depth: depth}, flat: slices.Concat(a.Elems(), b.Elems())}
	}
	env.Meter.Alloc(32 * short.Len())
	both := long.fork(env, builder())
	for i := range short.Len() {
		if long == a {
			both.trie.push(both.owner, b.At(i), true)
		} else {
			both.trie.push(both.owner, a.At(a.Len()-1-i), false)
		}
	}
	both.depth = depth
	return both
}

// part returns the elements from one index up to another. It shares a large part, and copies a small one so that the rest can be freed.
func (l *List) part(env *Env, from, to int) *List {
	const small = 4
	kept := l.Len()
	if l.trie != nil {
		kept = l.trie.end - l.trie.first
	}
	if to-from > width && small*(to-from) >= kept {
		part := l.fork(env, nil)
		part.trie.lo, part.trie.hi = part.trie.lo+from, part.trie.lo+to
		return part
	}
	env.Meter.Alloc(16 * (to - from))
	elems := make([]Value, to-from)
	for i := range elems {
		elems[i] = l.At(from + i)
	}
	return NewList(elems...)
}
