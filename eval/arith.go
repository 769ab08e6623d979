package eval

import (
	"math"
	"math/big"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// costlyWords is the size from which an operation on numbers can take longer
// than an interrupt should wait.
const costlyWords = 1 << 10

// costly returns the result of work on data of so many words, in a way that an
// interrupt can cut short.
func costly[T any](t *thread, words int, work func() T) T {
	t.step(words * (1 + words/16))
	if words < costlyWords {
		return work()
	}
	return detached(t, work)
}

// arithmetic applies +, -, *, / or %.
func (t *thread) arithmetic(pos ast.Pos, op ast.Op, x, y num.Int) num.Int {
	if y.Is(0) && (op == ast.Div || op == ast.Mod) {
		t.fail(pos, "division by zero")
	}
	if x.IsInf() || y.IsInf() {
		return t.infiniteArithmetic(pos, op, x, y)
	}
	words := x.Words() + y.Words()
	switch {
	case words == 0:
		return apply(op, x, y)
	case op == ast.Mul:
		t.checkIntegerSize(pos, x.BitLen()+y.BitLen()-1)
	}
	var z num.Int
	if op == ast.Add || op == ast.Sub || min(x.Words(), y.Words()) < costlyWords {
		t.step(words * (1 + min(x.Words(), y.Words(), costlyWords)/16))
		z = apply(op, x, y)
	} else {
		z = detached(t, func() num.Int { return apply(op, x, y) })
	}
	t.checkIntegerSize(pos, z.BitLen())
	t.meter.Alloc(8 * z.Words())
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
func (t *thread) infiniteArithmetic(pos ast.Pos, op ast.Op, x, y num.Int) num.Int {
	positive := x.Sign() > 0 && y.Sign() > 0
	defined := op == ast.Add || op == ast.Mul && positive || !y.IsInf() && (op == ast.Sub || op == ast.Div && positive)
	if !defined {
		t.fail(pos, "%s %v %s has no value", t.brief(integer{x}), op, t.brief(integer{y}))
	}
	return num.Inf()
}

func (t *thread) power(pos ast.Pos, base, exponent num.Int) num.Int {
	if base.BitLen() <= 1 && !exponent.Is(0) {
		// Of an exponent of -1, 0 or 1 only the parity matters.
		exponent = num.Of(2).Sub(exponent.Mod(num.Of(2)))
	}
	e := exponent.Clamp(maxIntegerBits)
	if base.Is(2) {
		t.checkIntegerSize(pos, e+1)
		t.meter.Alloc(e / 8)
		return num.Of(1).Lsh(e)
	}
	bits := int(min(float64(e)*log2(base), maxIntegerBits)) + 1
	t.checkIntegerSize(pos, bits)
	return costly(t, bits/64, func() num.Int {
		return num.FromBig(new(big.Int).Exp(base.Big(), big.NewInt(int64(e)), nil))
	})
}

// log2 approximates the logarithm of the magnitude of n from below; it is 0 for 0.
func log2(n num.Int) float64 {
	if small, ok := n.Abs().Int(); ok && small > 0 {
		return math.Log2(float64(small))
	}
	return float64(max(n.BitLen()-1, 0))
}

func (t *thread) checkIntegerSize(pos ast.Pos, bits int) {
	if bits > maxIntegerBits {
		t.fail(pos, "this integer is too large: the limit is %d bits", maxIntegerBits)
	}
}
