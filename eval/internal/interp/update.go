package interp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

// execUpdate evaluates the subscripts, then what an operator starts from, then the value. Only then does it
// take the variable's list or map, so that no code runs while that is being written to.
func (t *Thread) execUpdate(s *ast.Update) {
	name := s.Variable()
	var room [4]value.Subscript
	path := t.evalPath(room[:0], s.Target)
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
	if len(path) == 0 {
		*t.assignable(name) = v
		return
	}
	element := t.Resolved(v.Box())
	target := t.assignable(name)
	*target = value.Operand{Other: t.Updated(s.Start, target.Box(), path, element)}
}

// evalPath appends the subscripts that lead from a variable to the target.
func (t *Thread) evalPath(path []value.Subscript, target ast.Expr) []value.Subscript {
	switch e := target.(type) {
	case *ast.Index:
		return append(t.evalPath(path, e.X), t.evalSubscript(e))
	case *ast.Select:
		return append(t.evalPath(path, e.X), fieldSubscript(e))
	}
	return path
}

func fieldSubscript(e *ast.Select) value.Subscript {
	return value.Subscript{Operand: value.Operand{Other: value.Text(e.Name.Name)}, Pos: e.Name.Start}
}
