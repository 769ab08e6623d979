package page

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// TeXName sets a name in TeX's text mode, with any signs in typewriter type. It needs no package and no font beyond Computer Modern.
func TeXName(s string) string { return texText(s, texCharacter) }

// TeXProse is [TeXName] for ordinary text, whose punctuation is in the font around it.
func TeXProse(s string) string {
	text := texText(Visible(s), func(c rune) string {
		if command, ok := proseSigns[c]; ok {
			return command
		} else if strings.ContainsRune(" .,:;!?()/+=@-'", c) {
			return string(c)
		}
		return texCharacter(c)
	})
	return ligatures.Replace(text)
}

var ligatures = strings.NewReplacer("---", "-{}-{}-{}", "--", "-{}-{}", "''", "'{}'{}", ",,", ",{},{}")

// proseSigns has [ and * in braces, since they would otherwise be arguments of a \\ before them.
var proseSigns = map[rune]string{
	'[': "{[}", ']': "{]}", '*': "{*}", '#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '\\': `\textbackslash{}`, '~': `\textasciitilde{}`, '^': `\textasciicircum{}`,
	'–': `\textendash{}`, '—': `\textemdash{}`, '…': `\ldots{}`, 'µ': `\ensuremath{\mu}`, '−': `\ensuremath{-}`, '×': `\ensuremath{\times}`,
	'≤': `\ensuremath{\leq}`, '≥': `\ensuremath{\geq}`, '≠': `\ensuremath{\neq}`, '∞': `\ensuremath{\infty}`, '→': `\ensuremath{\to}`,
	'²': `\ensuremath{{}^2}`, '³': `\ensuremath{{}^3}`,
}

func texText(s string, character func(rune) string) string {
	var letters []string
	for _, c := range norm.NFD.String(s) {
		accent, last := slices.Index([]rune(combining), c), len(letters)-1
		if accent >= 0 && last >= 0 {
			letters[last] = `\` + accents[accent:accent+1] + "{" + letters[last] + "}"
		} else {
			letters = append(letters, character(c))
		}
	}
	return strings.Join(letters, "")
}

// The combining marks that TeX has an accent for, and those accents in the same order.
const (
	combining = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327"
	accents   = "`'^~=u.\"rHvc"
)

// The letters that TeX has a command for, and those commands in the same order.
const (
	greek         = "αβγδεζηθικλμνξπρσςτυφχψωΓΔΘΛΞΠΣΥΦΨΩ"
	greekCommands = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma varsigma tau upsilon " +
		"varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
	latin         = "_ßæÆœŒøØłŁı"
	latinCommands = "_ ss ae AE oe OE o O l L i"
)

// texCharacter falls back on the code point, which keeps different names different.
func texCharacter(c rune) string {
	if i := slices.Index([]rune(greek), c); i >= 0 {
		return `\ensuremath{\` + strings.Fields(greekCommands)[i] + "}"
	}
	if i := slices.Index([]rune(latin), c); i >= 0 {
		return `{\` + strings.Fields(latinCommands)[i] + "}"
	}
	switch {
	case c <= unicode.MaxASCII && (unicode.IsLetter(c) || unicode.IsDigit(c)):
		return string(c)
	case c >= '₀' && c <= '₉':
		return fmt.Sprintf(`\ensuremath{{}_%d}`, c-'₀')
	case c > ' ' && c <= '~':
		return fmt.Sprintf(`{\upshape\ttfamily\char%d}`, c)
	case c == ' ':
		return `\ `
	}
	return fmt.Sprintf(`{\upshape\ttfamily[U+%04X]}`, c)
}
