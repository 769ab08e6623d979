package interp

import (
	"fmt"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

// Eval returns the value of e.
func (t *Thread) Eval(e ast.Expr) value.Value { return t.Resolved(t.EvalOperand(e).Box()) }

// EvalOperand is Eval without boxing an integer. Its result may be deferred: see [value.Env.Resolved].
func (t *Thread) EvalOperand(e ast.Expr) value.Operand {
	if n, ok := t.quick(e); ok {
		return value.Operand{Number: num.Of(n)}
	}
	o := t.Borrow(e)
	if o.Other != nil {
		value.Share(o.Other)
	}
	return o
}

// Borrow is EvalOperand for a reader that will not hold on to a list or a map, so that its variable can go on updating it in place.
// The reader must [value.Lend] the result while it evaluates anything else, and [value.Share] whatever it takes out of it.
func (t *Thread) Borrow(e ast.Expr) (o value.Operand) {
	switch e := e.(type) {
	case *ast.Int:
		return value.Operand{Number: e.Value}
	case *ast.Ident:
		return t.peek(e)
	}
	t.descend()
	switch e := e.(type) {
	case *ast.Chain:
		o = t.evalChain(e)
	case *ast.Compare:
		o.Other = t.evalCompare(e)
	case *ast.Call:
		o = t.evalCall(e)
	case *ast.Choice:
		if t.condition(e.Cond) {
			o = t.Borrow(e.Then)
		} else {
			o = t.Borrow(e.Else)
		}
	case *ast.Power:
		o.Number = t.evalPower(e)
	default:
		o = value.Unbox(t.evalOther(e))
	}
	t.ascend()
	return o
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
	case *ast.Unary:
		return t.evalUnary(e)
	case *ast.Lambda:
		return t.capture(functionOf(t.unit, e))
	case *ast.Index:
		return t.evalIndex(e)
	case *ast.Select:
		return t.selectFrom(t.borrowed(e.X), e)
	case *given:
		return e.value
	}
	panic(fmt.Sprintf("unexpected expression %T", e))
}

// borrowed is Borrow with the result in its plain form.
func (t *Thread) borrowed(e ast.Expr) value.Value { return t.Resolved(t.Borrow(e).Box()) }

func (t *Thread) evalCompare(e *ast.Compare) value.Value {
	x := t.EvalOperand(e.X)
	return t.Compare(e, x, t.Borrow(e.Y))
}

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

func (t *Thread) condition(e ast.Expr) bool {
	if holds, ok := t.quickCondition(e); ok {
		return holds
	}
	o := t.Borrow(e)
	if holds, ok := o.Other.(value.Boolean); ok {
		return bool(holds)
	}
	return t.AsTruth(e.Extent().Start, "a condition", t.Resolved(o.Box()))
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
	for i := range e.Rest {
		link := &e.Rest[i]
		x = t.combine(link.OpPos, link.Op, x, t.EvalOperand(link.X))
	}
	return x
}

func (t *Thread) combine(pos ast.Pos, op ast.Op, x, y value.Operand) value.Operand {
	if x.Other == nil && y.Other == nil && op != ast.Union && op != ast.Meet {
		return value.Operand{Number: t.Arithmetic(pos, op, x.Number, y.Number)}
	}
	return value.Operand{Other: t.Combine(pos, op, x.Box(), y.Box())}
}
