package parser

import (
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

func (b *builder) atom(t *token) ast.Expr {
	switch t.kind {
	case tInt:
		return &ast.Int{Span: t.Span, Value: b.integer(t)}
	case tInf:
		return &ast.Int{Span: t.Span, Value: num.Inf()}
	case tString:
		return b.stringLiteral(t)
	case tInterpolation:
		return b.interpolation(t)
	case tTrue, tFalse:
		return &ast.Bool{Span: t.Span, Value: t.kind == tTrue}
	case tNone:
		return &ast.None{Span: t.Span}
	}
	return new(b.ident(t))
}

func (b *builder) integer(t *token) num.Int {
	text := b.src.text[t.Start:t.End]
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return num.Of(n)
	}
	digits, base := splitBase(strings.ReplaceAll(text, "_", ""))
	if len(digits) > MaxDigits {
		b.failf(t.Start, "the number is too large: the limit is %d digits", MaxDigits)
	}
	n, ok := parseDigits(digits, base)
	if !ok {
		b.failf(t.Start, "%s is not a number: %s", quote(text), numberAdvice(digits, base))
	}
	return n
}

func parseDigits(digits string, base int) (num.Int, bool) {
	if base == 10 {
		return num.Parse(digits)
	}
	n, ok := new(big.Int).SetString(digits, base)
	return num.FromBig(n), ok
}

// splitBase removes a 0x or 0b. A leading 0 alone does not mean octal.
func splitBase(text string) (digits string, base int) {
	switch strings.ToLower(text[:min(2, len(text))]) {
	case "0x":
		return text[2:], 16
	case "0b":
		return text[2:], 2
	}
	return text, 10
}

func numberAdvice(digits string, base int) string {
	const decimal = "0123456789"
	switch {
	case base == 16:
		return "`0x` takes the digits 0 to 9 and a to f"
	case base == 2:
		return "`0b` takes the digits 0 and 1"
	case strings.EqualFold(strings.Trim(digits, decimal), "e"):
		return "write a power of ten as in `2 * 10^6`"
	}
	return "a product needs `*`, and a name cannot start with a digit"
}

func (b *builder) stringLiteral(t *token) *ast.String {
	return &ast.String{Span: t.Span, Value: b.unescape(ast.Span{Start: t.Start + 1, End: t.End - 1}, false)}
}

// unescape returns what some text between quotes stands for.
func (b *builder) unescape(text ast.Span, doubledBraces bool) string {
	var value []byte
	for rest := b.src.Text(text); rest != ""; {
		if doubledBraces && (rest[0] == '{' || rest[0] == '}') {
			rest = rest[1:]
		}
		r, multibyte, tail, err := strconv.UnquoteChar(rest, '"')
		switch {
		case err != nil:
			b.failf(text.End-ast.Pos(len(rest)), "invalid escape in a string; a backslash itself is written `\\\\`")
		case multibyte:
			value = utf8.AppendRune(value, r)
		default:
			value = append(value, byte(r))
		}
		rest = tail
	}
	return string(value)
}
