package value

import (
	"cmp"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// Order returns a negative number if x comes before y, 0 if neither comes first, and else a positive one.
// Integers are in order of size, and strings and sequences in dictionary order.
func (env *Env) Order(pos ast.Pos, x, y Value) int {
	env.Step(1)
	switch a := x.(type) {
	case Integer:
		if b, ok := y.(Integer); ok {
			return a.Cmp(b.Int)
		}
	case Text:
		if b, ok := y.(Text); ok {
			env.Step(min(len(a), len(b)) / 64)
			return cmp.Compare(a, b)
		}
	case Sequence:
		if b, ok := y.(Sequence); ok {
			return env.orderSequences(pos, a, b)
		}
	}
	if a, b, ok := decimals(x, y); ok {
		return a.Cmp(b)
	}
	env.NeedKnown(pos, x)
	env.NeedKnown(pos, y)
	panic(env.Errorf(Mistake, pos, "%s and %s have no order; two integers, two strings or two lists have one", x.Kind(), y.Kind()))
}

func (env *Env) orderSequences(pos ast.Pos, a, b Sequence) int {
	if equal, _ := env.equalChoices(pos, a, b); equal {
		return 0
	}
	m, n := a.Length(env, pos), b.Length(env, pos)
	shared := num.Min(m, n)
	if _, ok := a.(Range); ok && a.Kind() == b.Kind() {
		shared = num.Min(shared, num.Of(2)) // ranges that start alike go on so
	}
	for i := num.Of(0); i.Less(shared); i = i.Plus(1) {
		if order := env.Order(pos, env.nth(pos, a, i), env.nth(pos, b, i)); order != 0 {
			return order
		}
	}
	return m.Cmp(n)
}

// ordered reports whether < and its like compare x and y by [Env.Order].
func ordered(x, y Value) bool {
	_, xIsText := x.(Text)
	_, yIsText := y.(Text)
	_, xIsSequence := x.(Sequence)
	_, yIsSequence := y.(Sequence)
	_, _, areDecimals := decimals(x, y)
	return areDecimals || xIsText && yIsText || xIsSequence && yIsSequence
}
