package picture

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/bva-lang/bva/internal/files/page"
)

var nameParts = page.LazyPattern(`^(.+?)(['′’]*)(?:\[([-\d, ]+)\])?$`)

// texName sets a name in mathematics mode, with its indices as a subscript. It
// needs no package and no font beyond Computer Modern.
func texName(name string) string {
	parts := nameParts().FindStringSubmatch(name)
	if parts == nil {
		return "{}"
	}
	text := `\textit{` + texText(parts[1]) + "}" + strings.Repeat("'", len([]rune(parts[2])))
	if parts[3] != "" {
		text += "_{" + parts[3] + "}"
	}
	return text
}

func texText(s string) string {
	var letters []string
	for _, c := range norm.NFD.String(s) {
		accent, last := slices.Index([]rune(combining), c), len(letters)-1
		if accent >= 0 && last >= 0 {
			letters[last] = `\` + accents[accent:accent+1] + "{" + letters[last] + "}"
		} else {
			letters = append(letters, texCharacter(c))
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
