package descent

import (
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
)

// A Digit is any of 0 to Limit, times Unit. The unit is a power of two, and the limit may be infinite.
type Digit struct{ Unit, Limit num.Int }

// A Shape holds each sum of its offset and one choice for each digit. No digit reaches
// the unit of the next, so a number is such a sum in at most one way. A nil Shape holds everything.
type Shape struct {
	Offset num.Int
	Digits []Digit
}

var naturals = &Shape{Digits: []Digit{{one, num.Inf()}}}

func (s *Shape) orNaturals() *Shape {
	if s == nil {
		return naturals
	}
	return s
}

func (s *Shape) wellFormed(m *budget.Meter) bool {
	if s == nil {
		return true
	}
	for i, d := range s.Digits {
		if m.Step(4 + d.Unit.Words()); d.Unit.Sign() <= 0 || d.Unit.IsInf() || !d.Unit.Eq(lowestBit(d.Unit)) || d.Limit.Sign() < 0 {
			return false
		}
		if i > 0 && s.Digits[i-1].reaches(d.Unit) {
			return false
		}
	}
	return !s.Offset.IsInf()
}

// reaches reports whether a digit cannot come before one of this unit.
func (d Digit) reaches(unit num.Int) bool {
	return d.Limit.IsInf() || !d.Unit.Less(unit) || !d.Limit.Mul(d.Unit).Less(unit)
}

// in returns the limit, counted in a unit that is no larger than the digit's own.
func (d Digit) in(unit num.Int) num.Int { return d.Limit.Lsh(d.Unit.BitLen() - unit.BitLen()) }

func lowestBit(n num.Int) num.Int { return one.Lsh(n.TrailingZeros()) }

// digitsOf returns digits that hold the distance of each member of p from the first.
func digitsOf(p arith.P) []Digit {
	if p.IsPoint() {
		return nil
	}
	unit := lowestBit(p.Step)
	return []Digit{{unit, p.Hi.Sub(p.Lo).Div(unit)}}
}

// spell returns how many of each unit n has, if the largest are taken first, and whether n is a natural with nothing left over.
func spell(m *budget.Meter, n num.Int, digits []Digit) ([]num.Int, bool) {
	counts := make([]num.Int, len(digits))
	for i, d := range slices.Backward(digits) {
		if m.Step(1); !n.Less(d.Unit) {
			m.Step(2 + n.Words()/2)
			counts[i], n = n.Div(d.Unit), n.Mod(d.Unit)
		}
	}
	return counts, n.Is(0)
}

// covers reports whether the shape is seen to hold the offset plus any choice of the digits, which may be in any order.
// Each of those counts towards the shape's last digit whose unit is no larger. Without digits, the answer is exact.
func (s *Shape) covers(m *budget.Meter, offset num.Int, digits []Digit) bool {
	if s == nil {
		return true
	}
	most, ok := spell(m, offset.Sub(s.Offset), s.Digits)
	for _, d := range digits {
		m.Step(4 + d.Unit.Words())
		i := sort.Search(len(s.Digits), func(i int) bool { return d.Unit.Less(s.Digits[i].Unit) }) - 1
		if i < 0 {
			return false
		}
		most[i] = most[i].Add(d.in(s.Digits[i].Unit))
	}
	for i, d := range s.Digits {
		ok = ok && !d.Limit.Less(most[i])
	}
	return ok
}
