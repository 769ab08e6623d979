package lower

import (
	"fmt"
	"math/big"
	"math/bits"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
)

// longArgument is the length, in bytes, from which an argument is left out of a name.
const longArgument = 100

// instanceName returns the name of what is declared. For a template it has the arguments, as in G(4217).
func (d *draft) instanceName() string {
	if !d.decl.Template {
		return d.decl.Name.Name
	}
	args := make([]string, len(d.decl.Params))
	for i := range d.decl.Params {
		args[i] = d.argumentName(d.Resolved(d.ValueOf(&d.decl.Params[i].Name)))
	}
	return d.decl.Name.Name + "(" + strings.Join(args, ", ") + ")"
}

// argumentName returns v as it is written if that is short, and otherwise its start and a gap.
// Its cost does not grow with a list or a set.
func (d *draft) argumentName(v value.Value) string {
	var b strings.Builder
	d.writeArgument(&b, v)
	if b.Len() <= longArgument {
		return b.String()
	}
	return strings.ToValidUTF8(b.String()[:longArgument/2], "") + "…"
}

func (d *draft) writeArgument(b *strings.Builder, v value.Value) {
	switch v := value.Plain(v).(type) {
	case value.Integer:
		b.WriteString(d.shortNumber(v.Int))
	case value.Text:
		b.WriteString(strconv.Quote(string(v[:min(len(v), longArgument)])))
	case *value.List:
		b.WriteString("[")
		for i := 0; i < v.Len() && b.Len() <= longArgument; i++ {
			if i > 0 {
				b.WriteString(", ")
			}
			d.writeArgument(b, v.At(i))
		}
		b.WriteString("]")
	case *value.Map:
		if v.Len() > longArgument {
			b.WriteString("{…}")
		} else {
			b.WriteString(d.Brief(v))
		}
	case value.Range:
		b.WriteString(d.shortNumber(v.From) + ".." + d.shortNumber(v.To))
		if !v.Step.Is(1) {
			b.WriteString(" step " + d.shortNumber(v.Step))
		}
	case value.Set:
		if v.Size() > longArgument {
			b.WriteString("{…}")
		} else {
			b.WriteString(d.Brief(v))
		}
	case value.Boolean, value.None, value.State, value.Configuration, value.Parameter, value.Place:
		b.WriteString(d.Brief(v))
	case value.Model:
		b.WriteString(v.Name())
	case interp.Callable:
		b.WriteString(v.Name())
	case *value.Property:
		b.WriteString(v.Name)
	default:
		b.WriteString("…")
	}
}

// shortNumber returns n in decimal, or as a power of ten or a sum of powers of two with a small offset, or else its last digits.
func (d *draft) shortNumber(n num.Int) string {
	const decimalBits, lastDigits = 160, 1_000_000_000_000
	if n.IsInf() || n.BitLen() <= decimalBits {
		return n.String()
	}
	d.Step(n.BitLen() / 8)
	if plus, minus := n.SignedBits(); ones(plus)+ones(minus) <= 4 {
		return n.Compact()
	}
	if power, ok := d.nearPowerOfTen(n); ok {
		return power
	}
	return fmt.Sprintf("%s…%012s", "-"[:max(-n.Sign(), 0)], n.Abs().Mod(num.Of(int64(lastDigits))))
}

// nearPowerOfTen writes n as in 7 * 10^50 + 1, if it has that form.
func (d *draft) nearPowerOfTen(n num.Int) (string, bool) {
	const few = 12
	if n.Sign() < 0 || n.Words() >= value.CostlyWords {
		return "", false
	}
	d.Step(n.Words() * (1 + n.Words()/16))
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
