package textfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

const jsonSpace = " \t\r\n"

// JSONFault returns the offset and the cause of the first fault in a text that is not JSON.
func JSONFault(text string) (at int, message string) {
	// The zero makes a text that is cut off fail past its end.
	syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(text+"\x00"), new(json.RawMessage)))
	if !ok || int(syntax.Offset) > len(text) {
		return len(strings.TrimRight(text, jsonSpace)), "the file ends too early"
	}
	at = int(syntax.Offset) - 1
	return at, "this is not JSON: " + syntaxCause(text[:at], text[at:], syntax.Error())
}

// syntaxCause explains a fault, given the text before it, the text from it on, and what encoding/json says.
func syntaxCause(before, rest, complaint string) string {
	found, _ := utf8.DecodeRuneInString(rest)
	says := func(words string) bool { return strings.Contains(complaint, words) }
	switch {
	case found == '\x1b':
		return EscapeAdvice
	case says("max depth"):
		return "it is nested too deeply"
	case says("in string literal") && (found == '\n' || found == '\r'):
		return `a string is not closed by " on its line`
	case says("in string literal"):
		return fmt.Sprintf("a string cannot hold the control character %q", found)
	case says("escape"):
		return `a backslash starts no valid escape here; write \\ for the character itself`
	case unicode.Is(unicode.Quotation_Mark, found) && found != '"':
		return fmt.Sprintf(`found the quotation mark %c, and JSON takes only the straight "`, found)
	case unicode.IsSpace(found) && found > unicode.MaxASCII || unicode.Is(unicode.Cf, found):
		return fmt.Sprintf("found the invisible character %U; remove it", found)
	case found == '/' || found == '#':
		return "JSON has no comments"
	case found == '`':
		return "remove the Markdown fence around it"
	case found == '<' && strings.TrimSpace(before) == "":
		return "it looks like XML"
	case (found == '}' || found == ']') && strings.HasSuffix(strings.TrimRight(before, jsonSpace), ","):
		return fmt.Sprintf("there is a comma too many before %q", found)
	case says("after object key:value pair"):
		return fmt.Sprintf("expected ',' or '}', found %q", found)
	case says("after array element"):
		return fmt.Sprintf("expected ',' or ']', found %q", found)
	case says("after object key"):
		return fmt.Sprintf("expected ':', found %q", found)
	case says("object key"):
		return fmt.Sprintf("expected the name of a field in double quotes, found %q", found)
	case says("in literal"):
		return "a word other than true, false and null needs double quotes"
	}
	return fmt.Sprintf("expected a value, found %q", found)
}
