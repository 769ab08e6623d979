package picture

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/files/page"
)

// texName sets a name in mathematics mode, with its indices as a subscript. It
// needs no package and no font beyond Computer Modern.
func texName(name string) string {
	if name == "" {
		return "{}"
	}
	stem, indices := spell.Split(name)
	word := cmp.Or(strings.TrimRight(stem, "'′’"), stem)
	text := `\textit{` + page.TeXName(word) + "}" + strings.Repeat("'", utf8.RuneCountInString(stem[len(word):]))
	if indices != nil {
		text += "_{" + strings.Join(page.Mapped(indices, texIndex), ", ") + "}"
	}
	return text
}

// texIndex keeps the quotes and escapes of a string, which tell it from an integer and from several indices.
func texIndex(index string) string {
	if index[0] != '"' {
		return index
	}
	return "\\mbox{\\scriptsize``\\textit{" + page.TeXName(index[1:len(index)-1]) + "}''}"
}
