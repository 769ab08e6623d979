package num

import (
	"math/big"
	"strconv"
	"strings"
)

// Compact returns x as an expression: a signed sum of powers of two where x is
// beyond a machine word and that is shorter, and else in decimal.
func (x Int) Compact() string {
	if x.big == nil || x.IsInf() {
		return x.String()
	}
	digits := x.BitLen() * 3 / 10
	plus, minus := x.SignedBits()
	var b strings.Builder
	for i := x.BitLen(); i >= 0 && b.Len() < digits; i-- {
		switch up, down := plus.Bit(i) == 1, minus.Bit(i) == 1; {
		case up && b.Len() == 0:
		case up:
			b.WriteString(" + ")
		case down && b.Len() == 0:
			b.WriteString("-")
		case down:
			b.WriteString(" - ")
		default:
			continue
		}
		if i < 10 {
			b.WriteString(strconv.Itoa(1 << i))
		} else {
			b.WriteString("2^" + strconv.Itoa(i))
		}
	}
	if b.Len() >= digits {
		return x.String()
	}
	return b.String()
}

// SignedBits writes a finite x as plus - minus with the fewest bits set in all.
func (x Int) SignedBits() (plus, minus *big.Int) {
	size := new(big.Int).Abs(x.ref())
	half := new(big.Int).Rsh(size, 1)
	sum := size.Add(size, half)
	plus, minus = new(big.Int).AndNot(sum, half), new(big.Int).AndNot(half, sum)
	if x.Sign() < 0 {
		return minus, plus
	}
	return plus, minus
}
