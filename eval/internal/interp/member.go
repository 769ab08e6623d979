package interp

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func (t *Thread) evalSelect(e *ast.Select) value.Value { return t.selectFrom(t.Eval(e.X), e) }

func (t *Thread) selectFrom(v value.Value, e *ast.Select) value.Value {
	switch name := e.Name; v := v.(type) {
	case value.Container:
		return v.Member(t.Env, name.Start, name.Name)
	case value.Record:
		if fields := v.Fields(); !slices.Contains(fields, name.Name) {
			t.Fail(name.Start, "%s has no field %s; it has %s", v.Kind(), name.Name, strings.Join(fields, ", "))
		}
		return v.Field(t.Env, name.Start, name.Name)
	case *Function:
		t.Fail(e.Start, "%s is a function: give its arguments first, as in %s.%s", v.name, v.Signature(), name.Name)
	}
	t.NeedKnown(e.Start, v)
	if b := t.builtins[e.Name.Name]; b != nil && b.TakesArguments() {
		t.Fail(e.Name.Start, "%s has no field %s; did you mean %[2]s(%s)?", v.Kind(), b.Name(), t.Quote(e.X))
	}
	panic(t.Mismatch(e.Start, "what precedes a dot", "a system, a net, a rule, a configuration or a marking", v))
}

func (t *Thread) evalIndex(e *ast.Index) value.Value {
	member, ok := e.X.(*ast.Select)
	if !ok {
		return t.indexInto(t.Eval(e.X), e)
	}
	owner := t.Eval(member.X)
	if c, ok := owner.(value.Container); ok { // S.q[3] needs no state S.q
		return c.Member(t.Env, member.Name.Start, t.IndexedName(member.Name.Name, e.Indices))
	}
	return t.indexInto(t.selectFrom(owner, member), e)
}

func (t *Thread) indexInto(v value.Value, e *ast.Index) value.Value {
	only := func(advice string) ast.Expr {
		if len(e.Indices) > 1 {
			t.Fail(e.Indices[1].Extent().Start, "%s takes one index%s", v.Kind(), advice)
		}
		return e.Indices[0]
	}
	switch v := v.(type) {
	case value.Sequence:
		return v.Nth(t.evalPosition(only("; write xs[i][j] for a list of lists"), v.Length(t.Env, e.Start)))
	case value.Run:
		return v.Nth(t.Env, e.Start, t.evalPosition(only(""), v.Length(t.Env, e.Start)))
	case value.Indexable:
		key := only("")
		return v.Index(t.Env, key.Extent().Start, t.Eval(key))
	}
	panic(t.Mismatch(e.Start, "what is indexed", "a list or a range", v))
}

// evalPosition evaluates an index into something of the given length.
func (t *Thread) evalPosition(e ast.Expr, length num.Int) num.Int {
	i := t.EvalFinite(e, "an index")
	if i.Sign() < 0 || !i.Less(length) {
		t.Fail(e.Extent().Start, "the index %s is out of range: indices start at 0 and the length is %s", t.Brief(value.Integer{Int: i}), t.Brief(value.Integer{Int: length}))
	}
	return i
}

// IndexedName returns the name of a state as package system knows it: q, or r[1, -2].
func (t *Thread) IndexedName(stem string, indices []ast.Expr) string {
	if len(indices) == 0 {
		return stem
	}
	name, separator := append(make([]byte, 0, 64), stem...), "["
	for _, e := range indices {
		name, separator = append(name, separator...), ", "
		index := t.EvalFinite(e, "an index")
		if small, ok := index.Int(); ok {
			name = strconv.AppendInt(name, int64(small), 10)
		} else {
			name = append(name, t.Format(e.Extent().Start, false, value.Integer{Int: index})...)
		}
	}
	return string(append(name, ']'))
}
