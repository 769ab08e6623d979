package search

import (
	"math/big"
	"math/bits"

	"github.com/bva-lang/bva/decide/num"
)

// A digit is any of 0..limit, times 2^position. In a list of digits the
// positions ascend, and each limit is too small to carry into the next digit.
type digit struct {
	position int
	limit    num.Int
}

// A column is a position with a limit from each of two lists.
type column struct {
	position    int
	left, right num.Int
}

// align files two lists of digits under common positions. Digits merge wherever
// the limit that combine makes of a column could carry into the next.
func align(left, right []digit, combine func(a, b num.Int) num.Int) []column {
	columns := make([]column, 0, max(len(left), len(right)))
	for len(left)+len(right) > 0 {
		fromLeft := len(right) == 0 || len(left) > 0 && left[0].position <= right[0].position
		var d digit
		if fromLeft {
			d, left = left[0], left[1:]
		} else {
			d, right = right[0], right[1:]
		}
		if n := len(columns); n == 0 || !carries(columns[n-1], combine, d.position) {
			columns = append(columns, column{position: d.position})
		}
		c := &columns[len(columns)-1]
		if more := d.limit.Lsh(d.position - c.position); fromLeft {
			c.left = c.left.Add(more)
		} else {
			c.right = c.right.Add(more)
		}
	}
	return columns
}

func carries(c column, combine func(a, b num.Int) num.Int, position int) bool {
	limit := combine(c.left, c.right)
	return limit.IsInf() || c.position+limit.BitLen() > position
}

// merge returns the digits whose limits combine makes of those of two lists.
func merge(left, right []digit, combine func(a, b num.Int) num.Int) []digit {
	columns := align(left, right, combine)
	digits := make([]digit, len(columns))
	for i, c := range columns {
		digits[i] = digit{c.position, combine(c.left, c.right)}
	}
	return digits
}

// ones returns a digit with limit 1 for each bit of n.
func ones(n *big.Int) (digits []digit) {
	for i, w := range n.Bits() {
		for ; w != 0; w &= w - 1 {
			digits = append(digits, digit{i*bits.UintSize + bits.TrailingZeros(uint(w)), num.Of(1)})
		}
	}
	return digits
}

// A numeral reads fields of bits from a natural.
type numeral struct {
	*big.Int
	length int
}

func numeralOf(n num.Int) numeral { return numeral{n.Big(), n.BitLen()} }

// startsAt reports whether no bit below the position is set.
func (n numeral) startsAt(position int) bool {
	return n.length == 0 || int(n.TrailingZeroBits()) >= position
}

// field returns the number in the bits from..to-1.
func (n numeral) field(from, to int) num.Int {
	width := min(to, n.length) - from
	if width <= 0 {
		return num.Int{}
	}
	if width >= bits.UintSize {
		mask := new(big.Int).Lsh(big.NewInt(1), uint(width))
		mask.Sub(mask, big.NewInt(1))
		return num.FromBig(mask.And(mask, new(big.Int).Rsh(n.Int, uint(from))))
	}
	words, offset := n.Bits()[from/bits.UintSize:], from%bits.UintSize
	w := words[0] >> offset
	if offset+width > bits.UintSize {
		w |= words[1] << (bits.UintSize - offset)
	}
	return num.Of(int64(w & (1<<width - 1)))
}

// A composer builds a natural from fields of bits that do not overlap.
type composer struct {
	words []big.Word
	large num.Int
}

func newComposer(length int) composer {
	return composer{words: make([]big.Word, length/bits.UintSize+2)}
}

func (c *composer) put(v num.Int, position int) {
	small, ok := v.Int()
	if !ok {
		c.large = c.large.Add(v.Lsh(position))
	} else if small != 0 {
		i, offset := position/bits.UintSize, position%bits.UintSize
		c.words[i] |= big.Word(small) << offset
		c.words[i+1] |= big.Word(small) >> (bits.UintSize - offset)
	}
}

func (c *composer) value() num.Int { return num.FromBig(new(big.Int).SetBits(c.words)).Add(c.large) }
