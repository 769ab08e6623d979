// Package phrase words the parts that the language's messages have in common,
// such as a count, a short list of names or a spelling hint.
package phrase

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/internal/base/spell"
)

// Suggest returns the end of a message that offers the nearest spelling, or "".
func Suggest(word string, candidates iter.Seq[string]) string {
	if nearest, ok := spell.Nearest(word, candidates); ok {
		return "; did you mean " + nearest + "?"
	}
	return ""
}

// Abridge shortens text to a length that suits a message.
func Abridge(text string) string {
	end := 300
	if len(text) <= end {
		return text
	}
	for !utf8.RuneStart(text[end]) {
		end--
	}
	return text[:end] + "…"
}

// Enumerate lists names, or the first few and the last if they are many.
func Enumerate(names []string) string { return enumerate(names, strings.Clone) }

func enumerate(names []string, spelt func(string) string) string {
	var shown []string
	for i, name := range names {
		if len(names) <= 6 || i < 3 || i == len(names)-1 {
			shown = append(shown, spelt(name))
		} else if i == 3 {
			shown = append(shown, "…")
		}
	}
	return Abridge(strings.Join(shown, ", "))
}

// AdviseOnName returns the end of the message about a name that is not among names. It may be one of the others misspelt.
func AdviseOnName(name string, names, others []string) string {
	if alike := Namesakes(name, names); len(alike) > 0 {
		return "; it has " + enumerate(alike, spell.Label)
	}
	if nearest, ok := spell.Nearest(name, slices.Values(slices.Concat(names, others))); ok {
		return "; did you mean " + spell.Label(nearest) + "?"
	}
	if len(names) > 0 {
		return "; it has " + enumerate(names, spell.Label)
	}
	return ""
}

// Namesakes returns the names that differ from name in their indices alone.
func Namesakes(name string, names []string) (alike []string) {
	stem := func(name string) string { return name[:strings.IndexByte(name+"[", '[')] }
	for _, other := range names {
		if strings.HasPrefix(other, stem(name)) && stem(other) == stem(name) {
			alike = append(alike, other)
		}
	}
	return alike
}
