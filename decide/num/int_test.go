package num

import (
	"math/big"
	"testing"
)

// edges returns the integers around the places where the representation changes.
func edges() []*big.Int {
	var all []*big.Int
	for _, shift := range []uint{0, 2, 31, 32, 62, 63, 64, 130} {
		for d := int64(-2); d <= 2; d++ {
			x := new(big.Int).Lsh(big.NewInt(1), shift)
			x.Add(x, big.NewInt(d))
			all = append(all, x, new(big.Int).Neg(x))
		}
	}
	return all
}

func TestArithmeticMatchesBig(t *testing.T) {
	for _, a := range edges() {
		for _, b := range edges() {
			x, y := FromBig(a), FromBig(b)
			check := func(op string, got Int, want *big.Int) {
				if got.Key() != FromBig(want).Key() {
					t.Errorf("%v %s %v = %v, want %v", a, op, b, got, want)
				}
			}
			check("+", x.Add(y), new(big.Int).Add(a, b))
			check("-", x.Sub(y), new(big.Int).Sub(a, b))
			check("*", x.Mul(y), new(big.Int).Mul(a, b))
			check("<< 2, beside", x.Lsh(2), new(big.Int).Lsh(a, 2))
			check("trailing zeros, beside", Of(x.TrailingZeros()), big.NewInt(int64(a.TrailingZeroBits())))
			check("gcd", GCD(x, y), new(big.Int).GCD(nil, nil, a, b))
			check("cmp", Of(x.Cmp(y)), big.NewInt(int64(a.Cmp(b))))
			if b.Sign() == 0 {
				continue
			}
			r := x.Mod(y)
			check("div and mod", x.Div(y).Mul(y).Add(r), a)
			if r.Sign()*y.Sign() < 0 || !r.Abs().Less(y.Abs()) {
				t.Errorf("%v mod %v = %v", a, b, r)
			}
			if b.Sign() > 0 && GCD(x, y).Is(1) {
				check("inverse", Inverse(x, y).Mul(x).Mod(y), Of(1).Mod(y).Big())
			}
		}
	}
}

func TestInfinityIsAboveAll(t *testing.T) {
	for _, a := range edges() {
		x := FromBig(a)
		if !x.Less(Inf()) || Inf().Less(x) || !Inf().Sub(x).IsInf() || !x.Add(Inf()).IsInf() {
			t.Errorf("inf misbehaves beside %v", x)
		}
	}
}
