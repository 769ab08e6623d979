package interp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

// execUpdate evaluates the subscripts, then what an operator starts from, then the value. Only then does it
// take the variable's list or map, so that no code runs while that is being written to.
func (t *Thread) execUpdate(s *ast.Update) {
	name := s.Variable()
	if s.Target == name {
		old := *t.assignable(name)
		value.Share(old.Other)
		v := t.combine(s.OpPos, s.Op, old, t.EvalOperand(s.Value))
		*t.assignable(name) = v
		return
	}
	outer := len(t.path)
	t.pushPath(s.Target)
	path := t.path[outer:]
	var v value.Operand
	if s.Op == 0 {
		v = t.EvalOperand(s.Value)
	} else {
		v = *t.assignable(name)
		for _, at := range path {
			v = value.Unbox(t.Element(s.Start, t.Resolved(v.Box()), at))
		}
		value.Share(v.Other)
		v = t.combine(s.OpPos, s.Op, v, t.EvalOperand(s.Value))
	}
	t.path = t.path[:outer]
	element := t.Resolved(v.Box())
	target := t.assignable(name)
	*target = value.Operand{Other: t.Updated(s.Start, target.Box(), path, element)}
}

// pushPath adds the subscripts that lead from a variable to the target to those of the updates in progress.
func (t *Thread) pushPath(target ast.Expr) {
	var at value.Subscript
	switch e := target.(type) {
	case *ast.Index:
		t.pushPath(e.X)
		at = t.evalSubscript(e)
	case *ast.Select:
		t.pushPath(e.X)
		at = fieldSubscript(e)
	default:
		return
	}
	t.path = append(t.path, at)
}

func fieldSubscript(e *ast.Select) value.Subscript {
	return value.Subscript{Operand: value.Operand{Other: value.Text(e.Name.Name)}, Pos: e.Name.Start}
}
