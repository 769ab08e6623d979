package interp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

// update evaluates the subscripts, then what an operator starts from, then the value. Only then does it
// take the variable's list or map, so that no code runs while that is being written to.
func (u *unit) update(s *ast.Update) action {
	name, subscripts, operand := s.Variable(), u.path(s.Target), u.term(s.Value)
	if subscripts == nil {
		return func(t *Thread) flow {
			old := shared(*t.assignable(name))
			t.assign(name, t.combine(s.OpPos, s.Op, old, operand(t)))
			return onward
		}
	}
	return func(t *Thread) flow {
		var room [3]value.Subscript
		path := room[:0]
		for _, at := range subscripts {
			path = append(path, at(t))
		}
		var element value.Value
		if s.Op == 0 {
			element = t.plain(operand(t))
		} else {
			element = t.assignable(name).Box()
			for _, at := range path {
				element = t.Element(s.Start, t.Resolved(element), at)
			}
			old := shared(value.Unbox(element))
			element = t.plain(t.combine(s.OpPos, s.Op, old, operand(t)))
		}
		target := t.assignable(name)
		target.Other = t.Updated(s.Start, target.Box(), path, element)
		return onward
	}
}

// path returns the subscripts that lead from a variable to the target.
func (u *unit) path(target ast.Expr) []subscript {
	switch e := target.(type) {
	case *ast.Index:
		return append(u.path(e.X), u.subscript(e))
	case *ast.Select:
		at := fieldSubscript(e)
		return append(u.path(e.X), func(*Thread) value.Subscript { return at })
	}
	return nil
}

func fieldSubscript(e *ast.Select) value.Subscript {
	return value.Subscript{Value: value.Text(e.Name.Name), Pos: e.Name.Start}
}
