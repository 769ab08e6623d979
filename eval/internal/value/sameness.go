package value

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/system"
)

// A sameness is the second reading of a comparison of parameters. S.x == S.y is a condition on their values,
// but a script that reads rules also asks with it whether two bounds are the same parameter.
// So it counts as that answer where a truth value is needed, and as the condition where it meets another.
type sameness struct {
	holds bool
	// written is set if both sides are spelt as S.x is. Then and and or go on after it, to see if a condition follows.
	written bool
	// only is set if there is no first reading, so that to use it as a condition is an error.
	only bool
}

// IsSameness reports whether c also serves as a truth value.
func (c *Condition) IsSameness() bool { return c.same != nil }

// Plain returns v, or its truth value if it is a comparison of parameters.
func Plain(v Value) Value {
	if c, ok := v.(*Condition); ok && c.same != nil {
		return Boolean(c.same.holds)
	}
	return v
}

func (c *Condition) with(same sameness) *Condition {
	other := *c
	other.same = &same
	return &other
}

func onlySameness(holds bool) *Condition {
	return &Condition{Owner: &System{System: &system.System{}}, same: &sameness{holds: holds, only: true}}
}

func (c *Condition) isOnlySameness() bool { return c.same != nil && c.same.only }

func (env *Env) needCondition(c *Condition) {
	if c.isOnlySameness() {
		env.Fail(env.Stmt, "a comparison of parameters was taken as plain %t, so it is no condition on their values; "+
			"write it as S.x == S.y or S.x in {1, 2}, or in a rule directly after when", c.same.holds)
	}
}

// compareParameter returns x == y, x != y, or x in a list, where a side is a parameter. It returns nil if values of parameters cannot matter.
func (env *Env) compareParameter(e *ast.Compare, x, y Value) *Condition {
	isBound := func(v Value) bool { return v.Kind() == Parameter{}.Kind() || v.Kind() == Integer{}.Kind() }
	_, isList := y.(*List)
	if isIn := e.Op == ast.In || e.Op == ast.NotIn; !isBound(x) || !isBound(y) && (!isIn || !isList) {
		return nil
	}
	holds := env.compare(e, Unbox(x), Unbox(y))
	if !areTerms(x, y) {
		return onlySameness(holds)
	}
	for _, v := range []Value{x, y} {
		if n, ok := v.(Integer); ok && n.IsInf() {
			return nil
		}
	}
	if isParameter(x) && isParameter(y) && !env.EqualSystems(x.(Parameter).Owner, y.(Parameter).Owner) {
		return onlySameness(holds)
	}
	_, left := e.X.(*ast.Select)
	_, right := e.Y.(*ast.Select)
	return env.compareTerms(e, x, y).with(sameness{holds: holds, written: left && right})
}

// CutShort returns the value of a run of and, or of or, that c ends as a truth value, or else nil.
func (c *Condition) CutShort(op ast.Op) *Condition {
	if c.same == nil || c.same.written || c.same.holds != (op == ast.Or) {
		return nil
	}
	return onlySameness(c.same.holds)
}

// Extend returns c and v, or c or v, where v is the value of what follows the
// operator. It reports whether v is a Boolean that decides the whole.
func (env *Env) Extend(c *Condition, link ast.Link, v Value) (whole *Condition, decided bool) {
	next, isCondition := env.AsCondition(v)
	if c.same == nil || isCondition && next.same == nil {
		return env.extend(c, link, v)
	}
	same, decisive := *c.same, link.Op == ast.Or
	if env.AsTruth(link.X.Extent().Start, "a condition", v) == decisive {
		same.holds = decisive
	}
	if same.only || isCondition && (next.same.only || !env.equalModels(c.Owner, next.Owner)) {
		return onlySameness(same.holds), same.holds == decisive
	}
	whole, decided = env.extend(c, link, v)
	return whole.with(same), decided
}
