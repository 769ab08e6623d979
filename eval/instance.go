package eval

import (
	"fmt"
	"math/big"
	"math/bits"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// longArgument is the length, in bytes, from which an argument is left out of a name.
const longArgument = 100

// instanceName returns the name of what a template is about to make, such as G(4217).
func (t *thread) instanceName(name ast.Ident, params []ast.Param) string {
	args := make([]string, len(params))
	for i, param := range params {
		args[i] = t.argumentName(t.resolved(t.find(param.Name.Name).value))
	}
	return name.Name + "(" + strings.Join(args, ", ") + ")"
}

// argumentName returns v as it is written if that is short, and otherwise its start and a gap.
// Its cost does not grow with a list or a set.
func (t *thread) argumentName(v value) string {
	var b strings.Builder
	t.writeArgument(&b, v)
	if b.Len() <= longArgument {
		return b.String()
	}
	return strings.ToValidUTF8(b.String()[:longArgument/2], "") + "…"
}

func (t *thread) writeArgument(b *strings.Builder, v value) {
	switch v := v.(type) {
	case integer:
		b.WriteString(t.shortNumber(v.Int))
	case text:
		b.WriteString(strconv.Quote(string(v[:min(len(v), longArgument)])))
	case *list:
		b.WriteString("[")
		for i := 0; i < len(v.elems) && b.Len() <= longArgument; i++ {
			if i > 0 {
				b.WriteString(", ")
			}
			t.writeArgument(b, v.elems[i])
		}
		b.WriteString("]")
	case span:
		b.WriteString(t.shortNumber(v.from) + ".." + t.shortNumber(v.to))
		if !v.step.Is(1) {
			b.WriteString(" step " + t.shortNumber(v.step))
		}
	case set:
		if v.Size() > longArgument {
			b.WriteString("{…}")
		} else {
			b.WriteString(t.brief(v))
		}
	case boolean, none, state, configuration, parameter, netPlace:
		b.WriteString(t.brief(v))
	case *systemValue:
		b.WriteString(v.Name())
	case *netValue:
		b.WriteString(v.Name())
	case *function:
		b.WriteString(v.name)
	case *builtin:
		b.WriteString(v.name)
	case *propertyValue:
		b.WriteString(v.name)
	default:
		b.WriteString("…")
	}
}

// shortNumber returns n in decimal, or as a power of ten or a sum of powers of two with a small offset, or else its last digits.
func (t *thread) shortNumber(n num.Int) string {
	const decimalBits, lastDigits = 160, 1_000_000_000_000
	if n.IsInf() || n.BitLen() <= decimalBits {
		return n.String()
	}
	t.step(n.BitLen() / 8)
	if plus, minus := n.SignedBits(); ones(plus)+ones(minus) <= 4 {
		return n.Compact()
	}
	if power, ok := t.nearPowerOfTen(n); ok {
		return power
	}
	return fmt.Sprintf("%s…%012s", "-"[:max(-n.Sign(), 0)], n.Abs().Mod(num.Of(int64(lastDigits))))
}

// nearPowerOfTen writes n as in 7 * 10^50 + 1, if it has that form.
func (t *thread) nearPowerOfTen(n num.Int) (string, bool) {
	const few = 12
	if n.Sign() < 0 || n.Words() >= costlyWords {
		return "", false
	}
	t.step(n.Words() * (1 + n.Words()/16))
	digits := n.String()
	head, tail := strings.TrimRight(digits[:len(digits)-few], "0"), strings.TrimLeft(digits[len(digits)-few:], "0")
	text := strings.TrimPrefix(fmt.Sprintf("%s * 10^%d", head, len(digits)-len(head)), "1 * ")
	if tail != "" {
		text += " + " + tail
	}
	return text, len(head) <= few
}

func ones(n *big.Int) (count int) {
	for _, word := range n.Bits() {
		count += bits.OnesCount(uint(word))
	}
	return count
}
