package num

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
)

// Parse reads a decimal integer with an optional sign.
func Parse(s string) (Int, bool) { return MeteredParse(nil, s) }

// MeteredParse is [Parse] that m can stop. It counts no steps.
func MeteredParse(m *budget.Meter, s string) (Int, bool) {
	if n, err := strconv.ParseInt(s, 10, 64); err == nil {
		return Of(n), true
	}
	digits, negative := strings.CutPrefix(s, "-")
	if !negative {
		digits = strings.TrimPrefix(s, "+")
	}
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return Int{}, false
	}
	n := (&decimalReader{m: m}).read(digits)
	if negative {
		n.Neg(n)
	}
	return adopt(n), true
}

// shortDigits is the most that are left to package big, which takes quadratic time.
const shortDigits = 1000

// A decimalReader reads a long number by halves.
type decimalReader struct {
	m     *budget.Meter
	fives []*big.Int // fives[i] is 5^(shortDigits·2^i)
}

func (r *decimalReader) read(digits string) *big.Int {
	if len(digits) <= shortDigits {
		n, _ := new(big.Int).SetString(digits, 10)
		return n
	}
	level := 0
	for 2*shortDigits<<level < len(digits) {
		level++
	}
	cut := len(digits) - shortDigits<<level
	high, low, scale := r.read(digits[:cut]), r.read(digits[cut:]), r.five(level)
	r.m.Step(0)
	high.Lsh(high.Mul(high, scale), shortDigits<<level)
	return high.Add(high, low)
}

func (r *decimalReader) five(level int) *big.Int {
	if r.fives == nil {
		r.fives = append(r.fives, new(big.Int).Exp(big.NewInt(5), big.NewInt(shortDigits), nil))
	}
	for last := len(r.fives) - 1; last < level; last++ {
		r.fives = append(r.fives, new(big.Int).Mul(r.fives[last], r.fives[last]))
	}
	return r.fives[level]
}

// MarshalText returns x as String does. In JSON it is thus a string, which no reader rounds.
func (x Int) MarshalText() ([]byte, error) { return []byte(x.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (x *Int) UnmarshalText(text []byte) error {
	v, ok := Parse(string(text))
	switch {
	case string(text) == "inf":
		v = Inf()
	case !ok:
		return fmt.Errorf("%.40q is not an integer", text)
	}
	*x = v
	return nil
}
