package value

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A Decimal is a number with six places after the point, such as a time in seconds. No script can write one.
type Decimal struct{ millionths num.Int }

var million = num.Of(1_000_000)

// Seconds returns a time in seconds.
func Seconds(d time.Duration) Decimal { return Decimal{num.Of(d.Microseconds())} }

// Kind implements [Value].
func (Decimal) Kind() string { return "a decimal" }

// Write implements [Value].
func (d Decimal) Write(p *Printer) {
	size := d.millionths.Abs()
	p.Text("-"[:max(0, -d.millionths.Sign())])
	Integer{size.Div(million)}.Write(p)
	p.Text("." + cmp.Or(strings.TrimRight(fmt.Sprintf("%06d", size.Mod(million).Clamp(Plenty)), "0"), "0"))
}

// Floor returns d rounded down.
func (d Decimal) Floor() num.Int { return d.millionths.Div(million) }

// decimals returns two numbers in millionths, if one is a decimal.
func decimals(x, y Value) (a, b num.Int, ok bool) {
	scaled := func(v Value) (n num.Int, isNumber bool) {
		switch v := v.(type) {
		case Decimal:
			ok = true
			return v.millionths, true
		case Integer:
			return v.Mul(million), true
		}
		return n, false
	}
	a, xIsNumber := scaled(x)
	b, yIsNumber := scaled(y)
	return a, b, ok && xIsNumber && yIsNumber
}

// combineDecimals applies +, -, * or / to finite numbers in millionths, and rounds down.
func (env *Env) combineDecimals(pos ast.Pos, op ast.Op, a, b num.Int) Decimal {
	if op == ast.Div {
		a = a.Mul(million)
	}
	result := env.AsFinite(pos, "a decimal", Integer{env.Arithmetic(pos, op, a, b)})
	if op == ast.Mul {
		result = result.Div(million)
	}
	return Decimal{result}
}
