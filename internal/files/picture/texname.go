package picture

import (
	"strings"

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
	text := `\textit{` + page.TeXName(parts[1]) + "}" + strings.Repeat("'", len([]rune(parts[2])))
	if parts[3] != "" {
		text += "_{" + parts[3] + "}"
	}
	return text
}
