package interp

import (
	"fmt"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

// Eval returns the value of e.
func (t *Thread) Eval(e ast.Expr) value.Value { return t.Resolved(t.evalDeferred(e)) }

// evalDeferred is Eval, but its result may be deferred: see [value.Env.Resolved].
func (t *Thread) evalDeferred(e ast.Expr) value.Value {
	t.descend()
	v := t.evalNode(e)
	t.ascend()
	return v
}

func (t *Thread) evalNode(e ast.Expr) value.Value {
	switch e := e.(type) {
	case *ast.Ident:
		return t.lookup(e)
	case *ast.Int:
		return value.Integer{Int: e.Value}
	case *ast.Bool:
		return value.Boolean(e.Value)
	case *ast.String:
		return value.Text(e.Value)
	case *ast.None:
		return value.None{}
	case *ast.List:
		return t.evalList(e)
	case *ast.Comprehension:
		return t.evalComprehension(e)
	case *ast.Set:
		return t.evalSet(e)
	case *ast.Range:
		return t.evalRange(e)
	case *ast.Unary:
		return t.evalUnary(e)
	case *ast.Chain:
		return t.evalChain(e).Box()
	case *ast.Compare:
		return t.Compare(e, t.EvalOperand(e.X), t.EvalOperand(e.Y))
	case *ast.Power:
		return value.Integer{Int: t.evalPower(e)}
	case *ast.Call:
		return t.evalCall(e)
	case *ast.Index:
		return t.evalIndex(e)
	case *ast.Select:
		return t.evalSelect(e)
	}
	panic(fmt.Sprintf("unexpected expression %T", e))
}

// EvalOperand is Eval without boxing an integer. Its result may be deferred.
func (t *Thread) EvalOperand(e ast.Expr) (o value.Operand) {
	t.descend()
	switch e := e.(type) {
	case *ast.Int:
		o.Number = e.Value
	case *ast.Ident:
		o = value.Unbox(t.lookup(e))
	case *ast.Chain:
		o = t.evalChain(e)
	case *ast.Power:
		o.Number = t.evalPower(e)
	default:
		o = value.Unbox(t.evalNode(e))
	}
	t.ascend()
	return o
}

// EvalFinite evaluates an integer other than inf; what says what it is for.
func (t *Thread) EvalFinite(e ast.Expr, what string) num.Int {
	o := t.EvalOperand(e)
	if o.Other == nil && !o.Number.IsInf() {
		return o.Number
	}
	return t.AsFinite(e.Extent().Start, what, t.Resolved(o.Box()))
}

func (t *Thread) condition(e ast.Expr) bool {
	return t.AsTruth(e.Extent().Start, "a condition", t.Eval(e))
}

func (t *Thread) evalUnary(e *ast.Unary) value.Value {
	if e.Op == ast.Not {
		return t.evalLogic(e)
	}
	o := t.EvalOperand(e.X)
	if e.Op == ast.Sub && o.Other == nil && !o.Number.IsInf() {
		return value.Integer{Int: o.Number.Neg()}
	}
	pos, v := e.X.Extent().Start, t.Resolved(o.Box())
	switch {
	case value.IsLinear(v):
		return t.CombineTerms(e.Start, e.Op, value.Integer{}, v)
	case e.Op == ast.Sub:
		return value.Integer{Int: t.AsFinite(pos, "what follows -", v).Neg()}
	}
	return value.As[value.Integer](t.Env, pos, "what follows +", v)
}

func (t *Thread) evalPower(e *ast.Power) num.Int {
	base, exponent := t.EvalFinite(e.Base, "the base of a power"), t.EvalFinite(e.Exponent, "an exponent")
	if exponent.Sign() < 0 {
		t.Fail(e.Exponent.Extent().Start, "an exponent cannot be negative, and this is %s", t.Brief(value.Integer{Int: exponent}))
	}
	return t.Power(e.OpPos, base, exponent)
}

func (t *Thread) evalChain(e *ast.Chain) value.Operand {
	if isLogic(e) {
		return value.Operand{Other: t.evalLogic(e)}
	}
	x := t.EvalOperand(e.First)
	for _, link := range e.Rest {
		y := t.EvalOperand(link.X)
		if x.Other == nil && y.Other == nil && link.Op != ast.Union && link.Op != ast.Meet {
			x.Number = t.Arithmetic(link.OpPos, link.Op, x.Number, y.Number)
		} else {
			x.Other = t.Combine(link.OpPos, link.Op, x.Box(), y.Box())
		}
	}
	return x
}
