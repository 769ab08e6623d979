package eval

import (
	"fmt"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// An operand is a value that, if it is an integer, is not boxed, so that the
// inner results of arithmetic allocate nothing.
type operand struct {
	number num.Int
	other  value // nil for an integer
}

func unbox(v value) operand {
	if n, ok := v.(integer); ok {
		return operand{number: n.Int}
	}
	return operand{other: v}
}

func (o operand) box() value {
	if o.other == nil {
		return integer{o.number}
	}
	return o.other
}

func (t *thread) eval(e ast.Expr) value { return t.resolved(t.evalDeferred(e)) }

// evalDeferred is eval, but its result may be [deferred]. So may that of evalOperand.
func (t *thread) evalDeferred(e ast.Expr) value {
	t.descend()
	v := t.evalNode(e)
	t.ascend()
	return v
}

func (t *thread) evalNode(e ast.Expr) value {
	switch e := e.(type) {
	case *ast.Ident:
		return t.lookup(e)
	case *ast.Int:
		return integer{e.Value}
	case *ast.Bool:
		return boolean(e.Value)
	case *ast.String:
		return text(e.Value)
	case *ast.None:
		return none{}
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
		return t.evalChain(e).box()
	case *ast.Compare:
		return t.comparison(e, t.evalOperand(e.X), t.evalOperand(e.Y))
	case *ast.Power:
		return integer{t.evalPower(e)}
	case *ast.Call:
		return t.evalCall(e)
	case *ast.Index:
		return t.evalIndex(e)
	case *ast.Select:
		return t.evalSelect(e)
	}
	panic(fmt.Sprintf("unexpected expression %T", e))
}

func (t *thread) evalOperand(e ast.Expr) (o operand) {
	t.descend()
	switch e := e.(type) {
	case *ast.Int:
		o.number = e.Value
	case *ast.Ident:
		o = unbox(t.lookup(e))
	case *ast.Chain:
		o = t.evalChain(e)
	case *ast.Power:
		o.number = t.evalPower(e)
	default:
		o = unbox(t.evalNode(e))
	}
	t.ascend()
	return o
}

// evalFinite evaluates an integer other than inf; what says what it is for.
func (t *thread) evalFinite(e ast.Expr, what string) num.Int {
	o := t.evalOperand(e)
	if o.other == nil && !o.number.IsInf() {
		return o.number
	}
	return t.finite(start(e), what, t.resolved(o.box()))
}

func (t *thread) condition(e ast.Expr) bool { return t.truth(start(e), "a condition", t.eval(e)) }

func (t *thread) evalUnary(e *ast.Unary) value {
	o := t.evalOperand(e.X)
	if e.Op == ast.Sub && o.other == nil && !o.number.IsInf() {
		return integer{o.number.Neg()}
	}
	pos, v := start(e.X), t.resolved(o.box())
	switch c, isCondition := v.(*condition); {
	case e.Op == ast.Not && isCondition:
		return t.negate(c)
	case e.Op == ast.Not:
		return boolean(!t.truth(pos, "what follows not", v))
	case isLinear(v):
		return t.combineTerms(e.Start, e.Op, integer{}, v)
	case e.Op == ast.Sub:
		return integer{t.finite(pos, "what follows -", v).Neg()}
	}
	return as[integer](t, pos, "what follows +", v)
}

func (t *thread) evalPower(e *ast.Power) num.Int {
	base, exponent := t.evalFinite(e.Base, "the base of a power"), t.evalFinite(e.Exponent, "an exponent")
	if exponent.Sign() < 0 {
		t.fail(start(e.Exponent), "an exponent cannot be negative, and this is %s", t.brief(integer{exponent}))
	}
	return t.power(e.OpPos, base, exponent)
}

func (t *thread) evalChain(e *ast.Chain) operand {
	if op := e.Rest[0].Op; op == ast.And || op == ast.Or {
		return operand{other: t.evalLogic(e, op == ast.Or)}
	}
	x := t.evalOperand(e.First)
	for _, link := range e.Rest {
		y := t.evalOperand(link.X)
		if x.other == nil && y.other == nil && link.Op != ast.Union && link.Op != ast.Meet {
			x.number = t.arithmetic(link.OpPos, link.Op, x.number, y.number)
		} else {
			x.other = t.combine(link.OpPos, link.Op, x.box(), y.box())
		}
	}
	return x
}

// evalLogic evaluates a run of and, or of or, until an operand is decisive or is a condition on a net.
func (t *thread) evalLogic(e *ast.Chain, decisive bool) value {
	for next, rest := e.First, e.Rest; ; next, rest = rest[0].X, rest[1:] {
		v := t.eval(next)
		if c, ok := v.(*condition); ok {
			return t.joinConditions(c, rest)
		}
		if holds := t.truth(start(next), "a condition", v); holds == decisive || len(rest) == 0 {
			return boolean(holds)
		}
	}
}

// combine applies an operator of a chain to strings, lists, sets or terms.
func (t *thread) combine(pos ast.Pos, op ast.Op, x, y value) value {
	if areTerms(x, y) {
		return t.combineTerms(pos, op, x, y)
	}
	if op == ast.Add {
		if joined, ok := t.joinTexts(pos, x, y); ok {
			return joined
		}
	} else if edited, ok := t.editSet(pos, op, x, y); ok {
		return edited
	}
	x, y = t.resolved(x), t.resolved(y)
	switch a := x.(type) {
	case *list:
		if b, ok := y.(*list); ok && op == ast.Add {
			return t.concat(pos, a, b)
		}
	case set:
		if b, ok := y.(set); ok && (op == ast.Union || op == ast.Meet || op == ast.Sub) {
			return t.combineSets(pos, op, a, b)
		}
	}
	panic(t.misapplied(pos, op, x, y))
}

// misapplied returns the error for an operator that does not suit its operands.
func (t *thread) misapplied(pos ast.Pos, op ast.Op, x, y value) *Error {
	t.needKnown(pos, x)
	t.needKnown(pos, y)
	return t.errorf(Mistake, pos, "%v does not apply to %s and %s%s", op, x.kind(), y.kind(), operatorAdvice(op, x, y))
}

func operatorAdvice(op ast.Op, operands ...value) string {
	for _, v := range operands {
		switch v.(type) {
		case parameter:
			return "; a parameter can only be the whole right side of a test"
		case text:
			if op == ast.Add {
				return "; str(x) makes a string"
			}
		case set:
			if op == ast.Add {
				return "; the union of sets is written |"
			}
		case state:
			return "; a state has no single value: ask cover(S.q(n)) for n or more, or values(S.q) for all"
		case span:
			return "; a set is written in braces, as in {1..5}"
		case netPlace, *term:
			if op == ast.Union || op == ast.Meet {
				return "; write or for |, and and for &"
			}
			return "; a term is made of places and integers, with +, - and * by an integer"
		case boolean, *verdict, *condition:
			if op == ast.Union || op == ast.Meet {
				return "; write or for |, and and for &"
			}
		}
	}
	return ""
}
