package a2a

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/bva-lang/bva/decide/system"
)

// The automaton's own states are told apart by their names, which are built from
// those of the system. A name that could pass for other text is therefore quoted.

// stateName keeps the system's states apart from the automaton's own, which start with <.
func stateName(name string) string {
	quoted := strconv.Quote(name)
	if strings.IndexFunc(name, func(c rune) bool { return c == '_' || unicode.IsLetter(c) }) != 0 ||
		quoted[1:len(quoted)-1] != name || strings.HasSuffix(name, " ") {
		return quoted
	}
	return name
}

// letterName keeps a parameter apart from numbers and from the other labels.
func letterName(name string) string {
	if name == "true" || name == "first" || strings.Contains(name, " ") {
		return strconv.Quote(name)
	}
	return stateName(name)
}

func testName(test system.Test) string {
	if test.Param != "" {
		test.Param = letterName(test.Param)
	}
	return test.String()
}

// letterText leaves the one letter of an encoded automaton as it is.
func (a *Automaton) letterText(i int) string {
	if a.plain != nil {
		return a.letters[i]
	}
	return letterName(a.letters[i])
}
