package spell

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// MaxIndexBytes bounds a string that is an index. A name that holds names doubles its escapes at each level.
const MaxIndexBytes = 1 << 16

// reserved are the words that cannot name a state.
var reserved = strings.Fields("and assert else fn for if import in let not or return")

// Split takes r[1, -2, "x"] apart, and leaves the strings in their quotes. A name is all
// stem unless it ends in indices as bva spells them, so no two names have the same parts.
func Split(name string) (stem string, indices []string) {
	stem, rest, _ := strings.Cut(name, "[")
	for more := stem != ""; more; {
		index := leadingIndex(rest)
		if index == "" {
			break
		}
		if indices, rest = append(indices, index), rest[len(index):]; rest == "]" {
			return stem, indices
		}
		rest, more = strings.CutPrefix(rest, ", ")
	}
	return name, nil
}

// leadingIndex returns the integer in its shortest form or the string as [strconv.Quote] has it that text starts with, or "".
func leadingIndex(text string) string {
	if strings.HasPrefix(text, `"`) {
		quoted, _ := strconv.QuotedPrefix(text)
		if s, err := strconv.Unquote(quoted); err != nil || len(s) > MaxIndexBytes || strconv.Quote(s) != quoted {
			return ""
		}
		return quoted
	}
	unsigned := strings.TrimPrefix(text, "-")
	rest := strings.TrimLeft(unsigned, "0123456789")
	number := text[:len(text)-len(rest)]
	if len(rest) == len(unsigned) || unsigned[0] == '0' && number != "0" {
		return ""
	}
	return number
}

// IsPlain reports whether a name is an identifier with any indices, so that it is shown without quotes.
func IsPlain(name string) bool {
	stem, _ := Split(name)
	word := strings.TrimRight(stem, "'")
	for i, c := range word {
		if c != '_' && !unicode.IsLetter(c) && (i == 0 || !unicode.IsDigit(c) && !unicode.IsMark(c) && (c < '₀' || c > '₉')) {
			return false
		}
	}
	return word != "" && !slices.Contains(reserved, stem)
}

// Label returns a name, in quotes unless it is plain.
func Label(name string) string {
	if IsPlain(name) {
		return name
	}
	return strconv.Quote(name)
}

// State returns a state as a rule names it: q[1], or ("a b").
func State(name string) string {
	if IsPlain(name) {
		return name
	}
	return "(" + strconv.Quote(name) + ")"
}

// Member returns the expression for a state or a place: S.q[1], or S["a b"].
func Member(owner, name string) string {
	if IsPlain(name) {
		return owner + "." + name
	}
	return owner + "[" + strconv.Quote(name) + "]"
}

// Qualified is [Member] for a text such as ("a b")(3), which starts with the name as [State] has it.
func Qualified(owner, name, text string) string {
	return Member(owner, name) + strings.TrimPrefix(text, State(name))
}
