package num

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/bva-lang/bva/decide/budget"
)

// Add returns x + y.
func (x Int) Add(y Int) Int {
	if x.big == nil && y.big == nil {
		if s := x.small + y.small; (s > x.small) == (y.small > 0) {
			return Int{small: s}
		}
	}
	switch {
	case x.IsInf() || y.Is(0):
		return x
	case y.IsInf() || x.Is(0):
		return y
	}
	return adopt(new(big.Int).Add(x.ref(), y.ref()))
}

// Sub returns x - y, for a finite y.
func (x Int) Sub(y Int) Int {
	if x.big == nil && y.big == nil {
		if s := x.small - y.small; (s < x.small) == (y.small > 0) {
			return Int{small: s}
		}
	}
	if x.IsInf() || y.Is(0) {
		return x
	}
	return adopt(new(big.Int).Sub(x.ref(), y.ref()))
}

// Plus returns x + n.
func (x Int) Plus(n int) Int { return x.Add(Of(n)) }

// Neg returns -x, for a finite x.
func (x Int) Neg() Int { return Int{}.Sub(x) }

// Abs returns the magnitude of x.
func (x Int) Abs() Int {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Mul returns x * y.
func (x Int) Mul(y Int) Int {
	if x.big == nil && y.big == nil {
		if hi, lo := bits.Mul64(magnitude(x.small), magnitude(y.small)); hi == 0 && lo <= math.MaxInt64 {
			return Int{small: x.small * y.small}
		}
	}
	switch {
	case x.IsInf() || y.Is(1):
		return x
	case y.IsInf() || x.Is(1):
		return y
	}
	return adopt(new(big.Int).Mul(x.ref(), y.ref()))
}

// Div returns x / y rounded down, for a finite y. It is 0 if y is 0, which leaves x as the remainder.
func (x Int) Div(y Int) Int {
	if x.IsInf() || y.Is(1) {
		return x
	}
	q, _ := x.divMod(y)
	return q
}

// CeilDiv returns x / y rounded up, for a finite y > 0.
func (x Int) CeilDiv(y Int) Int { return x.Add(y).Plus(-1).Div(y) }

// Mod returns the remainder of [Int.Div], which has the sign of y.
func (x Int) Mod(y Int) Int {
	if y.Is(1) {
		return Int{}
	}
	_, r := x.divMod(y)
	return r
}

func (x Int) divMod(y Int) (q, r Int) {
	if y.Is(0) {
		return Int{}, x
	}
	if x.big == nil && y.big == nil && y.small != -1 {
		q.small, r.small = x.small/y.small, x.small%y.small
	} else {
		quo, rem := new(big.Int).QuoRem(x.ref(), y.ref(), new(big.Int))
		q, r = adopt(quo), adopt(rem)
	}
	if r.Sign()*y.Sign() < 0 {
		return q.Plus(-1), r.Add(y)
	}
	return q, r
}

// Divides reports whether y is a multiple of x.
func (x Int) Divides(y Int) bool { return y.Mod(x).Is(0) }

// Lsh returns x * 2^n, for n ≥ 0.
func (x Int) Lsh(n int) Int {
	switch {
	case x.IsInf() || x.Is(0):
		return x
	case x.big == nil && x.BitLen()+n < 63:
		return Int{small: x.small << n}
	}
	return adopt(new(big.Int).Lsh(x.ref(), uint(n)))
}

// Min returns the smaller of x and y.
func Min(x, y Int) Int {
	if y.Less(x) {
		return y
	}
	return x
}

// Max returns the larger of x and y.
func Max(x, y Int) Int {
	if x.Less(y) {
		return y
	}
	return x
}

// GCD returns the greatest common divisor, which is never negative.
func GCD(x, y Int) Int { return MeteredGCD(nil, x, y) }

// MeteredGCD is [GCD] that m can stop. It counts no steps.
func MeteredGCD(m *budget.Meter, x, y Int) Int {
	if x.big == nil && y.big == nil {
		a, b := magnitude(x.small), magnitude(y.small)
		for b != 0 {
			a, b = b, a%b
		}
		if a <= math.MaxInt64 {
			return Int{small: int64(a)}
		}
	}
	if x.Is(1) || y.Is(1) {
		return Of(1)
	}
	return adopt(bigGCD(m, x.ref(), y.ref()))
}

// LCM returns the least common multiple, which is never negative.
func LCM(x, y Int) Int { return MeteredLCM(nil, x, y) }

// MeteredLCM is [LCM] that m can stop. It counts no steps.
func MeteredLCM(m *budget.Meter, x, y Int) Int {
	if x.Is(0) || y.Is(0) {
		return Int{}
	}
	return x.Div(MeteredGCD(m, x, y)).Mul(y).Abs()
}

// Inverse returns the y in 0..m-1 with x*y ≡ 1 (mod m), for x coprime to m > 0.
func Inverse(x, m Int) Int { return MeteredInverse(nil, x, m) }

// MeteredInverse is [Inverse] that m can stop. It counts no steps.
func MeteredInverse(m *budget.Meter, x, modulus Int) Int {
	x = x.Mod(modulus)
	if modulus.big != nil {
		return adopt(bigInverse(m, x.ref(), modulus.big))
	}
	a, b, u, v := x.small, modulus.small, int64(1), int64(0)
	for b != 0 {
		q := a / b
		a, b, u, v = b, a-q*b, v, u-q*v
	}
	return Of(u).Mod(modulus)
}
