// Package num provides exact integers of any size, extended by one infinity.
//
// An Int that fits a machine word allocates nothing. Values are immutable.
package num

import (
	"cmp"
	"math/big"
	"math/bits"
	"strconv"
)

// Int is an integer or [Inf]. The zero value is 0. Compare values with
// [Int.Eq], and index maps by [Int.Key].
type Int struct {
	_     [0]func() // rules out ==, which would compare pointers
	small int64
	big   *big.Int // nil exactly when the value fits small
}

// Key is a comparable form of an Int.
type Key struct {
	small int64
	big   string
}

var infinite = new(big.Int)

// Inf returns the value above every integer. It absorbs whatever is added to
// it or taken from it, and positive factors and divisors. Other arithmetic on
// it is undefined.
func Inf() Int { return Int{big: infinite} }

// Of returns n as an Int.
func Of[T ~int | ~int32 | ~int64](n T) Int { return Int{small: int64(n)} }

// FromBig returns the value of b, or 0 if b is nil.
func FromBig(b *big.Int) Int {
	switch {
	case b == nil:
		return Int{}
	case b.IsInt64():
		return Int{small: b.Int64()}
	}
	return Int{big: new(big.Int).Set(b)}
}

// adopt is FromBig for a b that nothing changes afterwards.
func adopt(b *big.Int) Int {
	if b.IsInt64() {
		return Int{small: b.Int64()}
	}
	return Int{big: b}
}

// Big returns a finite x as a new big.Int.
func (x Int) Big() *big.Int {
	if x.big != nil {
		return new(big.Int).Set(x.big)
	}
	return big.NewInt(x.small)
}

// Into sets z to a finite x and returns z. Unlike [Int.Big], it allocates nothing once z has room.
// A nil z gives a new number.
func (x Int) Into(z *big.Int) *big.Int {
	if z == nil {
		return x.Big()
	}
	if x.big != nil {
		return z.Set(x.big)
	}
	return z.SetInt64(x.small)
}

// ref is Big for a caller that does not change the result.
func (x Int) ref() *big.Int {
	if x.big != nil {
		return x.big
	}
	return big.NewInt(x.small)
}

// Int returns x as an int, and whether it fits.
func (x Int) Int() (int, bool) {
	return int(x.small), x.big == nil && int64(int(x.small)) == x.small
}

// Clamp returns the int nearest to x within -limit..limit.
func (x Int) Clamp(limit int) int {
	if x.big != nil {
		return x.Sign() * limit
	}
	return int(min(max(x.small, -int64(limit)), int64(limit)))
}

// IsInf reports whether x is [Inf].
func (x Int) IsInf() bool { return x.big == infinite }

// Is reports whether x equals n.
func (x Int) Is(n int64) bool { return x.big == nil && x.small == n }

// Sign returns -1, 0 or +1.
func (x Int) Sign() int {
	switch x.big {
	case nil:
		return cmp.Compare(x.small, 0)
	case infinite:
		return 1
	}
	return x.big.Sign()
}

// Cmp returns -1, 0 or +1 as x is below, equal to or above y.
func (x Int) Cmp(y Int) int {
	switch {
	case x.big == y.big:
		return cmp.Compare(x.small, y.small)
	case x.big == infinite:
		return 1
	case y.big == infinite:
		return -1
	case y.big == nil:
		return x.big.Sign()
	case x.big == nil:
		return -y.big.Sign()
	}
	return x.big.Cmp(y.big)
}

// Eq reports whether x = y.
func (x Int) Eq(y Int) bool { return x.Cmp(y) == 0 }

// Less reports whether x < y.
func (x Int) Less(y Int) bool {
	if x.big == y.big {
		return x.small < y.small
	}
	return x.Cmp(y) < 0
}

// BitLen returns the number of bits in the magnitude of a finite x.
func (x Int) BitLen() int {
	if x.big != nil {
		return x.big.BitLen()
	}
	return bits.Len64(magnitude(x.small))
}

// TrailingZeros returns the position of the lowest bit that is set in a finite x, or 0 if x is 0.
func (x Int) TrailingZeros() int { return int(x.ref().TrailingZeroBits()) }

// Words returns the number of machine words that x holds on the heap.
func (x Int) Words() int {
	if x.big == nil {
		return 0
	}
	return len(x.big.Bits())
}

// Key returns a value that is equal for equal integers.
func (x Int) Key() Key {
	switch x.big {
	case nil:
		return Key{small: x.small}
	case infinite:
		return Key{big: "inf"}
	}
	return Key{small: int64(x.big.Sign()), big: string(x.big.Bytes())}
}

// String returns x in decimal, or "inf".
func (x Int) String() string {
	switch x.big {
	case nil:
		return strconv.FormatInt(x.small, 10)
	case infinite:
		return "inf"
	}
	return x.big.String()
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}
