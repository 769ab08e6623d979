package value

import (
	"math"
	"math/big"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// CostlyWords is the size from which an operation on numbers can take longer
// than an interrupt should wait.
const CostlyWords = 1 << 10

// Costly returns the result of work on data of so many words, in a way that an
// interrupt can cut short.
func Costly[T any](env *Env, words int, work func() T) T {
	env.Step(words * (1 + words/16))
	if words < CostlyWords {
		return work()
	}
	return Detached(env, work)
}

// Arithmetic applies +, -, *, / or %.
func (env *Env) Arithmetic(pos ast.Pos, op ast.Op, x, y num.Int) num.Int {
	if y.Is(0) && (op == ast.Div || op == ast.Mod) {
		env.Fail(pos, "division by zero")
	}
	if x.IsInf() || y.IsInf() {
		return env.infiniteArithmetic(pos, op, x, y)
	}
	words := x.Words() + y.Words()
	switch {
	case words == 0:
		return apply(op, x, y)
	case op == ast.Mul:
		env.CheckIntegerSize(pos, x.BitLen()+y.BitLen()-1)
	}
	var z num.Int
	if op == ast.Add || op == ast.Sub || min(x.Words(), y.Words()) < CostlyWords {
		env.Step(words * (1 + min(x.Words(), y.Words(), CostlyWords)/16))
		z = apply(op, x, y)
	} else {
		z = Detached(env, func() num.Int { return apply(op, x, y) })
	}
	env.CheckIntegerSize(pos, z.BitLen())
	env.Meter.Alloc(8 * z.Words())
	return z
}

func apply(op ast.Op, x, y num.Int) num.Int {
	switch op {
	case ast.Add:
		return x.Add(y)
	case ast.Sub:
		return x.Sub(y)
	case ast.Mul:
		return x.Mul(y)
	case ast.Div:
		return x.Div(y)
	}
	return x.Mod(y)
}

// infiniteArithmetic allows just the operations whose result is inf.
func (env *Env) infiniteArithmetic(pos ast.Pos, op ast.Op, x, y num.Int) num.Int {
	positive := x.Sign() > 0 && y.Sign() > 0
	defined := op == ast.Add || op == ast.Mul && positive || !y.IsInf() && (op == ast.Sub || op == ast.Div && positive)
	if !defined {
		env.Fail(pos, "%s %v %s has no value", env.Brief(Integer{x}), op, env.Brief(Integer{y}))
	}
	return num.Inf()
}

// Power applies ^ to finite integers. The exponent must not be negative.
func (env *Env) Power(pos ast.Pos, base, exponent num.Int) num.Int {
	if base.BitLen() <= 1 && !exponent.Is(0) {
		// Of an exponent of -1, 0 or 1 only the parity matters.
		exponent = num.Of(2).Sub(exponent.Mod(num.Of(2)))
	}
	e := exponent.Clamp(MaxIntegerBits)
	if base.Is(2) {
		env.CheckIntegerSize(pos, e+1)
		env.Meter.Alloc(e / 8)
		return num.Of(1).Lsh(e)
	}
	bits := int(min(float64(e)*Log2(base), MaxIntegerBits)) + 1
	env.CheckIntegerSize(pos, bits)
	return Costly(env, bits/64, func() num.Int {
		return num.FromBig(new(big.Int).Exp(base.Big(), big.NewInt(int64(e)), nil))
	})
}

// Log2 approximates the logarithm of the magnitude of n from below; it is 0 for 0.
func Log2(n num.Int) float64 {
	if small, ok := n.Abs().Int(); ok && small > 0 {
		return math.Log2(float64(small))
	}
	return float64(max(n.BitLen()-1, 0))
}

// CheckIntegerSize stops the script if an integer of so many bits is over the limit.
func (env *Env) CheckIntegerSize(pos ast.Pos, bits int) {
	if bits > MaxIntegerBits {
		env.Fail(pos, "this integer is too large: the limit is %d bits", MaxIntegerBits)
	}
}
