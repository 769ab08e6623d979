package interp

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

func (t *Thread) selectFrom(v value.Value, e *ast.Select) value.Value {
	switch name := e.Name; v := v.(type) {
	case *value.Map:
		return t.Element(e.Start, v, fieldSubscript(e))
	case value.Container:
		return v.Member(t.Env, name.Start, name.Name)
	case value.Record:
		if fields := v.Fields(); !slices.Contains(fields, name.Name) {
			t.Fail(name.Start, "%s has no field %s; it has %s", v.Kind(), name.Name, strings.Join(fields, ", "))
		}
		return v.Field(t.Env, name.Start, name.Name)
	case *Function:
		t.Fail(e.Start, "%s is a function: give its arguments first, as in %s.%s", v.Name(), v.Signature(), name.Name)
	}
	t.NeedKnown(e.Start, v)
	if b := t.builtins[e.Name.Name]; b != nil && b.TakesArguments() {
		t.Fail(e.Name.Start, "%s has no field %s; did you mean %[2]s(%s)?", v.Kind(), b.Name(), t.Quote(e.X))
	}
	panic(t.Mismatch(e.Start, "what precedes a dot", "a map, a system, a net, a rule, a configuration or a marking", v))
}

func (t *Thread) evalIndex(e *ast.Index) value.Value {
	member, ok := e.X.(*ast.Select)
	if !ok {
		return t.indexInto(t.borrowed(e.X), e)
	}
	owner := t.borrowed(member.X)
	if c, ok := owner.(value.Container); ok { // S.q[3] needs no state S.q
		return c.Member(t.Env, member.Name.Start, t.IndexedName(member.Name.Name, e.Indices))
	}
	return t.indexInto(t.selectFrom(owner, member), e)
}

func (t *Thread) indexInto(v value.Value, e *ast.Index) value.Value {
	loan := value.Lend(v)
	at := t.evalSubscript(e)
	loan.End()
	return t.Element(e.Start, v, at)
}

// evalSubscript evaluates the one index of e, which may be a range without an end.
func (t *Thread) evalSubscript(e *ast.Index) value.Subscript {
	if len(e.Indices) > 1 {
		t.Fail(e.Indices[1].Extent().Start, "this takes one index; write xs[i][j] for a list of lists, or m[[i, j]] for a map whose keys are pairs")
	}
	at := value.Subscript{Pos: e.Indices[0].Extent().Start}
	if r, ok := e.Indices[0].(*ast.Range); ok && r.To == nil {
		at.Other = t.evalOpenRange(r)
	} else if at.Operand = t.EvalOperand(e.Indices[0]); at.Other != nil {
		at.Other = t.Resolved(at.Other)
	}
	return at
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
