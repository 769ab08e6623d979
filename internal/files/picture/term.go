package picture

import (
	"fmt"
	"strings"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/script"
)

// A label is abridged beyond so many characters of a name or number, and so many items of a list.
const (
	maxCharacters = 32
	maxItems      = 8
)

// A term is a piece of a label, as plain text and for TeX's mathematics mode.
type term struct{ plain, tex string }

var ellipsis = term{"…", `\ldots `}

// sign is text that is the same in both.
func sign(s string) term { return term{s, s} }

// words is prose without special characters.
func words(s string) term { return term{s, `\mbox{` + s + `}`} }

func cat(terms ...term) (all term) {
	for _, t := range terms {
		all = term{all.plain + t.plain, all.tex + t.tex}
	}
	return all
}

// abridged converts the items, or the first few and the last if they are many.
func abridged[T any](items []T, convert func(T) term) (terms []term) {
	for i, item := range items {
		if i == maxItems-2 && len(items) > maxItems {
			return append(terms, ellipsis, convert(items[len(items)-1]))
		}
		terms = append(terms, convert(item))
	}
	return terms
}

func series[T any](items []T, convert func(T) term) term {
	return joined(abridged(items, convert), sign(", "))
}

var exponent = page.LazyPattern(`\^(\d+)`)

func numberTerm(n num.Int) term {
	text := script.Number(n)
	if len(text) > maxCharacters {
		text = n.String()
		size := fmt.Sprintf(" (%d digits)", len(strings.TrimPrefix(text, "-")))
		return cat(digitsTerm(text[:6]), ellipsis, sign(text[len(text)-3:]), words(size))
	}
	return digitsTerm(text)
}

func digitsTerm(text string) term {
	tex := exponent().ReplaceAllString(text, "^{$1}")
	if size, negative := strings.CutPrefix(tex, "-"); negative {
		tex = "{-}" + size // the braces keep TeX from spacing it as a subtraction
	}
	return term{strings.ReplaceAll(text, "-", "−"), tex}
}

var relations = [...]term{
	system.Equal: {" = ", "="}, system.NotEqual: {" ≠ ", `\neq `}, system.Less: {" < ", "<"},
	system.AtMost: {" ≤ ", `\leq `}, system.Greater: {" > ", ">"}, system.AtLeast: {" ≥ ", `\geq `},
}

func (l *legend) test(t system.Test) term {
	if t.Param != "" {
		return cat(sign("c"), relations[t.Op], l.parameter(t.Param))
	}
	return cat(sign("c"), relations[t.Op], l.number(t.Value))
}
