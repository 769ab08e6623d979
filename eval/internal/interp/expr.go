package interp

import (
	"fmt"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

// Eval returns the value of e.
func (t *Thread) Eval(e ast.Expr) value.Value { return t.plain(t.Borrow(e)) }

// EvalOperand is Eval without boxing an integer. Its result may be deferred: see [value.Env.Resolved].
func (t *Thread) EvalOperand(e ast.Expr) value.Operand { return shared(t.Borrow(e)) }

// Borrow is EvalOperand for a reader that will not hold on to a list or a map, so that its variable can go on updating it in place.
// The reader must [value.Lend] the result while it evaluates anything else, and [value.Share] whatever it takes out of it.
func (t *Thread) Borrow(e ast.Expr) (o value.Operand) {
	switch e := e.(type) {
	case *ast.Int:
		return value.Operand{Number: e.Value}
	case *ast.Ident:
		return t.peek(e)
	case *given:
		return value.Unbox(e.value)
	case *ast.Chain, *ast.Compare, *ast.Choice, *ast.Call, *ast.Index, *ast.Lambda:
		return t.unit.cached(e)(t)
	}
	t.descend()
	o = t.evalTree(e)
	t.ascend()
	return o
}

func (t *Thread) evalTree(e ast.Expr) value.Operand {
	switch e := e.(type) {
	case *ast.Unary:
		return t.evalUnary(e)
	case *ast.Power:
		return value.Operand{Number: t.evalPower(e)}
	}
	return value.Unbox(t.evalOther(e))
}

func (t *Thread) evalOther(e ast.Expr) value.Value {
	switch e := e.(type) {
	case *ast.Bool:
		return value.Boolean(e.Value)
	case *ast.String:
		return value.Text(e.Value)
	case *ast.Interpolation:
		return t.evalInterpolation(e)
	case *ast.None:
		return value.None{}
	case *ast.List:
		return t.evalList(e)
	case *ast.Comprehension:
		return t.evalComprehension(e)
	case *ast.Set:
		return t.evalSet(e)
	case *ast.Map:
		return t.evalMap(e)
	case *ast.Range:
		return t.evalRange(e)
	case *ast.Select:
		return t.selectFrom(t.borrowed(e.X), e)
	}
	panic(fmt.Sprintf("unexpected expression %T", e))
}

// borrowed is Borrow with the result in its plain form.
func (t *Thread) borrowed(e ast.Expr) value.Value { return t.Resolved(t.Borrow(e).Box()) }

func (t *Thread) evalInterpolation(e *ast.Interpolation) value.Value {
	var text value.Value = value.Text("")
	for _, part := range e.Parts {
		pos := part.Extent().Start
		text = t.Combine(pos, ast.Add, text, value.Text(t.Format(pos, false, t.Eval(part))))
	}
	return text
}

// EvalFinite evaluates an integer other than inf; what says what it is for.
func (t *Thread) EvalFinite(e ast.Expr, what string) num.Int {
	o := t.EvalOperand(e)
	if o.Other == nil && !o.Number.IsInf() {
		return o.Number
	}
	return t.AsFinite(e.Extent().Start, what, t.Resolved(o.Box()))
}

func (t *Thread) evalUnary(e *ast.Unary) value.Operand {
	if e.Op == ast.Not {
		return value.Operand{Other: t.evalLogic(e)}
	}
	o := t.EvalOperand(e.X)
	if e.Op == ast.Sub && o.Other == nil && !o.Number.IsInf() {
		return value.Operand{Number: o.Number.Neg()}
	}
	pos, v := e.X.Extent().Start, t.Resolved(o.Box())
	switch {
	case value.IsLinear(v):
		return value.Unbox(t.CombineTerms(e.Start, e.Op, value.Integer{}, v))
	case e.Op == ast.Sub:
		return value.Operand{Number: t.AsFinite(pos, "what follows -", v).Neg()}
	}
	return value.Unbox(value.As[value.Integer](t.Env, pos, "what follows +", v))
}

func (t *Thread) evalPower(e *ast.Power) num.Int {
	base, exponent := t.EvalFinite(e.Base, "the base of a power"), t.EvalFinite(e.Exponent, "an exponent")
	if exponent.Sign() < 0 {
		t.Fail(e.Exponent.Extent().Start, "an exponent cannot be negative, and this is %s", t.Brief(value.Integer{Int: exponent}))
	}
	return t.Power(e.OpPos, base, exponent)
}
