package eval

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A container has members that the script has named, such as S.q and N.p[3]. Their indices are part of the name.
type container interface {
	value
	member(t *thread, pos ast.Pos, name string) value
}

// A record has a fixed list of fields, such as r.label.
type record interface {
	value
	fields() []string
	// field is given one of the names from fields.
	field(t *thread, pos ast.Pos, name string) value
}

// An indexable value gives x[e] a meaning of its own.
type indexable interface {
	value
	index(t *thread, e ast.Expr) value
}

func (t *thread) evalSelect(e *ast.Select) value { return t.selectFrom(t.eval(e.X), e) }

func (t *thread) selectFrom(v value, e *ast.Select) value {
	switch name := e.Name; v := v.(type) {
	case container:
		return v.member(t, name.Start, name.Name)
	case record:
		if fields := v.fields(); !slices.Contains(fields, name.Name) {
			t.fail(name.Start, "%s has no field %s; it has %s", v.kind(), name.Name, strings.Join(fields, ", "))
		}
		return v.field(t, name.Start, name.Name)
	case *function:
		t.fail(e.Start, "%s is a function: give its arguments first, as in %s.%s", v.name, v.signature(), name.Name)
	}
	t.needKnown(e.Start, v)
	if b := t.builtins[e.Name.Name]; b != nil && b.positional > 0 {
		t.fail(e.Name.Start, "%s has no field %s; did you mean %[2]s(%s)?", v.kind(), b.name, t.quote(e.X))
	}
	panic(t.mismatch(e.Start, "what precedes a dot", "a system, a net, a rule, a configuration or a marking", v))
}

func (t *thread) evalIndex(e *ast.Index) value {
	member, ok := e.X.(*ast.Select)
	if !ok {
		return t.indexInto(t.eval(e.X), e)
	}
	owner := t.eval(member.X)
	if c, ok := owner.(container); ok { // S.q[3] needs no state S.q
		return c.member(t, member.Name.Start, t.indexedName(member.Name.Name, e.Indices))
	}
	return t.indexInto(t.selectFrom(owner, member), e)
}

func (t *thread) indexInto(v value, e *ast.Index) value {
	only := func(advice string) ast.Expr {
		if len(e.Indices) > 1 {
			t.fail(start(e.Indices[1]), "%s takes one index%s", v.kind(), advice)
		}
		return e.Indices[0]
	}
	switch v := v.(type) {
	case sequence:
		return v.at(t.evalPosition(only("; write xs[i][j] for a list of lists"), v.size(t, e.Start)))
	case runValue:
		return v.at(t, e.Start, t.evalPosition(only(""), v.size(t, e.Start)))
	case indexable:
		return v.index(t, only(""))
	}
	panic(t.mismatch(e.Start, "what is indexed", "a list or a range", v))
}

// evalPosition evaluates an index into something of the given length.
func (t *thread) evalPosition(e ast.Expr, length num.Int) num.Int {
	i := t.evalFinite(e, "an index")
	if i.Sign() < 0 || !i.Less(length) {
		t.fail(start(e), "the index %s is out of range: indices start at 0 and the length is %s", t.brief(integer{i}), t.brief(integer{length}))
	}
	return i
}
