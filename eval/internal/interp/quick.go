package interp

import (
	"cmp"
	"math"
	"strconv"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

// quick evaluates arithmetic on variables and literals in machine integers, which is most of what a loop does.
// It has no effect, so wherever it gives up the general way can start again.
func (t *Thread) quick(e ast.Expr) (n int, ok bool) {
	if literal, ok := e.(*ast.Int); ok {
		return literal.Value.Int()
	}
	if name, ok := e.(*ast.Ident); ok {
		v := t.find(name.Name, name.Binding)
		if v == nil || v.Other != nil {
			return 0, false
		}
		return v.Number.Int()
	}
	switch e := e.(type) {
	case *ast.Unary:
		if n, ok = t.quick(e.X); ok {
			return quickly(e.Op, 0, n)
		}
	case *ast.Chain:
		n, ok = t.quick(e.First)
		for i := 0; ok && i < len(e.Rest); i++ {
			var operand int
			if operand, ok = t.quick(e.Rest[i].X); ok {
				n, ok = quickly(e.Rest[i].Op, n, operand)
			}
		}
	}
	return n, ok
}

// quickly applies an operator, unless the result could overflow, or round otherwise than in the language.
func quickly(op ast.Op, x, y int) (int, bool) {
	const half, root = math.MaxInt / 2, math.MaxInt >> (strconv.IntSize / 2)
	switch {
	case op == ast.Add && both(x, y, half):
		return x + y, true
	case op == ast.Sub && both(x, y, half):
		return x - y, true
	case op == ast.Mul && both(x, y, root):
		return x * y, true
	case op == ast.Div && x >= 0 && y > 0:
		return x / y, true
	case op == ast.Mod && x >= 0 && y > 0:
		return x % y, true
	}
	return 0, false
}

func both(x, y, limit int) bool { return -limit <= min(x, y) && max(x, y) <= limit }

// quickCondition is quick for a comparison.
func (t *Thread) quickCondition(e ast.Expr) (holds, ok bool) {
	c, ok := e.(*ast.Compare)
	if !ok || c.Op == ast.In || c.Op == ast.NotIn {
		return false, false
	}
	x, ok := t.quick(c.X)
	if !ok {
		return false, false
	}
	y, ok := t.quick(c.Y)
	return value.Comparisons[c.Op].Holds(cmp.Compare(x, y)), ok
}
