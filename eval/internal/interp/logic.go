package interp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

func isLogic(e *ast.Chain) bool { return e.Rest[0].Op == ast.And || e.Rest[0].Op == ast.Or }

// evalLogic evaluates an expression of and, or and not. It warns of each verdict that these join to a condition on a net.
func (t *Thread) evalLogic(e ast.Expr) value.Value {
	var verdicts []ast.Expr
	v := t.evalConnective(e, &verdicts)
	if c, ok := v.(*value.Condition); ok && !c.IsSameness() {
		for _, verdict := range verdicts {
			t.WarnOnce(verdict.Extent().Start, func() string {
				return t.Quote(verdict) + " is a verdict, not a condition on the marking; it counts here as plain true or false, the same in every marking"
			})
		}
	}
	return v
}

// evalConnective evaluates e, and adds to verdicts those of its operands, at any depth of and, or and not, that are such.
func (t *Thread) evalConnective(e ast.Expr, verdicts *[]ast.Expr) value.Value {
	switch e := e.(type) {
	case *ast.Chain:
		if isLogic(e) {
			t.descend()
			v := t.evalJunction(e, verdicts)
			t.ascend()
			return v
		}
	case *ast.Unary:
		if e.Op == ast.Not {
			t.descend()
			v := t.evalConnective(e.X, verdicts)
			t.ascend()
			if c, ok := t.AsCondition(v); ok {
				return t.Negate(c)
			}
			return value.Boolean(!t.AsTruth(e.X.Extent().Start, "what follows not", v))
		}
	}
	v := t.Eval(e)
	if _, ok := v.(*value.Verdict); ok {
		*verdicts = append(*verdicts, e)
	}
	return v
}

// evalJunction evaluates a run of and, or of or, until an operand is decisive.
func (t *Thread) evalJunction(e *ast.Chain, verdicts *[]ast.Expr) value.Value {
	decisive := e.Rest[0].Op == ast.Or
	for next, rest := e.First, e.Rest; ; next, rest = rest[0].X, rest[1:] {
		v := t.evalConnective(next, verdicts)
		if c, ok := t.AsCondition(v); ok {
			for decided := false; !decided && len(rest) > 0; rest = rest[1:] {
				if cut := c.CutShort(rest[0].Op); cut != nil {
					return cut
				}
				c, decided = t.Extend(c, rest[0], t.evalPart(c, rest[0].X, verdicts))
			}
			return c
		}
		if holds := t.AsTruth(next.Extent().Start, "a condition", v); holds == decisive || len(rest) == 0 {
			return value.Boolean(holds)
		}
	}
}

// evalPart is evalConnective for what is joined to a condition.
func (t *Thread) evalPart(to *value.Condition, e ast.Expr, verdicts *[]ast.Expr) value.Value {
	if e, ok := e.(*ast.Compare); ok && !to.IsSameness() {
		return t.CompareInCondition(e, value.Unbox(t.Eval(e.X)), value.Unbox(t.Eval(e.Y)))
	}
	return t.evalConnective(e, verdicts)
}

// JoinedCall returns the first call of the named built-in that e is, or that and, or and not join into e, or nil.
// It evaluates nothing, so it also finds a call that would be skipped.
func (t *Thread) JoinedCall(e ast.Expr, builtin string) *ast.Call {
	t.Step(1)
	switch e := e.(type) {
	case *ast.Unary:
		if e.Op == ast.Not {
			return t.JoinedCall(e.X, builtin)
		}
	case *ast.Chain:
		if isLogic(e) {
			call := t.JoinedCall(e.First, builtin)
			for rest := e.Rest; call == nil && len(rest) > 0; rest = rest[1:] {
				call = t.JoinedCall(rest[0].X, builtin)
			}
			return call
		}
	case *ast.Call:
		if name, ok := e.Fn.(*ast.Ident); ok {
			if v := t.variable(name); v == nil && name.Name == builtin || v != nil && v.Other == t.builtins[builtin] {
				return e
			}
		}
	}
	return nil
}
