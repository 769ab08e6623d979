package interp

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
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

func (u *unit) index(e *ast.Index) term {
	at := u.subscript(e)
	into := func(t *Thread, v value.Value) value.Operand {
		loan := value.Lend(v)
		subscript := at(t)
		loan.End()
		return value.Unbox(t.Element(e.Start, v, subscript))
	}
	member, isMember := e.X.(*ast.Select)
	var of term
	if isMember {
		of = u.term(member.X)
	} else {
		of = u.term(e.X)
	}
	return func(t *Thread) (o value.Operand) {
		t.descend()
		if owner := t.Resolved(of(t).Box()); !isMember {
			o = into(t, owner)
		} else if c, ok := owner.(value.Container); ok { // S.q[3] needs no state S.q
			o = value.Unbox(c.Member(t.Env, member.Name.Start, t.IndexedName(member.Name.Name, e.Indices)))
		} else if c, ok := owner.(value.Configuration); ok && !slices.Contains(c.Fields(), member.Name.Name) && c.State.Owner.CounterNames() != nil {
			indexed := *member
			indexed.Name.Name = t.IndexedName(member.Name.Name, e.Indices)
			o = value.Unbox(t.selectFrom(c, &indexed))
		} else {
			o = into(t, t.selectFrom(owner, member))
		}
		t.ascend()
		return o
	}
}

// A subscript is the one index of an [ast.Index], made ready to run. It may be a range without an end.
type subscript func(*Thread) value.Subscript

func (u *unit) subscript(e *ast.Index) subscript {
	pos := e.Indices[0].Extent().Start
	if len(e.Indices) > 1 {
		return func(t *Thread) value.Subscript {
			panic(t.Errorf(value.Mistake, e.Indices[1].Extent().Start, "this takes one index; write xs[i][j] for a list of lists, or m[[i, j]] for a map whose keys are pairs"))
		}
	}
	if r, ok := e.Indices[0].(*ast.Range); ok && r.To == nil {
		return func(t *Thread) value.Subscript { return value.Subscript{Value: t.evalOpenRange(r), Pos: pos} }
	}
	index := u.term(e.Indices[0])
	return func(t *Thread) value.Subscript {
		o := index(t)
		if i, ok := small(o); ok {
			return value.Subscript{Index: i, Pos: pos}
		}
		return value.Subscript{Value: t.plain(o), Pos: pos}
	}
}

// IndexedName returns the name of a state as package system knows it: q, or r[1, -2, "x"].
func (t *Thread) IndexedName(stem string, indices []ast.Expr) string {
	if len(indices) == 0 {
		return stem
	}
	name, separator := append(make([]byte, 0, 64), stem...), "["
	for _, e := range indices {
		name, separator = append(name, separator...), ", "
		index := t.EvalOperand(e)
		if n, ok := small(index); ok {
			name = strconv.AppendInt(name, int64(n), 10)
		} else {
			name = append(name, t.SpellIndex(e.Extent().Start, t.plain(index))...)
		}
	}
	return string(append(name, ']'))
}

// SpellIndex writes a string in quotes, so that no two indices are spelt alike. A state or a place stands for its name.
func (t *Thread) SpellIndex(pos ast.Pos, index value.Value) string {
	switch v := index.(type) {
	case value.Integer:
		t.AsFinite(pos, "an index", v)
		return t.Format(pos, false, v)
	case value.State, value.Place:
		return t.SpellIndex(pos, v.(value.Record).Field(t.Env, pos, "name"))
	case value.Text:
		if len(v) > spell.MaxIndexBytes {
			t.Fail(pos, "this index is too long: the limit is %d bytes", spell.MaxIndexBytes)
		}
		t.Meter.Alloc(2 * len(v))
		return strconv.Quote(string(v))
	}
	panic(t.Mismatch(pos, "an index", "an integer, a string, a state or a place", index))
}
