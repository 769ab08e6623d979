package value

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// An Operand is a value that, if it is an integer, is not boxed, so that the
// inner results of arithmetic allocate nothing.
type Operand struct {
	Number num.Int
	Other  Value // nil for an integer
}

// Unbox returns v as an operand.
func Unbox(v Value) Operand {
	if n, ok := v.(Integer); ok {
		return Operand{Number: n.Int}
	}
	return Operand{Other: v}
}

// Box returns o as a value.
func (o Operand) Box() Value {
	if o.Other != nil {
		return o.Other
	}
	return Integer{o.Number}
}

// Combine applies an operator of a chain to strings, lists, maps, sets or terms.
func (env *Env) Combine(pos ast.Pos, op ast.Op, x, y Value) Value {
	if areTerms(x, y) {
		return env.CombineTerms(pos, op, x, y)
	}
	if a, b, ok := decimals(x, y); ok && ast.Add <= op && op <= ast.Div {
		return env.combineDecimals(pos, op, a, b)
	}
	if op == ast.Add {
		if joined, ok := env.joinTexts(pos, x, y); ok {
			return joined
		}
	} else if edited, ok := env.editSet(pos, op, x, y); ok {
		return edited
	}
	x, y = env.Resolved(x), env.Resolved(y)
	if joined, ok := env.joinTables(pos, op, x, y); ok {
		return joined
	}
	switch a := x.(type) {
	case *List:
		if b, ok := y.(*List); ok && op == ast.Add {
			return env.concat(pos, a, b)
		}
	case *Map:
		if b, ok := y.(*Map); ok && op == ast.Union {
			return env.merge(pos, a, b)
		} else if _, keys := y.(Collection); keys && op == ast.Sub {
			return env.without(pos, a, y)
		}
	case Set:
		if b, ok := y.(Set); ok && (op == ast.Union || op == ast.Meet || op == ast.Sub) {
			return env.combineSets(pos, op, a, b)
		} else if k, ok := y.(Integer); ok && (op == ast.Add || op == ast.Sub || op == ast.Mul || op == ast.Mod) {
			return env.mapSet(pos, op, a, k.Int)
		}
	case Integer:
		if b, ok := y.(Set); ok && (op == ast.Add || op == ast.Mul) {
			return env.mapSet(pos, op, b, a.Int)
		}
	}
	panic(env.misapplied(pos, op, x, y))
}

// misapplied returns the error for an operator that does not suit its operands.
func (env *Env) misapplied(pos ast.Pos, op ast.Op, x, y Value) *Error {
	env.NeedKnown(pos, x)
	env.NeedKnown(pos, y)
	return env.Errorf(Mistake, pos, "%v does not apply to %s and %s%s", op, x.Kind(), y.Kind(), operatorAdvice(op, x, y))
}

func operatorAdvice(op ast.Op, operands ...Value) string {
	for _, v := range operands {
		switch v.(type) {
		case Parameter:
			return "; a parameter can only be the whole right side of a test"
		case Text:
			if op == ast.Add {
				return "; str(x) makes a string"
			}
		case Set:
			if op == ast.Add {
				return "; the union of sets is written |, and the sums of their members sumset(s, t)"
			}
			if op == ast.Sub || op == ast.Mul || op == ast.Div || op == ast.Mod {
				return "; a set s and an integer k make s + k, s - k, s * k and s % k"
			}
		case *Map:
			return "; m | n merges two maps, and m - [k] leaves out a key"
		case *Choices:
			return "; list(xs) makes a list of a sequence"
		case State:
			return "; a state has no single value: ask cover(S.q(n)) for n or more, or values(S.q) for all"
		case Range:
			return "; a set is written in braces, as in {1..5}"
		case Place, *Term:
			if op == ast.Union || op == ast.Meet {
				return "; write or for |, and and for &"
			}
			return "; a term is made of places and integers, with +, - and * by an integer"
		case Boolean, *Verdict, *Condition:
			if op == ast.Union || op == ast.Meet {
				return "; write or for |, and and for &"
			}
		}
	}
	return ""
}
