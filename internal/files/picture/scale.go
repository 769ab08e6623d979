package picture

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// A decimal is digits times a power of ten. It is exact, so that huge numbers that lie close together can be told apart.
type decimal struct {
	digits   num.Int
	exponent int
}

// parseDecimal takes the text of a cell that is a number.
func parseDecimal(m *budget.Meter, text string) decimal {
	mantissa, power, _ := strings.Cut(strings.ToLower(text), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits, _ := num.MeteredParse(m, whole+fraction)
	exponent, _ := strconv.Atoi(power)
	return decimal{digits, exponent - len(fraction)}
}

func powerOfTen(n int) num.Int {
	return num.FromBig(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil))
}

// log returns the logarithm to base 10 of a positive number.
func (d decimal) log() float64 {
	mantissa := new(big.Float).SetInt(d.digits.Big())
	twos := mantissa.MantExp(mantissa)
	fraction, _ := mantissa.Float64()
	return math.Log10(fraction) + float64(twos)*math.Log10(2) + float64(d.exponent)
}

// inOneUnit returns the numbers as multiples of one power of ten, and its exponent.
func inOneUnit(m *budget.Meter, numbers []decimal) (multiples []num.Int, exponent int) {
	for _, d := range numbers {
		exponent = min(exponent, d.exponent)
	}
	for _, d := range numbers {
		shift := d.exponent - exponent
		m.Step(4 + d.digits.Words() + shift)
		m.Alloc(8*d.digits.Words() + shift/2)
		multiples = append(multiples, d.digits.Mul(powerOfTen(shift)))
	}
	return multiples, exponent
}

// A scale places values and ticks along an axis, from 0 to 1.
type scale struct {
	places []float64
	ticks  []tick
	// offset, if not empty, follows the name of the axis. It says what the ticks leave out.
	offset term
}

// A tick without a label is a minor one.
type tick struct {
	place float64
	label term
}

const mostStrides = 6

func share(part, whole num.Int) float64 {
	float := func(n num.Int) *big.Float { return new(big.Float).SetPrec(53).SetInt(n.Big()) }
	quotient, _ := new(big.Float).Quo(float(part), float(whole)).Float64()
	return quotient
}

// roundStride returns the least of 1, 2, 5, 10, 20 and so on that covers a length in so many strides.
func roundStride(length, strides int) int {
	for power := 1; ; power *= 10 {
		for _, digit := range []int{1, 2, 5} {
			if length <= strides*digit*power {
				return digit * power
			}
		}
	}
}

// tickStride returns the distance between the ticks of an axis, as a small number and the zeros after it.
func tickStride(length num.Int) (stride, zeros int) {
	digits := length.String()
	zeros = max(0, len(digits)-2)
	leading, _ := strconv.Atoi(digits[:len(digits)-zeros])
	return roundStride(leading, mostStrides), zeros
}

// linearScale runs between round numbers, and from 0 if that is near.
func linearScale(m *budget.Meter, numbers []decimal) scale {
	const longestTick = 1_000_000
	values, exponent := inOneUnit(m, numbers)
	lo, hi := slices.MinFunc(values, num.Int.Cmp), slices.MaxFunc(values, num.Int.Cmp)
	switch {
	case lo.Eq(hi):
		lo, hi = num.Min(lo, num.Int{}), num.Max(hi, num.Int{})
		hi = num.Max(hi, lo.Plus(1))
	case lo.Sign() > 0 && lo.Mul(num.Of(mostStrides)).Less(hi):
		lo = num.Int{}
	}
	stride, zeros := tickStride(hi.Sub(lo))
	unit := powerOfTen(zeros).Mul(num.Of(stride))
	first, last := lo.Div(unit), hi.Add(unit).Plus(-1).Div(unit)
	start, length, strides := first.Mul(unit), last.Sub(first).Mul(unit), last.Sub(first).Clamp(longestTick)
	var s scale
	for _, v := range values {
		m.Step(8 + v.Words())
		s.places = append(s.places, share(v.Sub(start), length))
	}
	zeros += exponent
	if num.Of(longestTick).Less(first.Abs()) {
		s.offset, first = offsetTerm(first.Mul(num.Of(stride)), zeros), num.Int{}
	}
	from, _ := first.Int()
	for i := range strides + 1 {
		s.ticks = append(s.ticks, tick{float64(i) / float64(strides), roundTerm((from+i)*stride, zeros)})
	}
	return s
}

// offsetTerm subtracts k times a power of ten.
func offsetTerm(k num.Int, zeros int) term {
	operator := term{" − ", "{}-"}
	if k.Sign() < 0 {
		operator = term{" + ", "{}+"}
	}
	digits := k.Abs().String()
	significant := strings.TrimRight(digits, "0")
	if significant == "1" && zeros+len(digits) > 1 {
		return cat(operator, tenTo(zeros+len(digits)-1))
	} else if short, err := strconv.Atoi(significant); err == nil {
		return cat(operator, roundTerm(short, zeros+len(digits)-len(significant)))
	}
	size := numberTerm(k.Abs())
	if strings.ContainsAny(size.plain, "+−") {
		size = cat(sign("("), size, sign(")"))
	}
	if zeros != 0 {
		size = cat(size, times, tenTo(zeros))
	}
	return cat(operator, size)
}

// logScale runs between powers of ten. The numbers are positive.
func logScale(m *budget.Meter, numbers []decimal) scale {
	const rounding, mostDecades = 1e-9, 8
	var s scale
	for _, d := range numbers {
		m.Step(8 + d.digits.Words())
		s.places = append(s.places, d.log())
	}
	lo, hi := slices.Min(s.places)+rounding, slices.Max(s.places)-rounding
	stride := roundStride(int(math.Ceil(hi)-math.Floor(lo)), mostDecades)
	first := stride * int(math.Floor(lo/float64(stride)))
	last := max(first+stride, stride*int(math.Ceil(hi/float64(stride))))
	place := func(log float64) float64 { return (log - float64(first)) / float64(last-first) }
	for i, log := range s.places {
		s.places[i] = place(log)
	}
	for power := first; power <= last; power += stride {
		label := tenTo(power)
		if first >= -3 && last <= 4 {
			label = roundTerm(1, power)
		}
		s.ticks = append(s.ticks, tick{place(float64(power)), label})
		for digit := 2; digit < 10 && stride == 1 && power < last; digit++ {
			minor := tick{place: place(float64(power) + math.Log10(float64(digit)))}
			if last-first == 1 && (digit == 2 || digit == 5) {
				minor.label = roundTerm(digit, power)
			}
			s.ticks = append(s.ticks, minor)
		}
	}
	return s
}

var times = term{"·", `\cdot `}

func tenTo(power int) term {
	exponent := strconv.Itoa(power)
	return term{"10^" + strings.Replace(exponent, "-", "−", 1), "10^{" + exponent + "}"}
}

// roundTerm writes k times a power of ten.
func roundTerm(k, zeros int) term {
	digits := strconv.Itoa(k)
	pointed := func(whole, fraction string) term {
		return sign(strings.TrimSuffix(whole+"."+strings.TrimRight(fraction, "0"), "."))
	}
	switch {
	case k == 0:
		return sign("0")
	case k < 0:
		return cat(term{"−", "{-}"}, roundTerm(-k, zeros))
	case zeros > 4 || zeros < -6:
		return cat(pointed(digits[:1], digits[1:]), times, tenTo(zeros+len(digits)-1))
	case zeros >= 0:
		return sign(digits + strings.Repeat("0", zeros))
	}
	digits = strings.Repeat("0", max(0, 1-zeros-len(digits))) + digits
	return pointed(digits[:len(digits)+zeros], digits[len(digits)+zeros:])
}
