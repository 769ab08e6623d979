package value

import (
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A Subscript is what stands in the brackets of x[i], or the name in m.name, with its place.
type Subscript struct {
	// Value is nil for an integer that fits Index.
	Value Value
	Index int
	Pos   ast.Pos
}

func (at Subscript) boxed() Value {
	if at.Value == nil {
		return Operand{Number: num.Of(at.Index)}.Box()
	}
	return at.Value
}

// Element returns x[at], which is a slice if that is a range. The value x stands at pos.
func (env *Env) Element(pos ast.Pos, x Value, at Subscript) Value {
	if l, ok := x.(*List); ok && at.Value == nil {
		return l.At(env.index(at, l))
	}
	switch x := x.(type) {
	case Indexable:
		return x.Index(env, at.Pos, at.boxed())
	case Sequence, Run, Text:
		length := x.(Sized).Length(env, pos)
		if r, ok := at.Value.(Range); ok {
			return env.slice(at.Pos, x, r, length)
		}
		return env.nth(pos, x, env.position(at, length))
	}
	panic(env.Mismatch(pos, "what is indexed", "a list, a range, a string or a map", x))
}

func (env *Env) nth(pos ast.Pos, x Value, i num.Int) Value {
	switch x := x.(type) {
	case *Choices:
		return x.nth(env, i)
	case Sequence:
		return x.Nth(i)
	case Run:
		return x.Nth(env, pos, i)
	}
	return env.sliceText(x.(Text), Range{i, i, num.Of(1)})
}

// index is position for a list.
func (env *Env) index(at Subscript, l *List) int {
	if at.Value == nil && 0 <= at.Index && at.Index < l.Len() {
		return at.Index
	}
	return env.position(at, num.Of(l.Len())).Clamp(MaxListLength)
}

// position returns an index into something of the given length.
func (env *Env) position(at Subscript, length num.Int) num.Int {
	i := env.AsFinite(at.Pos, "an index", at.boxed())
	if i.Sign() < 0 || !i.Less(length) {
		advice := ""
		if i.Sign() < 0 {
			advice = "; last(xs) is the last element, and xs[len(xs) - 2] the one before"
		}
		env.Fail(at.Pos, "the index %s is out of range: indices start at 0 and the length is %s%s", env.Brief(Integer{i}), env.Brief(Integer{length}), advice)
	}
	return i
}

// slice returns the elements of x at the indices of a range, which may be open. That of a range is a range, and that of a string a string.
func (env *Env) slice(pos ast.Pos, x Value, r Range, length num.Int) Value {
	if r.To.IsInf() {
		r.To = length.Plus(-1)
	}
	count := r.Len()
	if count.Is(0) {
		r = Range{num.Int{}, num.Of(-1), num.Of(1)}
	} else {
		lo, hi := r.Ends()
		env.position(Subscript{Value: Integer{lo}, Pos: pos}, length)
		env.position(Subscript{Value: Integer{hi}, Pos: pos}, length)
	}
	switch x := x.(type) {
	case Text:
		return env.sliceText(x, r)
	case *Table:
		return &Table{env.slice(pos, x.List, r, length).(*List), x.columns}
	case Range:
		return Range{x.member(r.From), x.member(r.member(count.Plus(-1))), x.Step.Mul(r.Step)}
	case *List:
		if from := r.From.Clamp(MaxListLength); r.Step.Is(1) {
			Share(x)
			return x.part(env, from, from+count.Clamp(MaxListLength))
		}
	}
	env.CheckListLength(pos, count.Clamp(MaxListLength+1))
	part := &List{}
	for i := range count.Clamp(MaxListLength) {
		env.Step(2)
		env.Append(pos, part, Share(env.nth(pos, x, r.member(num.Of(i)))))
	}
	return part
}

// sliceText takes indices that are in range.
func (env *Env) sliceText(s Text, r Range) Text {
	from, step, count := r.From.Clamp(maxStringBytes), r.Step.Clamp(maxStringBytes), r.Len().Clamp(maxStringBytes)
	if step == 1 && !strings.ContainsFunc(string(s[:from+count]), func(r rune) bool { return r >= utf8.RuneSelf }) {
		return s[from : from+count]
	}
	env.Meter.Alloc(5 * len(s))
	var part strings.Builder
	for i, runes := 0, []rune(s); i < count; i++ {
		part.WriteRune(runes[from+i*step])
	}
	return Text(part.String())
}

// Updated returns x with v at the end of a path of subscripts. X must come straight from the variable that is to hold the result: see [owner].
func (env *Env) Updated(pos ast.Pos, x Value, path []Subscript, v Value) Value {
	env.checkDepth(pos, len(path)-1+depthAround(v))
	if n := nestOf(x); n != nil && n.owner.live() {
		return env.updated(n.owner, x, path, v)
	}
	return env.updated(&owner{}, x, path, v)
}

// updated finds every mistake before it writes anything.
func (env *Env) updated(o *owner, x Value, path []Subscript, v Value) Value {
	at := path[0]
	switch x := x.(type) {
	case *List:
		i := env.index(at, x)
		if len(path) > 1 {
			v = env.updated(o, x.At(i), path[1:], v)
		}
		return x.with(env, o, i, v)
	case *Map:
		if len(path) > 1 {
			v = env.updated(o, x.Index(env, at.Pos, at.boxed()), path[1:], v)
		}
		return x.with(o, env.newKey(at.Pos, at.boxed()), v)
	}
	panic(env.Errorf(Mistake, at.Pos, "only a list or a map can have an element updated, and this is %s%s", x.Kind(), updateAdvice(x)))
}

func updateAdvice(x Value) string {
	switch x.(type) {
	case Sequence:
		return "; list(xs) makes a list of it"
	case Text:
		return "; make a new one from its slices, as in s[0..1] + \"x\" + s[3..]"
	case Set:
		return "; add a member with s |= {n}"
	}
	return ""
}
